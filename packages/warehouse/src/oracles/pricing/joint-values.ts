import type { Board } from "../board.js";
import { MAX_TABLE, tooLargeToBound } from "../limits.js";
import type { StateGraph } from "../state-graph.js";
import { placesAt, type Region } from "./region.js";

/** What a round adds, beyond the gain of her arc, when a guard makes a move and the attacker takes a step. */
export type Stakes = (move: number, step: number) => number;

/** One round of both players: the guard's state and arc, and the attacker's step. */
export interface Turn {
  readonly round: number;
  readonly state: number;
  readonly arc: number;
  readonly step: number;
}

/**
 * The most that one guard's route and an attack of a region can collect together, by the guard's state and the
 * attacker's place: the gains of her arcs, and the stakes of the rounds until he is caught or done.
 */
export class JointValues {
  /** By round, the places that he may enter; first those in which the game goes on unless he is caught. */
  readonly entered: number[][] = [];
  /** By the number of rounds played, the places that he may still be in play in. */
  readonly alive: number[][];
  /** By round and place, the place's index in `entered`, or -1. */
  readonly indexOf: Int32Array;
  /** By the number of rounds played, the values of the layer's states, each with all `alive` places. */
  readonly values: readonly Float64Array[];
  /** The number of values. */
  readonly size: number;
  /** See `tabulate`. */
  private readonly rowOf: Int32Array;
  private readonly rows: Float64Array;
  /** The workspace's copies of his side, in the order of the kernel's `useJoint`. */
  private readonly inputs: (Int32Array | Float64Array)[];

  constructor(
    readonly board: Board,
    readonly graph: StateGraph,
    region: Region,
    stakes: Stakes,
  ) {
    const { his, hers } = board;
    const { rounds, ends } = his;
    const { workspace, layers } = graph;
    this.indexOf = new Int32Array(region.length).fill(-1);
    this.alive = [[...his.starts]];
    const allPlaces = new Int32Array((rounds + 1) * his.size + 2);
    allPlaces.set(his.starts);
    // Each move that she can make gets a row of stakes.
    this.size = Math.min(graph.firstArc[graph.count], hers.origin.length) * his.size;
    for (let round = 0; round < rounds; round++) {
      const places = placesAt(his, region, round).sort((one, other) => ends[one] - ends[other]);
      places.forEach((place, index) => (this.indexOf[round * his.size + place] = index));
      allPlaces.set(places, (round + 1) * his.size);
      this.entered.push(places);
      this.alive.push(round === rounds - 1 ? [] : places.filter((place) => !ends[place]));
      this.size += (layers[round + 1] - layers[round]) * this.alive[round].length;
    }
    if (this.size > MAX_TABLE) throw tooLargeToBound();
    [this.rowOf, this.rows] = this.tabulate(stakes);
    this.inputs = [
      ...[his.firstMove, his.destination, board.entered, board.left].map((table) => workspace.intsOf(table)),
      workspace.intsOf(board.rankInto.map((rank) => his.size + rank)),
      workspace.intsOf(allPlaces),
      workspace.intsOf(this.indexOf),
      workspace.intsOf(this.rowOf),
      workspace.doublesOf(this.rows),
    ];
    const rooms = workspace.intsOf(board.floor.places.map(({ room }) => room));
    const values = this.alive.map(({ length }, played) =>
      workspace.doubles((layers[played + 1] - layers[played]) * length),
    );
    // These come last, as the kernel reads, and ignores, up to a number for each place beyond the end of the values.
    const scratch = [workspace.doubles(his.size + 2), workspace.ints(4 * his.size + 8)];
    this.values = values.map((table) => workspace.current(table));
    this.tellKernel();
    for (let round = rounds - 1; round >= 0; round--) {
      const counts = [this.alive[round].length, this.entered[round].length, this.alive[round + 1].length];
      workspace.run(
        "jointLayer",
        round,
        layers[round],
        layers[round + 1],
        ...counts,
        values[round],
        values[round + 1],
        rooms,
        ...scratch,
      );
    }
  }

  /** Makes these the values that the kernel works on. */
  tellKernel(): void {
    const { board, graph } = this;
    graph.tellKernel();
    graph.workspace.run("useJoint", board.his.size, Number(board.floor.swaps), ...this.inputs);
  }

  /** The most that the two collect. */
  get most(): number {
    return this.values[0][this.bestStart()];
  }

  /** The start from which the two collect the most. */
  bestStart(): number {
    const [first] = this.values;
    return first.reduce((best, value, state) => (value > first[best] ? state : best), 0);
  }

  stake(move: number, step: number): number {
    const { his, hers, entered, rankInto, floor } = this.board;
    const maySwap = floor.swaps && entered[step] === hers.origin[move];
    return this.rows[this.rowOf[move] + (maySwap ? his.size + rankInto[step] : his.destination[step])];
  }

  /** Whether the game goes on after a turn. */
  goesOn({ round, state, arc, step }: Turn): boolean {
    const { board } = this;
    const index = this.indexOf[round * board.his.size + board.his.destination[step]];
    return index < this.alive[round + 1].length && !board.meets(this.graph.moveOf(state, arc), step);
  }

  /** The most that is collected after a round that leaves her in a state and him, uncaught, at an index of `entered`. */
  after(round: number, state: number, index: number): number {
    const width = this.alive[round + 1].length;
    if (index >= width) return this.graph.value[state];
    return this.values[round + 1][(state - this.graph.layers[round + 1]) * width + index];
  }

  /** The most that is collected from a turn on, or -Infinity if the region does not allow its step. */
  worth(round: number, state: number, arc: number, step: number): number {
    const { board, graph } = this;
    const index = this.indexOf[round * board.his.size + board.his.destination[step]];
    if (index < 0) return -Infinity;
    const move = graph.moveOf(state, arc);
    const head = graph.head[arc];
    const later = board.meets(move, step) ? graph.value[head] : this.after(round, head, index);
    return graph.gain[arc] + this.stake(move, step) + later;
  }

  /** The turn that attains the value of a state and a place. */
  bestTurn(round: number, state: number, from: number): Turn {
    const { firstArc } = this.graph;
    const { firstMove } = this.board.his;
    let best = { round, state, arc: -1, step: -1 };
    let most = -Infinity;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      for (let step = firstMove[from]; step < firstMove[from + 1]; step++) {
        const value = this.worth(round, state, arc, step);
        if (value <= most) continue;
        most = value;
        best = { round, state, arc, step };
      }
    }
    return best;
  }

  /**
   * By move where its row begins, and the rows. A row has the stakes by the place that he enters. Where a swap catches him, it
   * matters where he comes from if he enters the room that she leaves, so the stakes of each such step follow.
   */
  private tabulate(stakes: Stakes): [Int32Array, Float64Array] {
    const { hers, his, anyStepInto, stepsInto, floor } = this.board;
    const rowOf = new Int32Array(hers.origin.length);
    const made = [];
    let length = 0;
    for (let move = 0; move < rowOf.length; move++) {
      if (hers.earliest[hers.origin[move]] >= hers.rounds) continue;
      made.push(move);
      rowOf[move] = length;
      length += his.size + (floor.swaps ? stepsInto[hers.origin[move]].length : 0);
    }
    const rows = new Float64Array(length);
    for (const move of made) {
      let at = rowOf[move];
      for (let place = 0; place < his.size; place++)
        rows[at++] = anyStepInto[place] < 0 ? 0 : stakes(move, anyStepInto[place]);
      if (floor.swaps) for (const step of stepsInto[hers.origin[move]]) rows[at++] = stakes(move, step);
    }
    return [rowOf, rows];
  }
}
