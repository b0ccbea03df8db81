import type { Price, PriceHint, Run } from "@atsg/core/solver";
import type { Branch, WeightedRivals } from "./branch.js";
import type { Objective } from "./objective.js";

/**
 * In some games stored cuts rule out most sets, and in others hardly any, so they are tried on credit. A try costs 1.
 * Ruling a set out earns about what its LP would have cost, and each new set earns a little.
 */
const CREDIT = { success: 12, set: 0.1, most: 100 };

/** A reply must be worth more than the best that is known by this share of the run's tolerance to matter. */
const MARGIN = 0.01;

/** What a reply must be worth to matter, where the search's bound cannot fall below `attained`. */
export function floorOf(run: Run, attained: number): number {
  return Math.max(run.merit, attained) + MARGIN * run.tolerance;
}

/** Turns cuts into bounds. Every bound of the search comes from here, and none from an LP's objective. */
export class Pricer {
  /** See `Terms` for both. */
  attained = -Infinity;
  gap = 0;
  /** No reply that has been narrowed out of a set is worth more than this. */
  narrowedAt = -Infinity;
  private credit = CREDIT.success;
  private cuts: WeightedRivals[] = [];

  constructor(
    private readonly run: Run,
    private readonly storedCuts: number,
  ) {}

  get floor(): number {
    return floorOf(this.run, this.attained);
  }

  /** Tightens and narrows a branch by a cut. Gives the cut's own bound, and the pairs that keep it up. */
  price(objective: Objective, branch: Branch, cut: WeightedRivals, hint?: PriceHint): Price {
    const { floor } = this;
    const price = objective.price(branch.set, cut, floor, hint);
    if (price.narrowed) [branch.set, this.narrowedAt] = [price.narrowed, floor];
    // The search reads a branch's bound while it is explored, so it must also cover what has been narrowed away.
    const bound = Math.max(price.bound, this.narrowedAt);
    if (bound < branch.bound) [branch.bound, branch.cut] = [bound, cut];
    return price;
  }

  rulesOut(branch: Branch): boolean {
    return branch.bound <= this.floor;
  }

  /** Whether a branch needs no more work for now: it is ruled out, or within the gap of the best that is known. */
  isDone(branch: Branch): boolean {
    return this.rulesOut(branch) || branch.bound <= Math.max(this.run.merit, this.attained) + this.gap;
  }

  /** Tries ever fewer of a cut's heaviest rivals. A space whose bound is loose may well price those more tightly. */
  tryThinned(objective: Objective, branch: Branch, cut: WeightedRivals): void {
    const sorted = cut.toSorted((one, other) => other.weight - one.weight);
    for (let count = cut.length >> 1; count > 0 && !this.rulesOut(branch) && !this.run.stopped(); count >>= 1)
      this.price(objective, branch, sorted.slice(0, count));
  }

  /** Keeps a cut that has ended the work on a set. */
  store(cut: WeightedRivals): void {
    this.cuts = [cut, ...this.cuts].slice(0, this.storedCuts);
  }

  /** Tries the stored cuts, each of which may narrow the branch, and moves one that ends its work to the front. */
  tryStored(objective: Objective, branch: Branch): void {
    this.credit = Math.min(CREDIT.most, this.credit + CREDIT.set);
    for (const [index, cut] of this.cuts.entries()) {
      if (this.credit < 1 || this.run.stopped()) return;
      if (!objective.fits(cut)) continue;
      this.credit--;
      this.price(objective, branch, cut);
      if (!this.isDone(branch)) continue;
      this.credit += CREDIT.success;
      this.cuts.unshift(...this.cuts.splice(index, 1));
      return;
    }
  }
}
