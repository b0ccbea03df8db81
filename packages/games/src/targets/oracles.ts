import { anchoring, type Follower, type Payoffs } from "@atsg/core";
import {
  type Commitment,
  type Infoset,
  leastSize,
  type Naming,
  type Oracles,
  type Outcome,
  payoffScale,
  type Plan,
  type ReplyOutcome,
  type ReplySpace,
  type ReplySum,
  type Ties,
  weigh,
  type WeightedReply,
  type Weights,
} from "@atsg/core/solver";
import { Appeals } from "./appeals.js";
import { AttackSpace } from "./attack-space.js";
import { bestAttack } from "./best-attack.js";
import { AttackPayoffs } from "./payoffs.js";
import { coverageIn, type Rules } from "./rules.js";
import { SetScores } from "./set-scores.js";

/** The oracles of a target game with an anchoring attacker. They work on each target's coverage, never on all the sets. */
export class TargetOracles implements Oracles {
  readonly leader: readonly Infoset[];
  readonly follower: readonly Infoset[];
  readonly naming?: Naming;
  readonly scale: Payoffs;
  readonly leastPayoffs: Payoffs;
  private readonly payoffs: AttackPayoffs;
  private appeals?: Appeals;

  constructor(
    private readonly rules: Rules,
    alpha: number,
    private readonly model: Follower = anchoring(alpha),
  ) {
    const { targets, guards } = rules;
    this.leader = [rules.moves.root];
    this.naming = rules.naming;
    this.follower = [rules.attack];
    this.payoffs = new AttackPayoffs(rules, alpha);
    const possible = targets.flatMap(({ covered, uncovered }) => [
      ...(guards > 0 ? [covered] : []),
      ...(guards < targets.length ? [uncovered] : []),
    ]);
    const [hers, his] = [possible.map(({ leader }) => leader), possible.map(({ follower }) => follower)];
    this.scale = payoffScale(hers, his);
    this.leastPayoffs = { leader: leastSize(hers), follower: leastSize(his) };
  }

  get coverageView(): Appeals {
    return (this.appeals ??= new Appeals(this.rules, this.payoffs, this.model));
  }

  outcome(commitment: Commitment, [target]: Plan): Outcome {
    return this.outcomeAt(target, coverageIn(this.rules, commitment)[target]);
  }

  bestReply(commitment: Commitment, ties: Ties = "for-leader"): ReplyOutcome {
    const { rules, payoffs } = this;
    if (this.model.appeal) {
      const outcomes = this.outcomes(commitment);
      return outcomes[this.coverageView.best(outcomes, ties)];
    }
    return bestAttack(
      rules.targets,
      payoffs,
      coverageIn(rules, commitment),
      ties,
      this.leastPayoffs.follower,
    );
  }

  bestPlan(replies: readonly WeightedReply[]): { plan: Plan; value: number } {
    const { targets, guards, moves } = this.rules;
    const attacks = replies.map(({ reply, leader, perceived }) => ({
      target: reply[0],
      weights: { leader, follower: 0, perceived },
    }));
    const { set, score } = new SetScores(this.payoffs, targets.length, guards, attacks).best();
    return { plan: moves.planOf(set), value: score };
  }

  sequencePayoffs([target]: Plan): (infoset: Infoset, action: number) => Payoffs {
    const { targets, guards, moves } = this.rules;
    const { covered, uncovered } = targets[target];
    const change = {
      leader: covered.leader - uncovered.leader,
      follower: covered.follower - uncovered.follower,
    };
    const { alpha } = this.payoffs;
    // Where guards are placed one by one, the first placement carries the payoffs of an uncovered target,
    // and the placement that covers it adds the change. A solver anchors every placement, though the attacker
    // anchors only the whole set, so each placement's own anchor is taken off and the first gets the true one.
    return (infoset, action) => {
      const isFirst = Number(infoset.name === moves.root.name);
      const places = Number(moves.places(infoset, action, target));
      const anchor = alpha * ((isFirst * guards) / targets.length - moves.share(infoset, target));
      return {
        leader: isFirst * uncovered.leader + places * change.leader,
        follower: isFirst * uncovered.follower + (places + anchor) * change.follower,
      };
    };
  }

  weightedReply(commitment: Commitment, weights: Weights): ReplyOutcome {
    return this.outcomes(commitment).reduce((best, other) =>
      weigh(weights, other) > weigh(weights, best) ? other : best,
    );
  }

  replySum(commitment: Commitment): (weights: Weights) => ReplySum {
    const outcomes = this.outcomes(commitment);
    return (weights) => {
      const scores = outcomes.map((outcome) => weigh(weights, outcome));
      const top = Math.max(...scores);
      const counts = scores.map((score) => Math.exp(score - top));
      const total = counts.reduce((sum, count) => sum + count);
      const mean = (part: keyof Outcome): number =>
        outcomes.reduce((sum, outcome, target) => sum + counts[target] * outcome[part], 0) / total;
      return {
        logSum: top + Math.log(total),
        mean: { leader: mean("leader"), follower: mean("follower"), perceived: mean("perceived") },
      };
    };
  }

  replySpace(): ReplySpace {
    return new AttackSpace(this.rules, this.payoffs, (mix) => this.bestReply(mix));
  }

  private outcomes(commitment: Commitment): ReplyOutcome[] {
    return coverageIn(this.rules, commitment).map((coverage, target) => ({
      reply: [target],
      ...this.outcomeAt(target, coverage),
    }));
  }

  private outcomeAt(target: number, coverage: number): Outcome {
    const outcome = this.payoffs.outcome(target, coverage);
    return this.model.appeal ? { ...outcome, perceived: this.coverageView.at(target, coverage) } : outcome;
  }
}
