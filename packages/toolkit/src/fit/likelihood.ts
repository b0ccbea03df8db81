import type { Follower } from "@atsg/core";
import { type Outcome, readCommitment, type ReplySum, weigh, type Weights } from "@atsg/core/solver";
import type { Among, LogChances } from "./held-out.js";
import { crossingOf } from "./line-search.js";
import type { ObservationLine } from "./lines.js";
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

/** The sums of one trial that are remembered. Each fold of the observations starts from the same guesses. */
const MOST_REMEMBERED = 64;

/** What one trial adds to the likelihood. */
interface Part {
  readonly sum: (weights: Weights) => ReplySum;
  readonly replies: readonly { readonly outcome: Outcome; readonly lines: readonly ObservationLine[] }[];
}

/**
 * How likely the observations are if each attacker is a quantal responder: he picks each pure reply with a probability
 * proportional to exp(λ·b). Here b is a weighted sum of his true payoff and the one that a given follower perceives.
 */
export class Likelihood {
  private readonly observed = { leader: 0, follower: 0, perceived: 0 };
  private readonly sums: { readonly size: number; readonly sum: Part["sum"] }[] = [];

  /** Prepares the costly sums over all replies. */
  static of(trials: readonly Trial[], follower: Follower): Likelihood {
    let unit = Infinity;
    const parts = trials.map(({ game, oraclesFor, strategy, replies }): Part => {
      const oracles = oraclesFor(follower);
      const commitment = readCommitment(oracles, strategy);
      unit = Math.min(unit, oracles.scale.follower, 100 * (oracles.leastPayoffs?.follower ?? Infinity));
      return {
        sum: remembering(sumOver(oracles, commitment, game.name)),
        replies: [...replies.values()].map(({ reply, lines }) => ({
          outcome: oracles.outcome(commitment, reply),
          lines,
        })),
      };
    });
    return new Likelihood(parts, unit);
  }

  private constructor(
    private readonly parts: readonly Part[],
    /** A difference in the follower's payoffs that is small, but not negligible. */
    readonly unit: number,
  ) {
    for (const { sum, replies } of parts) {
      this.sums.push({ sum, size: replies.reduce((size, { lines }) => size + lines.length, 0) });
      for (const { outcome, lines } of replies) {
        this.observed.follower += lines.length * outcome.follower;
        this.observed.perceived += lines.length * outcome.perceived;
      }
    }
  }

  /** The likelihood of some of the observations. */
  among(kept: Among): Likelihood {
    const parts = this.parts.map(({ sum, replies }) => ({
      sum,
      replies: replies.map(({ outcome, lines }) => ({ outcome, lines: lines.filter(kept) })),
    }));
    return new Likelihood(
      parts.filter(({ replies }) => replies.some(({ lines }) => lines.length > 0)),
      this.unit,
    );
  }

  /** Each observation's part of the log-likelihood. */
  logChances(share: number, lambda: number): LogChances {
    const weights = { leader: 0, follower: lambda * (1 - share), perceived: lambda * share };
    return new Map(
      this.parts.flatMap(({ sum, replies }) => {
        const { logSum } = sum(weights);
        return replies.flatMap(({ outcome, lines }) =>
          lines.map((line) => [line, Math.min(0, weigh(weights, outcome) - logSum)] as const),
        );
      }),
    );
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

function remembering(sum: Part["sum"]): Part["sum"] {
  const known = new Map<string, ReplySum>();
  return (weights) => {
    const key = `${weights.follower} ${weights.perceived}`;
    const found = known.get(key) ?? sum(weights);
    if (known.size < MOST_REMEMBERED) known.set(key, found);
    return found;
  };
}
