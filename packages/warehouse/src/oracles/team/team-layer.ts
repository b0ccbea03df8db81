import { grown } from "../buffers.js";
import { StateTable } from "../state-table.js";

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

/**
 * The states of a team's search after one round. A state is the guards' rooms in any order, the rivals still in play,
 * and the place of the pair's own attack. Only the `width` states of the highest bounds survive.
 */
export class TeamLayer {
  /** A state must have a higher bound than this to be let in. */
  bar: number;
  /** The highest bound among the states that were left out. */
  leftOut = -Infinity;
  private readonly table: StateTable;
  private readonly key: Int32Array;
  private parents = new Int32Array(64);
  private collected = new Float64Array(64);
  private bounds = new Float64Array(64);
  private guards: Int32Array;
  private nextReview: number;

  constructor(
    private readonly teamSize: number,
    private readonly words: number,
    private readonly roomOf: Int32Array,
    private readonly width: number,
    floor: number,
  ) {
    this.bar = floor;
    this.key = new Int32Array(words + teamSize);
    this.table = new StateTable(32 * this.key.length, Infinity);
    this.guards = new Int32Array(64 * teamSize);
    this.nextReview = 2 * width;
  }

  /** Whether a bound clears the bar. If not, it is noted as left out. */
  admits(bound: number): boolean {
    if (bound > this.bar) return true;
    if (bound > this.leftOut) this.leftOut = bound;
    return false;
  }

  add(
    parent: number,
    guards: Int32Array,
    set: Int32Array,
    place: number,
    collected: number,
    bound: number,
  ): void {
    const { key, words, teamSize, table } = this;
    for (let word = 0; word < words; word++) key[word] = set[word];
    for (let guard = 0; guard < teamSize; guard++) {
      const room = this.roomOf[guards[guard]];
      let at = words + guard;
      for (; at > words && key[at - 1] > room; at--) key[at] = key[at - 1];
      key[at] = room;
    }
    const known = table.count;
    const state = table.find(place, key, 0, key, 0);
    if (state === this.bounds.length) this.grow();
    // Two ways to one state have the same future, so the lower of their bounds on that future holds for both.
    const future =
      state < known
        ? Math.min(bound - collected, this.bounds[state] - this.collected[state])
        : bound - collected;
    if (state === known || collected > this.collected[state]) {
      this.parents[state] = parent;
      this.collected[state] = collected;
      for (let guard = 0; guard < teamSize; guard++) this.guards[state * teamSize + guard] = guards[guard];
    }
    this.bounds[state] = this.collected[state] + future;
    if (table.count < this.nextReview) return;
    this.bar = Math.max(this.bar, this.bounds.slice(0, table.count).sort()[table.count - this.width]);
    this.nextReview += this.width;
  }

  survivors(floor: number): Survivors {
    const { table, bounds, teamSize, words } = this;
    const order = new Int32Array(table.count)
      .map((_, state) => state)
      .sort((one, other) => bounds[other] - bounds[one]);
    let count = 0;
    while (count < Math.min(order.length, this.width) && bounds[order[count]] > floor) count++;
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
      kept.places[rank] = table.nodes[state];
      kept.parents[rank] = this.parents[state];
      kept.collected[rank] = this.collected[state];
      kept.bounds[rank] = bounds[state];
      for (let guard = 0; guard < teamSize; guard++)
        kept.guards[rank * teamSize + guard] = this.guards[state * teamSize + guard];
      for (let word = 0; word < words; word++)
        kept.sets[rank * words + word] = table.sets[state * table.words + word];
    }
    return kept;
  }

  private grow(): void {
    const length = 2 * this.bounds.length;
    this.parents = grown(this.parents, length);
    this.collected = grown(this.collected, length);
    this.bounds = grown(this.bounds, length);
    this.guards = grown(this.guards, length * this.teamSize);
  }
}
