// How a run's process talks to the runner: lines of JSON, written at once so that a blocked thread delays none.
import { writeSync } from "node:fs";
import type { OwnModule, Run } from "../settings/run.js";

/** The main thread's descriptor. Standard output stays free for whatever a solver prints. */
export const MAIN_CHANNEL = 3;
/** The watchdog has its own, so that the two threads' lines never mix. */
export const WATCHDOG_CHANNEL = 4;

/** What a process is to do. It arrives on standard input. */
export type Task =
  { readonly kind: "solve"; readonly run: Run } | { readonly kind: "inspect"; readonly solver: OwnModule };

type Phase = "solving" | "evaluating";

export type Message =
  | { readonly kind: "phase"; readonly phase: Phase }
  | { readonly kind: "memory"; readonly megabytes: number }
  | { readonly kind: "answer"; readonly answer: unknown };

export function send(channel: number, message: Message): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(channel, bytes, sent);
}

/** Each phase has a deadline of its own, so that loading a game takes nothing from a solver's time. */
export const enterPhase = (phase: Phase): void => send(MAIN_CHANNEL, { kind: "phase", phase });

/** All that the process holds in RAM: the heap, buffers and WebAssembly memory alike. */
export const residentMegabytes = (): number => Math.ceil(process.memoryUsage.rss() / 2 ** 20);

/** Kills the process group that a process leads, if it leads one and any of it is left. */
export function killGroup(pid: number): void {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // There is no such group.
  }
}
