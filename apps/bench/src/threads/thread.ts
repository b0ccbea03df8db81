import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError, type Solution, SolverError, TooLargeError } from "@atsg/core";
import { type Attempt, methodNamed, type Runner } from "@atsg/toolkit";
import type { Report, Request, ThreadJob } from "./thread-messages.js";
import { LONGEST_TIMER } from "./timer-limit.js";

/** Seconds that a blocking method has to wind up by itself, after Ctrl-C and after its time limit. */
const GRACE = { interrupt: 0.5, timeLimit: 1 };

/**
 * Runs a method in a thread of its own. An LP solver hears no abort while it works, so a blocking method
 * that overstays is cut off, and the last solution that it reported is the result.
 */
export class SolverThread implements Runner {
  private constructor(
    private readonly worker: Worker,
    private readonly method: string,
  ) {}

  /** Resolves once the thread has read the game, so that reading takes nothing from a time limit. */
  static async start(job: ThreadJob): Promise<SolverThread> {
    const worker = new Worker(new URL("thread-main.js", import.meta.url), { workerData: job });
    await once(worker, "message");
    return new SolverThread(worker, job.settings.method);
  }

  solve({ seed, timeLimit, signal, onProgress, onBest }: Attempt): Promise<Solution> {
    const { worker, method } = this;
    const { blocking } = methodNamed(method);
    const started = performance.now();
    const timers: NodeJS.Timeout[] = [];
    const send = (request: Request): void => worker.postMessage(request);
    let interrupt: () => void;
    let stopListening: () => void;
    return new Promise<Solution>((resolve, reject) => {
      let best: Solution | undefined;
      let overdue = false;
      // A thread that has no strategy yet is left to run until its first.
      const cutOff = (): void => {
        overdue = true;
        if (!best) return;
        const status = best.status === "optimal" ? "optimal" : signal?.aborted ? "interrupted" : "time-limit";
        resolve({ ...best, status, caveat: undefined, seconds: (performance.now() - started) / 1000 });
      };
      const cutOffAfter = (seconds: number): void => {
        if (blocking && seconds * 1000 <= LONGEST_TIMER) timers.push(setTimeout(cutOff, seconds * 1000));
      };
      interrupt = () => {
        send({ kind: "stop" });
        cutOffAfter(GRACE.interrupt);
      };
      const onError = (error: Error): void => reject(new SolverError(`${method} failed: ${error.message}`));
      const onExit = (): void => reject(new SolverError(`${method} ended without a result`));
      const onReport = (report: Report): void => {
        if (report.kind === "solution") resolve(report.solution);
        else if (report.kind === "failure") reject(revive(report));
        else if (report.kind === "progress") onProgress?.(report);
        else if (report.kind === "best") {
          best = report.solution;
          onBest?.(best);
          if (overdue) cutOff();
        }
      };
      worker.on("error", onError).on("exit", onExit).on("message", onReport);
      // Only these listeners are removed, since `terminate` waits for the exit through one of its own.
      stopListening = () => worker.off("error", onError).off("exit", onExit).off("message", onReport);
      send({ kind: "solve", seed, timeLimit, keepBest: blocking || onBest !== undefined });
      cutOffAfter((timeLimit ?? Infinity) + GRACE.timeLimit);
      if (signal?.aborted) interrupt();
      else signal?.addEventListener("abort", interrupt);
    }).finally(() => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", interrupt);
      stopListening();
    });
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
