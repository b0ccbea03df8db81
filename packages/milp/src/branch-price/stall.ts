import type { Context } from "./context.js";

const STALLED =
  "this game is too large to prove, and the search had almost stopped gaining; a time limit lets it go on";

/** Gives a check that ends a run without a time limit, once doubling its effort hardly narrows the gap between plan and bound. */
export function stallCheck({ run, statistics, parameters }: Context): () => void {
  let noted = { effort: parameters.stallEffort / 2, gap: Infinity };
  return () => {
    const { effort } = statistics;
    if (parameters.stallShare === 0 || effort < 2 * noted.effort || run.secondsLeft < Infinity) return;
    const gap = run.upperBound - run.merit;
    if (gap > (1 - parameters.stallShare) * noted.gap) run.giveUp(STALLED);
    noted = { effort, gap };
  };
}
