// Runs an outside solver, inside a run's process. Of all that it returns, only the strategy is taken as given.
import { pathToFileURL } from "node:url";
import { type Solution, type Solver, SolverError, type Strategy } from "@atsg/core";
import { attackerOptions, type Problem } from "@atsg/toolkit";
import type { OwnModule, Run } from "../settings/run.js";
import type { Claim, Outcome } from "../results/result.js";
import { judge } from "./judging.js";
import { beginEvaluating, beginSolving } from "./protocol.js";

/** What a module says of itself, or why it is of no use. */
export type Traits =
  { readonly name?: string; readonly deterministic: boolean } | { readonly problem: string };

/** The longest delay that a timer takes, in milliseconds: 24 days. */
const LONGEST_TIMER = 2 ** 31 - 1;

type Exports = Readonly<Record<string, unknown>>;

async function load({ path }: OwnModule): Promise<Exports & { readonly solve: Solver }> {
  const module = (await import(pathToFileURL(path).href)) as Exports;
  // A CommonJS module's exports arrive as its default.
  const exports = typeof module.default === "object" ? { ...module.default, ...module } : module;
  const solve = [exports.default, exports.solve].find((candidate) => typeof candidate === "function");
  if (!solve)
    throw new Error("it must export a function (game, options) => solution, as default or as `solve`");
  return { ...exports, solve: solve as Solver };
}

export async function traitsOf(solver: OwnModule): Promise<Traits> {
  try {
    const { name, deterministic } = await load(solver);
    return { name: typeof name === "string" ? name : undefined, deterministic: deterministic === true };
  } catch (error) {
    return { problem: error instanceof Error ? error.message : String(error) };
  }
}

export async function solveOutside(
  { settings }: Run,
  solver: OwnModule,
  open: () => Promise<Problem>,
): Promise<Outcome> {
  const { seed, timeLimit } = settings;
  const { solve } = await load(solver);
  const problem = await open();
  const attacker = attackerOptions(problem, settings);

  beginSolving(timeLimit);
  const started = performance.now();
  const stop = new AbortController();
  if (timeLimit * 1000 <= LONGEST_TIMER) setTimeout(() => stop.abort(), timeLimit * 1000);
  const options = {
    ...attacker,
    seed,
    timeLimit,
    signal: stop.signal,
    onProgress() {},
  };
  const answer = (await solve(problem.game, options)) as Partial<Solution> | undefined;
  const seconds = (performance.now() - started) / 1000;

  beginEvaluating(timeLimit);
  if (typeof answer?.strategy !== "object" || answer.strategy === null) {
    throw new SolverError("the solver returned no `strategy`");
  }
  // The solver may have changed the game or the follower that it was given, so the judging is done on new ones.
  const fresh = await open();
  const strategy = JSON.parse(JSON.stringify(answer.strategy)) as Strategy;
  const stopped = seconds >= timeLimit || answer.status === "time-limit" || answer.status === "interrupted";
  const statistics = Object.fromEntries(
    Object.entries(answer.statistics ?? {}).filter(([, n]) => Number.isFinite(n)),
  );
  try {
    return {
      status: stopped ? "time-limit" : "feasible",
      seconds,
      claimed: claimOf(answer),
      statistics,
      ...judge(fresh, strategy, settings),
    };
  } catch (error) {
    // An illegal strategy is the solver's fault, and must not pass for a refusal of its input.
    throw new SolverError(`the solver returned an unusable ${(error as Error).message}`);
  }
}

function claimOf({ status, leaderValue, upperBound }: Partial<Solution>): Claim {
  const finite = (value: unknown): number | undefined =>
    Number.isFinite(value) ? (value as number) : undefined;
  return {
    status: typeof status === "string" ? status : undefined,
    leaderValue: finite(leaderValue),
    upperBound: finite(upperBound),
  };
}
