import { anchoring, chance, seededRandom } from "@atsg/core";
import { oraclesOf, sequenceForm } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, it } from "vitest";
import { checkSpace } from "../../../test/support/reply-spaces.js";
import { randomTrees } from "../../../test/support/random-trees.js";
import { hasChance } from "../src/oracles/tree-space.js";

/** A linear follower unlike anchoring: he takes some of each action for the next one. */
const confused = {
  name: "confused",
  linear: true,
  perceive: (shares) => shares.map((share, action) => 0.7 * share + 0.3 * shares.at(action - 1)),
};
const followers = fc.constantFrom(anchoring(0), anchoring(0.1), anchoring(0.6), anchoring(1), confused);

function check(games, exact, numRuns) {
  fc.assert(
    fc.property(games, followers, fc.nat(), (game, follower, seed) => {
      const oracles = oraclesOf(game, follower);
      checkSpace(oracles.replySpace(), oracles, { exact, unit: game.magnitude, random: seededRandom(seed) });
    }),
    { seed: 16, numRuns },
  );
}

describe("the replies of a tree", () => {
  it("are priced as by brute force if there is no chance, in every set that splitting and narrowing give", () => {
    check(
      randomTrees.filter((game) => !hasChance(sequenceForm(game))),
      true,
      300,
    );
  });

  it("are never priced below brute force if there is chance", () => {
    const games = randomTrees.filter((game) => hasChance(sequenceForm(game)));
    check(games, false, 100);
  });

  it("are never priced below brute force if there is chance, and too many replies to try each", () => {
    // One move of chance splits each leaf into many, so that listing even a few replies is too much work.
    const split = (node, copies) =>
      node.kind === "terminal"
        ? chance(...Array(copies).fill([1 / copies, node]))
        : { ...node, child: (move) => split(node.child(move), copies) };
    const games = randomTrees
      .filter((game) => game.plans > 3 && hasChance(sequenceForm(game)))
      .map((game) => ({
        ...game,
        root: split(game.root, Math.ceil(8000 / sequenceForm(game).leaves.count)),
      }));
    check(games, false, 30);
  });
});
