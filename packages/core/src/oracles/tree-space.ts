import type { Follower } from "../follower.js";
import { pairPayoffs } from "../sequence-form/pair-payoffs.js";
import { linearPerception } from "../sequence-form/perception.js";
import type { SequenceForm } from "../sequence-form/sequence-form.js";
import type { Oracles } from "./oracles.js";
import { PrefixSpace } from "./prefix-space.js";
import type { ReplySpace } from "./reply-space.js";

/** The answers that a tree's replies borrow from its oracles. */
export type TreeAnswers = Pick<ReplySpace, "respond"> & Required<Pick<Oracles, "weightedReply">>;

/** The replies of a game whose whole tree is known, for a linear follower. */
export function treeReplySpace(form: SequenceForm, follower: Follower, answers: TreeAnswers): ReplySpace {
  const payoffs = pairPayoffs(form, linearPerception(form.leader, follower));
  return new PrefixSpace(form, payoffs, (mix) => answers.respond(mix));
}
