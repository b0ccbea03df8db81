import { InputError, type Payoffs, TooLargeError } from "@atsg/core";
import { MAX_PAYOFF } from "@atsg/core/solver";

/** A place that the attacker may strike, with what both players get if he does. The defender leads. */
export interface Target {
  readonly name: string;
  /** The payoffs if a guard is there. */
  readonly covered: Payoffs;
  /** The payoffs if none is. */
  readonly uncovered: Payoffs;
}

/** The targets of a security game. Functions refer to a target by its index here. */
export interface TargetTable {
  readonly title?: string;
  readonly targets: readonly Target[];
}

const MAX_TARGETS = 1000;

/** Refuses a table on which the rules make no sense, or that is past the limit. */
export function checkTable({ targets }: TargetTable): void {
  if (targets.length === 0) throw new InputError("the table has no targets");
  if (targets.length > MAX_TARGETS) {
    throw new TooLargeError(`a table may have ${MAX_TARGETS} targets, and this one has ${targets.length}`);
  }
  const names = new Set<string>();
  targets.forEach(({ name, covered, uncovered }, index) => {
    if (!name || names.has(name))
      throw new InputError(`targets[${index}] needs a name that no other target has`);
    names.add(name);
    const payoffs = [covered.leader, covered.follower, uncovered.leader, uncovered.follower];
    if (!payoffs.every((payoff) => Number.isFinite(payoff) && Math.abs(payoff) <= MAX_PAYOFF)) {
      throw new InputError(
        `the payoffs of the target ${JSON.stringify(name)} must be numbers within ±${MAX_PAYOFF}`,
      );
    }
  });
}
