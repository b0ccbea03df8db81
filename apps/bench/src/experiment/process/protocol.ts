// What a run's process and the runner say to each other.
import type { SolutionRecord } from "@atsg/toolkit";
import { writeNote } from "../../processes/notes.js";
import type { OwnModule, Run } from "../settings/run.js";

/** The main thread's descriptor. Standard output stays free for whatever a solver prints. */
const MAIN_CHANNEL = 3;
/** The watchdog has its own, so that the two threads' lines never mix. */
export const WATCHDOG_CHANNEL = 4;

/** Seconds, beyond the time limit, for loading a game or for evaluating a strategy. */
export const ALLOWANCE = 30;

/** What a process is to do. It is the runner's one message. */
export type Task =
  { readonly kind: "solve"; readonly run: Run } | { readonly kind: "inspect"; readonly solver: OwnModule };

/** A note to the runner. Each phase has a time limit of its own, so that loading a game takes nothing from a solver's time. */
export type Note<Answer> =
  | { readonly kind: "begin"; readonly phase: "solving" | "evaluating"; readonly timeLimit: number }
  | { readonly kind: "best"; readonly plan: SolutionRecord }
  | { readonly kind: "memory"; readonly megabytes: number }
  | { readonly kind: "done"; readonly result: Answer };

export const tell = (note: Note<unknown>): void => void writeNote(MAIN_CHANNEL, note);

/** Starts the clock of a solver that hands over no plan until it ends. A cut-off would lose all, so it has a tenth more time. */
export const beginSolving = (timeLimit: number): void =>
  tell({ kind: "begin", phase: "solving", timeLimit: 1.1 * timeLimit });

export const beginEvaluating = (timeLimit: number): void =>
  tell({ kind: "begin", phase: "evaluating", timeLimit: timeLimit + ALLOWANCE });

/** All that the process holds in RAM: the heap, buffers and WebAssembly memory alike. */
export const residentMegabytes = (): number => Math.ceil(process.memoryUsage.rss() / 2 ** 20);
