// The sentences that open the answer for a site or a target table. They use none of the theory's words.
import { followerOf } from "../catalog/catalog.js";
import { anchors } from "../catalog/followers.js";
import { SMALL_ERROR } from "../guarantee/error-check.js";
import { type Faced, facedBy, type Judged } from "../guarantee/faced.js";
import type { Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";
import { costClause, type Precision, proofSentence, shownValue, WORST_THIEF } from "./cost.js";
import { describeFollower } from "./names.js";
import { formatAmount } from "./numbers.js";
import { tellingBound } from "./promises.js";
import type { Section } from "./section.js";

/** What an attempt costs with a plan, and whether another could do better. If it is fragile, a second section warns of that. */
export function thiefText(problem: Problem, record: SolutionRecord): Section[] {
  const { status, ifFollowerErrs: check } = record;
  const lines = costLines(problem, record);
  const proof = proofSentence(status, tellingBound(problem, record.upperBound));
  const { appeal, quantal } = followerOf({ ...record.follower, alphaRange: undefined }, problem.catalog);
  if (appeal && !quantal)
    lines.push("The plan counts on his never erring, however slightly. A λ allows for mistakes.");
  if (check === undefined) return [{ type: "text", lines: [...lines, proof] }];
  if (check === null)
    return [
      {
        type: "text",
        lines: [
          ...lines,
          "There was no quick way to check what small mistakes of his would cost you.",
          proof,
        ],
      },
    ];
  const errs = `mistakes lose him just ${formatAmount(check.slack)} an attempt`;
  const least = shownValue(check.guarantee, "at most");
  if (!check.fragile)
    return [
      { type: "text", lines: [...lines, `If his ${errs}, he ${costClause(least, "at most")}.`, proof] },
    ];
  const harm =
    least < 0
      ? `can cost you ${formatAmount(-least)} on average`
      : `can bring your gain down to ${formatAmount(least)}`;
  const cure = !followerOf(record.follower, problem.catalog).linear
    ? "No method finds a plan that is safe against such a thief's mistakes, unless he simply anchors."
    : check.command
      ? "To find the plan that is safest against him, run:"
      : `To find the plan that is safest against him, set Slack to ${SMALL_ERROR}.`;
  return [
    { type: "text", lines: [...lines, proof] },
    {
      type: "text",
      heading: "Warning: this plan is fragile",
      lines: [`A thief whose ${errs} ${harm}.`, cure],
      command: check.command,
    },
  ];
}

/** What an attempt costs, in the first sentence. The others say which thief is meant, and what the cost is made of. */
export function costLines(problem: Problem, answer: Judged): string[] {
  const faced = facedBy(problem, answer);
  const value = answer.guarantee ?? answer.leaderValue;
  const precision = answer.guarantee === undefined ? "exactly" : "at most";
  const cost = costClause(value, precision);
  const opening = faced.worstOfAll
    ? [`${WORST_THIEF} ${cost}.`]
    : [`A thief who knows this plan ${cost}.`, `That holds if ${thiefAssumed(answer)}.`];
  return [...opening, ...partsOfCost(faced, value, precision)];
}

/** The thief that was asked for, to follow "if". */
export function thiefAssumed({
  follower,
  slack,
  guarantee,
}: Pick<Judged, "follower" | "slack" | "guarantee">): string {
  const { alpha, alphaRange: range, lambda } = follower;
  const judges = !anchors(follower)
    ? `thinks as this model says (${describeFollower({ ...follower, lambda: undefined })})`
    : range
      ? `misjudges the guards' odds by an α from ${range[0]} to ${range[1]}`
      : alpha > 0
        ? `misjudges the guards' odds by α = ${alpha}`
        : "judges the guards' odds rightly";
  if (lambda !== undefined)
    return `he ${judges}, and picks at random, the better-looking attacks more often (λ = ${lambda})`;
  if (slack) return `he ${judges}, and his mistakes lose him at most ${formatAmount(slack)} an attempt`;
  const choice =
    guarantee === undefined ? "the attack that looks best to him" : "any attack that looks best to him";
  return `he ${judges}, and picks ${choice}`;
}

/** The loss from thefts as it is shown beside a value. Where the two are one amount, they read the same. */
export function shownLoss(expectedLoss: number, precision: Precision): number {
  return 0 - shownValue(0 - expectedLoss, precision);
}

/** The cost is not the loss from thefts if a capture earns or costs her something. */
function partsOfCost({ risk }: Faced<Judged>, value: number, precision: Precision): string[] {
  if (!risk?.capture) return [];
  const loss = shownLoss(risk.expectedLoss, precision);
  const rest = shownValue(value, precision) + loss;
  if (rest === 0) return [];
  const captures = rest > 0 ? "what you earn" : "what you still lose";
  return [
    `That counts a loss of ${formatAmount(loss)} from thefts, and ${captures} when a guard catches him.`,
  ];
}
