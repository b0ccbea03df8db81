// A robust plan's `reply` and `risk` are those of a follower who makes no mistakes. People are shown the one that they asked about.
import type { Values } from "@atsg/core";
import { ROUNDING } from "@atsg/core/solver";
import type { Risk } from "../kinds/kind.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import type { SolutionRecord } from "../solve/record.js";
import { worstCaseOf } from "./worst-case.js";

/** A solution or an evaluation. */
export type Judged = Values &
  Pick<SolutionRecord, "follower" | "slack" | "guarantee" | "worstCase"> &
  Partial<Pick<SolutionRecord, "strategy">>;

/** What a plan meets: the worst follower that a range of α or a slack allows, and otherwise the one assumed. */
export interface Faced<Answer> {
  /** The answer as it is with each reply that he mixes, the one that is worse for the leader first. */
  readonly replies: readonly (Answer & { readonly probability: number })[];
  /** Over all those replies, if the kind of game has thefts and captures. */
  readonly risk?: Risk;
  /** True if these are not the answer's own reply. */
  readonly errs: boolean;
  /** True if no reply at all is worse for the leader, whatever it costs him. */
  readonly worstOfAll: boolean;
}

/** The replies and the risk that belong to an answer's guarantee, or to its value if it has none. */
export function facedBy<Answer extends Judged>(problem: Problem, answer: Answer): Faced<Answer> {
  const { guarantee, leaderValue } = answer;
  const worstCase = answer.worstCase ?? missingWorstCase(problem, answer);
  const errs =
    guarantee !== undefined &&
    worstCase !== undefined &&
    leaderValue - guarantee > ROUNDING * (Math.abs(leaderValue) + Math.abs(guarantee));
  const replies = (errs ? worstCase.replies : [{ probability: 1 }])
    .filter(({ probability }) => probability > ROUNDING)
    .map((reply) => ({ ...answer, ...reply }));
  // Against one who chooses at random, a risk is known only if the kind of game gives the chance of each attack.
  const isKnown = answer.follower.lambda === undefined || "attackChances" in answer;
  return {
    replies,
    risk: isKnown ? meanRisk(problem, replies) : undefined,
    errs,
    worstOfAll: worstCase?.worstOfAll ?? false,
  };
}

/** A solution that an earlier version stored, or that a solver of one's own found, has only the guarantee. */
function missingWorstCase(problem: Problem, answer: Judged): SolutionRecord["worstCase"] {
  if (answer.guarantee === undefined || isShiftAnswer(answer) || !answer.strategy) return undefined;
  return worstCaseOf(problem, answer.strategy, answer).worstCase;
}

function meanRisk(
  problem: Problem,
  replies: readonly (Judged & { readonly probability: number; readonly risk?: Risk })[],
): Risk | undefined {
  const mean = { theft: 0, capture: 0, expectedLoss: 0 };
  for (const { probability, strategy, reply, risk: recorded } of replies) {
    const risk = recorded ?? (strategy && problem.adapter.risk?.(problem, { strategy, reply }));
    if (!risk) return undefined;
    mean.theft = Math.min(1, mean.theft + probability * risk.theft);
    mean.capture = Math.min(1, mean.capture + probability * risk.capture);
    mean.expectedLoss += probability * risk.expectedLoss;
  }
  return mean;
}
