import { type Follower, type Game, TooLargeError } from "@atsg/core";
import { type Oracles, oraclesOf } from "@atsg/core/solver";
import type { Floor } from "../floor/floor.js";
import { countNodes } from "../floor/node-count.js";
import { TeamPlans } from "../floor/team-plans.js";
import { treeOf } from "../floor/tree.js";
import { FloorOracles } from "./floor-oracles.js";
import { anchoringOf } from "./perception.js";

/** The game on a floor: its tree, the size of the tree, and its oracles for each follower. */
export function gameOn(floor: Floor): Required<Game> {
  const tree = { root: treeOf(floor), nodeCount: () => countNodes(floor) };
  return { ...tree, oracles: (follower) => oraclesFor(floor, tree, follower) };
}

function oraclesFor(floor: Floor, tree: Game, follower: Follower): Oracles {
  const sizes = floor.moves.map(({ length }) => length);
  const isAnchored = follower.linear && anchoringOf(follower, sizes) !== undefined;
  if (isAnchored || (follower.linear && floor.guards === 1)) return new FloorOracles(floor, follower);
  try {
    if (follower.linear || new TeamPlans(floor).startsTogether) return oraclesOf(tree, follower);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
  }
  throw new TooLargeError(
    `for the follower "${follower.name}" this game must be built as a whole tree, and it is too large for that; ` +
      "use fewer guards or rounds, or the follower anchoring",
  );
}
