import type { SequenceForm } from "@atsg/core/solver";
import { distinct, type PayoffTable } from "../programs/payoff-table.js";

/** The least size of a coefficient beside the largest: a hundred times a back end's tolerances of 1e-7. */
const LEAST_SIZE = 1e-5;

/** The least share of a player's largest payoff that his payoffs would span if all their steps were typical. */
const LEAST_SPREAD = 1e-3;

/**
 * Whether all that is at stake in a game is far larger than a back end's tolerances. It is not if a payoff is
 * prohibitive, an event is very rare, or payoffs differ only in their later digits.
 */
export function isWellScaled({ leaves }: SequenceForm, { pairs }: PayoffTable): boolean {
  const hasLikeSizes = (part: "chance" | "leader" | "perceived"): boolean => {
    let [least, most] = [Infinity, 0];
    for (const own of pairs) {
      for (const value of own[part]) {
        if (value !== 0) least = Math.min(least, Math.abs(value));
        most = Math.max(most, Math.abs(value));
      }
    }
    return least >= LEAST_SIZE * most;
  };
  return (
    (["chance", "leader", "perceived"] as const).every(hasLikeSizes) &&
    [leaves.leaderPayoff, leaves.followerPayoff].every(isSpread)
  );
}

function isSpread(payoffs: Float64Array): boolean {
  const values = distinct(payoffs);
  const steps = values.subarray(1).map((value, index) => value - values[index]);
  const largest = Math.max(-values[0], values.at(-1)!);
  return steps.length === 0 || steps.sort()[(steps.length - 1) >> 1] * steps.length >= LEAST_SPREAD * largest;
}
