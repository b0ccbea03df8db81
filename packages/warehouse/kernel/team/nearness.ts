// The chance that the guards of a state would catch him, if each moved at random from where he stands.
import { Doubles } from "../../../core/kernels/block";
import { hers, meets } from "../rules";
import { lowest, Stakes, State, Team } from "./tables";

/** What those chances yield from a state's rivals in the round at hand. `chances` has space for a number by rival. */
export function nearness(team: Team, stakes: Stakes, state: State, chances: Doubles): f64 {
  const slots = stakes.round * hers.moves;
  let sum = 0.0;
  for (let word = 0; word < team.longs; word++) {
    let known: u64 = 0;
    for (let guard = 0; guard < team.size; guard++)
      known = raiseChances(team, team.roomsOf(state)[guard], slots, word, state.rivals[word], known, chances);
    for (let bits = known; bits !== 0; bits &= bits - 1)
      sum += stakes.slopes[lowest(word, bits)] * chances[lowest(word, bits)];
  }
  return sum;
}

/**
 * Takes one more guard, who stands in a room, into the `chances` of those of a word of `rivals` that he could catch. Only
 * the `known` ones have a chance so far. Returns those that have one now. `slots` is the first slot of the round.
 */
function raiseChances(
  team: Team,
  room: i32,
  slots: i32,
  word: i32,
  rivals: u64,
  known: u64,
  chances: Doubles,
): u64 {
  const effects = team.effects;
  const first = slots + hers.firstMove[room];
  const end = slots + hers.firstMove[room + 1];
  // At most two of his moves catch one step: the one into its catching room, and its catching move.
  let near: u64 = 0;
  let twice: u64 = 0;
  for (let slot = first; slot < end; slot++) {
    const met = team.wordOf(effects.met, slot, word);
    twice |= near & met;
    near |= met;
  }
  near &= rivals;
  if (near === 0) return known;
  const share = 1.0 / (end - first);
  for (let bits = near & ~known; bits !== 0; bits &= bits - 1)
    chances[lowest(word, bits)] = (1 + ((<i32>(twice >>> ctz(bits))) & 1)) * share;
  for (let bits = near & known; bits !== 0; bits &= bits - 1) {
    const chance = chances[lowest(word, bits)];
    chances[lowest(word, bits)] = chance + (1 - chance) * ((1 + ((<i32>(twice >>> ctz(bits))) & 1)) * share);
  }
  return known | near;
}

/** The chance on a step of the own attack. */
export function chanceOn(team: Team, state: State, step: i32): f64 {
  const graph = team.graph;
  let chance = 0.0;
  for (let guard = 0; guard < team.size; guard++) {
    const room = graph.nodes[team.guardsOf(state)[guard]];
    let count = 0;
    for (let move = hers.firstMove[room]; move < hers.firstMove[room + 1]; move++)
      count += i32(meets(move, step));
    chance += (1 - chance) * (<f64>count / (hers.firstMove[room + 1] - hers.firstMove[room]));
  }
  return chance;
}
