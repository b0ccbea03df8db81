// Holds every exact method to a solver in exact fractions, on games whose numbers span twelve orders of magnitude.
import { anchoring, chance, decision, matrixGame, terminal } from "@atsg/core";
import { bc2015, branchPrice, c2016, cbk2018, solve } from "@atsg/milp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { exactValue } from "./support/exact-solver.js";
import { wideMatrices, wideTrees, wideWarehouses } from "./support/wide-games.js";

const METHODS = Object.entries({ solve, "branch-price": branchPrice, bc2015, c2016, cbk2018 }).flatMap(
  ([name, method]) => ["highs", "glpk"].map((backend) => ({ name, method, backend })),
);

/** For a deeper search than CI has time for: ATSG_TREES=5000 ATSG_SEED=2. */
const GAMES = Number(process.env.ATSG_TREES ?? 0);
const SEED = Number(process.env.ATSG_SEED ?? 1);

/** The share of the games that a method must prove. The rest may end as `feasible`, with a reason. */
const LEAST_PROVEN = 0.85;

const alphas = fc.constantFrom(0, 0, 0.1, 0.5, 1);

const truths = new Map();
function truthOf(game, alpha) {
  const key = `${fc.stringify(game)} ${alpha}`;
  if (!truths.has(key)) truths.set(key, exactValue(game, alpha));
  return truths.get(key);
}

// prettier-ignore
const KNOWN = [
  ["a prohibitive column", 0, 1, matrixGame([
    [[1, 1], [10, 0], [0, -1e9]],
    [[1, 1], [10, 0], [0, -1e9]],
  ])],
  ["a prohibitive cell", 0, 3, matrixGame([
    [[3, 9], [-1, -1], [7, -1]],
    [[0, -1e6], [-1, 2], [5, -9]],
  ])],
  ["a cell that misleads GLPK's presolver", 0.5, 3, matrixGame([
    [[-3, -2], [-2, 2], [4, 8]],
    [[3, 1], [8, -4], [5, -1e4]],
  ])],
  ["a rare event", 0, 0.9999998, { root: chance(
    [0.9999999, decision("leader", "usual", { a: terminal(1, 100), b: terminal(2, -100) })],
    [0.0000001, decision("follower", "rare", { attack: terminal(-1e7, 1), leave: terminal(0, 0) })],
  ) }],
];

describe.each(METHODS)("$name on $backend", ({ method, backend }) => {
  const solveAt = (game, alpha) => method(game, { follower: anchoring(alpha), backend, preset: "exact" });

  it.each(KNOWN)("proves the right value of a game with %s", async (_, alpha, value, game) => {
    expect(exactValue(game, alpha)).toBeCloseTo(value, 12);
    expect(await solveAt(game, alpha)).toMatchObject({
      status: "optimal",
      leaderValue: expect.closeTo(value, 7),
      upperBound: expect.closeTo(value, 6),
    });
  });

  it.each(Object.entries({ matrices: wideMatrices, trees: wideTrees, "floor plans": wideWarehouses }))(
    "is never wrong on %s, and proves most of them",
    { timeout: GAMES ? 0 : undefined },
    async (_, games) => {
      const numRuns = GAMES || 50;
      let proven = 0;
      const isHonest = async (game, alpha) => {
        const truth = truthOf(game, alpha);
        const { status, leaderValue, upperBound, caveat } = await solveAt(game, alpha);
        // Most payoffs are whole numbers up to 9, so a value near 0 is judged against 10.
        const size = Math.max(10, Math.abs(truth));
        expect(upperBound ?? Infinity, "the bound").toBeGreaterThanOrEqual(truth - 1e-11 * size);
        if (status === "optimal") {
          expect(Math.abs(leaderValue - truth), "the proven value's error").toBeLessThanOrEqual(1e-6 * size);
          proven++;
        } else {
          expect({ status, caveat }).toEqual({ status: "feasible", caveat: expect.any(String) });
          // Only a tie that doubles cannot decide may lift a value above the truth.
          const most = exactValue(game, alpha, { ties: { stake: 1e-9, size: 1e-14 } });
          expect(leaderValue, "the value").toBeLessThanOrEqual(most + 1e-6 * size);
        }
      };
      await fc.assert(fc.asyncProperty(games, alphas, isHonest), { seed: SEED, numRuns, endOnFailure: true });
      expect(proven / numRuns).toBeGreaterThanOrEqual(LEAST_PROVEN);
    },
  );
});
