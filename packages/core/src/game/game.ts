import type { Follower } from "../follower.js";
import type { Oracles } from "../oracles/oracles.js";
import type { Payoffs } from "./payoffs.js";

/** The leader commits first; the follower sees the commitment and replies. */
export type Player = "leader" | "follower";

/** The end of a play. */
export interface TerminalNode {
  readonly kind: "terminal";
  readonly payoffs: Payoffs;
}

/** A move by nature, which no follower misperceives. */
export interface ChanceNode {
  readonly kind: "chance";
  readonly probabilities: readonly number[];
  /** The position after the outcome with this index. */
  child(outcome: number): GameNode;
}

/** A move by a player. His nodes with one `infoset` name look alike to him and offer the same actions. */
export interface DecisionNode {
  readonly kind: "decision";
  readonly player: Player;
  readonly infoset: string;
  /** Distinct names. */
  readonly actions: readonly string[];
  /** The position after the action with this index. */
  child(action: number): GameNode;
}

/** A position. Children are made on demand, so a tree need never exist as a whole. */
export type GameNode = TerminalNode | ChanceNode | DecisionNode;

/** A two-player game in extensive form with perfect recall. Only `root` is required. */
export interface Game {
  readonly root: GameNode;
  /** The size of the tree, where it is known without a walk; it lets a method refuse at once. */
  nodeCount?(): number;
  /** Faster answers than a walk of the tree gives. */
  oracles?(follower: Follower): Oracles;
}
