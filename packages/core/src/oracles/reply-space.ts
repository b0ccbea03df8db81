import type { Mix, Plan } from "../strategy/plan.js";
import type { Outcome, ReplyOutcome, Weights } from "./outcome.js";

/** Some of the follower's replies, in an encoding that only their `ReplySpace` reads. */
export type ReplySet = readonly number[] | Uint8Array;

/** A plan and a reply, with their payoffs. The reply may stop where the play ends. */
export interface Pair {
  readonly plan: Plan;
  readonly reply: Plan;
  readonly leader: number;
  readonly perceived: number;
  /** The follower's true payoff. A space that has `priceWeighted` must give it. */
  readonly follower?: number;
  /** @deprecated A pair's payoffs must be its own. See `PriceHint.takesHopes`. */
  readonly hopeful?: boolean;
}

/** Rival replies with weights of at least 0: the Lagrange multipliers of "the follower prefers none of these". */
export type Cut = readonly { readonly rival: Plan; readonly weight: number }[];

/**
 * A score for every pair of a plan i and a reply j: the outcome of (i, j) under the weights `own`,
 * plus, for each rival k, the outcome of (i, k) under that rival's weights.
 */
export interface Pricing {
  readonly own: Weights;
  readonly rivals: readonly { readonly rival: Plan; readonly weights: Weights }[];
}

/** The pricing that a cut stands for: a(i,j) + Σₖ wₖ·(b(i,j) − b(i,k)). */
export function pricingOf(cut: Cut): Pricing {
  return {
    own: { leader: 1, follower: 0, perceived: cut.reduce((sum, { weight }) => sum + weight, 0) },
    rivals: cut.map(({ rival, weight }) => ({
      rival,
      weights: { leader: 0, follower: 0, perceived: -weight },
    })),
  };
}

/** What a cut says about a set of replies. */
export interface Price {
  /** At least a(i,j) + Σₖ wₖ·(b(i,j) − b(i,k)), for every plan i and every reply j of the set. */
  readonly bound: number;
  /**
   * If the bound is above the cutoff: the best pairs found, the best first. Where the bound is exact, the first
   * attains it. A space whose bound is looser may give none. If its pairs never reach its bound, it is
   * asked to split the set without a lottery.
   */
  readonly pairs: readonly Pair[];
  /** The set without some replies that cannot pass the cutoff, if it found any. */
  readonly narrowed?: ReplySet;
  /** A long price pauses with this set, and a valid bound. Asked again with the very same hint, it goes on. */
  readonly unfinished?: boolean;
}

/** Where the LP that asks for a price stands. A space that searches for pairs can start from it, and stop sooner. */
export interface PriceHint {
  /** A pair that scores more than this improves the LP. */
  readonly value: number;
  /** The set's bound so far. A price whose bound is no lower serves only to find pairs. */
  readonly bound?: number;
  /** The pairs that the LP uses now. */
  readonly pairs: readonly Pair[];
  /** @deprecated Branch-price never sets it, and so never asks for pairs with payoffs that are not their own. */
  readonly takesHopes?: boolean;
  /** @deprecated Branch-price never sets it. The space decides when a tight bound is worth its cost. */
  readonly tightBound?: "now" | "later";
}

/** One reply's payoffs against any plan. */
export interface Opponent {
  /** The leader's pure strategy paired with this reply, and their payoffs. */
  pair(plan: Plan): Pair;
  /** What the follower expects of this reply against a pure strategy. */
  perceived(plan: Plan): number;
  /** A space that has `priceWeighted` must give it. */
  outcome?(plan: Plan): Outcome;
}

/** Each part of the outcomes of some replies against some plans. That of reply r against plan p is at `r * plans + p`. */
export type OutcomeTable = Readonly<Record<keyof Outcome, ArrayLike<number>>>;

/** The follower's replies as branch and bound sees them, for a linear follower. */
export interface ReplySpace {
  readonly all: ReplySet;
  /**
   * True if a price's bound allows for its own rounding, by adding 1e-15 of each term's size. Otherwise the
   * search adds a margin by the game's largest payoff, which can cost a proof where that payoff is huge.
   */
  readonly allowsForRounding?: boolean;
  /** True if every price's bound is attained by its first pair, so that a search which is left to run ends with a proof. */
  readonly hasExactPrices?: boolean;
  /**
   * True if pricing is inexact: tight bounds come late, or never in a large game. The search then looks after its plan without waiting for
   * them, and without a time limit it ends once it makes no more headway.
   */
  readonly boundsLag?: boolean;
  /** The space's own counts so far. A solution's `statistics` give each as `oracles.NAME`. */
  readonly statistics?: Readonly<Record<string, number>>;
  /** Whether a reply of the set begins like this. */
  includes(set: ReplySet, reply: Plan): boolean;
  /** A whole reply of the set, which begins like `start` if the set includes that. */
  member(set: ReplySet, start: Plan): Plan;
  /** @deprecated Branch-price never asks for it. */
  cheaperLike?(set: ReplySet, reply: Plan): Plan | undefined;
  /** The set of one whole reply. */
  only(reply: Plan): ReplySet;
  /**
   * Parts that cover the set and separate the replies of a lottery over pairs, the most promising first; none if one reply
   * fits them all. `weights` come only with a lottery that is likely to change little in the parts. They say how its LP
   * scores the outcome of a pair, so that a space can tell what each part would cost it.
   */
  split(
    set: ReplySet,
    lottery: readonly { readonly pair: Pair; readonly probability: number }[],
    weights?: Weights,
  ): ReplySet[];
  /** May throw a `TooLargeError` if the cut is too rich to fit in memory. */
  price(set: ReplySet, cut: Cut, cutoff: number, hint?: PriceHint): Price;
  /** Prepares to score many pure strategies of the leader against one reply. */
  against(reply: Plan): Opponent;
  /** What `against` gives one at a time, for each of some replies against each of some plans. It makes large LPs quicker to fill. */
  outcomes?(replies: readonly Plan[], plans: readonly Plan[]): OutcomeTable;
  /** The best reply to a mix, and replies of high perceived payoff, the very highest among them. May throw like `price`. */
  respond(mix: Mix): { readonly response: ReplyOutcome; readonly rivals: readonly Plan[] };
  /** Like `price`, for any pricing. The search for the best guarantee needs it, and `leadingReplies`. */
  priceWeighted?(set: ReplySet, pricing: Pricing, cutoff: number, hint?: PriceHint): Price;
  /** Some replies to a mix whose weighted outcomes are high, the very highest first. May throw like `price`. */
  leadingReplies?(mix: Mix, weights: Weights): readonly Plan[];
  /** Each plan with the reply of the set whose weighted outcome against it is the highest. It gives an LP a good start. */
  bestPartners?(set: ReplySet, plans: readonly Plan[], weights: Weights): readonly Pair[];
  /**
   * Like `leadingReplies`, but much quicker, and it may miss the highest. The search asks this first, and asks for
   * the exact answer only when none of these is of use.
   */
  guessReplies?(mix: Mix, weights: Weights): readonly Plan[];
}
