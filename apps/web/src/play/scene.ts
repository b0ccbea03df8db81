import type { GameLine } from "@atsg/toolkit/fit";
import type { Arena } from "@atsg/toolkit/play";
import type { FloorMap } from "@atsg/views/floor";

/** A game that is ready to be shown and played, as plain data. */
export interface Scene {
  readonly title: string;
  readonly arena: Arena;
  readonly map: FloorMap;
  /** The line that carries the game in an observations file. */
  readonly line: GameLine;
}
