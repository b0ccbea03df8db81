import type { Problem, SolutionRecord, SolveSettings } from "@atsg/toolkit";
import { withProgressLine } from "../terminal/progress-line.js";
import { solveWithThreads } from "../threads/solve.js";
import { journal, tell } from "./link.js";
import type { Journal } from "./protocol.js";

/**
 * Returns the function through which a command solves its game, once or several times. It shows progress beside
 * `label`, stops on Ctrl-C or SIGTERM, and keeps the supervisor supplied with the best solution so far. A search that
 * an earlier process finished, or was cut off in, is not run again.
 */
export function searchesOn(
  problem: Problem,
): (settings: SolveSettings, label: string, checkErrors?: boolean) => Promise<SolutionRecord> {
  const stop = new AbortController();
  if (journal?.interrupted) stop.abort();
  // The listeners stay after a search, so that a signal does not cut off the result while it is being printed.
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stop.abort());
  const earlier = [...(journal?.searches ?? [])];

  return async (settings, label, checkErrors) => {
    const past = earlier.shift();
    const record = past
      ? recalled(past)
      : await withProgressLine(label, (onProgress) =>
          solveWithThreads(problem, settings, {
            signal: stop.signal,
            onProgress,
            checkErrors,
            onStart: (timeLimit) => tell({ type: "search", timeLimit }),
            onBest: (best) => tell({ type: "best", record: JSON.stringify(best) }),
          }),
        );
    tell({ type: "solved", record: JSON.stringify(record) });
    return record;
  };
}

function recalled({ record, cutoff, seconds }: Journal["searches"][number]): SolutionRecord {
  const best = JSON.parse(record) as SolutionRecord;
  const timed = { ...best, seconds: seconds ?? best.seconds };
  if (!cutoff || best.status === "optimal") return timed;
  return cutoff === "out-of-memory"
    ? { ...timed, status: "feasible", caveat: "memory ran out, so this is the best found until then" }
    : { ...timed, status: cutoff, caveat: undefined };
}
