import type { FORMAT_VERSION, GameRecord } from "../problem/problem.js";
import type { BadLine } from "./bad-lines.js";
import type { Estimate } from "./estimates.js";
import type { NonlinearEstimate } from "./nonlinear-estimate.js";
import type { PlanPayoff } from "./plan-payoffs.js";
import type { RankedModel } from "./ranking.js";

/** What `atsg fit --json` prints. Its own `alpha`, `lambda` and `logLikelihood` are those of eq. 10. */
export interface Fit extends Estimate {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly observations: number;
  /** The 95% profile-likelihood interval. It is [0, 1] if the observations cannot tell α. */
  readonly alphaInterval: readonly [low: number, high: number];
  /** How many different people the lines name. */
  readonly participants: number;
  /** False if the interval covers more than half of all α, or there are under 10 observations. `alpha` then means little. */
  readonly tellsAlpha: boolean;
  /** Whether there are enough attacks, by enough people, to say anything of attackers at large. */
  readonly enoughData: boolean;
  /** True if every observed reply was a best reply. A larger λ than `lambda` then fits at least as well. */
  readonly lambdaUnbounded: boolean;
  /** The mean perceived payoff that the attackers gave up, at the most likely α. */
  readonly slack: number;
  /** The fit of eq. 9. Null if the games are too large for it. */
  readonly eq9: NonlinearEstimate | null;
  /** The fit of an attacker who errs but does not anchor, and of one who picks a reply at random. */
  readonly rational: Estimate;
  readonly random: Estimate;
  /** Every model that the games allow, ranked by how well it predicts attacks that were held out. The winner is first. */
  readonly models: readonly RankedModel[];
  /** Into how many parts the attacks were split for that, and whether each participant's were kept together. */
  readonly heldOut: { readonly folds: number; readonly byParticipant: boolean };
  /** The lines that were left out. There are none unless `skipBadLines` was asked for. */
  readonly badLines: readonly BadLine[];
  readonly plans: readonly PlanPayoff[];
  readonly games: readonly FittedGame[];
  /** Sentences on what the observations show, and on what they cannot. */
  readonly notes: readonly string[];
}

/** One game of a fit. */
export interface FittedGame {
  readonly name: string;
  readonly game: GameRecord;
  readonly observations: number;
  /** As for the whole fit, but from this game's observations alone. */
  readonly slack: number;
  /** The `atsg solve` command that finds the robust plan for the interval of α and this slack. */
  readonly command: string;
  /** The one that plans for the first of the fit's `models`. */
  readonly winnerCommand: string;
  /** What is valid in the game's file, but probably not meant. */
  readonly warnings: readonly string[];
}
