import type { Door, Layout } from "@atsg/warehouse";
import { boundsOf, type Point } from "./geometry.js";
import { gridLayout } from "./grid-layout.js";

/** Pixels between the centres of the two closest rooms: enough for a room and its captions. */
const SPACING = 140;

/** One close pair of rooms may stretch the drawing by this factor at most; beyond it, they overlap. */
const MOST_STRETCH = 2.5;

/** Where to draw each room, in pixels: by the file's coordinates if each room has its own, else on a grid, else freely. */
export async function placeRooms({ rooms }: Layout, doors: readonly Door[]): Promise<Point[]> {
  const given = rooms.flatMap(({ position }) => position ?? []);
  if (new Set(given.map(({ x, y }) => `${x} ${y}`)).size === rooms.length) return spread(given);
  return spread(
    gridLayout(rooms.length, doors) ??
      (await (await import("./free-layout.js")).freeLayout(rooms.length, doors)),
  );
}

/** Scales a drawing to pixels, with its corner at the origin. */
function spread(points: readonly Point[]): Point[] {
  const gaps = Float64Array.from(points, (point) => {
    let least = Infinity;
    for (const other of points) {
      if (other !== point) least = Math.min(least, (other.x - point.x) ** 2 + (other.y - point.y) ** 2);
    }
    return Math.sqrt(least);
  }).sort();
  const scale = SPACING / (Math.max(gaps[0], gaps[gaps.length >> 1] / MOST_STRETCH) || 1);
  const { left, top } = boundsOf(points);
  return points.map(({ x, y }) => ({ x: Math.round((x - left) * scale), y: Math.round((y - top) * scale) }));
}
