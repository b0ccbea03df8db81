// Breaks the attacker's ties for the defender, or against her.
import { type Outcome, type Plan, type ReplyOutcome, type Ties, tieWidth } from "@atsg/core/solver";
import { NOTHING } from "../../floor/floor.js";
import { sumOfCommon } from "../tables/bit-sets.js";
import type { Attacks } from "./attacks.js";

/** Rounding blurs a tie if it is more than this share of the attacker's smallest payoff, or of what is at stake. */
const HIDES_PAYOFF = 0.1;
const HIDES_STAKE = 1e-7;

/** Of the attacks that tie with the one of highest perceived payoff, the best or the worst for the defender. */
export function bestReply(attacks: Attacks, ties: Ties): ReplyOutcome {
  const { board, mix } = attacks;
  const sign = ties === "for-leader" ? 1 : -1;
  const reply = tiedFavourite(attacks, sign);
  const outcome = board.playMix(mix.lottery, reply);
  const least = board.leastPayoffs.follower;
  // Only payoffs of very different sizes can blur a tie, and only then is it worth finding the other end of it.
  if (tieWidth(0, board.mostAtStake) < HIDES_STAKE * least) return { reply, ...outcome };
  const other = tiedFavourite(attacks, -sign);
  const { stake, size } = compare(attacks, reply, other);
  const rounding = tieWidth(0, size);
  const blurred = rounding > HIDES_PAYOFF * least || (stake > rounding && rounding > HIDES_STAKE * stake);
  const undecided = blurred && board.playMix(mix.lottery, other).leader !== outcome.leader;
  return { reply, ...outcome, ...(undecided && { undecided }) };
}

/** First allows every step that loses him less than any tie could, and then less, until the attack found does tie. */
function tiedFavourite(attacks: Attacks, sign: number): Plan {
  const best = attacks.best();
  for (let allowed = attacks.margin; ;) {
    const { reply, regret } = favourite(attacks, allowed, sign);
    if (reply.every((action, round) => action === best[round])) return reply;
    const { lead, stake, size } = compare(attacks, best, reply);
    if (regret === 0 || lead <= tieWidth(stake, size, attacks.board.leastPayoffs.follower)) return reply;
    allowed = regret / 2;
  }
}

/** By how much he prefers one attack to another, with the `stake` and the `size` that `tieWidth` needs. */
function compare(
  { board, mix }: Attacks,
  one: Plan,
  other: Plan,
): { lead: number; stake: number; size: number } {
  const [first, second] = [board.stepsOf(one), board.stepsOf(other)];
  let [lead, stake, size] = [0, 0, 0];
  for (const { plan, probability } of mix.lottery) {
    const team = board.movesOf(plan);
    const [high, low] = [board.play(team, first), board.play(team, second)];
    lead += probability * (high.perceived - low.perceived);
    stake += probability * Math.abs(high.perceived - low.perceived);
    size += probability * (sizeOf(high) + sizeOf(low));
  }
  return { lead, stake, size };
}

/** What he perceives of one patrol is itself a sum. Where that cancels out, his true payoff tells the size of its terms. */
const sizeOf = ({ follower, perceived }: Outcome): number =>
  Math.max(Math.abs(follower), Math.abs(perceived));

/**
 * The attack of the highest `sign` × her payoff, among those whose every step loses him at most `allowed`,
 * with the most that one of its steps loses.
 */
function favourite(attacks: Attacks, allowed: number, sign: number): { reply: Plan; regret: number } {
  const { firstArc, head, gain, value, layers, count } = attacks.graph;
  const regretOf = (state: number, arc: number): number => value[state] - (gain[arc] + value[head[arc]]);
  const reached = [0];
  const isReached = new Uint8Array(count);
  for (const state of reached) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (regretOf(state, arc) > allowed || isReached[head[arc]]) continue;
      isReached[head[arc]] = 1;
      reached.push(head[arc]);
    }
  }
  const [favour, chosen] = [new Float64Array(count), new Int32Array(count).fill(-1)];
  for (let index = reached.length - 1, round = layers.length - 2; index >= 0; index--) {
    const state = reached[index];
    while (state < layers[round]) round--;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (regretOf(state, arc) > allowed) continue;
      const total = sign * leaderPayoff(attacks, round, state, arc) + favour[head[arc]];
      if (chosen[state] >= 0 && total <= favour[state]) continue;
      favour[state] = total;
      chosen[state] = arc;
    }
  }
  const reply = [];
  let regret = 0;
  for (let state = 0; chosen[state] >= 0; state = head[chosen[state]]) {
    reply.push(chosen[state] - firstArc[state]);
    regret = Math.max(regret, regretOf(state, chosen[state]));
  }
  return { reply, regret };
}

/** What the defender expects of the plays that end on an arc. */
function leaderPayoff({ graph, board, mix }: Attacks, round: number, state: number, arc: number): number {
  const { words, met, moves } = graph.effects;
  const { sets } = graph;
  const step = graph.moveOf(state, arc);
  const { capture, theft = NOTHING } = board.floor.places[board.his.destination[step]];
  const at = state * words;
  const caught = sumOfCommon(mix.probabilities, words, sets, at, met, (round * moves + step) * words);
  if (theft.leader === 0) return caught * capture.leader;
  return (
    caught * capture.leader +
    (sumOfCommon(mix.probabilities, words, sets, at, sets, at) - caught) * theft.leader
  );
}
