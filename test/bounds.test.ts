// Branch-price is sound if its reply spaces are: these laws hold them to enumeration.
import { seededRandom } from "@atsg/core";
import { oraclesOf, randomPlan } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { allPlans, linearFollowers, randomMix, randomWarehouses } from "./support/random-layouts.js";
import { randomTrees } from "./support/random-trees.js";

describe.each([
  ["a tree", randomTrees],
  ["a Warehouse Game", randomWarehouses(4)],
])("the reply space of %s", (_, games) => {
  const holds = (law) =>
    fc.assert(
      fc.property(games, linearFollowers, fc.nat(), (game, follower, seed) => {
        const oracles = oraclesOf(game, follower);
        const [plans, replies] = [allPlans(oracles.leader), allPlans(oracles.follower)];
        const play = (plan, reply) => oracles.outcome([{ plan, probability: 1 }], reply);
        const error = 1e-10 * (game.magnitude ?? 1);
        law({
          oracles,
          space: oracles.replySpace(),
          plans,
          replies,
          play,
          error,
          random: seededRandom(seed),
        });
      }),
      { seed: 5, numRuns: 120 },
    );

  it("bounds every reply of every set on the way down, and narrows out none that passes the cutoff", () =>
    holds(({ oracles, space, plans, replies, play, error, random }) => {
      const pick = (items) => items[Math.floor(random() * items.length)];
      for (let set = space.all; set;) {
        const cut = Array.from({ length: pick([0, 1, 3, 6]) }, () => ({
          rival: pick(replies),
          weight: 2 * random(),
        }));
        const worth = (plan, { leader, perceived }) =>
          cut.reduce(
            (sum, { rival, weight }) => sum + weight * (perceived - play(plan, rival).perceived),
            leader,
          );
        const members = replies.filter((reply) => space.includes(set, reply));
        const values = members.map((reply) =>
          Math.max(...plans.map((plan) => worth(plan, play(plan, reply)))),
        );
        const cutoff = pick(values) - 10 * error;
        const { bound, pairs, narrowed = set } = space.price(set, cut, cutoff);

        expect(bound).toBeGreaterThanOrEqual(Math.max(...values) - error);
        if (pairs.length === 0) expect(space.split(set, [])).not.toHaveLength(0);
        if (pairs.length > 0) expect(Math.abs(worth(pairs[0].plan, pairs[0]) - bound)).toBeLessThan(error);
        for (const pair of pairs) {
          const whole = play(pair.plan, space.member(set, pair.reply));
          expect(
            Math.abs(pair.leader - whole.leader) + Math.abs(pair.perceived - whole.perceived),
          ).toBeLessThan(error);
        }
        expect(
          members.filter((reply, index) => values[index] > cutoff && !space.includes(narrowed, reply)),
        ).toEqual([]);

        const lottery = [0.5, 0.3, 0.2].map((probability) => ({
          probability,
          pair: space.against(pick(members)).pair(randomPlan(oracles.leader, random)),
        }));
        const parts = space.split(set, lottery);
        for (const reply of parts.length > 0 ? members : [])
          expect(parts.filter((part) => space.includes(part, reply))).toHaveLength(1);
        set = pick(parts);
      }
    }));

  it("offers the rival of the highest perceived payoff", () =>
    holds(({ oracles, space, replies, error, random }) => {
      const mix = randomMix(oracles.leader, random, 5);
      const most = (some) => Math.max(...some.map((reply) => oracles.outcome(mix, reply).perceived));
      const { response, rivals } = space.respond(mix);
      expect(most(rivals)).toBeGreaterThanOrEqual(most(replies) - error);
      expect(response).toEqual(oracles.bestReply(mix));
    }));
});
