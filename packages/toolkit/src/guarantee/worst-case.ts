import { guarantee, type Guarantee, type Strategy, type Values } from "@atsg/core";
import type { FollowerSettings } from "../catalog/followers.js";
import type { Problem } from "../problem/problem.js";
import { replyTermsOf } from "../solve/terms.js";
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
  /** True if no reply at all is worse for the leader. Otherwise absent. */
  readonly worstOfAll?: boolean;
}

/** A strategy's guarantee, and the replies that bring it about. */
export function worstCaseOf(
  problem: Problem,
  strategy: Strategy,
  attacker: Attacker,
): { guarantee: number; worstCase: WorstCaseRecord } {
  const found = guarantee(problem.game, strategy, attackerOptions(problem, attacker));
  return {
    guarantee: found.guarantee,
    worstCase: worstCaseRecord(problem, { strategy }, found, attacker.follower),
  };
}

/** A worst case with its replies in the game's own terms. See `termsOf` for `timeLimit`. */
export function worstCaseRecord(
  problem: Problem,
  plan: { readonly strategy: Strategy; readonly timeLimit?: number },
  found: Omit<Guarantee, "guarantee">,
  follower: FollowerSettings,
): WorstCaseRecord {
  const { alpha = follower.alpha, worstOfAll } = found;
  const replies = found.replies.map(({ reply, ...values }) => ({
    ...values,
    ...replyTermsOf(problem, { ...plan, reply }, { ...follower, alpha, alphaRange: undefined }),
    reply,
  }));
  return { alpha, replies, ...(worstOfAll && { worstOfAll }) };
}
