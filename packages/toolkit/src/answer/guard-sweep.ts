// How many guards are needed: one game, solved for several sizes of team.
import { InputError } from "@atsg/core";
import { TIE_TOLERANCE } from "@atsg/core/solver";
import type { FollowerSettings } from "../catalog/followers.js";
import type { OpenOptions, Risk, SolutionFile } from "../kinds/kind.js";
import { FORMAT_VERSION, type GameRecord, openProblem, type Problem } from "../problem/problem.js";
import { isShiftAnswer, worstRisk } from "../shift/report.js";
import type { SolutionRecord } from "../solve/record.js";
import { valueOf } from "../solve/value.js";
import { settledRisk } from "./settled-risk.js";

/** The plan for one size of team. */
export interface SweptTeam {
  readonly guards: number;
  /** What the plan was chosen for: its `worstFound` or its guarantee if there is a range of α or a slack, and otherwise its `leaderValue`. */
  readonly value: number;
  /** What comes of the attacker's best reply, if the kind of game has thefts and captures. */
  readonly risk?: Risk;
  /** Given a range of α or a slack: the same against the worst such attacker. */
  readonly worstRisk?: Risk;
  /** If an unfinished search fell behind a smaller team, the plan is that team's, and so many guards stay off duty. */
  readonly offDuty?: number;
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

/**
 * Solves a game for each number of guards. `solve` is given the game opened anew, the number that it was opened with,
 * and the plans of the next smaller team and of the file's own. Pass those on as the settings' `starts`.
 */
export async function sweepGuards(
  { source, catalog }: Problem,
  counts: readonly number[],
  solve: (
    problem: Problem,
    guards: number | undefined,
    starts: readonly SolutionFile[],
  ) => Promise<SolutionRecord>,
  options: OpenOptions = {},
): Promise<GuardSweepRecord> {
  if (counts.length === 0) throw new InputError("a sweep needs at least one number of guards");
  const open = (guards?: number): Promise<Problem> => openProblem(source, { ...options, guards }, catalog);
  const guards = [...new Set(counts)].sort((one, other) => one - other);
  // All are opened first, so that an impossible number is refused before any time is spent.
  const [asFiled, ...problems] = await Promise.all([undefined, ...guards].map(open));
  const { starts } = asFiled.record;
  const fileTeam = starts && teamOf(asFiled, starts.length, await solve(asFiled, undefined, []));
  const teams: SweptTeam[] = [];
  for (const [index, count] of guards.entries()) {
    const problem = problems[index];
    const smaller = [teams.at(-1), fileTeam].filter(
      (team): team is SweptTeam => !!team && team.guards <= count,
    );
    const solution = await solve(
      problem,
      count,
      smaller.map((team) => planOf(problem, team.solution)),
    );
    teams.push(smaller.reduce(noWorseThan, teamOf(problem, count, solution)));
  }
  const { follower, slack } = teams[0].solution;
  return {
    formatVersion: FORMAT_VERSION,
    game: { ...asFiled.record, guards: undefined },
    follower,
    slack,
    guards,
    teams,
    fileTeam,
  };
}

function teamOf(
  problem: Problem,
  guards: number,
  solution: SolutionRecord & { readonly risk?: Risk },
): SweptTeam {
  const { guarantee } = solution;
  const value = valueOf(solution);
  if (isShiftAnswer(solution))
    return {
      guards,
      value,
      risk: solution.risk,
      worstRisk: guarantee === undefined ? undefined : worstRisk(solution),
      solution,
    };
  return {
    guards,
    value,
    ...(guarantee === undefined
      ? { risk: settledRisk(problem, solution) }
      : {
          risk: solution.risk ?? problem.adapter.risk?.(problem, solution),
          worstRisk: settledRisk(problem, solution),
        }),
    solution,
  };
}

/** Only what a start needs of a solution, since it may be sent to other threads. */
function planOf({ kind }: Problem, solution: SolutionRecord): SolutionFile {
  const fields = Object.entries(solution).filter(
    ([field]) => field === kind.strategyField || field === "attack",
  );
  return Object.fromEntries(fields);
}

/**
 * One more guard changes what an attacker who anchors perceives, so even a search that began with the smaller team's
 * plan can end below it. The larger team can then do as the smaller one does.
 */
function noWorseThan(team: SweptTeam, smaller: SweptTeam): SweptTeam {
  const { status, caveat } = team.solution;
  const behind = smaller.value - team.value > TIE_TOLERANCE * Math.abs(smaller.value);
  if (status === "optimal" || !behind) return team;
  return {
    ...smaller,
    guards: team.guards,
    offDuty: team.guards - smaller.guards + (smaller.offDuty ?? 0),
    solution: { ...smaller.solution, status, caveat, upperBound: null, gap: null },
  };
}
