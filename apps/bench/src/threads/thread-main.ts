// The entry point of a solver's thread.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Progress, SolveOptions } from "@atsg/core";
import { methodNamed, openProblem, type Problem, runMethod } from "@atsg/toolkit";
import { startAssistants } from "./assistants.js";
import type { Report, Request, ThreadJob } from "./thread-messages.js";

const port = parentPort!;
const { source, settings } = workerData as ThreadJob;
const { blocking } = methodNamed(settings.method);
const stop = new AbortController();
let problem: Problem | undefined;

const report = (message: Report): void => port.postMessage(message);

async function solve(options: SolveOptions): Promise<void> {
  let sent: number | undefined;
  const onProgress = ({ method, leaderValue, upperBound, strategy }: Progress): void => {
    const fresh = blocking && leaderValue !== sent;
    report({ kind: "progress", method, leaderValue, upperBound, strategy: fresh ? strategy() : undefined });
    sent = leaderValue;
  };
  try {
    problem ??= await openProblem(source, settings);
    const assistants = (): MessagePort[] => startAssistants({ source, settings });
    const solution = await runMethod(problem, settings, {
      ...options,
      signal: stop.signal,
      onProgress,
      assistants,
    });
    report({ kind: "solution", solution });
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    report({ kind: "failure", name, message });
  }
}

port.on("message", (request: Request) => {
  if (request.kind === "stop") stop.abort();
  else void solve({ seed: request.seed, timeLimit: request.timeLimit });
});
