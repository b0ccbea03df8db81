// The dynamic program behind both players' best routes: a longest path through states of (round, node, routes not yet met).
import {
  type BundleRowFields,
  BundleRowRecord,
  type Doubles,
  type GraphFields,
  GraphRecord,
  type Ints,
  Records,
} from "../../kernel-bindings.js";
import type { Effects } from "./effects.js";
import { MAX_TABLE, tooManyRoutes } from "../limits.js";
import type { Workspace } from "./workspace.js";

/** A graph begins with space for this many states, and four times as many arcs. */
const FIRST_CAPACITY = 4096;

/** Tables that have become too short get as much again as they need, but at most this many entries and a fifth. */
const MOST_SPARE = 100_000;

/** Called with each new layer of a graph, after `played` rounds. It may `drop` states of that layer. */
export type Sieve = (graph: StateGraph, played: number) => void;

/** How to build a `StateGraph`. */
export interface GraphOptions {
  /** Past this many states it throws a `TooLargeError`. */
  readonly limit: number;
  readonly sieve?: Sieve;
  readonly beam?: Beam;
}

/** Keeps only the most promising states at each node. What a graph built with it finds is good, but maybe not best. */
export interface Beam {
  readonly width: number;
  /** By route, how much less promising a state is for having met it. */
  readonly costs: Float64Array;
}

/**
 * One side's choices against the other side's routes, as a layered graph. A state is a round, a node, and the set of
 * routes that have not been met and still matter. The first states are the starts, in their order.
 * Its tables lie in its effects' workspace, and mean nothing once that is cleared.
 */
export class StateGraph {
  count: number;
  /** The states after t rounds are numbered from `layers[t]` up to `layers[t + 1]`. */
  readonly layers = [0];
  /** Whether the beam dropped any state. */
  overflowed = false;
  nodes: Ints;
  /** The set of state s is the `effects.words` words from `s * effects.words`. */
  sets: Ints;
  /** A state's arcs, one for each action, run from its `firstArc` to the next state's. A dropped state has none. */
  firstArc: Ints;
  /** By state, the most that can be collected on the way there, or -Infinity if it was dropped. */
  collected: Doubles;
  /** By state, the state before it and the arc on that best way. */
  before: Ints;
  arrival: Ints;
  /** By state, the most that is still to be collected, or -Infinity if every way on was dropped. */
  value: Doubles;
  /** By arc, the state that it leads to and what it collects. */
  head: Ints;
  gain: Doubles;
  readonly workspace: Workspace;
  /** What the kernel knows it by. */
  readonly record: GraphRecord;

  constructor(
    readonly effects: Effects,
    { limit, sieve, beam }: GraphOptions,
  ) {
    const { walk, words, end, moves, everyone } = effects;
    const { rounds, size, starts } = walk;
    const workspace = (this.workspace = effects.workspace);
    let rows = 0;
    for (let round = 0; round < rounds; round++)
      rows = Math.max(rows, end[round * moves] - end[(round + 1) * moves]);
    const bundles = {
      rows: new Records(workspace, BundleRowRecord, rows),
      bounds: workspace.ints(2 * moves),
    };
    const [rowOf, listed] = [workspace.ints(effects.count), workspace.ints(words)];
    const byNode = workspace.ints(size);
    const ranks = beam ? size * (beam.width + 1) : 0;
    const thinning =
      beam &&
      ([workspace.doublesOf(beam.costs), byNode, workspace.ints(ranks), workspace.doubles(ranks)] as const);
    this.record = new GraphRecord(workspace, workspace.allocate(GraphRecord.BYTES));

    // They begin empty, so that `reserve` alone knows their lengths.
    [this.nodes, this.sets, this.firstArc] = [workspace.ints(0), workspace.ints(0), workspace.ints(0)];
    [this.collected, this.before, this.arrival] = [
      workspace.doubles(0),
      workspace.ints(0),
      workspace.ints(0),
    ];
    [this.value, this.head, this.gain] = [workspace.doubles(0), workspace.ints(0), workspace.doubles(0)];
    this.count = 0;
    this.reserve(Math.max(FIRST_CAPACITY, starts.length), 4 * FIRST_CAPACITY, 0);
    this.nodes.set(starts);
    this.collected.fill(0, 0, starts.length);
    starts.forEach((_, state) => this.sets.set(everyone, state * words));
    this.layers.push((this.count = starts.length));

    let arcs = 0;
    for (let round = 0; round < rounds; round++) {
      workspace.bundle(effects.record, round, bundles.rows, 0, bundles.bounds, rowOf, listed);
      const earlier = arcs;
      arcs = workspace.numberArcs(this.record, round, this.layers[round], this.count, arcs, byNode);
      if (arcs > MAX_TABLE) throw tooManyRoutes();
      this.expand(round, earlier, arcs, bundles, limit);
      this.layers.push(this.count);
      if (
        thinning &&
        workspace.thin(this.record, round, this.layers[round + 1], this.count, beam.width, ...thinning)
      )
        this.overflowed = true;
      sieve?.(this, round + 1);
    }
    this.firstArc.fill(arcs, this.layers[rounds], this.count + 1);
    workspace.walkBack(this.record, this.count);
  }

  /** Leaves a state of the newest layer out of every route. */
  drop(state: number): void {
    this.collected[state] = -Infinity;
  }

  /** Leaves out the states through which no route collects more than `least`. After that `sets`, `before` and `arrival` mean nothing. */
  keepRoutesAbove(least: number): void {
    const { workspace } = this;
    const [layers, numbers] = [workspace.intsOf(this.layers), workspace.ints(this.count)];
    workspace.keepRoutesAbove(this.record, least, this.effects.walk.rounds, layers, numbers);
    this.layers.splice(0, layers.length, ...workspace.current(layers));
    this.count = this.layers[layers.length - 1];
    workspace.walkBack(this.record, this.count);
    workspace.release(layers);
    this.tables = this.tables.map((table) => workspace.current(table)) as Tables;
  }

  /** The move that an arc of a state makes. */
  moveOf(state: number, arc: number): number {
    return this.effects.walk.firstMove[this.nodes[state]] + arc - this.firstArc[state];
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
      nodes.push(this.nodes[(state = head[arc])]);
    }
    return nodes;
  }

  /** The nodes of the best route through a state, from its start to its end. */
  routeThrough(state: number): number[] {
    const nodes = [this.nodes[state]];
    for (let back = state; back >= this.layers[1];) nodes.push(this.nodes[(back = this.before[back])]);
    return nodes.reverse().concat(this.nodesAfter(state));
  }

  private get fields(): GraphFields {
    const { nodes, sets, firstArc, collected, before, arrival, value, head, gain } = this;
    return {
      effects: this.effects.record,
      nodes,
      sets,
      firstArc,
      collected,
      before,
      arrival,
      value,
      head,
      gain,
    };
  }

  private get tables(): Tables {
    const { nodes, sets, firstArc, collected, before, arrival, value, head, gain } = this;
    return [nodes, sets, firstArc, collected, before, arrival, value, head, gain];
  }

  private set tables(tables: Tables) {
    [
      this.nodes,
      this.sets,
      this.firstArc,
      this.collected,
      this.before,
      this.arrival,
      this.value,
      this.head,
      this.gain,
    ] = tables;
  }

  /** Makes the next layer, from the arcs that are numbered from `first` up to `end`. */
  private expand(round: number, first: number, end: number, { rows, bounds }: Bundles, limit: number): void {
    const { workspace, layers, count } = this;
    const most = Math.min(limit, (2 * MAX_TABLE) / this.effects.words);
    const bits = 32 - Math.clz32(1.25 * (end - first) + 1);
    // A layer is seldom more than twice the one before. If it is, it is made again with more space.
    for (
      let states = count + Math.min(end - first, 2 * (count - layers[round]));
      ;
      states = this.nodes.length + 1
    ) {
      this.reserve(Math.min(states, most), end, first);
      const table = workspace.ints(2 ** bits);
      if (table.buffer !== this.nodes.buffer)
        this.tables = this.tables.map((old) => workspace.current(old)) as Tables;
      const all = workspace.expand(
        this.record,
        round,
        layers[round],
        count,
        this.nodes.length,
        rows,
        bounds,
        table,
        bits,
      );
      workspace.release(table);
      if (all > most || (all < 0 && this.nodes.length >= most)) throw tooManyRoutes();
      if (all >= 0) return void (this.count = all);
    }
  }

  /** Makes space for so many states and arcs. The arcs below `done` are kept. */
  private reserve(states: number, arcs: number, done: number): void {
    const { nodes, head, count } = this;
    if (states <= nodes.length && arcs <= head.length) return;
    const { words } = this.effects;
    const ample = (needed: number, { length }: Int32Array): number =>
      Math.max(length, needed + Math.min(needed, MOST_SPARE + Math.ceil(needed / 5)));
    const lengths = (states: number, arcs: number): number[] => [
      ...[states, states * words, states + 1, states, states, states, states],
      ...[arcs, arcs],
    ];
    const longer = lengths(ample(states, nodes), ample(arcs, head));
    this.tables = this.workspace.lengthen(this.tables, longer, lengths(count, done));
    this.record.assign(this.fields);
  }
}

/** A graph's tables, in the order in which they lie. */
type Tables = [Ints, Ints, Ints, Doubles, Ints, Ints, Doubles, Ints, Doubles];

/** One round's moves, as kernel/bundles.ts groups them. */
interface Bundles {
  readonly rows: Records<BundleRowRecord, BundleRowFields>;
  readonly bounds: Ints;
}
