import { grown } from "./buffers.js";
import type { Effects } from "./effects.js";
import { MAX_TABLE, tooManyRoutes } from "./limits.js";
import { fullSet, StateTable } from "./state-table.js";

/** Called with each new layer of a graph, after `played` rounds. It may `drop` states of that layer. */
export type Sieve = (graph: StateGraph, played: number) => void;

/** How to build a `StateGraph`. */
export interface GraphOptions {
  /** Past this many states it throws a `TooLargeError`. */
  readonly limit: number;
  /** The nodes to start from, if not all the starts of the walk. */
  readonly starts?: readonly number[];
  readonly sieve?: Sieve;
}

/**
 * One side's choices against the other side's routes, as a layered graph. A state is a round, a node, and the set of
 * routes that have not been met and still matter. The first states are the starts, in their order.
 */
export class StateGraph {
  readonly states: StateTable;
  /** The states after t rounds are numbered from `layers[t]` up to `layers[t + 1]`. */
  readonly layers = [0];
  /** A state's arcs, one for each action, run from its `firstArc` to the next state's. A dropped state has none. */
  firstArc: Int32Array;
  /** By arc, the state that it leads to and what it collects. */
  head = new Int32Array(1024);
  gain = new Float64Array(1024);
  /** By state, the most that can be collected on the way there, or -Infinity if it was dropped. */
  collected: Float64Array;
  /** By state, the state before it and the arc on that best way. */
  before: Int32Array;
  arrival: Int32Array;
  /** By state, the most that is still to be collected, or -Infinity if every way on was dropped. */
  readonly value: Float64Array;
  private arcs = 0;

  constructor(
    readonly effects: Effects,
    { limit, starts = effects.walk.starts, sieve }: GraphOptions,
  ) {
    const { rounds } = effects.walk;
    const states = (this.states = new StateTable(effects.count, limit));
    const all = fullSet(effects.count);
    for (const start of starts) states.find(start, all, 0, all, 0);
    this.collected = new Float64Array(states.nodes.length);
    this.before = new Int32Array(states.nodes.length);
    this.arrival = new Int32Array(states.nodes.length);
    this.firstArc = new Int32Array(states.nodes.length + 1);
    this.layers.push(states.count);
    for (let round = 0; round < rounds; round++) {
      this.expand(round);
      this.layers.push(states.count);
      sieve?.(this, round + 1);
    }
    this.firstArc.fill(this.arcs, this.layers[rounds]);
    this.value = this.values();
  }

  /** Leaves a state of the newest layer out of every route. */
  drop(state: number): void {
    this.collected[state] = -Infinity;
  }

  /** The move that an arc of a state makes. */
  moveOf(state: number, arc: number): number {
    return this.effects.walk.firstMove[this.states.nodes[state]] + arc - this.firstArc[state];
  }

  /** The start from which the most can be collected. */
  bestStart(): number {
    let best = 0;
    for (let state = 1; state < this.layers[1]; state++)
      if (this.value[state] > this.value[best]) best = state;
    return best;
  }

  /** The nodes that the best route through a state enters after it. */
  nodesAfter(start: number): number[] {
    const { firstArc, gain, head, value } = this;
    const nodes = [];
    for (let state = start; firstArc[state] < firstArc[state + 1];) {
      let arc = firstArc[state];
      while (gain[arc] + value[head[arc]] < value[state]) arc++;
      nodes.push(this.states.nodes[(state = head[arc])]);
    }
    return nodes;
  }

  /** The nodes of the best route through a state, from its start to its end. */
  routeThrough(state: number): number[] {
    const nodes = [this.states.nodes[state]];
    for (let back = state; back >= this.layers[1];) nodes.push(this.states.nodes[(back = this.before[back])]);
    return nodes.reverse().concat(this.nodesAfter(state));
  }

  private expand(round: number): void {
    const { effects, states } = this;
    const { kept, words } = effects;
    const { firstMove, destination, deadline, ends } = effects.walk;
    const slots = round * effects.moves;
    let { arcs } = this;
    states.beginRound();
    for (let from = this.layers[round], end = states.count; from < end; from++) {
      const node = states.nodes[from];
      const sofar = this.collected[from];
      this.firstArc[from] = arcs;
      if (sofar === -Infinity || ends[node]) continue;
      const last = firstMove[node + 1];
      this.reserve(arcs, last - firstMove[node]);
      const { head, gain, collected, before, arrival } = this;
      for (let move = firstMove[node]; move < last && round < deadline[destination[move]]; move++, arcs++) {
        const known = states.count;
        const amount = (gain[arcs] = effects.sum(slots + move, states.sets, from * words));
        const to = (head[arcs] = states.find(
          destination[move],
          states.sets,
          from * words,
          kept,
          (slots + move) * words,
        ));
        if (to < known && sofar + amount <= collected[to]) continue;
        collected[to] = sofar + amount;
        before[to] = from;
        arrival[to] = arcs;
      }
    }
    this.arcs = arcs;
  }

  /** Makes room for some more arcs, and as many states. */
  private reserve(arcs: number, more: number): void {
    if (arcs + more > this.head.length) {
      if (arcs > MAX_TABLE / 2) throw tooManyRoutes();
      this.head = grown(this.head, 2 * (arcs + more));
      this.gain = grown(this.gain, 2 * (arcs + more));
    }
    const states = this.states.count + more;
    if (states > this.collected.length) {
      this.collected = grown(this.collected, 2 * states);
      this.before = grown(this.before, 2 * states);
      this.arrival = grown(this.arrival, 2 * states);
      this.firstArc = grown(this.firstArc, 2 * states + 1);
    }
  }

  private values(): Float64Array {
    const { firstArc, gain, head, collected } = this;
    const value = new Float64Array(this.states.count);
    for (let state = value.length - 1; state >= 0; state--) {
      const end = firstArc[state + 1];
      let most = firstArc[state] === end && collected[state] > -Infinity ? 0 : -Infinity;
      for (let arc = firstArc[state]; arc < end; arc++) {
        const total = gain[arc] + value[head[arc]];
        if (total > most) most = total;
      }
      value[state] = most;
    }
    return value;
  }
}

/** Keeps only the most promising states at each node. What a graph built with it finds is good, but maybe not best. */
export class Beam {
  /** Whether any state was dropped. If none was, the graph is exact. */
  overflowed = false;

  constructor(private readonly width: number) {}

  /** `promise` ranks the states of one node. */
  thin(graph: StateGraph, played: number, promise: Float64Array): void {
    const { layers, states, collected } = graph;
    const { width } = this;
    if (layers[played + 1] - layers[played] <= width) return;
    // By node, the states kept so far, in falling order of promise.
    const best = new Array<number[] | undefined>(graph.effects.walk.size);
    for (let state = layers[played]; state < layers[played + 1]; state++) {
      if (collected[state] === -Infinity) continue;
      const kept = (best[states.nodes[state]] ??= []);
      let rank = kept.length;
      for (; rank > 0 && promise[kept[rank - 1]] < promise[state]; rank--) kept[rank] = kept[rank - 1];
      kept[rank] = state;
      if (kept.length <= width) continue;
      graph.drop(kept.pop()!);
      this.overflowed = true;
    }
  }
}
