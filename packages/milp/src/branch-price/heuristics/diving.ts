import { TooLargeError } from "@atsg/core";
import type { Context } from "../context.js";
import { bestSingleReply } from "../loop/best-single-reply.js";
import { NodeLp } from "../loop/node-lp.js";
import { priceColumns } from "../loop/pricing.js";
import type { Separation } from "../loop/separation.js";
import type { MasterSolution } from "../master/master.js";

/**
 * Looks for a better incumbent. An LP's mix seldom is one, since the follower answers it with a reply that suits
 * the leader badly. A _dive_ fixes the most promising reply, and solves that reply's LP until he does answer with it.
 */
export class Diving {
  /** The number of LP solves at which the next dive is due. */
  private due: number;

  constructor(
    private readonly context: Context,
    private readonly separation: Separation,
  ) {
    this.due = context.parameters.firstDive;
  }

  /** Dives from a node's solution, if a dive is due and the LP is good enough to start from. */
  async improve(parent: NodeLp, solution: MasterSolution): Promise<void> {
    const { run, statistics, parameters } = this.context;
    const { diveShare, diveFrom } = parameters;
    if (diveShare === 0 || statistics.counts.lpSolves < this.due) return;
    if (parent.isSettled || parent.shareOfBound(solution.value) <= diveFrom) return;
    const { merit } = run;
    const lp = this.lpOfBestReply(parent, solution);
    try {
      lp.load(lp.node.start);
      await this.dive(lp);
    } catch (error) {
      // The node that the dive came from can do without it.
      if (!(error instanceof TooLargeError)) throw error;
    } finally {
      lp.close();
    }
    statistics.tried("dives", run.merit > merit);
    this.due = statistics.counts.lpSolves + (lp.solves * (1 - diveShare)) / diveShare;
  }

  /** The LP of one reply. Its node is no part of the tree, and its bound is only what the dive may hope for. */
  private lpOfBestReply(parent: NodeLp, solution: MasterSolution): NodeLp {
    const { space } = this.context;
    const { reply } = bestSingleReply(space, parent, solution);
    const objective = parent.objective.forDive();
    const bound =
      Math.min(parent.node.bound, solution.value) - parent.objective.constant + objective.constant;
    const node = {
      set: space.only(reply),
      bound,
      multipliers: solution.multipliers,
      start: parent.master.warmStart,
    };
    return new NodeLp(this.context, node, objective, parent.cutoff);
  }

  /**
   * Once it has grown, the LP gains only rows while its value is good enough, since that soon reaches a plan that breaks
   * none. Otherwise it gains only columns, which raise its value.
   */
  private async dive(lp: NodeLp): Promise<void> {
    const { run, statistics, parameters } = this.context;
    const { node, cutoff } = lp;
    const top = node.bound;
    const budget = Math.min(parameters.diveSolves, statistics.counts.lpSolves);
    const isPromising = (): boolean =>
      node.bound - cutoff.value > Math.max(0, parameters.diveGiveUp * (top - cutoff.value));
    while (lp.solves < budget && isPromising() && (await run.proceed())) {
      const solution = lp.solve();
      if (!solution) return;
      const isGrowing = lp.solves < parameters.diveGrowth * budget && solution.value > cutoff.value;
      const isGoodEnough = lp.shareOfBound(solution.value) > parameters.diveTarget;
      const [seeksRows, seeksColumns] = [isGrowing || isGoodEnough, isGrowing || !isGoodEnough];
      const rows = seeksRows ? this.separation.addRows(lp, solution) : 0;
      if (seeksRows && rows === 0) lp.attain(solution);
      const columns = seeksColumns
        ? lp.addColumns((await priceColumns(run, lp, solution)).pairs, solution)
        : 0;
      if (rows + columns === 0) return;
    }
  }
}
