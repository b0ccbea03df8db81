// The ways in which an attack can end, and what each patrol then yields.
import { wordsFor } from "../tables/bit-sets.js";
import type { Effects } from "../tables/effects.js";
import { MAX_TABLE, tooManyRoutes } from "../limits.js";
import type { PatrolMix } from "./patrol-mix.js";

/** A patrol that yields less at a finish than its base, by no more than this share, counts as yielding the same. */
const ROUNDING = 1e-9;

/** One way for an attack to end, which is a theft or the end of time, and what the patrols that are still in play then yield. */
export interface Finish {
  /** By patrol, how much more than its base it yields, or for a `feared` one how much less. */
  readonly extras: Float64Array;
  /** The set of the patrols that had better catch him on the way than at the finish. */
  readonly feared: Int32Array;
  /** The most that an attack with this finish can be worth. */
  readonly most: number;
}

/** The finishes of the attacks on a lottery over patrols. They are numbered as they are asked for. */
export class Finishes {
  readonly all: Finish[] = [];
  /** By patrol, the most that it yields if it catches him before the finish. */
  readonly base: Float64Array;
  /** For each unit of a patrol's probability, the most that the round of such a catch yields. */
  private readonly caught: number;
  /** By the place that ends a theft, the number of its newest finish. */
  private readonly newest = new Map<number, number>();

  constructor(
    private readonly mix: PatrolMix,
    private readonly effects: Effects,
  ) {
    const { caught, drift } = this.mostPerUnit();
    this.caught = caught;
    this.base = mix.probabilities.map((probability) => probability * (caught + drift));
  }

  /** The finish of a theft's last step in a slot, or without one the end of time. */
  at(slot?: number): Finish {
    const { end, routes, amounts, count } = this.effects;
    const yields = new Float64Array(count);
    if (slot !== undefined)
      for (let entry = end[slot + 1]; entry < end[slot]; entry++) yields[routes[entry]] = amounts[entry];
    const feared = new Int32Array(wordsFor(count));
    let most = 0;
    const extras = new Float64Array(count);
    for (let patrol = 0; patrol < count; patrol++) {
      const extra = yields[patrol] - this.mix.probabilities[patrol] * this.caught;
      const isFeared = extra < -ROUNDING * Math.abs(yields[patrol]);
      most += this.base[patrol] + Math.max(0, extra);
      extras[patrol] = isFeared ? -extra : Math.max(0, extra);
      feared[patrol >>> 5] |= Number(isFeared) << patrol;
    }
    return { extras, feared, most };
  }

  /**
   * The number of a finish that ends in a place. The same theft in two rounds has one number if each patrol that he escapes
   * in both yields the same, as it does without anchoring. Their endgames can then stand in for each other.
   */
  numberOf(finish: Finish, place: number): number {
    const { all, newest } = this;
    const { extras, feared } = finish;
    const known = all[newest.get(place) ?? -1] as Finish | undefined;
    if (
      known &&
      feared.every((bits, word) => bits === 0 && known.feared[word] === 0) &&
      extras.every(
        (amount, patrol) => amount === 0 || known.extras[patrol] === 0 || amount === known.extras[patrol],
      )
    ) {
      extras.forEach((amount, patrol) => (known.extras[patrol] ||= amount));
      return newest.get(place)!;
    }
    if (all.length * extras.length > MAX_TABLE || (all.length + 1) * this.effects.walk.size >= 2 ** 31)
      throw tooManyRoutes();
    newest.set(place, all.length);
    return all.push(finish) - 1;
  }

  /**
   * For each unit of a patrol's probability: the most that a round yields in which it catches him before the finish,
   * and the most that all the other rounds before the finish yield together.
   */
  private mostPerUnit(): { caught: number; drift: number } {
    const { end, routes, amounts, met, words, moves, walk } = this.effects;
    let [caught, drift] = [-Infinity, 0];
    for (let slot = 0; slot < walk.rounds * moves; slot++) {
      if (walk.ends[walk.destination[slot % moves]]) continue;
      let unlisted = 0;
      for (let word = 0; word < words; word++) {
        for (let bits = met[slot * words + word]; bits !== 0; bits &= bits - 1) unlisted++;
      }
      for (let entry = end[slot + 1]; entry < end[slot]; entry++) {
        const patrol = routes[entry];
        const amount = amounts[entry] / this.mix.probabilities[patrol];
        const isMet = (met[slot * words + (patrol >>> 5)] >>> patrol) & 1;
        unlisted -= isMet;
        if (isMet) caught = Math.max(caught, amount);
        else drift = Math.max(drift, amount * walk.rounds);
      }
      // A capture that has no entry yields 0.
      if (unlisted > 0) caught = Math.max(caught, 0);
    }
    return { caught: caught > -Infinity ? caught : 0, drift };
  }
}
