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
  readonly values: Float64Array[] = [];
  /** The number of values. */
  readonly size: number;
  private readonly stakesByMove: (Float64Array | undefined)[];

  constructor(
    readonly board: Board,
    readonly graph: StateGraph,
    region: Region,
    readonly stakes: Stakes,
  ) {
    const { his, hers } = board;
    const { rounds, ends } = his;
    this.stakesByMove = new Array<Float64Array | undefined>(hers.origin.length);
    this.indexOf = new Int32Array(region.length).fill(-1);
    this.alive = [[...his.starts]];
    // Each move that she can make gets a row of stakes.
    this.size = Math.min(graph.firstArc[graph.states.count], hers.origin.length) * his.size;
    for (let round = 0; round < rounds; round++) {
      const places = placesAt(his, region, round).sort((one, other) => ends[one] - ends[other]);
      places.forEach((place, index) => (this.indexOf[round * his.size + place] = index));
      this.entered.push(places);
      this.alive.push(round === rounds - 1 ? [] : places.filter((place) => !ends[place]));
      this.size += (graph.layers[round + 1] - graph.layers[round]) * this.alive[round].length;
    }
    if (this.size > MAX_TABLE) throw tooLargeToBound();
    this.values[rounds] = new Float64Array(0);
    for (let round = rounds - 1; round >= 0; round--) this.values[round] = this.layer(round);
  }

  /** The start from which the two collect the most. */
  bestStart(): number {
    const [first] = this.values;
    return first.reduce((best, value, state) => (value > first[best] ? state : best), 0);
  }

  /**
   * By the place that he enters, the stakes of a move. Where a swap catches him, this does not hold for
   * the room that she leaves, since it then matters where he comes from.
   */
  stakesOf(move: number): Float64Array {
    return this.stakesByMove[move] ?? this.tabulate(move);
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
    return graph.gain[arc] + this.stakes(move, step) + later;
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

  /** The hot loop of the whole search. She is maximised over first, for each place he may enter; then he is. */
  private layer(round: number): Float64Array {
    const { his, hers, floor, entered: roomOfStep } = this.board;
    const { firstMove, destination } = his;
    const { layers, firstArc, gain, head, value } = this.graph;
    const { nodes } = this.graph.states;
    const entered = Int32Array.from(this.entered[round]);
    const rooms = entered.map((place) => floor.places[place].room);
    const alive = Int32Array.from(this.alive[round]);
    const later = this.values[round + 1];
    const width = this.alive[round + 1].length;
    const values = new Float64Array((layers[round + 1] - layers[round]) * alive.length);
    const byPlace = new Float64Array(his.size).fill(-Infinity);
    for (let state = layers[round], out = 0; out < values.length; state++) {
      for (let index = 0; index < entered.length; index++) byPlace[entered[index]] = -Infinity;
      const here = nodes[state];
      for (let arc = firstArc[state], move = hers.firstMove[here]; arc < firstArc[state + 1]; arc++, move++) {
        const stakes = this.stakesOf(move);
        const base = (head[arc] - layers[round + 1]) * width;
        const alone = value[head[arc]];
        const arcGain = gain[arc];
        const there = hers.destination[move];
        for (let index = 0; index < entered.length; index++) {
          const place = entered[index];
          const total =
            arcGain + stakes[place] + (index < width && rooms[index] !== there ? later[base + index] : alone);
          if (total > byPlace[place]) byPlace[place] = total;
        }
      }
      const swapRoom = floor.swaps ? here : -2;
      for (let index = 0; index < alive.length; index++) {
        let most = -Infinity;
        for (let step = firstMove[alive[index]], end = firstMove[alive[index] + 1]; step < end; step++) {
          const total =
            roomOfStep[step] === swapRoom ? this.bestAgainst(round, state, step) : byPlace[destination[step]];
          if (total > most) most = total;
        }
        values[out++] = most;
      }
    }
    return values;
  }

  private bestAgainst(round: number, state: number, step: number): number {
    const { firstArc } = this.graph;
    let most = -Infinity;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      most = Math.max(most, this.worth(round, state, arc, step));
    }
    return most;
  }

  private tabulate(move: number): Float64Array {
    const { anyStepInto } = this.board;
    const row = new Float64Array(anyStepInto.length);
    for (let place = 0; place < row.length; place++) {
      if (anyStepInto[place] >= 0) row[place] = this.stakes(move, anyStepInto[place]);
    }
    return (this.stakesByMove[move] = row);
  }
}
