// A shift on a site as numbers: two graphs of moves, one table of capture chances, and the guards' duties.
// A game compiles its rules to these tables, so no solver needs to know what a view or an alarm is.
import type { Payoffs } from "../game/payoffs.js";

/** The first and the last of some rounds in a row. Rounds count from 1. */
export type Rounds = readonly [first: number, last: number];

/** One entry of the table of capture chances: a move of a guard on duty, and the chance that it catches the thief. */
export interface Threat {
  /** The spot where the guard ends the round. */
  readonly to: number;
  /** The spot where he must have begun it. Without this, any will do. */
  readonly from?: number;
  readonly chance: number;
  /** Which rule gives that chance, to tell a person. It changes no value. */
  readonly cause?: "meeting" | "swap" | "view" | "alarm";
}

/** A move that the thief can make in one round. */
export interface ThiefMove {
  readonly to: number;
  /** The guards' moves that may catch him in it. He is caught with the highest chance that applies. */
  readonly threats: readonly Threat[];
}

/** Something to steal. The thief strikes with any move that ends in the room, and then stays. */
export interface ShiftTarget {
  readonly room: number;
  /** The rounds that the theft lasts, counting the one in which he strikes. */
  readonly takes: number;
  /** The rounds in which he may strike. The theft must also end within the shift. */
  readonly between: Rounds;
  /** What a theft that succeeds brings each side. */
  readonly payoffs: Payoffs;
}

/** A guard ends `takes` rounds in a row in a room, all of them within `between`, and is off duty in those. */
export interface ShiftBreak {
  readonly room: number;
  readonly takes: number;
  readonly between: Rounds;
}

/** What one guard must do. He starts and ends in any room, unless one is given. */
export interface ShiftGuard {
  readonly start?: number;
  readonly end?: number;
  readonly breaks: readonly ShiftBreak[];
}

/** Among any `every` rounds in a row, there is one that a guard on duty ends in the room. */
export interface ShiftCheck {
  readonly room: number;
  readonly every: number;
}

/**
 * The rules of a shift. A _spot_ is where someone can end a round. The spots below `rooms` are the rooms. The others
 * are the points of walks, one for each direction, and each has a single move. The thief has one more spot, the
 * outside, whose number is `guardMoves.length`. He starts there. The tables are plain data, so a thread can be sent them.
 */
export interface ShiftTables {
  readonly rounds: number;
  readonly rooms: number;
  /** By spot, the spots where a guard can be one round later. A room's first move stays. */
  readonly guardMoves: readonly (readonly number[])[];
  /** By spot, and last for the outside, the thief's moves. The first move of a room or of the outside stays. */
  readonly thiefMoves: readonly (readonly ThiefMove[])[];
  readonly targets: readonly ShiftTarget[];
  /** If given, a theft counts only once the thief has ended a round uncaught in one of these rooms. */
  readonly exits?: readonly number[];
  /** What a capture brings each side. */
  readonly capture: Payoffs;
  readonly guards: readonly ShiftGuard[];
  readonly checks: readonly ShiftCheck[];
}

/** What all the guards do in one night. */
export interface Night {
  /** For each guard, his start and then his spot after each round. */
  readonly routes: readonly (readonly number[])[];
  /** For each guard, the rounds of each of his breaks, in the order of his duties. */
  readonly breaks: readonly (readonly Rounds[])[];
}

/** One night of a plan, which is a lottery over nights. */
export interface PlannedNight extends Night {
  readonly probability: number;
}

/** What the thief does, as long as he is not caught. */
export interface Attack {
  /** His spot after each round, from round 1. It ends with the round in which he succeeds, or with the shift. */
  readonly route: readonly number[];
  /** The index of his target, and the round in which the theft begins. */
  readonly strike?: { readonly target: number; readonly round: number };
}
