// Many floor plans are drawn on squared paper, and read best that way. Whether a graph fits a grid is
// NP-complete, so this is a search with a budget, and no drawing library offers it.
import type { Point } from "../floor/geometry.js";
import { type Link, neighboursOf } from "./room-graph.js";

/** Past this many rooms the search seldom ends within its budget. */
const MOST_ROOMS = 100;

/** The tightest grid is tried first, and then these few looser ones. */
const MOST_SPARE_COLUMNS = 3;

/** Placements tried on each grid: a fraction of a second. */
const BUDGET = 200_000;

/** Cells of a grid for the rooms, with each door between two adjacent cells, if the search finds any. */
export function gridLayout(count: number, doors: readonly Link[]): Point[] | undefined {
  if (count > MOST_ROOMS) return undefined;
  const neighbours = neighboursOf(count, doors);
  if (neighbours.some(({ length }) => length > 4)) return undefined;
  const order = placingOrder(neighbours);
  const side = Math.ceil(Math.sqrt(count));
  for (let spare = 0; spare <= MOST_SPARE_COLUMNS; spare++) {
    const width = side + spare;
    const points = fit(neighbours, order, width, Math.ceil(count / side) + (spare >> 1));
    if (points) return points;
  }
  return undefined;
}

/** Next is always the room with the most neighbours placed, then with the most doors, so that a misfit shows early. */
function placingOrder(neighbours: readonly (readonly number[])[]): number[] {
  const urgency = neighbours.map(({ length }) => length);
  return neighbours.map(() => {
    const room = urgency.indexOf(Math.max(...urgency));
    urgency[room] = -Infinity;
    for (const other of neighbours[room]) urgency[other] += neighbours.length;
    return room;
  });
}

function fit(
  neighbours: readonly (readonly number[])[],
  order: readonly number[],
  width: number,
  height: number,
): Point[] | undefined {
  const cells = Array.from({ length: width * height }, (_, cell) => ({
    x: cell % width,
    y: Math.floor(cell / width),
  }));
  const adjacent = (one: Point, other: Point): boolean =>
    Math.abs(one.x - other.x) + Math.abs(one.y - other.y) === 1;
  const around = new Map(cells.map((cell) => [cell, cells.filter((other) => adjacent(cell, other))]));
  const taken = new Set<Point>();
  const points = order.map((): Point | undefined => undefined);
  let tries = 0;

  const placeFrom = (step: number): boolean => {
    if (step === order.length) return true;
    const room = order[step];
    const anchors = neighbours[room].flatMap((other) => points[other] ?? []);
    for (const cell of anchors.length > 0 ? around.get(anchors[0])! : cells) {
      if (taken.has(cell) || !anchors.every((anchor) => adjacent(anchor, cell))) continue;
      const free = around.get(cell)!.filter((other) => !taken.has(other));
      if (anchors.length + free.length < neighbours[room].length) continue;
      if (++tries > BUDGET) break;
      taken.add((points[room] = cell));
      if (placeFrom(step + 1)) return true;
      taken.delete(cell);
    }
    points[room] = undefined;
    return false;
  };
  return placeFrom(0) ? (points as Point[]) : undefined;
}
