// How many guards are needed: one game, solved for several sizes of team.
import { InputError } from "@atsg/core";
import type { FollowerSettings } from "../catalog/followers.js";
import type { OpenOptions, Risk } from "../kinds/kind.js";
import { FORMAT_VERSION, type GameRecord, openProblem, type Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";

/** The plan for one size of team. */
export interface SweptTeam {
  readonly guards: number;
  /** What the plan was chosen for: its guarantee if there is a range of α or a slack, and otherwise its `leaderValue`. */
  readonly value: number;
  /** What comes of the attacker's best reply, if the kind of game has thefts and captures. */
  readonly risk?: Risk;
  readonly solution: SolutionRecord;
}

/** What `sweep --guards --json` prints. */
export interface GuardSweepRecord {
  readonly formatVersion: typeof FORMAT_VERSION;
  /** It has no `guards`. Each team's solution has its own. */
  readonly game: GameRecord;
  readonly follower: FollowerSettings;
  readonly slack?: number;
  readonly guards: readonly number[];
  /** One for each of `guards`, the smallest first. */
  readonly teams: readonly SweptTeam[];
  /** If the file fixes where its guards start, the plan for that team. The guards of `teams` may start anywhere. */
  readonly fileTeam?: SweptTeam;
}

/** Solves a game for each number of guards. `solve` is given the game opened anew, and the number that it was opened with. */
export async function sweepGuards(
  { source, catalog }: Problem,
  counts: readonly number[],
  solve: (problem: Problem, guards: number | undefined) => Promise<SolutionRecord>,
  options: OpenOptions = {},
): Promise<GuardSweepRecord> {
  if (counts.length === 0) throw new InputError("a sweep needs at least one number of guards");
  const open = (guards?: number): Promise<Problem> => openProblem(source, { ...options, guards }, catalog);
  const team = async (problem: Problem, guards: number, option?: number): Promise<SweptTeam> => {
    const solution = await solve(problem, option);
    const risk = problem.adapter.risk?.(problem, solution);
    return { guards, value: solution.guarantee ?? solution.leaderValue, risk, solution };
  };
  const guards = [...new Set(counts)].sort((one, other) => one - other);
  // All are opened first, so that an impossible number is refused before any time is spent.
  const [asFiled, ...problems] = await Promise.all([undefined, ...guards].map(open));
  const teams: SweptTeam[] = [];
  for (const [index, count] of guards.entries()) teams.push(await team(problems[index], count, count));
  const { starts } = asFiled.record;
  const { follower, slack } = teams[0].solution;
  return {
    formatVersion: FORMAT_VERSION,
    game: { ...asFiled.record, guards: undefined },
    follower,
    slack,
    guards,
    teams,
    fileTeam: starts && (await team(asFiled, starts.length)),
  };
}
