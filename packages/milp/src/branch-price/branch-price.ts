// Branch and price over sets of the follower's replies. docs/branch-price.md derives it. To read the code, take in turn:
//
//   tree/        Branch and bound. A node is a set of replies, with a bound on what the leader can earn if he picks from it.
//   loop/        How one node is solved, by generating the rows and columns of its LP. Begin with node-solver.ts.
//   objective/   That LP, and its form for the equilibrium. guarantee/ has its form for a robust plan.
//   master/      The LP's table, and the solvers for it.
//   heuristics/  What only saves time.
//   threads/     Other threads that solve nodes.
import { type Game, InputError, type Progress, type Solution } from "@atsg/core";
import type { LpOptions } from "../lp-run.js";
import { contextOf, startRun } from "./context.js";
import { goalOf } from "./goal.js";
import { NodeSolver } from "./loop/node-solver.js";
import { type GivenParameters, ORACLES } from "./parameters.js";
import { stallCheck } from "./stall.js";
import { Assistants } from "./threads/assistants.js";
import type { Port } from "./threads/messages.js";
import { Workers } from "./tree/workers.js";

/** The settings of `branchPrice`. Unless `backend` names an LP solver, it uses a small one of its own. */
export interface BranchPriceOptions extends LpOptions {
  /**
   * Stop once the proven bound is within this of the value, or of the guarantee. With none, or 0, an equilibrium is
   * proven, and a guarantee is brought within 0.04% of the range of the leader's payoffs, or 0.4% if that takes long.
   * The bound for a range of α may be out of any plan's reach, and the search then ends further from it.
   */
  readonly gap?: number;
  /** Replaces some of the tuning numbers, by name. One named `oracles.NAME` is passed on to the game's oracles. */
  readonly parameters?: GivenParameters;
  /**
   * Called at most once, and only if the search turns out long. Starts threads that each call
   * `assistBranchPrice` with one end of a channel, and returns the other ends.
   */
  readonly assistants?: () => readonly Port[];
  /** Stands in for `assistants`, but only in a search that ends with a proof, whose value they cannot change. */
  readonly spareAssistants?: () => readonly Port[];
}

/**
 * A strong Stackelberg equilibrium, or given a slack or a range of α the plan with the best guarantee. It works by
 * branch and bound over sets of the follower's replies, each bounded by an LP whose rows and columns are generated
 * on demand. It takes any linear follower.
 */
export async function branchPrice(game: Game, options: BranchPriceOptions = {}): Promise<Solution> {
  const { gap = 0, parameters: given = {} } = options;
  if (!(gap >= 0)) throw new InputError(`the gap is ${gap}, but must be at least 0`);
  const context = contextOf(await startRun(game, { ...options, onProgress }), given);
  const { run, space, parameters, statistics } = context;
  const goal = goalOf(context);
  const endIfStalled = stallCheck(context);
  const workers: Workers = new Workers(
    new NodeSolver(context, goal.objectiveOf, () => {
      workers.advancing?.prove();
      endIfStalled();
    }),
  );
  const assistants = new Assistants(context, workers, given);
  const spare = space.hasExactPrices && goal.endsWithProof(gap) ? options.spareAssistants : undefined;

  function onProgress(progress: Progress): void {
    if (progress.seconds > parameters.assistantsAfter) assistants.start(options.assistants);
    if (progress.seconds > parameters.spareAssistantsAfter) assistants.start(spare);
    assistants.shareIncumbent();
    options.onProgress?.(goal.describe(progress));
  }

  try {
    await goal.search(workers, gap);
  } finally {
    assistants.end();
  }
  for (const [name, count] of Object.entries(space.statistics ?? {})) statistics.add(ORACLES + name, count);
  return run.finish(statistics.counts);
}
