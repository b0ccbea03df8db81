// The watched process's end of its line to the supervisor. In a process that has no supervisor, notes go nowhere.
import { readFileSync, writeSync } from "node:fs";
import { Writable } from "node:stream";
import type { Journal, Note, Setup } from "./protocol.js";

let channel: number | undefined;

/** What earlier processes of this command had done when they were cut off. The first process has none. */
export let journal: Journal | undefined;

/** Opens the line, and points `process.stderr` at the user's standard error. */
export function connect(setup: Setup): void {
  channel = setup.channel;
  if (setup.resumed) journal = JSON.parse(readFileSync(channel, "utf8")) as Journal;
  const stderr = new Writable({
    write(bytes: Buffer, _, done) {
      writeAll(setup.stderr, bytes);
      done();
    },
  });
  Object.defineProperty(process, "stderr", { value: Object.assign(stderr, setup.terminal) });
}

/** Sends a note at once, even in the middle of a long computation. Returns false if there is no supervisor. */
export function tell(note: Note): boolean {
  if (channel === undefined) return false;
  // The line is broken only if the supervisor was killed, and then nobody waits for the result.
  if (!writeAll(channel, Buffer.from(`${JSON.stringify(note)}\n`))) process.kill(process.pid, "SIGKILL");
  return true;
}

/** Returns false if the reader has gone. */
function writeAll(descriptor: number, bytes: Buffer): boolean {
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return false;
      // The pipe is full, so sleep for a millisecond while its reader catches up.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}
