// The states of a search after one round. Those of one position form a list, and a hash table holds the first of each list.
import { Block, Bytes, bytesOf, CHECKED, Doubles, Ints } from "../../../core/kernels/block";
import { larger, smaller } from "../extremes";
import { lowest, OVER, Stakes, State, Team } from "./tables";

/** Where a layer's states and its hash table lie. */
@unmanaged
export class Layer {
  team: Team;
  /** Those of the round that ends in this layer. */
  stakes: Stakes;
  states: Bytes;
  /** By entry, the address of a state, or 0. */
  table: Ints;
  /** The hash table has 2 to this power of entries, which is more than the `capacity`. */
  bits: i32;
  capacity: i32;
  count: i32;
  /** A list of the states below `count` that have been dropped. */
  spare!: State | null;

  @inline
  get heads(): Block<State | null> {
    return this.table.as<State | null>();
  }

  @inline
  state(index: i32): State {
    return this.states.record<State>(index * this.team.stride);
  }

  /** The entry of the hash table for the rooms of a state together with a place. */
  entryOf(state: State, place: i32): i32 {
    const team = this.team;
    const rooms = team.roomsOf(state);
    let hash = <u64>(place + 2);
    for (let guard = 0; guard < team.size; guard++) hash = (hash + rooms[guard]) * 0x9e3779b97f4a7c15;
    let entry = <i32>(hash >>> (64 - this.bits));
    for (; this.table[entry] !== 0; entry = (entry + 1) & ((1 << this.bits) - 1)) {
      const first = this.first(entry)!;
      let difference = first.place ^ place;
      for (let guard = 0; guard < team.size; guard++) difference |= team.roomsOf(first)[guard] ^ rooms[guard];
      if (difference === 0) break;
    }
    return entry;
  }

  @inline
  first(entry: i32): State | null {
    return this.heads[entry];
  }

  /** Puts a state of this layer at the head of an entry's list. */
  @inline
  link(state: State, entry: i32): void {
    state.next = this.first(entry);
    this.heads[entry] = state;
  }

  /** Takes in a copy of a state, unless another in its position dominates it but for `epsilon`. Drops those that it dominates. */
  add(arrival: State, epsilon: f64): void {
    const team = this.team;
    const entry = this.entryOf(arrival, arrival.place);
    const allowed = epsilon + team.rounding;
    let before: State | null = null;
    for (let next = this.first(entry); next;) {
      const other = next!;
      next = other.next;
      const lead = other.collected - arrival.collected;
      const leadAtMost = lead + other.potential - arrival.potential;
      if (lead + leadAtMost >= -team.rounding) {
        if (
          smaller(lead, leadAtMost) >= -allowed &&
          mostMadeUp(this, arrival, other, lead + allowed) <= lead + allowed
        ) {
          // It is likely to dominate the next arrival too.
          if (!before) return;
          before.next = next;
          return this.link(other, entry);
        }
      } else if (
        larger(lead, leadAtMost) <= allowed &&
        mostMadeUp(this, other, arrival, epsilon - lead) <= epsilon - lead
      ) {
        if (before) before.next = next;
        else this.heads[entry] = next;
        other.bound = -Infinity;
        other.next = this.spare;
        this.spare = other;
        continue;
      }
      before = other;
    }
    const spare = this.spare;
    if (CHECKED) assert(spare !== null || this.count < this.capacity, "a full layer cannot take a state");
    const state = spare ? spare : this.state(this.count++);
    if (spare) this.spare = spare.next;
    copy(state, arrival, team.stride);
    this.link(state, entry);
  }

  /** The least of `limit`, and of what this layer's values show that a state can still gain on its rivals. It is content with `enough`. */
  mostToGain(state: State, limit: f64, enough: f64): f64 {
    for (let next = this.first(this.entryOf(state, OVER)); next && limit > enough;) {
      const other = next!;
      next = other.next;
      if (other.value + larger(0, state.potential - other.potential - this.team.rounding) < limit)
        limit = smaller(limit, other.value + mostMadeUp(this, state, other, limit - other.value));
    }
    return limit;
  }
}

/** Writes the bounds of a layer's states. */
export function listBounds(layer: Layer, bounds: Doubles): void {
  for (let index = 0; index < layer.count; index++) bounds[index] = layer.state(index).bound;
}

/** Keeps the states whose bounds are above `threshold`, and the first `ties` of those that are at it. `rehash` must follow. */
export function keepAbove(layer: Layer, threshold: f64, ties: i32): void {
  let count = 0;
  for (let index = 0; index < layer.count; index++) {
    const state = layer.state(index);
    if (state.bound > threshold || (state.bound === threshold && ties-- > 0))
      copy(layer.state(count++), state, layer.team.stride);
  }
  layer.count = count;
  layer.spare = null;
}

/** Fills the hash table anew. */
export function rehash(layer: Layer): void {
  layer.table.clear(1 << layer.bits);
  for (let index = layer.count - 1; index >= 0; index--) {
    const state = layer.state(index);
    layer.link(state, layer.entryOf(state, state.place));
  }
}

/**
 * The most that one state can make up on another in its position, if every rival that only one of them has in play
 * turns out its way. Once that is above `limit`, it gives some number above it.
 */
function mostMadeUp(layer: Layer, one: State, other: State, limit: f64): f64 {
  const stakes = layer.stakes;
  const longs = layer.team.longs;
  const gains = stakes.mostGains;
  let sum = 0.0;
  for (let word = 0; word < longs; word++) {
    for (let bits = one.rivals[word] & ~other.rivals[word]; bits !== 0; bits &= bits - 1)
      if ((sum += gains[lowest(word, bits)]) > limit) return sum;
  }
  for (let word = 0; stakes.hasLosses && word < longs; word++) {
    for (let bits = other.rivals[word] & ~one.rivals[word]; bits !== 0; bits &= bits - 1)
      if ((sum += stakes.mostLosses[lowest(word, bits)]) > limit) return sum;
  }
  return sum;
}

function copy(target: State, source: State, bytes: i32): void {
  const to = bytesOf(target).as<u64>();
  const from = bytesOf(source).as<u64>();
  for (let word = 0; word < bytes >>> 3; word++) to[word] = from[word];
}
