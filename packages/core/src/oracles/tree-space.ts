import type { Follower } from "../follower.js";
import type { SequenceForm } from "../sequence-form/sequence-form.js";
import type { Mix, Plan } from "../strategy/plan.js";
import { LeafSpace } from "./leaf-space.js";
import { LeafTable } from "./leaf-table.js";
import type { Oracles } from "./oracles.js";
import type { Weights } from "./outcome.js";
import { ChanceSpace } from "./chance-space.js";
import type { ReplySpace } from "./reply-space.js";

/** The answers that a tree's replies borrow from its oracles. */
export type TreeAnswers = Pick<ReplySpace, "respond"> & Required<Pick<Oracles, "weightedReply">>;

/** Whether some play of the game depends on luck. */
export function hasChance({ leaves }: SequenceForm): boolean {
  return leaves.chance.some((chance) => chance !== 1);
}

/** The replies of a game whose whole tree is known, for a linear follower. Without chance their pricing is exact. */
export function treeReplySpace(form: SequenceForm, follower: Follower, answers: TreeAnswers): ReplySpace {
  const Space = hasChance(form) ? ChanceSpace : LeafSpace;
  return new Space(
    new LeafTable(form, follower),
    (mix) => answers.respond(mix),
    (mix: Mix, weights: Weights): Plan[] => [answers.weightedReply(mix, weights).reply],
  );
}
