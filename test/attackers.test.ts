// Plans against quantal response, SUQR and prospect theory, held to formulas that are written out again here.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  alphaRange,
  anchoring,
  evaluate,
  followerRange,
  guarantee,
  nonlinearAnchoring,
  prospect,
  quantal,
  quantalValue,
  seededRandom,
  suqr,
} from "@atsg/core";
import { solve as easg } from "@atsg/easg";
import { coverageOf, coverageStrategy, generateFlipIt, targetGame } from "@atsg/games";
import { branchPrice, solve } from "@atsg/milp";
import { generateWarehouse } from "@atsg/warehouse";

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Each row is her payoff if covered and uncovered, then his. */
const tableOf = (rows, guards, unit = 1) =>
  targetGame(
    {
      targets: rows.map(([hersCovered, hers, hisCovered, his], index) => ({
        name: `t${index}`,
        covered: { leader: unit * hersCovered, follower: unit * hisCovered },
        uncovered: { leader: unit * hers, follower: unit * his },
      })),
    },
    { guards },
  );

function randomTable(size, guards, seed, unit = 1) {
  const random = seededRandom(seed);
  const row = () => [1, -1, -1, 1].map((sign) => sign * (1 + 9 * random()));
  return tableOf(Array.from({ length: size }, row), guards, unit);
}

const weight = (p, gamma = 0.64) => p ** gamma / (p ** gamma + (1 - p) ** gamma) ** (1 / gamma);
const felt = (u) => (u >= 0 ? u ** 0.88 : -2.25 * (-u) ** 0.88);
const prospectAppeal = (x, reward, penalty) => weight(x) * felt(penalty) + weight(1 - x) * felt(reward);
const anchoredAppeal = (alpha) => (x, reward, penalty, even) =>
  reward + ((1 - alpha) * x + alpha * even) * (penalty - reward);
const suqrAppeal = (x, reward, penalty) => -9.85 * x + 0.37 * reward + 0.15 * penalty;

/** Her value at a coverage, if he picks by these appeals: at random with a λ, and otherwise the best. */
function valueAt({ table: { targets }, guards }, coverage, appeal, lambda) {
  const appeals = targets.map(({ covered, uncovered }, i) =>
    appeal(coverage[i], uncovered.follower, covered.follower, guards / targets.length),
  );
  const hers = targets.map(
    ({ covered, uncovered }, i) => coverage[i] * covered.leader + (1 - coverage[i]) * uncovered.leader,
  );
  const top = Math.max(...appeals);
  if (lambda === undefined) return Math.max(...hers.filter((_, i) => appeals[i] >= top - 1e-9));
  const odds = appeals.map((each) => Math.exp(lambda * (each - top)));
  return sum(odds.map((odd, i) => odd * hers[i])) / sum(odds);
}

/** The best of all coverages of three targets in steps of 1/60. */
function bestOnGrid(game, appeal, lambda) {
  let best = -Infinity;
  for (let a = 0; a <= 60; a++) {
    for (let b = 0; b <= 60; b++) {
      const c = 60 * game.guards - a - b;
      if (c >= 0 && c <= 60) best = Math.max(best, valueAt(game, [a / 60, b / 60, c / 60], appeal, lambda));
    }
  }
  return best;
}

const between = (min, max) => fc.integer({ min, max });
// A guard may also help him or hurt her, which makes the problem far from concave.
const row = fc.oneof(
  fc.tuple(between(0, 9), between(-9, 0), between(-9, 0), between(0, 9)),
  fc.tuple(...Array(4).fill(between(-9, 9))),
);
const smallTable = fc.tuple(fc.tuple(row, row, row), fc.constantFrom(1, 1, 2, 2, 2, 0, 3));

describe("on a target table", () => {
  it.each([
    ["quantal response", quantal(0.7), anchoredAppeal(0), 0.7, true, 40],
    ["a sharp quantal responder who anchors", quantal(30, anchoring(0.2)), anchoredAppeal(0.2), 30, true, 40],
    ["SUQR", suqr(), suqrAppeal, 1, true, 40],
    ["prospect theory", prospect(), prospectAppeal, undefined, false, 30],
    ["prospect theory with a λ", quantal(0.5, prospect()), prospectAppeal, 0.5, false, 12],
  ])(
    "no coverage on a grid beats the plan against %s, or its bound",
    (_, follower, appeal, lambda, isProven, runs) =>
      fc.assert(
        fc.asyncProperty(smallTable, async ([rows, guards]) => {
          const game = tableOf(rows, guards);
          const gap = isProven ? 0 : 1e-3;
          const { status, leaderValue, upperBound, strategy } = await solve(game, { follower, gap });
          const best = bestOnGrid(game, appeal, lambda);
          expect(leaderValue).toBeCloseTo(valueAt(game, coverageOf(game, strategy), appeal, lambda), 7);
          expect(upperBound).toBeGreaterThanOrEqual(best - 1e-9);
          expect(leaderValue).toBeGreaterThanOrEqual(best - gap - 2e-6);
          if (isProven) expect(status).toBe("optimal");
        }),
        { seed: 5, numRuns: runs },
      ),
  );

  it("meets a random attacker at λ = 0, by covering the targets where a guard saves the most", async () => {
    const game = randomTable(7, 3, 1);
    const { targets } = game.table;
    const savings = targets
      .map(({ covered, uncovered }) => covered.leader - uncovered.leader)
      .sort((a, b) => b - a);
    const expected = (sum(targets.map(({ uncovered }) => uncovered.leader)) + sum(savings.slice(0, 3))) / 7;
    for (const model of [anchoring(0.3), suqr(), prospect()]) {
      const { status, leaderValue } = await solve(game, { follower: quantal(0, model) });
      expect([status, leaderValue]).toEqual(["optimal", expect.closeTo(expected, 9)]);
    }
  });

  it.each([
    [1, 1e7],
    [1e6, 10],
    [1e6, 1e6],
    [1, 1e300],
  ])("approaches the equilibrium with payoffs of size %d and λ = %d", async (unit, lambda) => {
    const game = randomTable(6, 2, 2, unit);
    const { leaderValue: exact } = await solve(game, { follower: anchoring(0.1) });
    const { status, leaderValue, upperBound } = await solve(game, {
      follower: quantal(lambda, anchoring(0.1)),
    });
    expect(status).toBe("optimal");
    expect(leaderValue / unit).toBeCloseTo(exact / unit, 4);
    expect(upperBound / unit).toBeCloseTo(exact / unit, 4);
  });

  it("stays below the equilibrium where that needs a tie which no coverage can break", async () => {
    const game = tableOf(
      [
        [5, 5, 1, 1],
        [-5, -5, 1, 1],
      ],
      1,
    );
    expect((await solve(game)).leaderValue).toBe(5);
    expect((await solve(game, { follower: quantal(1e6) })).leaderValue).toBeCloseTo(0, 9);
  });

  it("finds the equilibrium for a prospect theorist who distorts nothing", async () => {
    const game = randomTable(30, 6, 3);
    const neutral = await solve(game, { follower: prospect({ gamma: 1, curvature: 1, lossAversion: 1 }) });
    expect(neutral.status).toBe("optimal");
    expect(neutral.leaderValue).toBeCloseTo((await solve(game)).leaderValue, 5);
  });

  it("approaches the plan for an exact prospect theorist, on a large table with payoffs in millions", async () => {
    const game = randomTable(60, 3, 8, 1e6);
    const exact = await solve(game, { follower: prospect() });
    const { leaderValue, upperBound, strategy } = await solve(game, { follower: quantal(1, prospect()) });
    expect(leaderValue).toBeCloseTo(valueAt(game, coverageOf(game, strategy), prospectAppeal, 1), 1);
    expect(Math.abs(leaderValue - exact.leaderValue)).toBeLessThan(1e3);
    expect(upperBound - leaderValue).toBeLessThan(1e3);
    expect(upperBound).toBeGreaterThanOrEqual(exact.leaderValue);
  });

  it("values a plan with too many sets to list as the formula does, and names a fault in it", async () => {
    const game = randomTable(40, 8, 4);
    const { strategy, leaderValue } = await solve(game, { follower: suqr() });
    const coverage = coverageOf(game, strategy);
    expect(valueAt(game, coverage, suqrAppeal, 1)).toBeCloseTo(leaderValue, 9);
    expect(evaluate(game, coverageStrategy(game, coverage), { follower: suqr() }).leaderValue).toBeCloseTo(
      leaderValue,
      9,
    );
    expect(() => evaluate(game, { ...strategy, guards: { nowhere: 1 } })).toThrow(
      /"nowhere" is not a legal move/,
    );
  });

  it("claims no proof for an appeal that rises and falls, and refuses one that only claims to be linear", async () => {
    const game = randomTable(3, 1, 5);
    const wavy = {
      ...quantal(1),
      name: "wavy",
      linear: false,
      appeal: ({ coverage }) => Math.sin(20 * coverage),
    };
    const { status, caveat, upperBound } = await solve(game, { follower: wavy, gap: 0.01 });
    expect([status, caveat]).toEqual(["feasible", expect.stringMatching(/rises and falls/)]);
    expect(upperBound).toBeGreaterThanOrEqual(bestOnGrid(game, (x) => Math.sin(20 * x), 1));
    await expect(solve(game, { follower: { ...wavy, linear: true } })).rejects.toThrow(/not linear/);
    await expect(solve(game, { follower: { ...wavy, appeal: () => NaN } })).rejects.toThrow(/finite number/);
  });
});

describe("on other games, a plan for a λ", () => {
  it.each([
    ["a floor plan", generateWarehouse({ seed: 2, rounds: 5 }), anchoring(0.1), 20],
    [
      "a floor plan with too many replies to list",
      generateWarehouse({ seed: 2, rounds: 7 }),
      anchoring(0),
      50,
    ],
    ["a FlipIt game", generateFlipIt({ seed: 1, rounds: 2 }), anchoring(0), 0.1],
  ])("beats the equilibrium, robust and maximin plans on %s", async (_, game, follower, lambda) => {
    const found = await solve(game, { follower: quantal(lambda, follower) });
    const worth = ({ strategy }) => quantalValue(game, strategy, { follower, lambda }).leaderValue;
    expect(found).toMatchObject({
      status: "feasible",
      upperBound: null,
      leaderValue: expect.closeTo(worth(found), 12),
    });
    const range = followerRange(game);
    for (const options of [{ follower }, { follower, slack: 0.01 * range }, { slack: range }])
      expect(found.leaderValue).toBeGreaterThan(worth(await solve(game, options)));
  });

  it("reaches the proven value of a table that is given as a matrix", async () => {
    const table = randomTable(4, 1, 6);
    for (const follower of [quantal(0.8, anchoring(0.2)), quantal(20, nonlinearAnchoring(0.2))]) {
      const { leaderValue } = await solve({ root: table.root }, { follower });
      expect(leaderValue).toBeCloseTo((await solve(table, { follower })).leaderValue, 4);
    }
  });

  it("reaches one value on a floor plan and on its tree, whose slopes are found in different ways", async () => {
    const [game, follower] = [generateWarehouse({ seed: 2, rounds: 2 }), quantal(10, anchoring(0.1))];
    const { leaderValue } = await solve({ root: game.root }, { follower });
    expect(leaderValue).toBeCloseTo((await solve(game, { follower })).leaderValue, 5);
  });
});

describe("a model that has no meaning", () => {
  const [table, floor] = [randomTable(3, 1, 7), generateWarehouse({ seed: 1, rounds: 2 })];

  it("is refused on a game that has no targets to cover", async () => {
    for (const game of [floor, { root: table.root }])
      await expect(solve(game, { follower: prospect() })).rejects.toThrow(/only a target table/);
  });

  it("is refused by the methods that would ignore it, and by guarantees", async () => {
    await expect(branchPrice(table, { follower: quantal(1) })).rejects.toThrow(/cannot plan against/);
    await expect(easg(table, { follower: prospect() })).rejects.toThrow(/cannot plan against/);
    await expect(solve(table, { follower: suqr(), slack: 1 })).rejects.toThrow(/weighs payoffs/);
    const strategy = coverageStrategy(table, [1, 0, 0]);
    expect(() => guarantee(table, strategy, { follower: quantal(1) })).toThrow(/errs at random/);
    expect(() => alphaRange(0, 0.1, (alpha) => quantal(1, anchoring(alpha)))).toThrow(/range/);
  });

  it("is refused if a parameter is out of range", () => {
    expect(() => prospect({ gamma: 0.2 })).toThrow("gamma is 0.2, but must be a number from 0.28 to 10");
    expect(() => suqr({ reward: NaN })).toThrow(/reward is NaN/);
    expect(() => quantal(-1)).toThrow(/lambda is -1/);
  });
});
