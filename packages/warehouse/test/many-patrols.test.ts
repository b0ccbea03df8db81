import { anchoring, seededRandom } from "@atsg/core";
import { randomPlan, weigh } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { allPlans, alphas, linearFollowers, randomWarehouses } from "../../../test/support/random-layouts.js";
import { randomTeamGames } from "../../../test/support/random-sites.js";
import { generateSite, generateWarehouse, siteGame } from "../src/index.js";

const loneSites = fc.nat().map((seed) => siteGame(generateSite({ seed, rooms: 5, rounds: 4, guards: 1 })));
const cases = fc.oneof(
  fc.tuple(randomTeamGames(4_000), alphas.map(anchoring)),
  fc.tuple(fc.oneof(randomWarehouses(4), loneSites), linearFollowers),
);
const pure = (plan) => [{ plan, probability: 1 }];
const some = (roots, random, count) => Array.from({ length: count }, () => randomPlan(roots, random));

function onGames(test) {
  const property = fc.property(cases, fc.nat().map(seededRandom), ([game, follower], random) => {
    const oracles = game.oracles(follower);
    test(oracles, some(oracles.leader, random, 1 + Math.floor(8 * random())), random);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
}

describe("many patrols at once", () => {
  it("give to the last digit the outcomes that each gives alone", () =>
    onGames((oracles, plans, random) => {
      const replies = some(oracles.follower, random, 9);
      const table = oracles.replySpace().outcomes(replies, plans);
      const outcomes = replies.flatMap((reply) => plans.map((plan) => oracles.outcome(pure(plan), reply)));
      for (const part of ["leader", "follower", "perceived"])
        expect(Array.from(table[part], (amount) => amount + 0)).toEqual(outcomes.map((each) => each[part]));
    }));

  it("each get the best partner that a list of a set's attacks has", () =>
    onGames((oracles, plans, random) => {
      const space = oracles.replySpace();
      const lottery = plans.map((plan) => ({
        pair: space.against(randomPlan(oracles.follower, random)).pair(plan),
        probability: 1 / plans.length,
      }));
      const set = space.split(space.all, lottery).at(-1) ?? space.all;
      const replies = allPlans(oracles.follower).filter((reply) => space.includes(set, reply));
      const weights = { leader: random(), follower: random() - 0.5, perceived: random() };
      space.bestPartners(set, plans, weights).forEach((pair, index) => {
        const worths = replies.map((reply) => weigh(weights, oracles.outcome(pure(plans[index]), reply)));
        expect(space.includes(set, pair.reply)).toBe(true);
        expect(weigh(weights, pair)).toBeCloseTo(Math.max(...worths), 9);
      });
    }));

  it("get the same partners in several batches as one by one", () => {
    const oracles = generateWarehouse({ seed: 3, rounds: 12 }).oracles(anchoring(0.2));
    const space = oracles.replySpace();
    const plans = some(oracles.leader, seededRandom(1), 700);
    const partnersOf = (batch) =>
      space.bestPartners(space.all, batch, { leader: 1, follower: 0, perceived: 2 });
    expect(partnersOf(plans)).toEqual(plans.flatMap((plan) => partnersOf([plan])));
  });
});
