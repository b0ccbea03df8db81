// The entry point of a solver's thread.
import { parentPort, workerData } from "node:worker_threads";
import { methodNamed, runMethod } from "@atsg/toolkit";
import { assistantsFor } from "./assistants.js";
import { openJob } from "./open-job.js";
import type { Report, Request, ThreadJob } from "./thread-messages.js";

const port = parentPort!;
const job = workerData as ThreadJob;
const stop = new AbortController();
const [problem] = await Promise.all([openJob(job), methodNamed(job.settings.method).load()]);

const report = (message: Report): void => port.postMessage(message);

async function solve({ seed, timeLimit }: Request & { kind: "solve" }): Promise<void> {
  try {
    const result = await runMethod(problem, job.settings, {
      seed,
      timeLimit,
      signal: stop.signal,
      onProgress: ({ leaderValue, guarantee, upperBound, roundingLoss }) =>
        report({ kind: "progress", leaderValue, guarantee, upperBound, roundingLoss }),
      onBest: (plan) => report({ kind: "best", plan }),
      ...assistantsFor(job),
    });
    report({ kind: "done", result });
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    report({ kind: "failure", name, message });
  }
}

port.on("message", (request: Request) => (request.kind === "stop" ? stop.abort() : void solve(request)));
report({ kind: "ready" });
