import type { ComparisonRecord } from "../answer/comparison.js";
import type { Problem } from "../problem/problem.js";
import { describeFollower, playerName } from "./names.js";
import { listed } from "./numbers.js";
import type { Section } from "./section.js";
import { figuresOf, gameRows, strategyText } from "./solution-text.js";

/** A plan's value rests on a tie if it falls by more than this share of the table's range when ties go against her. */
const NOTABLE_FALL = 1e-3;

/** What tables call the follower in some place of a comparison: A, B and so on. */
export const letterOf = (place: number): string =>
  place < 26 ? String.fromCharCode(65 + place) : `#${place + 1}`;

/** A comparison of followers for a person to read. */
export function comparisonText(problem: Problem, record: ComparisonRecord): Section[] {
  const { followers, plans, leastRegretPlan } = record;
  const { value } = figuresOf(problem);
  return [
    { type: "text", lines: comparisonVerdict(problem, record) },
    {
      type: "facts",
      rows: [
        ...gameRows(problem),
        ...followers.map(
          (follower, place) => [`Follower ${letterOf(place)}`, describeFollower(follower)] as const,
        ),
      ],
    },
    {
      type: "table",
      heading: `What ${playerName(problem, "leader")} earns, by the follower who really comes`,
      columns: ["", ...followers.map((_, place) => letterOf(place)), "worst regret", "status"],
      align: "lr",
      rows: plans.map(({ values, worstRegret, solution }, place) => [
        `plan for ${letterOf(place)}`,
        ...[...values, worstRegret].map(value),
        solution.status,
      ]),
    },
    ...strategyText(problem, plans[leastRegretPlan].solution).map((section) => ({
      ...section,
      heading: section.heading && `${section.heading}, in the plan for ${letterOf(leastRegretPlan)}`,
    })),
  ];
}

/** Which plan is safest, and whether that rests on ties. */
export function comparisonVerdict(problem: Problem, { plans, leastRegretPlan }: ComparisonRecord): string[] {
  const { name, worstRegret } = plans[leastRegretPlan];
  const all = plans.flatMap(({ values, pessimisticValues }) => [...values, ...pessimisticValues]);
  const notable = NOTABLE_FALL * (Math.max(...all) - Math.min(...all));
  const tied = plans.flatMap(({ values, pessimisticValues }, place) =>
    values.some((value, column) => value - pessimisticValues[column] > notable) ? [letterOf(place)] : [],
  );
  return [
    `The plan for ${letterOf(leastRegretPlan)} (${name}) has the least worst regret.`,
    `Whichever of these followers comes, it earns at most ${figuresOf(problem).value(worstRegret)} less than the best of these plans.`,
    ...(tied.length > 0
      ? [
          `A follower who never errs is taken to break ties for the leader. That flatters the plan${tied.length > 1 ? "s" : ""} for ${listed(tied, "and")}.`,
        ]
      : []),
  ];
}
