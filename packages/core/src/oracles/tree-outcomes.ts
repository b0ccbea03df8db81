import type { Follower } from "../follower.js";
import { perceivedRealization } from "../sequence-form/perception.js";
import { maximizeOverPlans, sequencesOf, toRealization } from "../sequence-form/realization.js";
import type { SequenceForm } from "../sequence-form/sequence-form.js";
import type { Commitment } from "../strategy/behaviour.js";
import type { Plan } from "../strategy/plan.js";
import type { ReplySum } from "./oracles.js";
import type { Outcome, ReplyOutcome, Weights } from "./outcome.js";

/**
 * What one commitment yields in a game tree, from one pass over the leaves. Each array has an entry for each of
 * the follower's sequences: the sum over the leaves where that sequence is his last.
 */
export class TreeOutcomes {
  readonly leader: Float64Array;
  readonly follower: Float64Array;
  readonly perceived: Float64Array;
  /** The sum of the sizes of the terms of `perceived`, which tells how large its rounding error can be. */
  readonly size: Float64Array;
  /** The probability that the follower perceives for each of the leader's sequences. */
  readonly seen: Float64Array;

  constructor(
    readonly form: SequenceForm,
    model: Follower,
    commitment: Commitment,
  ) {
    const { leaves, leader: tree } = form;
    const real = toRealization(tree, commitment);
    const seen = (this.seen = perceivedRealization(tree, model, real));
    const [leader, follower, perceived, size] = [0, 0, 0, 0].map(
      () => new Float64Array(form.follower.sequenceCount),
    );
    const { starts, members } = leaves.byLeader;
    const { seenPayoff = leaves.followerPayoff } = leaves;
    for (let hers = 0; hers < tree.sequenceCount; hers++) {
      if (seen[hers] === 0 && real[hers] === 0) continue;
      for (let place = starts[hers]; place < starts[hers + 1]; place++) {
        const leaf = members[place];
        const his = leaves.followerSequence[leaf];
        const chance = leaves.chance[leaf];
        leader[his] += chance * real[hers] * leaves.leaderPayoff[leaf];
        follower[his] += chance * real[hers] * leaves.followerPayoff[leaf];
        const term = chance * seen[hers] * seenPayoff[leaf];
        perceived[his] += term;
        size[his] += Math.abs(term);
      }
    }
    [this.leader, this.follower, this.perceived, this.size] = [leader, follower, perceived, size];
  }

  against(reply: Plan): Outcome {
    const sequences = sequencesOf(this.form.follower, reply);
    const sum = (parts: Float64Array): number =>
      sequences.reduce((total, sequence) => total + parts[sequence], 0);
    return { leader: sum(this.leader), follower: sum(this.follower), perceived: sum(this.perceived) };
  }

  /** The reply whose weighted outcome is highest. */
  weightedReply(weights: Weights): ReplyOutcome {
    const { plan: reply } = maximizeOverPlans(this.form.follower, this.weighted(weights));
    return { reply, ...this.against(reply) };
  }

  /** The sum over replies factorises: it adds over the actions of an infoset, and multiplies over infosets. */
  replySum(weights: Weights): ReplySum {
    const logSum = this.weighted(weights);
    const means = [this.leader, this.follower, this.perceived].map((parts) => parts.slice());
    for (const { first, parent, actions } of this.form.follower.infosets.toReversed()) {
      const logs = logSum.subarray(first, first + actions.length);
      const most = logs.reduce((high, log) => Math.max(high, log));
      const shares = logs.map((log) => Math.exp(log - most));
      const total = shares.reduce((sum, share) => sum + share);
      logSum[parent] += most + Math.log(total);
      for (const mean of means)
        mean[parent] += shares.reduce((sum, share, action) => sum + share * mean[first + action], 0) / total;
    }
    const [leader, follower, perceived] = means.map((mean) => mean[0]);
    return { logSum: logSum[0], mean: { leader, follower, perceived } };
  }

  /** By the follower's sequence, the weighted sum of the three parts. */
  weighted({ leader, follower, perceived }: Weights): Float64Array {
    return this.leader.map(
      (hers, sequence) =>
        leader * hers + follower * this.follower[sequence] + perceived * this.perceived[sequence],
    );
  }
}
