import { buildPlan, type Plan } from "../strategy/plan.js";
import type { NumberedInfoset, SequenceTree } from "./sequence-tree.js";

/** For each sequence of one player, the best pure strategy that plays it. */
export interface BestPlans {
  /** By sequence, what that pure strategy collects. `values[0]` is the most that any collects. */
  readonly values: Float64Array;
  planThrough(sequence: number): Plan;
}

/** Finds them all by one pass up the tree and one down. The sequences' `gains` are overwritten. */
export function bestPlans(tree: SequenceTree, gains: Float64Array): BestPlans {
  const { infosets } = tree;
  const best = new Int32Array(infosets.length);
  for (let index = infosets.length - 1; index >= 0; index--) {
    const { first, parent, actions } = infosets[index];
    let top = first;
    for (let sequence = first + 1; sequence < first + actions.length; sequence++) {
      if (gains[sequence] > gains[top]) top = sequence;
    }
    best[index] = top - first;
    gains[parent] += gains[top];
  }
  for (const { index, first, parent, actions } of infosets) {
    const most = gains[first + best[index]];
    for (let sequence = first; sequence < first + actions.length; sequence++)
      gains[sequence] = gains[parent] + (gains[sequence] - most);
  }
  return {
    values: gains,
    planThrough(sequence) {
      const forced = actionsTo(tree, sequence);
      return buildPlan(tree.children[0], (infoset) => {
        const { index } = infoset as NumberedInfoset;
        return forced.get(index) ?? best[index];
      });
    },
  };
}

/** The actions that make up a sequence, by the index of their infoset. */
export function actionsTo({ infosets, infosetOf }: SequenceTree, last: number): Map<number, number> {
  const actions = new Map<number, number>();
  for (let sequence = last; sequence > 0;) {
    const { index, first, parent } = infosets[infosetOf[sequence]];
    actions.set(index, sequence - first);
    sequence = parent;
  }
  return actions;
}
