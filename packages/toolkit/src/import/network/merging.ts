// Merges a network's junctions into rooms.
import { type Link, Nearest } from "./graph.js";
import type { Network } from "./network.js";

/** A network with fewer nodes. Each room is one of the places, and a link's time is still in minutes. */
export interface Merged {
  readonly rooms: readonly number[];
  readonly links: readonly Link[];
  /** By place, the one that it was merged into. That is no room if it became a point on a longer walk. */
  readonly roomOf: Int32Array;
}

/**
 * The fixed places are rooms. Each junction in turn becomes one too, unless a room is within a walk of `radius`
 * minutes. Every place then belongs to its nearest room, and two rooms are linked if a path leads from the ground of
 * one to that of the other. A room thus never grows along a chain of near junctions, as it would if those were merged in pairs.
 */
export function mergeJunctions({ graph, links, fixed, junctions }: Network, radius: number): Merged {
  const nearest = new Nearest(graph).spreadFrom(fixed, radius);
  const { source, time } = nearest;
  const added = junctions.filter(
    (junction) => source[junction] < 0 && nearest.spreadFrom([junction], radius),
  );
  const ways = new Map([...fixed, ...added].map((room) => [room, new Map<number, number>()]));
  const oneWay: Link[] = [];
  for (const link of links) {
    const [from, to] = [source[link.from], source[link.to]];
    if (link.isOneWay) oneWay.push(link);
    else if (from !== to) join(ways, from, to, time[link.from] + link.time + time[link.to]);
  }
  dissolveBends(ways, added);
  const rooms = [...ways.keys()];
  const twoWay = rooms.flatMap((from) =>
    [...ways.get(from)!].flatMap(([to, time]) => (from < to ? { from, to, time } : [])),
  );
  return { rooms, links: [...twoWay, ...oneWay], roomOf: source };
}

/** By room, the minutes to each of its neighbours. */
type Ways = Map<number, Map<number, number>>;

function join(ways: Ways, one: number, other: number, time: number): void {
  const shortest = Math.min(time, ways.get(one)!.get(other) ?? Infinity);
  ways.get(one)!.set(other, shortest);
  ways.get(other)!.set(one, shortest);
}

/** A room with just two ways out is only a point on a longer walk. It stays if it keeps two ways between the same rooms apart. */
function dissolveBends(ways: Ways, rooms: readonly number[]): void {
  for (const room of rooms) {
    if (ways.get(room)!.size !== 2) continue;
    const [[one, toOne], [other, toOther]] = ways.get(room)!;
    if (ways.get(one)!.has(other)) continue;
    ways.delete(room);
    for (const end of [one, other]) ways.get(end)!.delete(room);
    join(ways, one, other, toOne + toOther);
  }
}
