import { journal } from "../supervision/link.js";
import { CLEAR_LINE } from "./status-line.js";
import { printable } from "./text.js";

/** Tells of something that is amiss but stops nothing. */
export function warn(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}warning: ${printable(message)}\n`);
}

/** Tells what is valid in a game's file, but probably not meant. */
export function warnOfGame(name: string, warnings: Iterable<string>): void {
  // A process that goes on from an earlier one reads the file again, and the user has been warned already.
  if (journal) return;
  for (const warning of warnings) warn(`${name}: ${warning}`);
}
