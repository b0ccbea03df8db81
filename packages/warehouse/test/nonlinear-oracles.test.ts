import { evaluate, nonlinearAnchoring, seededRandom, TooLargeError } from "@atsg/core";
import { oraclesOf, readStrategy, toBehaviour, toStrategy, walkBehaviour, weigh } from "@atsg/core/solver";
import { generateWarehouse, patrolsOf, patrolStrategy, warehouseGame } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { prospect } from "../../../test/support/followers.js";
import { alphas, randomMix, randomWarehouses } from "../../../test/support/random-layouts.js";
import { randomTeamGames } from "../../../test/support/random-sites.js";
import { wideWarehouses } from "../../../test/support/wide-games.js";

/** Gives no weight to some actions that the leader really takes. */
const overlooking = {
  name: "overlooking",
  perceive: (distribution) => distribution.map((q) => (q < 0.4 ? 0 : q)),
};

const followers = fc.oneof(alphas.map(nonlinearAnchoring), fc.constantFrom(prospect, overlooking));

function randomStrategy(roots, seed, plans) {
  return toStrategy(toBehaviour(roots, randomMix(roots, seededRandom(seed), plans)));
}

function routesFrom(infoset) {
  if (!infoset) return [[]];
  return infoset.actions.flatMap((_, action) =>
    routesFrom(infoset.after(action)[0]).map((rest) => [action, ...rest]),
  );
}

function expectSameAsTree(game, follower, seed, plans) {
  const strategy = randomStrategy(game.oracles(follower).leader, seed, plans);
  const [fast, tree] = [game, { root: game.root }].map((view) => evaluate(view, strategy, { follower }));
  for (const value of ["perceivedFollowerValue", "leaderValue", "pessimisticLeaderValue"])
    expect(fast[value], value).toBeCloseTo(tree[value], 9);
}

describe("the warehouse's oracles for a non-linear follower", () => {
  it("find the tree's best reply, with ties broken either way", () => {
    fc.assert(
      fc.property(randomWarehouses(4), followers, fc.nat(), fc.integer({ min: 1, max: 6 }), expectSameAsTree),
      { seed: 1, numRuns: 400 },
    );
  });

  it("find it on sites and for teams, where he may wait, choose to strike, and be caught in a door", () => {
    fc.assert(
      fc.property(
        randomTeamGames(8_000),
        followers,
        fc.nat(),
        fc.integer({ min: 1, max: 6 }),
        expectSameAsTree,
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  it("judge ties as the tree does where payoffs differ widely in size", () => {
    const check = (game, alpha, seed, plans) => {
      const follower = nonlinearAnchoring(alpha);
      const strategy = randomStrategy(game.oracles(follower).leader, seed, plans);
      const [fast, tree] = [game, { root: game.root }].map((view) => evaluate(view, strategy, { follower }));
      for (const value of ["leaderValue", "pessimisticLeaderValue"])
        expect(fast[value] / (1 + Math.abs(tree[value]))).toBeCloseTo(
          tree[value] / (1 + Math.abs(tree[value])),
          9,
        );
    };
    fc.assert(fc.property(wideWarehouses, alphas, fc.nat(), fc.integer({ min: 1, max: 4 }), check), {
      seed: 1,
      numRuns: 1000,
    });
  });

  it.each([nonlinearAnchoring(0.1), prospect])("find it on generated layouts, for $name", (follower) => {
    for (const seed of [1, 2, 3])
      expectSameAsTree(generateWarehouse({ seed, rounds: 4 }), follower, seed, 12);
  });

  it("value the branches that the defender never enters as the tree does", () => {
    const offPlanValues = (oracles, strategy, reply) => {
      const payoffs = oracles.offPlanPayoffs(reply);
      const values = new Map();
      walkBehaviour(readStrategy(oracles.leader, strategy), ({ infoset }) =>
        values.set(
          infoset.name,
          infoset.actions.map((_, action) => payoffs(infoset, action)),
        ),
      );
      return values;
    };
    const games = [1, 2, 3].map((seed) => generateWarehouse({ seed, rounds: 3 }));
    for (const [seed, game] of [
      ...games,
      ...fc.sample(randomTeamGames(4_000), { seed: 1, numRuns: 60 }),
    ].entries()) {
      const [fast, tree] = [game, { root: game.root }].map((view) => oraclesOf(view, prospect));
      const strategy = randomStrategy(fast.leader, seed, 8);
      const { reply } = fast.bestReply(readStrategy(fast.leader, strategy));
      const found = offPlanValues(fast, strategy, reply);
      for (const [name, values] of offPlanValues(tree, strategy, reply))
        expect(found.get(name)).toEqual(values.map((value) => expect.closeTo(value, 12)));
    }
  });

  it("answer an 8×8 game of 15 rounds with a reply that no sampled one beats", () => {
    const oracles = generateWarehouse({ seed: 2, rounds: 15, width: 8, height: 8 }).oracles(
      nonlinearAnchoring(0.3),
    );
    const random = seededRandom(1);
    const mix = randomMix(oracles.leader, random, 20);
    const { perceived } = oracles.bestReply(mix);
    for (let trial = 0; trial < 20; trial++) {
      const { reply } = oracles.bestReply(randomMix(oracles.leader, random, 3));
      expect(oracles.outcome(mix, reply).perceived).toBeLessThan(perceived + 1e-9);
    }
  });

  it("find the weighted reply and the sum that listing every route gives, for weights of any sign", () => {
    const factor = fc.constantFrom(0, 1, -1, 0.3, -4, 25);
    const weighings = fc.record({ leader: factor, follower: factor, perceived: factor });
    const check = (game, follower, seed, weights) => {
      const [fast, tree] = [game, { root: game.root }].map((view) => oraclesOf(view, follower));
      const strategy = randomStrategy(fast.leader, seed, 4);
      const [plan, treePlan] = [fast, tree].map(({ leader }) => readStrategy(leader, strategy));
      const outcomes = routesFrom(fast.follower[0]).map((route) => tree.outcome(treePlan, route));
      const top = Math.max(...outcomes.map((outcome) => weigh(weights, outcome)));
      const found = fast.weightedReply(plan, weights);
      expect(weigh(weights, found)).toBeCloseTo(top, 8);
      expect(weigh(weights, tree.outcome(treePlan, found.reply))).toBeCloseTo(top, 8);

      const shares = outcomes.map((outcome) => Math.exp(weigh(weights, outcome) - top));
      const total = shares.reduce((sum, share) => sum + share);
      const { logSum, mean } = fast.replySum(plan)(weights);
      expect(logSum).toBeCloseTo(top + Math.log(total), 8);
      for (const part of ["leader", "follower", "perceived"]) {
        const sum = outcomes.reduce((sum, outcome, route) => sum + shares[route] * outcome[part], 0);
        expect(mean[part], part).toBeCloseTo(sum / total, 8);
      }
    };
    fc.assert(
      fc.property(
        fc.oneof(randomWarehouses(4), randomTeamGames(4_000)),
        followers,
        fc.nat(),
        weighings,
        check,
      ),
      {
        seed: 1,
        numRuns: 300,
      },
    );
  });

  it("answer a game of 50 rounds, in which a longer wait never pays, as they do at 20", () => {
    const { layout } = generateWarehouse({ seed: 1, rounds: 7 });
    const [short, long] = [20, 50].map((rounds) =>
      warehouseGame({ ...layout, rounds })
        .oracles(nonlinearAnchoring(0.3))
        .bestReply([{ plan: new Array(rounds).fill(0), probability: 1 }]),
    );
    expect(long).toEqual(short);
  });

  it("refuse a search or a sum over too many routes", () => {
    // To this follower the defender seems to multiply, so he gains by every wait and no route can be ruled out.
    const doubling = { name: "doubling", perceive: (distribution) => distribution.map((q) => q + 0.3) };
    const oracles = generateWarehouse({ seed: 1, rounds: 200 }).oracles(doubling);
    const mix = randomMix(oracles.leader, seededRandom(1), 30);
    expect(() => oracles.bestReply(mix)).toThrow(/too many nearly equal routes of 200 rounds/);
    expect(() => oracles.replySum(mix)).toThrow(TooLargeError);
  });

  it("refuse a layout whose bounds would not fit in memory", () => {
    const game = generateWarehouse({ seed: 1, rounds: 30, width: 30, height: 30 });
    expect(() => game.oracles(prospect)).toThrow(TooLargeError);
  });
});

it("patrols keep the proportions of routes too faint to be walked", () => {
  const game = generateWarehouse({ seed: 1, rounds: 2 });
  const start = game.layout.defenderStart;
  const [next] = game.layout.rooms[start].exits;
  const patrols = [
    { probability: 1, route: [start, start, start] },
    { probability: 3e-18, route: [start, next, next] },
    { probability: 1e-18, route: [start, next, start] },
  ];
  const [, often, rarely] = patrolsOf(game, patrolStrategy(game, patrols));
  expect(often.probability / rarely.probability).toBeCloseTo(3, 12);
});
