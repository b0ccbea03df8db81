// Maximum likelihood for a chooser who picks each option in proportion to exp(its score), by Fisher's scoring.

/** One choice that was offered: each option's score for some parameters, and how often it was picked. */
export interface Logit {
  /** For each choice, the score of each option. */
  scores(parameters: readonly number[]): readonly (readonly number[])[];
  /** The least and the most of each parameter. A change of 1 in any of them should be a large one. */
  readonly limits: readonly (readonly [number, number])[];
}

/** For each choice, how often each option was picked. */
export type Picks = readonly (readonly number[])[];

export interface LogitFit {
  readonly parameters: readonly number[];
  readonly logLikelihood: number;
}

const MOST_STEPS = 100;
const MOST_HALVINGS = 20;

/** The search ends with a step that adds less than this to the log-likelihood. */
const LEAST_RISE = 1e-6;

/** The change in a parameter by which the scores' slopes are measured. */
const NUDGE = 1e-5;

/** Added to the information, for each observation. It keeps in place a parameter of which the data say nothing. */
const RIDGE = 1e-8;

const SWEEPS = 500;

/** The natural logarithm of each option's chance. */
export function logChancesOf(scores: readonly number[]): number[] {
  const top = Math.max(...scores);
  const logSum = Math.log(scores.reduce((sum, score) => sum + Math.exp(score - top), 0));
  return scores.map((score) => score - top - logSum);
}

/** Climbs from `start` to a peak of the likelihood. */
export function fitLogit(logit: Logit, picks: Picks, start: readonly number[]): LogitFit {
  const at = (parameters: readonly number[]): LogitFit => {
    let logLikelihood = 0;
    logit.scores(parameters).forEach((scores, choice) => {
      logChancesOf(scores).forEach((log, option) => (logLikelihood += picks[choice][option] * log));
    });
    return { parameters, logLikelihood };
  };
  let best = at(start);
  for (let step = 0, rise = Infinity; step < MOST_STEPS && rise > LEAST_RISE; step++) {
    const { parameters, logLikelihood } = best;
    const goal = scoringStep(logit, picks, parameters);
    for (let halvings = 0; halvings < MOST_HALVINGS && best.parameters === parameters; halvings++) {
      const next = at(goal.map((end, index) => end + (1 - 0.5 ** halvings) * (parameters[index] - end)));
      if (next.logLikelihood > logLikelihood) best = next;
    }
    rise = best.logLikelihood - logLikelihood;
  }
  return best;
}

/** The top, within the limits, of the quadratic that has the likelihood's slope and expected curvature. */
function scoringStep(logit: Logit, picks: Picks, parameters: readonly number[]): number[] {
  const scores = logit.scores(parameters);
  const nudged = parameters.map((value, index) => logit.scores(parameters.with(index, value + NUDGE)));
  const slope = parameters.map(() => 0);
  const information = parameters.map(() => parameters.map(() => 0));
  scores.forEach((own, choice) => {
    const size = picks[choice].reduce((sum, count) => sum + count);
    if (size === 0) return;
    const chances = logChancesOf(own).map(Math.exp);
    const effects = nudged.map((other) => {
      const rates = own.map((score, option) => (other[choice][option] - score) / NUDGE);
      const mean = dot(chances, rates);
      return rates.map((rate) => rate - mean);
    });
    effects.forEach((effect, row) => {
      slope[row] += dot(picks[choice], effect);
      const weighted = effect.map((rate, option) => size * chances[option] * rate);
      effects.forEach((other, column) => (information[row][column] += dot(weighted, other)));
      information[row][row] += (RIDGE * size) / Math.max(1, parameters[row] ** 2);
    });
  });
  // Moving one parameter at a time respects the limits, and needs no inverse.
  const step = parameters.map(() => 0);
  const limited = (index: number, change: number): number =>
    Math.min(Math.max(parameters[index] + change, logit.limits[index][0]), logit.limits[index][1]);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    information.forEach((row, index) => {
      const wanted = step[index] + ((slope[index] - dot(row, step)) / row[index] || 0);
      step[index] = limited(index, wanted) - parameters[index];
    });
  }
  return step.map((change, index) => limited(index, change));
}

function dot(one: readonly number[], other: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}
