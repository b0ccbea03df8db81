import type { CoveredTarget } from "@atsg/core/solver";
import { type Curve, exceeds, type Peaks, type Point, type Price, slopeBetween, type Span } from "./curve.js";
import { knotAt, payoffAt } from "./knots.js";

/** Newton's method needs about four steps here, and this many only at a double root. */
const MOST_STEPS = 60;

/** Its error after a step this small is about the square of this. */
const LAST_STEP = 1e-8;

/** The curve of a target whose appeal is linear in its coverage. Its peaks are exact. */
export class LineCurve implements Curve {
  readonly work = 60;
  /** The score is start + rate·x. */
  private readonly start: number;
  private readonly rate: number;

  constructor(
    private readonly target: CoveredTarget,
    lambda: number,
  ) {
    const [open, guarded] = [knotAt(target, 0).appeal, knotAt(target, 1).appeal];
    [this.start, this.rate] = [lambda * open, lambda * (guarded - open)];
  }

  at(x: number, r: number): Point {
    return { x, score: this.start + this.rate * x, margin: payoffAt(this.target, x) - r };
  }

  /** The curve has one inflection, so its gain has at most one local maximum besides the ends. */
  peaks(r: number, [low, high]: Span): Peaks {
    const [first, last] = [this.at(low, r), this.at(high, r)];
    if (low === high) return () => first;
    const chord = slopeBetween(first, last);
    return (price) => {
      const x = this.tangentAt(r, price);
      if (!(x > low && x < high)) return exceeds(chord, price) ? last : first;
      const inner = this.at(x, r);
      if (exceeds(chord, price)) return exceeds(slopeBetween(inner, last), price) ? last : inner;
      return exceeds(slopeBetween(first, inner), price) ? inner : first;
    };
  }

  truePeaks(r: number, span: Span): Peaks {
    return this.peaks(r, span);
  }

  refine(): number {
    return 0;
  }

  cut(): void {}

  /**
   * Where the concave part of the curve has the price for its slope, which is exp(score)·(D + rate·margin) with D the
   * slope of her payoff. Writing the bracket as ±D·exp(w) turns that into w ± exp(w) = y. No number if there is no such place.
   */
  private tangentAt(r: number, { sign, log }: Price): number {
    const { start, rate, target } = this;
    const [rise, margin] = [target.covered - target.uncovered, target.uncovered - r];
    if (sign === 0) return -1 / rate - margin / rise;
    if (rise === 0) return (log - Math.log(sign * rate * margin) - start) / rate;
    const level = log - Math.log(Math.abs(rise)) - start;
    const [side, y] = [sign * Math.sign(rise), level + 1 + (rate * margin) / rise];
    if (side < 0 && y > -1) return NaN;
    // Each start lies on the side of the root from which Newton's method never overshoots.
    let w = side > 0 ? (y > 1 ? Math.log(y) : y) : rate * rise > 0 ? Math.log(-2 * y) : y;
    for (let steps = 0, step = 1; steps < MOST_STEPS && Math.abs(step) > LAST_STEP; steps++) {
      const power = side * Math.exp(w);
      w -= step = (w + power - y) / (1 + power);
    }
    return (level - w) / rate;
  }
}
