import type { GameSource, OpenOptions } from "@atsg/toolkit";
import type { GameLine } from "@atsg/toolkit/fit";
import type { Arena } from "@atsg/toolkit/play";
import type { FloorMap } from "@atsg/views/floor";

/** A game's file, with the rounds and guards that were set for it. */
export interface PlayedGame extends GameSource {
  readonly options?: OpenOptions;
}

/** A game that is ready to be shown and played, as plain data. */
export interface Scene {
  readonly title: string;
  readonly arena: Arena;
  readonly map: FloorMap;
  /** The line that carries the game in an observations file. */
  readonly line: GameLine;
  /** True if no attacks in this game could be fitted, whatever the plan. */
  readonly isTooLargeToFit?: boolean;
}
