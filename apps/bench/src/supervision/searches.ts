import { SolverError } from "@atsg/core";
import type { Problem, SolutionRecord, SolveHooks, SolveSettings } from "@atsg/toolkit";
import { withProgressLine } from "../terminal/progress-line.js";
import { solveWithThreads } from "../threads/solve.js";
import { journal, tell } from "./link.js";
import type { Journal } from "./protocol.js";

/** What the supervisor holds for a search that has no solution, and that the command can do without. */
const NOTHING = "null";

interface SearchOptions extends Pick<SolveHooks, "checkErrors"> {
  /** If the search is cut off before its first strategy, it throws a `SolverError` instead of ending the command. */
  readonly optional?: boolean;
  /** The same file opened with other options, to solve in the game's place. */
  readonly variant?: Problem;
}

/** A signal that aborts on Ctrl-C or SIGTERM. It has aborted already if an earlier process of this command was interrupted. */
export function interruption(): AbortSignal {
  const stop = new AbortController();
  if (journal?.interrupted) stop.abort();
  // The listeners stay after a search, so that a signal does not cut off the result while it is being printed.
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stop.abort());
  return stop.signal;
}

/**
 * Returns the function through which a command solves its game, once or several times. It shows progress beside
 * `label`, stops on `signal`, and keeps the supervisor supplied with the best solution so far. A search that
 * an earlier process finished, or was cut off in, is not run again.
 */
export function searchesOn(
  problem: Problem,
  signal = interruption(),
): (settings: SolveSettings, label: string, options?: SearchOptions) => Promise<SolutionRecord> {
  const earlier = [...(journal?.searches ?? [])];

  return async (settings, label, { checkErrors, optional, variant = problem } = {}) => {
    const past = earlier.shift();
    if (optional && !past) {
      tell({ type: "search", timeLimit: settings.timeLimit });
      tell({ type: "best", record: NOTHING });
    }
    try {
      const record = past
        ? recalled(past)
        : await withProgressLine(label, (onProgress) =>
            solveWithThreads(variant, settings, {
              signal,
              onProgress,
              checkErrors,
              onStart: (timeLimit) => tell({ type: "search", timeLimit }),
              onBest: (best) => tell({ type: "best", record: JSON.stringify(best) }),
            }),
          );
      tell({ type: "solved", record: JSON.stringify(record) });
      return record;
    } catch (error) {
      if (optional) tell({ type: "solved", record: NOTHING });
      throw error;
    }
  };
}

function recalled({ record, cutoff, seconds }: Journal["searches"][number]): SolutionRecord {
  if (record === NOTHING) throw new SolverError("the search found no strategy");
  const best = JSON.parse(record) as SolutionRecord;
  const timed = { ...best, seconds: seconds ?? best.seconds };
  if (!cutoff || best.status === "optimal") return timed;
  return cutoff === "out-of-memory"
    ? { ...timed, status: "feasible", caveat: "memory ran out, so this is the best found until then" }
    : { ...timed, status: cutoff, caveat: undefined };
}
