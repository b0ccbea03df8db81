import type { Door } from "@atsg/warehouse";
import type { Bounds, Point, Size } from "./geometry.js";

/** A room of a `FloorMap`. `x` and `y` are its centre. */
export interface MapRoom extends Point {
  readonly name: string;
  /** The name as it fits into the room's box, and the size of its letters. */
  readonly lines: readonly string[];
  readonly fontSize: number;
  /** Only for a target: what the defender loses there, as a short text such as "2.5M". */
  readonly loss?: string;
  /** Only for an entrance: the spot where the attacker stands before he steps in. */
  readonly outside?: Point;
  /** Whether the rules make a guard start here. */
  readonly guardStart?: boolean;
  /** Whether the rules make the attacker start here. */
  readonly attackerStart?: boolean;
}

/** A door of a `FloorMap`. It bends to the right by `bend` pixels, to pass round the rooms in its way. */
export interface MapDoor extends Door {
  readonly bend: number;
}

/** A floor plan that is ready to draw, as plain data in pixels. Rooms have the indices that they have in the game. */
export interface FloorMap {
  readonly rooms: readonly MapRoom[];
  readonly doors: readonly MapDoor[];
  /** The size of every room. */
  readonly box: Size;
  /** The rectangle that holds the whole drawing. */
  readonly bounds: Bounds;
}

/** By room, the chance that some guard is there after a round. Rooms that none is in are left out. */
export function presenceAt<Room>(
  patrols: readonly { readonly probability: number; readonly routes: readonly (readonly Room[])[] }[],
  round: number,
): Map<Room, number> {
  const presence = new Map<Room, number>();
  for (const { probability, routes } of patrols) {
    for (const room of new Set(routes.map((route) => route[round])))
      presence.set(room, (presence.get(room) ?? 0) + probability);
  }
  return presence;
}
