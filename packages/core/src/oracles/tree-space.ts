import type { Follower } from "../follower.js";
import type { SequenceForm } from "../sequence-form/sequence-form.js";
import { LeafSpace } from "./leaf-space.js";
import { LeafTable } from "./leaf-table.js";
import type { Weights } from "./outcome.js";
import { ChanceSpace } from "./chance-space.js";
import type { ReplySpace } from "./reply-space.js";
import { TreeOutcomes } from "./tree-outcomes.js";
import { TreeRivals } from "./tree-rivals.js";
import { TreeTies } from "./tree-ties.js";

const PERCEIVED: Weights = { leader: 0, follower: 0, perceived: 1 };

/** Whether some play of the game depends on luck. */
export function hasChance({ leaves }: SequenceForm): boolean {
  return leaves.chance.some((chance) => chance !== 1);
}

/**
 * The replies of a game whose whole tree is known, for a linear follower. Without chance their pricing is exact.
 * `leastPayoff` is the follower's, for judging ties.
 */
export function treeReplySpace(form: SequenceForm, follower: Follower, leastPayoff: number): ReplySpace {
  const Space = hasChance(form) ? ChanceSpace : LeafSpace;
  const rivals = new TreeRivals(form.follower);
  return new Space(
    new LeafTable(form, follower),
    (mix) => {
      const outcomes = new TreeOutcomes(form, follower, mix);
      const response = new TreeTies(outcomes, leastPayoff).bestReply("for-leader");
      return { response, rivals: rivals.leading(outcomes.weighted(PERCEIVED)) };
    },
    (mix, weights) => rivals.leading(new TreeOutcomes(form, follower, mix).weighted(weights)),
  );
}
