import type { Game } from "@atsg/core";
import { oraclesOf } from "@atsg/core/solver";
import { placeInObject } from "../field/checks.js";
import { SearchOracles } from "./oracles/search-oracles.js";
import { SearchRules } from "./rules.js";
import { checkSearch, type SearchSetup } from "./setup.js";
import { countSearchNodes, searchTree } from "./tree.js";

/** An attacker crosses a graph towards a target, and the defender's units follow his tracks. The defender leads. */
export interface SearchGame extends Game {
  readonly setup: SearchSetup;
  /** Exact, unless the tree is far past any limit; then it is an estimate. */
  nodeCount(): number;
}

/** Checks a setup and makes its game. For another length, use `searchGame({ ...game.setup, rounds })`. */
export function searchGame(setup: SearchSetup): SearchGame {
  checkSearch(setup, placeInObject);
  const rules = new SearchRules(setup);
  const tree = { root: searchTree(rules), nodeCount: () => countSearchNodes(rules) };
  return {
    setup,
    ...tree,
    oracles: (follower) => (follower.linear ? new SearchOracles(rules, follower) : oraclesOf(tree, follower)),
  };
}
