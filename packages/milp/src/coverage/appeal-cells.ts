import type { CoveredTarget } from "@atsg/core/solver";
import type { Span } from "./curve.js";
import { FINEST, type Knot, knotAt, rangeBetween } from "./knots.js";

/** Terms that nearly cancel could make one search endless. Past this many cells, it halves no more of them. */
const MOST_VISITS = 400;

/** The coverages between two knots, where the appeal lies from `low` to `high`. */
interface Cell {
  readonly ends: readonly [Knot, Knot];
  readonly low: number;
  readonly high: number;
  halves?: readonly [Cell, Cell];
}

/** What a search asks for: an appeal from `low` to `high`, to within `precision`. */
export interface Band {
  readonly low: number;
  readonly high: number;
  readonly precision: number;
}

const cellOf = (from: Knot, to: Knot): Cell => {
  const { low, high } = rangeBetween(from, to);
  return { ends: [from, to], low, high, halves: undefined };
};

/** Finds the coverages at which a target has some appeal, by bisection. It remembers its cells for later searches. */
export class AppealCells {
  readonly whole: Cell;
  visits = 0;

  constructor(private readonly target: CoveredTarget) {
    this.whole = cellOf(knotAt(target, 0), knotAt(target, 1));
  }

  /** A span that holds every coverage within `span` whose appeal is in the band. There is none if no coverage is. */
  around(band: Band, span: Span = [0, 1]): Span | undefined {
    const first = this.edge(0, band, span, false);
    if (Number.isNaN(first)) return undefined;
    const last = this.edge(1, band, span, false);
    return first <= last ? [Math.max(first, span[0]), Math.min(last, span[1])] : undefined;
  }

  /** Nearly the least and the most coverage whose appeal is in the band. The appeal at both truly is. */
  inside(band: Band): Span | undefined {
    const [first, last] = [this.edge(0, band, [0, 1], true), this.edge(1, band, [0, 1], true)];
    return first <= last ? [first, last] : undefined;
  }

  /** Searches from the low end of the coverages if `side` is 0, and from the high end if it is 1. No number if it fails. */
  private edge(side: number, { low, high, precision }: Band, span: Span, isSure: boolean): number {
    const limit = this.visits + MOST_VISITS;
    const pending = [this.whole];
    for (let cell = pending.pop(); cell; cell = pending.pop(), this.visits++) {
      const { ends } = cell;
      if (cell.high < low || cell.low > high || ends[1].x < span[0] || ends[0].x > span[1]) continue;
      const near = ends[side];
      const far = ends[1 - side];
      if (near.appeal >= low && near.appeal <= high && near.x >= span[0] && near.x <= span[1]) return near.x;
      if (cell.high - cell.low > precision && ends[1].x - ends[0].x > FINEST && this.visits < limit) {
        const halves = (cell.halves ??= this.halve(ends));
        pending.push(halves[1 - side], halves[side]);
      } else if (!isSure) return near.x;
      else if (far.appeal >= low && far.appeal <= high) return far.x;
    }
    return NaN;
  }

  private halve([from, to]: Cell["ends"]): [Cell, Cell] {
    const middle = knotAt(this.target, (from.x + to.x) / 2);
    return [cellOf(from, middle), cellOf(middle, to)];
  }
}
