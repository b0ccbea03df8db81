import { matrixGame } from "@atsg/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce, outcomesOf } from "./support/brute-force.js";
import { exactOutcomes, exactValue, exactWorth } from "./support/exact-solver.js";
import { alphas } from "./support/random-layouts.js";
import { randomTrees } from "./support/random-trees.js";

describe("the solver in exact fractions", () => {
  it("agrees with brute force in doubles on ordinary trees", () => {
    fc.assert(
      fc.property(randomTrees, alphas, (game, alpha) => {
        expect(exactValue(game, alpha) / game.magnitude).toBeCloseTo(
          bruteForce(game, alpha) / game.magnitude,
          7,
        );
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("sees a difference of one beside payoffs of 1e15, unless told to call it a tie", () => {
    const game = matrixGame([
      [
        [1, 1e15 + 1],
        [10, 1e15],
      ],
    ]);
    const strategy = { row: { 1: 1 } };
    expect(exactValue(game)).toBe(1);
    expect(exactWorth(game, strategy)).toBe(1);
    expect(exactOutcomes(game, strategy)).toMatchObject(outcomesOf(game, strategy));
    expect(exactValue(game, 0, { ties: { stake: 0, size: 1e-15 } })).toBe(10);
  });
});
