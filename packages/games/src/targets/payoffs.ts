import type { Follower } from "@atsg/core";
import { type Outcome, perceive } from "@atsg/core/solver";
import type { Rules } from "./rules.js";

/** A follower's weight may differ from anchoring's by this much through rounding. */
const ROUNDING = 1e-14;

/** Distributions with no pattern, on which a follower is compared with anchoring. */
const PROBES = [
  [0.3, 0.7],
  [0, 1, 0],
  [0.02, 0.11, 0.17, 0.29, 0.41],
];

/**
 * The α with which a follower anchors, or undefined if he distorts probabilities in another way.
 * The defender moves once, so linear and non-linear anchoring (eq. 10 and eq. 9) are the same here.
 */
export function anchorOf(follower: Follower): number | undefined {
  const alpha = 2 * perceive(follower, [1, 0])[1];
  const agrees = (distribution: readonly number[]): boolean =>
    perceive(follower, distribution).every(
      (seen, action) =>
        Math.abs(seen - (1 - alpha) * distribution[action] - alpha / distribution.length) <= ROUNDING,
    );
  return alpha <= 1 && PROBES.every(agrees) ? alpha : undefined;
}

/** What an attack on a target yields. It depends on the defender's strategy only through that target's coverage. */
export class AttackPayoffs {
  constructor(
    private readonly rules: Rules,
    readonly alpha: number,
  ) {}

  /** The coverage that the attacker perceives. A set drawn uniformly covers each of n targets with probability K/n. */
  seen(coverage: number): number {
    const { guards, targets } = this.rules;
    return (1 - this.alpha) * coverage + (this.alpha * guards) / targets.length;
  }

  outcome(target: number, coverage: number): Outcome {
    const { covered, uncovered } = this.rules.targets[target];
    const seen = this.seen(coverage);
    return {
      leader: coverage * covered.leader + (1 - coverage) * uncovered.leader,
      follower: coverage * covered.follower + (1 - coverage) * uncovered.follower,
      perceived: seen * covered.follower + (1 - seen) * uncovered.follower,
    };
  }
}
