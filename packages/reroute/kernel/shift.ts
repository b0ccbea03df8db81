// The tables of the shift, as src/graph.ts numbers them, and the nights that the kernel works on.
import { Table } from "./memory";

/** Lists of numbers: list i is `items` from `starts[i]` up to `starts[i + 1]`. */
@unmanaged
export class Lists {
  starts: Table<i32> = changetype<Table<i32>>(0);
  items: Table<i32> = changetype<Table<i32>>(0);
}

/** In a list of chances, an item has the index of its chance in its low bits, and what it applies to above them. */
export const LEVEL_BITS = 12;
export const LEVEL_MASK = (1 << LEVEL_BITS) - 1;

/** A guard's step is the number of his move. During a break, the break's number from 1 stands above these bits. */
export const MOVE_BITS = 24;
export const MOVE_MASK = (1 << MOVE_BITS) - 1;

export namespace Shift {
  export let rounds: i32;
  export let rooms: i32;
  /** The guards' spots. The number that follows them is the thief's outside. */
  export let spots: i32;
  export let guards: i32;
  /** The distinct chances of capture, in rising order. */
  export let chances = changetype<Table<f64>>(0);
  /** By spot, the number of the first guard's move from it; and by move, where it ends. */
  export let firstMove = changetype<Table<i32>>(0);
  export let moveEnd = changetype<Table<i32>>(0);
}

export namespace Plan {
  export let nights: i32;
  /** By night, by guard, and by round from round 1. */
  export let steps = changetype<Table<i32>>(0);
  export let probabilities = changetype<Table<f64>>(0);
}

export function useShift(
  rounds: i32,
  rooms: i32,
  spots: i32,
  guards: i32,
  firstMove: Table<i32>,
  moveEnd: Table<i32>,
): void {
  Shift.rounds = rounds;
  Shift.rooms = rooms;
  Shift.spots = spots;
  Shift.guards = guards;
  Shift.firstMove = firstMove;
  Shift.moveEnd = moveEnd;
}

export function usePlan(
  nights: i32,
  steps: Table<i32>,
  probabilities: Table<f64>,
  chances: Table<f64>,
): void {
  Plan.nights = nights;
  Plan.steps = steps;
  Plan.probabilities = probabilities;
  Shift.chances = chances;
}

/** One guard's steps in one night, indexed by round. */
export function stepsOf(night: i32, guard: i32): Table<i32> {
  return Plan.steps.from((night * Shift.guards + guard) * Shift.rounds - 1);
}

/** An attack, as src/attacks/list.ts stores it. Its moves follow these fields. */
@unmanaged
export class Attack {
  target!: i32;
  strike!: i32;
  /** The round of its first move, which comes in from outside, and that of its last. */
  first!: i32;
  last!: i32;
  hash!: i32;

  /** The thief's moves, indexed by round. */
  @inline
  get moves(): Table<i32> {
    return changetype<Table<i32>>(changetype<usize>(this) + offsetof<Attack>()).from(-this.first);
  }
}
