// What the follower's replies collect from gains on his sequences, while gains are added and taken back.
import type { SequenceTree } from "../sequence-form/sequence-tree.js";
import { ANY } from "./banned-sequences.js";

/** Numbers whose changes can be undone, the latest first. */
export abstract class Ledger {
  protected readonly cells: Float64Array;
  /** The cells that were changed, and what they held before. */
  private readonly changed: number[] = [];
  private readonly before: number[] = [];
  private count = 0;

  constructor(size: number) {
    this.cells = new Float64Array(size);
  }

  /** What `undo` takes to return to the present numbers. */
  get mark(): number {
    return this.count;
  }

  undo(mark: number): void {
    while (this.count > mark) this.cells[this.changed[--this.count]] = this.before[this.count];
  }

  abstract add(sequence: number, gain: number): void;

  /** Must follow a run of calls to `add`, before any other method. */
  settle(): void {}

  /** What a reply collects if it plays this sequence; NaN if this ledger cannot tell. */
  abstract through(sequence: number): number;

  protected set(cell: number, value: number): void {
    this.changed[this.count] = cell;
    this.before[this.count++] = this.cells[cell];
    this.cells[cell] = value;
  }
}

/** Sums the gains on the way to a sequence. That is all that a reply collects, unless gains lie in a side branch. */
export class PathGains extends Ledger {
  /** By sequence, the one before it. */
  private readonly parents: Int32Array;
  /** The cells hold each sequence's gain, then how many infosets after it have gains, then 1 for each such infoset. */
  private readonly branches: number;
  private readonly flags: number;

  constructor(private readonly tree: SequenceTree) {
    super(2 * tree.sequenceCount + tree.infosets.length);
    this.parents = tree.infosetOf.map((index) => (index < 0 ? -1 : tree.infosets[index].parent));
    this.branches = tree.sequenceCount;
    this.flags = 2 * tree.sequenceCount;
  }

  add(last: number, gain: number): void {
    const { cells, parents, branches, flags } = this;
    const { infosetOf } = this.tree;
    this.set(last, cells[last] + gain);
    for (let sequence = last; sequence > 0 && cells[flags + infosetOf[sequence]] === 0;) {
      this.set(flags + infosetOf[sequence], 1);
      sequence = parents[sequence];
      this.set(branches + sequence, cells[branches + sequence] + 1);
    }
  }

  through(last: number): number {
    const { cells, parents, branches, flags } = this;
    const { infosetOf } = this.tree;
    let total = 0;
    for (let sequence = last, onPath = 0; sequence >= 0; sequence = parents[sequence]) {
      if (cells[branches + sequence] > onPath) return NaN;
      total += cells[sequence];
      if (sequence > 0) onPath = cells[flags + infosetOf[sequence]];
    }
    return total;
  }
}

/**
 * The most that a reply of allowed sequences collects. The cells hold each sequence's gain plus the best of every
 * infoset after it, then each infoset's best, and then 1 for each infoset that has gains below it.
 */
export class BestGains extends Ledger {
  /** The infosets whose best is out of date, parents first. */
  private readonly stale: number[] = [];
  private readonly isStale: Uint8Array;
  private readonly flags: number;

  constructor(
    private readonly tree: SequenceTree,
    private readonly allowed: Uint8Array,
  ) {
    super(tree.sequenceCount + 2 * tree.infosets.length);
    this.isStale = new Uint8Array(tree.infosets.length);
    this.flags = tree.sequenceCount + tree.infosets.length;
  }

  add(sequence: number, gain: number): void {
    const { stale, isStale } = this;
    const { infosets, infosetOf } = this.tree;
    this.set(sequence, this.cells[sequence] + gain);
    let low = stale.length;
    for (let index = infosetOf[sequence]; index >= 0 && !isStale[index];) {
      isStale[index] = 1;
      stale.push(index);
      index = infosetOf[infosets[index].parent];
    }
    for (let high = stale.length - 1; low < high; low++, high--)
      [stale[low], stale[high]] = [stale[high], stale[low]];
  }

  override settle(): void {
    const { cells, tree } = this;
    for (let index = this.stale.pop(); index !== undefined; index = this.stale.pop()) {
      this.isStale[index] = 0;
      if (cells[this.flags + index] === 0) this.set(this.flags + index, 1);
      const { first, parent } = tree.infosets[index];
      if (!this.allowed[parent]) continue;
      const best = cells[first + this.bestAction(index)];
      this.set(parent, cells[parent] - cells[tree.sequenceCount + index] + best);
      this.set(tree.sequenceCount + index, best);
    }
  }

  through(sequence: number): number {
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

  /** `ANY` if nothing was added below the infoset. */
  bestAction(index: number): number {
    if (this.cells[this.flags + index] === 0) return ANY;
    const { cells, allowed } = this;
    const { first, actions } = this.tree.infosets[index];
    let best = -1;
    for (let sequence = first; sequence < first + actions.length; sequence++) {
      if (allowed[sequence] && (best < 0 || cells[sequence] > cells[best])) best = sequence;
    }
    return best - first;
  }
}
