import { BestPlans, highest } from "../sequence-form/best-plans.js";
import type { SequenceTree } from "../sequence-form/sequence-tree.js";
import type { Plan } from "../strategy/plan.js";

/** How many replies that leave the best one at a single infoset are offered with it. */
const DEVIATIONS = 4;

/** Each running average of the gains keeps this share of its past at every step. */
const MEMORIES = [0.5, 0.9];

/**
 * Finds several good replies to each of the mixes that an LP proposes. Those mixes jump about, and a reply to just
 * one of them is soon of no use. So it also offers the best replies to averages of the mixes so far.
 */
export class TreeRivals {
  private readonly best: BestPlans;
  private readonly scratch: Float64Array;
  private readonly averages: readonly { memory: number; gains: Float64Array }[];

  constructor(private readonly tree: SequenceTree) {
    this.best = new BestPlans(tree);
    this.scratch = new Float64Array(tree.sequenceCount);
    this.averages = MEMORIES.map((memory) => ({ memory, gains: new Float64Array(tree.sequenceCount) }));
  }

  /** Replies that collect much of the `gains` of his sequences, the very best first. `gains` is overwritten. */
  leading(gains: Float64Array): Plan[] {
    const { tree, best, scratch } = this;
    const steady = this.averages.map(({ memory, gains: average }) => {
      for (let sequence = 0; sequence < gains.length; sequence++)
        scratch[sequence] = average[sequence] = memory * average[sequence] + gains[sequence];
      best.find(scratch);
      return best.planThrough(0);
    });
    best.find(gains);
    const deviations = scratch.fill(-Infinity);
    const reached = [...tree.children[0]];
    for (const { index, first, actions } of reached) {
      const taken = first + best.actions[index];
      for (let sequence = first; sequence < first + actions.length; sequence++) {
        if (gains[sequence] < gains[taken]) deviations[sequence] = gains[sequence];
      }
      for (const next of tree.children[taken]) reached.push(next);
    }
    const close = highest(deviations, DEVIATIONS).filter((sequence) => deviations[sequence] > -Infinity);
    return [...[0, ...close].map((sequence) => best.planThrough(sequence)), ...steady];
  }
}
