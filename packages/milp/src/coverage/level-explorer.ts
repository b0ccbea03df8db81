// The best coverage against a follower who picks the target of the highest appeal. Call that appeal the level. Every
// other target needs the coverage that keeps it at most there, which leaves a span for the one that he attacks.
import type { CoverageView, CoveredTarget } from "@atsg/core/solver";
import { AppealCells } from "./appeal-cells.js";
import type { Span } from "./curve.js";
import { knotAt, payoffAt, sumOf } from "./knots.js";
import { type Best, type Explorer, type Part } from "./search.js";

/** The cells that may be visited in all. */
const MOST_VISITS = 15_000_000;

/** Two appeals that differ by this share of their size are equal but for rounding. */
const ROUNDING = 4e-15;

/** So is a sum of coverages that is this close to the number of guards. */
const SPARE = 1e-12;

/** Less of a guard than this is left over only because the search stops short of the exact level. */
const CRUMB = 0.01;

/** A range of levels is explored to this share of its width. */
const PRECISION = 0.25;

/** The coverages whose level is from `low` to `high`. */
interface Levels extends Part {
  readonly low: number;
  readonly high: number;
}

export class LevelExplorer implements Explorer<Levels> {
  readonly root: Levels;
  private readonly cells: readonly AppealCells[];

  /**
   * With a `slack`, he may pick any target whose appeal is that close to the level. With a negative one, the target that
   * he attacks must lead all others by that much.
   */
  constructor(
    private readonly view: CoverageView,
    private readonly best: Best,
    private readonly slack = 0,
  ) {
    this.cells = view.targets.map((target) => new AppealCells(target));
    const [low, high] = (["low", "high"] as const).map((end) =>
      Math.max(...this.cells.map(({ whole }) => whole[end])),
    );
    this.root = this.levels(low, high, Infinity);
  }

  get isSpent(): boolean {
    return sumOf(this.cells.map(({ visits }) => visits)) > MOST_VISITS;
  }

  explore({ low, high, bound }: Levels): { children: Levels[]; settled?: number } {
    const middle = (low + high) / 2;
    if (!(low < middle && middle < high)) return { children: [], settled: bound };
    return { children: [this.levels(low, middle, bound), this.levels(middle, high, bound)] };
  }

  /** Bounds a range of levels, and tries the target that promises the most there. */
  private levels(low: number, high: number, known: number): Levels {
    const { targets, guards } = this.view;
    const precision = PRECISION * (high - low);
    const blur = ROUNDING * Math.max(Math.abs(low), Math.abs(high));
    const allowed = this.cells.map((cells) => cells.around({ low: -Infinity, high: high + blur, precision }));
    if (!allowed.every((span) => span !== undefined)) return { low, high, bound: -Infinity };
    const [least, most] = totalOf(allowed);
    const band = { low: low - blur - this.slack, high: high + blur + Math.max(0, -this.slack), precision };
    let top: { target: number; span: Span; value: number } | undefined;
    for (const [target, own] of allowed.entries()) {
      const left: Span = [guards - (most - own[1]) - SPARE, guards - (least - own[0]) + SPARE];
      const toBeat = top?.value ?? -Infinity;
      if (left[0] > own[1] || own[0] > left[1] || mostWithin(targets[target], left) <= toBeat) continue;
      const span = this.cells[target].around(band, left);
      if (!span) continue;
      const value = mostWithin(targets[target], span);
      if (value > toBeat) top = { target, span, value };
    }
    if (top && top.value > this.best.value) for (const x of top.span) this.lure(top.target, x, precision);
    return { low, high, bound: Math.min(known, top?.value ?? -Infinity) };
  }

  /** Offers a coverage under which he attacks one target, which has about the coverage x, if it finds one. */
  private lure(attacked: number, x: number, precision: number): void {
    const { targets, guards } = this.view;
    const levelAt = (own: number): number => {
      const { appeal } = knotAt(targets[attacked], own);
      return appeal + ROUNDING * Math.abs(appeal) + this.slack;
    };
    if (payoffAt(targets[attacked], x) <= this.best.value) return;
    const band = { low: -Infinity, high: levelAt(x), precision };
    const spans = this.cells.map((cells, target) =>
      target === attacked ? ([0, 0] as const) : cells.inside(band),
    );
    if (!spans.every((span) => span !== undefined)) return;
    const [least, most] = totalOf(spans);
    const own = Math.min(Math.max(Math.min(Math.max(x, guards - most), guards - least), 0), 1);
    const spare = guards - own - least;
    if (spare < -SPARE || spare > most - least + SPARE) return;
    const level = levelAt(own);
    for (const share of spare < CRUMB ? [amongGuarded, evenly, oneByOne] : [evenly, oneByOne]) {
      const coverage = share(spans, Math.max(0, spare)).with(attacked, own);
      const isLower = (each: number, target: number): boolean =>
        target === attacked || knotAt(targets[target], each).appeal <= level;
      if (Math.abs(sumOf(coverage) - guards) <= 2 * SPARE && coverage.every(isLower))
        return this.best.offer(coverage, payoffAt(targets[attacked], own));
    }
  }
}

/** The most that the leader earns from an attack on a target whose coverage is in a span. */
const mostWithin = (target: CoveredTarget, [low, high]: Span): number =>
  Math.max(payoffAt(target, Math.max(0, low)), payoffAt(target, Math.min(1, high)));

const totalOf = (spans: readonly Span[]): Span => [
  sumOf(spans.map(([low]) => low)),
  sumOf(spans.map(([, high]) => high)),
];

/** Gives each target the same share of its span, on top of the least coverage. */
function evenly(spans: readonly Span[], spare: number): number[] {
  const [least, most] = totalOf(spans);
  const share = spare > SPARE && most > least ? Math.min(1, spare / (most - least)) : 0;
  return spans.map(([low, high]) => low + share * (high - low));
}

/** The same among the targets that need a guard, so that no other gets a share too small to matter. */
function amongGuarded(spans: readonly Span[], spare: number): number[] {
  return evenly(
    spans.map((span) => (span[0] > 0 ? span : [0, 0])),
    spare,
  );
}

/** Leaves all targets but one at an end of their spans, since an appeal that is not monotone may be too high between. */
function oneByOne(spans: readonly Span[], spare: number): number[] {
  return spans.map(([low, high]) => {
    const x = Math.min(high, low + Math.max(0, spare));
    spare -= x - low;
    return x;
  });
}
