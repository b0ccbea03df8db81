import { buildPlan, type Plan } from "../strategy/plan.js";
import type { NumberedInfoset, SequenceTree } from "./sequence-tree.js";

/**
 * For each sequence of one player, finds the best pure strategy that plays it. A search asks this thousands of
 * times, so one object keeps its arrays, and each answer lasts only until the next call of `find`.
 */
export class BestPlans {
  /**
   * By infoset, the best action. Where the gains do not decide, the one from the call before is kept. Such
   * strategies stay useful for longer than those that take the first action, and spare a third of the LP solves.
   */
  readonly actions: Int32Array;
  /** By infoset, its first sequence. The next infoset's is where its sequences end. */
  private readonly firsts: Int32Array;
  private readonly parents: Int32Array;
  // What a pure strategy collects outside an infoset is built from these sums alone. Subtracting the infoset's
  // part from a total would be shorter, but one huge payoff would then drown the small ones.
  private readonly fromLaterSiblings: Float64Array;
  private readonly fromAbove: Float64Array;

  constructor(private readonly tree: SequenceTree) {
    const { infosets, sequenceCount } = tree;
    this.actions = new Int32Array(infosets.length);
    this.firsts = Int32Array.from([...infosets.map(({ first }) => first), sequenceCount]);
    this.parents = Int32Array.from(infosets, ({ parent }) => parent);
    this.fromLaterSiblings = new Float64Array(infosets.length);
    this.fromAbove = new Float64Array(sequenceCount);
  }

  /** Replaces each sequence's gain by the most that a pure strategy which plays it collects in all. */
  find(gains: Float64Array): void {
    const { actions, firsts, parents, fromLaterSiblings, fromAbove } = this;
    for (let index = actions.length - 1; index >= 0; index--) {
      let top = firsts[index] + actions[index];
      for (let sequence = firsts[index], end = firsts[index + 1]; sequence < end; sequence++) {
        if (gains[sequence] > gains[top]) top = sequence;
      }
      actions[index] = top - firsts[index];
      fromLaterSiblings[index] = gains[parents[index]];
      gains[parents[index]] += gains[top];
    }
    fromAbove[0] = 0;
    for (let index = 0; index < actions.length; index++) {
      const outside = fromAbove[parents[index]] + fromLaterSiblings[index];
      fromAbove[parents[index]] += gains[firsts[index] + actions[index]];
      for (let sequence = firsts[index], end = firsts[index + 1]; sequence < end; sequence++) {
        fromAbove[sequence] = outside;
        gains[sequence] += outside;
      }
    }
  }

  /** The best pure strategy that plays a sequence; the best of all for the empty sequence, 0. */
  planThrough(sequence: number): Plan {
    const forced = actionsTo(this.tree, sequence);
    return buildPlan(this.tree.children[0], (infoset) => {
      const { index } = infoset as NumberedInfoset;
      return forced.get(index) ?? this.actions[index];
    });
  }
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

/** The indices of the `count` highest scores, the highest first. */
export function highest(scores: Float64Array, count: number): number[] {
  const top: number[] = [];
  for (let index = 0; index < scores.length; index++) {
    if (top.length === count && scores[index] <= scores[top[count - 1]]) continue;
    let place = Math.min(top.length, count - 1);
    for (; place > 0 && scores[top[place - 1]] < scores[index]; place--) top[place] = top[place - 1];
    top[place] = index;
  }
  return top;
}
