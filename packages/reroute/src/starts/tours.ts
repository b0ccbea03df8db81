// Plans in which the guards walk one closed tour of the targets, evenly spaced, from a random point.
import { lowest, range } from "../arrays.js";
import { FAR, type Graph } from "../graph.js";
import type { NightMaker } from "../nights/night-maker.js";
import { type Roster, rosterOf } from "../nights/roster.js";
import { stakeOf } from "../thief.js";

/** A tour visits at most this many of the costliest targets. */
const MOST_STOPS = 100;

/** It has a night for each point of the tour, or `mostNights` evenly spread. It is undefined if there is no tour. */
export function planTour(maker: NightMaker, mostNights: number): Roster | undefined {
  const { graph } = maker;
  const { tables, guards } = graph;
  const stops = [...tables.targets.keys()]
    .sort((one, other) => stakeOf(tables, other) - stakeOf(tables, one))
    .slice(0, MOST_STOPS)
    .map((target) => tables.targets[target].room)
    .filter((room, _, [hub]) => graph.distancesTo(hub)[room] + graph.distancesTo(room)[hub] < FAR);
  if (stops.length < 2) return undefined;
  const tour = spotsThrough(graph, shortened(graph, nearestFirst(graph, stops)));
  const nights = Math.min(tour.length, mostNights);
  const nightFrom = (phase: number): Int32Array =>
    maker.night(
      range(guards).map(
        (guard) => (round) => tour[Math.floor(phase + round + (guard * tour.length) / guards) % tour.length],
      ),
    );
  return rosterOf(range(nights).map((night) => nightFrom((night * tour.length) / nights)));
}

function nearestFirst(graph: Graph, stops: readonly number[]): number[] {
  const order = [stops[0]];
  for (const left = new Set(stops.slice(1)); left.size > 0; left.delete(order[order.length - 1]))
    order.push(lowest(left, (room) => graph.distancesTo(room)[order[order.length - 1]])!);
  return order;
}

/** Reverses parts of the order for as long as that shortens the tour (2-opt). */
function shortened(graph: Graph, order: readonly number[]): readonly number[] {
  const lengthOf = (rooms: readonly number[]): number =>
    rooms.reduce((sum, room, index) => sum + graph.distancesTo(room)[rooms.at(index - 1)!], 0);
  for (let before = Infinity, length = lengthOf(order); length < before;) {
    before = length;
    for (let first = 1; first < order.length; first++) {
      for (let end = first + 2; end <= order.length; end++) {
        const other = order.toSpliced(first, end - first, ...order.slice(first, end).reverse());
        if (lengthOf(other) < length) [order, length] = [other, lengthOf(other)];
      }
    }
  }
  return order;
}

function spotsThrough(graph: Graph, order: readonly number[]): number[] {
  const spots: number[] = [];
  let spot = order[order.length - 1];
  for (const room of order) {
    const distances = graph.distancesTo(room);
    while (spot !== room)
      spots.push((spot = lowest(graph.tables.guardMoves[spot], (next) => distances[next])!));
  }
  return spots;
}
