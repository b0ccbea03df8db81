import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { solverFlags } from "../../threads/solver-flags.js";
import { LONGEST_TIMER } from "../../threads/timer-limit.js";
import type { Failure } from "../results/result.js";
import { killGroup, MAIN_CHANNEL, type Message, type Task, WATCHDOG_CHANNEL } from "./protocol.js";

const ENTRY = fileURLToPath(new URL("child.js", import.meta.url));

/** Seconds, beyond the time limit, for loading a game or for evaluating a strategy. */
const ALLOWANCE = 30;
/** How much of a crashed process's standard error is kept, in characters. */
const LAST_WORDS = 4000;
/** What Ctrl-C, a scheduler or a shutdown sends to every process of a job. */
const SHUTDOWN_SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP", "SIGQUIT"];

export interface Limits {
  readonly timeLimit: number;
  readonly memoryLimitMb: number;
}

/** How a process ended: with its answer, or with the reason that it gave none. */
export type Ending<Answer> = { readonly peakMemoryMb: number } & (
  | { readonly answer: Answer }
  | { readonly failure: Failure; readonly message: string; readonly seconds: number }
);

/** A solver is told its time limit, and has this many seconds more to hand in its best strategy. */
const graceAfter = (timeLimit: number): number => 5 + timeLimit / 10;

/** Does a task in a process of its own, under hard limits. It rejects only if no process can be started. */
export async function runLimited<Answer>(task: Task, limits: Limits): Promise<Ending<Answer>> {
  const { timeLimit, memoryLimitMb } = limits;
  // An outside solver may start programs, so it gets a process group to be killed as one. Our own stay in the
  // runner's session, where they share its priority.
  const detached = task.kind === "inspect" || task.run.solver !== undefined;
  const child = spawn(
    process.execPath,
    [...solverFlags(), `--max-old-space-size=${memoryLimitMb}`, ENTRY, `${memoryLimitMb}`],
    {
      stdio: ["pipe", "ignore", "pipe", "pipe", "pipe"],
      detached,
      windowsHide: true,
    },
  );
  await once(child, "spawn");
  const stop = (): void => {
    if (detached) killGroup(child.pid!);
    child.kill("SIGKILL");
  };

  let peakMemoryMb = 0;
  let lastWords = "";
  let handedIn: { answer: Answer } | undefined;
  let solvingSince: number | undefined;
  let overdue: string | undefined;
  let timer: NodeJS.Timeout | undefined;

  const allow = (seconds: number, phase: string): void => {
    const left = seconds - LONGEST_TIMER / 1000;
    const expire = (): void => {
      if (left > 0) return allow(left, phase);
      overdue = phase;
      stop();
    };
    clearTimeout(timer);
    timer = setTimeout(expire, Math.min(seconds * 1000, LONGEST_TIMER));
  };
  const receive = (message: Message | undefined): void => {
    if (message?.kind === "memory") peakMemoryMb = Math.max(peakMemoryMb, message.megabytes);
    if (message?.kind === "phase") {
      solvingSince ??= performance.now();
      allow(timeLimit + (message.phase === "solving" ? graceAfter(timeLimit) : ALLOWANCE), message.phase);
    }
    if (message?.kind === "answer") {
      handedIn = { answer: message.answer as Answer };
      stop();
    }
  };

  allow(timeLimit + ALLOWANCE, "loading");
  for (const channel of [MAIN_CHANNEL, WATCHDOG_CHANNEL]) {
    createInterface(child.stdio[channel] as Readable)
      .on("line", (line) => receive(parseMessage(line)))
      .on("error", stop);
  }
  child.stderr!.setEncoding("utf8").on("data", (text: string) => {
    lastWords = (lastWords + text).slice(-LAST_WORDS);
  });
  child.stdin!.on("error", stop).end(JSON.stringify(task));
  child.once("exit", () => {
    stop();
    // A program that left the process group could hold the pipes open for ever.
    setTimeout(() => child.stdio.forEach((pipe) => pipe?.destroy()), 2000).unref();
  });
  const [code, signal] = (await once(child, "close")) as [number | null, string | null];
  clearTimeout(timer);

  const seconds = solvingSince === undefined ? 0 : (performance.now() - solvingSince) / 1000;
  const fail = (failure: Failure, message: string): Ending<Answer> => ({
    failure,
    message,
    seconds,
    peakMemoryMb,
  });
  if (peakMemoryMb > memoryLimitMb || (!handedIn && /out of memory/i.test(lastWords))) {
    return fail("out-of-memory", `needed more than ${memoryLimitMb} MB`);
  }
  if (handedIn) return { ...handedIn, peakMemoryMb };
  if (overdue) return fail("time-limit", `killed while still ${overdue}, past the limit of ${timeLimit} s`);
  // If the runner is being stopped too, it must not live to record this as the solver's fault.
  if (signal && SHUTDOWN_SIGNALS.includes(signal)) await sleep(2000);
  return fail("crash", `ended with ${signal ?? `exit status ${code}`}\n${lastWords}`.trim());
}

/** A process that is killed can leave half a line. */
function parseMessage(line: string): Message | undefined {
  try {
    return JSON.parse(line) as Message;
  } catch {
    return undefined;
  }
}
