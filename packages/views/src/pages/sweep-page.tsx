import {
  isShiftAnswer,
  type Problem,
  safestPlan,
  shownPlans,
  type SweepRecord,
  type SweptPlan,
} from "@atsg/toolkit";
import { describeMethod, playerName, shiftText } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatFigure } from "../parts/amounts.js";
import { Figures } from "../parts/figures.js";
import { SectionContent } from "../parts/sections.js";
import { Shaded } from "../parts/shaded.js";
import { Table } from "../parts/table.js";
import { pictureOf } from "../pictures/pictures.js";
import { type PageOptions, renderDocument } from "./document.js";
import { titlesOf } from "./titles.js";

/** A self-contained page of a sweep, as `atsg sweep --html` writes it. */
export async function sweepPage(
  problem: Problem,
  record: SweepRecord,
  options: PageOptions = {},
): Promise<string> {
  const safest = safestPlan(record);
  const plans = shownPlans(record);
  const truths = record.alphas.map((alpha) => `True α = ${alpha}`);
  const nameOf = (plan: SweptPlan): VNode =>
    plan === safest ? <mark>α = {plan.alpha}</mark> : <>α = {plan.alpha}</>;
  const greatestRegret = Math.max(...plans.map(({ worstRegret }) => worstRegret));
  const greatestGain = Math.max(...plans.flatMap(({ gains }) => gains.map(Math.abs)));
  return renderDocument(
    ...titlesOf(problem, "Plans for an unknown α"),
    [
      ...(isShiftAnswer(safest.solution) ? shiftText(problem, safest.solution).today : []).map((section) => (
        <section>
          <h2>Today's round, beside the plan of least regret</h2>
          <SectionContent section={section} />
        </section>
      )),
      <Figures
        figures={[
          ["Plan of least regret", `α = ${safest.alpha}`, `by ${describeMethod(safest.solution)}`],
          ["Its worst regret", formatFigure(safest.worstRegret), "the most that another plan earns above it"],
          [
            "Assuming a rational follower",
            formatFigure(record.rational.worstRegret),
            "is that plan's worst regret",
          ],
        ]}
      />,
      <section>
        <h2>What {playerName(problem, "leader")} earns</h2>
        <p class="note">
          Each plan is made for one α ({record.follower.name}) and tried against every α. The redder a cell,
          the further it falls behind the best in its column.
        </p>
        <Table
          align="lr"
          stacks
          columns={["Plan for", ...truths, "Worst regret", "Proven"]}
          items={plans}
          cells={(plan) => [
            [nameOf(plan), !record.plans.includes(plan) && " (for comparison)"],
            ...plan.values.map((value, truth) => (
              <Shaded value={value} shade={-plan.regrets[truth] / greatestRegret} />
            )),
            formatFigure(plan.worstRegret),
            plan.solution.status === "optimal" ? "yes" : "no",
          ]}
        />
      </section>,
      <details>
        <summary>Gain over the plan for a rational follower</summary>
        <Table
          align="lr"
          stacks
          columns={["Plan for", ...truths]}
          items={record.plans}
          cells={(plan) => [
            nameOf(plan),
            ...plan.gains.map((gain) => <Shaded value={gain} shade={gain / greatestGain} />),
          ]}
        />
      </details>,
      <p class="divider">
        Below is the plan for α = {safest.alpha}, with the reply of a follower who has that α.
      </p>,
      await pictureOf(problem, options.pictures).draw(problem, safest.solution),
    ],
    options,
  );
}
