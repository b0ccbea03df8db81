import { boundsOf, type Point, type Size } from "../floor/geometry.js";
import { gridLayout } from "./grid-layout.js";
import type { Link, RoomToPlace } from "./room-graph.js";
import { settle } from "./settle.js";
import { tidyLayout, worthTidying } from "./tidy-layout.js";

/** One close pair of rooms may stretch the drawing by this factor at most; beyond it, one of them gives way. */
const MOST_STRETCH = 2;

/** A map of n rooms is at most this many times √n cells across, so that one crowded corner cannot make every name tiny. */
const MOST_SPREAD = 3;

/** Up to this many rooms, tidying finds a good layout from any start, so Graphviz need not be loaded. */
const FEW_ROOMS = 16;

/**
 * Where to draw each room, in cells from the top left corner: any two rooms are at least 1 apart, across or down.
 * Given positions are kept, up to scale. Without any, the rooms go on a grid, with few doors that cross.
 */
export async function placeRooms(rooms: readonly RoomToPlace[], doors: readonly Link[]): Promise<Point[]> {
  const given = rooms.map(({ position }) => position);
  const distinct = new Set(given.flatMap((point) => (point ? `${point.x} ${point.y}` : [])));
  return fromCorner(distinct.size > 1 ? settle(inCells(given), doors) : await layOut(rooms, doors));
}

/** Like `placeRooms` for a map, whose proportions must hold in cells of this size. Only rooms that would overlap are moved. */
export async function placeToScale(
  rooms: readonly RoomToPlace[],
  doors: readonly Link[],
  cell: Size,
): Promise<Point[]> {
  const given = rooms.map(
    ({ position }) => position && { x: position.x / cell.width, y: position.y / cell.height },
  );
  const { width, height } = boundsOf(given.flatMap((point) => point ?? []));
  const smallestCell = Math.max(width, height) / (MOST_SPREAD * Math.sqrt(rooms.length));
  return smallestCell > 0
    ? fromCorner(settle(inCells(given, smallestCell), doors))
    : placeRooms(rooms, doors);
}

function fromCorner(points: readonly Point[]): Point[] {
  const { left, top } = boundsOf(points);
  return points.map(({ x, y }) => ({ x: x - left, y: y - top }));
}

async function layOut(rooms: readonly RoomToPlace[], doors: readonly Link[]): Promise<Point[]> {
  const exact = gridLayout(rooms.length, doors);
  if (exact) return exact;
  if (rooms.length <= FEW_ROOMS) return tidyLayout(rooms, doors);
  const free = await (await import("./free-layout.js")).freeLayout(rooms.length, doors);
  return worthTidying(rooms, doors) ? tidyLayout(rooms, doors, free) : settle(inCells(free), doors);
}

/** Scales a drawing so that its closest rooms are one cell apart. */
function inCells(points: readonly (Point | undefined)[], smallestCell = 0): (Point | undefined)[] {
  const placed = points.flatMap((point) => point ?? []);
  const gaps = Float64Array.from(placed, ({ x, y }) =>
    placed.reduce(
      (least, other) => Math.min(least, Math.max(Math.abs(other.x - x), Math.abs(other.y - y)) || Infinity),
      Infinity,
    ),
  ).sort();
  const cell = Math.max(smallestCell, gaps[0], gaps[(gaps.length - 1) >> 1] / MOST_STRETCH);
  return points.map((point) => point && { x: point.x / cell, y: point.y / cell });
}
