// JavaScript cannot stop a long computation from within, and cannot catch running out of memory. So a command runs in
// a second process, which this one watches. If a search overstays or runs out of memory, the supervisor kills that
// process and starts another, which goes on from the best solution so far. This file must stay quick to load.
import { type ChildProcess, spawn } from "node:child_process";
import { fstatSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Duplex } from "node:stream";
import { fileURLToPath } from "node:url";
import { solverFlags } from "../threads/solver-flags.js";
import { LONGEST_TIMER } from "../threads/timer-limit.js";
import { killIfOrphaned } from "./orphans.js";
import type { Cutoff, Journal, Note, Setup } from "./protocol.js";

/** How many milliseconds the watched process is given. */
const GRACE = {
  /** For a search to end by itself, after its time limit. The rest of the promised 2 s is for printing the result. */
  timeLimit: 900,
  /** For a search to end by itself, after Ctrl-C. */
  interrupt: 1000,
  /** To print the result, after Ctrl-C. */
  printing: 3000,
  /** For a new process to read the game again, after Ctrl-C. */
  rereading: 10_000,
};

/** npx and pnpm pass on a Ctrl-C that has arrived already, so signals within this many milliseconds count as one. */
const ECHO = 1000;

/** How V8 says that it is dying for lack of memory. */
const HEAP_DUMP = /out of memory|allocation failed|invalid (table |array )?(size|length)/i;

const OUT_OF_MEMORY =
  "this needs more memory than there is. Try fewer --rounds or a smaller game, " +
  "or let Node use more: NODE_OPTIONS=--max-old-space-size=8192";

const NO_STRATEGY: Record<Cutoff, string> = {
  "time-limit": "no strategy was found within the time limit. Allow more time, or try a smaller game",
  interrupted: "interrupted before any strategy was found",
  "out-of-memory": OUT_OF_MEMORY,
};

/** Runs the command with these arguments in another process, and ends as it does. */
export async function supervise(args: readonly string[]): Promise<void> {
  await new Supervisor(args).run();
}

class Supervisor {
  private readonly journal: Journal = { inputs: [], searches: [], interrupted: false };
  private child?: ChildProcess;
  /** The search that is running. */
  private search?: { readonly started: number; best?: string };
  private cutoff?: Cutoff;
  private timer?: NodeJS.Timeout;
  private interruption?: { readonly signal: NodeJS.Signals; readonly at: number };

  constructor(private readonly args: readonly string[]) {
    for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => this.interrupt(signal));
    process.on("SIGHUP", () => this.die("SIGHUP"));
  }

  async run(): Promise<void> {
    for (;;) {
      const { status, signal, lastWords } = await this.watch();
      clearTimeout(this.timer);
      // A SIGKILL that is not ours is how the system ends a process that has filled the memory.
      if (signal === "SIGKILL" || (status !== 0 && HEAP_DUMP.test(lastWords)))
        this.cutoff ??= "out-of-memory";
      const { cutoff, search } = this;
      if (!cutoff) {
        if (lastWords) process.stderr.write(lastWords);
        if (signal) this.die(signal);
        process.exitCode = status ?? 1;
        return;
      }
      if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
      if (search?.best === undefined) {
        process.stderr.write(`error: ${NO_STRATEGY[cutoff]}\n`);
        if (this.interruption) this.die(this.interruption.signal);
        process.exitCode = cutoff === "out-of-memory" ? 2 : 1;
        return;
      }
      this.journal.searches.push({
        record: search.best,
        cutoff,
        seconds: (performance.now() - search.started) / 1000,
      });
      this.search = this.cutoff = undefined;
      if (this.interruption) this.allow(GRACE.rereading);
    }
  }

  /** Starts the command, and resolves once it has ended. `lastWords` are what Node itself printed. */
  private watch(): Promise<{ status: number | null; signal: NodeJS.Signals | null; lastWords: string }> {
    const shared = descriptorsIn(this.args);
    const channel = Math.max(2, ...shared) + 1;
    const others = Array.from({ length: channel - 3 }, (_, at) =>
      shared.includes(at + 3) ? at + 3 : "ignore",
    );
    const { isTTY, columns } = process.stderr;
    const resumed = this.journal.searches.length > 0;
    const setup: Setup = { channel, stderr: channel + 1, terminal: { isTTY, columns }, resumed };
    const entry = fileURLToPath(new URL("watched-main.js", import.meta.url));
    const child = spawn(
      process.execPath,
      [...solverFlags(), ...process.execArgv, entry, JSON.stringify(setup), ...this.args],
      {
        stdio: ["inherit", "inherit", "pipe", ...others, "pipe", 2],
      },
    );
    this.child = child;
    killIfOrphaned(child);

    const line = child.stdio[channel] as Duplex;
    if (resumed) line.end(JSON.stringify(this.journal));
    createInterface({ input: line })
      .on("line", (text) => this.hear(text))
      // The line breaks only when the process dies, which `close` below deals with.
      .on("error", () => {});
    let lastWords = "";
    child.stderr!.setEncoding("utf8").on("data", (text: string) => (lastWords += text));
    return new Promise((resolve, reject) => {
      child.on("error", reject).on("close", (status, signal) => resolve({ status, signal, lastWords }));
    });
  }

  private hear(text: string): void {
    let note: Note;
    try {
      note = JSON.parse(text) as Note;
    } catch {
      // The process was killed halfway through a note. The note before it stands.
      return;
    }
    if (note.type === "input") this.journal.inputs.push([note.path, note.text]);
    else if (note.type === "out-of-memory") this.cutOff("out-of-memory");
    else if (note.type === "search") {
      this.search ??= { started: performance.now() };
      this.allow(this.interruption ? GRACE.interrupt : (note.timeLimit ?? Infinity) * 1000 + GRACE.timeLimit);
    } else if (note.type === "best" || this.cutoff) {
      if (this.search) this.search.best = note.record;
    } else {
      if (this.search) this.journal.searches.push({ record: note.record });
      this.search = undefined;
      this.allow(this.interruption ? GRACE.printing : Infinity);
    }
  }

  private interrupt(signal: NodeJS.Signals): void {
    const now = performance.now();
    if (this.interruption) {
      if (now - this.interruption.at > ECHO) this.die(signal);
      return;
    }
    // Before the first search there is nothing to keep.
    if (!this.search && this.journal.searches.length === 0) this.die(signal);
    this.interruption = { signal, at: now };
    this.journal.interrupted = true;
    this.child?.kill(signal);
    this.allow(this.search ? GRACE.interrupt : GRACE.printing);
  }

  /** Sets the deadline for what the process is doing now. */
  private allow(milliseconds: number): void {
    clearTimeout(this.timer);
    if (milliseconds > LONGEST_TIMER) return;
    this.timer = setTimeout(() => {
      if (this.search) this.cutOff(this.interruption ? "interrupted" : "time-limit");
      else if (this.interruption) this.die(this.interruption.signal);
    }, milliseconds);
  }

  private cutOff(reason: Cutoff): void {
    this.cutoff ??= reason;
    this.child?.kill("SIGKILL");
  }

  /** Ends both processes, this one by the signal itself, so that a shell's loop stops too. */
  private die(signal: NodeJS.Signals): void {
    this.child?.kill("SIGKILL");
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
}

/** The open file descriptors that arguments name, as a shell's `<(command)` does. The other process needs them too. */
function descriptorsIn(args: readonly string[]): number[] {
  return args.flatMap((arg) => {
    const descriptor = Number(/\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(arg)?.[1]);
    try {
      fstatSync(descriptor);
      return [descriptor];
    } catch {
      return [];
    }
  });
}
