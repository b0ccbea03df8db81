import { type Pair, type Plan, planKey, type ReplySpace } from "@atsg/core/solver";
import { mixOf, type MasterSolution } from "../master/master.js";
import type { NodeLp } from "./node-lp.js";

/**
 * An LP may pair each of the leader's pure strategies with another reply. This gives the one of those replies
 * that scores best against her whole mix, and about how much of the LP's value is lost if he always plays it.
 */
export function bestSingleReply(
  space: ReplySpace,
  { node, objective }: NodeLp,
  solution: MasterSolution,
): { reply: Plan; loss: number } {
  const { own } = objective.pricingOf(solution.multipliers);
  const score = ({ leader, follower = 0, perceived }: Omit<Pair, "plan" | "reply">): number =>
    leader + own.follower * follower + own.perceived * perceived;
  const replies = new Map<string, Plan>();
  let paired = 0;
  for (const { pair, probability } of solution.lottery) {
    const reply = space.member(node.set, pair.reply);
    replies.set(planKey(reply), reply);
    paired += probability * score(pair);
  }
  const mix = mixOf(solution);
  return [...replies.values()]
    .map((reply) => ({ reply, loss: paired - score(objective.outcome(mix, reply)) }))
    .reduce((best, other) => (other.loss < best.loss ? other : best));
}
