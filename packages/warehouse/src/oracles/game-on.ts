// Makes a game of a floor, and chooses its oracles by the follower.
import { type Follower, type Game, TooLargeError } from "@atsg/core";
import { type Oracles, oraclesOf } from "@atsg/core/solver";
import type { Floor } from "../floor/floor.js";
import { countNodes } from "../floor/node-count.js";
import { treeOf } from "../floor/tree.js";
import { FloorOracles } from "./floor-oracles.js";
import { NonlinearOracles } from "./nonlinear/nonlinear-oracles.js";
import { anchoringOf } from "./tables/perception.js";

/** The game on a floor: its tree, the size of the tree, and its oracles for each follower. */
export function gameOn(floor: Floor): Required<Game> {
  const tree = { root: treeOf(floor), nodeCount: () => countNodes(floor) };
  return { ...tree, oracles: (follower) => oraclesFor(floor, tree, follower) };
}

function oraclesFor(floor: Floor, tree: Game, follower: Follower): Oracles {
  if (!follower.linear) return new NonlinearOracles(floor, follower);
  const sizes = floor.moves.map(({ length }) => length);
  if (floor.guards === 1 || anchoringOf(follower, sizes) !== undefined)
    return new FloorOracles(floor, follower);
  try {
    return oraclesOf(tree, follower);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
  }
  throw new TooLargeError(
    `for the follower "${follower.name}" this game must be built as a whole tree, and it is too large for that; ` +
      "use fewer guards or rounds, or the follower anchoring",
  );
}
