// Whether a proof is within reach on a site. It depends on the site's size alone.
import type { Problem } from "../problem/problem.js";
import type { ShiftView } from "./view.js";

/** The sizes that part the cases. A _placing_ is one way to put the guards in the rooms, whatever their order. */
const SIZES = {
  /** Up to these, the exact method has a good plan at once and a proof soon after. */
  near: { rounds: 24, placings: 1000 },
  /** Past both of these, a night that it adds for one hour is of no use in the others, and it hardly gains. */
  long: { rounds: 47, roundsTimesPlacings: 1000 },
  /** Past these placings it has no useful bound. It still improves reroute's plan, up to so many rounds × rooms × guards. */
  huge: { placings: 200_000, cells: 25_000 },
  /** Where it knows the rules only from the tree, that may have this many nodes. */
  treeNodes: 1_000_000,
};

/**
 * - `near`: the exact method is all that is needed.
 * - `likely`: the same, but the site is a whole shift, whose plan must come in time and be no worse than today's round.
 * - `doubtful`: it may find a proof, but needs a short reroute first to be sure of a good plan.
 * - `far`: it comes close to a proof at once, as with few placings or a guard for every target, or never.
 * - `beyond`: it is not worth starting.
 */
export type Reach = "near" | "likely" | "doubtful" | "far" | "beyond";

export function reachOf(shift: ShiftView): Reach {
  if (!shift.hasPlainRules) return shift.nodeCount() <= SIZES.treeNodes ? "likely" : "beyond";
  const { rounds, rooms, guards, targets } = shift.tables;
  const placings = guards.reduce((count, _, placed) => (count * (rooms + placed)) / (placed + 1), 1);
  // A whole shift's plan must come in time, and one exact evaluation of a huge team's plan can take many seconds.
  const mayBeSlow = shift.isWholeShift || rounds * rooms * guards.length > SIZES.huge.cells;
  if (placings > SIZES.huge.placings && mayBeSlow) return "beyond";
  const isLong = rounds > SIZES.long.rounds && rounds * placings > SIZES.long.roundsTimesPlacings;
  const hasGuardForEach = guards.length >= targets.length && placings <= SIZES.huge.placings;
  if (isLong) return placings <= SIZES.near.placings || hasGuardForEach ? "far" : "beyond";
  if (rounds > SIZES.near.rounds || placings > SIZES.near.placings) return "doubtful";
  return shift.isWholeShift ? "likely" : "near";
}

/** Whether a search with this method is expected to give the answer for a whole shift, with its `ShiftReport`. */
export function isWholeShift(problem: Problem, { method }: { readonly method: string }): boolean {
  const shift = problem.adapter.shift?.(problem);
  if (!shift) return false;
  return (
    shift.isWholeShift ||
    method === "reroute" ||
    (method === "auto" && ["far", "beyond"].includes(reachOf(shift)))
  );
}
