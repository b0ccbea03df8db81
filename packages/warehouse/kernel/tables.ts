// Where the tables of one graph lie. Their meanings are given by the classes of the same names in src/oracles.
import { Doubles, Ints } from "./arrays";
import { hers, his, Walk } from "./rules";

/** The side that moves in the graph, with its tables at hand. */
export namespace walk {
  export let side = changetype<Walk>(0);
  export let size: i32;
  export let moves: i32;
  export let firstMove = changetype<Ints>(0);
  export let destination = changetype<Ints>(0);
  export let deadline = changetype<Ints>(0);
  export let ends = changetype<Ints>(0);
}

export namespace effects {
  export let words: i32;
  /** The set of all the routes, and then zeros up to a multiple of four words. */
  export let everyone = changetype<Ints>(0);
  export let met = changetype<Ints>(0);
  export let kept = changetype<Ints>(0);
  export let end = changetype<Ints>(0);
  export let routes = changetype<Ints>(0);
  export let amounts = changetype<Doubles>(0);
}

export namespace graph {
  export let nodes = changetype<Ints>(0);
  export let sets = changetype<Ints>(0);
  export let firstArc = changetype<Ints>(0);
  export let collected = changetype<Doubles>(0);
  export let before = changetype<Ints>(0);
  export let arrival = changetype<Ints>(0);
  export let value = changetype<Doubles>(0);
  export let head = changetype<Ints>(0);
  export let gain = changetype<Doubles>(0);
}

/** The effects are those of the attacker's steps if `areHis`, and else those of a guard's moves. */
export function useEffects(
  areHis: bool,
  words: i32,
  everyone: Ints,
  met: Ints,
  kept: Ints,
  end: Ints,
  routes: Ints,
  amounts: Doubles,
): void {
  const side = (walk.side = areHis ? his : hers);
  walk.size = side.size;
  walk.moves = side.moves;
  walk.firstMove = side.firstMove;
  walk.destination = side.destination;
  walk.deadline = side.deadline;
  walk.ends = side.ends;
  effects.words = words;
  effects.everyone = everyone;
  effects.met = met;
  effects.kept = kept;
  effects.end = end;
  effects.routes = routes;
  effects.amounts = amounts;
}

export function useGraph(
  nodes: Ints,
  sets: Ints,
  firstArc: Ints,
  collected: Doubles,
  before: Ints,
  arrival: Ints,
  value: Doubles,
  head: Ints,
  gain: Doubles,
): void {
  graph.nodes = nodes;
  graph.sets = sets;
  graph.firstArc = firstArc;
  graph.collected = collected;
  graph.before = before;
  graph.arrival = arrival;
  graph.value = value;
  graph.head = head;
  graph.gain = gain;
}

/** The tables of `JointValues`. `walk` is then the guard's. */
export namespace joint {
  /** By rounds played, a row of as many numbers as he has places: his start, and then the places that he may have entered. */
  export let places = changetype<Ints>(0);
  /** By round and place, its index among those that he may enter, or -1. */
  export let indexOf = changetype<Ints>(0);
  /** By rounds played: how many places he may have entered, in how many of them he may be in play, and where her states and the values begin. */
  export let entered = changetype<Ints>(0);
  export let alive = changetype<Ints>(0);
  export let layers = changetype<Ints>(0);
  export let firstValue = changetype<Ints>(0);
  /** By move, where its row of `stakes` begins. */
  export let rowOf = changetype<Ints>(0);
  export let stakes = changetype<Doubles>(0);
  export let values = changetype<Doubles>(0);
}

export function useJoint(
  places: Ints,
  indexOf: Ints,
  entered: Ints,
  alive: Ints,
  layers: Ints,
  firstValue: Ints,
  rowOf: Ints,
  stakes: Doubles,
  values: Doubles,
): void {
  joint.places = places;
  joint.indexOf = indexOf;
  joint.entered = entered;
  joint.alive = alive;
  joint.layers = layers;
  joint.firstValue = firstValue;
  joint.rowOf = rowOf;
  joint.stakes = stakes;
  joint.values = values;
}
