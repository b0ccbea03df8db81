import {
  anchoring,
  chance,
  decision,
  evaluate,
  matrixGame,
  nonlinearAnchoring,
  seededRandom,
  terminal,
  TooLargeError,
} from "@atsg/core";
import { bc2015, branchPrice, c2016, cbk2018, solve } from "@atsg/milp";
import { generateWarehouse } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { kuhnPoker, leducPoker } from "../../../benchmarks/poker.js";
import { randomTrees } from "../../../test/support/random-trees.js";

const exactCbk2018 = (game, options) => cbk2018(game, { ...options, preset: "exact" });
const EXACT = Object.entries({ bc2015, c2016, "exact cbk2018": exactCbk2018 });

const optimal = (value) => ({ status: "optimal", leaderValue: expect.closeTo(value, 8) });
const oneOf = (count, make) =>
  chance(...Array.from({ length: count }, (_, index) => [1 / count, make(index)]));

/** The follower learns which of `count` like games is played, and the leader does not. Worth 11/3 to her. */
function manyTypes(count) {
  const reply = (type, left, right) => decision("follower", `type ${type}`, { left, right });
  return {
    root: oneOf(count, (type) =>
      decision("leader", "row", {
        up: reply(type, terminal(2, 1), terminal(4, 0)),
        down: reply(type, terminal(1, 0), terminal(3, 2)),
      }),
    ),
  };
}

describe.each(EXACT)("%s", (_, method) => {
  it("agrees with branch-price for a user's own linear follower", async () => {
    // He takes a third of each action's probability for the next one's, and overrates the first.
    const perceive = (shares) =>
      shares.map((share, action) => (2 * share + shares.at(action - 1)) / 3 + (action === 0 ? 0.2 : 0));
    const follower = { name: "muddled", linear: true, perceive };
    const agree = async (game) => {
      const [own, other] = [await method(game, { follower }), await branchPrice(game, { follower })];
      expect(own.status).toBe("optimal");
      expect(own.leaderValue / game.magnitude).toBeCloseTo(other.leaderValue / game.magnitude, 6);
    };
    await fc.assert(fc.asyncProperty(randomTrees, agree), { seed: 3, numRuns: 40 });
  });

  it("takes chance probabilities that were rounded", async () => {
    const { root } = manyTypes(3);
    expect(await method({ root: { ...root, probabilities: [0.333333, 0.333333, 0.333333] } })).toMatchObject(
      optimal(11 / 3),
    );
  });

  it("uses a move that only ever costs the leader, to sway the follower", async () => {
    const reply = (left, right) => decision("follower", "unseen", { left, right });
    const later = (name, next) => decision("leader", name, { on: next });
    const root = decision("leader", "first", {
      usual: later("after usual", reply(terminal(0, 1), terminal(10, 0))),
      costly: later("after costly", reply(terminal(-1, 0), terminal(-1, 9))),
    });
    expect(await method({ root })).toMatchObject(optimal(8.9));
  });

  it("refuses a follower who is not linear, naming methods that take him", async () => {
    await expect(method(manyTypes(1), { follower: nonlinearAnchoring(0.1) })).rejects.toThrow(
      /needs a linear follower.*easg and o2uct/,
    );
  });

  it("refuses an 8-round Warehouse Game, naming a method that copes", async () => {
    const refusal = method(generateWarehouse({ seed: 1, rounds: 8 }));
    await expect(refusal).rejects.toThrow(TooLargeError);
    await expect(refusal).rejects.toThrow(/branch-price/);
  });

  it("stops inside a long solve with a strategy, and claims no proof", async () => {
    const game = generateWarehouse({ seed: 1, rounds: 5 });
    const options = { follower: anchoring(0.1) };
    const { status, leaderValue, upperBound } = await method(game, { ...options, timeLimit: 0.3 });
    const optimum = (await branchPrice(game, options)).leaderValue;
    expect(leaderValue).toBeLessThan(optimum + 1e-7);
    expect(upperBound ?? Infinity).toBeGreaterThan(optimum - 1e-7);
    expect(status).toBe((upperBound ?? Infinity) - leaderValue < 1e-7 ? "optimal" : "time-limit");
  });

  it("has a bound in its first report, and with no time at all", async () => {
    const bounds = [];
    await method(manyTypes(2), { onProgress: ({ upperBound }) => bounds.push(upperBound) });
    expect(bounds[0]).toBe(4);
    expect(await method(manyTypes(2), { timeLimit: 0 })).toMatchObject({
      status: "time-limit",
      upperBound: 4,
    });
  });

  it("stops as soon as its bound is within the gap, and has no caveat", async () => {
    const game = generateWarehouse({ seed: 2, rounds: 3 });
    const [early, full] = [await method(game, { gap: 10 }), await method(game)];
    expect(early.status).toBe("feasible");
    expect(early.caveat).toBeUndefined();
    expect(early.upperBound).toBeGreaterThan(full.leaderValue);
    expect(early.statistics.lps).toBeLessThan(full.statistics.lps);
    await expect(method(game, { gap: -1 })).rejects.toThrow(/the gap is -1/);
  });

  it("passes on an error thrown by the caller's progress callback", async () => {
    const error = new Error("from the caller");
    const onProgress = ({ leaderValue }) => {
      if (leaderValue > 3.6) throw error;
    };
    await expect(method(manyTypes(2), { onProgress })).rejects.toBe(error);
  });
});

it("counts bc2015's binary variables and c2016's columns", async () => {
  expect((await bc2015(manyTypes(4))).statistics.binaries).toBe(9);
  // The two marginals, the pairs of other sequences, and a value for each of the follower's.
  expect((await c2016(manyTypes(4))).statistics.columns).toBe(3 + 9 + 2 * 8 + 9);
});

describe("cbk2018", () => {
  /** A safe 1, or a second move of the leader's that is worth `prize`. */
  const detour = (prize) => ({
    root: decision("leader", "first", {
      safe: terminal(1, 0),
      on: decision("leader", "second", { lose: terminal(0, 0), win: terminal(prize, 0) }),
    }),
  });

  it("passes over a gadget that gains less than its penalty, unless it is exact", async () => {
    const heuristic = (leaderValue, gadgetsExpanded) => ({
      leaderValue,
      upperBound: null,
      statistics: { gadgetsExpanded },
    });
    expect(await cbk2018(detour(1.2))).toMatchObject(heuristic(1, 0));
    expect(await cbk2018(detour(2))).toMatchObject(heuristic(2, 1));
    expect(await exactCbk2018(detour(1.2))).toMatchObject(optimal(1.2));
  });

  it("names its presets when it is asked for another", async () => {
    await expect(cbk2018(detour(2), { preset: "tuned" })).rejects.toThrow(/"paper" and "exact"/);
  });
});

describe("solve", () => {
  it("takes branch-price for a game with oracles, or with few replies", async () => {
    expect((await solve(generateWarehouse({ seed: 2, rounds: 4 }))).method).toBe("branch-price");
    expect(await solve(manyTypes(2))).toMatchObject({ method: "branch-price", ...optimal(11 / 3) });
  });

  it("takes c2016 where the replies multiply", async () => {
    expect(await solve(manyTypes(40))).toMatchObject({ method: "c2016", ...optimal(11 / 3) });
  });

  it("solves a matrix that is too large for c2016", async () => {
    const random = seededRandom(1);
    const line = (make) => Array.from({ length: 200 }, make);
    const game = matrixGame(line(() => line(() => [random(), random()])));
    const reports = [];
    await expect(c2016(game, { onProgress: (report) => reports.push(report) })).rejects.toThrow(
      TooLargeError,
    );
    const values = new Set(reports.map(({ leaderValue }) => leaderValue));
    expect(values.size, "the refusal comes before any search for a better incumbent").toBe(1);
    expect((await solve(game)).status).toBe("optimal");
  });

  it("takes one LP for a constant-sum game, but only against a rational follower", async () => {
    expect(await solve(kuhnPoker())).toMatchObject({ method: "constant-sum", ...optimal(-1 / 18) });
    expect((await solve(kuhnPoker(), { follower: anchoring(0.1) })).method).toBe("branch-price");
  });

  it("takes branch-price for a tree without chance, however many replies it has", async () => {
    const watched = (move) =>
      decision("follower", `after ${move}`, { yield: terminal(move, 1), fight: terminal(0, (move % 2) * 2) });
    const root = decision(
      "leader",
      "first",
      Object.fromEntries(Array.from({ length: 40 }, (_, move) => [move, watched(move)])),
    );
    expect(await solve({ root })).toMatchObject({ method: "branch-price", ...optimal(38) });
  });

  it("keeps branch-price's strategy and bound while c2016 has none as good", async () => {
    const [game, follower] = [leducPoker(), anchoring(0.1)];
    const stop = new AbortController();
    const reports = [];
    const onProgress = (progress) => {
      reports.push(progress);
      if (progress.method === "c2016") stop.abort();
    };
    const solution = await solve(game, { follower, onProgress, signal: stop.signal });
    const [before, after] = reports.slice(reports.findIndex(({ method }) => method === "c2016") - 1);
    expect(before.method).toBe("branch-price");
    expect(solution.status).toBe("interrupted");
    for (const { leaderValue, upperBound } of [after, solution]) {
      expect(leaderValue).toBeGreaterThanOrEqual(before.leaderValue - 1e-9);
      expect(upperBound).toBeLessThanOrEqual(before.upperBound);
    }
    expect(evaluate(game, solution.strategy, { follower }).leaderValue).toBeCloseTo(solution.leaderValue, 9);
  });

  it("takes branch-price for a guarantee", async () => {
    const solution = await solve(manyTypes(40), { slack: 0.1, gap: 10 });
    expect(solution).toMatchObject({ method: "branch-price", guarantee: expect.any(Number) });
  });

  it("falls back on branch-price where a game with chance is too large for c2016", async () => {
    const moves = (make) => Object.fromEntries(Array.from({ length: 200 }, (_, move) => [move, make(move)]));
    const reply = (type, row) =>
      decision(
        "follower",
        `type ${type}`,
        moves((column) => terminal(1, 1 + ((row * column) % 7))),
      );
    const root = oneOf(3, (type) =>
      decision(
        "leader",
        "row",
        moves((row) => reply(type, row)),
      ),
    );
    await expect(c2016({ root })).rejects.toThrow(TooLargeError);
    expect(await solve({ root })).toMatchObject({ method: "branch-price", ...optimal(1) });
  });
});

it.each(EXACT)("%s solves a game that is 10,000 moves deep", async (_, method) => {
  const end = decision("follower", "end", { left: terminal(2, 1), right: terminal(3, 0) });
  const step = (depth) => (depth === 10_000 ? end : chance([1, () => step(depth + 1)]));
  const root = decision("leader", "first", {
    stop: terminal(1, 0),
    on: decision("leader", "second", { on: step(0) }),
  });
  expect(await method({ root })).toMatchObject(optimal(2));
});
