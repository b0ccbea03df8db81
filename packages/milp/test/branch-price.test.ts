import {
  anchoring,
  decision,
  evaluate,
  InputError,
  matrixGame,
  nonlinearAnchoring,
  terminal,
} from "@atsg/core";
import { generateWarehouse, parseWarehouse } from "@atsg/warehouse";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { bruteForce } from "../../../test/support/brute-force.js";
import { corpusPath, corpusValues, describeWithCorpus } from "../../../test/support/corpus.js";
import { alphas, linearFollowers, randomWarehouses } from "../../../test/support/random-layouts.js";
import { randomTrees } from "../../../test/support/random-trees.js";
import { branchPrice, c2016 } from "../src/index.js";

const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 7, numRuns });

function scaled(node, leader, follower) {
  if (node.kind === "terminal")
    return terminal(leader * node.payoffs.leader, follower * node.payoffs.follower);
  return { ...node, child: (move) => scaled(node.child(move), leader, follower) };
}

describe("branch-price", () => {
  it("equals one brute-force LP for each reply on random trees", () =>
    holds(300, randomTrees, alphas, async (game, alpha) => {
      const { status, leaderValue } = await branchPrice(game, { follower: anchoring(alpha) });
      expect(status).toBe("optimal");
      expect(leaderValue / game.magnitude).toBeCloseTo(bruteForce(game, alpha) / game.magnitude, 6);
    }));

  it("equals brute force on random floor plans", () =>
    holds(300, randomWarehouses(3), alphas, async (game, alpha) => {
      const { status, leaderValue } = await branchPrice(game, { follower: anchoring(alpha) });
      expect(status).toBe("optimal");
      expect(leaderValue).toBeCloseTo(bruteForce(game, alpha), 7);
    }));

  it("equals c2016 on longer games, for any linear follower", () =>
    holds(60, randomWarehouses(4), linearFollowers, async (game, follower) => {
      const [ours, theirs] = [await branchPrice(game, { follower }), await c2016(game, { follower })];
      expect(ours.status).toBe("optimal");
      expect(ours.leaderValue).toBeCloseTo(theirs.leaderValue, 7);
    }));

  it("scales its value with the leader's payoffs, and not with the follower's", () =>
    holds(60, randomTrees, alphas, fc.constantFrom(1e-6, 3, 1e9), async (game, alpha, factor) => {
      const follower = anchoring(alpha);
      const plain = await branchPrice(game, { follower });
      const { leaderValue } = await branchPrice(
        { root: scaled(game.root, factor, 1 / factor) },
        { follower },
      );
      expect(leaderValue / factor / game.magnitude).toBeCloseTo(plain.leaderValue / game.magnitude, 6);
    }));

  it("takes the follower to be rational unless told otherwise", async () => {
    // Conitzer and Sandholm (2006): committing to half and half makes him play right, which is worth 3.5.
    const game = matrixGame([
      [
        [2, 1],
        [4, 0],
      ],
      [
        [1, 0],
        [3, 1],
      ],
    ]);
    expect((await branchPrice(game)).leaderValue).toBeCloseTo(3.5, 9);
    expect((await branchPrice(game, { follower: anchoring(0) })).leaderValue).toBeCloseTo(3.5, 9);
    // He sees q as q/2 + 1/4, so the tie is again at one half.
    expect((await branchPrice(game, { follower: anchoring(0.5) })).strategy.row[1]).toBeCloseTo(0.5, 9);
  });

  it("solves a tree that is 10,000 moves deep", async () => {
    const depth = 10_000;
    const step = (move) =>
      move === depth
        ? terminal(1, 1)
        : decision(move % 2 ? "follower" : "leader", `move ${move}`, {
            stop: terminal(0, move / depth - 1),
            go: () => step(move + 1),
          });
    expect(await branchPrice({ root: step(0) })).toMatchObject({ status: "optimal", leaderValue: 1 });
  });

  it("brackets the optimum at every moment, and returns its incumbent when aborted", async () => {
    const game = generateWarehouse({ seed: 3, rounds: 8 });
    const follower = anchoring(0.1);
    const reports = [];
    const { leaderValue: optimum } = await branchPrice(game, {
      follower,
      onProgress: (report) => reports.push(report),
    });
    expect(reports.length).toBeGreaterThan(2);
    for (const { leaderValue, upperBound } of reports) {
      expect(leaderValue).toBeLessThanOrEqual(optimum + 1e-9);
      expect(upperBound ?? Infinity).toBeGreaterThanOrEqual(optimum - 1e-9);
    }
    const abort = new AbortController();
    const cut = await branchPrice(game, { follower, signal: abort.signal, onProgress: () => abort.abort() });
    expect(cut.status).toBe("interrupted");
    expect(cut.upperBound).toBeGreaterThanOrEqual(optimum);
    expect(cut.leaderValue).toBe(evaluate(game, cut.strategy, { follower }).leaderValue);
  });

  it("stops within a gap, and does not call that optimal", async () => {
    const game = generateWarehouse({ seed: 3, rounds: 8 });
    const follower = anchoring(0.1);
    const { leaderValue: optimum } = await branchPrice(game, { follower });
    const { status, leaderValue, upperBound } = await branchPrice(game, { follower, gap: 0.05 });
    expect(status).toBe("feasible");
    expect(upperBound).toBeGreaterThanOrEqual(optimum - 1e-9);
    expect(upperBound - leaderValue).toBeLessThanOrEqual(0.05);
  });

  describe("with parameters", () => {
    const game = generateWarehouse({ seed: 3, rounds: 8 });
    const follower = anchoring(0.1);
    let usual;
    beforeAll(async () => void (usual = await branchPrice(game, { follower })));

    it.each([
      ["earlyBranching", "earlyBranching"],
      ["strongBranching", "strongBranching"],
      ["bestPartners", "bestPartners"],
      ["quickRows", "quickRows"],
      ["multiplierPool", "multiplierPool"],
      ["dives", "diveShare"],
    ])("counts the tries of %s, and proves the same value with %s=0", async (heuristic, name) => {
      const { status, leaderValue, statistics } = await branchPrice(game, {
        follower,
        parameters: { [name]: 0 },
      });
      expect(usual.statistics[`${heuristic}.tries`]).toBeGreaterThan(0);
      expect(statistics).not.toHaveProperty([`${heuristic}.tries`]);
      expect([status, leaderValue]).toEqual(["optimal", expect.closeTo(usual.leaderValue, 7)]);
    });

    it("hands the game's oracles their own, and reports their counts", async () => {
      const oracles = (model) => {
        const own = game.oracles(model);
        const space = own.replySpace();
        return Object.assign(own, {
          replySpace: (given) => Object.defineProperty(space, "statistics", { value: given }),
        });
      };
      const parameters = { "oracles.width": 7, multiplierPool: 3 };
      const { statistics } = await branchPrice({ root: game.root, oracles }, { parameters, timeLimit: 0 });
      expect(Object.entries(statistics).filter(([name]) => name.startsWith("oracles."))).toEqual([
        ["oracles.width", 7],
      ]);
    });

    it.each([
      [{ dives: 0 }, /no parameter "dives".*diveShare/],
      [{ quickRows: 2 }, /quickRows is 2, but must be a whole number from 0 to 1/],
      [{ diveShare: "often" }, /diveShare is "often"/],
    ])("refuses %j", (parameters, message) =>
      expect(branchPrice(game, { parameters })).rejects.toThrow(message),
    );
  });

  it("ends early enough to evaluate a plan whose evaluation is slow", async () => {
    const game = generateWarehouse({ seed: 3, rounds: 8 });
    // The clock moves only when a plan is evaluated, by a second.
    let now = 0;
    const oracles = (model) => {
      const own = game.oracles(model);
      const bestReply = own.bestReply.bind(own);
      return Object.assign(own, { bestReply: (...given) => ((now += 1000), bestReply(...given)) });
    };
    const spy = vi.spyOn(performance, "now").mockImplementation(() => now);
    const solution = await branchPrice(
      { root: game.root, oracles },
      { follower: anchoring(0.1), timeLimit: 4 },
    ).finally(() => spy.mockRestore());
    expect(solution.status).toBe("time-limit");
    expect(solution.seconds).toBeLessThanOrEqual(4);
  });

  it("refuses a floor plan that is too large for a first bound", async () => {
    const game = generateWarehouse({ seed: 1, rounds: 100, width: 60, height: 60 });
    await expect(branchPrice(game)).rejects.toThrow(/too many rooms.*easg/);
  });

  it("is not blinded by a prohibitive penalty", async () => {
    const forbidden = [
      [-1e10, 0],
      [-1e10, 0],
    ];
    const game = matrixGame([
      [
        [2, 1],
        [4, 0],
      ],
      [
        [1, 0],
        [3, 1],
      ],
      forbidden,
    ]);
    expect(await branchPrice(game)).toMatchObject({ status: "optimal", leaderValue: expect.closeTo(3.5, 6) });
  });

  it("solves a matrix of 50,000 rows", async () => {
    // Only the first two rows are any good to her, and at α = 0.1 he sees a probability as 0.9 q + 0.1 / 50,000.
    const rows = Array.from({ length: 50_000 }, () => [
      [0, 0],
      [0, 0],
    ]);
    rows.splice(
      0,
      2,
      [
        [2, 2],
        [4, 0],
      ],
      [
        [1, 0],
        [3, 1],
      ],
    );
    const { leaderValue } = await branchPrice(matrixGame(rows), { follower: anchoring(0.1) });
    expect(leaderValue).toBeCloseTo(3 + (0.9 - 0.1 / 50_000) / 2.7, 8);
  });

  it("refuses a follower who only claims to be linear", async () => {
    const follower = { name: "roots", linear: true, perceive: (distribution) => distribution.map(Math.sqrt) };
    await expect(branchPrice(matrixGame([[[1, 1]]]), { follower })).rejects.toThrow(/linear/);
  });

  it("refuses a non-linear follower and a negative gap", async () => {
    const game = matrixGame([[[1, 1]]]);
    await expect(branchPrice(game, { follower: nonlinearAnchoring(0.1) })).rejects.toThrow(/easg/);
    await expect(branchPrice(game, { gap: -1 })).rejects.toThrow(InputError);
  });
});

describeWithCorpus("branch-price on the public Warehouse Games", () => {
  it.each([3, 4, 5, 6, 7])("proves every value at %i rounds", async (rounds) => {
    const rows = corpusValues("warehouse").filter(({ file }) => file.endsWith(`-${rounds}.ggame`));
    expect(rows).toHaveLength(75);
    for (const { file, alpha, leaderValue } of rows) {
      const game = parseWarehouse(readFileSync(corpusPath("warehouse", file), "utf8"));
      const solution = await branchPrice(game, { follower: anchoring(Number(alpha)) });
      expect(solution.status, `${file} at ${alpha}`).toBe("optimal");
      expect(solution.leaderValue, `${file} at ${alpha}`).toBeCloseTo(Number(leaderValue), 6);
    }
  });
});
