import { anchoring, evaluate, InputError } from "@atsg/core";
import { solve as steering } from "@atsg/core/steering";
import { bc2015, branchPrice, c2016, cbk2018, solve as auto } from "@atsg/milp";
import { solve as easg } from "@atsg/easg";
import { solve as o2uct } from "@atsg/o2uct";
import { generateWarehouse } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce, outcomesOf } from "./support/brute-force.js";
import { randomTrees } from "./support/random-trees.js";

/** A new solver is a new row. `trees` is how many random games it gets. */
const SOLVERS = [
  { name: "solve", solver: auto, exact: true },
  { name: "branch-price", solver: branchPrice, exact: true },
  { name: "branch-price on GLPK", solver: branchPrice, options: { backend: "glpk" }, exact: true },
  { name: "bc2015", solver: bc2015, exact: true },
  { name: "bc2015 on GLPK", solver: bc2015, options: { backend: "glpk" }, exact: true },
  { name: "c2016", solver: c2016, exact: true },
  { name: "c2016 on GLPK", solver: c2016, options: { backend: "glpk" }, exact: true },
  { name: "exact cbk2018", solver: cbk2018, options: { preset: "exact" }, exact: true },
  {
    name: "exact cbk2018 on GLPK",
    solver: cbk2018,
    options: { preset: "exact", backend: "glpk" },
    exact: true,
  },
  { name: "heuristic cbk2018", solver: cbk2018, exact: false },
  {
    name: "tuned easg",
    solver: easg,
    options: { parameters: { maxGenerations: 10 } },
    exact: false,
    trees: 100,
  },
  { name: "paper easg", solver: easg, options: { preset: "paper" }, exact: false, trees: 50 },
  { name: "steering", solver: steering, exact: false },
  { name: "tuned o2uct", solver: o2uct, exact: false },
  {
    name: "paper o2uct",
    solver: o2uct,
    options: {
      preset: "paper",
      parameters: { maxSamples: 20, maxPositivePasses: 200, maxFeasibilityPasses: 200 },
    },
    exact: false,
    trees: 50,
  },
];

/** For a deeper search than CI has time for: ATSG_TREES=20000 ATSG_SEED=2. */
const TREES = Number(process.env.ATSG_TREES ?? 0);
const SEED = Number(process.env.ATSG_SEED ?? 1);

/** As a share of the largest payoff. */
const TOLERANCE = 1e-6;

const alphas = fc.constantFrom(0, 0, 0.1, 0.3, 0.5, 0.9, 1);

const optima = new Map();
function optimumOf(game, alpha) {
  const key = JSON.stringify([game.shape ?? game.layout, alpha]);
  if (!optima.has(key)) optima.set(key, bruteForce(game, alpha));
  return optima.get(key);
}

describe.each(SOLVERS)("$name", ({ solver, options, exact, trees = 200 }) => {
  const solve = (game, alpha, more = {}) => solver(game, { ...options, follower: anchoring(alpha), ...more });
  const warehouse = generateWarehouse({ seed: 2, rounds: 3 });

  /** The strategy is valid, the reply is the follower's best, and the values are those of the two. */
  function expectHonest(game, alpha, solution) {
    const slack = TOLERANCE * (game.magnitude ?? 1);
    const { leaderValue, followerValue, perceivedFollowerValue, reply, upperBound } = solution;
    expect(evaluate(game, solution.strategy, { follower: anchoring(alpha) })).toMatchObject({
      leaderValue,
      followerValue,
      perceivedFollowerValue,
      reply,
    });
    const outcomes = outcomesOf(game, solution.strategy, alpha);
    const played = outcomes.find((outcome) =>
      Object.entries(outcome.reply).every(([at, move]) => reply[at] === move),
    );
    expect(Math.abs(played.leader - leaderValue)).toBeLessThan(slack);
    expect(Math.abs(played.follower - followerValue)).toBeLessThan(slack);
    expect(Math.abs(played.perceived - perceivedFollowerValue)).toBeLessThan(slack);
    expect(Math.max(...outcomes.map(({ perceived }) => perceived))).toBeLessThan(played.perceived + slack);

    const optimum = optimumOf(game, alpha);
    expect(leaderValue).toBeLessThan(optimum + slack);
    if (upperBound !== null) expect(upperBound).toBeGreaterThan(optimum - slack);
    if (solution.status === "optimal") expect(leaderValue).toBeGreaterThan(optimum - slack);
  }

  async function expectSolved(game, alpha) {
    const solution = await solve(game, alpha);
    expectHonest(game, alpha, solution);
    expect(exact ? ["optimal"] : ["optimal", "feasible"]).toContain(solution.status);
  }

  const promise = exact ? "proves the value that brute force finds" : "is honest and never beats brute force";

  it(`${promise} on random trees`, { timeout: TREES ? 0 : undefined }, async () => {
    await fc.assert(fc.asyncProperty(randomTrees, alphas, expectSolved), {
      seed: SEED,
      numRuns: TREES || trees,
      endOnFailure: true,
    });
  });

  it.each([0, 0.3])(`${promise} on a Warehouse Game at alpha %d`, (alpha) => expectSolved(warehouse, alpha));

  it("gives the same strategy for the same seed", async () => {
    const [first, second] = [
      await solve(warehouse, 0.3, { seed: 7 }),
      await solve(warehouse, 0.3, { seed: 7 }),
    ];
    expect(second.strategy).toEqual(first.strategy);
  });

  it("returns a strategy even with no time", async () => {
    const solution = await solve(warehouse, 0.3, { timeLimit: 0 });
    expect(solution.status).toBe("time-limit");
    expectHonest(warehouse, 0.3, solution);
  });

  it("returns a strategy if it is aborted before it starts", async () => {
    const solution = await solve(warehouse, 0.3, { signal: AbortSignal.abort() });
    expect(solution.status).toBe("interrupted");
    expectHonest(warehouse, 0.3, solution);
  });

  it("keeps what it has found when it is aborted on the way", async () => {
    const controller = new AbortController();
    let reported;
    const onProgress = ({ leaderValue }) => {
      reported = leaderValue;
      controller.abort();
    };
    const solution = await solve(warehouse, 0.3, { signal: controller.signal, onProgress });
    expect(["interrupted", "optimal"]).toContain(solution.status);
    expect(solution.leaderValue).toBeGreaterThan(reported - TOLERANCE);
    expectHonest(warehouse, 0.3, solution);
  });

  it("reports rising values, each with a strategy that earns it, up to its result", async () => {
    const reports = [];
    const onProgress = (progress) => reports.push({ ...progress, strategy: progress.strategy() });
    const { leaderValue } = await solve(warehouse, 0.3, { onProgress });
    const values = reports.map((report) => report.leaderValue);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(values.at(-1)).toBeCloseTo(leaderValue, 7);
    for (const report of reports) {
      const evaluation = evaluate(warehouse, report.strategy, { follower: anchoring(0.3) });
      expect(evaluation.leaderValue).toBeCloseTo(report.leaderValue, 7);
      expect(report.upperBound ?? Infinity).toBeGreaterThan(optimumOf(warehouse, 0.3) - TOLERANCE);
    }
  });

  it("refuses a negative time limit", async () => {
    await expect(solve(warehouse, 0, { timeLimit: -1 })).rejects.toThrow(InputError);
  });
});
