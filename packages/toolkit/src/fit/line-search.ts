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

/** A smaller rise is rounding error. Ignoring it keeps the peak of a flat function at 0. */
const LEAST_RISE = 1e-9;

const MAX_STEPS = 60;

/** The highest point of a function from 0 to 1, to within `precision`. */
export function peakOf(height: (at: number) => number, precision: number): Point {
  let best = GRID.map((at) => ({ at, value: height(at) })).reduce((top, point) =>
    point.value > top.value + LEAST_RISE ? point : top,
  );
  let low = Math.max(0, best.at - GRID[1]);
  let high = Math.min(1, best.at + GRID[1]);
  while (high - low > 2 * precision) {
    const end = high - best.at > best.at - low ? high : low;
    const at = best.at + GOLDEN * (end - best.at);
    let other = { at, value: height(at) };
    if (other.value > best.value + LEAST_RISE) [best, other] = [other, best];
    if (other.at < best.at) low = other.at;
    else high = other.at;
  }
  return best;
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
