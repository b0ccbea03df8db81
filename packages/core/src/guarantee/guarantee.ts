import { checkLambda } from "../attackers.js";
import { type Values, valuesOf } from "../evaluate.js";
import { anchoring, type Follower, followerIn } from "../follower.js";
import type { Game } from "../game/game.js";
import { quantalOutcome, summingOracles } from "../oracles/response.js";
import { oraclesOf } from "../oracles/tree-oracles.js";
import type { Commitment } from "../strategy/behaviour.js";
import { readCommitment, type Strategy } from "../strategy/strategy.js";
import { withoutResidue } from "../tolerances.js";
import { blended, WorstCase } from "./worst-case.js";
import { weigh } from "../oracles/outcome.js";

/** The least that a strategy earns against a follower who is not quite as assumed. */
export interface Guarantee {
  readonly guarantee: number;
  /** The α at which the strategy earns that least. Given only if the follower has a range. */
  readonly alpha?: number;
  /** The one or two replies that he then mixes, the one that is worse for the leader first. */
  readonly replies: readonly (Values & { readonly probability: number })[];
  /** True if no reply at all is worse for the leader, so that the guarantee holds against any follower. Otherwise absent. */
  readonly worstOfAll?: boolean;
}

/**
 * The least that the leader expects of a strategy, if α is anywhere in the follower's range (see `alphaRange`)
 * and he plays any lottery over replies that costs him at most `slack` of perceived payoff on average.
 * With no slack and no range, that is her value when ties go against her.
 */
export function guarantee(
  game: Game,
  strategy: Strategy,
  options: { readonly follower?: Follower; readonly slack?: number } = {},
): Guarantee {
  const follower = followerIn(options);
  const worstCase = new WorstCase(game, follower, options.slack);
  return guaranteeOf(worstCase, follower, readCommitment(worstCase.oracles, strategy));
}

/** A commitment's guarantee, with its replies by name. */
export function guaranteeOf(worstCase: WorstCase, follower: Follower, commitment: Commitment): Guarantee {
  const { oracles } = worstCase;
  const { value, blend, lottery, worstOfAll } = worstCase.of(commitment);
  const replies = lottery.map(({ probability, outcome }) => ({
    probability,
    ...valuesOf(oracles, { ...outcome, perceived: weigh(blended(blend, 0, 1), outcome) }),
  }));
  const { range } = follower;
  return {
    guarantee: withoutResidue(value, oracles),
    ...(range && { alpha: blend === worstCase.ends[0] ? range.low : blend * range.high }),
    replies: replies.sort((one, other) => one.leaderValue - other.leaderValue),
    ...(worstOfAll && { worstOfAll }),
  };
}

/** What a strategy earns against a follower who errs at random. */
export interface QuantalValues extends Omit<Values, "reply"> {
  /** How much perceived payoff he gives up on average. A guarantee with this slack covers him. */
  readonly slack: number;
}

/**
 * What a strategy earns against a quantal responder, who picks each pure reply with a probability in proportion
 * to exp(`lambda` × its perceived payoff). At 0 he picks at random; the higher `lambda`, the less he errs.
 */
export function quantalValue(
  game: Game,
  strategy: Strategy,
  options: { readonly follower?: Follower; readonly lambda: number },
): QuantalValues {
  const { lambda } = options;
  checkLambda(lambda);
  const oracles = summingOracles(game, followerIn(options));
  const behaviour = readCommitment(oracles, strategy);
  const mean = quantalOutcome(oracles, behaviour, lambda);
  return {
    leaderValue: mean.leader,
    followerValue: mean.follower,
    perceivedFollowerValue: mean.perceived,
    slack: Math.max(0, oracles.bestReply(behaviour).perceived - mean.perceived),
  };
}

/** The follower's highest payoff less his lowest. A slack given in percent is a share of this. */
export function followerRange(game: Game): number {
  return oraclesOf(game, anchoring(0)).scale.follower;
}
