// Where rooms are drawn, in the units of the file's `positions`, with y growing downwards.
import type { Site } from "@atsg/toolkit/site-file";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where each arrow key leads. */
export const DIRECTIONS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const distance = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);

/** Of a large site, only about this many rooms are looked at to find the usual gap. */
const SAMPLE = 100;

/** The usual distance from a room to the nearest other. It tells the scale of the file's units. */
export function usualGap(points: readonly Point[]): number | undefined {
  const stride = Math.ceil(points.length / SAMPLE);
  const gaps = points
    .filter((_, at) => at % stride === 0)
    .map((point) =>
      points.reduce((least, other) => Math.min(least, distance(point, other) || least), Infinity),
    )
    .filter(Number.isFinite)
    .sort((one, other) => one - other);
  return gaps.at(gaps.length >> 1);
}

/** The nearest free place to a point, on a grid of the usual gap. Right is tried first, and then down. */
export function freePlace(near: Point, taken: readonly Point[]): Point {
  const gap = usualGap(taken) ?? 1;
  for (let ring = 0; ; ring++) {
    for (const eighth of [0, 2, 4, 6, 1, 3, 5, 7]) {
      const [across, down] = [Math.cos, Math.sin].map((part) => Math.round(part((eighth * Math.PI) / 4)));
      const place = rounded({ x: near.x + across * ring * gap, y: near.y + down * ring * gap }, gap / 100);
      if (taken.every((other) => distance(place, other) > 0.75 * gap)) return place;
    }
  }
}

/** Rounds a point to a grid whose step is at least `least`, and is a number that reads well in the file. */
export function rounded({ x, y }: Point, least: number): Point {
  const step = gridStep(least);
  const round = (value: number): number => Number((Math.round(value / step) * step).toPrecision(12));
  return { x: round(x), y: round(y) };
}

/** The first of 0.1, 0.25, 0.5, 1, 2.5 and so on that is at least `least`. */
export function gridStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2.5, 5, 10].find((factor) => factor * power >= least)!;
}

/** Gives each room that has no position one beside a room that it has a door to. */
export function placeTheRest(site: Site): Site {
  const places = new Map(site.rooms.flatMap(({ name, position }) => (position ? [[name, position]] : [])));
  for (const { name, exits, position } of site.rooms) {
    if (position) continue;
    const entries = site.rooms.filter((room) => room.exits.includes(name)).map((room) => room.name);
    const near = [...exits, ...entries, ...places.keys()].map((other) => places.get(other)).find(Boolean);
    places.set(name, freePlace(near ?? { x: 0, y: 0 }, [...places.values()]));
  }
  return { ...site, rooms: site.rooms.map((room) => ({ ...room, position: places.get(room.name) })) };
}
