import type { Payoffs } from "../game/payoffs.js";
import type { Plan } from "../strategy/plan.js";

/** Both players' true expected payoffs, and the one that the follower expects. */
export interface Outcome extends Payoffs {
  readonly perceived: number;
}

/** A reply and its outcome. */
export interface ReplyOutcome extends Outcome {
  readonly reply: Plan;
  /** True if doubles cannot tell whether the follower prefers this reply to one that is worse for the leader. */
  readonly undecided?: boolean;
}

/**
 * A factor, of either sign, for each part of an outcome. Under anchoring, the payoff that the follower
 * would perceive at a lower α lies on the line from his true payoff to his perceived one. So with
 * weights on both, one set of oracles answers for a whole range of α.
 */
export interface Weights {
  readonly leader: number;
  readonly follower: number;
  readonly perceived: number;
}

/** The weighted sum of an outcome's parts. */
export function weigh(weights: Weights, { leader, follower, perceived }: Outcome): number {
  return weights.leader * leader + weights.follower * follower + weights.perceived * perceived;
}
