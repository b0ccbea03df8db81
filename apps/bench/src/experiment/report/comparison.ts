// Sorts results into groups that may be compared. A comparison holds one follower's runs, and a contest those on one
// game. An entrant is a method with one choice of settings.
import { ascending, group, min } from "d3-array";
import { describeFollower } from "@atsg/toolkit/wording";
import { printable } from "../../terminal/text.js";
import { methodLabel } from "../progress.js";
import type { Brief } from "../results/brief.js";
import { formatAlpha } from "@atsg/toolkit";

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
  /** What runs are compared on: the worst attack found or the guarantee if there is one, or else the leader's value. Null with no strategy. */
  readonly value: number | null;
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
  /** The model's name. If its module was edited between runs, the start of the module's digest follows. */
  readonly model: string;
  /** One α, or a range such as "0.05..0.2". */
  readonly alpha: number | string;
  readonly slack?: number | string;
  /** The follower in words. */
  readonly title: string;
  readonly measure: "payoff" | "guarantee";
  readonly entrants: readonly string[];
  readonly contests: readonly Contest[];
}

export function comparisonsOf(results: readonly Brief[]): Comparison[] {
  const versions = group(
    results,
    ({ follower }) => follower.name,
    ({ followerSha256 }) => followerSha256,
  );
  const byFollower = group(results, ({ follower: { name, alpha, alphaRange }, followerSha256, options }) =>
    JSON.stringify([name, alpha, alphaRange, followerSha256, options.slack]),
  );
  return [...byFollower.values()]
    .sort(([{ follower: a }], [{ follower: b }]) => ascending(a.name, b.name) || a.alpha - b.alpha)
    .map((runs) => {
      const entries = withEntrants(runs);
      const [
        {
          follower,
          followerSha256,
          options: { slack },
        },
      ] = runs;
      const edited = followerSha256 && versions.get(follower.name)!.size > 1;
      const model = edited ? `${follower.name}-${followerSha256.slice(0, 8)}` : follower.name;
      const alpha = follower.alphaRange ? formatAlpha(follower.alphaRange) : follower.alpha;
      const about =
        typeof alpha === "number" ? describeFollower({ name: model, alpha }) : `${model}, α = ${alpha}`;
      return {
        model,
        alpha,
        slack,
        title: printable(withSlack(about, slack)),
        measure: follower.alphaRange || slack !== undefined ? "guarantee" : "payoff",
        entrants: [...new Set(entries.map(({ entrant }) => entrant))].sort(),
        contests: [...group(entries, ({ gameId }) => gameId).values()]
          .map(contestOf)
          .sort((a, b) => a.nodeCount - b.nodeCount || ascending(a.name, b.name)),
      };
    });
}

const withSlack = (text: string, slack?: number | string): string =>
  slack === undefined ? text : `${text}, slack ${slack}`;

function contestOf(entries: readonly Entry[]): Contest {
  const [{ gameId, game, nodeCount }] = entries;
  // Where proofs disagree the highest stands, since its strategy was seen to earn that much.
  const proven = entries.flatMap(({ status, value }) => (status === "optimal" ? (value ?? []) : []));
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
      return {
        ...run,
        value: run.worstFound ?? run.guarantee ?? run.leaderValue,
        entrant: printable(marks.length > 0 ? `${name} (${marks.join(", ")})` : name),
      };
    });
  });
}

function settingsOf({ options, memoryLimitMb, solverSha256 }: Brief): string[] {
  const tuning = Object.entries(options)
    .filter(([name]) => !["preset", "timeLimit", "slack", "assumes"].includes(name))
    .map(([name, value]) => `${name} ${typeof value === "string" ? value : JSON.stringify(value)}`);
  const { assumes } = options;
  return [
    `${options.timeLimit} s`,
    `${memoryLimitMb} MB`,
    tuning.join(", "),
    assumes ? withSlack(`solved for α = ${formatAlpha(assumes.alpha)}`, assumes.slack) : "",
    solverSha256?.slice(0, 8) ?? "",
  ];
}
