import type { Progress } from "@atsg/core";
import type { Context } from "./context.js";
import { guaranteeObjectiveOf, maximizeGuarantee, roundingLossOf } from "./guarantee/best-guarantee.js";
import { IMPRECISE } from "./loop/node-solver.js";
import { Equilibrium } from "./objective/equilibrium.js";
import type { Objective } from "./objective/objective.js";
import { COLD_START, type Node } from "./tree/node.js";
import { TreeSearch } from "./tree/tree-search.js";
import type { Workers } from "./tree/workers.js";

/** What a run seeks: the equilibrium, or the best guarantee. */
export interface Goal {
  readonly objectiveOf: (node: Node) => Objective;
  /** Searches until the run's bound is within `gap` of its incumbent, or the run stops. */
  search(workers: Workers, gap: number): Promise<void>;
  /** Whether that search ends with a proof, if prices are exact. Its value then does not depend on the order of its nodes. */
  endsWithProof(gap: number): boolean;
  /** The run's progress, as its caller is to see it. */
  describe(progress: Progress): Progress;
}

export const goalOf = (context: Context): Goal =>
  context.run.worstCase ? bestGuarantee(context) : equilibrium(context);

function equilibrium(context: Context): Goal {
  const { run, space } = context;
  const objective = new Equilibrium(context);
  return {
    objectiveOf: () => objective,
    async search(workers, gap) {
      const root = { set: space.all, bound: Infinity, multipliers: [], start: COLD_START };
      await new TreeSearch(run, workers, [root], true).advance(gap);
      // This reason is shown only if there is no proof and no other reason. An LP can meet its bound with a share
      // that is too small for a mix to keep.
      if (gap === 0) run.doubt(IMPRECISE);
    },
    endsWithProof: (gap) => gap === 0,
    describe: (progress) => progress,
  };
}

function bestGuarantee(context: Context): Goal {
  return {
    objectiveOf: (node) => guaranteeObjectiveOf(context, node),
    search: (workers, gap) => maximizeGuarantee(context, workers, gap),
    endsWithProof: () => false,
    describe: (progress) => ({ ...progress, roundingLoss: roundingLossOf(context.run) }),
  };
}
