import { anchoring, seededRandom } from "@atsg/core";
import { randomPlan, weigh } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { allPlans, alphas, linearFollowers, randomWarehouses } from "../../../test/support/random-layouts.js";
import { randomTeamGames } from "../../../test/support/random-sites.js";
import { placesAlong } from "../src/floor/floor.js";
import { sacrificesOf } from "../src/oracles/branching/sacrifices.js";
import { Parting } from "../src/oracles/branching/parting.js";

const cases = fc.oneof(
  fc.tuple(randomTeamGames(4_000), alphas.map(anchoring)),
  fc.tuple(randomWarehouses(4), linearFollowers),
);

/** Tries a test on random games, each with a random lottery over pairs and random weights. */
function onLotteries(test) {
  const property = fc.property(cases, fc.nat().map(seededRandom), ([game, follower], random) => {
    const oracles = game.oracles(follower);
    const space = oracles.replySpace();
    const lottery = [0.125, 0.25, 0.125, 0.5].map((probability) => ({
      pair: space.against(randomPlan(oracles.follower, random)).pair(randomPlan(oracles.leader, random)),
      probability,
    }));
    const weights = { leader: random(), follower: random() - 0.5, perceived: random() };
    test({ oracles, space, lottery, weights, replies: allPlans(oracles.follower) });
  });
  fc.assert(property, { seed: 17, numRuns: 200 });
}

describe("a split of the attacks", () => {
  it.each(["with", "without"])("puts each in one part and parts the lottery's, %s weights", (given) => {
    let splits = 0;
    onLotteries(({ space, lottery, weights, replies }) => {
      const parts = space.split(space.all, lottery, given === "with" ? weights : undefined);
      const attacks = lottery.map(({ pair }) => pair.reply);
      const fitsAll = (reply) => attacks.every((attack) => attack.every((step, at) => step === reply[at]));
      expect(parts).toHaveLength(replies.some(fitsAll) ? 0 : 2);
      if (parts.length === 0) return;
      splits++;
      for (const reply of replies)
        expect(parts.filter((part) => space.includes(part, reply))).toHaveLength(1);
      for (const part of parts) expect(attacks.every((attack) => space.includes(part, attack))).toBe(false);
    });
    expect(splits).toBeGreaterThan(50);
  });

  it("rests on the sacrifices that a list of all attacks gives", () =>
    onLotteries(({ oracles, space, lottery, weights, replies }) => {
      const { board } = space;
      const region = space.split(space.all, lottery).at(-1) ?? space.all;
      const { plan } = lottery[0].pair;
      const best = new Map();
      for (const reply of replies.filter((each) => space.includes(region, each))) {
        const worth = weigh(weights, oracles.outcome([{ plan, probability: 1 }], reply));
        placesAlong(board.floor, reply).forEach((place, round) => {
          const cell = round * board.his.size + place;
          best.set(cell, Math.max(worth, best.get(cell) ?? -Infinity));
        });
      }
      const top = Math.max(...best.values());
      const sacrifices = sacrificesOf(board, region, plan, board.worths(weights));
      for (const [cell, worth] of best) expect(sacrifices[cell]).toBeCloseTo(top - worth, 9);
    }));
});

describe("a parting of cells", () => {
  // One patrol does as well with the cells 0 and 2, and the other with 1 and 3.
  const costs = [Float64Array.of(0, 4, 0, 4), Float64Array.of(1, 0, 1, 0)];

  it("brings together the cells that serve the same patrols, and puts the cheaper side first", () => {
    const parting = new Parting(costs, [0, 1, 2, 3], 0);
    expect(parting.merit).toBeCloseTo(0);
    parting.improve(Float64Array.of(0.5, 0.5, 0, 0));
    expect(parting.sides).toEqual([
      [0, 2],
      [1, 3],
    ]);
    expect(parting.merit).toBeCloseTo(1 * Math.sqrt(4));
  });

  it("leaves on the far side its only cell that the lottery uses", () => {
    const parting = new Parting(costs, [0, 1, 2, 3], 0);
    parting.improve(Float64Array.of(0.5, 0, 0.5, 0));
    expect(parting.sides.find((side) => side.includes(0))).not.toContain(2);
  });
});
