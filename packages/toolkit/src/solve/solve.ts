import { type Solution, TooLargeError } from "@atsg/core";
import { choosesOtherwise, methodNamed, withDefaults } from "../catalog/catalog.js";
import { amountOf, attackerOf } from "../guarantee/attacker.js";
import { checkErrors } from "../guarantee/error-check.js";
import type { Problem } from "../problem/problem.js";
import { finished, type RunMethod, shiftToSolve, solveShift } from "../shift/solving.js";
import { exactOrHeuristic } from "./auto.js";
import { checkChooser } from "./chooser-check.js";
import { HeldPlan } from "./held-plan.js";
import { OVERTIME } from "./overtime.js";
import { type SolutionRecord, toRecord } from "./record.js";
import { bestOfRestarts } from "./restarts.js";
import { type Attempt, type Hooks, runMethod, type Runner } from "./runner.js";
import type { SolveSettings } from "./settings.js";
import { checkGuarantee, checkTuning } from "./tuning.js";

/** How a caller stops and watches a search, and where it runs. */
export interface SolveHooks extends Hooks {
  /** Starts the places where the method is to run. Restarts are shared among them. By default it runs in the calling thread. */
  readonly runners?: (settings: SolveSettings) => Promise<readonly Runner[]>;
  /** Is called when all is loaded and the clock starts, with the seconds that the search has left. It may be called again. */
  readonly onStart?: (timeLimit?: number) => void;
  /**
   * Is given the best solution so far, now and then, so that a caller who must kill the search still has an answer.
   * It lacks `targetRisks`, which are slow to find. `onProgress` is then told only the values of such solutions.
   * The answer lacks them too if the time limit or a stop leaves no time to find them.
   */
  readonly onBest?: (record: SolutionRecord) => void;
  /** Also finds what an equilibrium plan is worth if the follower errs a little. See `ifFollowerErrs`. */
  readonly checkErrors?: boolean;
}

/** Solves an opened game, and returns the answer as plain data. */
export async function solveProblem(
  problem: Problem,
  settings: SolveSettings,
  { checkErrors: checks, ...hooks }: SolveHooks = {},
): Promise<SolutionRecord> {
  let firstReport: number | undefined;
  const { onBest, onProgress } = hooks;
  const held = new HeldPlan();
  const keep = (record: SolutionRecord): void => {
    const best = held.take(record);
    if (best) onBest?.(best);
  };
  const found = await solveByMethod(problem, settings, {
    ...hooks,
    onBest: onBest && keep,
    onProgress(standing) {
      firstReport ??= performance.now();
      const shown = onBest ? held.show(standing) : standing;
      if (shown) onProgress?.(shown);
    },
  }).catch((error: unknown) => held.despite(error));
  const done = (answer: SolutionRecord): SolutionRecord => asAnswer(problem, answer);
  const record = held.answer(found);
  const hasNoCheck = !checks || choosesOtherwise(record.follower, problem.catalog);
  if (hasNoCheck || record.guarantee !== undefined || hooks.signal?.aborted) return done(record);
  // The check needs an exact search of every attack, which is out of reach where reroute was needed.
  if (record.method === "reroute") return done({ ...record, ifFollowerErrs: null });
  // A caller who kills an overdue search must find the finished solution, in case the check overstays.
  onBest?.(record);
  const searching = (performance.now() - (firstReport ?? performance.now())) / 1000;
  const spent = {
    inAll: Math.max(record.seconds, searching),
    preparing: Math.max(0, record.seconds - searching),
  };
  return { ...record, ifFollowerErrs: checkErrors(problem, record, spent) };
}

/** Makes an answer of a solution that `onBest` was given, or of a copy of one, by adding the fields that only an answer has. */
export function asAnswer(problem: Problem, record: SolutionRecord): SolutionRecord {
  const shift = problem.adapter.shift?.(problem);
  return shift ? finished(shift, record) : record;
}

async function solveByMethod(
  problem: Problem,
  settings: SolveSettings,
  hooks: SolveHooks,
): Promise<SolutionRecord> {
  const { catalog, source } = problem;
  const run: RunMethod = async (given, keep, seconds) => {
    const { name, alpha, alphaRange } = given.follower;
    const follower = withDefaults(
      { ...given.follower, ...attackerOf(name, alphaRange ?? alpha).follower },
      catalog,
    );
    const checked = checkTuning({ ...given, follower }, catalog);
    checkGuarantee(checked, catalog);
    const slack = given.slack === undefined ? undefined : amountOf(problem, given.slack);
    const onBest = (solution: Solution): void =>
      keep?.(toRecord(problem, { ...checked, timeLimit: settings.timeLimit }, solution, slack, 0));
    const solution = await search(
      problem,
      { ...checked, slack },
      { ...hooks, onBest: keep && onBest },
      seconds,
    );
    return toRecord(problem, checked, solution, slack, keep && secondsToDescribe(solution, checked));
  };
  try {
    checkChooser(problem, settings, settings.method);
    if (choosesOtherwise(settings.follower, catalog)) return await run(settings, hooks.onBest);
    const shift = shiftToSolve(problem, settings);
    if (shift) return await solveShift(problem, shift, settings, hooks, run);
    const whole = (given: SolveSettings): Promise<SolutionRecord> => run(given, hooks.onBest);
    return await (settings.method === "auto" ? exactOrHeuristic(settings, whole, catalog) : whole(settings));
  } catch (error) {
    throw error instanceof TooLargeError ? new TooLargeError(`${source.name}: ${error.message}`) : error;
  }
}

/** How long a record may take to make, if a caller will cut off a search that overstays. */
function secondsToDescribe({ status, seconds }: Solution, { timeLimit = Infinity }: SolveSettings): number {
  return status === "interrupted" ? OVERTIME.stop : Math.max(0, timeLimit + OVERTIME.timeLimit - seconds);
}

/** `seconds` is the share of one stage. A caller who cuts the search off goes by the settings' whole time limit. */
async function search(
  problem: Problem,
  settings: SolveSettings,
  { runners: start, onStart, ...hooks }: Omit<SolveHooks, "onBest"> & Pick<Attempt, "onBest">,
  seconds?: number,
): Promise<Solution> {
  const { seed, timeLimit, restarts } = settings;
  const attempt = { ...hooks, seed, timeLimit: seconds ?? timeLimit };
  if (!start) await methodNamed(settings.method, problem.catalog).load();
  const runners = (await start?.(settings)) ?? [{ solve: (each) => runMethod(problem, settings, each) }];
  try {
    onStart?.(timeLimit);
    return await (restarts ? bestOfRestarts(runners, restarts, attempt) : runners[0].solve(attempt));
  } finally {
    for (const runner of runners) await runner.close?.();
  }
}
