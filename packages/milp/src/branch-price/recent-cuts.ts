import type { WeightedRivals } from "./branch.js";

/** How many cuts are kept. */
const KEPT = 6;

/** The last few cuts of one LP. Any mean of cuts is a cut, and its bound is at most the mean of theirs. */
export class RecentCuts {
  private cuts: WeightedRivals[] = [];

  add(cut: WeightedRivals): void {
    this.cuts = [cut, ...this.cuts].slice(0, KEPT);
  }

  mean(): WeightedRivals {
    const { cuts } = this;
    const rivals = new Map<string, WeightedRivals[number]>();
    for (const { rival, end, weight } of cuts.flat()) {
      const key = `${rival.join()}@${end}`;
      rivals.set(key, { rival, end, weight: weight / cuts.length + (rivals.get(key)?.weight ?? 0) });
    }
    return [...rivals.values()];
  }
}
