import type { ComparisonRecord } from "../answer/comparison.js";
import type { Problem } from "../problem/problem.js";
import { describeFollower, playerName } from "./names.js";
import type { Section } from "./section.js";
import { figuresOf, gameRows, strategyText } from "./solution-text.js";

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

/** Which plan is safest, and by how much. */
export function comparisonVerdict(
  problem: Problem,
  { followers, plans, leastRegretPlan }: ComparisonRecord,
): string[] {
  const { name, worstRegret } = plans[leastRegretPlan];
  return [
    `The plan for ${letterOf(leastRegretPlan)} (${name}) has the least worst regret.`,
    `Whichever of these followers comes, it earns at most ${figuresOf(problem).value(worstRegret)} less than the best of these plans.`,
    ...(followers.some(({ lambda }) => lambda === undefined)
      ? [
          "A follower without a λ never errs, and breaks ties for the leader. That flatters the plan made for him.",
        ]
      : []),
  ];
}
