// What each move of each guard would do to a state's rivals, were he alone. A search adds these up for the team's moves.
import { arrayAfter, Block, Bytes, strideOf } from "../../../core/kernels/block";
import { larger } from "../extremes";
import { hers } from "../rules";
import { lowest, Stakes, State, Team } from "./tables";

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
  over(team: Team, stakes: Stakes, set: Block<u64>, lasting: Block<u64>): void {
    let gain = 0.0;
    let multipliers = 0.0;
    let potential = 0.0;
    let surplus = 0.0;
    for (let word = 0; word < team.longs; word++) {
      const lasts = lasting[word];
      for (let bits = set[word]; bits !== 0; bits &= bits - 1) {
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
  get caught(): Block<u64> {
    return arrayAfter<Choice, u64>(this);
  }
}

/** The bytes of a choice with its set, if that has so many 64-bit words. */
export function choiceBytes(longs: i32): i32 {
  return strideOf<Choice>() + longs * sizeof<u64>();
}

/** Writes the set of a state's lasting rivals. */
export function findLasting(team: Team, stakes: Stakes, state: State, lasting: Block<u64>): void {
  const effects = team.effects;
  const slots = stakes.round * hers.moves;
  for (let word = 0; word < team.longs; word++) {
    let kept: u64 = 0;
    for (let guard = 0; guard < team.size; guard++) {
      const room = team.roomsOf(state)[guard];
      for (let move = hers.firstMove[room], end = hers.firstMove[room + 1]; move < end; move++)
        kept |= team.wordOf(effects.kept, slots + move, word);
    }
    lasting[word] = kept & state.rivals[word];
  }
}

/** Writes the choices of one of a state's guards to `out`, and returns what is left of that. */
export function listChoices(
  team: Team,
  stakes: Stakes,
  state: State,
  guard: i32,
  lasting: Block<u64>,
  out: Bytes,
): Bytes {
  const graph = team.graph;
  const effects = team.effects;
  const own = team.guardsOf(state)[guard];
  let move = hers.firstMove[graph.nodes[own]];
  for (let arc = graph.firstArc[own]; arc < graph.firstArc[own + 1]; arc++, move++) {
    const choice = out.record<Choice>(0);
    out = out.from(choiceBytes(team.longs));
    for (let word = 0; word < team.longs; word++) {
      const met = team.wordOf(effects.met, stakes.round * hers.moves + move, word);
      choice.caught[word] = met & state.rivals[word];
    }
    choice.over(team, stakes, choice.caught, lasting);
    choice.move = move;
    choice.value = graph.value[(choice.head = graph.head[arc])];
  }
  return out;
}
