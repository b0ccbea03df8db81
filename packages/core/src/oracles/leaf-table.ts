import type { Follower } from "../follower.js";
import { groupBy, type Groups } from "../sequence-form/groups.js";
import { type LinearPerception, linearPerception } from "../sequence-form/perception.js";
import { sequencesOf } from "../sequence-form/realization.js";
import type { SequenceForm } from "../sequence-form/sequence-form.js";
import type { Plan } from "../strategy/plan.js";
import type { Outcome, Weights } from "./outcome.js";
import type { Pricing } from "./reply-space.js";

/** A bound allows for rounding by adding this share of the size of each term in it. */
export const TERM_ERROR = 1e-15;

/** Takes gains on the follower's sequences. */
interface Collector {
  add(sequence: number, gain: number): void;
}

const PARTS = ["leader", "follower", "perceived"] as const;
export const NO_WEIGHTS: Weights = { leader: 0, follower: 0, perceived: 0 };

/**
 * A tree's leaves, sorted by the follower's last sequence so that a question about a few replies reads
 * only their leaves. Payoffs are weighted by chance. The follower must be linear.
 */
export class LeafTable {
  /** The leaves of his sequence τ are numbered from `starts[τ]` up to `starts[τ + 1]`. */
  readonly starts: Int32Array;
  /** By leaf: each player's last sequence, and each player's payoff. */
  readonly hers: Int32Array;
  readonly his: Int32Array;
  readonly leader: Float64Array;
  readonly follower: Float64Array;
  /** By leaf, what he takes his payoff to be. */
  readonly seenPayoff: Float64Array;
  /** The leaves by the leader's last sequence. */
  readonly byHers: Groups;
  readonly perception: LinearPerception;
  /** The terms of the perception matrix by the sequence that she truly plays, and the sequence seen in each. */
  private readonly terms: Groups;
  private readonly seen: Int32Array;
  private readonly scratch: Float64Array;
  /** An LP asks for one plan's payoff against each of its rivals, so the plan is traced only once. */
  private readonly traced = new WeakMap<Plan, readonly number[]>();

  constructor(
    readonly form: SequenceForm,
    follower: Follower,
  ) {
    const { leaves } = form;
    const { starts, members } = groupBy(leaves.followerSequence, form.follower.sequenceCount);
    this.starts = starts;
    this.hers = new Int32Array(leaves.count);
    this.his = new Int32Array(leaves.count);
    this.leader = new Float64Array(leaves.count);
    this.follower = new Float64Array(leaves.count);
    for (let leaf = 0; leaf < leaves.count; leaf++) {
      const source = members[leaf];
      this.hers[leaf] = leaves.leaderSequence[source];
      this.his[leaf] = leaves.followerSequence[source];
      this.leader[leaf] = leaves.chance[source] * leaves.leaderPayoff[source];
      this.follower[leaf] = leaves.chance[source] * leaves.followerPayoff[source];
    }
    const { seenPayoff } = leaves;
    this.seenPayoff = seenPayoff
      ? Float64Array.from(members, (source) => leaves.chance[source] * seenPayoff[source])
      : this.follower;
    this.byHers = groupBy(this.hers, form.leader.sequenceCount);
    this.scratch = new Float64Array(form.leader.sequenceCount);
    this.perception = linearPerception(form.leader, follower);
    this.terms = groupBy(this.perception.sequences, form.leader.sequenceCount);
    this.seen = new Int32Array(this.perception.sequences.length);
    for (let sequence = 0; sequence < form.leader.sequenceCount; sequence++)
      this.seen.fill(sequence, this.perception.starts[sequence], this.perception.starts[sequence + 1]);
  }

  /** The sequences that one of the leader's plans plays. */
  played(plan: Plan): readonly number[] {
    let sequences = this.traced.get(plan);
    if (!sequences) this.traced.set(plan, (sequences = sequencesOf(this.form.leader, plan)));
    return sequences;
  }

  /**
   * Adds the weighted payoffs of one sequence of his to the `gains` of the sequences of hers that collect them.
   * Each term is raised by the share `margin` of its size.
   */
  addGains(gains: Float64Array, sequence: number, weights: Weights, margin = TERM_ERROR): void {
    const { hers, leader, follower, seenPayoff } = this;
    const { starts, sequences, weights: shares } = this.perception;
    const { leader: onLeader, follower: onFollower, perceived: onPerceived } = weights;
    const [from, to] = [this.starts[sequence], this.starts[sequence + 1]];
    for (let leaf = from; leaf < to && (onLeader !== 0 || onFollower !== 0); leaf++) {
      const [one, other] = [onLeader * leader[leaf], onFollower * follower[leaf]];
      gains[hers[leaf]] += one + other + margin * (Math.abs(one) + Math.abs(other));
    }
    for (let leaf = from; leaf < to && onPerceived !== 0; leaf++) {
      for (let k = starts[hers[leaf]], end = starts[hers[leaf] + 1]; k < end; k++) {
        const term = shares[k] * onPerceived * seenPayoff[leaf];
        gains[sequences[k]] += term + margin * Math.abs(term);
      }
    }
  }

  /**
   * What each of her sequences collects from some weighted replies. A plan's score is the sum over its sequences.
   * Unless it is given an array to fill, the answer lasts only until the next call.
   */
  gainsAgainst(rivals: Pricing["rivals"], margin = TERM_ERROR, gains = this.scratch): Float64Array {
    const totals = new Map<number, Weights>();
    for (const { rival, weights } of rivals) {
      for (const sequence of sequencesOf(this.form.follower, rival)) {
        if (this.starts[sequence] === this.starts[sequence + 1]) continue;
        const total = totals.get(sequence) ?? NO_WEIGHTS;
        totals.set(sequence, {
          leader: total.leader + weights.leader,
          follower: total.follower + weights.follower,
          perceived: total.perceived + weights.perceived,
        });
      }
    }
    gains.fill(0);
    for (const [sequence, weights] of totals) this.addGains(gains, sequence, weights, margin);
    return gains;
  }

  /** Gives his sequences the weighted true payoffs of the leaves where a sequence is her last. Returns their size. */
  collectReal(gains: Collector, sequence: number, weights: Weights): number {
    const { starts, members } = this.byHers;
    let size = 0;
    for (let place = starts[sequence]; place < starts[sequence + 1]; place++) {
      const leaf = members[place];
      const [one, other] = [weights.leader * this.leader[leaf], weights.follower * this.follower[leaf]];
      gains.add(this.his[leaf], one + other);
      size += Math.abs(one) + Math.abs(other);
    }
    return size;
  }

  /**
   * Gives his sequences the payoffs that he perceives because she plays a sequence, times a weight, and returns their
   * size. It counts only the leaves where her last sequence is from `first` up to, but without, `end`.
   */
  collectSeen(gains: Collector, sequence: number, weight: number, first = 0, end = Infinity): number {
    const { terms, seen, his, seenPayoff } = this;
    const { starts, members } = this.byHers;
    let size = 0;
    // A sequence may lead to thousands of infosets. Its terms are in the order of `seen`, so halving finds the first.
    let low = terms.starts[sequence];
    for (let high = first > 0 ? terms.starts[sequence + 1] : low; low < high;) {
      const middle = (low + high) >> 1;
      if (seen[terms.members[middle]] < first) low = middle + 1;
      else high = middle;
    }
    for (let k = low; k < terms.starts[sequence + 1]; k++) {
      const last = seen[terms.members[k]];
      if (last >= end) break;
      const share = weight * this.perception.weights[terms.members[k]];
      for (let place = starts[last]; place < starts[last + 1]; place++) {
        const term = share * seenPayoff[members[place]];
        gains.add(his[members[place]], term);
        size += Math.abs(term);
      }
    }
    return size;
  }

  /** What one plan yields against one whole reply. For many plans, `against` is faster. */
  outcome(plan: Plan, reply: Plan): Outcome {
    const played = new Set(sequencesOf(this.form.follower, reply));
    const sum = (weights: Weights): number => {
      let total = 0;
      const gains: Collector = { add: (his, gain) => (total += played.has(his) ? gain : 0) };
      for (const sequence of this.played(plan)) {
        if (weights.perceived === 0) this.collectReal(gains, sequence, weights);
        else this.collectSeen(gains, sequence, weights.perceived);
      }
      return total;
    };
    const [leader, follower, perceived] = PARTS.map((part) => sum({ ...NO_WEIGHTS, [part]: 1 }));
    return { leader, follower, perceived };
  }

  /** One whole reply's payoffs against any plan. Each part of the outcome is prepared when first asked for. */
  against(reply: Plan): { perceived: (plan: Plan) => number; outcome: (plan: Plan) => Outcome } {
    const part = (name: keyof Outcome): ((plan: Plan) => number) => {
      let gains: Float64Array | undefined;
      return (plan) => {
        gains ??= this.gainsAgainst(
          [{ rival: reply, weights: { ...NO_WEIGHTS, [name]: 1 } }],
          0,
          this.scratch.slice(),
        );
        const sequences = this.played(plan);
        let sum = 0;
        for (let k = 0; k < sequences.length; k++) sum += gains[sequences[k]];
        return sum;
      };
    };
    const [leader, follower, perceived] = PARTS.map(part);
    return {
      perceived,
      outcome: (plan) => ({ leader: leader(plan), follower: follower(plan), perceived: perceived(plan) }),
    };
  }
}
