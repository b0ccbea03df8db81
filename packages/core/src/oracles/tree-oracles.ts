import { InputError } from "../errors.js";
import { type Follower, perceiveUnreached } from "../follower.js";
import type { Game } from "../game/game.js";
import type { Payoffs } from "../game/payoffs.js";
import { type LinearPerception, linearPerception } from "../sequence-form/perception.js";
import { maximizeOverPlans, sequencesOf } from "../sequence-form/realization.js";
import { type SequenceForm, sequenceForm } from "../sequence-form/sequence-form.js";
import type { NumberedInfoset } from "../sequence-form/sequence-tree.js";
import type { Commitment } from "../strategy/behaviour.js";
import type { Infoset, Plan } from "../strategy/plan.js";
import { leastSize } from "../tolerances.js";
import type { Oracles, QuantalSlope, ReplySum, Ties, WeightedReply } from "./oracles.js";
import type { Outcome, ReplyOutcome, Weights } from "./outcome.js";
import type { ReplySpace } from "./reply-space.js";
import { TreeOutcomes } from "./tree-outcomes.js";
import { quantalWeights } from "./tree-slope.js";
import { treeReplySpace } from "./tree-space.js";
import { TreeTies } from "./tree-ties.js";

/** The expanded tree that some oracles work on, if they are the generic ones. It can serve another follower. */
export function formBehind(oracles: Oracles): SequenceForm | undefined {
  return oracles instanceof TreeOracles && !oracles.form.leaves.seenPayoff ? oracles.form : undefined;
}

/** The game's own oracles if it has any, and else those of its sequence form. */
export function oraclesOf(game: Game, follower: Follower, form?: SequenceForm): Oracles {
  const own = game.oracles?.(follower);
  if (follower.appeal && !own?.coverageView) {
    throw new InputError(
      `the follower "${follower.name}" judges a target by its coverage, reward and penalty, ` +
        "which only a target table has; in this game, anchoring with a lambda is a follower who errs at random",
    );
  }
  return own ?? new TreeOracles(form ?? sequenceForm(game), follower);
}

/** Oracles for any game, each one pass over its leaves. */
class TreeOracles implements Oracles {
  readonly leader: readonly Infoset[];
  readonly follower: readonly Infoset[];
  readonly scale: Payoffs;
  readonly leastPayoffs: Payoffs;
  readonly departsFromTree: boolean;
  private perception?: LinearPerception;

  constructor(
    readonly form: SequenceForm,
    private readonly model: Follower,
  ) {
    this.leader = form.leader.children[0];
    this.follower = form.follower.children[0];
    this.scale = form.scale;
    const { leaderPayoff, followerPayoff, seenPayoff = followerPayoff, chance } = form.leaves;
    this.departsFromTree = seenPayoff !== followerPayoff;
    this.leastPayoffs = {
      leader: leastSize(leaderPayoff, chance),
      follower: leastSize(followerPayoff, chance),
    };
  }

  outcome(commitment: Commitment, reply: Plan): Outcome {
    return this.outcomes(commitment).against(reply);
  }

  bestReply(commitment: Commitment, ties: Ties = "for-leader"): ReplyOutcome {
    return this.choose(this.outcomes(commitment), ties);
  }

  bestPlan(replies: readonly WeightedReply[]): { plan: Plan; value: number } {
    return maximizeOverPlans(this.form.leader, this.gainsOf(this.byLeaderSequence(replies)));
  }

  quantalSlope(commitment: Commitment, lambda: number): QuantalSlope {
    const { leader, perceived } = quantalWeights(this.outcomes(commitment), lambda);
    const gains = this.gainsOf(this.overLeaves(leader, perceived));
    const tree = this.form.leader;
    return {
      along: (plan) => sequencesOf(tree, plan).reduce((sum, sequence) => sum + gains[sequence], 0),
      steepest: () => maximizeOverPlans(tree, gains.slice()).plan,
    };
  }

  /** By the leader's sequence, her payoffs plus his as he perceives them. */
  private gainsOf({ leader: gains, follower: seen }: Record<keyof Payoffs, Float64Array>): Float64Array {
    const { starts, sequences, weights } = (this.perception ??= linearPerception(
      this.form.leader,
      this.model,
    ));
    seen.forEach((payoff, sequence) => {
      for (let k = starts[sequence]; k < starts[sequence + 1]; k++)
        gains[sequences[k]] += weights[k] * payoff;
    });
    return gains;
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

  weightedReply(commitment: Commitment, weights: Weights): ReplyOutcome {
    return this.outcomes(commitment).weightedReply(weights);
  }

  replySum(commitment: Commitment): (weights: Weights) => ReplySum {
    const outcomes = this.outcomes(commitment);
    return (weights) => outcomes.replySum(weights);
  }

  replySpace(): ReplySpace {
    return treeReplySpace(this.form, this.model, this.leastPayoffs.follower);
  }

  private choose(outcomes: TreeOutcomes, ties: Ties): ReplyOutcome {
    return new TreeTies(outcomes, this.leastPayoffs.follower).bestReply(ties);
  }

  private outcomes(commitment: Commitment): TreeOutcomes {
    return new TreeOutcomes(this.form, this.model, commitment);
  }

  /** The weighted true payoffs against some replies, by the leader's last sequence. */
  private byLeaderSequence(replies: readonly WeightedReply[]): Record<keyof Payoffs, Float64Array> {
    const tree = this.form.follower;
    const leaderWeight = new Float64Array(tree.sequenceCount);
    const followerWeight = new Float64Array(tree.sequenceCount);
    for (const weighted of replies) {
      for (const sequence of sequencesOf(tree, weighted.reply)) {
        leaderWeight[sequence] += weighted.leader;
        followerWeight[sequence] += weighted.perceived;
      }
    }
    return this.overLeaves(leaderWeight, followerWeight);
  }

  /** The same, given a weight on each player's payoffs for each of the follower's sequences. */
  private overLeaves(
    leaderWeight: Float64Array,
    followerWeight: Float64Array,
  ): Record<keyof Payoffs, Float64Array> {
    const { leaves } = this.form;
    const { seenPayoff = leaves.followerPayoff } = leaves;
    const leader = new Float64Array(this.form.leader.sequenceCount);
    const follower = new Float64Array(this.form.leader.sequenceCount);
    for (let leaf = 0; leaf < leaves.count; leaf++) {
      const hers = leaves.leaderSequence[leaf];
      const his = leaves.followerSequence[leaf];
      leader[hers] += leaves.chance[leaf] * leaderWeight[his] * leaves.leaderPayoff[leaf];
      follower[hers] += leaves.chance[leaf] * followerWeight[his] * seenPayoff[leaf];
    }
    return { leader, follower };
  }
}
