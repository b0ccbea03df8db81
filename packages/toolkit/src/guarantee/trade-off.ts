// What safety costs: a plan beside the plans that trust the follower more, and less.
import { InputError, SolverError } from "@atsg/core";
import { choosesOtherwise } from "../catalog/catalog.js";
import type { OpenOptions } from "../kinds/kind.js";
import { optionsOf } from "../problem/formats.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import type { SolutionRecord } from "../solve/record.js";
import type { SolveSettings } from "../solve/settings.js";
import { solveProblem } from "../solve/solve.js";
import { type Attacker, attackerOf } from "./attacker.js";
import { type Curves, curvesOf } from "./curves.js";
import { SMALL_ERROR } from "./error-check.js";

/** Each extra solve, and then the evaluations, may take this many seconds, or this share of the plan's own search if that is more. */
const ALLOWED = { seconds: 4, share: 0.5 };

/** The evaluations have this many seconds even after a time limit, since the solves are of no use without them. */
const OVERTIME = 1;

/** This share of a fragile plan's fall is too small to see in a plot, so the search for a robust plan may stop that short. */
const UNSEEN = 0.002;

/** How far a plan trusts the follower: fully, within a range and a slack, or not at all. */
type Aim = "equilibrium" | "robust" | "maximin";

/** A plan to compare with, and what to solve for. */
type Rival = readonly [Aim, Attacker & Pick<SolveSettings, "gap">];

/** One of the plans that are compared. */
export interface ComparedPlan {
  readonly aim: Aim;
  /** False if its search was cut short, so that a plan with this aim may do better. */
  readonly finished: boolean;
  /** What the leader expects at each of the `alphas`, if the follower makes no mistakes and ties go to her. */
  readonly values: readonly number[];
  /** Its guarantee at each of the `slacks`, for the α or the range of α of the plan that was given. */
  readonly guarantees: readonly number[];
}

/** How some plans fare against followers other than the one assumed. The first of `plans` is the one that was given. */
export interface TradeOff extends Omit<Curves, "values" | "guarantees"> {
  readonly plans: readonly ComparedPlan[];
}

/** How a caller limits and stops a comparison, and where its solves run. */
export interface TradeOffHooks {
  /** Seconds for all of the work. Evaluating the plans may take one more. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** By default, `solveProblem` in the calling thread. */
  readonly solve?: (settings: SolveSettings) => Promise<SolutionRecord>;
}

/**
 * Compares a robust plan with the equilibrium plan and the maximin plan. An equilibrium plan is compared with the
 * maximin plan and, if it is fragile, with a robust one. A plan that cannot be found is left out.
 * Gives null if it is stopped, or if evaluating the plans would take too long.
 */
export async function tradeOff(
  problem: Problem,
  record: SolutionRecord,
  hooks: TradeOffHooks = {},
): Promise<TradeOff | null> {
  const { signal, timeLimit = Infinity, solve = (each) => solveProblem(problem, each, { signal }) } = hooks;
  if (record.ifFollowerErrs === null || isShiftAnswer(record)) return null;
  if (choosesOtherwise(record.follower, problem.catalog)) return null;
  const started = performance.now();
  let solving = 0;
  /** The time that is left, divided by `steps`. A solve that an earlier process did takes no time here, yet counts. */
  const secondsFor = (steps: number): number =>
    Math.min(
      Math.max(ALLOWED.seconds, ALLOWED.share * record.seconds),
      (timeLimit - Math.max(solving, (performance.now() - started) / 1000)) / steps,
    );

  const own = record.guarantee === undefined ? "equilibrium" : "robust";
  const solved: [Aim, SolutionRecord][] = [[own, record]];
  const rivals = rivalsOf(record);
  for (const [index, [aim, attacker]] of rivals.entries()) {
    // The evaluations count as half a step.
    const seconds = secondsFor(rivals.length - index + 0.5);
    if (signal?.aborted) return null;
    if (seconds <= 0) break;
    const { threads } = record.options;
    try {
      const found = await solve({
        ...openOptionsOf(problem),
        method: "auto",
        ...attacker,
        seed: record.seed,
        threads,
        timeLimit: seconds,
      });
      solving += found.seconds;
      solved.push([aim, found]);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof SolverError)) throw error;
    }
  }

  const strategies = solved.map(([, { strategy }]) => strategy);
  const curves = await curvesOf(problem, record, strategies, {
    seconds: Math.max(0, secondsFor(1)) + OVERTIME,
    signal,
  });
  if (!curves) return null;
  const { values, guarantees, ...axes } = curves;
  const plans = solved.map(([aim, { status }], plan) => ({
    aim,
    finished: status === "optimal" || status === "feasible",
    values: values[plan],
    guarantees: guarantees[plan],
  }));
  return { ...axes, plans };
}

/** The plans to compare a solution with. */
function rivalsOf({
  guarantee,
  leaderValue,
  follower: { name, alpha },
  ifFollowerErrs: check,
}: SolutionRecord): Rival[] {
  const maximin: Rival = ["maximin", attackerOf("anchoring", 0, "100%")];
  if (guarantee !== undefined) return [["equilibrium", attackerOf(name, alpha)], maximin];
  if (!check?.fragile) return [maximin];
  const gap = UNSEEN * (leaderValue - check.guarantee);
  return [["robust", { ...attackerOf(name, alpha, SMALL_ERROR), gap }], maximin];
}

/** The options with which another thread opens the same game. */
function openOptionsOf({ record, catalog }: Problem): OpenOptions {
  const options = optionsOf(record.format, catalog).map((option) => [option, record[option]] as const);
  return { leader: record.leader, ...Object.fromEntries(options) };
}
