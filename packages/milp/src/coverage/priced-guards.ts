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
interface Demand {
  readonly price: Price;
  readonly peaks: readonly Point[];
  /** How many more guards they ask for than there are. */
  readonly shortage: number;
}

/** `scores` holds the least and the highest score that any target can have. */
export function testGuess(r: number, peaksAt: readonly Peaks[], guards: number, scores: Span): Trial {
  /** A target that asks for the same at two prices asks for that at every price between them. */
  const demandAt = (price: Price, one?: Demand, other?: Demand): Demand => {
    const peaks: Point[] = [];
    let shortage = -guards;
    for (let target = 0; target < peaksAt.length; target++) {
      const known = one?.peaks[target];
      const peak = known && known === other?.peaks[target] ? known : peaksAt[target](price);
      peaks.push(peak);
      shortage += peak.x;
    }
    return { price, peaks, shortage };
  };

  // Every guard must stand somewhere, so the price is negative if the targets want fewer than there are.
  let near = demandAt(FREE);
  const sign = Math.sign(near.shortage);
  let [low, high] = [scores[0] - REACH, scores[1] + REACH];
  let far = sign === 0 ? near : demandAt({ sign, log: high });
  for (let log = (low + high) / 2; sign !== 0 && high - low > PRECISION && low < log && log < high;) {
    const demand = demandAt({ sign, log }, near, far);
    if (sign * demand.shortage > 0) [near, low] = [demand, log];
    else [far, high] = [demand, log];
    log = (low + high) / 2;
  }
  const refuted = refutes(near) || refutes(far);
  return { r, refuted, coverage: between(near, far), market: marketOf(far), peaks: far.peaks };
}

function marketOf({ price, peaks }: Demand): Market {
  return { price, unit: peaks.reduce((most, { score }) => Math.max(most, score), price.log) };
}

function refutes(demand: Demand): boolean {
  const { price, unit } = marketOf(demand);
  const height = demand.peaks.reduce((sum, { score, margin }) => sum + Math.exp(score - unit) * margin, 0);
  return height < price.sign * Math.exp(price.log - unit) * demand.shortage;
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
