// A process that solves, as its parent sees it. The parent's orders go by Node's own channel. The child's notes come
// back as lines on a pipe, which it can write in the middle of a long computation. Neither way needs signals or a
// half-closed pipe, which Windows lacks. This file must stay quick to load.
import { type ChildProcess, type IOType, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { solverFlags } from "./solver-flags.js";

/** How V8 says that it is dying for lack of memory. */
const HEAP_DUMP = /out of memory|allocation failed|invalid (table |array )?(size|length)/i;

/** How much of a process's standard error is kept, in characters. */
const LAST_WORDS = 20_000;

/** Milliseconds after a process's end for which its pipes are read. A program that it started could hold them for ever. */
const DRAINING = 2000;

interface ChildOptions {
  readonly nodeFlags: readonly string[];
  readonly args: readonly string[];
  /** Standard input and output. */
  readonly streams: "inherit" | "ignore";
  /** The descriptors from 3 on. Each pipe among them carries notes. */
  readonly descriptors: readonly (IOType | number)[];
  readonly detached?: boolean;
}

/** How a process ended. */
export interface Exit {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  /** The end of its standard error. */
  readonly lastWords: string;
  /** Whether it died because Node's heap was full. */
  readonly heapFull: boolean;
}

export class Child<Order extends object, Note> {
  readonly process: ChildProcess;
  /** Resolves once the process has ended and all its notes have been heard. It rejects if none could be started. */
  readonly ended: Promise<Exit>;

  constructor(entry: URL, options: ChildOptions, hear: (note: Note) => void) {
    const { nodeFlags, args, streams, descriptors, detached } = options;
    const child = spawn(process.execPath, [...solverFlags(), ...nodeFlags, fileURLToPath(entry), ...args], {
      stdio: [streams, streams, "pipe", ...descriptors, "ipc"],
      detached,
    });
    this.process = child;
    this.ended = new Promise((resolve, reject) => {
      let lastWords = "";
      child.on("error", reject).on("close", (status, signal) => {
        resolve({ status, signal, lastWords, heapFull: status !== 0 && HEAP_DUMP.test(lastWords) });
      });
      child.stderr!.setEncoding("utf8").on("data", (text: string) => {
        lastWords = (lastWords + text).slice(-LAST_WORDS);
      });
      child.on("exit", () =>
        setTimeout(() => child.stdio.forEach((pipe) => pipe?.destroy()), DRAINING).unref(),
      );
      for (const pipe of child.stdio.slice(3)) if (pipe) readNotes(pipe as Readable, hear);
    });
  }

  /** An order to a process that has ended is dropped. */
  send(order: Order): void {
    this.process.send(order, () => {});
  }

  kill(): Promise<Exit> {
    this.process.kill("SIGKILL");
    return this.ended;
  }
}

function readNotes<Note>(pipe: Readable, hear: (note: Note) => void): void {
  const parse = (line: string): Note | undefined => {
    try {
      return JSON.parse(line) as Note;
    } catch {
      // The process was killed halfway through a note. The note before it stands.
      return undefined;
    }
  };
  createInterface(pipe)
    .on("line", (line) => {
      const note = parse(line);
      if (note) hear(note);
    })
    // The pipe breaks only when the process dies.
    .on("error", () => {});
}
