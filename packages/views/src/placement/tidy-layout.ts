// Rooms on a compact grid, by simulated annealing. A force layout needs far more space, which a phone has not.
import { seededRandom } from "@atsg/core";
import type { Point } from "../floor/geometry.js";
import type { Link, RoomToPlace } from "./room-graph.js";

/** Past this many rooms and doors together, annealing takes seconds. */
const MOST_PARTS = 400;

/** What a flaw costs. A door costs the square of its length in cells. */
const COST = { crossing: 8, throughRoom: 10, innerEntrance: 3 };

/** The moves that are tried, and the rise in cost that is readily accepted at first and at last. */
const SCHEDULE = { steps: 30_000, hot: 5, cold: 0.25 };

/** Cells for each room: the spare ones let the doors be short. */
const ROOMINESS = 1.35;

/** A phone shows this many columns at a legible size. */
const NARROW = 4;

export const worthTidying = (rooms: readonly unknown[], doors: readonly Link[]): boolean =>
  rooms.length + doors.length <= MOST_PARTS;

/** A cell for each room, with short doors that seldom cross. The search begins from `sketch`, if there is one. */
export function tidyLayout(
  rooms: readonly RoomToPlace[],
  doors: readonly Link[],
  sketch?: readonly Point[],
): Point[] {
  const cells = rooms.length * ROOMINESS;
  const columns = cells <= NARROW * (NARROW + 2) ? NARROW : Math.ceil(Math.sqrt(cells));
  const rows = Math.max(3, Math.ceil(cells / columns));
  const points = startingCells(rooms.length, columns, rows, sketch);
  const doorsAt = rooms.map((_, room) => doors.filter(({ from, to }) => from === room || to === room));

  /** The part of the cost that depends on where a room is. */
  const costOf = (room: number): number => {
    if (room < 0) return 0;
    const here = points[room];
    const inner = here.x % (columns - 1) !== 0 && here.y % (rows - 1) !== 0;
    let cost = inner && rooms[room].entrance ? COST.innerEntrance : 0;
    for (const { from, to } of doors) if (passes(points[from], points[to], here)) cost += COST.throughRoom;
    for (const { from, to } of doorsAt[room]) {
      const [start, end] = [points[from], points[to]];
      const length = (start.x - end.x) ** 2 + (start.y - end.y) ** 2;
      cost += length;
      for (const other of doors)
        if (cross(start, end, points[other.from], points[other.to])) cost += COST.crossing;
      if (length > 2) for (const point of points) if (passes(start, end, point)) cost += COST.throughRoom;
    }
    return cost;
  };

  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  for (let step = 0; step < SCHEDULE.steps; step++) {
    const room = below(rooms.length);
    const old = points[room];
    const [x, y] = [old.x + below(5) - 2, old.y + below(5) - 2];
    if (x < 0 || y < 0 || x >= columns || y >= rows) continue;
    const other = points.findIndex((point) => point.x === x && point.y === y);
    const before = costOf(room) + costOf(other);
    const swap = (hers: Point, his: Point): void => {
      if (other >= 0) points[other] = his;
      points[room] = hers;
    };
    swap({ x, y }, old);
    const heat = SCHEDULE.hot * (SCHEDULE.cold / SCHEDULE.hot) ** (step / SCHEDULE.steps);
    if (random() > Math.exp((before - costOf(room) - costOf(other)) / heat)) swap(old, { x, y });
  }
  return points;
}

/** The rooms dealt into columns from the left of the sketch, and spread over each column from its top. */
function startingCells(count: number, columns: number, rows: number, sketch?: readonly Point[]): Point[] {
  const by = (axis: keyof Point) => (one: number, other: number) =>
    sketch ? sketch[one][axis] - sketch[other][axis] : 0;
  const order = Array.from({ length: count }, (_, room) => room).sort(by("x"));
  const points = new Array<Point>(count);
  for (let x = 0; x < columns; x++) {
    const column = order
      .slice(Math.ceil((x * count) / columns), Math.ceil(((x + 1) * count) / columns))
      .sort(by("y"));
    column.forEach((room, at) => (points[room] = { x, y: Math.floor(((at + 0.5) * rows) / column.length) }));
  }
  return points;
}

/** Positive if `point` is on one side of a line, and negative on the other. */
const side = (start: Point, end: Point, point: Point): number =>
  (end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x);

const cross = (a: Point, b: Point, c: Point, d: Point): boolean =>
  side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

/** Whether a door runs through the room in a cell, which fills four fifths of it. */
function passes(start: Point, end: Point, cell: Point): boolean {
  if (cell === start || cell === end) return false;
  if ((cell.x - start.x) * (cell.x - end.x) > 0 || (cell.y - start.y) * (cell.y - end.y) > 0) return false;
  return Math.abs(side(start, end, cell)) < 0.4 * (Math.abs(end.x - start.x) + Math.abs(end.y - start.y));
}
