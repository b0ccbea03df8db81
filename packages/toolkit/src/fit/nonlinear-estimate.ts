// Fits eq. 9, under which no sum can be shared between two values of α.
import { nonlinearAnchoring } from "@atsg/core";
import { formBehind } from "@atsg/core/solver";
import { unlessTooDear } from "../guarantee/timed-game.js";
import { type FoldFit, heldOutAtPeak } from "./between-alphas.js";
import { type Estimate, fitLinear, type LinearFit, profileOf } from "./estimates.js";
import type { Candidate, Folds } from "./held-out.js";
import { Likelihood } from "./likelihood.js";
import { peakOf } from "./line-search.js";
import type { Trial } from "./trials.js";

/** The fit of eq. 9. Where the attacker has very many replies, it rests on only some of the observations. */
export interface NonlinearEstimate extends Estimate {
  /** How many observations it rests on. */
  readonly observations: number;
  /** Its log-likelihood less that of eq. 10, fitted to the same observations. */
  readonly leadOverEq10: number;
}

/** The precision of α. It is coarser than under eq. 10, as every α needs new sums. */
const PRECISION = 1e-3;

/** Where the leader moves once, eq. 9 is eq. 10, and their log-likelihoods differ by less than this. */
const SAME_FIT = 0.01;

/** The steps of arithmetic that eq. 9 may take at each α. This many take about 2 s in all. */
const MOST_WORK = 40_000_000;

/** A study shows few strategies and needs them all compared, so the first few may take this much between them. */
const MOST_WORK_FOR_FEW = 150_000_000;
const FEW_TRIALS = 16;

/** Keeping a reply in a list, and summing over it, counts as this many steps. */
const LISTING_WORK = 200;

/**
 * Fits eq. 9 to as many of the trials as time allows, or gives nothing if even one is too much work. It is a
 * candidate for the ranking only if it was fitted to them all, and differs from eq. 10.
 */
export function fitNonlinear(
  trials: readonly Trial[],
  linear: LinearFit,
  folds: Folds,
): { estimate: NonlinearEstimate; candidate?: Candidate } | undefined {
  const chosen = affordable(trials, linear.likelihood.replyCounts);
  if (chosen.length === 0) return undefined;
  const isWhole = chosen.length === trials.length;
  const rival = isWhole ? linear.best : fitLinear(chosen).best;
  const byFold = folds.tests.map((): FoldFit[] => []);
  const profile = profileOf((alpha, guess) => {
    const likelihood = Likelihood.of(chosen, nonlinearAnchoring(alpha));
    const whole = likelihood.bestLambda(1, guess || rival.lambda);
    for (const [fold, test] of isWhole ? folds.tests.entries() : []) {
      const { lambda, logLikelihood } = likelihood.among((line) => !test(line)).bestLambda(1, whole.lambda);
      byFold[fold].push({
        at: alpha,
        value: logLikelihood,
        heldOut: likelihood.among(test).logChances(1, lambda),
      });
    }
    return whole;
  });
  return unlessTooDear(() => {
    const best = profile(peakOf((alpha) => profile(alpha).logLikelihood, PRECISION).at);
    const observations = chosen.reduce((sum, { size }) => sum + size, 0);
    const { alpha, lambda, logLikelihood } = best;
    const model = "nonlinear-anchoring";
    const estimate = { ...best, observations, leadOverEq10: logLikelihood - rival.logLikelihood };
    if (!isWhole || Math.abs(estimate.leadOverEq10) < SAME_FIT) return { estimate };
    const heldOut = folds.heldOut((_training, _test, fold) => heldOutAtPeak(byFold[fold]));
    return {
      estimate,
      candidate: { model, follower: { name: model, alpha, lambda }, logLikelihood, heldOut },
    };
  });
}

/** The trials that give the most observations for their work. The choice ignores how well any model fits them. */
function affordable(trials: readonly Trial[], replyCounts: readonly number[]): Trial[] {
  const follower = nonlinearAnchoring(0);
  const priced = trials.flatMap((trial, index) => {
    // Eq. 9 does not say what he makes of the moves that a guard's duties rule out.
    const { problem } = trial.game;
    if (problem.adapter.shift?.(problem).hasPlainRules === false) return [];
    const oracles = unlessTooDear(() => trial.oraclesFor(follower));
    if (!oracles) return [];
    // A tree is passed over for the sum, and again for each observed reply. Other games list all their replies.
    const form = formBehind(oracles);
    const { workPerReply = 0 } = oracles;
    const work = form
      ? form.leaves.count * (1 + trial.replies.size)
      : replyCounts[index] * (LISTING_WORK + workPerReply);
    return [{ trial, work }];
  });
  priced.sort((one, other) => other.trial.size / other.work - one.trial.size / one.work);
  let total = 0;
  return priced
    .filter(({ work }, rank) => (total += work) <= (rank < FEW_TRIALS ? MOST_WORK_FOR_FEW : MOST_WORK))
    .map(({ trial }) => trial);
}
