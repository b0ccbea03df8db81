import type { Game } from "@atsg/core";
import { checkLayout } from "./check-layout.js";
import { type Layout, layoutFloor } from "./layout.js";
import { gameOn } from "./oracles/game-on.js";

/** A patrol game on a floor plan. The defender leads and the attacker follows. */
export interface WarehouseGame extends Game {
  readonly layout: Layout;
  /** Exact, but for a large layout with many rounds, whose count is far past any limit and estimated. */
  nodeCount(): number;
}

/** The game on a layout. For another length, use `warehouseGame({ ...game.layout, rounds })`. */
export function warehouseGame(layout: Layout): WarehouseGame {
  checkLayout(layout);
  return { layout, ...gameOn(layoutFloor(layout)) };
}
