import type { Solution } from "@atsg/core";
import { LAST_SEED } from "./settings.js";
import type { Attempt, Runner, Standing } from "./runner.js";

/** Node has this quicker way to let the event loop turn. Browsers do not. */
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };

/**
 * The best of `count` runs, with the seeds `seed`, `seed + 1` and so on, shared out among the runners.
 * A tie goes to the earlier run, so the result does not depend on how many runners there are.
 * The time limit covers all runs together.
 */
export async function bestOfRestarts(
  runners: readonly Runner[],
  count: number,
  { seed, timeLimit, signal, onProgress, onBest }: Attempt,
): Promise<Solution> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const secondsLeft = (): number | undefined => timeLimit && Math.max(0, timeLimit - seconds());
  const seedOf = (run: number): number => (seed + run) % (LAST_SEED + 1);
  let shown = -Infinity;
  const showBest = (standing: Standing): void =>
    onProgress?.({ ...standing, leaderValue: (shown = Math.max(shown, standing.leaderValue)) });

  let begun = 0;
  let cutShort = false;
  let best: { run: number; solution: Solution } | undefined;
  const mayBegin = (): boolean => begun === 0 || (begun < count && !signal?.aborted && secondsLeft() !== 0);
  const work = async (runner: Runner): Promise<void> => {
    while (mayBegin()) {
      const run = begun++;
      const attempt = { seed: seedOf(run), timeLimit: secondsLeft(), signal, onProgress: showBest, onBest };
      const solution = await runner.solve(attempt);
      cutShort ||= solution.status === "time-limit" || solution.status === "interrupted";
      const lead = solution.leaderValue - (best?.solution.leaderValue ?? -Infinity);
      if (lead > 0 || (lead === 0 && run < best!.run)) best = { run, solution };
      // A very short run never lets the event loop turn, so without this pause an abort would wait for the last run.
      await new Promise<void>((resolve) => (setImmediate ?? setTimeout)(resolve));
    }
  };
  await Promise.all(runners.map(work));

  const { run, solution } = best!;
  const complete = solution.status === "optimal" || (begun === count && !cutShort);
  return {
    ...solution,
    status: complete ? solution.status : signal?.aborted ? "interrupted" : "time-limit",
    seconds: seconds(),
    statistics: { ...solution.statistics, restarts: begun, bestSeed: seedOf(run) },
  };
}
