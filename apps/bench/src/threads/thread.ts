import { Worker } from "node:worker_threads";
import { type Game, InputError, type Solution, SolverError, type Strategy, TooLargeError } from "@atsg/core";
import { readStrategy, Run } from "@atsg/core/solver";
import { type Attempt, followerOf, methodNamed, type Runner } from "@atsg/toolkit";
import type { Report, Request, ThreadJob } from "./thread-messages.js";
import { LONGEST_TIMER } from "./timer-limit.js";

/** Seconds that a blocking method has to wind up by itself, after Ctrl-C and after its time limit. */
const GRACE = { interrupt: 0.5, timeLimit: 2 };

/** The last word of a search. */
interface Remains {
  method: string;
  strategy?: Strategy;
  upperBound: number | null;
}

/**
 * Runs a method in a thread of its own. An LP solver hears no abort while it works, so a blocking method
 * that overstays is cut off, and the last strategy that it reported is the result.
 */
export class SolverThread implements Runner {
  private readonly worker: Worker;

  constructor(
    private readonly game: Game,
    private readonly job: ThreadJob,
  ) {
    this.worker = new Worker(new URL("thread-main.js", import.meta.url), { workerData: job });
  }

  async solve(attempt: Attempt): Promise<Solution> {
    const started = performance.now();
    const remains: Remains = { method: this.job.settings.method, upperBound: null };
    const solution = await this.follow(attempt, remains);
    if (solution) return solution;
    await this.close();
    return { ...this.salvage(remains, attempt), seconds: (performance.now() - started) / 1000 };
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  /** Resolves to the thread's solution, or to nothing once it has overstayed. */
  private follow(
    { seed, timeLimit, signal, onProgress }: Attempt,
    remains: Remains,
  ): Promise<Solution | void> {
    const { worker } = this;
    const { method } = this.job.settings;
    const timers: NodeJS.Timeout[] = [];
    const send = (request: Request): void => worker.postMessage(request);
    let interrupt: () => void;
    let stopListening: () => void;
    return new Promise<Solution | void>((resolve, reject) => {
      const cutOffAfter = (seconds: number): void => {
        const delay = seconds * 1000;
        if (methodNamed(method).blocking && delay <= LONGEST_TIMER) timers.push(setTimeout(resolve, delay));
      };
      interrupt = () => {
        send({ kind: "stop" });
        cutOffAfter(GRACE.interrupt);
      };
      const onError = (error: Error): void => reject(new SolverError(`${method} failed: ${error.message}`));
      const onExit = (): void => reject(new SolverError(`${method} ended without a result`));
      const onReport = (report: Report): void => {
        if (report.kind === "solution") return resolve(report.solution);
        if (report.kind === "failure") return reject(revive(report));
        remains.method = report.method;
        remains.strategy = report.strategy ?? remains.strategy;
        remains.upperBound = report.upperBound;
        onProgress?.(report);
      };
      worker.on("error", onError).on("exit", onExit).on("message", onReport);
      // These listeners alone: `terminate` waits for the exit through one of its own.
      stopListening = () => worker.off("error", onError).off("exit", onExit).off("message", onReport);
      send({ kind: "solve", seed, timeLimit });
      cutOffAfter((timeLimit ?? Infinity) + GRACE.timeLimit);
      if (signal?.aborted) interrupt();
      else signal?.addEventListener("abort", interrupt);
    }).finally(() => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", interrupt);
      stopListening();
    });
  }

  /** Ends the run in its thread's stead, so that the values and the status come from the one source. */
  private salvage({ method, strategy, upperBound }: Remains, { signal }: Attempt): Solution {
    const { follower } = this.job.settings;
    const run = new Run(method, this.game, { follower: followerOf(follower), signal, timeLimit: 0 });
    if (strategy) run.offer(readStrategy(run.oracles.leader, strategy));
    if (upperBound !== null) run.prove(upperBound);
    run.stopped();
    return run.finish();
  }
}

/** An error loses its class on the way between threads, and the class decides the exit status. */
function revive({ name, message }: { name: string; message: string }): Error {
  if (name === "TooLargeError") return new TooLargeError(message);
  return name === "InputError" ? new InputError(message) : new SolverError(message);
}
