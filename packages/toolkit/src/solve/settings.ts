import type { FollowerSettings } from "../catalog/followers.js";
import type { Tuning } from "../catalog/methods.js";
import type { OpenOptions } from "../kinds/kind.js";

/** Seeds run from 0 to this. */
export const LAST_SEED = 2 ** 32 - 1;

/** How to solve a game. These and the game's file determine a run. They are plain data, so they can be sent to another thread or machine. */
export interface SolveSettings extends Tuning, OpenOptions {
  readonly method: string;
  readonly follower: FollowerSettings;
  readonly seed: number;
  readonly timeLimit?: number;
  readonly threads?: number;
}
