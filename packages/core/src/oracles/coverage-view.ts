import type { Commitment } from "../strategy/behaviour.js";

/** A game in which the follower picks a target, and only the chance that this target is covered matters. */
export interface CoverageView {
  /** What the coverages of all targets sum to. */
  readonly guards: number;
  readonly targets: readonly CoveredTarget[];
  /** Whether each target's appeal is linear in its coverage. */
  readonly linear: boolean;
  /** By target, the chance that a commitment covers it. */
  coverageOf(commitment: Commitment): readonly number[];
  /** A commitment that covers each target with the given chance. */
  commitmentOf(coverage: readonly number[]): Commitment;
}

/** One target of a `CoverageView`. */
export interface CoveredTarget {
  /** The leader's payoff if he strikes here and meets a guard, and if he meets none. */
  readonly covered: number;
  readonly uncovered: number;
  /** Its appeal at a true coverage, as terms to be added up. Each only rises, or only falls, with the coverage. */
  appeal(coverage: number): readonly number[];
}
