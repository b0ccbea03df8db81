import type { EvaluationRecord } from "../answer/evaluation.js";
import type { WorstCaseRecord } from "../guarantee/worst-case.js";
import type { Problem } from "../problem/problem.js";
import { guaranteeText } from "./answer-text.js";
import { describeFollower, playerName } from "./names.js";
import { formatShare, formatShort, formatSlack, formatValue } from "./numbers.js";
import { formatGuarantee } from "./promises.js";
import type { Section } from "./section.js";
import { gameRows, outcomeText, replyText } from "./solution-text.js";

/** An evaluation for a person to read. With a guarantee, it shows the replies that hurt instead of the expected one. */
export function evaluationText(problem: Problem, record: EvaluationRecord): Section[] {
  const { guarantee, worstCase, follower, slack } = record;
  const leader = playerName(problem, "leader");
  const at = follower.alphaRange ? ` at α = ${follower.alpha}` : "";
  const facts: [string, string][] = [...gameRows(problem), ["Follower", describeFollower(follower)]];
  if (guarantee !== undefined && worstCase) {
    const where = follower.alphaRange ? `, least at α = ${formatShort(worstCase.alpha)}` : "";
    facts.push(["Guarantee", formatGuarantee(guarantee) + where]);
  }
  facts.push(
    ["Value", `${formatValue(record.leaderValue)} for ${leader}${at}, if ties go to the leader`],
    ["", `${formatValue(record.pessimisticLeaderValue)} if they go against the leader`],
  );
  const figures: Section[] = [{ type: "facts", rows: facts }, ...quantalText(problem, record)];
  if (guarantee === undefined || !worstCase)
    return [...figures, ...replyText(problem, record), outcomeText(problem, record)];
  return [
    guaranteeText(problem, { guarantee, follower, slack }),
    ...figures,
    ...harmText(problem, worstCase),
    ...replyText(problem, record).slice(1),
  ];
}

function quantalText(problem: Problem, { quantal, follower }: EvaluationRecord): Section[] {
  if (!quantal) return [];
  const [leader, other] = [playerName(problem, "leader"), playerName(problem, "follower")];
  return [
    {
      type: "text",
      heading: `If ${other} errs at random, with λ = ${quantal.lambda} and α = ${follower.alpha}`,
      lines: [
        `Then ${leader} expects ${formatValue(quantal.leaderValue)}.`,
        `The mistakes cost ${other} ${formatSlack(quantal.slack)} on average, so a slack of that size covers them.`,
      ],
    },
  ];
}

/** The replies of the worst case, each in the game's own terms, and under a heading that says what it leaves the leader. */
function harmText(problem: Problem, { replies }: WorstCaseRecord): Section[] {
  return replies.map((values, index) => {
    const title = index === 0 ? "What hurts" : "Otherwise";
    const share = replies.length > 1 ? `, ${formatShare(values.probability)} of the time` : "";
    const outcome = `${playerName(problem, "leader")} gets ${formatValue(values.leaderValue)}`;
    return { ...replyText(problem, values)[0], heading: `${title}${share}: ${outcome}` };
  });
}
