// New sums for each fold would be too dear under eq. 9. So a fold is fitted at each α that the whole fit tries, and
// between those by a parabola. Picking among them instead would favour the α that suits the held-out attacks too.
import type { LogChances } from "./held-out.js";
import { type Point, topOf } from "./line-search.js";

/** A fold at one α: `value` is the log-likelihood of the attacks that it is fitted to. */
export interface FoldFit extends Point {
  readonly heldOut: LogChances;
}

/** Closer points would magnify the error of each fit. */
const LEAST_SPACING = 0.01;

/** The chances of the held-out attacks, at the α that fits the others best. */
export function heldOutAtPeak(fits: readonly FoldFit[]): LogChances {
  const three: FoldFit[] = [];
  for (const fit of fits.toSorted((one, other) => other.value - one.value))
    if (three.length < 3 && three.every(({ at }) => Math.abs(at - fit.at) >= LEAST_SPACING)) three.push(fit);
  if (three.length < 3) return three[0].heldOut;
  const alphas = three.map(({ at }) => at);
  const peak = Math.min(
    Math.max(topOf(three[0], three[1], three[2]), Math.min(...alphas)),
    Math.max(...alphas),
  );
  // Lagrange's weights, which give the value at the peak of the parabola through any three values.
  const weights = alphas.map((own) =>
    alphas.reduce((weight, other) => (other === own ? weight : (weight * (peak - other)) / (own - other)), 1),
  );
  return new Map(
    [...three[0].heldOut.keys()].map((line) => [
      line,
      Math.min(
        0,
        three.reduce((sum, { heldOut }, index) => sum + weights[index] * heldOut.get(line)!, 0),
      ),
    ]),
  );
}
