import type { Mix, Plan, Weights } from "@atsg/core/solver";
import TinyQueue from "tinyqueue";
import type { Board } from "../board.js";
import { grown, lowestBit, sumOfCommon } from "../buffers.js";
import { Effects } from "../effects.js";
import { fullSet } from "../state-table.js";
import { PatrolMix } from "./patrol-mix.js";

/** How often one search may walk on from the same place in the same round. */
const VISITS = 16;

/** The last part of a theft: a step in a round, and the rest. `value` is its outcome, were he to begin there. */
interface Leg {
  readonly round: number;
  readonly step: number;
  readonly value: number;
  readonly rest?: Leg;
  /** The number of the rest's row in the tables. */
  readonly row: number;
}

/**
 * Guesses the best attacks of someone who can wait outside: one for each target and each round. From the theft it walks
 * back, always by the best leg so far, until it is outside. That is quick, and now and then it misses the best way.
 */
export class TheftSearch {
  private readonly effects: Effects;
  /** By round and step, what it yields from all the patrols. */
  private readonly totals: Float64Array;
  /** By place, the steps that enter it. */
  private readonly stepsTo: number[][];
  /** For each leg that has been walked on from, a row: what each patrol yields, and the set of those that he escapes. */
  private readonly yields: Float64Array[];
  private escaped: Int32Array;

  constructor(
    private readonly board: Board,
    mix: Mix,
    weights: Weights,
  ) {
    this.effects = new Effects(board.his, new PatrolMix(board, mix, weights));
    const { end, amounts } = this.effects;
    this.totals = new Float64Array(end.length - 1);
    for (let slot = 0; slot < this.totals.length; slot++)
      for (let entry = end[slot + 1]; entry < end[slot]; entry++) this.totals[slot] += amounts[entry];
    this.stepsTo = board.floor.places.map(() => []);
    board.his.destination.forEach((place, step) => this.stepsTo[place].push(step));
    this.yields = [new Float64Array(mix.length)];
    this.escaped = fullSet(mix.length);
  }

  /** Up to `count` attacks, the best first. Staying outside is one of those that are considered. */
  leading(count: number): Plan[] {
    const { his, floor } = this.board;
    const found = [{ value: 0, reply: new Array<number>(floor.rounds).fill(0) }];
    for (let round = 0; round < floor.rounds; round++) {
      for (let end = 0; end < his.size; end++) {
        const first = his.ends[end]
          ? this.wayTo(end, round, found[count - 1]?.value ?? -Infinity)
          : undefined;
        if (!first) continue;
        const reply = new Array<number>(first.round).fill(0);
        for (let leg: Leg | undefined = first; leg; leg = leg.rest)
          reply.push(leg.step - his.firstMove[his.origin[leg.step]]);
        found.splice(found.findLastIndex(({ value }) => value >= first.value) + 1, 0, {
          value: first.value,
          reply,
        });
      }
    }
    return found.slice(0, count).map(({ reply }) => reply);
  }

  /** The first leg of a good way from outside to a theft in a round, if it finds one that is worth more than `least`. */
  private wayTo(end: number, round: number, least: number): Leg | undefined {
    const { his, floor } = this.board;
    const { words, moves, met } = this.effects;
    const queue = new TinyQueue<Leg>([], (one, other) => other.value - one.value);
    const lengthen = (place: number, round: number, row: number, rest?: Leg): void => {
      for (const step of this.stepsTo[place]) {
        if (!his.allows(step, round)) continue;
        const slot = round * moves + step;
        const lost = sumOfCommon(this.yields[row], words, met, slot * words, met, slot * words);
        const value = (rest?.value ?? 0) + this.totals[slot] - lost;
        if (value <= least) continue;
        queue.push({ round, step, value, rest, row });
        if (his.origin[step] === floor.attackerStart) least = value;
      }
    };
    lengthen(end, round, 0);
    // By round and place, the rows of the legs that have been walked on from there.
    const visits = new Map<number, number[]>();
    for (let leg = queue.pop(), row = 1; leg; leg = queue.pop()) {
      const place = his.origin[leg.step];
      if (place === floor.attackerStart) return leg;
      const better = visits.get(leg.round * his.size + place) ?? [];
      if (better.length === VISITS || !this.escapesMore(leg, row, better)) continue;
      visits.set(leg.round * his.size + place, better);
      better.push(row);
      this.fillYields(leg, row);
      lengthen(place, leg.round - 1, row++, leg);
    }
    return undefined;
  }

  /** Writes a leg's set into a row, and tells whether it has a patrol that is missing from each of some other rows. */
  private escapesMore({ round, step, row: rest }: Leg, row: number, others: readonly number[]): boolean {
    const { words, moves, met } = this.effects;
    if ((row + 1) * words > this.escaped.length) this.escaped = grown(this.escaped, 2 * (row + 1) * words);
    const { escaped } = this;
    for (let word = 0; word < words; word++)
      escaped[row * words + word] =
        escaped[rest * words + word] & ~met[(round * moves + step) * words + word];
    for (const other of others) {
      let word = 0;
      while (word < words && (escaped[row * words + word] & ~escaped[other * words + word]) === 0) word++;
      if (word === words) return false;
    }
    return true;
  }

  private fillYields({ round, step, row: rest }: Leg, row: number): void {
    const { count, words, moves, met, end, routes, amounts } = this.effects;
    const slot = round * moves + step;
    const yields = (this.yields[row] ??= new Float64Array(count));
    yields.set(this.yields[rest]);
    for (let word = 0; word < words; word++) {
      for (let bits = met[slot * words + word]; bits !== 0; bits &= bits - 1)
        yields[32 * word + lowestBit(bits)] = 0;
    }
    for (let entry = end[slot + 1]; entry < end[slot]; entry++) yields[routes[entry]] += amounts[entry];
  }
}
