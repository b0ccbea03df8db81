import type { Progress, Solution } from "@atsg/core";
import type { BranchPriceOptions, Port } from "@atsg/milp";
import { followerOf, methodNamed } from "../catalog/catalog.js";
import type { Problem } from "../problem/problem.js";
import { bestSoFar } from "./best-so-far.js";
import type { SolveSettings } from "./settings.js";

/** How far a search has come. */
export type Standing = Pick<Progress, "leaderValue" | "upperBound">;

/** How a caller stops and watches a search. */
export interface Hooks {
  readonly signal?: AbortSignal;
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
  solve(attempt: Attempt): Promise<Solution>;
  close?(): Promise<void>;
}

/** Runs the method once, in the calling thread. `assistants` starts threads that help with a branch-price search. */
export async function runMethod(
  { game, catalog }: Problem,
  { method, follower, preset, backend, gap, parameters }: SolveSettings,
  { onBest, onProgress, ...options }: Attempt & Pick<BranchPriceOptions, "assistants">,
): Promise<Solution> {
  const solve = await methodNamed(method, catalog).load();
  const keep = onBest && bestSoFar(onBest, catalog);
  return solve(game, {
    ...options,
    onProgress(progress) {
      keep?.(progress);
      onProgress?.(progress);
    },
    follower: followerOf(follower, catalog),
    preset,
    backend,
    gap,
    parameters,
  });
}

/** In a thread that `assistants` started: helps with the branch-price search at the other end of the port. */
export async function assist(
  { game, catalog }: Problem,
  { follower, backend }: SolveSettings,
  port: Port,
): Promise<void> {
  const { assistBranchPrice } = await import("@atsg/milp");
  await assistBranchPrice(game, port, { follower: followerOf(follower, catalog), backend });
}
