import type { Oracles, WeightedReply } from "../oracles/oracles.js";
import type { Outcome } from "../oracles/outcome.js";
import type { Mix, Plan } from "../strategy/plan.js";
import { NEGLIGIBLE } from "../tolerances.js";
import { balance } from "./balance.js";

/** A plan or a rival, with its share or weight in the latest balance and the last balance that used it. */
interface Entry {
  readonly plan: Plan;
  readonly key: string;
  weight: number;
  lastUsed: number;
}

/** A rival, with what the follower expects of it against each plan. */
interface Rival extends Entry {
  perceived: number[];
}

/** The payoffs of recently useful plans against a target reply and its recently dangerous rivals. */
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

  /** Turns to a new target and a mix to start from, and forgets the stalest entries beyond the capacity. */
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

  /** Adds a plan, and gives its slope: its payoff plus its weighted leads over the rivals. */
  addPlan(plan: Plan): number {
    const index = this.indexOf(plan);
    const { leader, perceived } = this.outcomes[index];
    return this.rivals.reduce(
      (sum, rival) => sum + rival.weight * (perceived - rival.perceived[index]),
      leader,
    );
  }

  /** False if the reply is a rival already. */
  addRival(reply: Plan): boolean {
    const key = reply.join();
    if (this.rivals.some((rival) => rival.key === key)) return false;
    const perceived = this.plans.map(({ plan }) => this.play(plan, reply).perceived);
    this.rivals.push({ plan: reply, key, weight: 0, lastUsed: this.clock, perceived });
    return true;
  }

  /** Mixes the plans anew. Returns a bound on what they can yield, and stops early once that is down to `floor`. */
  rebalance(floor: number): number {
    const { plans, rivals, outcomes } = this;
    const { scale } = this.oracles;
    const exchange = scale.leader / scale.follower;
    const { shares, weights, bound } = balance(
      {
        payoffs: outcomes.map(({ leader }) => leader / scale.leader),
        leads: rivals.map((rival) =>
          outcomes.map(({ perceived }, index) => (perceived - rival.perceived[index]) / scale.follower),
        ),
      },
      { shares: plans.map(({ weight }) => weight), weights: rivals.map(({ weight }) => weight / exchange) },
      floor / scale.leader,
    );
    this.clock++;
    plans.forEach((plan, index) => this.weigh(plan, shares[index]));
    rivals.forEach((rival, index) => this.weigh(rival, weights[index] * exchange));
    return bound * scale.leader;
  }

  get mix(): Mix {
    const used = this.plans.filter(({ weight }) => weight > NEGLIGIBLE);
    const total = used.reduce((sum, { weight }) => sum + weight, 0);
    return used.map(({ plan, weight }) => ({ plan, probability: weight / total }));
  }

  /** The rivals that hold the mix in place, each with its weight against the leader. */
  get pressure(): WeightedReply[] {
    return this.rivals
      .filter(({ weight }) => weight > 0)
      .map(({ plan, weight }) => ({ reply: plan, leader: 0, perceived: -weight }));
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
