import { formatFollower } from "../catalog/follower-spec.js";
import type { FollowerSettings } from "../catalog/followers.js";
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

/** The command that plans for one follower, whose figures are rounded to four digits. */
export function commandForFollower({ problem, options }: StudyGame, follower: FollowerSettings): string {
  const round = (value: number): number => Number(value.toPrecision(4));
  const { name, alpha, lambda } = follower;
  const parameters = Object.entries(follower.parameters ?? {}).map(
    ([key, value]) => [key, round(value)] as const,
  );
  const model = formatFollower({ name, alpha: 0, parameters: Object.fromEntries(parameters) });
  return commandFor(problem.source.name, options, {
    "--follower": model === "anchoring" ? undefined : model,
    "--alpha": alpha === 0 ? undefined : round(alpha),
    "--lambda": lambda === undefined ? undefined : round(lambda),
  });
}

/** To three digits. */
function roundedUp(value: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.ceil(value / step) * step).toPrecision(3));
}
