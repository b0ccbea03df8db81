import type { ReplySet } from "@atsg/core/solver";
import { likelyReplies } from "./likely-replies.js";
import type { Relaxation } from "./master/master.js";
import { isNear, NEAR } from "./nearness.js";
import type { ReplyLp, Workshop } from "./reply-lp.js";

/** An LP is steady if it would need this many solves like its last to come down to where its branch is done. */
const STEADY_SOLVES = 8;

/** The share of that way that an LP must owe to its choice among replies. */
const OWED = 0.15;

/** After this many solves it is split whatever it owes. */
const LAST_SOLVE = 40;

/** Whether an LP that still lacks columns has come close enough to its bound to be split. */
export function isRipe(shop: Workshop, lp: ReplyLp, relaxation: Relaxation): boolean {
  const { floor, gap } = shop.pricer;
  const value = relaxation.value - lp.objective.toll;
  const share = shop.pace.ripeShare[isNear(shop, lp, value) ? "near" : "far"];
  return value - floor >= Math.max(share * (lp.branch.bound - floor), gap);
}

/**
 * Whether to split a branch whose LP still lacks rivals. A split takes away only what the LP gains by pairing her
 * strategies with different replies. Where that is little, more rivals must bring it down, and each part would need them too.
 */
export function isTimeToSplit(
  { space, pace, pricer }: Workshop,
  lp: ReplyLp,
  relaxation: Relaxation,
): boolean {
  const { age, objective, branch, change } = lp;
  const way = relaxation.value - objective.toll - pricer.floor - pricer.gap;
  const owes = (): boolean => likelyReplies(space, objective, branch.set, relaxation)[0].loss > OWED * way;
  if (age > pace.patience) return age > LAST_SOLVE || space.boundsLag || owes();
  // Near the floor, a few rivals can end even a steady LP at once.
  return way > NEAR * objective.unit && way > STEADY_SOLVES * change && !space.boundsLag && owes();
}

/** The parts into which a relaxation's set is split; none if one reply fits all of its pairs. */
export function partsOf(shop: Workshop, lp: ReplyLp, relaxation: Relaxation): ReplySet[] {
  const { objective, branch } = lp;
  const weighs = isNear(shop, lp, relaxation.value - objective.toll);
  const weights = weighs ? objective.pricingOf(relaxation.cut).own : undefined;
  return shop.space.split(branch.set, relaxation.lottery, weights);
}
