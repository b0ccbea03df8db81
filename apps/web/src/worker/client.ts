// The page's side of the workers. Each job has a worker of its own, so ending one job never harms another.
import type { GameSource, SolutionRecord, SolveSettings, Standing } from "@atsg/toolkit";
import { proxy, type Remote, wrap } from "comlink";
import type { calls } from "./calls.js";
import type { News } from "./solving.js";

/** How many milliseconds a search is given to end by itself, after Stop or its time limit. */
const GRACE = 1000;

const WORKER_FAILED =
  "The solver could not start, or ran out of memory. Check that atsg web is still running, or try a smaller game.";

/** Runs a job in a new worker, and then ends the worker. The signal ends it at once, and rejects. */
export async function inWorker<Result>(
  job: (worker: Remote<typeof calls>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL("main.ts", import.meta.url), { type: "module" });
  const cutOff = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error(WORKER_FAILED));
    signal?.addEventListener("abort", () => reject(signal.reason as Error));
  });
  try {
    return await Promise.race([job(wrap(worker)), cutOff]);
  } finally {
    worker.terminate();
  }
}

/** How the page stops and watches a search. */
export interface SearchHooks {
  /** Stops the search, which then resolves to its best plan so far. It rejects only if there is none. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (standing: Standing) => void;
}

/** Solves a game in a worker, as `atsg solve` would. */
export async function solveInWorker(
  source: GameSource,
  settings: SolveSettings,
  { signal, onProgress }: SearchHooks = {},
): Promise<SolutionRecord> {
  signal?.throwIfAborted();
  // An LP solver can hold its thread for minutes and hear no request to stop. Then the worker is ended by force.
  const force = new AbortController();
  const forceAfter = (milliseconds: number): number =>
    setTimeout(() => force.abort(new Error("The search ended before it found any plan.")), milliseconds);
  const started = performance.now();
  let best: SolutionRecord | undefined;
  let deadline: number | undefined;
  const hear = (news: News): void => {
    best = news.best ?? best;
    if (news.standing) onProgress?.(news.standing);
    // The search's own clock begins only once its code is loaded, so this one begins with its first news.
    if (settings.timeLimit) deadline ??= forceAfter(settings.timeLimit * 1000 + GRACE);
  };
  try {
    return await inWorker((worker) => {
      signal?.addEventListener("abort", () => {
        void worker.stop();
        forceAfter(GRACE);
      });
      return worker.solve(source, settings, proxy(hear));
    }, force.signal);
  } catch (error) {
    if (!best || !force.signal.aborted) throw error;
    const seconds = (performance.now() - started) / 1000;
    return { ...best, seconds, status: signal?.aborted ? "interrupted" : "time-limit" };
  } finally {
    clearTimeout(deadline);
  }
}
