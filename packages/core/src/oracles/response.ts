import { checkLambda } from "../attackers.js";
import type { Follower } from "../follower.js";
import type { Game } from "../game/game.js";
import { type SequenceForm, sequenceForm } from "../sequence-form/sequence-form.js";
import type { Commitment } from "../strategy/behaviour.js";
import type { Oracles, Ties } from "./oracles.js";
import type { Outcome, ReplyOutcome } from "./outcome.js";
import { oraclesOf } from "./tree-oracles.js";

/** With λ times the follower's scale this high he plays nothing but best replies, and more would only overflow. */
const MOST_SHARPNESS = 1e100;

/** Oracles that can sum over the follower's replies: the game's own if they can, and else those of its tree. */
export function summingOracles(game: Game, follower: Follower, form?: SequenceForm): Oracles {
  const own = oraclesOf(game, follower, form);
  return own.replySum ? own : oraclesOf({ root: game.root }, follower, sequenceForm(game));
}

/** The mean outcome if he picks each pure reply in proportion to exp(`lambda` × its perceived payoff). */
export function quantalOutcome(oracles: Oracles, commitment: Commitment, lambda: number): Outcome {
  checkLambda(lambda);
  const perceived = Math.min(lambda, MOST_SHARPNESS / oracles.scale.follower);
  return oracles.replySum!(commitment)({ leader: 0, follower: 0, perceived }).mean;
}

/** What comes of a commitment. For a quantal responder that is the mean outcome, with his likeliest reply. */
export function responseTo(
  oracles: Oracles,
  { quantal }: Follower,
  commitment: Commitment,
  ties?: Ties,
): ReplyOutcome {
  const best = oracles.bestReply(commitment, ties);
  return quantal ? { reply: best.reply, ...quantalOutcome(oracles, commitment, quantal.lambda) } : best;
}
