import { counted } from "@atsg/toolkit/wording";
import { renderDocument } from "@atsg/views";
import { Plotted } from "@atsg/views/charts";
import { groups } from "d3-array";
import type { VNode } from "preact";
import { version } from "../../version.js";
import { printable } from "../../terminal/text.js";
import type { Brief } from "../results/brief.js";
import type { Comparison } from "./comparison.js";
import type { Figure } from "./figures.js";
import { Details, Overview } from "./tables.js";

/** A comparison with its figures. */
export interface Section {
  readonly comparison: Comparison;
  readonly disagreements: readonly string[];
  readonly figures: readonly Figure[];
}

/** What the report adds to the style of every page. */
const STYLE = `
body { max-width: 96rem; }
figure { margin: 0; }
figcaption ul { margin: 0; }
.disagreements { background: #fdecea; border-color: var(--follower); }
.results { font-size: .9rem; }
`;

/** The whole report as one HTML file, with no scripts and nothing to fetch. */
export function pageOf(
  results: readonly Brief[],
  sections: readonly Section[],
  entrants: readonly string[],
): string {
  const games = new Set(results.map(({ gameId }) => gameId)).size;
  return renderDocument(
    "Experiment",
    `${counted(results.length, "run")} on ${counted(games, "game")}`,
    <>
      <style dangerouslySetInnerHTML={{ __html: STYLE }} />
      {sections.map((section) => (
        <Findings {...section} entrants={entrants} />
      ))}
      <section>
        <h2>How it was measured</h2>
        <p>
          Every payoff comes from re-evaluating the strategy that a run returned. Means are taken over a
          game's runs, and then over games.
        </p>
        <List items={environmentsOf(results)} />
      </section>
    </>,
    { version },
  );
}

function Findings({
  comparison,
  disagreements,
  figures,
  entrants,
}: Section & { entrants: readonly string[] }): VNode {
  const checked = comparison.contests.filter(
    ({ entries }) => entries.filter(({ status }) => status === "optimal").length > 1,
  );
  return (
    <>
      <h2 class="divider">Follower: {comparison.title}</h2>
      <Overview comparison={comparison} />
      {disagreements.length > 0 ? (
        <section class="disagreements">
          <h2>These results disagree</h2>
          <List items={disagreements} />
        </section>
      ) : (
        <p>No run contradicts a proof. Games whose optimum was proved more than once: {checked.length}.</p>
      )}
      <Details comparison={comparison} />
      <section class="charts">
        {figures.map((figure) => (
          <Drawing figure={figure} entrants={entrants} />
        ))}
      </section>
    </>
  );
}

function Drawing({ figure, entrants }: { figure: Figure; entrants: readonly string[] }): VNode {
  const { title, caption, shortfalls } = figure;
  const drawn = figure.points.length > 0;
  return (
    <figure>
      {drawn ? <Plotted chart={figure} lines={entrants} /> : <p>{title}: nothing to draw.</p>}
      <figcaption class="note">
        {caption}
        {drawn && shortfalls.length > 0 && (
          <>
            {" These means cover fewer games than their size has:"}
            <List items={shortfalls} />
          </>
        )}
      </figcaption>
    </figure>
  );
}

function List({ items }: { items: readonly string[] }): VNode {
  return (
    <ul>
      {items.map((item) => (
        <li>{item}</li>
      ))}
    </ul>
  );
}

function environmentsOf(results: readonly Brief[]): string[] {
  return groups(results, ({ machine: { cpu, cores, memoryMb, platform }, versions }) => {
    const software = Object.entries(versions).map((pair) => pair.join(" "));
    return `${cpu}, ${counted(cores, "core")}, ${Math.round(memoryMb / 1024)} GB, ${platform}; ${software.join(", ")}`;
  }).map(([description, runs]) => printable(`${counted(runs.length, "run")}: ${description}`));
}
