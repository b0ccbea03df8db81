import type { Solution } from "@atsg/core";
import type { FollowerSettings } from "../catalog/followers.js";
import type { Tuning } from "../catalog/methods.js";
import type { Slack } from "../guarantee/attacker.js";
import type { ErrorCheck } from "../guarantee/error-check.js";
import { worstCaseRecord } from "../guarantee/worst-case.js";
import { FORMAT_VERSION, type GameRecord, type Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import type { SolveSettings } from "./settings.js";
import { termsOf } from "./terms.js";

/** What `atsg solve --json` prints. The game's kind may add fields in its own terms, such as `patrols`. */
export interface SolutionRecord extends Solution {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly game: GameRecord;
  readonly follower: FollowerSettings;
  /** In the follower's payoffs. `options.slack` has it as it was given, which may be a percentage. */
  readonly slack?: number;
  /** On a site, given a slack or a range of α: her payoff against the worst such attacker found. The truth is no higher. */
  readonly worstFound?: number;
  readonly seed: number;
  /** The method's settings, where it has any. */
  readonly options: Tuning & {
    readonly timeLimit?: number;
    readonly threads?: number;
    readonly slack?: Slack;
  };
  /** How much a better strategy could still gain: `upperBound` minus `guarantee`, or minus `leaderValue` if there is none. */
  readonly gap: number | null;
  /** For an equilibrium plan, if `checkErrors` asked for it. It is null where it would have taken too long. */
  readonly ifFollowerErrs?: ErrorCheck | null;
}

/**
 * The record of a solution that was found with these settings. `slack` is their slack as an amount.
 * Fields that take a search of their own are left out unless that ends within `seconds`.
 */
export function toRecord(
  problem: Problem,
  settings: SolveSettings,
  solution: Solution,
  slack?: number,
  seconds?: number,
): SolutionRecord {
  const { follower, seed, preset, parameters, restarts, backend, gap, timeLimit } = settings;
  const threads = settings.threads === 1 ? undefined : settings.threads;
  const { upperBound, leaderValue, guarantee } = solution;
  const figures = {
    formatVersion: FORMAT_VERSION as typeof FORMAT_VERSION,
    game: problem.record,
    method: solution.method,
    options: { preset, parameters, restarts, backend, gap, timeLimit, threads, slack: settings.slack },
    follower,
    slack,
    seed,
    status: solution.status,
    caveat: solution.caveat,
    guarantee,
    leaderValue,
    followerValue: solution.followerValue,
    perceivedFollowerValue: solution.perceivedFollowerValue,
    upperBound,
    gap: upperBound === null ? null : upperBound - (guarantee ?? leaderValue),
    seconds: solution.seconds,
    statistics: solution.statistics,
  };
  // A shift's solution is in the game's own terms already, and its `strategy`, which a copy leaves out, may be too large to make.
  if (isShiftAnswer(solution)) return { ...figures, ...solution };
  const { strategy, reply } = solution;
  return {
    ...figures,
    ...termsOf(problem, { strategy, reply, timeLimit: seconds }, follower),
    worstCase:
      solution.worstCase &&
      worstCaseRecord(problem, { strategy, timeLimit: 0 }, solution.worstCase, follower),
    strategy,
    reply,
  };
}
