// The sizes past which the oracles refuse a floor, and what they then say.
import { TooLargeError } from "@atsg/core";

/**
 * The most moves that a floor may have, summed over the rounds. Every answer takes a pass over them, so
 * this keeps one answer to about a second.
 */
export const MAX_TIMED_MOVES = 3_000_000;

/** The same for the attacker, who also has a strike with each move into a target, a way in at each entrance, and each round of a theft. */
export const MAX_TIMED_STEPS = 3 * MAX_TIMED_MOVES;

/** The most entries in a table of 4-byte or 8-byte numbers. An answer needs a few such tables, of up to 160 MB each. */
export const MAX_TABLE = 20_000_000;

/** The most states in a graph that branch and bound builds. With the joint values, that keeps a search under 1 GB. */
export const SEARCH_STATES = 2 ** 20;

/** A graph may have more if it is thinned before it gets joint values. */
export const THINNED_STATES = 3 * SEARCH_STATES;

/** The most states in a graph that evaluates a strategy. */
export const EVALUATION_STATES = 2 ** 22;

export function tooLargeToBound(): TooLargeError {
  return new TooLargeError(
    "this floor plan has too many rooms and rounds to bound; easg and o2uct need no bounds",
  );
}

export function tooManyRoutes(): TooLargeError {
  return new TooLargeError(
    "on this floor plan there are too many different routes to find the best one; use fewer rounds or patrols",
  );
}

export function noMemory(): TooLargeError {
  return new TooLargeError(
    "this device has no more WebAssembly memory for the routes of this floor plan; " +
      "use fewer rounds or patrols, or keep fewer oracles at once",
  );
}
