// The tables of one graph. The classes of the same names in src/oracles say more about them.
import { Doubles, Ints } from "../../core/kernels/block";
import { Walk } from "./rules";

/** What each move of one side does to the other side's routes. A _slot_ is a round and a move. */
@unmanaged
export class Effects {
  /** The side that moves. */
  walk: Walk;
  /** The words of a set of routes. */
  words: i32;
  /** The set of all the routes, and then zeros up to a multiple of four words. */
  everyone: Ints;
  /** By slot, the set of the routes that the move meets. */
  met: Ints;
  /** By slot, the set of the routes that stay in play. */
  kept: Ints;
  /** A slot's entries in `routes` and `amounts` run from `end[slot + 1]` up to `end[slot]`. */
  end: Ints;
  routes: Ints;
  amounts: Doubles;
}

/** A `StateGraph`. `head` and `gain` are by arc, and the other arrays by state. */
@unmanaged
export class Graph {
  effects: Effects;
  nodes: Ints;
  sets: Ints;
  firstArc: Ints;
  collected: Doubles;
  before: Ints;
  arrival: Ints;
  value: Doubles;
  head: Ints;
  gain: Doubles;
}

/** The tables of `JointValues`. */
@unmanaged
export class Joint {
  /** The guard's graph. */
  graph: Graph;
  /** By rounds played, a row of as many numbers as he has places: his start, and then the places that he may have entered. */
  places: Ints;
  /** By round and place, its index among those that he may enter, or -1. */
  indexOf: Ints;
  /** By rounds played, how many places he may have entered. */
  entered: Ints;
  /** By rounds played, in how many of those he may be in play. */
  alive: Ints;
  /** By rounds played, where her states begin. */
  layers: Ints;
  /** By rounds played, where the values begin. */
  firstValue: Ints;
  /** By move, where its row of `stakes` begins. */
  rowOf: Ints;
  stakes: Doubles;
  /** After the last value come as many spare numbers as he has places, which the kernel reads and ignores. */
  values: Doubles;
}
