import { InputError } from "@atsg/core";
import { CommanderError } from "commander";
import { tell } from "../supervision/link.js";
import { printable } from "./text.js";

const BAD_INPUT = 2;
const FAILED = 1;

/** How JavaScript, WebAssembly and the LP solvers say that something has grown too large for memory. */
const NO_MEMORY =
  /out of memory|allocation failed|could not allocate memory|cannot enlarge memory|bad_alloc|\bOOM\b|maximum size exceeded|invalid string length/i;

/** Whether an error says that memory ran out. A refusal of bad input never does, whatever text it quotes. */
export const isOutOfMemory = (error: unknown): boolean =>
  error instanceof Error && !(error instanceof InputError) && NO_MEMORY.test(error.message);

/** Tells the user what went wrong, and returns the exit status. `ATSG_DEBUG=1` adds the stack trace. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  // The supervisor words this.
  if (isOutOfMemory(error) && tell({ kind: "out-of-memory" })) return BAD_INPUT;
  const details = error instanceof Error ? (process.env.ATSG_DEBUG ? error.stack : error.message) : undefined;
  process.stderr.write(`error: ${(details ?? String(error)).split("\n").map(printable).join("\n")}\n`);
  return error instanceof InputError ? BAD_INPUT : FAILED;
}

/** A reader that has seen enough, such as `head`, is no failure. */
export function endQuietlyOnClosedPipe(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    process.exit(error.code === "EPIPE" ? 0 : reportFailure(error));
  });
}
