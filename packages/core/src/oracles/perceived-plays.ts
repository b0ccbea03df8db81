// Without chance, a plan and a reply meet in one leaf. A follower who misperceives her last action also
// counts the leaves behind the actions that she did not take on the way there. Which of those he reaches
// may depend on his moves off the path of play, so each leaf has a most and a least that he can expect.
import { actionsTo } from "../sequence-form/best-plans.js";
import type { Plan } from "../strategy/plan.js";
import { partialReply } from "./banned-sequences.js";
import type { LeafTable } from "./leaf-table.js";
import { BestGains, type Ledger, PathGains } from "./reply-gains.js";

/** 1 to seek the highest perceived payoff, and -1 for the lowest. */
export type Sign = 1 | -1;

/** What the follower perceives of the plays that end in each leaf of a tree without chance. */
export class PerceivedPlays {
  constructor(private readonly table: LeafTable) {}

  /** By leaf, the perceived payoff of every pair that ends there; nothing if moves off the path can change one. */
  fixedValues(): Float64Array | undefined {
    const { form, seenPayoff, perception } = this.table;
    const undistorted =
      perception.sequences.length === form.leader.sequenceCount &&
      perception.sequences.every((sequence, k) => sequence === k && perception.weights[k] === 1);
    return undistorted ? seenPayoff : this.tabulate(new PathGains(form.follower), 1);
  }

  /** By allowed leaf, the highest or lowest perceived payoff of a pair that ends there and plays allowed sequences. */
  extremes(allowed: Uint8Array, sign: Sign): Float64Array {
    return this.tabulate(new BestGains(this.table.form.follower, allowed), sign)!;
  }

  /** The reply that attains a leaf's extreme, with `ANY` wherever his action makes no difference. */
  replyTo(leaf: number, allowed: Uint8Array, sign: Sign): Plan {
    const { form, hers, his } = this.table;
    const values = new BestGains(form.follower, allowed);
    this.collect(values, 0, sign);
    for (const [index, action] of actionsTo(form.leader, hers[leaf]))
      this.collect(values, form.leader.infosets[index].first + action, sign);
    const path = actionsTo(form.follower, his[leaf]);
    return partialReply(form.follower, ({ index }) => path.get(index) ?? values.bestAction(index));
  }

  /** Walks her tree, with the payoffs that he perceives on the way to each sequence in the ledger. */
  private tabulate(values: Ledger, sign: Sign): Float64Array | undefined {
    const { form, his, byHers } = this.table;
    const { starts, members } = byHers;
    const byLeaf = new Float64Array(his.length);
    const pending = [{ sequence: 0, mark: values.mark }];
    for (let top = pending.pop(); top; top = pending.pop()) {
      const { sequence } = top;
      values.undo(top.mark);
      this.collect(values, sequence, sign);
      for (let k = starts[sequence]; k < starts[sequence + 1]; k++) {
        const value = values.through(his[members[k]]);
        if (Number.isNaN(value)) return undefined;
        byLeaf[members[k]] = sign * value;
      }
      for (const { first, actions } of form.leader.children[sequence]) {
        for (let action = 0; action < actions.length; action++)
          pending.push({ sequence: first + action, mark: values.mark });
      }
    }
    return byLeaf;
  }

  /** Adds the payoffs that he perceives when she plays a sequence. */
  private collect(values: Ledger, sequence: number, sign: Sign): void {
    this.table.collectSeen(values, sequence, sign);
    values.settle();
  }
}
