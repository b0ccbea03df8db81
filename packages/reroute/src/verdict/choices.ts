// The attacks among which the thief is taken to choose, each played against the plan.
import type { Attack, PlannedNight } from "@atsg/core/shift";
import { attackOf, type Found, foundIn, strikesOf } from "../attacks/list.js";
import { safestByTarget, safestFew, withoutRepeats } from "../attacks/pool.js";
import { searchAttacks } from "../attacks/search.js";
import type { Clock } from "../clock.js";
import type { Sights } from "../graph.js";
import type { Kernel } from "../kernel.js";
import type { Roster } from "../nights/roster.js";
import type { RerouteParameters } from "../parameters.js";
import type { Assumption } from "../thief.js";
import { everyAttack } from "./every-attack.js";
import { imaginedSights } from "./imagined.js";
import { play, type Played } from "./outcome.js";

/** For a thief who anchors, up to `each` attacks on each target are played, while attacks × nights stay below `plays`. */
const TEMPTING = { each: 40, plays: 12_000 };

export class Choices {
  private readonly anchors: boolean;
  private imagined?: Sights;

  constructor(
    private readonly kernel: Kernel,
    private readonly assumption: Assumption,
    private readonly parameters: RerouteParameters,
  ) {
    this.anchors = assumption.alphas[1] > 0;
  }

  /** By target, the safest of these attacks. Unless he anchors, no other attack on it can matter. */
  safest(plan: readonly PlannedNight[], attacks: readonly Found[]): (Played | undefined)[] {
    const { graph } = this.kernel;
    return safestByTarget(graph.tables.targets.length, attacks).map(
      (attack) => attack && this.play(plan, attackOf(graph, attack)),
    );
  }

  /** Staying outside and, if he anchors, some attacks that may look safer to him than the safest. */
  others(roster: Roster, plan: readonly PlannedNight[], attacks: readonly Found[]): Played[] {
    const { graph } = this.kernel;
    const { tables, rounds, spots } = graph;
    const room = Math.floor(TEMPTING.plays / (2 * plan.length * tables.targets.length));
    const count = Math.max(1, Math.min(TEMPTING.each, room));
    const searches = this.anchors ? [attacks, this.searchAsImagined(roster)] : [];
    const tempting = withoutRepeats(
      rounds,
      searches.flatMap((found) => safestFew(rounds, found, count)),
    );
    const waiting = { route: new Array<number>(rounds).fill(spots) };
    return [waiting, ...tempting.map((attack) => attackOf(graph, attack))].map((attack) =>
      this.play(plan, attack),
    );
  }

  /** On a tiny site, and if the safest may not suffice: every attack that differs from the others in what it yields. */
  every(plan: readonly PlannedNight[], clock: Clock): Played[] | undefined {
    const { isCruel, slack } = this.assumption;
    if (isCruel || (!this.anchors && slack !== undefined)) return undefined;
    const attacks = everyAttack(
      this.kernel.graph.tables,
      Math.floor(this.parameters.listedPlays / plan.length),
    );
    const distinct = new Map<string, Played>();
    for (const attack of attacks ?? []) {
      if (clock.isUp) return undefined;
      const played = this.play(plan, attack);
      distinct.set(`${played.leaderValue} ${played.followerValue} ${played.anchoredValue}`, played);
    }
    return attacks && [...distinct.values()];
  }

  private play(plan: readonly PlannedNight[], attack: Attack): Played {
    return play(this.kernel.graph.tables, plan, attack, this.anchors);
  }

  private searchAsImagined(roster: Roster): Found[] {
    const { kernel } = this;
    const { width, depth, searchSeconds } = this.parameters;
    const sights = (this.imagined ??= imaginedSights(kernel.graph, this.assumption.alphas[1]));
    const passes = [
      { seed: 1, impatience: 0, whim: 0, strikes: strikesOf(kernel.graph.tables), width, depth },
    ];
    return foundIn(
      searchAttacks(kernel, { roster, sights, passes, seconds: searchSeconds, triesAll: true }).found,
    );
  }
}
