// Turns the attacks that a search has found on a plan into figures: a quick rating, or the whole verdict.
import { range } from "../arrays.js";
import { FIELD, type Found, strikeIn, strikeOf } from "../attacks/list.js";
import { safestByStrike, safestByTarget, SURVIVAL_ROUNDING } from "../attacks/pool.js";
import type { Clock } from "../clock.js";
import type { AttackOutcome, OpenWindow, Verdict } from "../contract.js";
import type { Kernel } from "../kernel.js";
import { planOf, type Roster } from "../nights/roster.js";
import type { RerouteParameters } from "../parameters.js";
import { type Assumption, costOf, stakeOf } from "../thief.js";
import { harmAmong, perceivedAt, type Prospect, replyAmong } from "./decision.js";
import { Choices } from "./choices.js";
import type { Played } from "./outcome.js";
import { prove } from "./proof.js";
import { leastSurvivals, openWindows } from "./unstoppable.js";

/** The numbers that a proof's frontiers may hold for each second that it has, and at most. */
const FRONTIER_NUMBERS = { least: 3e5, perSecond: 1.5e7, most: 1.5e7 };

export class Judge {
  /** By strike, the chance of success that no plan can lower. */
  readonly leastSurvivals: Float64Array;
  readonly choices: Choices;
  private windows?: readonly OpenWindow[];

  constructor(
    private readonly kernel: Kernel,
    readonly assumption: Assumption,
    private readonly parameters: RerouteParameters,
  ) {
    this.leastSurvivals = leastSurvivals(kernel.graph);
    this.choices = new Choices(kernel, assumption, parameters);
  }

  /** Her payoff against the assumed thief, if he knows of these attacks. */
  valueOf(roster: Roster, attacks: readonly Found[]): number {
    const { assumption } = this;
    if (assumption.isCruel) return 0 - this.worstCost(attacks);
    const plan = planOf(this.kernel.graph, roster);
    const safest = this.choices.safest(plan, attacks).filter((attack) => attack !== undefined);
    const choices = [...safest, ...this.choices.others(roster, plan, attacks)];
    if (assumption.slack === undefined) return replyAmong(choices, assumption).leaderValue;
    return harmAmong(choices, assumption, assumption.slack).value;
  }

  /** The most that one of these attacks costs her. Staying outside costs 0. */
  worstCost(attacks: readonly Found[]): number {
    const { tables } = this.kernel.graph;
    return attacks.reduce(
      (most, { words, survival }) => Math.max(most, costOf(tables, words[FIELD.target], survival)),
      0,
    );
  }

  /** The cost that no plan can spare her on an attack's strike. */
  leastCostOf(attack: Found): number {
    const { tables, rounds } = this.kernel.graph;
    return costOf(tables, attack.words[FIELD.target], this.leastSurvivals[strikeIn(rounds, attack)]);
  }

  /**
   * The worst cost of the rest of the night: it leaves out the strikes that must cost more than that whatever the plan.
   * Where there are none, it is the worst cost.
   */
  costOfRest(attacks: readonly Found[]): number {
    const stoppable = attacks.filter(
      (attack) => this.leastSurvivals[strikeIn(this.kernel.graph.rounds, attack)] < 1,
    );
    let level = stoppable.reduce(
      (least, attack) => Math.min(least, Math.max(0, this.leastCostOf(attack))),
      Infinity,
    );
    for (;;) {
      const cost = this.worstCost(stoppable.filter((attack) => this.leastCostOf(attack) <= level));
      if (cost <= level) return cost;
      level = cost;
    }
  }

  /** All that can be said of a plan from these attacks, and from a proof that may take the clock's time. */
  verdictOn(roster: Roster, known: readonly Found[], clock: Clock): Verdict {
    const { graph } = this.kernel;
    const { assumption } = this;
    const plan = planOf(graph, roster);
    const { least, perSecond, most } = FRONTIER_NUMBERS;
    const numbers = Math.min(most, least + perSecond * clock.secondsLeft);
    const enough = this.enoughFor(known);
    const proof = prove(this.kernel, roster, enough, { clock, steps: this.parameters.proofSteps, numbers });
    const attacks = [...known, ...proof.found];
    const safest = this.choices.safest(plan, attacks);
    const listed = this.choices.every(plan, clock);
    const choices = listed ?? [
      ...safest.filter((attack) => attack !== undefined),
      ...this.choices.others(roster, plan, attacks),
    ];
    const reply = replyAmong(choices, assumption);
    const reached = this.enoughFor(attacks);
    const isTight = proof.bounds.every((bound, target) => bound <= reached[target] + SURVIVAL_ROUNDING);
    const exhaustive = listed !== undefined || (isTight && !this.mayPreferRisk(reply));
    const harm =
      assumption.slack === undefined ? undefined : harmAmong(choices, assumption, assumption.slack);
    const shown = (attack: Played): AttackOutcome => shownAt(assumption, attack);
    return {
      ...(harm && {
        worstFound: harm.value,
        guarantee: exhaustive ? harm.value : Math.min(harm.value, this.guaranteeOf(proof.bounds, choices)),
      }),
      exhaustive,
      worst: (harm?.lottery ?? [[reply, 1]]).map(([attack, probability]) => ({
        ...shown(attack),
        probability,
      })),
      reply: shown(reply),
      safest: safest.map((attack) => attack && shown(attack)),
      chances: this.chancesOf(attacks),
      openWindows: (this.windows ??= openWindows(graph, this.leastSurvivals)),
    };
  }

  /** By target, the chance of success below which an attack changes nothing, given those that are known. */
  private enoughFor(attacks: readonly Found[]): number[] {
    const { tables } = this.kernel.graph;
    const worst = this.worstCost(attacks) + tables.capture.leader;
    return safestByTarget(tables.targets.length, attacks).map((attack, target) => {
      const harmless = stakeOf(tables, target) > 0 ? Math.min(1, worst / stakeOf(tables, target)) : 1;
      return Math.max(attack?.survival ?? 0, this.assumption.isCruel ? harmless : 0);
    });
  }

  /** Whether he could choose an attack that is not the safest on its target: for its looks, or since a capture is free. */
  private mayPreferRisk(reply: Played): boolean {
    const { isCruel, alphas, slack } = this.assumption;
    const { capture } = this.kernel.graph.tables;
    const isIndifferent =
      slack === undefined && capture.leader > 0 && reply.followerValue <= capture.follower;
    return !isCruel && (alphas[1] > 0 || isIndifferent);
  }

  /** What she gets if each target's chance of a theft reaches its bound. Without anchoring, his slack still counts. */
  private guaranteeOf(bounds: readonly number[], found: readonly Played[]): number {
    const { assumption } = this;
    const { targets, capture } = this.kernel.graph.tables;
    const feared = bounds.map((bound, target): Prospect => {
      const valueFor = (side: "leader" | "follower"): number =>
        bound * targets[target].payoffs[side] + (1 - bound) * capture[side];
      return {
        leaderValue: valueFor("leader"),
        followerValue: valueFor("follower"),
        anchoredValue: valueFor("follower"),
      };
    });
    const all = [...found, ...feared];
    if (assumption.alphas[1] > 0) return harmAmong(all, { ...assumption, isCruel: true }, Infinity).value;
    // His slack counts from his best real attack, which is at least the best that was found.
    const bestOf = (attacks: readonly Prospect[]): number =>
      Math.max(...attacks.map((attack) => attack.followerValue));
    return harmAmong(all, assumption, assumption.slack! + bestOf(all) - bestOf(found)).value;
  }

  private chancesOf(attacks: readonly Found[]): (number | null)[][] {
    const { rounds, tables } = this.kernel.graph;
    const safest = safestByStrike(rounds, attacks);
    return tables.targets.map((_, target) =>
      range(rounds).map((index) => {
        const attack = safest.get(strikeOf(rounds, target, index + 1));
        return attack ? Math.min(1, attack.survival) : null;
      }),
    );
  }
}

function shownAt({ alphas }: Assumption, played: Played): AttackOutcome {
  const { route, strike, theft, capture, leaderValue, followerValue } = played;
  const perceivedFollowerValue = perceivedAt((alphas[0] + alphas[1]) / 2, played);
  return {
    route,
    ...(strike && { strike }),
    theft,
    capture,
    leaderValue,
    followerValue,
    perceivedFollowerValue,
  };
}
