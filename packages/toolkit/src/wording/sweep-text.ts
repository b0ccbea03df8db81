import { safestPlan, shownPlans, type SweepRecord } from "../answer/sweep.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import { describeMethod, describeModel, playerName } from "./names.js";
import { formatValue } from "./numbers.js";
import type { Section } from "./section.js";
import { shiftText } from "./shift-text.js";
import { gameRows, strategyText } from "./solution-text.js";

/** A sweep for a person to read. */
export function sweepText(problem: Problem, record: SweepRecord): Section[] {
  const safest = safestPlan(record);
  const truths = record.alphas.map((alpha) => `α = ${alpha}`);
  const values = shownPlans(record).map(({ alpha, values, worstRegret, solution }) => [
    record.alphas.includes(alpha) ? `plan for α = ${alpha}` : `(plan for α = ${alpha})`,
    ...[...values, worstRegret].map(formatValue),
    solution.status,
  ]);
  const gains = record.plans.map(({ alpha, gains }) => [`plan for α = ${alpha}`, ...gains.map(formatValue)]);
  const verdict =
    `Least worst-case regret: the plan for α = ${safest.alpha}, ` +
    `never more than ${formatValue(safest.worstRegret)} behind the best plan.`;
  return [
    ...(isShiftAnswer(safest.solution) ? shiftText(problem, safest.solution).today : []),
    {
      type: "facts",
      rows: [
        ...gameRows(problem),
        ["Follower", describeModel(record.follower)],
        ["Method", describeMethod(safest.solution)],
      ],
    },
    {
      type: "table",
      heading: `What ${playerName(problem, "leader")} earns, by the follower's true α`,
      columns: ["", ...truths, "worst regret", "status"],
      align: "lr",
      rows: values,
    },
    {
      type: "table",
      heading: "Gain over the plan for a rational follower",
      columns: ["", ...truths],
      align: "lr",
      rows: gains,
    },
    { type: "text", lines: [verdict] },
    ...strategyText(problem, safest.solution),
  ];
}
