// The watched process's end of its line to the supervisor. In a process that has no supervisor, notes go nowhere.
import { Writable } from "node:stream";
import { isatty, WriteStream } from "node:tty";
import { writeAll, writeNote } from "../processes/notes.js";
import type { Journal, Note, Order, Setup } from "./protocol.js";

let channel: number | undefined;
let proceed: (() => void) | undefined;

/** What earlier processes of this command had done when they were cut off. The first process has none. */
export let journal: Journal | undefined;

/** Aborts once the user has asked the command to stop. */
export const stopping = new AbortController();

/** Opens the line, and points `process.stderr` at the user's standard error. */
export async function connect(setup: Setup): Promise<void> {
  channel = setup.channel;
  Object.defineProperty(process, "stderr", { value: Object.assign(streamTo(setup.stderr), setup.terminal) });
  process.on("disconnect", endOrphan).on("message", (order: Order) => {
    if (order.kind === "stop") return stopping.abort();
    journal ??= order.journal;
    proceed?.();
  });
  process.channel!.unref();
  if (setup.resumed) await leaveToProceed();
}

/** Sends a note at once, even in the middle of a long computation. Returns false if there is no supervisor. */
export function tell(note: Note): boolean {
  if (channel === undefined) return false;
  if (!writeNote(channel, note)) endOrphan();
  return true;
}

/** Tells how a search has ended, and waits until that is heard. Otherwise a cut-off could come while the answer is being printed. */
export async function conclude(note: Note): Promise<void> {
  if (tell(note)) await leaveToProceed();
}

async function leaveToProceed(): Promise<void> {
  process.channel!.ref();
  await new Promise<void>((resolve) => (proceed = resolve));
  process.channel!.unref();
}

/** The line breaks only if the supervisor was killed, and then nobody waits for the result. */
function endOrphan(): void {
  process.kill(process.pid, "SIGKILL");
}

function streamTo(descriptor: number): Writable {
  // A Windows console shows UTF-8 and escape codes only through this class.
  if (process.platform === "win32" && isatty(descriptor)) return new WriteStream(descriptor);
  return new Writable({
    write(bytes: Buffer, _, done) {
      writeAll(descriptor, bytes);
      done();
    },
  });
}
