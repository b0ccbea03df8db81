import type { ReplyLp, Workshop } from "./reply-lp.js";

/** A value is near the floor if it is above it by less than this share of the leader's scale. */
export const NEAR = 0.001;

/** A proof is closing in once its values are within this share. */
const CLOSING_IN = 0.005;

/** Whether a value is so near the floor that the parts of an LP's set will use much the same strategies. */
export const isNear = ({ pricer }: Workshop, { objective }: ReplyLp, value: number): boolean =>
  value - pricer.floor < NEAR * objective.unit;

/**
 * Whether the search is to prove an equilibrium, and a value is only a little above the floor. The incumbent's last
 * digits then matter: while it falls short, sets are split that could have been ruled out.
 */
export function isClosingIn(
  { run, space, pricer }: Workshop,
  { objective }: ReplyLp,
  value: number,
): boolean {
  const proves = pricer.gap === 0 && !run.worstCase && !space.boundsLag;
  return proves && value - pricer.floor < CLOSING_IN * objective.unit;
}
