// The entry point of a run's process.
import { json } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { openProblem } from "@atsg/toolkit";
import { solveWithThreads } from "../../threads/solve.js";
import type { Run } from "../settings/run.js";
import { failed, type Failure, type Outcome } from "../results/result.js";
import { enterPhase, MAIN_CHANNEL, residentMegabytes, send, type Task } from "./protocol.js";
import { solveOutside, traitsOf } from "./solver-module.js";

/** How JavaScript, WebAssembly and the LP solvers say that memory ran out. */
const NO_MEMORY = /out of memory|allocation failed|cannot enlarge memory|bad_alloc|\bOOM\b/i;

async function solve(run: Run): Promise<Outcome> {
  const started = performance.now();
  try {
    if (run.solver) return await solveOutside(run, run.solver);
    const problem = await openProblem(run.game.source, run.settings);
    enterPhase("solving");
    // A run has one core unless it asks for more, so that times compare and --jobs means what it says.
    return await solveWithThreads(problem, { threads: 1, ...run.settings });
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    return failed(reasonFor(error), error.message, (performance.now() - started) / 1000);
  }
}

/** By name, since an outside solver may throw the errors of its own copy of core. */
function reasonFor({ name, message }: Error): Failure {
  if (name === "TooLargeError") return "too-large";
  if (name === "InputError") return "refused";
  return NO_MEMORY.test(message) ? "out-of-memory" : "error";
}

// The watchdog never ends, so this process lives until it is killed: by the runner, once it has the answer.
new Worker(new URL("watchdog.js", import.meta.url), { workerData: Number(process.argv[2]) });
const task = (await json(process.stdin)) as Task;
const answer = task.kind === "solve" ? await solve(task.run) : await traitsOf(task.solver);
send(MAIN_CHANNEL, { kind: "memory", megabytes: residentMegabytes() });
send(MAIN_CHANNEL, { kind: "answer", answer });
