import type { Context } from "../context.js";
import type { NodeLp } from "../loop/node-lp.js";
import type { Multipliers } from "../tree/node.js";

/** A try costs 1. A success earns about what the node's LP would have cost, and each new node earns a little. */
const CREDIT = { success: 12, node: 0.1, most: 100 };

/** The multipliers that lately settled a node. In some games they settle most others too, and in some none, so they are tried on credit. */
export class MultiplierPool {
  private stored: Multipliers[] = [];
  private credit = CREDIT.success;

  constructor(private readonly context: Context) {}

  add(multipliers: Multipliers): void {
    this.stored = [multipliers, ...this.stored].slice(0, this.context.parameters.multiplierPool);
  }

  /** Prices one set of multipliers after another until the node is settled, and moves the last to the front. */
  tryOn(lp: NodeLp): void {
    const { run, statistics } = this.context;
    this.credit = Math.min(CREDIT.most, this.credit + CREDIT.node);
    for (const [index, multipliers] of this.stored.entries()) {
      if (this.credit < 1 || run.stopped()) return;
      if (!lp.objective.fits(multipliers)) continue;
      this.credit--;
      lp.price(multipliers);
      if (!statistics.tried("multiplierPool", lp.isSettled)) continue;
      this.credit += CREDIT.success;
      this.stored.unshift(...this.stored.splice(index, 1));
      return;
    }
  }
}
