import {
  anchoring,
  chance,
  decision,
  evaluate,
  InputError,
  matrixGame,
  nonlinearAnchoring,
  terminal,
  TooLargeError,
} from "@atsg/core";
import * as steering from "@atsg/core/steering";
import * as easg from "@atsg/easg";
import { branchPrice } from "@atsg/milp";
import * as o2uct from "@atsg/o2uct";
import { generateWarehouse, patrolsOf, patrolStrategy } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { blindGame, corridorGame, gridSearch } from "../benchmarks/grid-search.js";
import { bruteForce } from "./support/brute-force.js";
import { exactValue } from "./support/exact-solver.js";
import { prospect } from "./support/followers.js";
import { randomTrees } from "./support/random-trees.js";
import { wideMatrices } from "./support/wide-games.js";

/** The leader does best with half on each row, which makes the follower indifferent. */
const commitment = matrixGame([
  [
    [2, 1],
    [4, 0],
  ],
  [
    [1, 0],
    [3, 1],
  ],
]);

/** `steps` is the parameter that limits a run, and `count` the statistic that counts its steps. */
describe.each([
  {
    name: "easg",
    ...easg,
    steps: "maxGenerations",
    count: "generations",
    brief: 8,
    least: {
      paper: { maxGenerations: 1, populationSize: 4 },
      tuned: { maxGenerations: 1, populationSize: 4, localSearches: 2, steeringRounds: 3 },
    },
  },
  {
    name: "o2uct",
    ...o2uct,
    steps: "maxSamples",
    count: "samples",
    brief: 160,
    least: {
      paper: { maxSamples: 2, maxPositivePasses: 20, maxFeasibilityPasses: 20 },
      tuned: { maxSamples: 2, steeringRounds: 3 },
    },
  },
  {
    name: "steering",
    ...steering,
    steps: "maxTargets",
    count: "targets",
    brief: 160,
    least: { tuned: { maxTargets: 2, steeringRounds: 3 } },
  },
])("$name", ({ solve, presets, steps, count, brief, least }) => {
  const briefly = (game, follower, more) =>
    solve(game, { follower, parameters: { [steps]: brief }, ...more });

  it("lands exactly on the tie where the optimum sits", async () => {
    expect((await solve(commitment)).leaderValue).toBeCloseTo(3.5, 8);
  });

  it.each(Object.keys(presets))("comes near the optimum with the %s preset", async (preset) => {
    expect((await solve(commitment, { preset })).leaderValue).toBeGreaterThan(3.45);
  });

  it("finds the optimum of 97 in 100 matrices whose payoffs span twelve orders of magnitude", async () => {
    const missed = [];
    for (const [index, game] of fc.sample(wideMatrices, { seed: 1, numRuns: 100 }).entries()) {
      const alpha = index % 2 ? 0.3 : 0;
      const optimum = exactValue(game, alpha);
      const { leaderValue } = await briefly(game, anchoring(alpha));
      if (optimum - leaderValue > 1e-4 * Math.max(1, Math.abs(optimum))) missed.push(game.shape);
    }
    expect(missed.length, JSON.stringify(missed)).toBeLessThanOrEqual(3);
  });

  it("finds the optimum of random trees", async () => {
    const property = fc.asyncProperty(randomTrees, fc.constantFrom(0, 0.3), async (game, alpha) => {
      const { leaderValue } = await briefly(game, anchoring(alpha));
      expect(bruteForce(game, alpha) - leaderValue).toBeLessThan(1e-5 * game.magnitude);
    });
    await fc.assert(property, { seed: 2, numRuns: 60, endOnFailure: true });
  });

  it.each([1, 3, 4])("matches branch-price on the generated layout %d at 5 rounds", async (seed) => {
    const game = generateWarehouse({ seed, rounds: 5 });
    const follower = anchoring(0.1);
    const { leaderValue } = await branchPrice(game, { follower });
    expect((await briefly(game, follower)).leaderValue).toBeCloseTo(leaderValue, 3);
  });

  it.each([nonlinearAnchoring(0.3), prospect])("is as good as a grid search for $name", async (follower) => {
    for (const [game, steps] of [
      [blindGame(1), 30],
      [blindGame(2), 30],
      [corridorGame(1), 12],
      [corridorGame(2), 12],
    ]) {
      expect((await briefly(game, follower)).leaderValue).toBeGreaterThan(
        gridSearch(game, follower, steps) - 0.001,
      );
    }
  });

  it("gives a non-linear follower's strategy its value as patrols too, and again for the same seed", async () => {
    const game = generateWarehouse({ seed: 4, rounds: 3 });
    const follower = nonlinearAnchoring(0.3);
    const { strategy, leaderValue } = await briefly(game, follower, { seed: 5 });
    const asPatrols = patrolStrategy(game, patrolsOf(game, strategy));
    expect(evaluate({ root: game.root }, asPatrols, { follower }).leaderValue).toBeCloseTo(leaderValue, 9);
    expect((await briefly(game, follower, { seed: 5 })).strategy).toEqual(strategy);
  });

  it("finds eq. 9 equal to eq. 10 where the leader moves once", async () => {
    const [linear, nonlinear] = [
      await briefly(commitment, anchoring(0.4)),
      await briefly(commitment, nonlinearAnchoring(0.4)),
    ];
    expect(nonlinear.leaderValue).toBeCloseTo(linear.leaderValue, 7);
    expect(nonlinear.perceivedFollowerValue).toBeCloseTo(linear.perceivedFollowerValue, 7);
  });

  it("finds eq. 9 different from eq. 10 where she moves twice", async () => {
    // He takes the bait if it seems worth 0.6. At alpha 0.5 a sure move seems to have probability 0.75,
    // so the bait seems worth 0.75 if only her last move is distorted, and 0.75² if both are.
    const bait = (win) => decision("follower", "bait", { take: terminal(1, win), leave: terminal(0, 0) });
    const hide = (name, win) => decision("leader", name, { hide: bait(win), show: bait(-0.6) });
    const game = { root: decision("leader", "first", { near: hide("near", 0.4), far: hide("far", -0.6) }) };
    expect((await briefly(game, anchoring(0.5))).leaderValue).toBe(1);
    expect((await briefly(game, nonlinearAnchoring(0.5))).leaderValue).toBe(0);
  });

  it.each(Object.keys(presets))("never expands a large Warehouse tree with the %s preset", async (preset) => {
    const { oracles } = generateWarehouse({ seed: 2, rounds: 15, width: 8, height: 8 });
    const game = {
      oracles,
      get root() {
        throw new Error("expanded");
      },
    };
    const parameters = least[preset];
    for (const follower of [anchoring(0.1), nonlinearAnchoring(0.1)])
      expect((await solve(game, { follower, preset, parameters })).status).toBe("feasible");
  });

  it.each([
    ["one candidate", (call) => call === 4],
    ["every candidate from some point on", (call) => call >= 4],
  ])("keeps its best so far when %s is too hard to evaluate", async (_, refuses) => {
    const plain = generateWarehouse({ seed: 4, rounds: 3 });
    const follower = nonlinearAnchoring(0.3);
    const oracles = plain.oracles(follower);
    const bestReply = oracles.bestReply.bind(oracles);
    const answered = [];
    oracles.bestReply = (commitment, ties) => {
      const response = bestReply(commitment, ties);
      const isNew = answered.every(({ leader }) => Math.abs(leader - response.leader) > 1e-9);
      if (isNew && answered.push(response) && refuses(answered.length)) {
        response.refused = true;
        throw new TooLargeError("too hard");
      }
      return response;
    };
    const { leaderValue, statistics } = await briefly({ root: plain.root, oracles: () => oracles }, follower);
    expect(statistics.tooHard).toBeGreaterThan(0);
    for (const { leader, refused } of answered)
      if (!refused) expect(leaderValue).toBeGreaterThan(leader - 1e-8);
  });

  it("copes with a game 10,000 moves deep", async () => {
    const step = (depth) =>
      depth === 10_000
        ? terminal(1, 1)
        : decision(depth % 2 ? "follower" : "leader", String(depth), {
            on: () => step(depth + 1),
            out: terminal(0, 0),
          });
    const parameters = { [steps]: Math.ceil(brief / 16) };
    expect((await solve({ root: step(0) }, { parameters })).leaderValue).toBe(1);
  });

  it.each([anchoring(0.2), prospect])("solves a game in which nobody moves, for $name", async (follower) => {
    const game = { root: chance([0.5, terminal(1, 0)], [0.5, terminal(3, 0)]) };
    for (const preset of Object.keys(presets))
      expect((await solve(game, { follower, preset })).leaderValue).toBe(2);
  });

  it("lets a parameter replace the preset's value", async () => {
    expect((await solve(commitment, { parameters: { [steps]: 0 } })).statistics[count]).toBe(0);
    expect((await solve(commitment)).statistics[count]).toBeGreaterThan(0);
  });

  it.each([
    [{ preset: "fast" }, `has no preset "fast"; its presets are ${Object.keys(presets).join(", ")}`],
    [{ parameters: { toString: 1 } }, 'has no parameter "toString"'],
    [{ parameters: { patience: 0 } }, "patience is 0, but must be a whole number of at least 1"],
    [{ parameters: { patience: 1.5 } }, "patience is 1.5"],
    [{ parameters: { minImprovement: NaN } }, "minImprovement is NaN"],
    [{ parameters: { memory: "5" } }, 'memory is "5"'],
  ])("refuses %j", async (options, message) => {
    await expect(solve(commitment, options)).rejects.toThrow(InputError);
    await expect(solve(commitment, options)).rejects.toThrow(message);
  });
});
