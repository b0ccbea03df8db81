import type { KindOption, OpenOptions } from "../kinds/kind.js";
import { KIND_FLAGS } from "../problem/problem.js";

/**
 * An `atsg solve` command to paste into a shell. It opens the game's file with `options`, and has each of `flags`
 * that has a value. A `path` of "-" is standard input.
 */
export function solveCommand(
  path: string,
  options: OpenOptions,
  flags: Readonly<Record<string, string | number | undefined>>,
): string {
  const opening = (Object.keys(KIND_FLAGS) as KindOption[]).map(
    (option) => [KIND_FLAGS[option], options[option]] as const,
  );
  const leader = ["--leader", options.leader === 2 && 2] as const;
  const words = [...opening, leader, ...Object.entries(flags)].flatMap(([flag, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? [flag] : [flag, quoted(String(value))];
  });
  return ["atsg solve", quoted(/^-./.test(path) ? `./${path}` : path), ...words].join(" ");
}

/** A file's name may come from someone else, and must stay one harmless word when pasted into a shell. */
function quoted(word: string): string {
  return /^[\w./+%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
