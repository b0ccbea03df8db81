import type { Floor } from "../floor/floor.js";
import type { WarehouseGame } from "../game.js";
import { layoutFloor } from "../layout.js";
import { siteFloor } from "../site/site-floor.js";
import type { SiteGame } from "../site/site-game.js";

/** A game on a floor plan whose rooms are known by an `R`: a site's by name, and a Warehouse Game's by number. */
export type FloorGame<R> =
  | (SiteGame & { readonly site: { readonly entrances: readonly R[] } })
  | (WarehouseGame & { readonly layout: { readonly attackerStart: R } });

/** The part of a `FloorGame` that is plain data. It is enough to play the game, though not to solve it. */
export type FloorRules<R> =
  | (Pick<SiteGame, "site"> & { readonly site: { readonly entrances: readonly R[] } })
  | (Pick<WarehouseGame, "layout"> & { readonly layout: { readonly attackerStart: R } });

/** A game's rules, with the way between the indices of its rooms and what its users call them. */
export interface NamedFloor<R> {
  readonly floor: Floor;
  readonly rooms: readonly R[];
  readonly indexOf: ReadonlyMap<unknown, number>;
}

export function namedFloor<R>(game: FloorRules<R>): NamedFloor<R> {
  const [floor, rooms] =
    "site" in game
      ? [siteFloor(game.site), game.site.rooms.map(({ name }) => name)]
      : [layoutFloor(game.layout), [...game.layout.rooms.keys()]];
  return { floor, rooms: rooms as R[], indexOf: new Map(rooms.map((room, index) => [room, index])) };
}
