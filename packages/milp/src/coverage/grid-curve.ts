import type { CoveredTarget } from "@atsg/core/solver";
import {
  type Curve,
  exceeds,
  gainOf,
  type Market,
  type Peaks,
  type Point,
  type Price,
  slopeBetween,
  type Span,
} from "./curve.js";
import { FINEST, type Knot, knotAt, payoffAt, rangeBetween } from "./knots.js";

const FIRST_CELLS = 2;

/** The cell that made a peak is cut into this many. */
const PEAK_PARTS = 4;

/**
 * The curve of a target with any appeal, known at a grid of knots. Between two knots, it gives the leader the benefit
 * of the doubt: the highest possible score where her margin is positive, and the lowest where it is negative.
 */
export class GridCurve implements Curve {
  private knots: Knot[];

  constructor(
    private readonly target: CoveredTarget,
    private readonly lambda: number,
  ) {
    this.knots = Array.from({ length: FIRST_CELLS + 1 }, (_, place) => knotAt(target, place / FIRST_CELLS));
  }

  get work(): number {
    return 5 + this.knots.length;
  }

  at(x: number, r: number): Point {
    return this.pointOf(knotAt(this.target, x), r);
  }

  peaks(r: number, span: Span): Peaks {
    const points = this.within(span).map((knot, place, knots) => {
      const before = this.raised(knot, knots[Math.max(0, place - 1)], r);
      const after = this.raised(knot, knots[Math.min(knots.length - 1, place + 1)], r);
      return (after.score - before.score) * after.margin > 0 ? after : before;
    });
    return peaksAmong(points);
  }

  truePeaks(r: number, span: Span): Peaks {
    return peaksAmong(this.within(span).map((knot) => this.pointOf(knot, r)));
  }

  /** Halves each cell that promises more than half of the overstatement, and cuts up the one that made the peak. */
  refine(r: number, span: Span, market: Market, peak: Point): number {
    const knots = this.within(span);
    const real = knots.reduce(
      (most, knot) => Math.max(most, gainOf(this.pointOf(knot, r), market)),
      -Infinity,
    );
    const promised = gainOf(peak, market);
    const threshold = real === -Infinity ? promised : (real + promised) / 2;
    const middles = [];
    for (let place = 1; place < knots.length; place++) {
      const [from, to] = [knots[place - 1], knots[place]];
      const ends = [this.raised(from, to, r), this.raised(to, from, r)];
      const madePeak = ends.some(({ x, score }) => x === peak.x && score === peak.score);
      const parts = madePeak ? PEAK_PARTS : ends.some((end) => gainOf(end, market) > threshold) ? 2 : 1;
      if (to.x - from.x < PEAK_PARTS * FINEST) continue;
      for (let part = 1; part < parts; part++) middles.push(from.x + ((to.x - from.x) * part) / parts);
    }
    this.add(middles);
    return promised - real;
  }

  cut(x: number): void {
    if (!this.knots.some((knot) => knot.x === x)) this.add([x]);
  }

  private add(coverages: readonly number[]): void {
    const added = coverages.map((x) => knotAt(this.target, x));
    this.knots = this.knots.concat(added).sort((one, other) => one.x - other.x);
  }

  private within([low, high]: Span): Knot[] {
    return this.knots.filter(({ x }) => x >= low && x <= high);
  }

  private pointOf({ x, appeal }: Knot, r: number): Point {
    return { x, score: this.lambda * appeal, margin: payoffAt(this.target, x) - r };
  }

  /** One end of a cell. The line between its two raised ends lies above the curve. */
  private raised(knot: Knot, otherEnd: Knot, r: number): Point {
    const { low, high } = rangeBetween(knot, otherEnd);
    const margin = payoffAt(this.target, knot.x) - r;
    return { x: knot.x, score: this.lambda * (margin > 0 ? high : low), margin };
  }
}

/** The peaks at all prices are the corners of the points' upper hull. The points come in order of coverage. */
function peaksAmong(points: readonly Point[]): Peaks {
  const corners = [points[0]];
  const slopes: Price[] = [];
  for (const point of points.slice(1)) {
    let slope = slopeBetween(corners[corners.length - 1], point);
    while (slopes.length > 0 && !exceeds(slopes[slopes.length - 1], slope)) {
      corners.pop();
      slopes.pop();
      slope = slopeBetween(corners[corners.length - 1], point);
    }
    corners.push(point);
    slopes.push(slope);
  }
  return (price) => {
    let [low, high] = [0, slopes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (exceeds(slopes[middle], price)) low = middle + 1;
      else high = middle;
    }
    return corners[low];
  };
}
