import { anchoring, matrixGame, nonlinearAnchoring, terminal } from "@atsg/core";
import { formatEfg, parseEfg } from "@atsg/core/formats";
import { sequenceForm } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { exactValue } from "../../../test/support/exact-solver.js";
import { kuhnPoker, leducPoker } from "../../../benchmarks/poker.js";
import { wideGames } from "../../../test/support/wide-games.js";
import { constantSum, isConstantSum } from "../src/constant-sum.js";

/** The same game, with the follower getting what the leader leaves of `total`. */
function sharing(total, game) {
  const repaint = (node) =>
    node.kind === "terminal"
      ? terminal(node.payoffs.leader, total - node.payoffs.leader)
      : {
          ...Object.fromEntries(KEYS.map((key) => [key, node[key]])),
          child: (move) => repaint(node.child(move)),
        };
  return { root: repaint(game.root) };
}
const KEYS = ["kind", "player", "infoset", "actions", "probabilities"];

describe.each(["highs", "glpk"])("a constant-sum game on %s", (backend) => {
  it.each([
    ["Kuhn poker", kuhnPoker, -1 / 18],
    ["Kuhn poker with 7 chips to share", () => sharing(7, kuhnPoker()), -1 / 18],
    ["Leduc poker", leducPoker, -0.085606],
    ["Leduc poker from an .efg file", () => parseEfg(formatEfg(leducPoker())), -0.085606],
  ])("takes one LP to prove the published value of %s", async (_, build, value) => {
    expect(await constantSum(build(), { backend })).toMatchObject({
      status: "optimal",
      leaderValue: expect.closeTo(value, 6),
      upperBound: expect.closeTo(value, 6),
      statistics: { lps: 1 },
    });
  });

  it("has the value found in exact fractions, however its payoffs differ in size", async () => {
    const isRight = async (general) => {
      const game = sharing(0, general);
      const truth = exactValue(game);
      const { leaderValue, upperBound } = await constantSum(game, { backend });
      const size = Math.max(10, Math.abs(truth));
      expect(upperBound / size).toBeCloseTo(truth / size, 5);
      expect(leaderValue / size).toBeCloseTo(truth / size, 5);
      expect(upperBound).toBeGreaterThanOrEqual(truth - 1e-12 * size);
    };
    await fc.assert(fc.asyncProperty(wideGames, isRight), { seed: 1, numRuns: 100, endOnFailure: true });
  });
});

describe("the test for a constant sum", () => {
  const row = (...cells) => sequenceForm(matrixGame([cells]));

  it("passes decimals that round differently, but no true difference", () => {
    expect(isConstantSum(row([0.1, 0.2], [0.3, 0]))).toBe(true);
    expect(isConstantSum(row([1e15, 1 - 1e15], [0, 0]))).toBe(false);
    expect(isConstantSum(row([1e12, -1e12], [0, 0], [0, 1e-9]))).toBe(false);
  });

  it("fails for a follower who anchors, whom the LP then refuses", async () => {
    const form = sequenceForm(kuhnPoker());
    expect(isConstantSum(form, anchoring(1e-9))).toBe(false);
    expect(isConstantSum(form, nonlinearAnchoring(0.1))).toBe(false);
    await expect(constantSum(kuhnPoker(), { follower: anchoring(0.1) })).rejects.toThrow(/rational follower/);
  });
});
