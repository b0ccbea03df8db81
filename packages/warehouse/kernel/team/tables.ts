// The records that the files of a `LabelSearch` share.
import { arrayAfter, Block, Doubles, Ints, strideOf } from "../../../core/kernels/block";
import { Effects, Graph } from "../tables";

/** The place of an own attack that is over. */
export const OVER = -1;

/** What stays the same through a search. */
@unmanaged
export class Team {
  /** One guard's graph, and its effects. */
  graph: Graph;
  effects: Effects;
  /** The number of guards. */
  size: i32;
  /** The 64-bit words of a set of rivals. */
  longs: i32;
  /** What `stateBytes` gives. */
  stride: i32;
  /** By rival. */
  multipliers: Doubles;
  /** The most that two ways to add up one score may differ by. */
  rounding: f64;

  /** The guards' rooms in a state, in rising order. */
  @inline
  roomsOf(state: State): Ints {
    return state.rivals.from(this.longs).as<i32>();
  }

  /** By guard, his own state in the one-guard graph. */
  @inline
  guardsOf(state: State): Ints {
    return this.roomsOf(state).from(this.size);
  }

  /** A 64-bit word of a slot's set in `effects.met` or `effects.kept`. Beyond the last rival it holds whatever follows. */
  @inline
  wordOf(sets: Ints, slot: i32, word: i32): u64 {
    return sets.long(slot * this.effects.words + 2 * word);
  }
}

/** By rival, the `Scoring`'s tables for one round, and its `mostGains` and `mostLosses` after that round. */
@unmanaged
export class Stakes {
  /** It is -1 for the start. */
  round: i32;
  catchGains: Doubles;
  slopes: Doubles;
  mostGains: Doubles;
  mostLosses: Doubles;
  /** False if all the `mostLosses` are 0. */
  hasLosses: bool;
}

/** The pair's own attack in one round. The `escape` and `capture` values are those after it, `width` for each state from `first` on. */
@unmanaged
export class Own {
  /** The `indexOf` of its joint values. */
  indexOf: Ints;
  /** By place: `caught`, `missed` and `slope`. */
  terms: Doubles;
  most: Doubles;
  escape: Doubles;
  capture: Doubles;
  first: i32;
  width: i32;
}

/** A state of a layer. After these fields come its set of rivals, the guards' rooms and the guards' own states. */
@unmanaged
export class State {
  collected: f64;
  /** No team scores more that passes this state on the way by which it was found. */
  bound: f64;
  /** The most that can still be gained on its rivals: if all goes the guards' way, and as far as a walk back has shown. */
  potential: f64;
  value: f64;
  parent: State;
  /** The next state in the same position, if there is one. */
  next: State | null;
  place: i32;

  @inline
  get rivals(): Block<u64> {
    return arrayAfter<State, u64>(this);
  }
}

/** The bytes of a state with what follows its fields, for a set of so many 64-bit words. */
export function stateBytes(longs: i32, guards: i32): i32 {
  return strideOf<State>() + longs * sizeof<u64>() + 2 * guards * sizeof<i32>();
}

/** The rival that the lowest of some bits of a word stands for. */
export function lowest(word: i32, bits: u64): i32 {
  return 64 * word + <i32>ctz(bits);
}
