import type { ReplySet } from "@atsg/core/solver";
import { likelyReplies } from "./likely-replies.js";
import type { Relaxation } from "./master/master.js";
import type { ReplyLp, Workshop } from "./reply-lp.js";

/** An LP is steady if it would need this many solves like its last to come down to where its branch is done. */
const STEADY_SOLVES = 8;

/** Only an LP that is above that by this share of the leader's scale can be steady. Nearer to it, a few rivals can end it at once. */
const FAR = 0.001;

/** The share of that way that an LP must owe to its choice among replies. */
const OWED = 0.15;

/** After this many solves it is split whatever it owes. */
const LAST_SOLVE = 40;

/** Whether an LP's value is so near the floor that the parts of its set will use much the same strategies. */
const isNear = ({ pricer }: Workshop, { objective }: ReplyLp, { value }: Relaxation): boolean =>
  value - objective.toll - pricer.floor < FAR * objective.unit;

/** Whether an LP that still lacks columns has come close enough to its bound to be split. */
export function isRipe(shop: Workshop, lp: ReplyLp, relaxation: Relaxation): boolean {
  const { floor, gap } = shop.pricer;
  const share = shop.pace.ripeShare[isNear(shop, lp, relaxation) ? "near" : "far"];
  return relaxation.value - lp.objective.toll - floor >= Math.max(share * (lp.branch.bound - floor), gap);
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
  return way > FAR * objective.unit && way > STEADY_SOLVES * change && !space.boundsLag && owes();
}

/** The parts into which a relaxation's set is split; none if one reply fits all of its pairs. */
export function partsOf(shop: Workshop, lp: ReplyLp, relaxation: Relaxation): ReplySet[] {
  const weights = isNear(shop, lp, relaxation) ? lp.objective.pricingOf(relaxation.cut).own : undefined;
  return shop.space.split(lp.branch.set, relaxation.lottery, weights);
}
