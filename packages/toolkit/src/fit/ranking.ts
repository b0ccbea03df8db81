// Which model of the attacker predicts the observed attacks best.
import { type Estimate, type LinearFit, profileOf } from "./estimates.js";
import type { Candidate, Folds, LogChances } from "./held-out.js";
import { peakOf } from "./line-search.js";
import { tableModels } from "./table-models.js";
import type { Trial } from "./trials.js";

/** One model of the attacker, fitted and judged. */
export interface RankedModel extends Omit<Candidate, "heldOut"> {
  /** The log-likelihood of each fold under the fit to the others, summed. The models are ranked by it. */
  readonly heldOutLogLikelihood: number;
  /** The standard error of the first model's lead over this one. Null for the first, and with too few observations. */
  readonly standardError: number | null;
}

/** The precision of α in a fold. */
const PRECISION = 4e-3;

/** A model must lead a simpler one by more than this to rank above it. Less is the error of the searches. */
const LEAST_LEAD = 1e-2;

/** Every model that the games allow, the best first. `eq9` is that of eq. 9, if it could be fitted to all observations. */
export function rankModels(
  trials: readonly Trial[],
  folds: Folds,
  linear: LinearFit,
  eq9?: Candidate,
): RankedModel[] {
  const tables = tableModels(trials, folds, linear.rational.lambda);
  // On a table the leader moves once, so eq. 9 is eq. 10.
  const simplestFirst = [...anchoringModels(folds, linear), ...(tables ?? (eq9 ? [eq9] : []))];
  const totalOf = ({ heldOut }: Candidate): number => sumOf([...heldOut.values()]);
  const ranked = simplestFirst
    .map((candidate, place) => ({ candidate, merit: totalOf(candidate) - place * LEAST_LEAD }))
    .sort((one, other) => other.merit - one.merit)
    .map(({ candidate }) => candidate);
  return ranked.map((candidate, rank) => ({
    model: candidate.model,
    follower: candidate.follower,
    logLikelihood: candidate.logLikelihood,
    heldOutLogLikelihood: totalOf(candidate),
    standardError: rank === 0 ? null : standardError(folds, ranked[0].heldOut, candidate.heldOut),
  }));
}

function anchoringModels(folds: Folds, { likelihood, best, rational, random }: LinearFit): Candidate[] {
  const candidate = (
    model: Candidate["model"],
    { alpha, lambda, logLikelihood }: Estimate,
    refit: (training: typeof likelihood) => Omit<Estimate, "logLikelihood">,
  ): Candidate => ({
    model,
    follower: { name: "anchoring", alpha, lambda },
    logLikelihood,
    heldOut: folds.heldOut((training, test) => {
      const fitted = refit(likelihood.among(training));
      return likelihood.among(test).logChances(fitted.alpha, fitted.lambda);
    }),
  });
  return [
    candidate("random", random, () => random),
    candidate("quantal", rational, (training) => ({ alpha: 0, ...training.bestLambda(0, rational.lambda) })),
    candidate("anchoring", best, (training) => {
      const profile = profileOf((alpha, guess) => training.bestLambda(alpha, guess || rational.lambda));
      return profile(peakOf((alpha) => profile(alpha).logLikelihood, PRECISION).at);
    }),
  ];
}

/** The groups are independent, so the spread of their leads gives the error of the total. */
function standardError({ groups }: Folds, first: LogChances, other: LogChances): number | null {
  if (groups.length < 2) return null;
  const leads = groups.map((lines) => sumOf(lines.map((line) => first.get(line)! - other.get(line)!)));
  const mean = sumOf(leads) / leads.length;
  return Math.sqrt((sumOf(leads.map((lead) => (lead - mean) ** 2)) * leads.length) / (leads.length - 1));
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
