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

/**
 * When a target is finished, the weights on its rivals are kept. They are called a cut, and often show at once that a
 * later target is hopeless. This many cuts are kept.
 */
const CUTS = 4;

/**
 * The least gain worth going after, as a share of the leader's payoff range. It starts at 1e-7. Once a target has
 * taken `freeRounds` rounds it grows by `growth` each round, up to `most`, since the last digits cost the most time.
 */
const SLACK = { freeRounds: 30, growth: 1.15, most: 1e-4 };

/**
 * For a non-linear follower the table's estimate can be wrong, so the first 30 targets are refined whatever it says.
 */
const SURE_REFINEMENTS = 30;

/** If this many variants of a reply in a row were all tried before, `suggest` gives up. */
const MAX_REDRAWS = 20;

/** A rival that is ahead by more than this share of the follower's scale is not ahead by mere rounding. */
const NEAR_TIE = 1e-7;

/** How far past a tie to aim, in one attempt after another. See `PayoffTable.mixClearOf` for the unit. */
const MARGINS = [1e-10, 1e-9, 1e-8, 1e-7];

/**
 * Polishing aims half of the time at the reply to the best strategy so far, and otherwise at one of the best few
 * `targets`. It ends after `patience` attempts in a row that gain less than `minImprovement` of her payoff range.
 */
const POLISHING = { targets: 4, patience: 60, minImprovement: 1e-4 };

/**
 * The heuristics' local search. It takes one reply of the follower, the target, and looks for the leader's best
 * strategy that makes him choose it. Any other reply that he might prefer is a rival. One round of the search:
 * 1. Mixes a few of her pure strategies, so that no known rival looks better to him than the target.
 * 2. Asks for his best reply to that mix. If that is a new rival, the next round starts with it.
 * 3. Otherwise adds her pure strategy that does the most for her payoff and against the rivals.
 * Each promising mix is offered to the run, which keeps the best.
 */
export class Steering {
  private readonly table: PayoffTable;
  private readonly cuts: WeightedReply[][] = [];
  private readonly tried = new Set<string>();
  private readonly suggested: Plan[] = [];
  private readonly polishing: Patience;
  private slack = OPTIMALITY_TOLERANCE;
  private readonly refined: { target: Plan; worth: number }[] = [];
  /**
   * The most by which a refinement has beaten the table's estimate. Later targets get that much benefit of the doubt.
   */
  private surprise = 0;

  /**
   * `rounds` is the most rounds for one target. `memory` pure strategies, and as many rivals, are kept for the next.
   */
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
   * A reply that has not been a target yet. The first choice is the reply to the best strategy so far, the second a
   * rival that recently tied with a target, and the third a random variant of `near`. A small game may have none left.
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

  /**
   * Searches for the best strategy that draws the target, starting from `start`. It gives up once the target cannot
   * beat the best strategy so far. Returns an estimate of what the target is worth to the leader.
   */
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
   * Under a non-linear follower a search can get stuck on a low peak. This changes the best strategy at random, and
   * refines the result. Returns false, and does nothing, if the follower is linear or that has failed too often.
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

  /**
   * Runs the rounds of the search. Returns what the target can yield at most, which is exact only for a linear
   * follower.
   */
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

  /** A target is pursued only while it may yield more than this. */
  private get floor(): number {
    return this.run.incumbent.leader + this.leastGain - this.surprise;
  }

  /** A bound which shows that the target cannot beat the best strategy so far, if one of the kept cuts gives one. */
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
