// Fits the models that only a target table allows: SUQR, and prospect theory with a λ.
import { anchoring } from "@atsg/core";
import { readCommitment } from "@atsg/core/solver";
import { followerOf } from "../catalog/catalog.js";
import type { FollowerSettings } from "../catalog/followers.js";
import type { Among, Candidate, Folds, LogChances } from "./held-out.js";
import { fitLogit, logChancesOf, type Logit, type LogitFit } from "./logit.js";
import type { Trial } from "./trials.js";

/** A model as the search sees it, with parameters that do not depend on the payoffs' unit. */
interface Family extends Pick<Logit, "limits"> {
  readonly model: Candidate["model"];
  /** The likelihood may have several peaks, so it is climbed from each of these. */
  readonly starts: readonly (readonly number[])[];
  readonly follower: (parameters: readonly number[]) => FollowerSettings;
}

/** Scores are sought up to about this size. Beyond it, he never errs anyway. */
const MOST_SCORE = 1e6;

/** `range` is that of the attacker's payoffs, and `lambda` fits a rational attacker who errs. */
const families = (range: number, lambda: number): Family[] => [
  {
    model: "suqr",
    limits: [0, 1, 2].map(() => [-MOST_SCORE, MOST_SCORE]),
    starts: [[0, 0, 0]],
    follower: ([coverage, reward, penalty]) => ({
      name: "suqr",
      alpha: 0,
      parameters: { coverage, reward: reward / range, penalty: penalty / range },
    }),
  },
  {
    model: "prospect",
    limits: [
      [0, MOST_SCORE],
      [0.3, 3],
      [0.05, 2],
      [Math.log(0.01), Math.log(100)],
    ],
    starts: [
      [Math.min(lambda * range, MOST_SCORE), 1, 1, 0],
      [1, 0.64, 0.88, Math.log(2.25)],
    ],
    follower: ([sharpness, gamma, curvature, logAversion]) => ({
      name: "prospect",
      alpha: 0,
      lambda: sharpness / range ** curvature,
      parameters: { gamma, curvature, lossAversion: Math.exp(logAversion) },
    }),
  },
];

/** Nothing, unless every game is a target table. */
export function tableModels(trials: readonly Trial[], folds: Folds, lambda: number): Candidate[] | undefined {
  const rational = anchoring(0);
  const oracles = trials.map(({ oraclesFor }) => oraclesFor(rational));
  if (!oracles.every(({ coverageView }) => coverageView)) return undefined;
  const range = oracles.reduce((most, { scale }) => Math.max(most, scale.follower), 0);
  const coverages = oracles.map((own, trial) =>
    own.coverageView!.coverageOf(readCommitment(own, trials[trial].strategy)),
  );
  const picksAmong = (among: Among): number[][] =>
    trials.map(({ replies }, trial) =>
      coverages[trial].map((_, target) => replies.get(String(target))?.lines.filter(among).length ?? 0),
    );

  return families(range, lambda).map(({ model, limits, starts, follower }): Candidate => {
    const scores = (parameters: readonly number[]): number[][] => {
      const chooser = followerOf(follower(parameters));
      return trials.map(({ oraclesFor }, trial) =>
        oraclesFor(chooser).coverageView!.targets.map(
          (target, index) =>
            chooser.quantal!.lambda *
            target.appeal(coverages[trial][index]).reduce((sum, term) => sum + term),
        ),
      );
    };
    const fitTo = (among: Among): LogitFit => {
      const picks = picksAmong(among);
      const fits = starts.map((start) => fitLogit({ scores, limits }, picks, start));
      return fits.reduce((best, fit) => (fit.logLikelihood > best.logLikelihood ? fit : best));
    };
    const { parameters, logLikelihood } = fitTo(() => true);
    const heldOut = folds.heldOut((training, test): LogChances => {
      const logs = scores(fitTo(training).parameters).map(logChancesOf);
      return new Map(
        trials.flatMap(({ replies }, trial) =>
          [...replies.values()].flatMap(({ reply, lines }) =>
            lines.filter(test).map((line) => [line, logs[trial][reply[0]]] as const),
          ),
        ),
      );
    });
    return { model, follower: follower(parameters), logLikelihood, heldOut };
  });
}
