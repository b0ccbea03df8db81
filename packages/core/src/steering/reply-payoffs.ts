import type { Payoffs } from "../game/payoffs.js";
import type { Infoset, Plan } from "../strategy/plan.js";
import type { Branching, Reached, StrategyTree } from "./strategy-tree.js";

/**
 * What one reply of the follower yields against each of the leader's sequences in a `StrategyTree`. It keeps up as the
 * tree grows.
 */
export class ReplyPayoffs {
  /** By sequence, the payoffs of the leaves where it is the leader's last. */
  readonly leader: number[] = [];
  readonly follower: number[] = [];
  /** By sequence, what the follower expects further down if the leader never plays it. */
  readonly offPlan: number[] = [];
  /** What `leader` and `follower` would hold for an action, whether or not the tree has it. */
  readonly payoffsAt: (infoset: Infoset, action: number) => Payoffs;
  /** What `offPlan` would hold for an action, whether or not the tree has it. */
  readonly offPlanAt: (infoset: Infoset, action: number) => number;
  /** The payoffs of the leaves that come before any move of the leader. */
  private readonly unmoved = { leader: 0, perceived: 0 };
  private known = 0;

  constructor(
    private readonly tree: StrategyTree,
    readonly reply: Plan,
  ) {
    const { oracles, follower } = tree;
    this.payoffsAt = oracles.sequencePayoffs(reply);
    this.offPlanAt = (follower.linear ? undefined : oracles.offPlanPayoffs?.(reply)) ?? (() => 0);
    const whole = oracles.outcome(tree.snapshot(), reply);
    const reached = tree.reached();
    this.unmoved = {
      leader: whole.leader - this.leaderValue(reached),
      perceived: whole.perceived - this.perceivedValue(reached),
    };
  }

  /** Extends the arrays to the sequences that the tree has gained. */
  catchUp(): void {
    const { branchings } = this.tree;
    for (; this.known < branchings.length; this.known++) {
      const { infoset } = branchings[this.known];
      for (let action = 0; action < infoset.actions.length; action++) {
        const { leader, follower } = this.payoffsAt(infoset, action);
        this.leader.push(leader);
        this.follower.push(follower);
        this.offPlan.push(this.offPlanAt(infoset, action));
      }
    }
  }

  /** The leader's true expected payoff against this reply. */
  leaderValue(reached: readonly Reached[]): number {
    this.catchUp();
    let sum = this.unmoved.leader;
    for (const { branching, real } of reached) {
      const { first, probabilities } = branching;
      for (let action = 0; action < probabilities.length; action++)
        sum += real * probabilities[action] * this.leader[first + action];
    }
    return sum;
  }

  /** What the follower expects of this reply. */
  perceivedValue(reached: readonly Reached[]): number {
    this.catchUp();
    let sum = this.unmoved.perceived;
    for (const { branching, seen } of reached) {
      const { first, probabilities } = branching;
      for (let action = 0; action < probabilities.length; action++) {
        const offPlan = probabilities[action] === 0 ? this.offPlan[first + action] : 0;
        sum += seen * branching.seen[action] * (this.follower[first + action] + offPlan);
      }
    }
    return sum;
  }

  /** By sequence, the leader's payoff from there on, given that she plays it. */
  leaderOnward(): number[] {
    this.catchUp();
    const onward = this.leader.slice();
    this.sumUp(onward, ({ first, probabilities }, action) => probabilities[action] * onward[first + action]);
    return onward;
  }

  /** By sequence, what a non-linear follower expects from there on, for each unit of weight that he gives it. */
  perceivedOnward(): number[] {
    this.catchUp();
    const onward = this.follower.slice();
    for (const { first, below } of this.tree.branchings) {
      for (let action = 0; action < below.length; action++)
        if (!below[action]) onward[first + action] += this.offPlan[first + action];
    }
    this.sumUp(onward, ({ first, seen }, action) => seen[action] * onward[first + action]);
    return onward;
  }

  /**
   * Works from the last infoset to the first, adding each action's `part` to the total of the sequence that leads to
   * its infoset.
   */
  private sumUp(totals: number[], part: (branching: Branching, action: number) => number): void {
    const { branchings } = this.tree;
    for (let index = branchings.length - 1; index >= 0; index--) {
      const branching = branchings[index];
      if (branching.parent < 0) continue;
      for (let action = 0; action < branching.probabilities.length; action++)
        totals[branching.parent] += part(branching, action);
    }
  }
}
