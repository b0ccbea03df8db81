import { fileURLToPath } from "node:url";
import { anchoring, InputError, nonlinearAnchoring } from "@atsg/core";
import { describe, expect, it } from "vitest";
import { expectToInclude } from "./includes.js";
import { projectWith, storedText } from "./product.js";
import { errors, methods, model, ownFollower, table } from "./program/libraries.js";
import { optimum, ownGame, sealedGame } from "./program/own-game.js";
import { evenMix, gridSearch, randomSearch, steerToEach } from "./program/own-solvers.js";

describe("a program written against version 1.0", () => {
  const { node } = projectWith("program");

  it("compiles under strict, and prints what it printed then", async () => {
    const compiler = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));
    expect((await node(compiler).catch((failure) => failure)).stdout).toBe("");
    expectToInclude(JSON.parse((await node("facts.js")).stdout), JSON.parse(storedText("facts.json")));
  });

  it("finds every export of every entry point", async () => {
    const stored = JSON.parse(storedText("exports.json"));
    const script = `const found = {};
      for (const entry of process.argv.slice(1)) {
        found[entry] = {};
        for (const [name, value] of Object.entries(await import(entry))) found[entry][name] = typeof value;
      }
      console.log(JSON.stringify(found));`;
    const { stdout } = await node("--input-type=module", "--eval", script, ...Object.keys(stored));
    expect(JSON.parse(stdout)).toMatchObject(stored);
  });

  it("can tell bad input from a failure by the error's class", () => {
    expect(errors.map((error) => error instanceof InputError)).toEqual([true, true, false]);
  });

  it("exports a model", async () => {
    expect(await model()).toMatch(/^ROWS$.*^COLUMNS$.*^ENDATA$/ms);
  });
});

describe.each(methods)("$name", ({ solve, proves, expands }) => {
  const game = expands ? ownGame : sealedGame;

  it.each([0, 0.2])("solves a game with its own oracles at α = %s", async (alpha) => {
    const { signal } = new AbortController();
    const options = { follower: anchoring(alpha), seed: 1, timeLimit: 60, signal, onProgress() {} };
    const { status, leaderValue, upperBound, strategy, reply } = await solve(game, options);
    expect(leaderValue).toBeCloseTo(optimum(alpha), proves ? 6 : 2);
    expect(strategy.row.up).toBeCloseTo(leaderValue - 3, 6);
    expect(reply).toEqual({ column: "middle" });
    if (proves) expect([status, upperBound]).toEqual(["optimal", expect.closeTo(optimum(alpha), 6)]);
  });

  it("takes a user's follower, or no options at all", async () => {
    expect((await solve(table, { follower: ownFollower })).leaderValue).toBeCloseTo(optimum(0.2), 2);
    expect((await solve(table)).leaderValue).toBeCloseTo(optimum(0), 2);
  });

  if (!proves) {
    it("takes a non-linear follower with the game's own oracles", async () => {
      const follower = nonlinearAnchoring(0.2);
      const [own, plain] = [await solve(game, { follower }), await solve(table, { follower })];
      expect(own.leaderValue).toBeCloseTo(plain.leaderValue, 2);
    });
  }
});

describe.each([
  ["a plain game", table],
  ["a game with its own oracles", ownGame],
])("a user's solver on %s", (_, game) => {
  it("can subclass Run, and prove its answer", async () => {
    const expected = {
      method: "grid",
      leaderValue: expect.closeTo(optimum(0), 9),
      statistics: { offers: 13, leaves: 6 },
    };
    expect(await gridSearch(game)).toMatchObject({ ...expected, status: "feasible", upperBound: null });
    expect(await gridSearch(game, { bound: optimum(0) })).toMatchObject({ ...expected, status: "optimal" });
  });

  it("can offer lotteries, and read the best so far", async () => {
    const { leaderValue, statistics } = await randomSearch(game, { seed: 1 });
    expect([leaderValue, statistics.best]).toEqual([
      expect.closeTo(optimum(0), 9),
      expect.closeTo(optimum(0), 9),
    ]);
  });

  it("can use the steering classes", async () => {
    const follower = anchoring(0.2);
    const { leaderValue, statistics } = await steerToEach(game, { follower });
    expect(leaderValue).toBeCloseTo(optimum(0.2), 3);
    expect(statistics).toMatchObject({ tried: 3, rounds: 400, reached: expect.closeTo(optimum(0.2), 2) });
    expectToInclude(evenMix(game, { follower }, 1), { tree: [3.5, 1], oracles: [3.5, 1] });
  });
});
