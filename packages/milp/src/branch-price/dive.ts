import { TooLargeError } from "@atsg/core";
import type { Branch, Seeds } from "./branch.js";
import type { Relaxation } from "./master/master.js";
import type { Objective } from "./objective.js";
import { mixOf, ReplyLp, type Workshop } from "./reply-lp.js";

/** A dive is content with this share of the way from the incumbent to the relaxation's value. */
const AMBITION = 0.6;

/**
 * Looks for a better incumbent. A relaxation's mix seldom is one: until no rival is left, the follower answers
 * it with a reply that suits the leader badly. So this takes its most promising reply alone, and adds only
 * rows for as long as the LP stays good enough, which reaches a mix that he does answer with that reply.
 * Returns the number of solves that it took.
 */
export async function dive(
  shop: Workshop,
  objective: Objective,
  parent: Branch,
  relaxation: Relaxation,
  seeds: Seeds,
  budget: number,
): Promise<number> {
  const { run, space, pricer } = shop;
  const { lottery, cut } = relaxation;
  const { toll, fullToll } = objective;
  const mix = mixOf(relaxation);
  const replies = new Map(
    lottery.map(({ pair }) => space.member(parent.set, pair.reply)).map((reply) => [reply.join(), reply]),
  );
  const { reply } = [...replies.values()]
    .map((reply) => ({ reply, appeal: objective.appeal(objective.outcome(mix, reply), cut) }))
    .reduce((best, other) => (other.appeal > best.appeal ? other : best));

  const branch = { ...seeds, set: space.only(reply), aim: parent.aim, bound: parent.bound, cut };
  const lp = new ReplyLp(shop, objective, branch, seeds);
  try {
    while (lp.age < budget && branch.bound + toll - fullToll > pricer.floor && (await run.proceed())) {
      const floor = pricer.floor + fullToll;
      const own = lp.solve();
      if (!own) break;
      const goodEnough =
        own.value > floor + AMBITION * (Math.min(relaxation.value, branch.bound + toll) - floor);
      if ((goodEnough ? lp.addRows(own) : await lp.addColumns(own)) > 0) continue;
      if (goodEnough) lp.attain(own);
      break;
    }
  } catch (error) {
    // The branch that the dive came from can do without it.
    if (!(error instanceof TooLargeError)) throw error;
  } finally {
    lp.close();
  }
  return lp.age;
}
