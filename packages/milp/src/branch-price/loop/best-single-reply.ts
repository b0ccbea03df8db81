import { type Pair, type Plan, planKey, type ReplySpace } from "@atsg/core/solver";
import { mixOf, type Relaxation } from "../master/master.js";
import type { NodeLp } from "./node-lp.js";

/**
 * A relaxation may pair each of the leader's pure strategies with another reply. This gives the one of those replies
 * that scores best against her whole mix, and about how much of the LP's value is lost if he always plays it.
 */
export function bestSingleReply(
  space: ReplySpace,
  { node, objective }: NodeLp,
  relaxation: Relaxation,
): { reply: Plan; loss: number } {
  const { own } = objective.pricingOf(relaxation.cut);
  const score = ({ leader, follower = 0, perceived }: Omit<Pair, "plan" | "reply">): number =>
    leader + own.follower * follower + own.perceived * perceived;
  const replies = new Map<string, Plan>();
  let paired = 0;
  for (const { pair, probability } of relaxation.lottery) {
    const reply = space.member(node.set, pair.reply);
    replies.set(planKey(reply), reply);
    paired += probability * score(pair);
  }
  const mix = mixOf(relaxation);
  return [...replies.values()]
    .map((reply) => ({ reply, loss: paired - score(objective.outcome(mix, reply)) }))
    .reduce((best, other) => (other.loss < best.loss ? other : best));
}
