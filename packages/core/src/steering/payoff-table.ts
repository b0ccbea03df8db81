import type { Oracles, WeightedReply } from "../oracles/oracles.js";
import type { Outcome } from "../oracles/outcome.js";
import type { Mix, Plan } from "../strategy/plan.js";
import { NEGLIGIBLE, ROUNDING } from "../tolerances.js";
import { type Balance, balance } from "./balance.js";

/** A rival's unit is at least this share of the follower's smallest payoff, or it would magnify rounding error. */
const LEAST_UNIT = 1e-4;

/**
 * A pure strategy of the leader with its share in the latest mix, or a rival with its weight. `lastUsed` tells when
 * that was last above 0.
 */
interface Entry {
  readonly plan: Plan;
  readonly key: string;
  weight: number;
  lastUsed: number;
}

/** A rival, with what the follower expects of it against each of the table's pure strategies. */
interface Rival extends Entry {
  perceived: number[];
}

/** A small part of the game: the leader's recently useful pure strategies, against the target and its recent rivals. */
export class PayoffTable {
  private plans: Entry[] = [];
  private rivals: Rival[] = [];
  private target: Plan = [];
  private outcomes: Outcome[] = [];
  private clock = 0;

  constructor(
    private readonly oracles: Oracles,
    private readonly capacity: number,
  ) {}

  /**
   * Turns to a new target, starting from a given mix. Entries beyond the capacity are dropped, the longest unused
   * first.
   */
  aim(target: Plan, start: Mix): void {
    const kept = freshest(this.plans, this.capacity);
    this.plans = kept.map((index) => this.plans[index]);
    this.rivals = freshest(this.rivals, this.capacity).map((index) => this.rivals[index]);
    for (const rival of this.rivals) rival.perceived = kept.map((index) => rival.perceived[index]);
    for (const entry of [...this.plans, ...this.rivals]) entry.weight = 0;
    this.target = target;
    this.outcomes = this.plans.map(({ plan }) => this.play(plan, target));
    for (const { plan, probability } of start) this.plans[this.indexOf(plan)].weight += probability;
  }

  /** Adds a pure strategy. Returns its payoff against the target, plus the target's weighted leads over the rivals. */
  addPlan(plan: Plan): number {
    const index = this.indexOf(plan);
    const { leader, perceived } = this.outcomes[index];
    return this.rivals.reduce(
      (sum, rival) => sum + rival.weight * (perceived - rival.perceived[index]),
      leader,
    );
  }

  /** Adds a rival. Returns false if the table has it already. */
  addRival(reply: Plan): boolean {
    const key = reply.join();
    if (this.rivals.some((rival) => rival.key === key)) return false;
    const perceived = this.plans.map(({ plan }) => this.play(plan, reply).perceived);
    this.rivals.push({ plan: reply, key, weight: 0, lastUsed: this.clock, perceived });
    return true;
  }

  /**
   * Finds the best mix of the table's pure strategies under which no rival is ahead of the target. Returns a bound on
   * what such a mix can yield, and stops early once that bound is down to `floor`.
   */
  rebalance(floor: number): number {
    const { shares, weights, bound } = this.balance(floor, () => 0);
    this.clock++;
    this.plans.forEach((plan, index) => this.weigh(plan, shares[index]));
    this.rivals.forEach((rival, index) => this.weigh(rival, weights[index]));
    return bound;
  }

  /** The mix of the latest balance. */
  get mix(): Mix {
    return this.mixOf(this.plans.map(({ weight }) => weight));
  }

  /**
   * A mix close to the latest, under which the target does not just tie with these replies but leads them.
   * `margin` is a share of the most by which the target and the reply differ. The table stays as it is.
   */
  mixClearOf(replies: readonly Plan[], margin: number): Mix {
    const keys = new Set(replies.map((reply) => reply.join()));
    return this.mixOf(this.balance(-Infinity, ({ key }) => (keys.has(key) ? margin : 0)).shares);
  }

  /** The rivals that keep the leader from a better mix, with their weights. */
  get pressure(): WeightedReply[] {
    return this.rivals
      .filter(({ weight }) => weight > 0)
      .map(({ plan, weight }) => ({ reply: plan, leader: 0, perceived: -weight }));
  }

  /** Gives `balance` numbers of about 1, with a unit of its own for each rival, and converts its result back. */
  private balance(floor: number, marginOf: (rival: Rival) => number): Balance {
    const { plans, rivals, outcomes } = this;
    const { scale, leastPayoffs } = this.oracles;
    const leads = rivals.map((rival) =>
      outcomes.map(({ perceived }, index) => {
        const lead = perceived - rival.perceived[index];
        return Math.abs(lead) > ROUNDING * Math.abs(perceived) ? lead : 0;
      }),
    );
    const leastUnit = LEAST_UNIT * Math.min(scale.follower, leastPayoffs?.follower ?? Infinity);
    const units = leads.map((row) => row.reduce((most, lead) => Math.max(most, Math.abs(lead)), leastUnit));
    const { shares, weights, bound } = balance(
      {
        payoffs: outcomes.map(({ leader }) => leader / scale.leader),
        leads: rivals.map((rival, index) => {
          const margin = marginOf(rival);
          return leads[index].map((lead) => lead / units[index] - margin);
        }),
      },
      {
        shares: plans.map(({ weight }) => weight),
        weights: rivals.map(({ weight }, index) => (weight * units[index]) / scale.leader),
      },
      floor / scale.leader,
    );
    return {
      shares,
      weights: weights.map((weight, index) => (weight * scale.leader) / units[index]),
      bound: bound * scale.leader,
    };
  }

  private mixOf(shares: readonly number[]): Mix {
    const used = this.plans
      .map(({ plan }, index) => ({ plan, share: shares[index] }))
      .filter(({ share }) => share > NEGLIGIBLE);
    const total = used.reduce((sum, { share }) => sum + share, 0);
    return used.map(({ plan, share }) => ({ plan, probability: share / total }));
  }

  private indexOf(plan: Plan): number {
    const key = plan.join();
    const known = this.plans.findIndex((entry) => entry.key === key);
    if (known >= 0) return known;
    this.outcomes.push(this.play(plan, this.target));
    for (const rival of this.rivals) rival.perceived.push(this.play(plan, rival.plan).perceived);
    return this.plans.push({ plan, key, weight: 0, lastUsed: this.clock }) - 1;
  }

  private weigh(entry: Entry, weight: number): void {
    entry.weight = weight;
    if (weight > 0) entry.lastUsed = this.clock;
  }

  private play(plan: Plan, reply: Plan): Outcome {
    return this.oracles.outcome([{ plan, probability: 1 }], reply);
  }
}

/** The places of the most recently used entries. */
function freshest(entries: readonly Entry[], count: number): number[] {
  return [...entries.keys()].sort((a, b) => entries[b].lastUsed - entries[a].lastUsed).slice(0, count);
}
