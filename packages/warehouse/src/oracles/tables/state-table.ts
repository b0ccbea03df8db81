// A hash table of the states of a dynamic program that runs outside the kernel.
import { grown, wordsFor } from "./bit-sets.js";
import { MAX_TABLE, tooManyRoutes } from "../limits.js";

const FIRST_CAPACITY = 256;

/**
 * Numbers the states of a dynamic program in the order they are met. A state is a node and a set of
 * opposing routes that are still in play. States of different rounds are kept apart.
 */
export class StateTable {
  count = 0;
  nodes = new Int32Array(FIRST_CAPACITY);
  /** The set of state s is the `words` words from `s * words`. */
  sets: Int32Array;
  readonly words: number;
  /** A hash table of this round's states, by open addressing. A slot that holds an earlier state is free. */
  private slots = new Int32Array(FIRST_CAPACITY).fill(-1);
  private roundStart = 0;

  /** Past `limit` states it throws a `TooLargeError`. */
  constructor(
    routes: number,
    private readonly limit: number,
  ) {
    this.words = wordsFor(routes);
    this.sets = new Int32Array(FIRST_CAPACITY * this.words);
  }

  /** From now on, states are new even if an earlier round had their like. */
  beginRound(): void {
    this.roundStart = this.count;
  }

  /** The state at a node whose set is what the sets at `one[oneAt]` and `other[otherAt]` have in common. */
  find(node: number, one: Int32Array, oneAt: number, other: Int32Array, otherAt: number): number {
    if (this.count === this.nodes.length) this.grow();
    if (2 * (this.count - this.roundStart) > this.slots.length) this.rehash();
    const { words, sets, count } = this;
    for (let word = 0; word < words; word++)
      sets[count * words + word] = one[oneAt + word] & other[otherAt + word];
    this.nodes[count] = node;
    const slot = this.slotOf(count);
    if (this.slots[slot] < this.roundStart) this.slots[slot] = this.count++;
    return this.slots[slot];
  }

  private slotOf(state: number): number {
    const { words, sets, nodes, slots, roundStart } = this;
    let hash = Math.imul(nodes[state] + 1, 0x85ebca6b);
    for (let word = 0; word < words; word++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ sets[state * words + word], 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 16); ; slot++) {
      slot &= slots.length - 1;
      const other = slots[slot];
      if (other < roundStart) return slot;
      let same = nodes[other] === nodes[state];
      for (let word = 0; same && word < words; word++)
        same = sets[other * words + word] === sets[state * words + word];
      if (same) return slot;
    }
  }

  private grow(): void {
    if (this.count >= this.limit || this.sets.length > MAX_TABLE) throw tooManyRoutes();
    this.nodes = grown(this.nodes, 2 * this.nodes.length);
    this.sets = grown(this.sets, 2 * this.sets.length);
  }

  private rehash(): void {
    this.slots = new Int32Array(4 * this.slots.length).fill(-1);
    for (let state = this.roundStart; state < this.count; state++) this.slots[this.slotOf(state)] = state;
  }
}

/** The set of all of some routes. */
export function fullSet(routes: number): Int32Array {
  const set = new Int32Array(wordsFor(routes));
  for (let route = 0; route < routes; route++) set[route >>> 5] |= 1 << route;
  return set;
}
