// Without chance, a plan and a reply meet in one leaf. A follower who misperceives her last action also
// counts the leaves behind the actions that she did not take on the way there. Which of those he reaches
// may depend on his moves off the path of play, so each leaf has a most and a least that he can expect.
import { actionsTo } from "../sequence-form/best-plans.js";
import type { SequenceTree } from "../sequence-form/sequence-tree.js";
import type { Plan } from "../strategy/plan.js";
import { ANY, partialReply } from "./banned-sequences.js";
import { groupBy, type Groups, type LeafTable } from "./leaf-table.js";

/** 1 to seek the highest perceived payoff, and -1 for the lowest. */
export type Sign = 1 | -1;

/** What the follower perceives of the plays that end in each leaf of a tree without chance. */
export class PerceivedPlays {
  /** The terms of the perception matrix by the sequence that she truly plays, and the sequence seen in each. */
  private readonly terms: Groups;
  private readonly seen: Int32Array;

  constructor(private readonly table: LeafTable) {
    const { sequenceCount } = table.form.leader;
    const { starts, sequences } = table.perception;
    this.terms = groupBy(sequences, sequenceCount);
    this.seen = new Int32Array(sequences.length);
    for (let sequence = 0; sequence < sequenceCount; sequence++)
      this.seen.fill(sequence, starts[sequence], starts[sequence + 1]);
  }

  /** Whether he sees her strategy as it is. */
  get undistorted(): boolean {
    const { sequences, weights } = this.table.perception;
    return (
      sequences.length === this.table.form.leader.sequenceCount &&
      sequences.every((sequence, k) => sequence === k && weights[k] === 1)
    );
  }

  /** By allowed leaf, the highest or lowest perceived payoff of a pair that ends there and plays allowed sequences. */
  extremes(allowed: Uint8Array, sign: Sign): Float64Array {
    const { form, his } = this.table;
    const { starts, members } = this.table.byHers;
    const values = new ReplyValues(form.follower, allowed);
    const extremes = new Float64Array(his.length);
    const pending = [{ sequence: 0, mark: values.mark }];
    for (let top = pending.pop(); top; top = pending.pop()) {
      const { sequence } = top;
      values.undo(top.mark);
      this.collect(values, sequence, sign);
      for (let k = starts[sequence]; k < starts[sequence + 1]; k++)
        extremes[members[k]] = sign * values.bestThrough(his[members[k]]);
      for (const { first, actions } of form.leader.children[sequence]) {
        for (let action = 0; action < actions.length; action++)
          pending.push({ sequence: first + action, mark: values.mark });
      }
    }
    return extremes;
  }

  /** The reply that attains a leaf's extreme, with `ANY` wherever his action makes no difference. */
  replyTo(leaf: number, allowed: Uint8Array, sign: Sign): Plan {
    const { form, hers, his } = this.table;
    const values = new ReplyValues(form.follower, allowed);
    this.collect(values, 0, sign);
    for (const [index, action] of actionsTo(form.leader, hers[leaf]))
      this.collect(values, form.leader.infosets[index].first + action, sign);
    const path = actionsTo(form.follower, his[leaf]);
    return partialReply(form.follower, ({ index }) => path.get(index) ?? values.bestAction(index));
  }

  /** Adds the payoffs that he perceives when she plays a sequence. */
  private collect(values: ReplyValues, sequence: number, sign: Sign): void {
    const { terms, seen } = this;
    const { his, follower, perception, byHers } = this.table;
    for (let k = terms.starts[sequence]; k < terms.starts[sequence + 1]; k++) {
      const term = terms.members[k];
      const weight = sign * perception.weights[term];
      for (let place = byHers.starts[seen[term]]; place < byHers.starts[seen[term] + 1]; place++) {
        const leaf = byHers.members[place];
        values.add(his[leaf], weight * follower[leaf]);
      }
    }
    values.settle();
  }
}

/** The follower's best reply to gains on his sequences, kept up to date while gains are added and taken back. */
class ReplyValues {
  /** First, by sequence, its gain plus the best of each infoset after it. Then, by infoset, that best. */
  private readonly cells: Float64Array;
  /** The cells that were changed, and what they held before. */
  private readonly changed: number[] = [];
  private readonly before: number[] = [];
  /** The infosets whose best is out of date, parents first. */
  private readonly stale: number[] = [];
  /** By infoset: 0 if nothing was ever added below it, 1 if it is up to date, and 2 if it is stale. */
  private readonly states: Uint8Array;

  constructor(
    private readonly tree: SequenceTree,
    private readonly allowed: Uint8Array,
  ) {
    this.cells = new Float64Array(tree.sequenceCount + tree.infosets.length);
    this.states = new Uint8Array(tree.infosets.length);
  }

  /** What `undo` takes to return to the present values. */
  get mark(): number {
    return this.changed.length;
  }

  undo(mark: number): void {
    while (this.changed.length > mark) this.cells[this.changed.pop()!] = this.before.pop()!;
  }

  /** Call `settle` after adding, before any other method. */
  add(sequence: number, gain: number): void {
    const { stale, states } = this;
    const { infosets, infosetOf } = this.tree;
    this.set(sequence, this.cells[sequence] + gain);
    let low = stale.length;
    for (let index = infosetOf[sequence]; index >= 0 && states[index] !== 2;) {
      states[index] = 2;
      stale.push(index);
      index = infosetOf[infosets[index].parent];
    }
    for (let high = stale.length - 1; low < high; low++, high--)
      [stale[low], stale[high]] = [stale[high], stale[low]];
  }

  settle(): void {
    const { cells, tree } = this;
    for (let index = this.stale.pop(); index !== undefined; index = this.stale.pop()) {
      this.states[index] = 1;
      const { first, parent } = tree.infosets[index];
      if (!this.allowed[parent]) continue;
      const best = cells[first + this.bestAction(index)];
      this.set(parent, cells[parent] - cells[tree.sequenceCount + index] + best);
      this.set(tree.sequenceCount + index, best);
    }
  }

  /** `ANY` if nothing was added below the infoset. */
  bestAction(index: number): number {
    if (this.states[index] === 0) return ANY;
    const { cells, allowed } = this;
    const { first, actions } = this.tree.infosets[index];
    let best = -1;
    for (let sequence = first; sequence < first + actions.length; sequence++) {
      if (allowed[sequence] && (best < 0 || cells[sequence] > cells[best])) best = sequence;
    }
    return best - first;
  }

  /** The most that a reply collects if it must play this sequence. */
  bestThrough(sequence: number): number {
    const { cells } = this;
    const { infosets, infosetOf, sequenceCount } = this.tree;
    let total = cells[sequence];
    for (let index = infosetOf[sequence]; index >= 0;) {
      const { parent } = infosets[index];
      total += cells[parent] - cells[sequenceCount + index];
      index = infosetOf[parent];
    }
    return total;
  }

  private set(cell: number, value: number): void {
    this.changed.push(cell);
    this.before.push(this.cells[cell]);
    this.cells[cell] = value;
  }
}
