import type { Context } from "../context.js";
import type { NodeLp } from "../loop/node-lp.js";
import type { Cut } from "../tree/node.js";

/** A try costs 1. A success earns about what the node's LP would have cost, and each new node earns a little. */
const CREDIT = { success: 12, node: 0.1, most: 100 };

/** The cuts that lately settled a node. In some games they settle most others too, and in some none, so they are tried on credit. */
export class CutPool {
  private cuts: Cut[] = [];
  private credit = CREDIT.success;

  constructor(private readonly context: Context) {}

  add(cut: Cut): void {
    this.cuts = [cut, ...this.cuts].slice(0, this.context.parameters.cutPool);
  }

  /** Prices the cuts until one settles the node, and moves that one to the front. */
  tryOn(lp: NodeLp): void {
    const { run, statistics } = this.context;
    this.credit = Math.min(CREDIT.most, this.credit + CREDIT.node);
    for (const [index, cut] of this.cuts.entries()) {
      if (this.credit < 1 || run.stopped()) return;
      if (!lp.objective.fits(cut)) continue;
      this.credit--;
      lp.price(cut);
      if (!statistics.tried("cutPool", lp.isSettled)) continue;
      this.credit += CREDIT.success;
      this.cuts.unshift(...this.cuts.splice(index, 1));
      return;
    }
  }
}
