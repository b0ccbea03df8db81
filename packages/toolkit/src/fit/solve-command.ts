import type { KindOption } from "../kinds/kind.js";
import { KIND_FLAGS } from "../problem/problem.js";
import type { StudyGame } from "./study-games.js";

/** The command that finds the plan with the best guarantee, for a range of α and a slack. Both are rounded outwards. */
export function solveCommand(
  { problem, options }: StudyGame,
  [low, high]: readonly [number, number],
  slack: number,
): string {
  const flags = (Object.keys(KIND_FLAGS) as KindOption[]).flatMap((option) => {
    const value: unknown = options[option];
    if (typeof value === "number") return [KIND_FLAGS[option], value];
    return value === true ? [KIND_FLAGS[option]] : [];
  });
  const range = `${Math.floor(low * 1000) / 1000}..${Math.ceil(high * 1000) / 1000}`;
  const leader = options.leader === 2 ? ["--leader", 2] : [];
  return [
    "atsg solve",
    quoted(problem.source.name),
    ...flags,
    ...leader,
    "--alpha",
    range,
    "--slack",
    roundedUp(slack),
  ].join(" ");
}

/** To three digits. */
function roundedUp(value: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.ceil(value / step) * step).toPrecision(3));
}

/** A file's name may come from someone else's observations, and must stay one harmless word when pasted into a shell. */
function quoted(name: string): string {
  const path = name.startsWith("-") ? `./${name}` : name;
  return /^[\w./+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
