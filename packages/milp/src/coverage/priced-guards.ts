// Tests a guess r at the leader's value. Once guards have a price, each target takes the coverage of the highest gain
// by itself. If even those gains, with the worth of the guards, sum to less than 0, then no plan earns r.
import { FREE, type Market, type Peaks, type Point, type Price, type Span } from "./curve.js";

/** The logarithm of the price is sought this far beyond the scores, which covers every ratio that doubles hold. */
const REACH = 750;

/** It is sought to this precision. */
const PRECISION = 1e-10;

/** What a test has shown. */
export interface Trial {
  readonly r: number;
  /** True if no coverage within the spans earns more than r. */
  readonly refuted: boolean;
  /** A coverage that uses all the guards, and is as near to the peaks as that allows. */
  readonly coverage: number[];
  /** The price at which the targets ask for all the guards, and their peaks at that price. */
  readonly market: Market;
  readonly peaks: readonly Point[];
}

/** The targets' answer to one price. */
interface Demand extends Omit<Trial, "r" | "coverage"> {
  /** How many more guards they ask for than there are. */
  readonly shortage: number;
}

/** `scores` holds the least and the highest score that any target can have. */
export function testGuess(r: number, peaksAt: readonly Peaks[], guards: number, scores: Span): Trial {
  const demandAt = (price: Price): Demand => {
    const peaks = peaksAt.map((peakAt) => peakAt(price));
    let unit = price.log;
    let shortage = -guards;
    let height = 0;
    for (const { score } of peaks) unit = Math.max(unit, score);
    for (const { x, score, margin } of peaks) {
      shortage += x;
      height += Math.exp(score - unit) * margin;
    }
    const refuted = height < price.sign * Math.exp(price.log - unit) * shortage;
    return { refuted, market: { price, unit }, peaks, shortage };
  };

  // Every guard must stand somewhere, so the price is negative if the targets want fewer than there are.
  let near = demandAt(FREE);
  const sign = Math.sign(near.shortage);
  let [low, high] = [scores[0] - REACH, scores[1] + REACH];
  let far = sign === 0 ? near : demandAt({ sign, log: high });
  let { refuted } = near;
  for (let log = (low + high) / 2; sign !== 0 && high - low > PRECISION && low < log && log < high;) {
    const demand = demandAt({ sign, log });
    refuted ||= demand.refuted;
    if (sign * demand.shortage > 0) [near, low] = [demand, log];
    else [far, high] = [demand, log];
    log = (low + high) / 2;
  }
  return { r, refuted, coverage: between(near, far), market: far.market, peaks: far.peaks };
}

/** Moves one target after another from its peak at one price to that at the other, until the guards add up. */
function between(from: Demand, to: Demand): number[] {
  let { shortage } = from;
  return from.peaks.map(({ x }, target) => {
    const other = to.peaks[target].x;
    const moved = Math.min(Math.max(x - shortage, Math.min(x, other)), Math.max(x, other));
    shortage = moved === other || moved === x ? shortage + (moved - x) : 0;
    return moved;
  });
}
