// The chance that the guards of a state would catch him, if each moved at random from where he stands.
import { Doubles } from "../arrays";
import { meets } from "../rules";
import { effects, graph, walk } from "../tables";
import { lowest, stakes, State, team, wordOf } from "./tables";

/** What those chances yield from a state's rivals in the round at hand. `chances` is room for a number by rival. */
export function nearness(state: State, chances: Doubles): f64 {
  const slots = stakes.round * walk.moves;
  let sum = 0.0;
  for (let word = 0; word < team.longs; word++) {
    let known: u64 = 0;
    for (let guard = 0; guard < team.size; guard++) {
      const first = slots + walk.firstMove[state.rooms[guard]];
      const end = slots + walk.firstMove[state.rooms[guard] + 1];
      let near: u64 = 0;
      for (let slot = first; slot < end; slot++) near |= wordOf(effects.met, slot, word);
      near &= state.rivals(word);
      for (let bits = near; bits !== 0; bits &= bits - 1) {
        let count = 0;
        for (let slot = first; slot < end; slot++)
          count += i32((wordOf(effects.met, slot, word) & bits & -bits) !== 0);
        const rival = lowest(word, bits);
        const chance = select(chances[rival], 0.0, (known & bits & -bits) !== 0);
        chances[rival] = chance + (1 - chance) * (<f64>count / (end - first));
      }
      known |= near;
    }
    for (let bits = known; bits !== 0; bits &= bits - 1)
      sum += stakes.slopes[lowest(word, bits)] * chances[lowest(word, bits)];
  }
  return sum;
}

/** The chance on a step of the own attack. */
export function chanceOn(state: State, step: i32): f64 {
  let chance = 0.0;
  for (let guard = 0; guard < team.size; guard++) {
    const room = graph.nodes[state.guards[guard]];
    let count = 0;
    for (let move = walk.firstMove[room]; move < walk.firstMove[room + 1]; move++)
      count += i32(meets(move, step));
    chance += (1 - chance) * (<f64>count / (walk.firstMove[room + 1] - walk.firstMove[room]));
  }
  return chance;
}
