import { SolverError } from "@atsg/core";
import {
  asAnswer,
  type Problem,
  type SolutionRecord,
  type SolveHooks,
  type SolveSettings,
} from "@atsg/toolkit";
import { isOutOfMemory } from "../terminal/failure.js";
import { withProgressLine } from "../terminal/progress-line.js";
import { solveWithThreads } from "../threads/solve.js";
import { conclude, journal, stopping, tell } from "./link.js";

interface SearchOptions extends Pick<SolveHooks, "checkErrors"> {
  /** If the search is cut off before its first strategy, it throws a `SolverError` instead of ending the command. */
  readonly optional?: boolean;
  /** The same file opened with other options, to solve in the game's place. */
  readonly variant?: Problem;
}

/** A signal that aborts once the supervisor says to stop. It has aborted already if an earlier process of this command was told so. */
export function interruption(): AbortSignal {
  // A terminal sends its Ctrl-C to this process too, which must live to print the result.
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stopping.abort());
  return stopping.signal;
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
    if (past === null) throw new SolverError("the search found no strategy");
    if (past) return asAnswer(variant, past);
    tell({ kind: "search", optional });
    try {
      const result = await withProgressLine(label, (onProgress) =>
        solveWithThreads(variant, settings, {
          signal,
          onProgress,
          checkErrors,
          onStart: (timeLimit) => tell({ kind: "begin", timeLimit }),
          onBest: (plan) => tell({ kind: "best", plan }),
        }),
      );
      await conclude({ kind: "done", result });
      return result;
    } catch (error) {
      await conclude(isOutOfMemory(error) ? { kind: "out-of-memory" } : { kind: "failed", error: null });
      throw error;
    }
  };
}
