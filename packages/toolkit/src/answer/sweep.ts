import { evaluate } from "@atsg/core";
import { followerOf } from "../catalog/catalog.js";
import type { FollowerSettings } from "../catalog/followers.js";
import type { SiteTerms } from "../kinds/site/adapter.js";
import { FORMAT_VERSION, type GameRecord, type Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";

/** The commitment made for one α. Each list has an entry for each true α of the sweep. */
export interface SweptPlan {
  readonly alpha: number;
  /** What the leader earns, with ties going to her and against her. */
  readonly values: readonly number[];
  readonly pessimisticValues: readonly number[];
  /** Her value minus that of the plan for a rational follower. */
  readonly gains: readonly number[];
  /** What she loses by this plan: the value of the best plan for that α, minus her value. */
  readonly regrets: readonly number[];
  readonly worstRegret: number;
  readonly solution: SolutionRecord;
}

/** What `sweep --json` prints. */
export interface SweepRecord {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly game: GameRecord;
  readonly follower: Pick<FollowerSettings, "name" | "lambda" | "parameters">;
  readonly alphas: readonly number[];
  /** The α of the plan whose `worstRegret` is least. If several tie, it is the first. */
  readonly leastRegretAlpha: number;
  readonly plans: readonly SweptPlan[];
  /** The plan for α = 0, which gains are measured from, whether or not 0 is among `alphas`. */
  readonly rational: SweptPlan;
}

/** Solves for each α, and tries each plan against each α. */
export async function sweep(
  problem: Problem,
  alphas: readonly number[],
  solve: (alpha: number) => Promise<SolutionRecord>,
): Promise<SweepRecord> {
  const assumed = alphas.includes(0) ? alphas : [...alphas, 0];
  const solutions: SolutionRecord[] = [];
  for (const alpha of assumed) solutions.push(await solve(alpha));
  const { name, lambda, parameters } = solutions[0].follower;
  const model = { name, ...(lambda !== undefined && { lambda }), ...(parameters && { parameters }) };

  const shift = problem.adapter.shift?.(problem);
  const isRerouted = solutions.some(({ method }) => method === "reroute");
  const judging = isRerouted ? await import("../shift/evaluation.js") : undefined;
  const columns = alphas.map((alpha) => {
    const follower = followerOf({ ...model, alpha }, problem.catalog);
    const outcomes = solutions.map((solution) =>
      shift && judging && solution.method === "reroute"
        ? judging.valuesAt(shift, shift.planOf((solution as SolutionRecord & SiteTerms).patrols), alpha)
        : evaluate(problem.game, solution.strategy, { follower }),
    );
    const values = outcomes.map(({ leaderValue }) => leaderValue);
    return { outcomes, values, best: Math.max(...values), baseline: values[assumed.indexOf(0)] };
  });
  const rows = solutions.map((solution, row): SweptPlan => {
    const regrets = columns.map(({ values, best }) => best - values[row]);
    return {
      alpha: assumed[row],
      values: columns.map(({ values }) => values[row]),
      pessimisticValues: columns.map(({ outcomes }) => outcomes[row].pessimisticLeaderValue),
      gains: columns.map(({ values, baseline }) => values[row] - baseline),
      regrets,
      worstRegret: Math.max(...regrets),
      solution,
    };
  });
  const plans = rows.slice(0, alphas.length);
  const safest = plans.reduce((best, plan) => (plan.worstRegret < best.worstRegret ? plan : best));
  return {
    formatVersion: FORMAT_VERSION,
    game: problem.record,
    follower: model,
    alphas,
    leastRegretAlpha: safest.alpha,
    plans,
    rational: rows[assumed.indexOf(0)],
  };
}

/** The plan of least worst-case regret. */
export function safestPlan({ plans, leastRegretAlpha }: SweepRecord): SweptPlan {
  return plans.find(({ alpha }) => alpha === leastRegretAlpha)!;
}

/** The plans to show: those asked for, after the rational one if it is not among them. */
export function shownPlans({ alphas, plans, rational }: SweepRecord): readonly SweptPlan[] {
  return alphas.includes(0) ? plans : [rational, ...plans];
}
