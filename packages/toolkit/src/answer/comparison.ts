// Which attacker to plan for: a plan for each of several, and what each plan earns against all of them.
import { evaluate, InputError } from "@atsg/core";
import { followerOf } from "../catalog/catalog.js";
import { formatFollower } from "../catalog/follower-spec.js";
import type { FollowerSettings } from "../catalog/followers.js";
import { FORMAT_VERSION, type GameRecord, type Problem } from "../problem/problem.js";
import { namingFile } from "../reading/naming-file.js";
import { checkChooser } from "../solve/chooser-check.js";
import type { SolutionRecord } from "../solve/record.js";

const ONLY_ANCHORING =
  "a whole shift is planned only against a thief who anchors; to compare several α, use atsg sweep --alpha";

/** The plan made for one follower. Each list has an entry for each follower of the comparison. */
export interface FollowerPlan {
  /** The follower whom it was made for, as `--follower` takes him. */
  readonly name: string;
  /** What the leader earns, with ties going to her and against her. They differ only against one who never errs. */
  readonly values: readonly number[];
  readonly pessimisticValues: readonly number[];
  /** What she loses by this plan: the highest value of any of the plans against that follower, minus her value. */
  readonly regrets: readonly number[];
  readonly worstRegret: number;
  readonly solution: SolutionRecord;
}

/** What `atsg compare --json` prints. */
export interface ComparisonRecord {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly game: GameRecord;
  readonly followers: readonly FollowerSettings[];
  /** The place in `plans`, from 0, of the one whose `worstRegret` is least. If several tie, it is the first. */
  readonly leastRegretPlan: number;
  /** One for each of `followers`. */
  readonly plans: readonly FollowerPlan[];
}

/** Solves for each follower, and values each plan against each follower. */
export async function compareFollowers(
  problem: Problem,
  followers: readonly FollowerSettings[],
  solve: (follower: FollowerSettings) => Promise<SolutionRecord>,
): Promise<ComparisonRecord> {
  const { game, catalog, source } = problem;
  const names = followers.map((follower) => formatFollower(follower, catalog));
  if (new Set(names).size < 2) {
    throw new InputError(
      "a comparison needs two different followers or more, such as --follower anchoring:alpha=0.1 --follower anchoring:lambda=2",
    );
  }
  const ranged = followers.findIndex(({ alphaRange }) => alphaRange);
  if (ranged >= 0) throw new InputError(`${names[ranged]}: a follower to compare has one alpha, not a range`);
  const models = followers.map((follower) => followerOf(follower, catalog));
  // A model that has no meaning in this game is refused before any time is spent.
  for (const follower of followers) checkChooser(problem, { follower });
  if (problem.adapter.shift?.(problem).isWholeShift)
    throw new InputError(`${source.name}: ${ONLY_ANCHORING}`);

  const solutions: SolutionRecord[] = [];
  for (const follower of followers) solutions.push(await solve(follower));
  const outcomes = await namingFile(source.name, () =>
    solutions.map(({ strategy }) => models.map((follower) => evaluate(game, strategy, { follower }))),
  );
  const best = models.map((_, column) => Math.max(...outcomes.map((row) => row[column].leaderValue)));
  const plans = outcomes.map((row, index): FollowerPlan => {
    const regrets = row.map(({ leaderValue }, column) => best[column] - leaderValue);
    return {
      name: names[index],
      values: row.map(({ leaderValue }) => leaderValue),
      pessimisticValues: row.map(({ pessimisticLeaderValue }) => pessimisticLeaderValue),
      regrets,
      worstRegret: Math.max(...regrets),
      solution: solutions[index],
    };
  });
  const worstRegrets = plans.map(({ worstRegret }) => worstRegret);
  const leastRegretPlan = worstRegrets.indexOf(Math.min(...worstRegrets));
  return { formatVersion: FORMAT_VERSION, game: problem.record, followers, leastRegretPlan, plans };
}
