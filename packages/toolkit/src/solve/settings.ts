import type { Tuning } from "../catalog/methods.js";
import type { Attacker } from "../guarantee/attacker.js";
import type { OpenOptions, SolutionFile } from "../kinds/kind.js";

/** Seeds run from 0 to this. */
export const LAST_SEED = 2 ** 32 - 1;

/** How to solve a game. These and the game's file determine a run. They are plain data, so they can be sent to another thread or machine. */
export interface SolveSettings extends Tuning, OpenOptions, Attacker {
  readonly method: string;
  readonly seed: number;
  readonly timeLimit?: number;
  readonly threads?: number;
  /** Plans to begin with, for the same game with as many guards or fewer. */
  readonly starts?: readonly SolutionFile[];
}
