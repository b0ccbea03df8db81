import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError, type Solution, SolverError, TooLargeError } from "@atsg/core";
import type { Attempt, Runner } from "@atsg/toolkit";
import { type SearchNews, type SearchWorker, watchSearch } from "@atsg/toolkit/cut-off";
import type { Report, Request, ThreadJob } from "./thread-messages.js";

/**
 * Runs a method in a thread of its own. An LP solver hears no abort while it works, so a method that overstays
 * is cut off. That is quicker than the end of the whole process, after which the game must be read again.
 */
export class SolverThread implements Runner {
  private receive?: (report: Report) => void;

  private constructor(
    private readonly worker: Worker,
    method: string,
  ) {
    const fail = (message: string): void => this.receive?.({ kind: "failure", name: "SolverError", message });
    worker
      .on("message", (report: Report) => this.receive?.(report))
      .on("error", (error) => fail(`${method} failed: ${error.message}`))
      .on("exit", () => fail(`${method} ended without a result`));
  }

  /** Resolves once the thread has read the game, so that reading takes nothing from a time limit. */
  static async start(job: ThreadJob): Promise<SolverThread> {
    const worker = new Worker(new URL("thread-main.js", import.meta.url), { workerData: job });
    await once(worker, "message");
    return new SolverThread(worker, job.settings.method);
  }

  solve({ seed, timeLimit, signal, onProgress, onBest }: Attempt): Promise<Solution> {
    const send = (request: Request): void => this.worker.postMessage(request);
    const start = (hear: (news: SearchNews<Solution>) => void): SearchWorker => {
      this.receive = (report) => {
        if (report.kind === "progress") onProgress?.(report);
        else if (report.kind === "failure") hear({ kind: "failed", error: revive(report) });
        else if (report.kind !== "ready") hear(report);
        if (report.kind === "best") onBest?.(report.plan);
      };
      hear({ kind: "begin", timeLimit });
      send({ kind: "solve", seed, timeLimit });
      return { stop: () => send({ kind: "stop" }), end: () => this.close() };
    };
    return watchSearch(start, { signal, nested: true });
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

/** An error loses its class on the way between threads, and the class decides the exit status. */
function revive({ name, message }: { name: string; message: string }): Error {
  if (name === "TooLargeError") return new TooLargeError(message);
  return name === "InputError" ? new InputError(message) : new SolverError(message);
}
