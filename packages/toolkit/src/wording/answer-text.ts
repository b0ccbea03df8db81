// The sentences that open a solution: what the plan is worth, and against whom.
import { followerOf } from "../catalog/catalog.js";
import type { FollowerSettings } from "../catalog/followers.js";
import { SMALL_ERROR } from "../guarantee/error-check.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import type { SolutionRecord } from "../solve/record.js";
import { playerName } from "./names.js";
import { formatSlack, formatValue } from "./numbers.js";
import { formatGuarantee } from "./promises.js";
import type { Section } from "./section.js";
import { shiftText } from "./shift-text.js";
import { thiefText } from "./thief-text.js";

/** What a plan is worth, in a few sentences. If it is fragile, a second section warns of that. */
export function answerText(problem: Problem, record: SolutionRecord): Section[] {
  if (isShiftAnswer(record)) {
    const warnings = record.ifFollowerErrs?.fragile ? thiefText(problem, record).slice(1) : [];
    return [shiftText(problem, record).answer, ...warnings];
  }
  if (problem.kind.speaksOfThieves) return thiefText(problem, record);
  const { guarantee, leaderValue, ifFollowerErrs: check } = record;
  if (guarantee !== undefined) return [guaranteeText(problem, { ...record, guarantee })];
  const [leader, follower] = [playerName(problem, "leader"), playerName(problem, "follower")];
  const { lambda } = record.follower;
  const chooses = lambda === undefined ? "makes no mistakes" : `errs at random, with λ = ${lambda}`;
  const value = `With this plan ${leader} expects ${formatValue(leaderValue)}, if ${follower} ${chooses}.`;
  if (check === undefined) return [{ type: "text", lines: [value] }];
  if (check === null)
    return [
      { type: "text", lines: [value, "There was no quick way to check what small mistakes would cost."] },
    ];

  const mistakes = `Mistakes that cost ${follower} ${formatSlack(check.slack)} (${SMALL_ERROR} of the range of payoffs)`;
  const least = formatGuarantee(check.guarantee);
  if (!check.fragile) return [{ type: "text", lines: [value, `${mistakes} leave at least ${least}.`] }];
  const cure = !followerOf(record.follower, problem.catalog).linear
    ? "A plan that is safe against them can be found only for a linear follower, such as anchoring."
    : check.command
      ? "To find the plan that is safest against them, run:"
      : `To find the plan that is safest against them, solve with a slack of ${SMALL_ERROR}.`;
  return [
    { type: "text", lines: [value] },
    {
      type: "text",
      heading: "Warning: this plan is fragile",
      lines: [`${mistakes} can bring its value down to ${least}.`, cure],
      command: check.command,
    },
  ];
}

/** A guarantee, with the followers that it holds against. */
export function guaranteeText(
  problem: Problem,
  record: { readonly guarantee: number; readonly follower: FollowerSettings; readonly slack?: number },
): Section {
  const { alpha, alphaRange: range } = record.follower;
  const follower = playerName(problem, "follower");
  const anchors = range ? `α is anywhere from ${range[0]} to ${range[1]}` : `α is ${alpha}`;
  const errs = record.slack
    ? `mistakes cost ${follower} at most ${formatSlack(record.slack)} on average`
    : `${follower} makes no mistakes, however ties are broken`;
  return {
    type: "text",
    lines: [
      `This plan guarantees ${playerName(problem, "leader")} an expected payoff of at least ${formatGuarantee(record.guarantee)}.`,
      `That holds if ${anchors} and ${errs}.`,
    ],
  };
}
