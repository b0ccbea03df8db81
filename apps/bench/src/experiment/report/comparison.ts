// Sorts results into what may be compared: one follower at a time, and one entrant for each way of running a method.
import { ascending, group, min } from "d3-array";
import { printable } from "../../terminal/text.js";
import { methodLabel } from "../progress.js";
import type { Brief } from "../results/brief.js";

/**
 * Two values differ if they are further apart than this, relative above 1. It is ten times the gap that
 * a proof of optimality may leave in a game whose payoffs span 1.
 */
const AGREEMENT = 1e-6;

export const exceeds = (value: number, other: number): boolean =>
  value - other > AGREEMENT * Math.max(1, Math.abs(other));

/** A result under the name of its entrant. */
export interface Entry extends Brief {
  readonly entrant: string;
}

/** All the runs on one game against one follower. */
export interface Contest {
  readonly id: string;
  readonly name: string;
  readonly nodeCount: number;
  readonly rounds?: number;
  readonly guards?: number;
  /** Known if some run proved it. */
  readonly optimum?: number;
  /** The optimum if it is known, and otherwise the least upper bound that any run proved. */
  readonly bound?: number;
  readonly entries: readonly Entry[];
}

/** All the games played against one follower. */
export interface Comparison {
  readonly follower: Brief["follower"];
  readonly entrants: readonly string[];
  readonly contests: readonly Contest[];
}

export function comparisonsOf(results: readonly Brief[]): Comparison[] {
  const byFollower = group(results, ({ follower }) => JSON.stringify([follower.name, follower.alpha]));
  return [...byFollower.values()]
    .map((runs) => {
      const entries = withEntrants(runs);
      return {
        follower: runs[0].follower,
        entrants: [...new Set(entries.map(({ entrant }) => entrant))].sort(),
        contests: [...group(entries, ({ gameId }) => gameId).values()]
          .map(contestOf)
          .sort((a, b) => a.nodeCount - b.nodeCount || ascending(a.name, b.name)),
      };
    })
    .sort(({ follower: a }, { follower: b }) => ascending(a.name, b.name) || a.alpha - b.alpha);
}

function contestOf(entries: readonly Entry[]): Contest {
  const [{ gameId, game, nodeCount }] = entries;
  // Where proofs disagree the highest stands, since its strategy was seen to earn that much.
  const proven = entries.flatMap(({ status, leaderValue }) =>
    status === "optimal" ? (leaderValue ?? []) : [],
  );
  const optimum = proven.length > 0 ? Math.max(...proven) : undefined;
  const bound = optimum ?? min(entries, ({ upperBound }) => upperBound);
  return {
    id: gameId,
    name: printable(game.name),
    nodeCount,
    rounds: game.rounds,
    guards: game.guards,
    optimum,
    bound,
    entries,
  };
}

/** A method run under several settings is several entrants, each named by what sets it apart. */
function withEntrants(results: readonly Brief[]): Entry[] {
  const byMethod = group(results, ({ method, options }) => methodLabel(method, options.preset));
  return [...byMethod].flatMap(([name, runs]) => {
    const settings = runs.map(settingsOf);
    const varying = settings[0].map((first, place) => settings.some((other) => other[place] !== first));
    return runs.map((run, index) => {
      const marks = settings[index].filter((setting, place) => varying[place] && setting !== "");
      return { ...run, entrant: printable(marks.length > 0 ? `${name} (${marks.join(", ")})` : name) };
    });
  });
}

function settingsOf({ options, memoryLimitMb, solverSha256 }: Brief): string[] {
  const tuning = Object.entries(options)
    .filter(([name]) => name !== "preset" && name !== "timeLimit")
    .map(([name, value]) => `${name} ${typeof value === "string" ? value : JSON.stringify(value)}`);
  return [
    `${options.timeLimit} s`,
    `${memoryLimitMb} MB`,
    tuning.join(", "),
    solverSha256?.slice(0, 8) ?? "",
  ];
}
