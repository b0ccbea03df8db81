import { type Follower, InputError } from "@atsg/core";
import {
  type Commitment,
  type CoverageView,
  leastSize,
  type Outcome,
  tieWidth,
  type Ties,
} from "@atsg/core/solver";
import { combSets } from "./comb.js";
import type { AttackPayoffs } from "./payoffs.js";
import { coverageIn, type Rules } from "./rules.js";

/** Coverages with no pattern, at which an appeal that claims to be linear is checked. */
const PROBES = [0.137, 0.52, 0.891];

/** By rounding, a linear appeal may leave its line by this share of its size. */
const ROUNDING = 1e-12;

/** How much each target appeals to one follower, at any coverage. */
export class Appeals implements CoverageView {
  readonly guards: number;
  readonly targets: CoverageView["targets"];
  readonly linear: boolean;
  /** By target, the appeal without a guard and with one. */
  private readonly ends: readonly (readonly [number, number])[];

  constructor(
    private readonly rules: Rules,
    payoffs: AttackPayoffs,
    follower: Follower,
  ) {
    this.guards = rules.guards;
    this.targets = rules.targets.map(({ covered, uncovered }, target) => ({
      covered: covered.leader,
      uncovered: uncovered.leader,
      appeal: (coverage) =>
        follower.appeal
          ? termsOf(follower, Math.min(1, payoffs.seen(coverage)), uncovered.follower, covered.follower)
          : [payoffs.outcome(target, coverage).perceived],
    }));
    this.ends = this.targets.map((_, target) => [this.at(target, 0), this.at(target, 1)]);
    this.linear = !follower.appeal || follower.linear === true;
    if (follower.appeal && this.linear && !this.ends.every((_, target) => this.isStraight(target))) {
      throw new InputError(
        `the follower "${follower.name}" has linear: true, but its appeal is not linear in the coverage`,
      );
    }
  }

  at(target: number, coverage: number): number {
    return this.targets[target].appeal(coverage).reduce((sum, term) => sum + term, 0);
  }

  /** The target of the highest appeal, given what an attack on each would yield. */
  best(outcomes: readonly Outcome[], ties: Ties): number {
    const [appeals, values] = [
      outcomes.map(({ perceived }) => perceived),
      outcomes.map(({ leader }) => leader),
    ];
    const top = appeals.indexOf(Math.max(...appeals));
    const least = leastSize(this.ends.flat());
    const sizeOf = (target: number): number =>
      Math.abs(this.ends[target][0]) + Math.abs(this.ends[target][1]);
    const swingOf = (target: number): number => Math.abs(this.ends[target][0] - this.ends[target][1]);
    const sign = ties === "for-leader" ? 1 : -1;
    return appeals.reduce((best, appeal, target) => {
      const width = tieWidth(swingOf(top) + swingOf(target), sizeOf(top) + sizeOf(target), least);
      return appeals[top] - appeal <= width && sign * (values[target] - values[best]) > 0 ? target : best;
    }, top);
  }

  coverageOf(commitment: Commitment): number[] {
    return coverageIn(this.rules, commitment);
  }

  commitmentOf(coverage: readonly number[]): Commitment {
    return combSets(coverage, this.guards).map(({ probability, targets }) => ({
      plan: this.rules.moves.planOf(targets),
      probability,
    }));
  }

  private isStraight(target: number): boolean {
    const [open, guarded] = this.ends[target];
    const allowed = ROUNDING * (Math.abs(open) + Math.abs(guarded));
    return PROBES.every((x) => Math.abs(this.at(target, x) - (1 - x) * open - x * guarded) <= allowed);
  }
}

/** `follower.appeal`, checked, since it may be a user's own function. */
function termsOf(follower: Follower, coverage: number, reward: number, penalty: number): readonly number[] {
  const given = follower.appeal!({ coverage, reward, penalty });
  const terms: readonly number[] = Array.isArray(given) ? given : [given];
  if (terms.length > 0 && terms.every(Number.isFinite)) return terms;
  throw new InputError(
    `the follower "${follower.name}" finds the appeal ${terms.map(String).join(" + ")} in a target with the coverage ` +
      `${coverage}, the reward ${reward} and the penalty ${penalty}, but must give a finite number`,
  );
}
