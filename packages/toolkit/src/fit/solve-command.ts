import { solveCommand as commandFor } from "../wording/command.js";
import type { StudyGame } from "./study-games.js";

/** The command that finds the plan with the best guarantee, for a range of α and a slack. Both are rounded outwards. */
export function solveCommand(
  { problem, options }: StudyGame,
  [low, high]: readonly [number, number],
  slack: number,
): string {
  const range = `${Math.floor(low * 1000) / 1000}..${Math.ceil(high * 1000) / 1000}`;
  return commandFor(problem.source.name, options, { "--alpha": range, "--slack": roundedUp(slack) });
}

/** To three digits. */
function roundedUp(value: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.ceil(value / step) * step).toPrecision(3));
}
