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

/** The precision of α. */
const PRECISION = 1e-5;

/**
 * Fits eq. 10. The payoff that he perceives at α is (1 − α) times his true payoff plus α times the one that he would
 * perceive at α = 1, so the sums that are prepared for α = 1 serve every α.
 */
export function fitLinear(trials: readonly Trial[]): LinearFit {
  const likelihood = new Likelihood(trials, anchoring(1));
  const profile = profileOf((alpha, guess) => likelihood.bestLambda(alpha, guess));
  const best = profile(peakOf((alpha) => profile(alpha).logLikelihood, PRECISION).at);
  // The likelihood is concave in λ(1 − α) and λα. So the profile has one peak, and crosses any level once on each side.
  const excess = (alpha: number): number => profile(alpha).logLikelihood - best.logLikelihood + INTERVAL_DROP;
  const [low, high] = [0, 1].map((end) =>
    excess(end) >= 0
      ? end
      : crossingOf(
          excess,
          { at: end, value: excess(end) },
          { at: best.alpha, value: INTERVAL_DROP },
          PRECISION,
        ),
  );
  const random = { alpha: 0, lambda: 0, logLikelihood: likelihood.at(0, 0).logLikelihood };
  return { best, alphaInterval: [low, high], rational: profile(0), random, likelihood };
}

/** The best fit at each α. It is remembered, and its λ is the first guess for the next α. */
export function profileOf(fit: (alpha: number, guess: number) => LambdaFit): (alpha: number) => Estimate {
  const known = new Map<number, Estimate>();
  let guess = 0;
  return (alpha) => {
    if (!known.has(alpha)) {
      const { lambda, logLikelihood } = fit(alpha, guess);
      known.set(alpha, { alpha, lambda, logLikelihood });
      guess = lambda;
    }
    return known.get(alpha)!;
  };
}
