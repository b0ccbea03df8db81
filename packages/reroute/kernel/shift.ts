// The tables of the shift, as src/graph.ts numbers them, and the records that the other files share.
import { arrayAfter, CHECKED, Doubles, Ints } from "../../core/kernels/block";

/** Lists of numbers: list i is `items` from `starts[i]` up to `starts[i + 1]`. */
@unmanaged
export class Lists {
  starts: Ints;
  items: Ints;
}

/** In a list of chances, an item has the index of its chance in this many low bits, and what it applies to above them. */
export const LEVEL_BITS = 12;
export const LEVEL_MASK = (1 << LEVEL_BITS) - 1;

/** A guard's step is the number of his move. During a break, the break's number from 1 stands above this many bits. */
export const MOVE_BITS = 24;
export const MOVE_MASK = (1 << MOVE_BITS) - 1;

/** The sizes of a shift, and the guards' moves. */
@unmanaged
class Shift {
  rounds: i32;
  rooms: i32;
  /** The guards' spots. The number that follows them is the thief's outside. */
  spots: i32;
  guards: i32;
  /** By spot, the number of the first guard's move from it. */
  firstMove: Ints;
  /** By guard's move, the spot where it ends. */
  moveEnd: Ints;
}

/** The one shift of this memory. */
export const shift = changetype<Shift>(memory.data(offsetof<Shift>(), 8));

/** Some nights, and the chances with which their guards catch. */
@unmanaged
export class Plan {
  nights: i32;
  /** By night, by guard, and by round. */
  steps: Ints;
  probabilities: Doubles;
  /** The distinct chances of capture, in rising order. A _level_ is an index into them. */
  chances: Doubles;

  /** One guard's steps in one night. That of round r has the index r − 1. */
  @inline
  stepsOf(night: i32, guard: i32): Ints {
    if (CHECKED) assert(night < this.nights && guard >= 0 && guard < shift.guards, "no such night or guard");
    return this.steps.from((night * shift.guards + guard) * shift.rounds);
  }
}

/** An attack. The thief's moves follow these fields, one for each round from `first` to `last`. */
@unmanaged
export class Attack {
  target: i32;
  /** The round in which the theft begins. */
  strike: i32;
  /** The round of its first move, which comes in from outside. */
  first: i32;
  /** The round of its last move. */
  last: i32;
  /** Equal attacks have the same hash. */
  hash: i32;

  @inline
  get moves(): Ints {
    return arrayAfter<Attack, i32>(this);
  }

  @inline
  moveIn(round: i32): i32 {
    if (CHECKED)
      assert(round >= this.first && round <= this.last, "the attack is not under way in this round");
    return this.moves[round - this.first];
  }
}
