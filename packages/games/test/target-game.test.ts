import { existsSync, readFileSync } from "node:fs";
import { anchoring, evaluate, matrixGame, nonlinearAnchoring, seededRandom, TooLargeError } from "@atsg/core";
import { oraclesOf, randomPlan, weigh } from "@atsg/core/solver";
import {
  assignmentsOf,
  attackedTarget,
  coverageOf,
  coverageStrategy,
  parseTargetTable,
  targetGame,
} from "@atsg/games";
import { branchPrice, c2016 } from "@atsg/milp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { corpusPath, corpusValues } from "../../../test/support/corpus.js";
import { oneByOne } from "../src/targets/guard-moves.js";
import { TargetOracles } from "../src/targets/oracles.js";
import { rulesOf } from "../src/targets/rules.js";

const payoff = fc.integer({ min: -5, max: 5 });
const payoffs = fc.record({ leader: payoff, follower: payoff });
const smallGames = fc
  .array(fc.record({ covered: payoffs, uncovered: payoffs }), { minLength: 2, maxLength: 6 })
  .chain((rows) =>
    fc.record({
      targets: fc.constant(rows.map((row, index) => ({ ...row, name: `t${index}` }))),
      guards: fc.integer({ min: 1, max: rows.length }),
      alpha: fc.constantFrom(0, 0.25, 1),
      seed: fc.nat(),
    }),
  );

/** The game with a row for every set, built without the code under test. */
function fullMatrix({ targets, guards }) {
  const sets = Array.from({ length: 2 ** targets.length }, (_, bits) =>
    [...targets.keys()].filter((target) => bits & (1 << target)),
  ).filter((set) => set.length === guards);
  const cells = sets.map((set) =>
    targets
      .map(({ covered, uncovered }, target) => (set.includes(target) ? covered : uncovered))
      .map(({ leader, follower }) => [leader, follower]),
  );
  return {
    game: matrixGame(cells),
    rowOf: (set) => sets.findIndex((other) => other.join() === set.join()),
    sets,
  };
}

/** A small game whose guards are placed one by one, as those of a large game are. */
function placedOneByOne({ targets, guards }) {
  return {
    ...rulesOf(targets, guards),
    moves: oneByOne(
      targets.map(({ name }) => name),
      guards,
    ),
  };
}

function expectSameOutcome(actual, expected) {
  for (const part of ["leader", "follower", "perceived"]) expect(actual[part]).toBeCloseTo(expected[part], 9);
}

describe.each([
  ["listed", ({ targets, guards }) => rulesOf(targets, guards)],
  ["placed one by one", placedOneByOne],
])("the oracles of a target game whose sets are %s", (_, makeRules) => {
  it("answer as the full matrix does", () => {
    const property = fc.property(smallGames, (game) => {
      const [rules, full, random] = [makeRules(game), fullMatrix(game), seededRandom(game.seed)];
      const [fast, slow] = [
        new TargetOracles(rules, game.alpha),
        oraclesOf(full.game, anchoring(game.alpha)),
      ];
      const mix = [0.5, 0.25, 0.25].map((probability) => ({
        plan: randomPlan(fast.leader, random),
        probability,
      }));
      const rows = mix.map(({ plan, probability }) => ({
        plan: [full.rowOf(rules.moves.setOf(plan))],
        probability,
      }));
      const drawWeights = () => ({
        leader: random() - 0.5,
        follower: random() - 0.5,
        perceived: random() - 0.5,
      });
      const [weights, reply] = [drawWeights(), randomPlan(fast.follower, random)];

      expectSameOutcome(fast.outcome(mix, reply), slow.outcome(rows, reply));
      for (const ties of ["for-leader", "against-leader"]) {
        expect(fast.bestReply(mix, ties).leader).toBeCloseTo(slow.bestReply(rows, ties).leader, 9);
      }
      expect(weigh(weights, fast.weightedReply(mix, weights))).toBeCloseTo(
        weigh(weights, slow.weightedReply(rows, weights)),
        9,
      );
      const [sum, expectedSum] = [fast.replySum(mix)(weights), slow.replySum(rows)(weights)];
      expect(sum.logSum).toBeCloseTo(expectedSum.logSum, 9);
      expectSameOutcome(sum.mean, expectedSum.mean);
      const replies = game.targets.map((_, target) => ({ reply: [target], ...drawWeights() }));
      expect(fast.bestPlan(replies).value).toBeCloseTo(slow.bestPlan(replies).value, 9);

      const rivals = [reply, reply, [0]].map((rival) => ({ rival, weights: drawWeights() }));
      const score = (row, attack) =>
        [{ rival: attack, weights }, ...rivals].reduce(
          (total, { rival, weights }) =>
            total + weigh(weights, slow.outcome([{ plan: [row], probability: 1 }], rival)),
          0,
        );
      const space = fast.replySpace();
      const { bound, pairs } = space.priceWeighted(space.all, { own: weights, rivals }, -Infinity);
      expect(bound).toBeCloseTo(
        Math.max(...full.sets.flatMap((_, row) => game.targets.map((_, target) => score(row, [target])))),
        9,
      );
      expect(score(full.rowOf(rules.moves.setOf(pairs[0].plan)), pairs[0].reply)).toBeCloseTo(bound, 9);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("let branch-price prove the value of the full matrix", async () => {
    const property = fc.asyncProperty(smallGames, async (game) => {
      const [rules, follower] = [makeRules(game), anchoring(game.alpha)];
      const { root } = targetGame(game, game);
      const solution = await branchPrice(
        { root, oracles: () => new TargetOracles(rules, game.alpha) },
        { follower },
      );
      expect(solution.status).toBe("optimal");
      expect(solution.leaderValue).toBeCloseTo(
        (await c2016(fullMatrix(game).game, { follower })).leaderValue,
        6,
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

const tableOf = (count, row) => ({
  targets: Array.from({ length: count }, (_, index) => ({ name: `t${index}`, ...row(index) })),
});
const zeroSum = (loss) => ({
  covered: { leader: 0, follower: 0 },
  uncovered: { leader: -loss, follower: loss },
});

describe("a target game", () => {
  it("of 100 targets and 10 guards is proven, at the value that makes all targets equally tempting", async () => {
    const losses = Array.from({ length: 100 }, (_, index) => 100 + index / 10);
    const game = targetGame(
      tableOf(100, (index) => zeroSum(losses[index])),
      { guards: 10 },
    );
    const { status, leaderValue, strategy } = await branchPrice(game);
    // Each target is left open with probability v / loss, and those probabilities sum to 90.
    const value = 90 / losses.reduce((sum, loss) => sum + 1 / loss, 0);
    expect(status).toBe("optimal");
    expect(leaderValue).toBeCloseTo(-value, 5);
    expect(evaluate(game, coverageStrategy(game, coverageOf(game, strategy))).leaderValue).toBeCloseTo(
      -value,
      5,
    );
    await expect(c2016(game)).rejects.toThrow(TooLargeError);
  });

  it("does not let a prohibitive payoff make a tie of two other targets", async () => {
    const rows = [
      [1, 1],
      [10, 0],
      [0, -1e12],
    ].map(([leader, follower]) => ({ covered: { leader, follower }, uncovered: { leader, follower } }));
    const solution = await branchPrice(
      targetGame(
        tableOf(3, (index) => rows[index]),
        { guards: 1 },
      ),
    );
    expect(solution.leaderValue).toBe(1);
  });

  it("is the same under both kinds of anchoring, and takes another follower if it is small", () => {
    const [small, large] = [4, 40].map((count) =>
      targetGame(
        tableOf(count, (index) => zeroSum(index + 1)),
        { guards: count / 2 },
      ),
    );
    const lastHalf = (game) =>
      coverageStrategy(
        game,
        game.table.targets.map((_, index) => Number(index >= game.guards)),
      );
    const values = [anchoring(0.8), nonlinearAnchoring(0.8)].map((follower) =>
      evaluate(large, lastHalf(large), { follower }),
    );
    expect(values[1]).toEqual(values[0]);
    expect(attackedTarget(large, values[0].reply)).toBe(39);
    const follower = { name: "squares", perceive: (distribution) => distribution.map((share) => share ** 2) };
    expect(evaluate(small, lastHalf(small), { follower }).leaderValue).toBe(-2);
    expect(() => evaluate(large, lastHalf(large), { follower })).toThrow(TooLargeError);
  });

  it("refuses more guards than targets", () => {
    expect(() => targetGame(tableOf(3, zeroSum), { guards: 4 })).toThrow("from 0 to 3");
  });
});

describe("a coverage", () => {
  it("becomes a strategy of few sets that has this coverage", () => {
    const property = fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(), (count, seed) => {
      const random = seededRandom(seed);
      const guards = Math.floor(random() * (count + 1));
      const game = targetGame(tableOf(count, zeroSum), { guards });
      const coverage = Array(count).fill(0);
      for (const share of [0.1, 0.2, 0.3, 0.4 - 1 / 7, 1 / 7]) {
        const order = coverage.map((_, target) => [random(), target]).sort(([a], [b]) => a - b);
        for (const [, target] of order.slice(0, guards))
          coverage[target] = Math.min(1, coverage[target] + share);
      }
      const strategy = coverageStrategy(game, coverage);
      const sets = assignmentsOf(game, strategy);
      expect(sets.length).toBeLessThanOrEqual(count);
      for (const { targets } of sets) expect(new Set(targets).size).toBe(guards);
      coverageOf(game, strategy).forEach((share, target) => {
        expect(share).toBeCloseTo(coverage[target], 12);
        expect(
          sets.reduce((sum, set) => sum + set.probability * set.targets.includes(target), 0),
        ).toBeCloseTo(share, 12);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("may be rounded, but must otherwise sum to the guards", () => {
    const game = targetGame(tableOf(4, zeroSum), { guards: 2 });
    expect(coverageOf(game, coverageStrategy(game, [1, 0.33, 0.33, 0.33]))).toEqual(
      [1, 1 / 3, 1 / 3, 1 / 3].map((share) => expect.closeTo(share, 12)),
    );
    expect(() => coverageStrategy(game, [1, 0.3, 0.3, 0.3])).toThrow("sums to 1.9");
    expect(() => coverageStrategy(game, [1.5, 0.5, 0, 0])).toThrow("from 0 to 1");
  });
});

// These two tables are in no public repository, so they are tested only where ATSG_CORPUS has them.
describe.runIf(existsSync(corpusPath("targets", "gates.csv")))("the published target tables", () => {
  const open = (name, guards) =>
    targetGame(parseTargetTable(readFileSync(corpusPath("targets", name), "utf8")), { guards });

  it.each(corpusValues("targets"))(
    "give the value of $file at α = $alpha",
    async ({ file, guards, alpha, leaderValue }) => {
      for (const method of [branchPrice, c2016]) {
        const solution = await method(open(file, Number(guards)), { follower: anchoring(Number(alpha)) });
        expect(solution.leaderValue).toBeCloseTo(Number(leaderValue), 7);
      }
    },
  );

  it("give the Insider Attack Game's coverage (Aggarwal et al. 2023)", async () => {
    const game = open("insider.csv", 2);
    const coverage = coverageOf(game, (await branchPrice(game)).strategy);
    expect(coverage).toEqual([0.22, 0.51, 0.42, 0.4, 0.08, 0.36].map((share) => expect.closeTo(share, 2)));
  });
});
