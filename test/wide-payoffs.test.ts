// Holds sites and robust plans to exact fractions, with payoffs from 1e-6 to 1e9.
import { alphaRange, anchoring, followerRange, guarantee, matrixGame, seededRandom } from "@atsg/core";
import { solve } from "@atsg/milp";
import { siteGame } from "@atsg/warehouse";
import { parseSite } from "@atsg/warehouse/site-file";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attainableGuarantee, exactGuarantee, exactValue } from "./support/exact-solver.js";
import { pureStrategies } from "./support/pure-strategies.js";
import { randomSites } from "./support/random-sites.js";

/** For a deeper search than CI has time for: ATSG_TREES=2000 ATSG_SEED=2. */
const GAMES = Number(process.env.ATSG_TREES ?? 0);
const SEED = Number(process.env.ATSG_SEED ?? 1);

/** Draws amounts of one digit, from 1e-6 to 9e8, and now and then 0 or 1e9. */
function amounts(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  return () => [0, 1e9][below(12)] ?? Number(`${1 + below(9)}e${below(15) - 6}`);
}

const described = (game, data) => Object.assign(game, { [fc.toStringMethod]: () => JSON.stringify(data) });

const wideSites = fc
  .tuple(randomSites({ maxRounds: 2, maxGuards: 2, maxRooms: 3 }), fc.nat())
  .map(([{ site }, seed]) => {
    const amount = amounts(seed);
    const rooms = site.rooms.map(({ target, ...room }) =>
      target ? { ...room, target: { ...target, loss: amount(), gain: amount() } } : room,
    );
    const wide = { ...site, rooms, capture: { reward: amount(), penalty: amount() } };
    return described(siteGame(wide), wide);
  })
  .filter((game) => game.nodeCount() < 200 && pureStrategies(game, "leader").length <= 12);

const wideMatrices = fc.nat().map((seed) => {
  const amount = amounts(seed);
  const sign = seededRandom(seed + 1);
  const payoff = () => (sign() < 0.5 ? amount() : 0 - amount());
  const cells = Array.from({ length: 2 + (seed % 2) }, () =>
    Array.from({ length: 3 }, () => [payoff(), payoff()]),
  );
  return described(matrixGame(cells), cells);
});

const alphas = fc.constantFrom(0, 0, 0.1, 0.5);

/** Her largest payoff and her smallest other than 0, by size. */
function sizesOf({ root }) {
  const sizes = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop();
    if (node.kind === "terminal") sizes.push(Math.abs(node.payoffs.leader));
    else pending.push(...node.actions.map((_, move) => node.child(move)));
  }
  return { most: Math.max(...sizes), least: Math.min(1e9, ...sizes.filter((size) => size > 0)) };
}

const holds = (property, runs) =>
  fc.assert(property, { seed: SEED, numRuns: GAMES || runs, endOnFailure: true });

describe("a site whose payoffs differ widely in size", { timeout: GAMES ? 0 : undefined }, () => {
  const site = (text) => siteGame(parseSite(`rounds: 1\n${text}`));

  it("keeps a tie that rests on a share of 1e-8", async () => {
    const game = site(
      "guards: 1\nentrances: [a]\ndoors: { a: [b] }\n" +
        "targets: { a: { loss: 3, gain: 100000000 } }\ncapture: { reward: 5, penalty: 1 }",
    );
    expect(await solve(game)).toMatchObject({
      status: "optimal",
      leaderValue: expect.closeTo(4.99999992, 9),
    });
  });

  it("is planned for a large reward, though the only loss is tiny", async () => {
    const game = site(
      "guards: [b]\nentrances: [a]\ndoors: { a: [b], b: [c] }\n" +
        "targets: { a: { loss: 0.00009, gain: 500000 } }\ncapture: { reward: 100000, penalty: 100000 }",
    );
    expect((await solve(game, { follower: alphaRange(0.25, 0.3), slack: 6000 })).guarantee).toBeGreaterThan(
      78_239,
    );
  });

  it("is the same with no slack", async () => {
    const game = site(
      "guards: [a]\nentrances: [a, b]\ndoors: { a: [b] }\n" +
        "targets: { b: { loss: 0.000008, gain: 100 } }\ncapture: { reward: 80, penalty: 0 }",
    );
    expect((await solve(game, { slack: 0 })).guarantee).toBeGreaterThan(79.99);
  });

  it("gets its exact value, or else a true bound and a reason", async () => {
    let [count, proven] = [0, 0];
    const isHonest = async (game, alpha) => {
      const truth = exactValue(game, alpha);
      const { status, leaderValue, upperBound, caveat } = await solve(game, { follower: anchoring(alpha) });
      const { most, least } = sizesOf(game);
      const width = 1e-6 * Math.max(Math.abs(truth), 10 * least) + 1e-13 * most;
      expect(upperBound ?? Infinity, "the bound").toBeGreaterThanOrEqual(truth - width);
      count++;
      if (status !== "optimal") return void expect(caveat).toEqual(expect.any(String));
      expect(Math.abs(leaderValue - truth), "the proven value's error").toBeLessThanOrEqual(width);
      proven++;
    };
    await holds(fc.asyncProperty(wideSites, alphas, isHonest), 100);
    expect(proven / count).toBeGreaterThan(0.8);
  });
});

describe.each(Object.entries({ sites: wideSites, matrices: wideMatrices }))(
  "a robust plan for %s",
  (_, games) => {
    it(
      "has a true guarantee and a true bound, and comes close to the best",
      { timeout: GAMES ? 0 : undefined },
      () => {
        const isSound = async (game, alpha, share) => {
          const range = followerRange(game);
          const options = { follower: anchoring(alpha), slack: Number((share * range).toPrecision(3)) };
          const solution = await solve(game, options);
          const { most, least } = sizesOf(game);
          const exact = exactGuarantee(game, solution.strategy, alpha, options.slack);
          const width = 1e-6 * Math.max(Math.abs(exact), least) + 1e-11 * most;
          expect(solution.guarantee, "the guarantee").toBeLessThanOrEqual(exact + width);
          // With no slack, what is nearly a tie counts as one, and may go against her.
          if (share > 0) expect(solution.guarantee, "the guarantee").toBeGreaterThanOrEqual(exact - width);
          const { guarantee: overRange } = guarantee(game, solution.strategy, {
            ...options,
            follower: alphaRange(0, 0.5),
          });
          expect(overRange, "the guarantee for a range of α").toBeLessThanOrEqual(exact + width);
          const betas = [0, 1e-6, 1e-3, 0.1, 1, 10, 100].map((beta) =>
            Number(((beta * most) / range).toPrecision(1)),
          );
          const attainable = attainableGuarantee(game, alpha, options.slack, betas);
          expect(solution.upperBound ?? Infinity, "the bound").toBeGreaterThanOrEqual(attainable - width);
          const gap = 0.005 * Math.max(Math.abs(attainable), 100 * least) + width;
          expect(solution.guarantee, "the plan").toBeGreaterThanOrEqual(attainable - gap);
        };
        return holds(fc.asyncProperty(games, alphas, fc.constantFrom(0, 0.001, 0.01, 0.2, 1), isSound), 12);
      },
    );
  },
);

it("finds a plan with a margin where the narrowest margin is lost in a tie", async () => {
  // prettier-ignore
  const game = matrixGame([
    [[-5e6, 9e7], [0, 8e7], [800, -9e-6]],
    [[2e-6, 0], [-1e9, -8e8], [-20, 2e4]],
    [[-2e4, -6e6], [9, 0.05], [-8e-5, -8e-5]],
  ]);
  const solution = await solve(game, { follower: anchoring(0.1), slack: 0 });
  expect(exactGuarantee(game, solution.strategy, 0.1, 0)).toBeGreaterThan(0.999 * exactValue(game, 0.1));
});
