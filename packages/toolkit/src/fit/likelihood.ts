import type { Follower } from "@atsg/core";
import { readStrategy, type ReplySum, weigh, type Weights } from "@atsg/core/solver";
import { crossingOf } from "./line-search.js";
import { sumOver, type Trial } from "./trials.js";

/** The most likely λ for one way of perceiving payoffs, and the natural logarithm of the likelihood there. */
export interface LambdaFit {
  readonly lambda: number;
  readonly logLikelihood: number;
}

/** λ is sought up to this many times 1 / unit. Beyond that, rounding error would decide between tied replies. */
const MOST_LAMBDA = 1e6;

/** If doubling λ would add less than this to the log-likelihood, it has stopped rising. */
const LEVEL = 1e-9;

/** Near the peak, the search ends once λ times the slope is this small. What is left to gain is about its square. */
const NEAR_PEAK = 1e-3;

/** The precision of λ, as a share of it. */
const PRECISION = 1e-6;

/**
 * How likely the observations are if each attacker is a quantal responder: he picks each pure reply with a probability
 * proportional to exp(λ·b). Here b is a weighted sum of his true payoff and the one that a given follower perceives.
 */
export class Likelihood {
  private readonly observed = { leader: 0, follower: 0, perceived: 0 };
  private readonly sums: { readonly size: number; readonly sum: (weights: Weights) => ReplySum }[];
  /** A difference in the follower's payoffs that is small, but not negligible. */
  readonly unit: number = Infinity;

  constructor(trials: readonly Trial[], follower: Follower) {
    this.sums = [];
    for (const { game, oraclesFor, strategy, replies, size } of trials) {
      const oracles = oraclesFor(follower);
      const commitment = readStrategy(oracles.leader, strategy);
      this.sums.push({ size, sum: sumOver(oracles, commitment, game.name) });
      for (const { reply, lines } of replies.values()) {
        const outcome = oracles.outcome(commitment, reply);
        this.observed.follower += lines.length * outcome.follower;
        this.observed.perceived += lines.length * outcome.perceived;
      }
      this.unit = Math.min(
        this.unit,
        oracles.scale.follower,
        100 * (oracles.leastPayoffs?.follower ?? Infinity),
      );
    }
  }

  /** For each trial, how many pure replies the follower has. */
  get replyCounts(): number[] {
    return this.sums.map(({ sum }) => Math.exp(sum({ leader: 0, follower: 0, perceived: 0 }).logSum));
  }

  /** The log-likelihood at one λ, and its slope, which falls as λ grows. `share` is the weight of the perceived payoff in b. */
  at(share: number, lambda: number): LambdaFit & { readonly slope: number } {
    const view = { leader: 0, follower: 1 - share, perceived: share };
    const weights = { leader: 0, follower: lambda * view.follower, perceived: lambda * view.perceived };
    let slope = weigh(view, this.observed);
    let logLikelihood = lambda * slope;
    for (const { size, sum } of this.sums) {
      const { logSum, mean } = sum(weights);
      logLikelihood -= size * logSum;
      slope -= size * weigh(view, mean);
    }
    return { lambda, logLikelihood: Math.min(logLikelihood, 0), slope };
  }

  /** The most likely λ of at least 0. A good `guess` saves work. */
  bestLambda(share: number, guess = 0): LambdaFit {
    const most = MOST_LAMBDA / this.unit;
    let latest = this.at(share, Math.min(guess || 1 / this.unit, most));
    const slopeAt = (lambda: number): number => (latest = this.at(share, lambda)).slope;
    const rising = latest.slope > 0;
    if (!rising) {
      const random = this.at(share, 0);
      if (random.slope / this.unit <= LEVEL) return random;
    }
    // Steps away from the guess, further each time, until the slope changes its sign.
    for (let factor = guess ? 1.1 : 4; ; factor = Math.min(factor ** 2, 4)) {
      const before = { at: latest.lambda, value: latest.slope };
      if (
        Math.abs(before.value) * Math.max(before.at, 1 / this.unit) <= LEVEL ||
        (rising && before.at === most)
      )
        return latest;
      const at = rising ? Math.min(before.at * factor, most) : before.at / factor;
      const value = slopeAt(at);
      if (value > 0 === rising) continue;
      const slopeOrLevel = (lambda: number): number =>
        Math.abs(slopeAt(lambda)) * lambda <= NEAR_PEAK ? 0 : latest.slope;
      crossingOf(slopeOrLevel, before, { at, value }, PRECISION * at);
      return latest;
    }
  }
}
