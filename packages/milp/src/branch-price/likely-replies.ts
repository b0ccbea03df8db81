import { type Plan, planKey, type ReplySet, type ReplySpace } from "@atsg/core/solver";
import type { Relaxation } from "./master/master.js";
import type { Objective } from "./objective.js";
import { mixOf } from "./reply-lp.js";

/** One reply of a relaxation, whose lottery may pair each of her strategies with another. */
export interface LikelyReply {
  readonly reply: Plan;
  /** About how much of the relaxation's value is lost if all of her strategies meet this reply. */
  readonly loss: number;
}

/** The replies in a relaxation's lottery, from the one that does best for the leader against its whole mix. */
export function likelyReplies(
  space: ReplySpace,
  objective: Objective,
  set: ReplySet,
  relaxation: Relaxation,
): LikelyReply[] {
  const { lottery, cut } = relaxation;
  const mix = mixOf(relaxation);
  const replies = new Map<string, Plan>();
  let paired = 0;
  for (const { pair, probability } of lottery) {
    const reply = space.member(set, pair.reply);
    replies.set(planKey(reply), reply);
    paired += probability * objective.appeal(pair, cut);
  }
  return [...replies.values()]
    .map((reply) => ({ reply, appeal: objective.appeal(objective.outcome(mix, reply), cut) }))
    .sort((one, other) => other.appeal - one.appeal)
    .map(({ reply, appeal }) => ({ reply, loss: paired - appeal }));
}
