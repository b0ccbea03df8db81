import { TooLargeError } from "@atsg/core";
import type { Branch, Seeds } from "./branch.js";
import type { Relaxation } from "./master/master.js";
import type { Objective } from "./objective.js";
import { mixOf, ReplyLp, type Workshop } from "./reply-lp.js";

/** A dive ends once its reply can give no more than this share of the way from the incumbent to the relaxation's value. */
const LEAST_PROMISE = 0.2;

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
  const { run, space, pricer, pace } = shop;
  const { lottery, cut } = relaxation;
  const { toll, fullToll } = objective;
  const mix = mixOf(relaxation);
  const replies = new Map(
    lottery.map(({ pair }) => space.member(parent.set, pair.reply)).map((reply) => [reply.join(), reply]),
  );
  const { reply } = [...replies.values()]
    .map((reply) => ({ reply, appeal: objective.appeal(objective.outcome(mix, reply), cut) }))
    .reduce((best, other) => (other.appeal > best.appeal ? other : best));

  const hope = Math.min(parent.bound, relaxation.value - toll);
  // A bound that lags says little about what the dive can hope for.
  const bound = space.boundsLag ? hope : parent.bound;
  const branch = { ...seeds, set: space.only(reply), aim: parent.aim, bound, cut };
  const lp = new ReplyLp(shop, objective, branch, seeds);
  const isPromising = (): boolean =>
    branch.bound + toll - fullToll - pricer.floor > Math.max(0, LEAST_PROMISE * (hope - pricer.floor));
  try {
    while (lp.age < budget && isPromising() && (await run.proceed())) {
      const floor = pricer.floor + fullToll;
      const own = lp.solve();
      if (!own) break;
      if (lp.age < pace.growingShare * budget && own.value > floor) {
        if (lp.addRows(own, "guessed") + (await lp.addColumns(own)) > 0) continue;
      }
      const goodEnough =
        own.value > floor + pace.ambition * (Math.min(relaxation.value, branch.bound + toll) - floor);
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
