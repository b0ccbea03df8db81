// Against a quantal responder, the leader earns at least r exactly if Σ exp(score)·(her payoff − r) ≥ 0 over the
// targets, where a score is λ times an appeal. A curve is one target's term of that sum, as its coverage varies.
// Scores can be in the billions, so every amount here is kept as a logarithm until it is compared with another.

/** An amount for each unit of coverage: sign·exp(log). */
export interface Price {
  readonly sign: number;
  readonly log: number;
}

export const FREE: Price = { sign: 0, log: -Infinity };

/** A curve at the coverage x, where it has the height exp(score)·margin. The margin is her payoff less r. */
export interface Point {
  readonly x: number;
  readonly score: number;
  readonly margin: number;
}

/** The coverages that a branch of the search allows one target. */
export type Span = readonly [low: number, high: number];

/** A price, with the logarithm of the unit in which gains at that price are counted. */
export interface Market {
  readonly price: Price;
  readonly unit: number;
}

/** The point of the highest gain at each price. */
export type Peaks = (price: Price) => Point;

export interface Curve {
  /** The true point at a coverage. */
  at(x: number, r: number): Point;
  /** Gives for any price a point whose gain is at least that of every true point in the span. */
  peaks(r: number, span: Span): Peaks;
  /** Gives for any price the true point of the highest gain, among those that are known. */
  truePeaks(r: number, span: Span): Peaks;
  /** Makes the peaks near the market's price truer. Returns by how much `peak` overstated the gain. */
  refine(r: number, span: Span, market: Market, peak: Point): number;
  /** Prepares for spans that end at x. */
  cut(x: number): void;
  /** The cost of one call of `peaks` and a search over prices, in units of about 0.2 µs. */
  readonly work: number;
}

/** A point's height less the price of its coverage. */
export function gainOf({ x, score, margin }: Point, { price, unit }: Market): number {
  return Math.exp(score - unit) * margin - price.sign * Math.exp(price.log - unit) * x;
}

/** The slope from one point to another that has more coverage. */
export function slopeBetween(from: Point, to: Point): Price {
  const isRising = to.score > from.score;
  const ratio = Math.exp(-Math.abs(to.score - from.score));
  const rise = isRising ? to.margin - ratio * from.margin : ratio * to.margin - from.margin;
  const log = Math.max(from.score, to.score) + Math.log(Math.abs(rise) / (to.x - from.x));
  return { sign: Math.sign(rise), log };
}

export function exceeds(one: Price, other: Price): boolean {
  return one.sign === other.sign ? one.sign * (one.log - other.log) > 0 : one.sign > other.sign;
}
