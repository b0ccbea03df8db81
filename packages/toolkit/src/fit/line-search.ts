// Searches along one number. Each value of the function may cost a sum over all replies, so they ask for few.

/** A number with the value of a function there. */
export interface Point {
  readonly at: number;
  readonly value: number;
}

/** Golden-section search probes this far into the longer side of its bracket. */
const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** A function is first tried at these points, in case it has more than one peak. */
const GRID = [0, 0.25, 0.5, 0.75, 1];

/** Once a log-likelihood has fallen by this much from its best, no second peak is sought beyond. */
const HOPELESS_FALL = 5;

/** A smaller rise is rounding error. Ignoring it keeps the peak of a flat function at 0. */
const LEAST_RISE = 1e-9;

const MAX_STEPS = 60;

/**
 * The highest point of a function from 0 to 1, to within `precision`. As in Brent's method, it tries the top of the
 * parabola through the three best points, and falls back on the golden section when those steps stop shrinking.
 */
export function peakOf(height: (at: number) => number, precision: number): Point {
  const points: Point[] = [];
  for (const at of GRID) {
    const latest = { at, value: height(at) };
    if (points.push(latest) > 2 && points.some(({ value }) => value > latest.value + HOPELESS_FALL)) break;
  }
  let best = points.reduce((top, point) => (point.value > top.value + LEAST_RISE ? point : top));
  let low = Math.max(0, best.at - GRID[1]);
  let high = Math.min(1, best.at + GRID[1]);
  const steps = [1, 1];
  while (Math.max(best.at - low, high - best.at) > 2 * precision) {
    const room = high - best.at > best.at - low ? high - best.at : low - best.at;
    const [second, third] = points
      .filter((point) => point !== best)
      .sort((one, other) => other.value - one.value);
    let step = Math.min(Math.max(topOf(best, second, third), 0), 1) - best.at;
    if (Math.abs(step) < precision) step = Math.sign(room) * precision;
    const isUseful = best.at + step > low && best.at + step < high && Math.abs(step) < steps.at(-2)! / 2;
    if (!isUseful) step = GOLDEN * room;
    steps.push(Math.abs(isUseful ? step : room));
    let other = { at: best.at + step, value: height(best.at + step) };
    points.push(other);
    if (other.value > best.value + LEAST_RISE) [best, other] = [other, best];
    if (other.at < best.at) low = other.at;
    else high = other.at;
  }
  return best;
}

/** Where the parabola through three points is highest, or the first point if it has no top. */
export function topOf(one: Point, two: Point, three: Point): number {
  const slope = (two.value - one.value) / (two.at - one.at);
  const bend = ((three.value - one.value) / (three.at - one.at) - slope) / (three.at - two.at);
  return bend < 0 ? (one.at + two.at - slope / bend) / 2 : one.at;
}

/** Where a function crosses 0 between two points whose values differ in sign, by the Illinois method. */
export function crossingOf(
  height: (at: number) => number,
  one: Point,
  other: Point,
  precision: number,
): number {
  let [kept, latest] = [one, other];
  for (
    let step = 0;
    step < MAX_STEPS && latest.value !== 0 && Math.abs(latest.at - kept.at) > precision;
    step++
  ) {
    const at = latest.at + ((kept.at - latest.at) * latest.value) / (latest.value - kept.value);
    const value = height(at);
    kept = value > 0 === latest.value > 0 ? { at: kept.at, value: kept.value / 2 } : latest;
    latest = { at, value };
  }
  return latest.at;
}
