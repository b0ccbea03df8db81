// The best that the thief can hope for on one side of a theft. For each spot in each round it keeps the ways that no
// other beats in every night. If there are too many, two become one that has the better chance in each night.
import type { Graph, Lists } from "../graph.js";

/** By night, a chance of surviving. */
export type Chances = Float64Array;

/** Multiplies each night's chance by that of surviving one move in one round, and gives a new vector. */
export type Survive = (chances: Chances, round: number, move: number) => Chances;

/** One side of a theft: back in time to the outside, or on to an exit. */
export interface Side {
  readonly direction: -1 | 1;
  /** By spot, the moves that lead on; and by move, the spot to which it leads. */
  readonly links: Lists;
  readonly leadsTo: Int32Array;
  readonly isEnd: (spot: number) => boolean;
}

export function sidesOf({ entering, leaving, thief, spots, exits }: Graph): [inward: Side, outward: Side] {
  return [
    { direction: -1, links: entering, leadsTo: thief.from, isEnd: (spot) => spot === spots },
    { direction: 1, links: leaving, leadsTo: thief.to, isEnd: (spot) => exits[spot] === 1 },
  ];
}

export function linksAt({ links }: Side, spot: number): Int32Array {
  return links.items.subarray(links.starts[spot], links.starts[spot + 1]);
}

/** For a spot at the end of a round: vectors such that each way from there is no safer than one of them in any night. */
export type Frontiers = (round: number, spot: number) => readonly Chances[];

/** Keeps at most `width` vectors for each spot and round. With 0, it only tells whether there is time for a way. */
export function frontiersOf(
  graph: Graph,
  side: Side,
  survive: Survive,
  sure: Chances,
  width: number,
): Frontiers {
  const { rounds, spots } = graph;
  const certain = [sure];
  if (width === 0) {
    const lengths = shortestWays(graph, side);
    return (round, spot) => (lengths[spot] <= (side.direction > 0 ? rounds - round : round) ? certain : []);
  }
  const layers: Chances[][][] = [];
  const edge = side.direction > 0 ? rounds : 0;
  for (let round = edge; round >= 0 && round <= rounds; round -= side.direction) {
    layers[round] = Array.from({ length: spots + 1 }, (_, spot) => {
      if (side.isEnd(spot)) return certain;
      let kept: Chances[] = [];
      for (const move of round === edge ? [] : linksAt(side, spot))
        for (const way of layers[round + side.direction][side.leadsTo[move]])
          kept = withWay(kept, survive(way, side.direction > 0 ? round + 1 : round, move), width);
      return kept;
    });
  }
  return (round, spot) => layers[round][spot];
}

function withWay(kept: Chances[], way: Chances, width: number): Chances[] {
  if (kept.some((other) => covers(other, way))) return kept;
  const rest = kept.filter((other) => !covers(way, other));
  if (rest.length < width) return [...rest, way];
  const last = rest.pop()!;
  return [...rest, last.map((chance, night) => Math.max(chance, way[night]))];
}

/** Whether one way is at least as safe as another in every night. */
export function covers(one: Chances, other: Chances): boolean {
  for (let night = 0; night < one.length; night++) if (one[night] < other[night]) return false;
  return true;
}

/** By spot, the fewest rounds from there to the end of a side. */
function shortestWays({ spots }: Graph, side: Side): number[] {
  const lengths = Array.from({ length: spots + 1 }, (_, spot) => (side.isEnd(spot) ? 0 : Infinity));
  for (let isChanging = true; isChanging;) {
    isChanging = false;
    lengths.forEach((length, spot) => {
      for (const move of linksAt(side, spot))
        lengths[spot] = Math.min(lengths[spot], lengths[side.leadsTo[move]] + 1);
      isChanging ||= lengths[spot] < length;
    });
  }
  return lengths;
}
