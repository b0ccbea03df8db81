// Measures how far merging and rounding have moved the walking times.
import { graphOf, Nearest } from "./graph.js";
import { hasRole } from "./listed-rooms.js";
import type { Merged } from "./merging.js";
import type { Network } from "./network.js";

/** Times are compared between at most this many places. Each costs one search of the whole network. */
const MOST_LANDMARKS = 40;

/** A walk between two places, with its minutes in the files and in the site. */
export interface Comparison {
  readonly from: number;
  readonly to: number;
  readonly before: number;
  readonly after: number;
}

/** How the shortest walks between every two of some places have changed. */
export interface Drift {
  readonly places: number;
  /** The mean change in minutes, up or down, and that as a share of the mean walk. */
  readonly minutes: number;
  readonly share: number;
  readonly worst?: Comparison;
}

/** Returns a function that measures a site whose links are in minutes. */
export function driftMeter(network: Network): (site: Merged) => Drift {
  const landmarks = landmarksOf(network);
  const before = landmarks.map((from) => {
    const { time } = new Nearest(network.graph).spreadFrom([from]);
    return landmarks.map((to) => time[to]);
  });
  return ({ rooms, links, roomOf }) => {
    const nodes = new Map<number, number>();
    const nodeOf = (room: number): number => nodes.get(room) ?? nodes.set(room, nodes.size).size - 1;
    const ends = landmarks.map((place) => nodeOf(roomOf[place]));
    const isRoom = new Set(rooms);
    // A junction that became a point on a longer walk has no room to measure from.
    const inRoom = (place: number): boolean => isRoom.has(roomOf[place]);
    const renumbered = links.map((link) => ({
      from: nodeOf(link.from),
      to: nodeOf(link.to),
      time: link.time,
      isOneWay: link.isOneWay,
    }));
    const graph = graphOf(nodes.size, renumbered);
    const walks = landmarks
      .flatMap((from, row) => {
        const { time } = new Nearest(graph).spreadFrom([ends[row]]);
        return landmarks.map((to, column) => ({
          from,
          to,
          before: before[row][column],
          after: time[ends[column]],
        }));
      })
      .filter(
        ({ from, to, before, after }) =>
          from !== to && inRoom(from) && inRoom(to) && Number.isFinite(before + after),
      );
    const changeOf = (walk: Comparison): number => Math.abs(walk.after - walk.before);
    const sum = (of: (walk: Comparison) => number): number =>
      walks.reduce((total, walk) => total + of(walk), 0);
    return {
      places: landmarks.filter(inRoom).length,
      minutes: sum(changeOf) / (walks.length || 1),
      share: sum(changeOf) / (sum((walk) => walk.before) || 1),
      worst: walks.reduce((worst, walk) => (changeOf(walk) > changeOf(worst) ? walk : worst), walks[0]),
    };
  };
}

/** Targets, entrances and exits come first, then other named places, and then junctions from all over the files. */
function landmarksOf({ places, fixed, junctions, forks }: Network): number[] {
  const groups = [
    fixed.filter((place) => hasRole(places[place])),
    fixed.filter((place) => !hasRole(places[place])),
    junctions.slice(0, forks || undefined),
  ];
  const landmarks: number[] = [];
  for (const group of groups) {
    const count = Math.min(group.length, MOST_LANDMARKS - landmarks.length);
    for (let step = 0; step < count; step++) landmarks.push(group[Math.floor((step * group.length) / count)]);
  }
  return landmarks;
}
