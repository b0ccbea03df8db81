// Where the tables of one graph lie. Their meanings are given by the classes of the same names in src/oracles.
import { Doubles, Ints } from "./arrays";

export namespace walk {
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

export function useWalk(size: i32, firstMove: Ints, destination: Ints, deadline: Ints, ends: Ints): void {
  walk.size = size;
  walk.moves = firstMove[size];
  walk.firstMove = firstMove;
  walk.destination = destination;
  walk.deadline = deadline;
  walk.ends = ends;
}

export function useEffects(
  words: i32,
  everyone: Ints,
  met: Ints,
  kept: Ints,
  end: Ints,
  routes: Ints,
  amounts: Doubles,
): void {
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

/** The attacker's side of `JointValues`. `walk` is then the guard's. */
export namespace joint {
  export let size: i32;
  export let firstStep = changetype<Ints>(0);
  export let destination = changetype<Ints>(0);
  /** By step: the `Board`'s `entered` and `left`, and where a row of stakes has it if a swap could catch him on it. */
  export let roomEntered = changetype<Ints>(0);
  export let roomLeft = changetype<Ints>(0);
  export let swapStake = changetype<Ints>(0);
  export let swaps: bool;
  /** By rounds played, a row of `size`: his start, and then `entered`. */
  export let places = changetype<Ints>(0);
  export let indexOf = changetype<Ints>(0);
  /** By move, where its row of `stakes` begins. */
  export let rowOf = changetype<Ints>(0);
  export let stakes = changetype<Doubles>(0);
}

export function useJoint(
  size: i32,
  swaps: bool,
  firstStep: Ints,
  destination: Ints,
  roomEntered: Ints,
  roomLeft: Ints,
  swapStake: Ints,
  places: Ints,
  indexOf: Ints,
  rowOf: Ints,
  stakes: Doubles,
): void {
  joint.size = size;
  joint.swaps = swaps;
  joint.firstStep = firstStep;
  joint.destination = destination;
  joint.roomEntered = roomEntered;
  joint.roomLeft = roomLeft;
  joint.swapStake = swapStake;
  joint.places = places;
  joint.indexOf = indexOf;
  joint.rowOf = rowOf;
  joint.stakes = stakes;
}
