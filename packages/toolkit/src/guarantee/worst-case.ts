import { guarantee, type Strategy, type Values } from "@atsg/core";
import type { Problem } from "../problem/problem.js";
import { replyTermsOf } from "../solve/record.js";
import { type Attacker, attackerOptions } from "./attacker.js";

/** How the follower holds a strategy down to its guarantee. */
export interface WorstCaseRecord {
  /** The α at which the strategy earns least. */
  readonly alpha: number;
  /**
   * The one or two replies that he then mixes, the one that is worse for the leader first.
   * The game's kind may add fields in its own terms, such as `attack`.
   */
  readonly replies: readonly (Values & { readonly probability: number })[];
}

/** A strategy's guarantee, and the replies that bring it about. */
export function worstCaseOf(
  problem: Problem,
  strategy: Strategy,
  attacker: Attacker,
): { guarantee: number; worstCase: WorstCaseRecord } {
  const found = guarantee(problem.game, strategy, attackerOptions(problem, attacker));
  const { name } = attacker.follower;
  const alpha = found.alpha ?? attacker.follower.alpha;
  const replies = found.replies.map(({ reply, ...values }) => ({
    ...values,
    ...replyTermsOf(problem, { strategy, reply }, { name, alpha }),
    reply,
  }));
  return { guarantee: found.guarantee, worstCase: { alpha, replies } };
}
