import type { Point } from "../floor/geometry.js";

/** What placing needs to know of a room. */
export interface RoomToPlace {
  readonly position?: Point;
  /** An entrance is drawn at the edge of the plan, where that can be done. */
  readonly entrance?: boolean;
}

/** Two rooms, by their indices, with a door between them. */
export interface Link {
  readonly from: number;
  readonly to: number;
}

/** By room, the rooms that share a door with it. */
export function neighboursOf(count: number, doors: readonly Link[]): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const { from, to } of doors) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return neighbours;
}
