import type { WeightedReply } from "../oracles/oracles.js";
import type { Outcome, ReplyOutcome } from "../oracles/outcome.js";
import { Patience } from "./patience.js";
import type { Run } from "../solver/run.js";
import { type Commitment, toMix } from "../strategy/behaviour.js";
import type { Plan } from "../strategy/plan.js";
import { randomIndex, redrawPlan } from "../strategy/random-plan.js";
import { OPTIMALITY_TOLERANCE, TIE_TOLERANCE } from "../tolerances.js";
import { lagrangian } from "./lagrangian.js";
import { PayoffTable } from "./payoff-table.js";
import { Refinement } from "./refinement.js";
import { shaken } from "./shaken.js";

/** How many of the weightings that ruled out earlier targets are tried on a new one. */
const CUTS = 4;

/**
 * The gain, as a share of the leader's scale, that is not worth going after. It starts at rounding error,
 * and grows in games where one target takes many rounds, since the last digits cost the most there.
 */
const SLACK = { freeRounds: 30, growth: 1.15, most: 1e-4 };

/** For a non-linear follower the table is only a guide, so this many targets are refined whatever it says. */
const SURE_REFINEMENTS = 30;

/** After this many variants of a reply that were all tried before, few can be left. */
const MAX_REDRAWS = 20;

/** A rival that is ahead by more than this share of the follower's scale is not ahead by mere rounding. */
const NEAR_TIE = 1e-7;

/** How far past a tie to aim, in one attempt after another. See `PayoffTable.mixClearOf` for the unit. */
const MARGINS = [1e-10, 1e-9, 1e-8, 1e-7];

/** About half of the attempts aim at the incumbent's reply, and the rest at one of the best few `targets`. */
const POLISHING = { targets: 4, patience: 60, minImprovement: 1e-4 };

/**
 * The heuristics' local search: looks for the best commitment to which a given reply is a best response.
 * It mixes a few plans so that no known rival is ahead, then asks the oracles for a rival that is, and
 * for the plan that does best against the rivals' weights. Every mix worth a look is offered to the run.
 */
export class Steering {
  private readonly table: PayoffTable;
  private readonly cuts: WeightedReply[][] = [];
  private readonly tried = new Set<string>();
  private readonly suggested: Plan[] = [];
  private readonly polishing: Patience;
  private slack = OPTIMALITY_TOLERANCE;
  private readonly refined: { target: Plan; worth: number }[] = [];
  /** The most by which a refinement has beaten the table's promise. */
  private surprise = 0;

  /** `rounds` limits the oracle calls for one target; `memory`, the plans and rivals kept for the next. */
  constructor(
    private readonly run: Run,
    private readonly rounds: number,
    memory: number,
  ) {
    this.table = new PayoffTable(run.oracles, memory);
    this.polishing = new Patience(run, POLISHING.patience, POLISHING.minImprovement);
  }

  /** Whether the reply has been a target. */
  hasTried(reply: Plan): boolean {
    return this.tried.has(reply.join());
  }

  /**
   * A reply not yet tried: the incumbent's, or the latest rival that held a mix in place, or else a
   * variant of `near`. A small game may have none left.
   */
  suggest(near: Plan): Plan | undefined {
    const { incumbent, oracles, random } = this.run;
    if (!this.hasTried(incumbent.reply)) return incumbent.reply;
    while (this.suggested.length > 0) {
      const rival = this.suggested.pop()!;
      if (!this.hasTried(rival)) return rival;
    }
    for (let redraws = 0; redraws < MAX_REDRAWS; redraws++) {
      near = redrawPlan(oracles.follower, near, random);
      if (!this.hasTried(near)) return near;
    }
    return undefined;
  }

  /** Searches from a commitment, and gives up once the target cannot beat the incumbent. Returns about its worth. */
  async steer(target: Plan, start: Commitment): Promise<number> {
    const { run, table } = this;
    this.tried.add(target.join());
    const ruledOut = this.screen(target);
    if (ruledOut !== undefined) return ruledOut;

    table.aim(target, toMix(start));
    let promise = await this.mixPlans(target);
    if (!run.follower.linear && (promise > this.floor || this.refined.length < SURE_REFINEMENTS)) {
      const refined = await new Refinement(run, target, table.mix, table.pressure, this.rounds).search();
      if (promise > this.floor) this.surprise = Math.max(this.surprise, refined - promise);
      this.refined.push({ target, worth: refined });
      promise = refined;
    }
    return promise;
  }

  /**
   * A non-linear follower leaves local optima. Refines a shaken copy of the incumbent, unless that has
   * failed too often in a row. Returns whether it did.
   */
  async polish(): Promise<boolean> {
    const { run } = this;
    if (run.follower.linear || run.stopped() || !this.polishing.allowsStep()) return false;
    const { incumbent, oracles, random } = run;
    const leading = this.refined.toSorted((a, b) => b.worth - a.worth).slice(0, POLISHING.targets);
    const target = leading[randomIndex(random, 2 * POLISHING.targets)]?.target ?? incumbent.reply;
    const start = shaken(oracles.leader, toMix(incumbent.commitment), random);
    await new Refinement(run, target, start, [], this.rounds).search();
    return true;
  }

  /** Balances the table and extends it in turn. Returns a bound on the target's worth, if the follower is linear. */
  private async mixPlans(target: Plan): Promise<number> {
    const { run, table } = this;
    let promise = Infinity;
    for (let round = 0; round < this.rounds && (await run.proceed()); round++) {
      if (round > SLACK.freeRounds) this.slack = Math.min(this.slack * SLACK.growth, SLACK.most);
      const bound = table.rebalance(this.floor);
      if (bound > this.floor) {
        const { mix } = table;
        const response = run.offer(mix);
        const aimed = run.oracles.outcome(mix, target);
        if (this.outdoes(response, aimed) && table.addRival(response.reply)) continue;
        if (run.follower.linear) this.crossTies(aimed, response);
      }
      const { pressure } = table;
      promise = table.addPlan(run.oracles.bestPlan(lagrangian(target, pressure)).plan);
      if (promise <= Math.max(this.floor, bound + this.leastGain)) {
        this.remember(pressure);
        break;
      }
    }
    return promise;
  }

  private get leastGain(): number {
    return (this.slack / OPTIMALITY_TOLERANCE) * this.run.tolerance;
  }

  /** What the table must promise for a target to be pursued. */
  private get floor(): number {
    return this.run.incumbent.leader + this.leastGain - this.surprise;
  }

  /** A Lagrangian bound that shows the target to be no better than the incumbent, if a kept cut gives one. */
  private screen(target: Plan): number | undefined {
    for (const cut of [[], ...this.cuts]) {
      const { value } = this.run.oracles.bestPlan(lagrangian(target, cut));
      if (value > (cut.length > 0 ? this.floor : this.run.incumbent.leader)) continue;
      if (cut.length > 0) this.cuts.unshift(...this.cuts.splice(this.cuts.indexOf(cut), 1));
      return value;
    }
    return undefined;
  }

  private remember(cut: WeightedReply[]): void {
    if (this.run.follower.linear) this.cuts.unshift(cut);
    this.cuts.splice(CUTS);
    for (const { reply } of cut) if (!this.hasTried(reply)) this.suggested.push(reply);
  }

  /** Ties go to the leader, so a best reply that pays her less than the target is ahead of it, however slightly. */
  private outdoes(response: Outcome, aimed: Outcome): boolean {
    const lead = response.perceived - aimed.perceived;
    const costly = response.leader < aimed.leader - this.leastGain;
    return costly || lead > (TIE_TOLERANCE / 2) * this.run.oracles.scale.follower;
  }

  /**
   * A balance ends a hair to one side of each tie. Where little is at stake, the follower takes even that hair for
   * a reason to choose the rival. If that has cost the leader a new best, this aims a little past the tie.
   */
  private crossTies(aimed: Outcome, response: ReplyOutcome): void {
    const { run, table } = this;
    if (response.perceived - aimed.perceived > NEAR_TIE * run.oracles.scale.follower) return;
    const ahead = [response.reply];
    for (const margin of MARGINS) {
      if (aimed.leader <= run.incumbent.leader + this.leastGain) return;
      const { reply, leader } = run.offer(table.mixClearOf(ahead, margin));
      if (leader > (aimed.leader + response.leader) / 2) return;
      ahead.push(reply);
    }
  }
}
