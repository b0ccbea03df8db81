import { type Follower, perceiveUnreached } from "../follower.js";
import type { Game } from "../game/game.js";
import type { Payoffs } from "../game/payoffs.js";
import { pairPayoffs } from "../sequence-form/pair-payoffs.js";
import {
  type LinearPerception,
  linearPerception,
  perceivedRealization,
} from "../sequence-form/perception.js";
import { maximizeOverPlans, sequencesOf, toRealization } from "../sequence-form/realization.js";
import { type SequenceForm, sequenceForm } from "../sequence-form/sequence-form.js";
import type { NumberedInfoset } from "../sequence-form/sequence-tree.js";
import type { Commitment } from "../strategy/behaviour.js";
import { buildPlan, type Infoset, type Plan } from "../strategy/plan.js";
import { TIE_TOLERANCE } from "../tolerances.js";
import type { Oracles, Ties, WeightedReply } from "./oracles.js";
import type { Outcome, ReplyOutcome } from "./outcome.js";
import { PrefixSpace } from "./prefix-space.js";
import type { ReplySpace } from "./reply-space.js";

/** The game's own oracles if it has any, and else those of its sequence form. */
export function oraclesOf(game: Game, follower: Follower, form?: SequenceForm): Oracles {
  return game.oracles?.(follower) ?? new TreeOracles(form ?? sequenceForm(game), follower);
}

/** Each part of an outcome, by the follower's last sequence. */
type Outcomes = Record<keyof Outcome, Float64Array>;

/** Oracles for any game, each one pass over its leaves. */
class TreeOracles implements Oracles {
  readonly leader: readonly Infoset[];
  readonly follower: readonly Infoset[];
  readonly scale: Payoffs;
  private perception?: LinearPerception;

  constructor(
    private readonly form: SequenceForm,
    private readonly model: Follower,
  ) {
    this.leader = form.leader.children[0];
    this.follower = form.follower.children[0];
    this.scale = form.scale;
  }

  outcome(commitment: Commitment, reply: Plan): Outcome {
    return this.total(this.outcomes(commitment), reply);
  }

  bestReply(commitment: Commitment, ties: Ties = "for-leader"): ReplyOutcome {
    return this.choose(this.outcomes(commitment), ties);
  }

  bestPlan(replies: readonly WeightedReply[]): { plan: Plan; value: number } {
    const { leader: gains, follower: seen } = this.byLeaderSequence(replies);
    const { starts, sequences, weights } = (this.perception ??= linearPerception(
      this.form.leader,
      this.model,
    ));
    seen.forEach((payoff, sequence) => {
      for (let k = starts[sequence]; k < starts[sequence + 1]; k++)
        gains[sequences[k]] += weights[k] * payoff;
    });
    return maximizeOverPlans(this.form.leader, gains);
  }

  sequencePayoffs(reply: Plan): (infoset: Infoset, action: number) => Payoffs {
    const { leader, follower } = this.byLeaderSequence([{ reply, leader: 1, perceived: 1 }]);
    return (infoset, action) => {
      const sequence = (infoset as NumberedInfoset).first + action;
      return { leader: leader[sequence], follower: follower[sequence] };
    };
  }

  offPlanPayoffs(reply: Plan): (infoset: Infoset, action: number) => number {
    const { follower } = this.byLeaderSequence([{ reply, leader: 0, perceived: 1 }]);
    const below = new Float64Array(follower.length);
    for (const { actions, first, parent } of this.form.leader.infosets.toReversed()) {
      perceiveUnreached(this.model, actions.length).forEach(
        (weight, action) => (below[parent] += weight * (follower[first + action] + below[first + action])),
      );
    }
    return (infoset, action) => below[(infoset as NumberedInfoset).first + action];
  }

  replySpace(): ReplySpace {
    const payoffs = pairPayoffs(this.form, linearPerception(this.form.leader, this.model));
    return new PrefixSpace(this.form, payoffs, (mix) => {
      const outcomes = this.outcomes(mix);
      return {
        response: this.choose(outcomes, "for-leader"),
        rivals: [this.choose(outcomes, "for-leader", 0).reply],
      };
    });
  }

  private choose(
    outcomes: Outcomes,
    ties: Ties,
    tolerance = TIE_TOLERANCE * this.scale.follower,
  ): ReplyOutcome {
    const { infosets } = this.form.follower;
    const sign = ties === "for-leader" ? 1 : -1;
    const perceived = outcomes.perceived.slice();
    const favour = outcomes.leader.map((payoff) => sign * payoff);
    const chosen = new Int32Array(infosets.length);
    for (let index = infosets.length - 1; index >= 0; index--) {
      const { first, parent, actions } = infosets[index];
      const end = first + actions.length;
      let most = -Infinity;
      for (let sequence = first; sequence < end; sequence++) most = Math.max(most, perceived[sequence]);
      let best = -1;
      for (let sequence = first; sequence < end; sequence++) {
        if (perceived[sequence] >= most - tolerance && (best < 0 || favour[sequence] > favour[best]))
          best = sequence;
      }
      chosen[index] = best - first;
      perceived[parent] += most;
      favour[parent] += favour[best];
    }
    const reply = buildPlan(this.follower, (infoset) => chosen[(infoset as NumberedInfoset).index]);
    return { reply, ...this.total(outcomes, reply) };
  }

  private outcomes(commitment: Commitment): Outcomes {
    const { leaves, leader: tree } = this.form;
    const real = toRealization(tree, commitment);
    const seen = perceivedRealization(tree, this.model, real);
    const [leader, follower, perceived] = [0, 0, 0].map(
      () => new Float64Array(this.form.follower.sequenceCount),
    );
    for (let leaf = 0; leaf < leaves.count; leaf++) {
      const hers = leaves.leaderSequence[leaf];
      const his = leaves.followerSequence[leaf];
      const chance = leaves.chance[leaf];
      leader[his] += chance * real[hers] * leaves.leaderPayoff[leaf];
      follower[his] += chance * real[hers] * leaves.followerPayoff[leaf];
      perceived[his] += chance * seen[hers] * leaves.followerPayoff[leaf];
    }
    return { leader, follower, perceived };
  }

  private total(outcomes: Outcomes, reply: Plan): Outcome {
    const sequences = sequencesOf(this.form.follower, reply);
    const sum = (parts: Float64Array): number =>
      sequences.reduce((total, sequence) => total + parts[sequence], 0);
    return {
      leader: sum(outcomes.leader),
      follower: sum(outcomes.follower),
      perceived: sum(outcomes.perceived),
    };
  }

  /** The weighted true payoffs against some replies, by the leader's last sequence. */
  private byLeaderSequence(replies: readonly WeightedReply[]): Record<keyof Payoffs, Float64Array> {
    const { leaves, follower: tree } = this.form;
    const leaderWeight = new Float64Array(tree.sequenceCount);
    const followerWeight = new Float64Array(tree.sequenceCount);
    for (const weighted of replies) {
      for (const sequence of sequencesOf(tree, weighted.reply)) {
        leaderWeight[sequence] += weighted.leader;
        followerWeight[sequence] += weighted.perceived;
      }
    }
    const leader = new Float64Array(this.form.leader.sequenceCount);
    const follower = new Float64Array(this.form.leader.sequenceCount);
    for (let leaf = 0; leaf < leaves.count; leaf++) {
      const hers = leaves.leaderSequence[leaf];
      const his = leaves.followerSequence[leaf];
      leader[hers] += leaves.chance[leaf] * leaderWeight[his] * leaves.leaderPayoff[leaf];
      follower[hers] += leaves.chance[leaf] * followerWeight[his] * leaves.followerPayoff[leaf];
    }
    return { leader, follower };
  }
}
