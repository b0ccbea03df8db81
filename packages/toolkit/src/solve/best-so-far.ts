import type { Progress, Solution } from "@atsg/core";
import type { Catalog } from "../catalog/catalog.js";
import { valueOf } from "./value.js";

/** After one evaluation, the search runs this many times as long as that took before the next. So they cost about 3%. */
const SPACING = 30;

/**
 * The search's next step may be so long that it is cut off. So a plan does not wait for its turn if it adds this share
 * to all that the search has gained. That holds only after so many seconds, which spares a quick proof.
 */
const NOTABLE = { share: 0.005, seconds: 0.25 };

/**
 * Returns a listener to a search's progress that hands its best solution so far, evaluated afresh, to `onBest`.
 * A caller that may have to kill the search then always has a true answer to show.
 */
export function bestSoFar(
  onBest: (solution: Solution) => void,
  { methods }: Catalog,
): (progress: Progress) => void {
  let first: number | undefined;
  let last: Progress | undefined;
  let due = 0;
  return (progress) => {
    const value = valueOf(progress);
    const gain = value - (last ? valueOf(last) : -Infinity);
    if (!progress.solution || (gain === 0 && progress.upperBound === last?.upperBound)) return;
    first ??= value;
    // A method that can stay inside its LP solver may never report again, so none of its strategies is skipped.
    const urgent = methods[progress.method]?.blocking
      ? gain > 0
      : progress.seconds > NOTABLE.seconds && gain > NOTABLE.share * Math.abs(value - first);
    const started = performance.now();
    if (started < due && !urgent) return;
    onBest(progress.solution());
    last = progress;
    const ended = performance.now();
    due = ended + SPACING * (ended - started);
  };
}
