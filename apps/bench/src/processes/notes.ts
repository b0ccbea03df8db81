// How a child process writes to its parent: at once, even in the middle of a long computation.
import { writeSync } from "node:fs";

/** Sends a note as a line of JSON. Returns false if the parent has gone. */
export function writeNote(descriptor: number, note: object): boolean {
  return writeAll(descriptor, Buffer.from(`${JSON.stringify(note)}\n`));
}

/** Returns false if the reader has gone. */
export function writeAll(descriptor: number, bytes: Buffer): boolean {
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
