// The page's side of the workers. Each job has a worker of its own, so ending one job never harms another.
import type { GameSource, SolutionRecord, SolveSettings, Standing } from "@atsg/toolkit";
import { type SearchNews, type SearchWorker, watchSearch } from "@atsg/toolkit/cut-off";
import { proxy, type Remote, wrap } from "comlink";
import type { calls } from "./calls.js";
import type { News } from "./solving.js";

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
  const start = (hear: (news: SearchNews<SolutionRecord>) => void): SearchWorker => {
    const ending = new AbortController();
    let hasBegun = false;
    let stop = (): void => {};
    const pass = (news: News): void => {
      if (ending.signal.aborted) return;
      hasBegun = true;
      if (news.kind === "progress") onProgress?.(news.standing);
      else hear(news);
    };
    inWorker((worker) => {
      stop = () => void worker.stop();
      return worker.solve(source, settings, proxy(pass));
    }, ending.signal).then(
      (result) => hear({ kind: "done", result }),
      // A worker that dies in the middle of a search has run out of memory.
      (error: Error) =>
        hear(
          hasBegun && error.message === WORKER_FAILED ? { kind: "out-of-memory" } : { kind: "failed", error },
        ),
    );
    return { stop, end: () => ending.abort() };
  };
  return watchSearch(start, { signal });
}
