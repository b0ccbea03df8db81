import {
  alphaRange,
  anchoring,
  evaluate,
  followerRange,
  guarantee,
  InputError,
  matrixGame,
  nonlinearAnchoring,
  quantalValue,
  seededRandom,
} from "@atsg/core";
import { oraclesOf, toBehaviour, toStrategy } from "@atsg/core/solver";
import { bc2015, branchPrice, c2016 } from "@atsg/milp";
import { generateWarehouse, parseWarehouse, patrolsOf, patrolStrategy } from "@atsg/warehouse";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { bruteForce, outcomesOf } from "./support/brute-force.js";
import { corpusPath, corpusValues, describeWithCorpus } from "./support/corpus.js";
import { randomMix, randomWarehouses } from "./support/random-layouts.js";
import { randomTrees } from "./support/random-trees.js";

const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 11, numRuns });
const games = fc.oneof(randomTrees, randomWarehouses(3));
const ranges = fc.constantFrom([0, 0], [0.1, 0.1], [0.05, 0.2], [0, 1], [0.3, 0.9]);
const slackShares = fc.constantFrom(0, 0.001, 0.03, 0.3);
const sizeOf = (game) => game.magnitude ?? 1;

function randomStrategy(game, seed) {
  const { leader } = oraclesOf(game, anchoring(0));
  return toStrategy(toBehaviour(leader, randomMix(leader, seededRandom(seed), 3)));
}

/** The guarantee from its definition: every lottery over two replies, at every α where two replies tie. */
function listedGuarantee(game, strategy, [low, high], slack) {
  const [rational, anchored] = [0, 1].map((alpha) => outcomesOf(game, strategy, alpha));
  const distinct = new Map(
    rational.map(({ leader, perceived }, index) => {
      const line = { leader, start: perceived, slope: anchored[index].perceived - perceived };
      return [JSON.stringify(line), line];
    }),
  );
  const lines = [...distinct.values()];
  const crossings = lines.flatMap((one) =>
    lines.map((other) => (other.start - one.start) / (one.slope - other.slope)),
  );
  const noise = 1e-12 * sizeOf(game);
  let least = Infinity;
  for (const alpha of new Set([low, high, ...crossings.filter((alpha) => alpha > low && alpha < high)])) {
    const seen = lines.map(({ start, slope }) => start + alpha * slope);
    const spare = seen.map((payoff) => payoff - Math.max(...seen) + slack);
    lines.forEach((cheap, one) => {
      if (spare[one] < -noise) return;
      least = Math.min(least, cheap.leader);
      lines.forEach((costly, other) => {
        if (spare[other] >= -noise || spare[one] <= 0) return;
        const share = spare[one] / (spare[one] - spare[other]);
        least = Math.min(least, share * costly.leader + (1 - share) * cheap.leader);
      });
    });
  }
  return least;
}

/** The same game for a follower who wants only to harm the leader. Its equilibrium is her maximin plan. */
function hostile(node) {
  if (node.kind === "terminal")
    return { ...node, payoffs: { ...node.payoffs, follower: -node.payoffs.leader } };
  return { ...node, child: (move) => hostile(node.child(move)) };
}

// He plays right, which she likes, if "up" has a probability of at most one half.
const commitmentGame = matrixGame(
  [
    [
      [2, 1],
      [4, 0],
    ],
    [
      [1, 0],
      [3, 1],
    ],
  ],
  { rows: ["up", "down"], columns: ["left", "right"] },
);

describe("a guarantee", () => {
  it("is what listing every reply gives, and its replies bring it about", () =>
    holds(250, games, fc.nat(), ranges, slackShares, async (game, seed, range, share) => {
      const [strategy, slack, size] = [randomStrategy(game, seed), share * followerRange(game), sizeOf(game)];
      const found = guarantee(game, strategy, { follower: alphaRange(...range), slack });
      expect(found.guarantee / size).toBeCloseTo(listedGuarantee(game, strategy, range, slack) / size, 8);

      const mean = (part) => found.replies.reduce((sum, reply) => sum + reply.probability * reply[part], 0);
      const best = evaluate(game, strategy, { follower: anchoring(found.alpha) }).perceivedFollowerValue;
      expect(mean("leaderValue") / size).toBeCloseTo(found.guarantee / size, 10);
      expect(best - mean("perceivedFollowerValue")).toBeLessThanOrEqual(slack + 1e-9 * size);
    }));

  it("never rises with more slack or a wider range, and ends at the worst reply", () =>
    holds(100, games, fc.nat(), async (game, seed) => {
      const strategy = randomStrategy(game, seed);
      const at = (low, high, share) =>
        guarantee(game, strategy, { follower: alphaRange(low, high), slack: share * followerRange(game) })
          .guarantee / sizeOf(game);
      const falling = [
        at(0.2, 0.2, 0),
        at(0.1, 0.3, 0),
        at(0.1, 0.3, 1e-9),
        at(0.1, 0.3, 0.01),
        at(0, 0.8, 0.01),
        at(0, 0.8, 1e3),
      ];
      falling.slice(1).forEach((value, step) => expect(value).toBeLessThanOrEqual(falling[step] + 1e-10));
      const { pessimisticLeaderValue } = evaluate(game, strategy, { follower: anchoring(0.2) });
      expect(falling[0]).toBeCloseTo(pessimisticLeaderValue / sizeOf(game), 10);
      expect(falling.at(-1)).toBeCloseTo(
        Math.min(...outcomesOf(game, strategy).map(({ leader }) => leader)) / sizeOf(game),
        10,
      );
    }));

  it("covers a quantal responder, whose value is a sum over every reply", () =>
    holds(100, randomTrees, fc.nat(), fc.constantFrom(0, 1, 8), async (game, seed, rate) => {
      const [strategy, follower, lambda] = [
        randomStrategy(game, seed),
        anchoring(0.2),
        rate / game.magnitude,
      ];
      const outcomes = outcomesOf(game, strategy, 0.2);
      const sum = (part) =>
        outcomes.reduce((total, one) => total + Math.exp(lambda * one.perceived) * part(one), 0);
      const { leaderValue, slack } = quantalValue(game, strategy, { follower, lambda });
      expect(leaderValue / game.magnitude).toBeCloseTo(
        sum(({ leader }) => leader) / sum(() => 1) / game.magnitude,
        9,
      );
      expect(guarantee(game, strategy, { follower, slack }).guarantee).toBeLessThanOrEqual(
        leaderValue + 1e-9 * game.magnitude,
      );
    }));

  it("takes one α for a non-linear follower, on a floor plan as on its tree", () => {
    const game = generateWarehouse({ seed: 3, rounds: 3 });
    const options = { follower: nonlinearAnchoring(0.3), slack: 0.01 };
    const strategy = randomStrategy(game, 1);
    expect(guarantee(game, strategy, options).guarantee).toBeCloseTo(
      guarantee({ root: game.root }, strategy, options).guarantee,
      10,
    );
    expect(() => alphaRange(0.1, 0.3, nonlinearAnchoring)).toThrow(/takes one alpha/);
  });

  it("refuses a reversed range, a negative slack or λ, and an alpha with no follower", async () => {
    const strategy = { row: { up: 1 } };
    expect(() => alphaRange(0.3, 0.1)).toThrow(/must rise/);
    expect(() => alphaRange(0.1, 0.3, (alpha) => anchoring(alpha ** 2))).toThrow(/in proportion/);
    expect(() => guarantee(commitmentGame, strategy, { slack: -1 })).toThrow(/slack is -1/);
    expect(() => quantalValue(commitmentGame, strategy, { lambda: -1 })).toThrow(InputError);
    expect(() => evaluate(commitmentGame, strategy, { alpha: 0.3 })).toThrow(/follower: anchoring\(0.3\)/);
    await expect(branchPrice(commitmentGame, { alpha: 0.3 })).rejects.toThrow(/no option "alpha"/);
  });
});

describe("the search for the best guarantee", () => {
  it("finds the margin that a small game's formula gives", async () => {
    // With "up" at p, a slack of 0.02 buys him "left" with probability 0.02 / (1 − 2p), so she gets 3 + p − 0.04 / (1 − 2p).
    const { guarantee, upperBound, strategy } = await branchPrice(commitmentGame, { slack: 0.02 });
    const best = 3.5 - Math.sqrt(0.08);
    expect(guarantee).toBeCloseTo(best, 3);
    expect(upperBound).toBeGreaterThanOrEqual(best);
    expect(upperBound).toBeCloseTo(best, 3);
    expect(strategy.row.up).toBeCloseTo((1 - Math.sqrt(0.08)) / 2, 1);
  });

  const twoRows = fc
    .array(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 4, maxLength: 4 }), {
      minLength: 2,
      maxLength: 4,
    })
    .map((columns) => matrixGame([0, 2].map((row) => columns.map((column) => column.slice(row, row + 2)))));

  it("bounds every strategy of a two-row matrix, and for one α matches the best", () =>
    holds(40, twoRows, ranges, slackShares, async (game, range, share) => {
      const slack = share * followerRange(game);
      const found = await branchPrice(game, { follower: alphaRange(...range), slack });
      const grid = Array.from({ length: 101 }, (_, step) =>
        listedGuarantee(game, { row: { 1: step / 100, 2: 1 - step / 100 } }, range, slack),
      );
      expect(found.guarantee).toBeCloseTo(listedGuarantee(game, found.strategy, range, slack), 8);
      expect(found.upperBound).toBeGreaterThanOrEqual(Math.max(...grid) - 1e-9);
      if (range[0] === range[1]) expect(found.guarantee).toBeGreaterThanOrEqual(Math.max(...grid) - 0.004);
    }));

  it("is never beaten by the plans for other settings", () =>
    holds(25, games, ranges, slackShares, async (game, range, share) => {
      const [slack, size] = [share * followerRange(game), sizeOf(game)];
      const { upperBound } = await branchPrice(game, {
        follower: alphaRange(...range),
        slack,
        gap: 0.003 * size,
      });
      for (const alpha of new Set(range)) {
        const { strategy } = await branchPrice(game, {
          follower: anchoring(alpha),
          slack: 1.5 * slack,
          gap: 0.003 * size,
        });
        expect(listedGuarantee(game, strategy, range, slack)).toBeLessThanOrEqual(upperBound + 1e-9 * size);
      }
    }));

  it("proves the maximin value for a huge slack", () =>
    holds(60, games, ranges, async (game, range) => {
      const found = await branchPrice(game, {
        follower: alphaRange(...range),
        slack: 100 * followerRange(game),
      });
      expect(found.status).toBe("optimal");
      expect(found.guarantee / sizeOf(game)).toBeCloseTo(
        bruteForce({ root: hostile(game.root) }) / sizeOf(game),
        6,
      );
    }));

  it("does not take a follower for rational who distorts only among four actions", async () => {
    // He sees his payoffs 100 times as large, so a slack of 2 is worth 0.02 to him, as in the first test.
    const perceive = (truth) => truth.map((share) => (truth.length < 4 ? share : 100 * share));
    const up = [
      [2, 1],
      [4, 0],
    ];
    const down = [
      [1, 0],
      [3, 1],
    ];
    const follower = { name: "magnifying", linear: true, perceive };
    const found = await branchPrice(matrixGame([up, down, up, down]), { follower, slack: 2 });
    expect(found.guarantee).toBeCloseTo(3.5 - Math.sqrt(0.08), 2);
  });

  it("serves a game whose own oracles know nothing of guarantees", async () => {
    const oracles = (follower) =>
      Object.assign(oraclesOf(commitmentGame, follower), { weightedReply: undefined, replySum: undefined });
    const game = { root: commitmentGame.root, oracles };
    expect((await branchPrice(game, { slack: 0.02 })).guarantee).toBeCloseTo(3.5 - Math.sqrt(0.08), 3);
    expect(quantalValue(game, { row: { up: 1 } }, { lambda: 0 }).leaderValue).toBe(3);
  });

  it.each([bc2015, c2016])("is refused by a method that cannot do it", (method) =>
    expect(method(commitmentGame, { slack: 0.1 })).rejects.toThrow(/takes no slack.*branch-price/),
  );

  describe("on a floor plan", () => {
    const game = generateWarehouse({ seed: 3, rounds: 6 });
    const options = { follower: alphaRange(0.05, 0.2), slack: 0.001 };

    it("returns round shares, which keep the guarantee when typed back in", async () => {
      const found = await branchPrice(game, options);
      const typed = patrolsOf(game, found.strategy).map(({ probability, route }) => ({
        probability: Number(probability.toFixed(6)),
        route,
      }));
      expect(guarantee(game, patrolStrategy(game, typed), options).guarantee).toBeCloseTo(
        found.guarantee,
        12,
      );
      expect(found.statistics.roundingCost).toBeLessThan(1e-4);
      const { strategy } = await branchPrice(game, { follower: anchoring(0.125) });
      expect(found.guarantee).toBeGreaterThan(guarantee(game, strategy, options).guarantee);
    });

    it("brackets the best guarantee at every moment, and stops when aborted or within a gap", async () => {
      const reports = [];
      const found = await branchPrice(game, { ...options, onProgress: (report) => reports.push(report) });
      expect(reports.length).toBeGreaterThan(2);
      for (const report of reports) {
        expect(report.guarantee).toBeLessThanOrEqual(found.upperBound);
        expect(report.upperBound).toBeGreaterThanOrEqual(found.guarantee);
      }
      const abort = new AbortController();
      const cut = await branchPrice(game, {
        ...options,
        signal: abort.signal,
        onProgress: () => abort.abort(),
      });
      expect(cut.status).toBe("interrupted");
      expect(cut.upperBound).toBeGreaterThanOrEqual(found.guarantee);
      const rough = await branchPrice(game, { ...options, gap: 0.02 });
      expect(rough.upperBound - rough.guarantee).toBeLessThanOrEqual(0.02);
      expect(rough.statistics.lpSolves).toBeLessThan(found.statistics.lpSolves);
    });
  });
});

describeWithCorpus("the public Warehouse Games", () => {
  it("get every listed guarantee", async () => {
    const rows = corpusValues("warehouse", "guarantees");
    expect(rows).toHaveLength(25);
    for (const { file, alpha, slack, guaranteeAtLeast } of rows) {
      const game = parseWarehouse(readFileSync(corpusPath("warehouse", file), "utf8"));
      const found = await branchPrice(game, {
        follower: alphaRange(...alpha.split("..").map(Number)),
        slack: Number(slack),
      });
      expect(found.guarantee, file).toBeGreaterThan(guaranteeAtLeast - 0.0005);
      expect(found.upperBound, file).toBeGreaterThan(guaranteeAtLeast - 1e-6);
    }
  });
});
