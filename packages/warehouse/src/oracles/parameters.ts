// The oracles' tuning numbers, and the counts that tell what each heuristic achieves. No number here can make a bound
// or a value wrong. Branch-price takes them as `oracles.NAME`, and docs/teams.md has their measurements.
import { type ParameterRange, readParameters } from "@atsg/core/steering";

/** A default, with the values that may replace it. */
interface Parameter extends ParameterRange {
  readonly value: number;
}

const count = (value: number, min = 1): Parameter => ({ value, min, whole: true });
const amount = (value: number): Parameter => ({ value, min: 0 });
const share = (value: number): Parameter => ({ value, min: 0, max: 1 });
const positive = (value: number): Parameter => ({ value, min: 1e-9, max: 1 });
const on: Parameter = { value: 1, min: 0, max: 1, whole: true };

/** *Work* is counted in the moves of a guard that a search tries, of which it makes about ten million a second. */
const PARAMETERS = {
  // Replies

  /** How many rivals one search offers, for one guard and for a team. More make fewer but larger LPs. */
  rivals: count(10),
  teamRivals: count(24),
  /** The states that a beam keeps at each place in each round: to guess rivals, and ahead of an exact search. */
  guessWidth: count(12),
  replyWidth: count(16),
  /** How many rivals a team on a site gets from a search back from each theft. With 0 they come from the beam. */
  thefts: count(48, 0),
  /** An exact search of up to this many states follows every attack, which is quicker than ruling some out. 0 switches that off. */
  wholeStates: count(20_000, 0),
  /** Whether endgames that differ little are merged at first. */
  merging: on,

  // Pricing for one guard

  /** How many pairs one price offers. */
  columns: count(40),
  /** A graph with more than this many states for each room and round first loses its poor routes. 0 switches that off. */
  thinning: amount(8),

  // Pricing for a team

  /** How many pairs a price offers from the local search, and how many from each joint search. */
  localColumns: count(24),
  jointColumns: count(48),
  /** From how many of the LP's pairs the local search starts, and the most work that it does. 0 switches it off. */
  localStarts: count(32, 0),
  localWork: count(1_500_000),
  /** The states that a beam keeps after each round: with no LP yet, as a rule, and when no pair has been found. */
  firstWidth: count(64),
  beamWidth: count(256),
  wideWidth: count(2_048),
  /** In a beam, a state replaces another that it dominates but for this share of the mean gain on a rival. */
  beamEpsilon: amount(0.15),
  /** A beam also runs once the local search gains less than this many rivals are worth. With 0 it waits until that gains nothing. */
  beamBelow: amount(3),
  /** While pairs are found, the work that each move of the local search earns for beams, and for bounds. */
  beamCredit: amount(6),
  boundCredit: amount(3),
  /** Joint searches leave the pair's own attack out if that loosens them by less than this share of what they may gain. */
  ownLoss: share(0.1),

  // Bounds for a team

  /** While pairs are found, a bound is sought only once the best is within this share of the way from the LP's value to the old bound. */
  boundWithin: share(0.1),
  /** About the work of a wide search, which gives up at three times as much. */
  exactWork: count(30_000_000),
  /** Whether approximate searches bound a team that is too large for an exact one. */
  completionBounds: on,
  /** They take over once an exact search has needed this much work, and as much as so many states for each placing would. */
  completionsAfter: count(3_000_000),
  statesPerPlacing: amount(4),
  /** The epsilons of the first such search and of the second, as shares of the mean gain on a rival. */
  coarseEpsilon: positive(0.25),
  fineEpsilon: positive(0.05),
  /** A team with more ways to start, or to move in one round, is *huge*. Its wide searches get this width and this work. */
  hugeChoices: count(200_000),
  hugeWidth: count(4_096),
  hugeWork: count(4_000_000),
  /** A region is narrowed if the relaxation's bound is within this share of the leader's scale from the cutoff. */
  narrowWithin: share(0.05),

  // The multipliers of a team's relaxation

  /** The gradient steps that they take if all the rivals are new, and if none is. With 0 of the former, all multipliers are 0. */
  multiplierSteps: count(50, 0),
  fewestSteps: count(8),
  /** The most work of those steps in one price. */
  multiplierWork: count(3_000_000),
  /** A new rival's multiplier, as a share of the gain on it. */
  multiplierShare: share(0.7),
  /** The most that a multiplier moves in the first step and in the last, as a share of that gain. */
  firstStep: positive(0.15),
  lastStep: positive(0.02),
  /** The temperature of the guards' softmax in those two steps, as a share of the gain on all the rivals. */
  firstSoftness: positive(0.01),
  lastSoftness: positive(0.0005),
  /** The share of its direction that a multiplier keeps from one step to the next. */
  momentum: share(0.6),
  /** They take no steps until the share of new rivals adds up to `mostDrift`. Each price adds `driftOfPrice` to it. */
  mostDrift: share(0.1),
  driftOfPrice: share(0.02),
} satisfies Record<string, Parameter>;

export type OracleParameters = Readonly<Record<keyof typeof PARAMETERS, number>>;

const DEFAULTS = Object.fromEntries(
  Object.entries(PARAMETERS).map(([name, { value }]) => [name, value]),
) as OracleParameters;

/** The parameters of one search, and its counts. */
export class Tuning {
  readonly parameters: OracleParameters;
  /** For each heuristic that has run, `NAMETries` and `NAMESuccesses`. */
  readonly statistics: Record<string, number> = {};

  /** Throws an `InputError` for a name that it does not know, or a value out of range. */
  constructor(given?: Readonly<Record<string, number>>) {
    this.parameters = given
      ? readParameters("oracles", { tuned: DEFAULTS }, PARAMETERS, "tuned", given)
      : DEFAULTS;
  }

  count(heuristic: string, succeeded: boolean): void {
    const { statistics } = this;
    statistics[`${heuristic}Tries`] = (statistics[`${heuristic}Tries`] ?? 0) + 1;
    statistics[`${heuristic}Successes`] = (statistics[`${heuristic}Successes`] ?? 0) + Number(succeeded);
  }
}
