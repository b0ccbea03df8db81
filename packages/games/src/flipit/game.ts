import type { Game } from "@atsg/core";
import { placeInObject } from "../field/checks.js";
import { FlipItRules } from "./rules.js";
import { checkFlipIt, type FlipItSetup } from "./setup.js";

/** A defender and an attacker take the vertices of a network from each other. The defender leads. */
export interface FlipItGame extends Game {
  readonly setup: FlipItSetup;
  /** Exact, unless the tree is far past any limit; then it is an estimate. */
  nodeCount(): number;
}

/** Checks a setup and makes its game. For another length, use `flipItGame({ ...game.setup, rounds })`. */
export function flipItGame(setup: FlipItSetup): FlipItGame {
  checkFlipIt(setup, placeInObject);
  const rules = new FlipItRules(setup);
  return { setup, root: rules.root, nodeCount: () => rules.nodeCount() };
}
