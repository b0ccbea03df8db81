// What each move of each guard would do to a state's rivals, were he alone. A search adds these up for the team's moves.
import { larger } from "../arrays";
import { effects, graph, walk } from "../tables";
import { lowest, stakes, State, team, wordOf } from "./tables";

/** Sums over some rivals. Those that are *lasting* stay in play after the round, for some move of some guard. */
@unmanaged
export class Sums {
  /** What catching them in this round gains. */
  gain: f64;
  /** The multipliers and the `mostGains` of the lasting ones. */
  multipliers: f64;
  potential: f64;
  /** The most by which catching any of them can gain more than it takes off those multipliers. */
  surplus: f64;

  /** Becomes the sums over a set. `lasting` is the set of the lasting rivals. */
  over(set: usize, lasting: usize): void {
    let gain = 0.0;
    let multipliers = 0.0;
    let potential = 0.0;
    let surplus = 0.0;
    for (let word = 0; word < team.longs; word++) {
      const lasts = load<u64>(lasting + 8 * word);
      for (let bits = load<u64>(set + 8 * word); bits !== 0; bits &= bits - 1) {
        const rival = lowest(word, bits);
        const share = <f64>((<i32>(lasts >>> rival)) & 1);
        const multiplier = share * team.multipliers[rival];
        gain += stakes.catchGains[rival];
        multipliers += multiplier;
        potential += share * stakes.mostGains[rival];
        surplus += larger(0, stakes.catchGains[rival] - multiplier);
      }
    }
    this.gain = gain;
    this.multipliers = multipliers;
    this.potential = potential;
    this.surplus = surplus;
  }
}

/** One guard's move, with the sums over the rivals that it catches. Their set comes after these fields. */
@unmanaged
export class Choice extends Sums {
  /** The most that he can collect alone after it. */
  value: f64;
  move: i32;
  /** His next state in the one-guard graph. */
  head: i32;

  @inline
  get caught(): usize {
    return changetype<usize>(this) + HEAD;
  }

  @inline
  get next(): Choice {
    return changetype<Choice>(this.caught + 8 * team.longs);
  }
}

const HEAD: usize = 48;

/** Writes the set of a state's lasting rivals. */
export function findLasting(state: State, lasting: usize): void {
  const slots = stakes.round * walk.moves;
  for (let word = 0; word < team.longs; word++) {
    let kept: u64 = 0;
    for (let guard = 0; guard < team.size; guard++) {
      const room = state.rooms[guard];
      for (let move = walk.firstMove[room], end = walk.firstMove[room + 1]; move < end; move++)
        kept |= wordOf(effects.kept, slots + move, word);
    }
    store<u64>(lasting + 8 * word, kept & state.rivals(word));
  }
}

/** Writes the choices of one of a state's guards from `choice` on, and returns the place after the last. */
export function listChoices(state: State, guard: i32, lasting: usize, choice: Choice): Choice {
  const own = state.guards[guard];
  let move = walk.firstMove[graph.nodes[own]];
  for (let arc = graph.firstArc[own]; arc < graph.firstArc[own + 1]; arc++, move++, choice = choice.next) {
    for (let word = 0; word < team.longs; word++) {
      const met = wordOf(effects.met, stakes.round * walk.moves + move, word);
      store<u64>(choice.caught + 8 * word, met & state.rivals(word));
    }
    choice.over(choice.caught, lasting);
    choice.move = move;
    choice.value = graph.value[(choice.head = graph.head[arc])];
  }
  return choice;
}
