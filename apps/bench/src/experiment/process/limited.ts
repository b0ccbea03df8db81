import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { SolutionRecord } from "@atsg/toolkit";
import { NoPlanError, type SearchNews, watchSearch } from "@atsg/toolkit/cut-off";
import { Child } from "../../processes/child.js";
import { HAS_GROUPS, killTree } from "../../processes/process-tree.js";
import type { Failure } from "../results/result.js";
import { ALLOWANCE, type Note, type Task } from "./protocol.js";

/** How much of a crashed process's standard error is recorded, in characters. */
const LAST_WORDS = 4000;
/** What Ctrl-C, a scheduler or a shutdown sends to every process of a job. */
const SHUTDOWN_SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP", "SIGQUIT"];

export interface Limits {
  readonly timeLimit: number;
  readonly memoryLimitMb: number;
}

/** How a process ended: with its answer, which may be the best plan of a search that was cut off, or with the reason that it gave none. */
export type Ending<Answer> = { readonly peakMemoryMb: number } & (
  | { readonly answer: Answer }
  | { readonly failure: Failure; readonly message: string; readonly seconds: number }
);

/** Does a task in a process of its own, under hard limits. It rejects only if no process can be started. */
export async function runLimited<Answer>(task: Task, limits: Limits): Promise<Ending<Answer>> {
  const { timeLimit, memoryLimitMb } = limits;
  let peakMemoryMb = 0;
  let phase = "loading";
  let solvingSince: number | undefined;
  let hear: (news: SearchNews<SolutionRecord, Answer>) => void;
  const receive = (note: Note<Answer>): void => {
    if (note.kind === "begin") [phase, solvingSince] = [note.phase, solvingSince ?? performance.now()];
    if (note.kind === "memory") peakMemoryMb = Math.max(peakMemoryMb, note.megabytes);
    else hear(note);
  };

  // An outside solver may start programs, so it gets a process group to be killed as one. Our own stay in the
  // runner's session, where they share its priority.
  const isOutside = task.kind === "inspect" || task.run.solver !== undefined;
  const child = new Child<Task, Note<Answer>>(
    new URL("child.js", import.meta.url),
    {
      nodeFlags: [`--max-old-space-size=${memoryLimitMb}`],
      args: [`${memoryLimitMb}`],
      streams: "ignore",
      descriptors: ["pipe", "pipe"],
      detached: isOutside && HAS_GROUPS,
    },
    receive,
  );
  await Promise.race([once(child.process, "spawn"), child.ended]);
  const pid = child.process.pid!;
  // A group outlives its leader. Windows finds a process's programs only while that lives.
  if (isOutside && HAS_GROUPS) child.process.on("exit", () => killTree(pid));
  const end = (): ReturnType<typeof child.kill> => {
    if (isOutside && !HAS_GROUPS && child.process.connected) killTree(pid);
    return child.kill();
  };

  const outcome = await watchSearch<SolutionRecord, Answer>((listener) => {
    hear = listener;
    hear({ kind: "begin", timeLimit: timeLimit + ALLOWANCE });
    child.send(task);
    void child.ended.then(() => hear({ kind: "failed", error: null }));
    // Nothing stops a run but its limits.
    return { stop() {}, end };
  }).then(
    // Only a search hands over plans, and a plan is an answer to it.
    (answer) => ({ answer: answer as Answer }),
    (error: unknown) => ({ overdue: error instanceof NoPlanError }),
  );
  const { status, signal, lastWords, heapFull } = await end();

  const seconds = solvingSince === undefined ? 0 : (performance.now() - solvingSince) / 1000;
  const fail = (failure: Failure, message: string): Ending<Answer> => ({
    failure,
    message,
    seconds,
    peakMemoryMb,
  });
  if (peakMemoryMb > memoryLimitMb || (heapFull && !("answer" in outcome)))
    return fail("out-of-memory", `needed more than ${memoryLimitMb} MB`);
  if ("answer" in outcome) return { ...outcome, peakMemoryMb };
  if (outcome.overdue)
    return fail("time-limit", `killed while still ${phase}, past the limit of ${timeLimit} s`);
  // If the runner is being stopped too, it must not live to record this as the solver's fault.
  if (signal && SHUTDOWN_SIGNALS.includes(signal)) await sleep(2000);
  return fail(
    "crash",
    `ended with ${signal ?? `exit status ${status}`}\n${lastWords.slice(-LAST_WORDS)}`.trim(),
  );
}
