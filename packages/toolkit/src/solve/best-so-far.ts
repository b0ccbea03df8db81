import type { Progress, Solution } from "@atsg/core";
import type { Catalog } from "../catalog/catalog.js";

/** After one evaluation, the search runs this many times as long as that took before the next. So they cost about 3%. */
const SPACING = 30;

/**
 * Returns a listener to a search's progress that hands its best solution so far, evaluated afresh, to `onBest`.
 * A caller that may have to kill the search then always has a true answer to show.
 */
export function bestSoFar(
  onBest: (solution: Solution) => void,
  { methods }: Catalog,
): (progress: Progress) => void {
  let last: Progress | undefined;
  let due = 0;
  return (progress) => {
    const improved = progress.leaderValue !== last?.leaderValue || progress.guarantee !== last.guarantee;
    if (!progress.solution || !(improved || progress.upperBound !== last?.upperBound)) return;
    // A method that can stay inside its LP solver may never report again, so none of its strategies is skipped.
    const urgent = improved && methods[progress.method]?.blocking;
    const started = performance.now();
    if (started < due && !urgent) return;
    onBest(progress.solution());
    last = progress;
    const ended = performance.now();
    due = ended + SPACING * (ended - started);
  };
}
