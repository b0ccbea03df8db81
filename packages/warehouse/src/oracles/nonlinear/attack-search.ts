// The best route of an attacker who distorts every move, by branch and bound over its beginnings.
import { TooLargeError } from "@atsg/core";
import { weigh, type Weights } from "@atsg/core/solver";
import type { Prefix, Prefixes } from "./prefixes.js";
import type { Prospects } from "./prospects.js";

/** What a search maximises, with bounds on how much of it the rest of a route can add. */
export interface Goal {
  readonly weights: Weights;
  /** One entry for the perceived payoff and one for the true payoffs, each left out if it has no weight. */
  readonly parts: readonly { readonly view: "seen" | "real"; readonly prospects: Prospects }[];
  /** Routes that score this close to the best may be tied with it. */
  readonly tolerance: number;
  /** 1 if ties go to the leader, -1 if they go against her, and 0 if any tied route will do. */
  readonly favour: number;
}

/** A prefix that is yet to be extended. No route that begins with it scores more than `bound`. */
interface Open {
  readonly prefix: Prefix;
  readonly bound: number;
}

/** By round and place, some of the prefixes that have been extended. */
type Visited = Map<number, Prefix[]>;

/** How many earlier prefixes of the same length and place a new one is compared with. */
const COMPARISONS = 16;

/**
 * The search gives up once it has looked at a stop this many times, which takes about a second. That also bounds its
 * memory. The limit counts work and not time, so that every machine gives the same answer.
 */
const MAX_WORK = 250_000_000;

/** Most searches of a small game end within the first turn. */
const WORK_PER_TURN = 200_000;

/** Each prefix counts as this much more work, so that no search keeps more than a million of them. */
const WORK_PER_PREFIX = 200;

/**
 * Finds the attacker's best routes under a non-linear follower, by branch and bound. A prefix is dropped if it would
 * lose even with the defender in sight, or if another prefix beats it whatever follows.
 */
export class AttackSearch {
  /** The whole routes that may still win, and the score that another must reach to join them. */
  private tied: Prefix[] = [];
  private cutoff = -Infinity;
  private work = 0;

  constructor(
    private readonly prefixes: Prefixes,
    private readonly goal: Goal,
  ) {}

  /**
   * The route of the highest score, then those within the tolerance that a tie would favour over it.
   * Going deep first suits a large floor plan, where it soon reaches a target. Going round by round suits a long game,
   * where it rules out the countless ways of waiting. Either can be a thousand times faster than the other, so
   * the two take turns and share what they find, until one of them is through.
   */
  leaders(): Prefix[] {
    const orders = [this.deepFirst(), this.roundByRound()];
    for (let turn = 0, done; !done; turn = 1 - turn) {
      const until = this.work + WORK_PER_TURN;
      while (!done && this.work < until) ({ done } = orders[turn].next());
    }
    const { weights } = this.goal;
    return this.tied.sort((a, b) => weigh(weights, b) - weigh(weights, a));
  }

  private *deepFirst(): Generator<void> {
    const visited: Visited = new Map();
    const pending = [{ prefix: this.prefixes.start, bound: Infinity }];
    for (let top = pending.pop(); top; top = pending.pop()) {
      pending.push(...this.visit(top, visited).sort((a, b) => a.bound - b.bound));
      yield;
    }
  }

  private *roundByRound(): Generator<void> {
    for (let layer = [{ prefix: this.prefixes.start, bound: Infinity }]; layer.length > 0;) {
      const visited: Visited = new Map();
      const longer = [];
      for (const open of layer) {
        longer.push(...this.visit(open, visited));
        yield;
      }
      layer = longer.sort((a, b) => b.bound - a.bound);
    }
  }

  /** Extends a prefix by a round, unless it can be dropped. Returns the longer prefixes that may still win. */
  private visit({ prefix, bound }: Open, visited: Visited): Open[] {
    if (!this.mayWin(bound) || !this.admit(prefix, visited)) return [];
    const longer = [];
    for (const next of this.prefixes.extend(prefix)) {
      this.spend(this.prefixes.workPerStop * next.seen.length + WORK_PER_PREFIX);
      if (this.prefixes.isWhole(next)) this.consider(next);
      else longer.push({ prefix: next, bound: this.boundOf(next) });
    }
    return longer.filter((open) => this.mayWin(open.bound));
  }

  private mayWin(bound: number): boolean {
    return bound > this.cutoff || (bound === this.cutoff && this.goal.favour !== 0);
  }

  private consider(route: Prefix): void {
    const { weights, tolerance, favour } = this.goal;
    const score = weigh(weights, route);
    if (score < this.cutoff) return;
    this.cutoff = Math.max(this.cutoff, score - tolerance);
    this.spend(this.tied.length);
    if (
      this.tied.some((other) => weigh(weights, other) >= score && favour * (other.leader - route.leader) >= 0)
    )
      return;
    this.tied = [...this.tied.filter((other) => weigh(weights, other) >= this.cutoff), route];
  }

  private spend(work: number): void {
    if ((this.work += work) <= MAX_WORK) return;
    throw new TooLargeError(
      "with a non-linear follower, the attacker has too many nearly equal routes of " +
        `${this.prefixes.floor.rounds} rounds to find his best; use fewer rounds, or a linear follower`,
    );
  }

  private boundOf(prefix: Prefix): number {
    const { round, place } = prefix;
    let bound = weigh(this.goal.weights, prefix);
    const stops = this.prefixes.stops[round];
    for (const { view, prospects } of this.goal.parts) {
      const masses = prefix[view];
      const ahead = prospects[round];
      for (let index = 0; index < stops.length; index++) {
        if (masses[index] !== 0 && !stops[index].meets[place])
          bound += masses[index] * ahead[index].most[place];
      }
    }
    return bound;
  }

  /** False if an earlier prefix makes this one needless. Otherwise keeps it for such comparisons. */
  private admit(prefix: Prefix, visited: Visited): boolean {
    const key = prefix.round * this.prefixes.floor.places.length + prefix.place;
    const earlier = visited.get(key) ?? [];
    visited.set(key, earlier);
    const index = earlier.findIndex((other) => this.dominates(other, prefix));
    earlier.unshift(index < 0 ? prefix : earlier.splice(index, 1)[0]);
    if (earlier.length > COMPARISONS) earlier.pop();
    return index < 0;
  }

  /** Whether every way on is at least as good after `one` as after `other`, in ties too. */
  private dominates(one: Prefix, other: Prefix): boolean {
    const { weights, parts, tolerance, favour } = this.goal;
    const { round, place } = one;
    const stops = this.prefixes.stops[round];
    this.spend(stops.length * parts.length);
    let margin = weigh(weights, one) - weigh(weights, other);
    for (const { view, prospects } of parts) {
      const [more, less, ahead] = [one[view], other[view], prospects[round]];
      for (let index = 0; index < stops.length; index++) {
        const excess = more[index] - less[index];
        if (excess !== 0 && !stops[index].meets[place])
          margin += excess * (excess > 0 ? ahead[index].least : ahead[index].most)[place];
      }
    }
    if (margin > tolerance) return true;
    return (
      margin >= 0 &&
      (favour === 0 ||
        (favour * (one.leader - other.leader) >= 0 &&
          one.real.every((mass, index) => mass === other.real[index] || stops[index].meets[place])))
    );
  }
}
