import type { Payoffs } from "../game/payoffs.js";
import type { Commitment } from "../strategy/behaviour.js";
import type { Infoset, Plan } from "../strategy/plan.js";
import type { Naming } from "../strategy/strategy.js";
import type { CoverageView } from "./coverage-view.js";
import type { Outcome, ReplyOutcome, Weights } from "./outcome.js";
import type { ReplySpace } from "./reply-space.js";

/** Whether the follower breaks ties for or against the leader. */
export type Ties = "for-leader" | "against-leader";

/** A reply, with the weights to put on the leader's payoff and on the perceived payoff against it. */
export interface WeightedReply {
  readonly reply: Plan;
  readonly leader: number;
  readonly perceived: number;
}

/** A sum over all the follower's pure replies, in which each counts exp(its weighted outcome). */
export interface ReplySum {
  /** The natural logarithm of the sum. */
  readonly logSum: number;
  /** The mean outcome, when each reply is played in proportion to what it counts. */
  readonly mean: Outcome;
}

/** How the leader's value against a quantal responder changes as a commitment gives more weight to one plan. */
export interface QuantalSlope {
  /** The rate of change, up to a constant that all plans share. */
  along(plan: Plan): number;
  /** The plan of the highest rate. */
  steepest(): Plan;
}

/** The questions that scalable methods ask of one game with one follower. */
export interface Oracles {
  /** Each player's first infosets. */
  readonly leader: readonly Infoset[];
  readonly follower: readonly Infoset[];
  /** Only where the leader has very many actions at each infoset. */
  readonly naming?: Naming;
  /** See `payoffScale`. */
  readonly scale: Payoffs;
  /** Each player's smallest payoff, by `leastSize`. It tightens the tolerances where payoffs differ widely in size. */
  readonly leastPayoffs?: Payoffs;
  /** True if the follower perceives something that the game's tree does not hold, so that only these oracles know him. */
  readonly departsFromTree?: boolean;
  /** What a commitment yields against a given reply. */
  outcome(commitment: Commitment, reply: Plan): Outcome;
  /** The reply of the highest perceived payoff. Ties go to the leader by default. */
  bestReply(commitment: Commitment, ties?: Ties): ReplyOutcome;
  /**
   * The leader's plan with the highest weighted sum of payoffs against some replies. Perceived payoffs
   * count the distortion of her last action only: exact for a linear follower, a guide for others.
   */
  bestPlan(replies: readonly WeightedReply[]): { plan: Plan; value: number };
  /**
   * Against a reply, the true payoffs, weighted by chance, of the leaves where the leader's last move
   * is the given action at one of her infosets.
   */
  sequencePayoffs(reply: Plan): (infoset: Infoset, action: number) => Payoffs;
  /**
   * Against a reply, what a non-linear follower expects of the infosets below an action that the leader
   * never takes, for each unit of weight that he gives to reaching them. Needless for a linear one.
   */
  offPlanPayoffs?(reply: Plan): (infoset: Infoset, action: number) => number;
  /**
   * The reply whose weighted outcome is highest, with no allowance for ties. Guarantees need it.
   * For oracles that lack it, the game's tree is expanded instead.
   */
  weightedReply?(commitment: Commitment, weights: Weights): ReplyOutcome;
  /**
   * Prepares to sum over all replies to a commitment, for many weights. A follower who errs at random
   * (a quantal responder) needs it. For oracles that lack it, the game's tree is expanded instead.
   */
  replySum?(commitment: Commitment): (weights: Weights) => ReplySum;
  /** If `replySum` lists every reply: about how many steps of arithmetic each takes. It lets a caller budget its work. */
  readonly workPerReply?: number;
  /** Asked only with a linear follower. For oracles that lack it, the slope is found from a list of replies. */
  quantalSlope?(commitment: Commitment, lambda: number): QuantalSlope;
  /** Only for a game of targets. Such oracles, and no others, heed the follower's `appeal`. */
  readonly coverageView?: CoverageView;
  /**
   * What branch and bound needs. Asked only with a linear follower. `parameters` are those that the caller of
   * branch-price named `oracles.NAME`, without that prefix. A space that has tuning numbers checks them.
   */
  replySpace(parameters?: Readonly<Record<string, number>>): ReplySpace;
}
