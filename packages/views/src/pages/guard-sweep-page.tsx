import type { GuardSweepRecord, Problem } from "@atsg/toolkit";
import { counted, guardSweepText } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import type { Chart } from "../charts/index.js";
import { formatBrief } from "../parts/amounts.js";
import { SectionContent } from "../parts/sections.js";
import { type PageOptions, renderDocument } from "./document.js";
import { titlesOf } from "./titles.js";

/** More points than this have no room for their figures. */
const MOST_LABELS = 6;

/** A self-contained page of a sweep over the number of guards, as `atsg sweep --guards --html` writes it. */
export async function guardSweepPage(
  problem: Problem,
  record: GuardSweepRecord,
  options: PageOptions = {},
): Promise<string> {
  const [heading, about] = titlesOf(problem, "How many guards?", false);
  return renderDocument(heading, about, await drawGuardSweep(problem, record), options);
}

/** What each size of team achieves, as plots and a table. */
export async function drawGuardSweep(problem: Problem, record: GuardSweepRecord): Promise<VNode> {
  const { Plotted } = await import("../charts/index.js");
  const sections = guardSweepText(problem, record);
  const ofType = (type: string): VNode[] =>
    sections
      .filter((section) => section.type === type)
      .map((section) => <SectionContent section={section} />);
  const safe = record.teams.find(({ risk }) => risk?.theft === 0);
  return (
    <>
      {safe && <p class="verdict">With {counted(safe.guards, "guard")}, no theft is expected.</p>}
      <section class="charts">
        {chartsOf(record).map((chart) => (
          <Plotted chart={chart} />
        ))}
      </section>
      <section>
        <h2>What each team achieves</h2>
        {ofType("table")}
        <div class="note">{ofType("text")}</div>
      </section>
      <details>
        <summary>How it was solved</summary>
        {ofType("facts")}
      </details>
    </>
  );
}

function chartsOf({ teams, guards }: GuardSweepRecord): Chart[] {
  const stride = Math.ceil(guards.length / (2 * MOST_LABELS));
  const x = {
    label: "guards",
    ticks: guards.filter((_, at) => at % stride === 0),
    tickFormat: String,
    inset: 24,
  };
  const point = (line: string, guards: number, y: number): Chart["points"][number] => ({
    line,
    x: guards,
    y,
    label: teams.length > MOST_LABELS ? undefined : formatBrief(y),
  });
  const measure = teams[0].solution.guarantee === undefined ? "Value" : "Guarantee";
  const unproven = teams.some(({ solution }) => solution.status !== "optimal");
  const worth: Chart = {
    title: `${measure}, with rewards and losses together`,
    x,
    y: { insetTop: 20 },
    points: teams.map(({ guards, value, solution }) => ({
      ...point(measure, guards, value),
      partial: solution.status !== "optimal",
    })),
    dashed: teams.flatMap(({ guards, solution: { upperBound } }) =>
      unproven && upperBound !== null ? { line: measure, x: guards, y: upperBound } : [],
    ),
    key: unproven ? "Hollow: not proven the best. Dashed: no plan does better." : undefined,
  };
  const losses = teams.flatMap(({ guards, risk }) =>
    risk ? point("Expected loss", guards, risk.expectedLoss) : [],
  );
  if (losses.length === 0) return [worth];
  return [{ title: "Expected loss", x, y: { zero: true, insetTop: 20 }, points: losses }, worth];
}
