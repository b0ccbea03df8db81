import type { GuardSweepRecord, Problem } from "@atsg/toolkit";
import { guardSweepText, shownTeam, tellingBound } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import type { Chart } from "../charts/index.js";
import { formatFigure } from "../parts/amounts.js";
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
  const [steps, table, notes, facts] = guardSweepText(problem, record).map((section) => (
    <SectionContent section={section} />
  ));
  return (
    <>
      <section class="steps">{steps}</section>
      <section class="charts">
        {chartsOf(problem, record).map((chart) => (
          <Plotted chart={chart} />
        ))}
      </section>
      <section>
        <h2>What each team achieves</h2>
        {table}
        <div class="note">{notes}</div>
      </section>
      <details>
        <summary>How it was solved</summary>
        {facts}
      </details>
    </>
  );
}

function chartsOf(problem: Problem, record: GuardSweepRecord): Chart[] {
  const { guards } = record;
  const teams = record.teams.map(shownTeam);
  const isCost = problem.kind.speaksOfThieves;
  const plotted = (value: number): number => (isCost ? 0 - value : value);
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
    label: teams.length > MOST_LABELS ? undefined : formatFigure(y),
  });
  const measure = isCost
    ? "Cost of an attempt"
    : teams[0].solution.guarantee === undefined
      ? "Value"
      : "Guarantee";
  const unproven = teams.some(({ solution }) => solution.status !== "optimal");
  const bounds = teams.flatMap(({ guards, solution }) => {
    const bound = unproven ? tellingBound(problem, solution.upperBound) : undefined;
    return bound === undefined ? [] : { line: measure, x: guards, y: plotted(bound) };
  });
  const worth: Chart = {
    title: isCost ? measure : `${measure}, with rewards and losses together`,
    x,
    y: { zero: isCost, insetTop: 20 },
    points: teams.map(({ guards, value, solution }) => ({
      ...point(measure, guards, plotted(value)),
      partial: solution.status !== "optimal",
    })),
    dashed: bounds,
    key: unproven
      ? `Hollow: not proven the best.${bounds.length > 0 ? " Dashed: no plan does better." : ""}`
      : undefined,
  };
  const losses = teams.flatMap(({ guards, risk }) =>
    risk ? point("Expected loss", guards, risk.expectedLoss) : [],
  );
  if (losses.every(({ y }, at) => y === worth.points[at].y)) return [worth];
  return [worth, { title: "Expected loss", x, y: { zero: true, insetTop: 20 }, points: losses }];
}
