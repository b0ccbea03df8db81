import { InputError } from "../errors.js";
import type { Game, Player } from "../game/game.js";

/** What a file says about its game, beside the rules. */
export interface GameNames {
  readonly title: string;
  readonly comment: string;
  readonly players: Readonly<Record<Player, string>>;
}

/** A game read from a file. */
export interface NamedGame extends Game, GameNames {}

/** A game just read, with what its author should be told. */
export interface ParsedGame extends NamedGame {
  /** What the text was taken to be, such as "a 2 × 3 matrix of payoff pairs, with row and column names". */
  readonly reading: string;
  /** What may not be as the file's author meant it. */
  readonly warnings: readonly string[];
}

/** For a function whose result has no place for warnings. */
export interface WarningOptions {
  /** Is called with each warning. Without it, warnings are dropped. */
  readonly onWarning?: (message: string) => void;
}

/** The choice that a file leaves open. */
export interface ParseOptions {
  /** The player who commits, by his place in the file; 1 unless given. */
  readonly leader?: 1 | 2;
}

/** The roles of a file's first and second player. */
export type Roles = readonly [Player, Player];

export function rolesOf({ leader = 1 }: ParseOptions): Roles {
  if (leader === 1) return ["leader", "follower"];
  if (leader === 2) return ["follower", "leader"];
  throw new InputError(`the leader is ${JSON.stringify(leader)}, but must be player 1 or 2`);
}

/** A value for each of a file's players, by role. */
export function byRole<Value>(roles: Roles, first: Value, second: Value): Record<Player, Value> {
  return roles[0] === "leader" ? { leader: first, follower: second } : { leader: second, follower: first };
}

/** The players' names by role. One without a name is called by his number. */
export function playersOf(roles: Roles, names: readonly string[]): Record<Player, string> {
  return byRole(roles, names[0]?.trim() || "Player 1", names[1]?.trim() || "Player 2");
}

/** The names to write for a game that may have none. */
export function namesOf({ title = "", comment = "", players }: Partial<GameNames>): GameNames {
  return { title, comment, players: players ?? { leader: "Leader", follower: "Follower" } };
}
