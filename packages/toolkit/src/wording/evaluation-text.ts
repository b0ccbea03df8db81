import type { EvaluationRecord } from "../answer/evaluation-record.js";
import { followerOf } from "../catalog/catalog.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import { guaranteeText } from "./answer-text.js";
import { describeFollower, playerName } from "./names.js";
import { formatShort, formatSlack, formatValue } from "./numbers.js";
import type { Section } from "./section.js";
import { shiftSections } from "./shift-text.js";
import { facedText, figuresOf, gameRows, outcomeText } from "./solution-text.js";
import { costLines } from "./thief-text.js";

/** An evaluation for a person to read. With a guarantee, it shows the replies that hurt instead of the expected one. */
export function evaluationText(problem: Problem, record: EvaluationRecord): Section[] {
  if (isShiftAnswer(record)) return shiftSections(problem, record);
  const { guarantee, worstCase, follower, slack } = record;
  const leader = playerName(problem, "leader");
  const shown = figuresOf(problem);
  const at = follower.alphaRange ? ` at α = ${follower.alpha}` : "";
  const facts: [string, string][] = [...gameRows(problem), ["Follower", describeFollower(follower)]];
  if (guarantee !== undefined && worstCase) {
    const where = follower.alphaRange ? `, least at α = ${formatShort(worstCase.alpha)}` : "";
    facts.push(["Guarantee", shown.guarantee(guarantee) + where]);
  }
  if (follower.lambda !== undefined)
    facts.push(["Value", `${shown.value(record.leaderValue)} for ${leader}`]);
  else
    facts.push(
      ["Value", `${shown.value(record.leaderValue)} for ${leader}${at}, if ties go to the leader`],
      ["", `${shown.value(record.pessimisticLeaderValue)} if they go against the leader`],
    );
  const opening: Section[] = problem.kind.speaksOfThieves
    ? [{ type: "text", lines: costLines(problem, record) }]
    : guarantee === undefined
      ? []
      : [guaranteeText(problem, { guarantee, follower, slack })];
  return [
    ...opening,
    { type: "facts", rows: facts },
    ...quantalText(problem, record),
    ...facedText(problem, record),
    ...(guarantee === undefined ? [outcomeText(problem, record)] : []),
  ];
}

function quantalText(problem: Problem, { quantal, follower }: EvaluationRecord): Section[] {
  if (!quantal || follower.lambda !== undefined) return [];
  const isPayoff = !followerOf({ ...follower, alphaRange: undefined }, problem.catalog).appeal;
  const [leader, other] = [playerName(problem, "leader"), playerName(problem, "follower")];
  return [
    {
      type: "text",
      heading: `If ${other} errs at random, with λ = ${quantal.lambda} and α = ${follower.alpha}`,
      lines: [
        `Then ${leader} expects ${formatValue(quantal.leaderValue)}.`,
        ...(isPayoff
          ? [
              `The mistakes cost ${other} ${formatSlack(quantal.slack)} on average, so a slack of that size covers them.`,
            ]
          : []),
      ],
    },
  ];
}
