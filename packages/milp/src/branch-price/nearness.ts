import type { ReplyLp, Workshop } from "./reply-lp.js";

/** A value is near the floor if it is above it by less than this share of the leader's scale. */
export const NEAR = 0.001;

/** A proof must go all the way down, so for it a wider share is near. */
const NEAR_FOR_A_PROOF = 0.005;

/**
 * Whether the search is to prove an equilibrium, and a value is near the floor. The incumbent's last digits then
 * matter: while it falls short, sets are split that could have been ruled out.
 */
export function isClosingIn(
  { run, space, pricer }: Workshop,
  { objective }: ReplyLp,
  value: number,
): boolean {
  const proves = pricer.gap === 0 && !run.worstCase && !space.boundsLag;
  return proves && value - pricer.floor < NEAR_FOR_A_PROOF * objective.unit;
}

/** Whether a value is so near the floor that the parts of an LP's set will use much the same strategies. */
export const isNear = (shop: Workshop, lp: ReplyLp, value: number): boolean =>
  value - shop.pricer.floor < NEAR * lp.objective.unit || isClosingIn(shop, lp, value);
