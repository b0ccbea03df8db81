import type { Point } from "../floor/geometry.js";
import { type Link, neighboursOf } from "./room-graph.js";

/** A whole cell, less the rounding error of scaling. */
const APART = 1 - 1e-9;

/** Puts each room on the free spot nearest to its wish. A room without a wish goes beside its neighbours. */
export function settle(wishes: readonly (Point | undefined)[], doors: readonly Link[]): Point[] {
  const neighbours = neighboursOf(wishes.length, doors);
  const points = wishes.map((): Point | undefined => undefined);
  const taken: Point[] = [];
  const isFree = ({ x, y }: Point): boolean =>
    taken.every((other) => Math.abs(other.x - x) >= APART || Math.abs(other.y - y) >= APART);
  const put = (room: number, wish: Point): void => void taken.push((points[room] = nearest(wish, isFree)));

  wishes.forEach((wish, room) => wish && isFree(wish) && put(room, wish));
  wishes.forEach((wish, room) => wish && !points[room] && put(room, wish));
  while (taken.length < wishes.length) {
    const next = points.findIndex((point, room) => !point && neighbours[room].some((other) => points[other]));
    const room = next < 0 ? points.indexOf(undefined) : next;
    const anchors = neighbours[room].flatMap((other) => points[other] ?? []);
    put(room, anchors.length > 0 ? middleOf(anchors) : taken[0]);
  }
  return points as Point[];
}

function middleOf(points: readonly Point[]): Point {
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}

/** The first free spot, in ever larger squares of half cells around a point. */
function nearest({ x, y }: Point, isFree: (spot: Point) => boolean): Point {
  if (isFree({ x, y })) return { x, y };
  for (let reach = 0.5; ; reach += 0.5) {
    for (let aside = 0; aside <= reach; aside += 0.5) {
      const spot = [aside, -aside]
        .flatMap((side) => [
          { x: x + reach, y: y + side },
          { x: x + side, y: y + reach },
          { x: x - reach, y: y + side },
          { x: x + side, y: y - reach },
        ])
        .find(isFree);
      if (spot) return spot;
    }
  }
}
