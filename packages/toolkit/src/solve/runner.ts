import type { Progress, Solution, Strategy } from "@atsg/core";
import type { BranchPriceOptions, Port } from "@atsg/milp";
import { strategyIn } from "../answer/evaluation.js";
import { methodNamed } from "../catalog/catalog.js";
import { attackerOptions } from "../guarantee/attacker.js";
import type { Problem } from "../problem/problem.js";
import { bestSoFar } from "./best-so-far.js";
import type { SolveSettings } from "./settings.js";

/** How far a search has come. */
export type Standing = Pick<Progress, "leaderValue" | "guarantee" | "upperBound" | "roundingLoss"> & {
  /** The defender's payoff against the worst attacker found so far. A wider search may lower it. */
  readonly worstFound?: number;
};

/** How a caller stops and watches a search. */
export interface Hooks {
  readonly signal?: AbortSignal;
  /** Is told how far the search has come, several times a second. */
  readonly onProgress?: (standing: Standing) => void;
}

/** What differs between two runs of one method on one game. */
export interface Attempt extends Hooks {
  readonly seed: number;
  readonly timeLimit?: number;
  /** Is given the best solution so far, now and then. */
  readonly onBest?: (solution: Solution) => void;
}

/** A place, such as a thread, where one method runs on one game, one attempt at a time. */
export interface Runner {
  /** Runs the method once. */
  solve(attempt: Attempt): Promise<Solution>;
  /** Frees the place, such as by ending its thread. */
  close?(): Promise<void>;
}

/** Runs the method once, in the calling thread. `assistants` starts threads that help branch-price or reroute. */
export async function runMethod(
  problem: Problem,
  settings: SolveSettings,
  { onBest, onProgress, ...options }: Attempt & Pick<BranchPriceOptions, "assistants" | "spareAssistants">,
): Promise<Solution> {
  const { game, catalog } = problem;
  const { method, preset, backend, gap, parameters } = settings;
  const solve = await methodNamed(method, catalog).load();
  const keep = onBest && bestSoFar(onBest, catalog);
  return solve(game, {
    ...options,
    // Reroute takes them as they are, since a long plan is far too large by information set.
    ...(method === "reroute" ? { plans: settings.starts } : { starts: await startsOf(problem, settings) }),
    onProgress(progress) {
      keep?.(progress);
      onProgress?.(progress);
    },
    ...attackerOptions(problem, settings),
    preset,
    backend,
    gap,
    parameters,
  });
}

async function startsOf(problem: Problem, { starts = [] }: SolveSettings): Promise<Strategy[]> {
  const { adapter } = problem;
  return Promise.all(
    starts.map(async (file) => adapter.startFrom?.(problem, file) ?? strategyIn(problem, file)),
  );
}

/** In a thread that `assistants` started: helps with the search at the other end of the port. */
export async function assist(problem: Problem, settings: SolveSettings, port: Port): Promise<void> {
  if (settings.method === "reroute") return (await import("@atsg/reroute")).assistReroute(port);
  const { assistBranchPrice } = await import("@atsg/milp");
  await assistBranchPrice(problem.game, port, {
    ...attackerOptions(problem, settings),
    backend: settings.backend,
  });
}
