import { CLEAR_LINE } from "./status-line.js";
import { printable } from "./text.js";

/** Tells of something that is amiss but stops nothing. */
export function warn(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}warning: ${printable(message)}\n`);
}

/** Tells what is valid in a game's file, but probably not meant. */
export function warnOfGame(name: string, warnings: Iterable<string>): void {
  for (const warning of warnings) warn(`${name}: ${warning}`);
}
