// The shift's tables with every move numbered, in the flat form that the kernel reads.
import { TooLargeError } from "@atsg/core";
import { type ShiftTables, type Threat, threatOf } from "@atsg/core/shift";
import { LEVEL_BITS } from "./kernel-bindings.js";

/** Lists of numbers: list i is `items` from `starts[i]` up to `starts[i + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** The moves of one side. Those from a spot have the numbers from `first[spot]` up to `first[spot + 1]`. */
export interface Moves {
  readonly first: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** By guard's move, the thief's moves that it may catch. An item's low bits are an index into `chances`. */
export interface Sights extends Lists {
  readonly chances: Float64Array;
}

/** The distance to a spot that cannot be reached. Sums of a few of these stay exact. */
export const FAR = 2 ** 28;

/** A shift with its moves numbered, and the guards' walking distances. */
export class Graph {
  readonly rounds: number;
  readonly guards: number;
  /** The number of the guards' spots, which is also the thief's outside. */
  readonly spots: number;
  readonly guard: Moves;
  readonly thief: Moves;
  /** By thief's move. */
  readonly threats: readonly (readonly Threat[])[];
  readonly sights: Sights;
  /** By thief's move, the posts that may catch it, as kernel/encounters.ts defines them. */
  readonly posts: Lists;
  /** By spot, the thief's moves that end there and those that begin there. */
  readonly entering: Lists;
  readonly leaving: Lists;
  /** By spot, 1 if a thief who has finished his theft is safe there. */
  readonly exits: Int32Array;
  private readonly before: number[][];
  private readonly distances = new Map<number, Int32Array>();

  constructor(readonly tables: ShiftTables) {
    const { guardMoves, thiefMoves, exits } = tables;
    this.rounds = tables.rounds;
    this.guards = tables.guards.length;
    this.spots = guardMoves.length;
    this.guard = numbered(guardMoves);
    this.thief = numbered(thiefMoves.map((moves) => moves.map(({ to }) => to)));
    this.threats = thiefMoves.flatMap((moves) => moves.map(({ threats }) => threats.filter(isReal)));
    this.entering = listsOf(grouped(this.thief.to, this.spots + 1));
    this.leaving = listsOf(grouped(this.thief.from, this.spots + 1));
    this.exits = new Int32Array(this.spots + 1).fill(exits ? 0 : 1);
    for (const room of exits ?? []) this.exits[room] = 1;
    const arrivals = grouped(this.guard.to, this.spots);
    this.before = arrivals.map((moves) => moves.map((move) => this.guard.from[move]));

    const seen = Array.from(this.guard.to, () => new Map<number, number>());
    this.threats.forEach((threats, move) => {
      for (const { to } of threats)
        for (const step of arrivals[to]) seen[step].set(move, threatOf(threats, this.guard.from[step], to));
    });
    this.sights = sightsOf(
      seen,
      this.threats.flatMap((threats) => threats.map(({ chance }) => chance)),
    );
    const levels = levelsOf(this.sights.chances);
    const itemOf = ({ from, to, chance }: Threat): number[] => {
      const post = from === undefined ? to : this.spots + moveOf(this.guard, from, to);
      return post < this.spots && from !== undefined ? [] : [(post << LEVEL_BITS) | levels.get(chance)!];
    };
    this.posts = listsOf(this.threats.map((threats) => threats.flatMap(itemOf)));
  }

  /** By spot, the rounds that a guard needs from there to a room. */
  distancesTo(room: number): Int32Array {
    return this.remembered(room, () => distancesAlong(this.before, room));
  }

  /** By spot, the rounds that a guard needs from a room to there. */
  distancesFrom(room: number): Int32Array {
    return this.remembered(~room, () => distancesAlong(this.tables.guardMoves, room));
  }

  private remembered(key: number, find: () => Int32Array): Int32Array {
    if (!this.distances.has(key)) this.distances.set(key, find());
    return this.distances.get(key)!;
  }
}

/** The number of the move from one spot to another, or −1 if there is none. */
export function moveOf(moves: Moves, from: number, to: number): number {
  for (let move = moves.first[from]; move < moves.first[from + 1]; move++)
    if (moves.to[move] === to) return move;
  return -1;
}

/** Packs, for each guard's move, a map from the thief's moves to chances. Every chance must be among `values`. */
export function sightsOf(seen: readonly ReadonlyMap<number, number>[], values: Iterable<number>): Sights {
  const chances = Float64Array.from(new Set(values)).sort();
  if (chances.length > 1 << LEVEL_BITS) {
    throw new TooLargeError(
      `the site has ${chances.length} different chances of capture, but reroute takes ${1 << LEVEL_BITS}; round them`,
    );
  }
  const levels = levelsOf(chances);
  const itemsOf = (moves: ReadonlyMap<number, number>): number[] =>
    [...moves].flatMap(([move, chance]) => (chance > 0 ? [(move << LEVEL_BITS) | levels.get(chance)!] : []));
  return { chances, ...listsOf(seen.map(itemsOf)) };
}

const isReal = ({ chance }: Threat): boolean => chance > 0;

const levelsOf = (chances: Float64Array): Map<number, number> =>
  new Map(Array.from(chances, (chance, level) => [chance, level]));

function numbered(next: readonly (readonly number[])[]): Moves {
  const { starts, items } = listsOf(next);
  return {
    first: starts,
    from: Int32Array.from(next.flatMap((spots, from) => spots.map(() => from))),
    to: items,
  };
}

function listsOf(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach(({ length }, index) => (starts[index + 1] = starts[index] + length));
  return { starts, items: Int32Array.from(lists.flat()) };
}

/** For each key, the indices at which it stands. */
function grouped(keys: Int32Array, count: number): number[][] {
  const groups = Array.from({ length: count }, (): number[] => []);
  keys.forEach((key, index) => groups[key].push(index));
  return groups;
}

function distancesAlong(next: readonly (readonly number[])[], origin: number): Int32Array {
  const distances = new Int32Array(next.length).fill(FAR);
  distances[origin] = 0;
  const queue = [origin];
  for (const spot of queue) {
    for (const other of next[spot]) {
      if (distances[other] < FAR) continue;
      distances[other] = distances[spot] + 1;
      queue.push(other);
    }
  }
  return distances;
}
