import type { Payoffs } from "../game/payoffs.js";
import { groupBy, type Groups } from "./groups.js";

/** The leaves of a tree in depth-first order, as parallel arrays. With chance, several may share a sequence pair. */
export interface Leaves {
  readonly count: number;
  readonly leaderSequence: Int32Array;
  readonly followerSequence: Int32Array;
  /** The product of the chance probabilities on the way. */
  readonly chance: Float64Array;
  /** Not weighted by chance. */
  readonly leaderPayoff: Float64Array;
  readonly followerPayoff: Float64Array;
  /**
   * What the follower takes his payoff to be. A game sets it where the mistake that he makes is no distortion of the
   * tree's own actions. Only the tree's oracles read it.
   */
  readonly seenPayoff?: Float64Array;
  /** The leaves by the leader's last sequence. A commitment reaches few of them. */
  readonly byLeader: Groups;
}

/** Collects leaves in typed arrays. Plain arrays of millions of numbers take twice the time and memory. */
export class LeavesBuilder {
  private count = 0;
  private leaderSequence = new Int32Array(0);
  private followerSequence = new Int32Array(0);
  private chance = new Float64Array(0);
  private leaderPayoff = new Float64Array(0);
  private followerPayoff = new Float64Array(0);

  /** `capacity` is a guess at the number of leaves. */
  constructor(capacity: number) {
    this.resize(Math.max(capacity, 16));
  }

  add(leaderSequence: number, followerSequence: number, chance: number, payoffs: Payoffs): void {
    if (this.count === this.chance.length) this.resize(2 * this.count);
    const leaf = this.count++;
    this.leaderSequence[leaf] = leaderSequence;
    this.followerSequence[leaf] = followerSequence;
    this.chance[leaf] = chance;
    this.leaderPayoff[leaf] = payoffs.leader;
    this.followerPayoff[leaf] = payoffs.follower;
  }

  build(leaderSequenceCount: number): Leaves {
    const { count } = this;
    const leaderSequence = this.leaderSequence.subarray(0, count);
    return {
      count,
      leaderSequence,
      followerSequence: this.followerSequence.subarray(0, count),
      chance: this.chance.subarray(0, count),
      leaderPayoff: this.leaderPayoff.subarray(0, count),
      followerPayoff: this.followerPayoff.subarray(0, count),
      byLeader: groupBy(leaderSequence, leaderSequenceCount),
    };
  }

  private resize(capacity: number): void {
    const moved = <Numbers extends Int32Array | Float64Array>(old: Numbers, wider: Numbers): Numbers => {
      wider.set(old);
      return wider;
    };
    this.leaderSequence = moved(this.leaderSequence, new Int32Array(capacity));
    this.followerSequence = moved(this.followerSequence, new Int32Array(capacity));
    this.chance = moved(this.chance, new Float64Array(capacity));
    this.leaderPayoff = moved(this.leaderPayoff, new Float64Array(capacity));
    this.followerPayoff = moved(this.followerPayoff, new Float64Array(capacity));
  }
}

/** A table of this many slots remembers the payoffs that were met lately. */
const RECENT_SLOTS = 2 ** 12;

/** The same payoffs with most repeats left out, which is far quicker than to sort them all. */
export function withFewRepeats(payoffs: Float64Array): number[] {
  const recent = new Float64Array(Math.min(RECENT_SLOTS, payoffs.length)).fill(NaN);
  const words = new Int32Array(payoffs.buffer, payoffs.byteOffset, 2 * payoffs.length);
  const kept: number[] = [];
  for (let leaf = 0; leaf < payoffs.length; leaf++) {
    const slot = ((words[2 * leaf] ^ words[2 * leaf + 1]) >>> 1) % recent.length;
    if (recent[slot] !== payoffs[leaf]) kept.push((recent[slot] = payoffs[leaf]));
  }
  return kept;
}
