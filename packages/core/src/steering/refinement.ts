import type { WeightedReply } from "../oracles/oracles.js";
import type { Run } from "../solver/run.js";
import type { Commitment } from "../strategy/behaviour.js";
import { buildPlan, type Plan } from "../strategy/plan.js";
import { OPTIMALITY_TOLERANCE, TIE_TOLERANCE } from "../tolerances.js";
import { balance } from "./balance.js";
import { lagrangian } from "./lagrangian.js";
import { NewBranches } from "./new-branches.js";
import { ReplyPayoffs } from "./reply-payoffs.js";
import { type Shift, shiftsOf } from "./shifts.js";
import { type Branching, StrategyTree } from "./strategy-tree.js";

/** How much probability one step may move. It grows after a step that gains, and shrinks after one that does not. */
const RADIUS = { first: 0.1, least: 1e-7, most: 1, shrink: 0.25, growth: 2 };

/**
 * A new branch is taken up if it promises this share of the leader's payoff range. Less would only clutter the
 * strategy.
 */
const LEAST_PROMISE = 1e-4;

/** A rival that is ahead by 1% of the follower's payoff range counts as a loss of at most 100% of the leader's. */
const MAX_PENALTY = 100;

/** A step's effect is predicted with some error. So it aims past each tie, by this many times the latest error. */
const CAUTION = 1.5;

/**
 * New branches are tried if this many times their promise would give a new best, since they often lead to further
 * gains.
 */
const OPTIMISM = 3;

/** The most steps in one climb, and below, the most climbs for one target. */
const MAX_STEPS = 40;
const MAX_GROWTHS = 6;

/** A rival with its latest weight, and the lead over it that the next step aims for. */
interface Rival {
  readonly payoffs: ReplyPayoffs;
  weight: number;
  margin: number;
}

/**
 * The leader's payoff against the target, and the target's lead over each rival, as shares of each player's payoff
 * range.
 */
interface Standing {
  readonly payoff: number;
  readonly leads: readonly number[];
}

/**
 * Steering for a non-linear follower. What he perceives of a mix is not the mix of what he perceives of its pure
 * strategies, so a table of those is only a guide. This search changes the probabilities at the leader's infosets
 * instead. Each step combines small shifts of probability, whose effects nearly add up.
 */
export class Refinement {
  private readonly tree: StrategyTree;
  private readonly target: ReplyPayoffs;
  private readonly rivals: Rival[] = [];
  /** How many of the tree's infosets `growLastActions` has dealt with. */
  private examined = 0;

  constructor(
    private readonly run: Run,
    target: Plan,
    start: Commitment,
    pressure: readonly WeightedReply[],
    private roundsLeft: number,
  ) {
    this.tree = new StrategyTree(run.oracles, run.follower, start);
    this.target = new ReplyPayoffs(this.tree, target);
    for (const { reply } of pressure) this.addRival(reply);
  }

  /** Improves the probabilities and takes up new branches, in turn. Returns an estimate of what the target yields. */
  async search(): Promise<number> {
    const { run } = this;
    let best = -Infinity;
    for (let growths = 0; growths < MAX_GROWTHS; growths++) {
      const merit = (await this.climb()) * run.oracles.scale.leader;
      best = Math.max(best, merit);
      if (this.roundsLeft <= 0 || run.stopped()) break;
      const promise = this.enterBranches();
      if (promise === 0 || (growths > 0 && merit + OPTIMISM * promise <= run.incumbent.leader)) break;
    }
    return best;
  }

  /**
   * Raises the leader's payoff, less a penalty for any rival that is ahead, by steps of limited size (a trust-region
   * method).
   */
  private async climb(): Promise<number> {
    const { tree, rivals } = this;
    let radius = RADIUS.first;
    for (let step = 0; step < MAX_STEPS && radius > RADIUS.least; step++) {
      if (this.roundsLeft-- <= 0 || !(await this.run.proceed())) break;
      this.growLastActions();
      const before = this.standing();
      const saved = new Map(tree.branchings.map((branching) => [branching, branching.probabilities]));
      const expected = this.step(before, radius);
      const after = this.standing();
      const rivalled = this.meetsNewRival(after);
      const gain = this.merit(after) - this.merit(before);
      const kept = gain > 0 && !rivalled;
      const factor = rivalled ? 1 : kept ? RADIUS.growth : RADIUS.shrink;
      expected.leads.forEach((lead, index) => {
        const { margin } = rivals[index];
        // The error of adding up effects goes with the square of the radius.
        const error = Math.max(0, lead - after.leads[index]);
        rivals[index].margin = rivalled ? margin : CAUTION * error * Math.min(1, factor) ** 2;
      });
      if (!kept)
        for (const [branching, old] of saved) if (branching.probabilities !== old) tree.set(branching, old);
      const slack = rivals.reduce((sum, { weight, margin }) => sum + weight * margin, 0);
      const stalled = Math.abs(this.merit(expected) - this.merit(before)) + slack < OPTIMALITY_TOLERANCE;
      if (stalled && !rivalled) break;
      radius = Math.min(radius * factor, RADIUS.most);
    }
    return this.merit(this.standing());
  }

  /** Takes the best blend of shifts, and returns the standing that it would give if their effects added up. */
  private step(now: Standing, radius: number): Standing {
    const { tree, rivals } = this;
    const { scale } = this.run.oracles;
    const shifts = shiftsOf(
      tree,
      this.target,
      rivals.map(({ payoffs }) => payoffs),
      radius,
    );
    const needs = rivals.map(({ margin }, rival) => margin - now.leads[rival]);
    // Two options come before the shifts: to stay put, and to buy the missing lead at the highest penalty.
    // The second makes sure that some blend is always allowed.
    const waiver = 4 * Math.max(0, ...needs);
    const gains = [0, -MAX_PENALTY * waiver, ...shifts.map(({ payoff }) => payoff / scale.leader)];
    const { shares, weights } = balance(
      {
        payoffs: gains.map((gain) => gain / radius),
        leads: needs.map((need, rival) =>
          [0, waiver, ...shifts.map(({ leads }) => leads[rival] / scale.follower)].map((gain) => gain - need),
        ),
      },
      { shares: gains.map((_, option) => Number(option === 0)), weights: rivals.map(() => 0) },
      -Infinity,
    );
    rivals.forEach((rival, index) => (rival.weight = weights[index] * radius));
    const taken = shifts
      .map((shift, index) => ({ shift, share: shares[index + 2] }))
      .filter(({ share }) => share > 0);
    this.blend(taken);
    const total = (effect: (shift: Shift) => number): number =>
      taken.reduce((sum, { shift, share }) => sum + share * effect(shift), 0);
    return {
      payoff: now.payoff + total(({ payoff }) => payoff) / scale.leader,
      leads: now.leads.map((lead, rival) => lead + total(({ leads }) => leads[rival]) / scale.follower),
    };
  }

  private blend(taken: readonly { shift: Shift; share: number }[]): void {
    const blends = new Map<Branching, readonly number[]>();
    for (const { shift, share } of taken) {
      const old = shift.branching.probabilities;
      const sum = blends.get(shift.branching) ?? old;
      const moved = sum.map((q, action) => q + share * (shift.probabilities[action] - old[action]));
      blends.set(
        shift.branching,
        moved.map((q) => Math.min(1, Math.max(0, q))),
      );
    }
    for (const [branching, probabilities] of blends) this.tree.set(branching, probabilities);
  }

  private standing(): Standing {
    const { scale } = this.run.oracles;
    const reached = this.tree.reached();
    const aimed = this.target.perceivedValue(reached);
    return {
      payoff: this.target.leaderValue(reached) / scale.leader,
      leads: this.rivals.map(({ payoffs }) => (aimed - payoffs.perceivedValue(reached)) / scale.follower),
    };
  }

  /**
   * The leader's payoff, less a penalty if a rival is ahead. The penalty is twice what the weights say that catching
   * up would cost.
   */
  private merit({ payoff, leads }: Standing): number {
    const penalty = 2 * this.rivals.reduce((sum, { weight }) => sum + weight, 0);
    return (
      payoff +
      Math.min(Math.max(penalty, 1), MAX_PENALTY) * leads.reduce((least, lead) => Math.min(least, lead), 0)
    );
  }

  /** Offers the strategy. True if it draws a reply that is ahead of the target and of all known rivals. */
  private meetsNewRival(now: Standing): boolean {
    const { scale } = this.run.oracles;
    const snapshot = this.tree.snapshot();
    const { reply, perceived } = this.run.offer(snapshot);
    const lead = (this.target.perceivedValue(this.tree.reached()) - perceived) / scale.follower;
    if (lead > Math.min(0, ...now.leads) - TIE_TOLERANCE / 2) return false;
    this.addRival(reply);
    return true;
  }

  private addRival(reply: Plan): void {
    this.rivals.push({ payoffs: new ReplyPayoffs(this.tree, reply), weight: 0, margin: 0 });
  }

  /**
   * Adds to the tree each action after which the leader never moves again. Taking one up never makes the follower's
   * view jump.
   */
  private growLastActions(): void {
    const { branchings } = this.tree;
    for (; this.examined < branchings.length; this.examined++) {
      const branching = branchings[this.examined];
      for (const action of branching.probabilities.keys()) {
        if (!branching.below[action] && branching.infoset.after(action).length === 0)
          this.tree.grow(branching, action, () => 0);
      }
    }
  }

  /**
   * Takes up the unplayed actions that would pay under the rivals' latest weights, and returns the gain that they
   * promise.
   */
  private enterBranches(): number {
    const { oracles } = this.run;
    const { scale } = oracles;
    const terms = this.rivals
      .filter(({ weight }) => weight > 0)
      .map(({ payoffs, weight }) => ({ payoffs, weight: (-weight * scale.leader) / scale.follower }));
    const pressure = terms.map(({ payoffs, weight }) => ({
      reply: payoffs.reply,
      leader: 0,
      perceived: weight,
    }));
    const replies = lagrangian(this.target.reply, pressure);
    terms.push({ payoffs: this.target, weight: replies[0].perceived });
    const { plan } = oracles.bestPlan(replies);
    const guide = new Map<string, number>();
    buildPlan(oracles.leader, ({ name }, position) => {
      guide.set(name, plan[position]);
      return plan[position];
    });
    return new NewBranches(this.tree, this.target, terms, guide).enter(LEAST_PROMISE * scale.leader);
  }
}
