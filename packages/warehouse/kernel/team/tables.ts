// Where the tables of a `TeamSearch` lie. The guards' graph is the `graph` of ../tables.ts, and the attacker's side its `joint`.
import { Doubles, Ints } from "../arrays";
import { effects } from "../tables";

/** The place of an own attack that is over. */
export const OVER = -1;

export namespace team {
  export let size: i32;
  /** The 64-bit words of a set of rivals, and the bytes of a state. */
  export let longs: i32;
  export let stride: usize;
  export let multipliers = changetype<Doubles>(0);
  /** The most that two ways to add up one score may differ by. */
  export let rounding: f64;
}

/** By rival, the `Scoring`'s tables for the round at hand, and its `mostGains` and `mostLosses` after that round. */
export namespace stakes {
  export let round: i32;
  export let catchGains = changetype<Doubles>(0);
  export let slopes = changetype<Doubles>(0);
  export let mostGains = changetype<Doubles>(0);
  export let mostLosses = changetype<Doubles>(0);
  /** False if all the `mostLosses` are 0. */
  export let hasLosses: bool;
}

/** The pair's own attack. The `escape` and `capture` values are those after the round, `width` for each state from `first` on. */
export namespace own {
  /** By place: `caught`, `missed` and `slope`. */
  export let terms = changetype<Doubles>(0);
  export let most = changetype<Doubles>(0);
  export let escape = changetype<Doubles>(0);
  export let capture = changetype<Doubles>(0);
  export let first: i32;
  export let width: i32;
}

/** A state of a `TeamLayer`. After these fields come its set of rivals, its `rooms` and its `guards`. */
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

  /** A word of its set of rivals. */
  @inline
  rivals(word: i32): u64 {
    return load<u64>(changetype<usize>(this) + 8 * <usize>word, HEAD);
  }

  @inline
  setRivals(word: i32, bits: u64): void {
    store<u64>(changetype<usize>(this) + 8 * <usize>word, bits, HEAD);
  }

  /** The guards' rooms, in rising order. */
  @inline
  get rooms(): Ints {
    return changetype<Ints>(changetype<usize>(this) + HEAD + 8 * <usize>team.longs);
  }

  /** By guard, his own state in the one-guard graph. */
  @inline
  get guards(): Ints {
    return changetype<Ints>(this.rooms.address(team.size));
  }
}

const HEAD: usize = 48;

/** Returns the bytes of a state. */
export function useTeam(size: i32, multipliers: Doubles, rounding: f64): usize {
  team.size = size;
  team.longs = (effects.words + 1) >>> 1;
  team.multipliers = multipliers;
  team.rounding = rounding;
  return (team.stride = HEAD + 8 * <usize>(team.longs + size));
}

export function useStakes(
  round: i32,
  hasLosses: bool,
  catchGains: Doubles,
  slopes: Doubles,
  mostGains: Doubles,
  mostLosses: Doubles,
): void {
  stakes.round = round;
  stakes.hasLosses = hasLosses;
  stakes.catchGains = catchGains;
  stakes.slopes = slopes;
  stakes.mostGains = mostGains;
  stakes.mostLosses = mostLosses;
}

export function useOwn(
  terms: Doubles,
  most: Doubles,
  escape: Doubles,
  capture: Doubles,
  first: i32,
  width: i32,
): void {
  own.terms = terms;
  own.most = most;
  own.escape = escape;
  own.capture = capture;
  own.first = first;
  own.width = width;
}

/** A 64-bit word of a slot's set in `effects.met` or `effects.kept`. Beyond the last rival it holds whatever follows. */
export function wordOf(sets: Ints, slot: i32, word: i32): u64 {
  return load<u64>(sets.address(slot * effects.words + 2 * word));
}

/** The rival that the lowest of some bits of a word stands for. */
export function lowest(word: i32, bits: u64): i32 {
  return 64 * word + <i32>ctz(bits);
}
