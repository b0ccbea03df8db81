// What sentences call a game, its players, a method and a status.
import type { Player, Status } from "@atsg/core";
import { anchors, type FollowerSettings } from "../catalog/followers.js";
import type { Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";
import { isolated } from "./isolated.js";
import { counted } from "./numbers.js";
import { spokenName } from "./spoken-name.js";

const VERDICTS: Record<Status, string> = {
  optimal: "proven optimal",
  feasible: "feasible, not proven to be the best",
  "time-limit": "the best found within the time limit",
  interrupted: "the best found until interrupted",
};

/** A status in words, such as "proven optimal". */
export const describeStatus = (status: Status): string => VERDICTS[status];

/** A follower in words, such as "anchoring, α = 0.1". */
export function describeFollower(follower: FollowerSettings): string {
  const { name, alpha, alphaRange, lambda, parameters = {} } = follower;
  const isRational = alpha === 0 && lambda === undefined;
  const anchor = alphaRange
    ? [`α from ${alphaRange[0]} to ${alphaRange[1]}`]
    : alpha !== 0 || anchors(follower)
      ? [`α = ${alpha}${isRational ? " (rational)" : ""}`]
      : [];
  const own = Object.entries(parameters).map(([key, value]) => `${key} = ${value}`);
  return [name, ...own, ...anchor, ...(lambda === undefined ? [] : [`λ = ${lambda}`])].join(", ");
}

/** The same without his α. */
export function describeModel(model: Omit<FollowerSettings, "alpha">): string {
  return describeFollower({ ...model, alpha: 0 }).replace(/, α = 0( \(rational\))?/, "");
}

/** A game's file, with the game's size or its title. */
export function describeGame({ source, title, size }: Problem): string {
  const file = isolated(source.name);
  if (size) return `${file} (${size})`;
  return title ? `${isolated(title)} (${file})` : file;
}

/** The method that found a solution, with its settings, such as "easg (tuned, best of 4 runs)". */
export function describeMethod({ method, options: { preset, restarts, backend } }: SolutionRecord): string {
  const details = [preset, restarts && `best of ${counted(restarts, "run")}`, backend].filter(Boolean);
  return details.length > 0 ? `${method} (${details.join(", ")})` : method;
}

/** A player within a sentence: a name from the file, or a role such as "the defender". */
export function playerName({ players, playersAreRoles }: Problem, player: Player): string {
  return playersAreRoles ? `the ${players[player]}` : spokenName(players[player]);
}
