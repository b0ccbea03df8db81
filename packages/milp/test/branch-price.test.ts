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
import { describe, expect, it, vi } from "vitest";
import { bruteForce } from "../../../test/support/brute-force.js";
import { corpusPath, corpusValues, describeWithCorpus } from "../../../test/support/corpus.js";
import { alphas, linearFollowers, randomWarehouses } from "../../../test/support/random-layouts.js";
import { randomTrees } from "../../../test/support/random-trees.js";
import { assistBranchPrice, branchPrice, c2016 } from "../src/index.js";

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

  describe("with assistants", () => {
    const game = generateWarehouse({ seed: 3, rounds: 9 });
    const follower = anchoring(0.1);

    /** Lets the search seem long from its start, and runs its assistants in this thread. */
    async function solveWith(
      count,
      spoil = () => {},
      theirs = follower,
      optionsFor = (assistants) => ({ assistants }),
    ) {
      const clock = performance.now.bind(performance);
      const spy = vi.spyOn(performance, "now").mockImplementation(() => 1000 * clock());
      const helping = [];
      const assistants = () =>
        Array.from({ length: count }, () => {
          const { port1, port2 } = new MessageChannel();
          helping.push(assistBranchPrice(game, port2, { follower: theirs }).catch((error) => error));
          spoil(port2);
          return port1;
        });
      try {
        return {
          ...(await branchPrice(game, { follower, ...optionsFor(assistants) })),
          ends: await Promise.all(helping),
        };
      } finally {
        spy.mockRestore();
      }
    }

    it("gets no help from one that assumes another follower", async () => {
      const { status, ends } = await solveWith(1, undefined, anchoring(0));
      expect(status).toBe("optimal");
      expect(ends[0]).toBeInstanceOf(InputError);
    });

    it("proves the same value, also when they die in mid-branch", async () => {
      const { leaderValue } = await branchPrice(game, { follower });
      let taken = 0;
      const onTask = (act) => (port) => port.on("message", ({ kind }) => kind === "explore" && act(port));
      const helped = await solveWith(
        2,
        onTask(() => taken++),
      );
      expect(taken).toBeGreaterThan(0);
      expect(helped).toMatchObject({ status: "optimal", statistics: { threads: 3 } });
      expect(helped.leaderValue).toBeCloseTo(leaderValue, 8);

      const abandoned = await solveWith(
        1,
        onTask((port) => port.close()),
      );
      expect(abandoned.status).toBe("optimal");
      expect(abandoned.leaderValue).toBeCloseTo(leaderValue, 8);
    });

    it("takes the very same steps with a spare one, where its value could depend on them", async () => {
      const gap = 1e-5;
      const { strategy, upperBound, statistics } = await branchPrice(game, { follower, gap });
      const same = { strategy, upperBound, statistics: { lpSolves: statistics.lpSolves, threads: 2 } };
      const spare = (spareAssistants) => ({ spareAssistants, gap });
      const helped = await solveWith(1, undefined, follower, spare);
      expect(helped).toMatchObject(same);
      expect(helped.statistics.errands).toBeGreaterThan(5);

      let asked = 0;
      const dying = (port) =>
        port.on("message", ({ kind }) => kind === "guess" && ++asked === 3 && port.close());
      const abandoned = await solveWith(1, dying, follower, spare);
      expect(abandoned).toMatchObject(same);
      expect(abandoned.statistics.errands).toBe(2);
    });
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
