import { rivalKey, type WeightedRivals } from "./branch.js";

/** How many cuts are kept, and how many of them go into the mean. */
const CUTS = { kept: 12, best: 6 };

/** The last few cuts of one LP. Any mean of cuts is a cut, and its bound is at most the mean of theirs. */
export class RecentCuts {
  private recent: { readonly cut: WeightedRivals; readonly top: number }[] = [];

  /** `top` is the highest score that has been found under the cut. */
  add(cut: WeightedRivals, top: number): void {
    this.recent = [{ cut, top }, ...this.recent].slice(0, CUTS.kept);
  }

  /** The mean of those with the lowest tops. */
  mean(): WeightedRivals {
    const cuts = this.recent
      .toSorted((one, other) => one.top - other.top)
      .slice(0, CUTS.best)
      .map(({ cut }) => cut);
    const rivals = new Map<string, WeightedRivals[number]>();
    for (const { rival, end, weight } of cuts.flat()) {
      const key = rivalKey({ rival, end });
      rivals.set(key, { rival, end, weight: weight / cuts.length + (rivals.get(key)?.weight ?? 0) });
    }
    return [...rivals.values()];
  }
}
