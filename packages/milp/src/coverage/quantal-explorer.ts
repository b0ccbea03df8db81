// The best coverage against a quantal responder. Her value is a ratio of two sums, so it is found by testing guesses
// (Dinkelbach 1967; Yang et al. 2012). Where the priced test is too weak, a target's span of coverage is split.
import type { CoverageView } from "@atsg/core/solver";
import { type Curve, gainOf, type Span } from "./curve.js";
import { GridCurve } from "./grid-curve.js";
import { knotAt, payoffAt, rangeBetween, sumOf } from "./knots.js";
import { LineCurve } from "./line-curve.js";
import { testGuess, type Trial } from "./priced-guards.js";
import { type Best, type Explorer, highestPayoff, type Part } from "./search.js";

/** The work allowed, in the units of `Curve.work`. A linear appeal gets more, since its search ends with a proof. */
const MOST_WORK = { linear: 100_000_000, other: 1_000_000 };

/** A part is split or refined once its bound is known to within this many times its lead over the best coverage. */
const ROUGHLY = 1.5;

/** A span is never split nearer to an end than this share of its width. */
const EDGE = 0.1;

/** A narrower span is not split. */
const NARROWEST = 1e-14;

interface Box extends Part {
  readonly spans: readonly Span[];
}

export class QuantalExplorer implements Explorer<Box> {
  readonly root: Box;
  private readonly curves: readonly Curve[];
  private readonly scores: Span;
  private work = 0;
  private explored = 0;

  constructor(
    private readonly view: CoverageView,
    lambda: number,
    private readonly best: Best,
  ) {
    const { targets, guards, linear } = view;
    this.curves = targets.map((target) => new (linear ? LineCurve : GridCurve)(target, lambda));
    const ranges = targets.map((target) => rangeBetween(knotAt(target, 0), knotAt(target, 1)));
    this.scores = [
      lambda * Math.min(...ranges.map(({ low }) => low)),
      lambda * Math.max(...ranges.map(({ high }) => high)),
    ];
    const span: Span = [Number(guards === targets.length), Number(guards > 0)];
    this.root = { bound: highestPayoff(view), spans: targets.map(() => span) };
    this.offer(targets.map(() => guards / targets.length));
  }

  get isSpent(): boolean {
    return this.work > MOST_WORK[this.view.linear ? "linear" : "other"];
  }

  explore({ bound: known, spans }: Box): { children: Box[]; settled?: number } {
    const { bound, open } = this.bound(spans, known);
    if (!open) return { children: [{ bound, spans }] };
    const { r, market, peaks, coverage } = open;
    const { curves } = this;
    const before = this.testWork;
    const overstated = sumOf(
      curves.map((curve, target) => curve.refine(r, spans[target], market, peaks[target])),
    );
    this.work += before;
    // A grid's raised points can be far from true ones, so plans are sought among its knots as well.
    if (!this.view.linear)
      this.test("truePeaks", spans, this.best.value + ((this.explored++ % 2) * (r - this.best.value)) / 2);

    // The test also overrates a coverage that lies between two peaks of one curve.
    const losses = curves.map(
      (curve, target) => gainOf(peaks[target], market) - gainOf(curve.at(coverage[target], r), market),
    );
    const worst = losses.indexOf(Math.max(...losses));
    const [low, high] = spans[worst];
    const isRefined = this.testWork > before;
    if (isRefined && !(losses[worst] > 2 * overstated)) return { children: [{ bound, spans }] };
    if (high - low < NARROWEST)
      return isRefined ? { children: [{ bound, spans }] } : { children: [], settled: bound };
    const x = Math.min(Math.max(coverage[worst], low + EDGE * (high - low)), high - EDGE * (high - low));
    curves[worst].cut(x);
    const halves = [spans.with(worst, [low, x]), spans.with(worst, [x, high])];
    return { children: halves.filter((half) => this.holdsGuards(half)).map((spans) => ({ bound, spans })) };
  }

  /** Lowers a bound by testing guesses. `open` is the highest that could not be refuted, if it is above the best value. */
  private bound(spans: readonly Span[], bound: number): { bound: number; open?: Trial } {
    const { best } = this;
    let open: Trial | undefined;
    for (let step = 0; bound > best.value + best.tolerance && !this.isSpent; step++) {
      const low = Math.max(best.value, open?.r ?? -Infinity);
      const lead = low - best.value;
      if (bound - low <= ROUGHLY * lead) return { bound, open };
      // A guess just above the best value converges fast unless λ is large. Then bisection does the work.
      const r =
        this.view.linear && lead === 0 && step % 2 === 0 ? low + best.tolerance / 2 : (low + bound) / 2;
      if (!(low < r && r < bound)) return { bound, open };
      const trial = this.test("peaks", spans, r);
      if (trial.refuted) bound = r;
      else open = trial;
    }
    return { bound };
  }

  private test(kind: "peaks" | "truePeaks", spans: readonly Span[], r: number): Trial {
    const peaks = this.curves.map((curve, target) => curve[kind](r, spans[target]));
    const trial = testGuess(r, peaks, this.view.guards, this.scores);
    this.work += this.testWork;
    this.offer(trial.coverage);
    return trial;
  }

  private get testWork(): number {
    return sumOf(this.curves.map(({ work }) => work));
  }

  private holdsGuards(spans: readonly Span[]): boolean {
    const [least, most] = [0, 1].map((end) => sumOf(spans.map((span) => span[end])));
    return least <= this.view.guards && this.view.guards <= most;
  }

  private offer(coverage: readonly number[]): void {
    const scores = coverage.map((x, target) => this.curves[target].at(x, 0).score);
    const top = Math.max(...scores);
    const weights = scores.map((score) => Math.exp(score - top));
    const earned = weights.map(
      (weight, target) => weight * payoffAt(this.view.targets[target], coverage[target]),
    );
    this.best.offer(coverage, sumOf(earned) / sumOf(weights));
  }
}
