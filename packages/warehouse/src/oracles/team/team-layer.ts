import { grown, lowestBit } from "../buffers.js";
import { StateTable } from "../state-table.js";
import type { Scoring } from "./scoring.js";

/** What is kept of a layer once it is complete: its best states, in falling order of their bounds. */
export interface Survivors {
  readonly count: number;
  /** By state. */
  readonly places: Int32Array;
  readonly parents: Int32Array;
  readonly collected: Float64Array;
  readonly bounds: Float64Array;
  /** By state and guard, the guard's own state in the one-guard graph. */
  readonly guards: Int32Array;
  /** By state, the words of its set of rivals. */
  readonly sets: Int32Array;
}

/** A state that asks to be let into a layer. The search fills the same one again and again. */
export interface Arrival {
  parent: number;
  readonly guards: Int32Array;
  readonly set: Int32Array;
  place: number;
  collected: number;
  /** The most that the guards can still gain on the rivals of the set. */
  hope: number;
  bound: number;
}

const NONE = -1;

/**
 * The states of a team's search after one round. A state is a *position*, which is the guards' rooms in any order and
 * the place of the pair's own attack, with the rivals still in play. A state is dropped if another in its position
 * *outdoes* it: stays ahead even if every rival that only one of them has in play turns out against it.
 * Of the rest, the `width` states of the highest bounds survive.
 */
export class TeamLayer {
  /** A state must have a higher bound than this to be let in. */
  bar: number;
  /** The highest bound among the states that were left out. */
  leftOut = -Infinity;
  private readonly teamSize: number;
  private readonly gains: Float64Array;
  private readonly losses: Float64Array;
  private readonly positions: StateTable;
  private readonly rooms: Int32Array;
  /** The states of a position form a list, and so do the numbers that are free again. */
  private firsts = new Int32Array(64);
  private nexts = new Int32Array(64);
  private firstFree = NONE;
  private count = 0;
  private places = new Int32Array(64);
  private parents = new Int32Array(64);
  private collected = new Float64Array(64);
  private hopes = new Float64Array(64);
  private bounds = new Float64Array(64);
  private guards: Int32Array;
  private sets: Int32Array;
  private nextReview: number;

  constructor(
    private readonly scoring: Scoring,
    played: number,
    private readonly words: number,
    private readonly roomOf: Int32Array,
    private readonly width: number,
    private readonly floor: number,
  ) {
    const teamSize = (this.teamSize = scoring.board.floor.guards);
    this.gains = scoring.mostGains[played];
    this.losses = scoring.mostLosses[played];
    this.bar = floor;
    this.rooms = new Int32Array(teamSize);
    this.positions = new StateTable(32 * teamSize, Infinity);
    this.guards = new Int32Array(64 * teamSize);
    this.sets = new Int32Array(64 * words);
    this.nextReview = 2 * width;
  }

  /** Whether a bound clears the bar. If not, it is noted as left out. */
  admits(bound: number): boolean {
    if (bound > this.bar) return true;
    if (bound > this.leftOut) this.leftOut = bound;
    return false;
  }

  add(arrival: Arrival): void {
    const { words, sets, nexts } = this;
    const { set, collected } = arrival;
    const position = this.positionOf(arrival);
    const { rounding } = this.scoring;
    const most = collected + arrival.hope;
    for (let other = this.firsts[position], before = NONE, next; other !== NONE; other = next) {
      next = nexts[other];
      const lead = this.collected[other] - collected;
      const leadAtMost = this.collected[other] + this.hopes[other] - most;
      if (lead >= -rounding && leadAtMost >= -rounding) {
        if (this.outdoes(lead + rounding, sets, other * words, set, 0)) return;
      } else if (lead <= 0 && leadAtMost <= rounding && this.outdoes(-lead, set, 0, sets, other * words)) {
        if (before === NONE) this.firsts[position] = next;
        else nexts[before] = next;
        this.bounds[other] = -Infinity;
        nexts[other] = this.firstFree;
        this.firstFree = other;
        continue;
      }
      before = other;
    }
    this.store(arrival, position);
    if (this.count < this.nextReview) return;
    this.bar = Math.max(this.bar, this.bounds.slice(0, this.count).sort()[this.count - this.width]);
    this.nextReview += this.width;
  }

  survivors(): Survivors {
    const { bounds, teamSize, words } = this;
    const order = new Int32Array(this.count)
      .map((_, state) => state)
      .filter((state) => bounds[state] > this.floor)
      .sort((one, other) => bounds[other] - bounds[one]);
    const count = Math.min(order.length, this.width);
    if (count < order.length) this.leftOut = Math.max(this.leftOut, bounds[order[count]]);
    const kept = {
      count,
      places: new Int32Array(count),
      parents: new Int32Array(count),
      collected: new Float64Array(count),
      bounds: new Float64Array(count),
      guards: new Int32Array(count * teamSize),
      sets: new Int32Array(count * words),
    };
    for (let rank = 0; rank < count; rank++) {
      const state = order[rank];
      kept.places[rank] = this.places[state];
      kept.parents[rank] = this.parents[state];
      kept.collected[rank] = this.collected[state];
      kept.bounds[rank] = bounds[state];
      for (let guard = 0; guard < teamSize; guard++)
        kept.guards[rank * teamSize + guard] = this.guards[state * teamSize + guard];
      for (let word = 0; word < words; word++)
        kept.sets[rank * words + word] = this.sets[state * words + word];
    }
    return kept;
  }

  /** Whether a state with the set `one`, which leads a state with the set `other` by so much, is sure to stay ahead. */
  private outdoes(lead: number, one: Int32Array, oneAt: number, other: Int32Array, otherAt: number): boolean {
    for (let word = 0; word < this.words; word++) {
      const his = other[otherAt + word];
      for (let bits = one[oneAt + word] ^ his; bits !== 0; bits &= bits - 1) {
        const amounts = (his & bits & -bits) === 0 ? this.losses : this.gains;
        if ((lead -= amounts[32 * word + lowestBit(bits)]) < 0) return false;
      }
    }
    return true;
  }

  private positionOf({ guards, place }: Arrival): number {
    const { rooms, positions } = this;
    for (let guard = 0; guard < this.teamSize; guard++) {
      const room = this.roomOf[guards[guard]];
      let at = guard;
      for (; at > 0 && rooms[at - 1] > room; at--) rooms[at] = rooms[at - 1];
      rooms[at] = room;
    }
    const known = positions.count;
    const position = positions.find(place, rooms, 0, rooms, 0);
    if (position === this.firsts.length) this.firsts = grown(this.firsts, 2 * position);
    if (position === known) this.firsts[position] = NONE;
    return position;
  }

  private store(arrival: Arrival, position: number): void {
    const { teamSize, words } = this;
    const state = this.firstFree === NONE ? this.count++ : this.firstFree;
    if (state === this.bounds.length) this.grow();
    if (state === this.firstFree) this.firstFree = this.nexts[state];
    this.nexts[state] = this.firsts[position];
    this.firsts[position] = state;
    this.places[state] = arrival.place;
    this.parents[state] = arrival.parent;
    this.collected[state] = arrival.collected;
    this.hopes[state] = arrival.hope;
    this.bounds[state] = arrival.bound;
    for (let guard = 0; guard < teamSize; guard++)
      this.guards[state * teamSize + guard] = arrival.guards[guard];
    for (let word = 0; word < words; word++) this.sets[state * words + word] = arrival.set[word];
  }

  private grow(): void {
    const length = 2 * this.bounds.length;
    this.nexts = grown(this.nexts, length);
    this.places = grown(this.places, length);
    this.parents = grown(this.parents, length);
    this.collected = grown(this.collected, length);
    this.hopes = grown(this.hopes, length);
    this.bounds = grown(this.bounds, length);
    this.guards = grown(this.guards, length * this.teamSize);
    this.sets = grown(this.sets, length * this.words);
  }
}
