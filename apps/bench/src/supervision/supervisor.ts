// JavaScript cannot stop a long computation from within, and cannot catch running out of memory. So a command runs in
// a second process, which this one watches. If a search is cut off, the supervisor starts another process, which goes
// on from that search's best solution. This file must stay quick to load.
import { fstatSync } from "node:fs";
import type { SolutionRecord } from "@atsg/toolkit";
import { NoPlanError, type SearchNews, type SearchWorker, watchSearch } from "@atsg/toolkit/cut-off";
import { Child } from "../processes/child.js";
import { killIfOrphaned } from "../processes/orphans.js";
import type { Journal, Note, Order, Setup } from "./protocol.js";

/** After Ctrl-C, the command has this many milliseconds to read the game again and to print its answer. */
const WINDING_UP = 30_000;

/** npx and pnpm pass on a Ctrl-C that has arrived already, so signals within this many milliseconds count as one. */
const ECHO = 1000;

const OUT_OF_MEMORY =
  "this needs more memory than there is. Try fewer --rounds or a smaller game, " +
  "or let Node use more: NODE_OPTIONS=--max-old-space-size=8192";

/** Runs the command with these arguments in another process, and ends as it does. */
export async function supervise(args: readonly string[]): Promise<void> {
  await new Supervisor(args).run();
}

class Supervisor {
  private readonly journal: Journal = { inputs: [], searches: [] };
  private readonly stopping = new AbortController();
  private child!: Child<Order, Note>;
  /** Passes news to the watch on the search that is running. */
  private hearSearch?: (news: SearchNews<SolutionRecord>) => void;
  /** Resolves once the latest search is over, to what ends the command if that is so. */
  private watched?: Promise<NoPlanError | undefined>;
  private wasCutOff = false;
  private interruption?: { readonly signal: NodeJS.Signals; readonly at: number };
  private windingUp?: NodeJS.Timeout;

  constructor(private readonly args: readonly string[]) {
    for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => this.interrupt(signal));
  }

  async run(): Promise<void> {
    for (;;) {
      this.start();
      const { status, signal, lastWords, heapFull } = await this.child.ended;
      // Outside a cut-off, SIGKILL is how the system ends a process that has filled the memory.
      const isFull = heapFull || signal === "SIGKILL";
      this.hearSearch?.(isFull ? { kind: "out-of-memory" } : { kind: "failed", error: null });
      const noPlan = await this.watched;
      if (!this.wasCutOff && !isFull) {
        if (lastWords) process.stderr.write(lastWords);
        if (signal) this.die(signal);
        process.exitCode = status ?? 1;
        return;
      }
      if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
      if (!this.wasCutOff || noPlan?.cutoff === "out-of-memory") return this.fail(OUT_OF_MEMORY, 2);
      if (noPlan) return this.fail(noPlan.message, 1);
    }
  }

  private start(): void {
    const shared = descriptorsIn(this.args);
    const channel = Math.max(2, ...shared) + 1;
    const others = Array.from({ length: channel - 3 }, (_, at) =>
      shared.includes(at + 3) ? at + 3 : "ignore",
    );
    const { isTTY, columns } = process.stderr;
    const resumed = this.wasCutOff;
    const setup: Setup = { channel, stderr: channel + 1, terminal: { isTTY, columns }, resumed };
    this.wasCutOff = false;
    this.child = new Child(
      new URL("watched-main.js", import.meta.url),
      {
        nodeFlags: process.execArgv,
        args: [JSON.stringify(setup), ...this.args],
        streams: "inherit",
        descriptors: [...others, "pipe", 2],
      },
      (note) => this.hear(note),
    );
    killIfOrphaned(this.child.process);
    if (this.interruption) this.child.send({ kind: "stop" });
    if (resumed) this.child.send({ kind: "proceed", journal: this.journal });
  }

  private hear(note: Note): void {
    if (note.kind === "input") this.journal.inputs.push([note.path, note.text]);
    else if (note.kind === "search") this.watched = this.watch(note.optional);
    else if (note.kind === "out-of-memory") void this.child.kill();
    else this.hearSearch?.(note);
  }

  private async watch(optional = false): Promise<NoPlanError | undefined> {
    const { child, journal } = this;
    const start = (hear: (news: SearchNews<SolutionRecord>) => void): SearchWorker => {
      this.hearSearch = hear;
      return {
        stop: () => child.send({ kind: "stop" }),
        end: () => {
          this.wasCutOff = true;
          return child.kill();
        },
      };
    };
    try {
      journal.searches.push(await watchSearch(start, { signal: this.stopping.signal }));
    } catch (error) {
      if (error instanceof NoPlanError && !optional) return error;
      journal.searches.push(null);
    } finally {
      this.hearSearch = undefined;
      this.windingUp?.refresh();
      child.send({ kind: "proceed" });
    }
    return undefined;
  }

  private interrupt(signal: NodeJS.Signals): void {
    const now = performance.now();
    if (this.interruption) {
      if (now - this.interruption.at > ECHO) this.die(signal);
      return;
    }
    // Before the first search there is nothing to keep.
    if (!this.watched) this.die(signal);
    this.interruption = { signal, at: now };
    // A search has a deadline of its own, and its end starts this timer again.
    this.windingUp = setTimeout(() => {
      if (!this.hearSearch) this.die(signal);
    }, WINDING_UP).unref();
    this.child.send({ kind: "stop" });
    this.stopping.abort();
  }

  private fail(message: string, status: number): void {
    process.stderr.write(`error: ${message}\n`);
    if (this.interruption) this.die(this.interruption.signal);
    process.exitCode = status;
  }

  /** Ends both processes, this one by the signal itself, so that a shell's loop stops too. */
  private die(signal: NodeJS.Signals): void {
    void this.child.kill();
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
