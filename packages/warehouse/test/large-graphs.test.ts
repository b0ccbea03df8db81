import { anchoring, seededRandom } from "@atsg/core";
import { weigh } from "@atsg/core/solver";
import { describe, expect, it } from "vitest";
import { allPlans, randomMix } from "../../../test/support/random-layouts.js";
import { generateWarehouse } from "../src/index.js";
import { Workspace } from "../src/oracles/workspace.js";

const PERCEIVED = { leader: 0, follower: 0, perceived: 1 };
const most = (numbers) => numbers.reduce((high, number) => Math.max(high, number), -Infinity);

describe("graphs that outgrow their first tables and memory", () => {
  const game = generateWarehouse({ seed: 3, rounds: 9 });
  const oracles = game.oracles(anchoring(0.2));
  const replies = allPlans(oracles.follower);

  it.each([31, 129, 300])("give the best reply to %i patrols, as a list of all attacks does", (count) => {
    const fresh = game.oracles(anchoring(0.2));
    const mix = randomMix(oracles.leader, seededRandom(count), count);
    const outcomes = replies.map((reply) => oracles.outcome(mix, reply));
    for (const weights of [PERCEIVED, { leader: -1, follower: 0.5, perceived: 2 }]) {
      const best = most(outcomes.map((outcome) => weigh(weights, outcome)));
      expect(weigh(weights, fresh.weightedReply(mix, weights))).toBeCloseTo(best, 12);
    }
  });

  it("give a price that its first pair attains, and that no pair of a sample passes", () => {
    const random = seededRandom(5);
    const cut = Array.from({ length: 200 }, () => ({
      rival: replies[Math.floor(random() * replies.length)],
      weight: random() / 100,
    }));
    const space = game.oracles(anchoring(0.2)).replySpace();
    const rivals = cut.map(({ rival, weight }) => ({ opponent: space.against(rival), weight }));
    const scoreOf = ({ plan, leader, perceived }) =>
      rivals.reduce(
        (sum, { opponent, weight }) => sum + weight * (perceived - opponent.perceived(plan)),
        leader,
      );
    const { bound, pairs } = space.price(space.all, cut, -Infinity);
    expect(scoreOf(pairs[0])).toBeCloseTo(bound, 12);
    const plans = [...pairs, ...randomMix(oracles.leader, random, 50)].map(({ plan }) => plan);
    const sample = plans.flatMap((plan) =>
      pairs.map(({ reply }) => space.against(space.member(space.all, reply)).pair(plan)),
    );
    expect(most(sample.map(scoreOf))).toBeLessThanOrEqual(bound);
  });

  it("answer the same after other questions have used the memory", () => {
    const [one, other] = [1, 2].map((seed) => randomMix(oracles.leader, seededRandom(seed), 40));
    const sum = oracles.replySum(one);
    const [total, reply] = [sum(PERCEIVED), oracles.bestReply(one)];
    oracles.weightedReply(other, PERCEIVED);
    expect(oracles.bestReply(one)).toEqual(reply);
    expect(sum(PERCEIVED)).toEqual(total);
  });
});

describe("a workspace", () => {
  it("keeps what its tables hold when they grow into a larger memory", () => {
    const workspace = new Workspace();
    const first = workspace.intsOf([7, 8]);
    const tables = [workspace.intsOf([1, 2, 3]), workspace.doublesOf([0.5, 1.5])];
    const [ints, doubles] = workspace.lengthen(tables, [1_000_000, 500_000], [3, 2]);
    expect(ints.buffer).not.toBe(first.buffer);
    expect([...workspace.current(first), ...ints.subarray(0, 3), ...doubles.subarray(0, 2)]).toEqual([
      7, 8, 1, 2, 3, 0.5, 1.5,
    ]);
  });
});
