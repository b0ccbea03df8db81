import { type Follower, followerIn } from "./follower.js";
import type { Game } from "./game/game.js";
import type { Oracles } from "./oracles/oracles.js";
import type { ReplyOutcome } from "./oracles/outcome.js";
import { responseTo, summingOracles } from "./oracles/response.js";
import { oraclesOf } from "./oracles/tree-oracles.js";
import { readCommitment, type Reply, type Strategy, toReply } from "./strategy/strategy.js";
import { withoutResidue } from "./tolerances.js";

/**
 * What a strategy is worth against the follower's best reply, ties going to the leader. Against a quantal responder
 * the values are means over his replies, and `reply` is the likeliest.
 */
export interface Values {
  /** True expected payoffs. */
  readonly leaderValue: number;
  readonly followerValue: number;
  /** What the follower expects. If he has an `appeal` of his own, it is in those units. */
  readonly perceivedFollowerValue: number;
  readonly reply: Reply;
}

/** A strategy's values, and what is left of the leader's if ties go against her. */
export interface Evaluation extends Values {
  readonly pessimisticLeaderValue: number;
}

/** Checks a strategy and finds what it is worth against a follower, by default the rational one. */
export function evaluate(
  game: Game,
  strategy: Strategy,
  options: { readonly follower?: Follower } = {},
): Evaluation {
  const follower = followerIn(options);
  const oracles = (follower.quantal ? summingOracles : oraclesOf)(game, follower);
  const behaviour = readCommitment(oracles, strategy);
  const best = responseTo(oracles, follower, behaviour);
  const worst = follower.quantal ? best : oracles.bestReply(behaviour, "against-leader");
  return { ...valuesOf(oracles, best), pessimisticLeaderValue: withoutResidue(worst.leader, oracles) };
}

/** A best reply and its outcome, under the names that users see. */
export function valuesOf(oracles: Oracles, { leader, follower, perceived, reply }: ReplyOutcome): Values {
  return {
    leaderValue: withoutResidue(leader, oracles),
    followerValue: follower,
    perceivedFollowerValue: perceived,
    reply: toReply(oracles.follower, reply),
  };
}
