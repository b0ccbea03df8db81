import { generateGame, openProblem, recogniseGame, solveProblem } from "@atsg/toolkit";
import { solutionPage } from "@atsg/views";
import { describe, expect, it } from "vitest";

/** The record of a solved game, and the drawing of each round on its page. */
async function drawn(name, text) {
  const problem = await openProblem(recogniseGame(name, text));
  const record = await solveProblem(problem, {
    method: "auto",
    follower: { name: "anchoring", alpha: 0 },
    seed: 1,
  });
  return { record, figures: (await solutionPage(problem, record)).match(/<figure>.*?<\/figure>/gs) };
}

describe("the page of a solution", () => {
  it("draws each round of a Search game, with every vertex and his route so far", async () => {
    const { record, figures } = await drawn(
      "a.sgame",
      await generateGame({ kind: "search", seed: 1, rounds: 4 }),
    );
    expect(figures).toHaveLength(4);
    figures.forEach((figure, before) => {
      expect(figure).toContain(`He goes to ${record.attack[before + 1]}.`);
      expect(figure.match(/data-room=/g)).toHaveLength(16);
      expect(figure.match(/data-round=/g)).toHaveLength(before + 1);
    });
  });

  it("shows which vertices the attacker owns in a FlipIt game", async () => {
    const tooDearToDefend = {
      graph: { vertexCount: 2, edges: [{ from: 0, to: 1 }] },
      entryNodes: [0],
      rounds: 2,
      ...{ defenderRewards: [2, 6], attackerRewards: [2, 6], defenderCosts: [99, 99], attackerCosts: [1, 1] },
    };
    const { figures } = await drawn("a.niflip", JSON.stringify(tooDearToDefend));
    expect(figures.map((figure) => /He flips \d/.exec(figure)[0])).toEqual(["He flips 0", "He flips 1"]);
    expect(figures.map((figure) => figure.match(/his 100%/g).length)).toEqual([1, 2]);
  });
});
