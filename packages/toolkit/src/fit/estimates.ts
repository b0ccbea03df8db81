// The most likely α and λ under eq. 10.
import { anchoring } from "@atsg/core";
import { type LambdaFit, Likelihood } from "./likelihood.js";
import { crossingOf, peakOf } from "./line-search.js";
import type { Trial } from "./trials.js";

/** The α and λ under which one model of the attacker makes the observations most likely. */
export interface Estimate {
  readonly alpha: number;
  readonly lambda: number;
  /** The natural logarithm of the probability of all the observed replies. */
  readonly logLikelihood: number;
}

/** What eq. 10 says of some observations. */
export interface LinearFit {
  readonly best: Estimate;
  readonly alphaInterval: readonly [low: number, high: number];
  /** The best fit at α = 0, and the fit of an attacker who picks a reply at random. */
  readonly rational: Estimate;
  readonly random: Estimate;
  readonly likelihood: Likelihood;
}

/** An α is in the 95% interval if its log-likelihood is this close to the highest: half the 95% point of χ² with one degree of freedom. */
export const INTERVAL_DROP = 1.920729410347062;

/** An α whose log-likelihood is this close to that level is an end of the interval. */
const NEAR_DROP = 1e-3;

/** The precision of α. */
const PRECISION = 1e-4;

/**
 * Fits eq. 10. The payoff that he perceives at α is (1 − α) times his true payoff plus α times the one that he would
 * perceive at α = 1, so the sums that are prepared for α = 1 serve every α.
 */
export function fitLinear(trials: readonly Trial[]): LinearFit {
  const likelihood = Likelihood.of(trials, anchoring(1));
  const tried: number[] = [];
  const profile = profileOf((alpha, guess) => {
    tried.push(alpha);
    return likelihood.bestLambda(alpha, guess);
  });
  const best = profile(peakOf((alpha) => profile(alpha).logLikelihood, PRECISION).at);
  // The likelihood is concave in λ(1 − α) and λα. So the profile has one peak, and crosses any level once on each side.
  const excess = (alpha: number): number => profile(alpha).logLikelihood - best.logLikelihood + INTERVAL_DROP;
  const [low, high] = [0, 1].map((end) => {
    // An α that was tried already, and lies beyond the crossing, saves trying the end.
    const onThisSide = tried.filter((alpha) => (alpha - best.alpha) * (end - best.alpha) > 0);
    const outside = [...onThisSide.sort((one, other) => (end ? one - other : other - one)), end].find(
      (alpha) => excess(alpha) < 0,
    );
    if (outside === undefined) return end;
    // The square root of the fall is nearly a straight line, whose crossing is found in a few steps.
    const root = (alpha: number): number =>
      Math.sqrt(INTERVAL_DROP) - Math.sqrt(Math.max(0, INTERVAL_DROP - excess(alpha)));
    const height = (alpha: number): number => (Math.abs(excess(alpha)) < NEAR_DROP ? 0 : root(alpha));
    return crossingOf(
      height,
      { at: outside, value: root(outside) },
      { at: best.alpha, value: root(best.alpha) },
      PRECISION,
    );
  });
  const random = { alpha: 0, lambda: 0, logLikelihood: likelihood.at(0, 0).logLikelihood };
  return { best, alphaInterval: [low, high], rational: profile(0), random, likelihood };
}

/** The best fit at each α. It is remembered, and the λ of its neighbours on each side gives the first guess for a new α. */
export function profileOf(fit: (alpha: number, guess: number) => LambdaFit): (alpha: number) => Estimate {
  const known = new Map<number, Estimate>();
  return (alpha) => {
    if (!known.has(alpha)) {
      const { lambda, logLikelihood } = fit(alpha, guessAt(alpha, [...known.values()]));
      known.set(alpha, { alpha, lambda, logLikelihood });
    }
    return known.get(alpha)!;
  };
}

function guessAt(alpha: number, known: Estimate[]): number {
  known.sort((one, other) => one.alpha - other.alpha);
  const below = known.findLast((each) => each.alpha < alpha);
  const above = known.find((each) => each.alpha > alpha);
  if (!below || !above) return (below ?? above)?.lambda ?? 0;
  const share = (alpha - below.alpha) / (above.alpha - below.alpha);
  return below.lambda ** (1 - share) * above.lambda ** share;
}
