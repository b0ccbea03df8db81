import { TooLargeError } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import type { Graph } from "./graph.js";
import { LEVEL_BITS } from "./kernel-bindings.js";
import { MOST_BREAKS } from "./nights/roster.js";

/** The most spots × rounds. The search for attacks keeps two ways for each. */
const MOST_CELLS = 5_000_000;

/** The kernel packs the number of a move or a night together with a chance, into a signed 32-bit integer. */
const MOST_PACKED = 2 ** (31 - LEVEL_BITS);

/** A plan has so few nights that a thread's ways hold at most this many chances, and its routes this many steps. */
const MOST = { chances: 7e7, steps: 1_500_000 };

/** Throws a `TooLargeError` for a shift past the limits. */
export function checkSize({ rounds, guardMoves, thiefMoves, guards }: ShiftTables): void {
  if (rounds * guardMoves.length > MOST_CELLS) {
    throw new TooLargeError(
      `${rounds} rounds on ${guardMoves.length} rooms and points of walks make more than ` +
        `${MOST_CELLS.toLocaleString("en")} pairs, which is the most that reroute takes; use longer rounds`,
    );
  }
  const countOf = (moves: readonly (readonly unknown[])[]): number =>
    moves.reduce((sum, { length }) => sum + length, 0);
  if (guardMoves.length + Math.max(countOf(guardMoves), countOf(thiefMoves)) > MOST_PACKED) {
    throw new TooLargeError(
      `the site has more than ${MOST_PACKED.toLocaleString("en")} rooms, points of walks and moves between them, ` +
        "which is the most that reroute takes; use longer rounds or fewer doors",
    );
  }
  if (guards.some(({ breaks }) => breaks.length > MOST_BREAKS))
    throw new TooLargeError(`reroute takes at most ${MOST_BREAKS} breaks for each guard`);
}

/** The most nights that a plan for this shift should have. */
export function affordableNights({ rounds, spots, guards }: Graph): number {
  return Math.max(8, Math.floor(Math.min(MOST.chances / (rounds * spots), MOST.steps / (rounds * guards))));
}
