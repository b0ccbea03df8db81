// A floor's `Rules`, which src/oracles/tables/kernel-rules.ts copies into the memory. That class gives their meanings.
import { Doubles, Ints } from "../../core/kernels/block";

/** One side's nodes and moves, as the `Walk` of src/oracles/tables/walk.ts has them. */
@unmanaged
export class Walk {
  size: i32;
  moves: i32;
  firstMove: Ints;
  origin: Ints;
  destination: Ints;
  earliest: Ints;
  deadline: Ints;
  ends: Ints;

  /** Whether a move can be made once `played` rounds are over. */
  @inline
  allows(move: i32, played: i32): bool {
    const from = this.origin[move];
    return (
      this.earliest[from] <= played && !this.ends[from] && played < this.deadline[this.destination[move]]
    );
  }
}

/** Lists of numbers, one after another. */
@unmanaged
class Lists {
  /** Those of list n run from `first[n]` up to `first[n + 1]`. */
  first: Ints;
  items: Ints;
}

@unmanaged
class Rules {
  rounds: i32;
  guards: i32;
  /** His first place. */
  start: i32;
  keepsMass: bool;
  /** Whether he anchors, with the weight `alpha`. If not, he sees `seenWeights`, from a move's `firstWeight` on. */
  anchors: bool;
  alpha: f64;
  firstWeight: Ints;
  seenWeights: Doubles;
  /** By move. */
  masses: Doubles;
  /** By place, its catching room; and her and his payoffs if he is caught there, and then if he is not. */
  catchingRoomAt: Ints;
  payoffs: Doubles;
  /** By step, the `Captures` of src/oracles/tables/captures.ts, with -1 for none. */
  catchingRoom: Ints;
  catchingMove: Ints;
  catchingFrom: Ints;
  /** By step, its index among the steps of the same `catchingFrom`; and by room, how many such steps it has. */
  catchingRank: Ints;
  catchingCount: Ints;
  /** By room, the steps that have it as their catching room. */
  stepsInto: Lists;
  /** By place, the steps that enter it. */
  stepsTo: Lists;
  roomsBefore: Lists;
  thefts: i32;
  theftSteps: Ints;
  /** Scratch space for contacts.ts and routes.ts. Each has a number for every move of either side. */
  contacts: Ints;
  contactOf: Ints;
  met: Ints;
  seen: Doubles;
  headOf: Ints;
}

/** A guard's moves. */
export const hers = changetype<Walk>(memory.data(offsetof<Walk>(), 8));

/** The attacker's steps. */
export const his = changetype<Walk>(memory.data(offsetof<Walk>(), 8));

/** The rules of the one floor that this memory serves. */
export const rules = changetype<Rules>(memory.data(offsetof<Rules>(), 8));

/** Whether a guard's move catches the attacker on a step. */
export function meets(move: i32, step: i32): bool {
  return hers.destination[move] === rules.catchingRoom[step] || move === rules.catchingMove[step];
}

/** The four numbers of a `Worth`. */
@unmanaged
export class Worth {
  caught: f64;
  missed: f64;
  seenCaught: f64;
  seenMissed: f64;

  /** What a round is worth, from whether he is caught in it, the weight that he gives to that, and all his weight. */
  @inline
  of(met: i32, seen: f64, mass: f64): f64 {
    return (met ? this.caught : this.missed) + seen * this.seenCaught + (mass - seen) * this.seenMissed;
  }
}
