// What training lowers. Let a be her payoff and b what the thief perceives. If he is meant to choose the attack j, then
// for any β ≥ 0 she gets at least the least, over all attacks k, of aₖ + β·(bⱼ − bₖ − slack). β = 0 is the worst case.
import type { ShiftTables } from "@atsg/core/shift";
import { FIELD, type Found } from "../attacks/list.js";
import { type Assumption, costOf, stakeOf } from "../thief.js";
import { perceivedAt } from "../verdict/decision.js";
import type { Played } from "../verdict/outcome.js";

export interface Aim {
  /** An attack's cost, −aₖ + β·bₖ, and how much that rises with its chance of success. */
  costOf(attack: Found): number;
  stakeOf(attack: Found): number;
  /** The attack j, unless he is meant to stay outside, and how much β·bⱼ rises with its chance of success. */
  readonly lure?: { readonly attack: Found; readonly stake: number };
}

/** β is tried at these multiples of her greatest stake over his. */
const BETAS = [3, 0.7];

/** He is lured to at most this many targets in turn. */
const MOST_LURES = 3;

export function worstCase(tables: ShiftTables): Aim {
  return {
    costOf: ({ words, survival }) => costOf(tables, words[FIELD.target], survival),
    stakeOf: ({ words }) => stakeOf(tables, words[FIELD.target]),
  };
}

/** The aims that are worth a trial. By target, `safest` has the safest attack on a plan, and `played` what it yields. */
export function aimsAt(
  tables: ShiftTables,
  { alphas }: Assumption,
  safest: readonly (Found | undefined)[],
  played: readonly (Played | undefined)[],
): Aim[] {
  const { targets, capture } = tables;
  const hisStakes = targets.map(({ payoffs }) => payoffs.follower - capture.follower);
  const unit = Math.max(...targets.map((_, target) => stakeOf(tables, target))) / Math.max(...hisStakes);
  if (!(unit > 0 && unit < Infinity)) return [];
  // Anchoring adds much the same to every attack on one target, so that of the safest stands for all.
  const biasOf = (target: number | undefined, alpha: number): number => {
    const attack = target === undefined ? undefined : played[target];
    return attack ? perceivedAt(alpha, attack) - attack.followerValue : 0;
  };
  const aimOf = (lured: number | undefined, beta: number): Aim => {
    const biases = targets.map((_, target) =>
      Math.max(...alphas.map((alpha) => biasOf(target, alpha) - biasOf(lured, alpha))),
    );
    const level = biasOf(lured, alphas[0]);
    return {
      costOf({ words, survival }) {
        const target = words[FIELD.target];
        const perceived = capture.follower + hisStakes[target] * survival + biases[target] + level;
        return costOf(tables, target, survival) + beta * perceived;
      },
      stakeOf: ({ words }) => stakeOf(tables, words[FIELD.target]) + beta * hisStakes[words[FIELD.target]],
      lure: lured === undefined ? undefined : { attack: safest[lured]!, stake: beta * hisStakes[lured] },
    };
  };
  // The best lure is a target that he can be held to at little cost to her, while the others look worse to him.
  const best = Math.max(0, ...played.map((attack) => attack?.followerValue ?? 0));
  const promiseOf = (target: number): number => {
    const needed = (best - capture.follower) / hisStakes[target];
    // A target that cannot be made his best even if it is left open comes later.
    return needed * Math.max(1, needed) * stakeOf(tables, target);
  };
  const lures = [...targets.keys()]
    .filter((target) => safest[target] && targets[target].payoffs.follower > 0)
    .sort((one, other) => promiseOf(one) - promiseOf(other))
    .slice(0, MOST_LURES);
  return BETAS.flatMap((beta) => [...lures, undefined].map((lured) => aimOf(lured, beta * unit)));
}
