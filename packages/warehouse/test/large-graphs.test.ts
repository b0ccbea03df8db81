import { anchoring, seededRandom } from "@atsg/core";
import { mergePlans, randomPlan, weigh } from "@atsg/core/solver";
import { describe, expect, it } from "vitest";
import { allPlans, randomMix } from "../../../test/support/random-layouts.js";
import { distancesFrom, generateSite, generateWarehouse, siteGame } from "../src/index.js";
import { Effects } from "../src/oracles/tables/effects.js";
import { Endgames } from "../src/oracles/replies/endgames.js";
import { PatrolMix } from "../src/oracles/replies/patrol-mix.js";
import { StateGraph } from "../src/oracles/tables/state-graph.js";
import { Workspace } from "../src/oracles/tables/workspace.js";

const PERCEIVED = { leader: 0, follower: 0, perceived: 1 };
const most = (numbers) => numbers.reduce((high, number) => Math.max(high, number), -Infinity);

/** The number of a graph's routes from a state on that collect at least so much. */
function routesAbove(graph, least, state = 0) {
  const { firstArc, head, gain, value } = graph;
  if (!(value[state] >= least)) return 0;
  let count = firstArc[state] === firstArc[state + 1] ? 1 : 0;
  for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++)
    count += routesAbove(graph, least - gain[arc], head[arc]);
  return count;
}

/** All the guards walk to a room by a shortest way, and stay there. */
function sentryPlan({ floor, plans }, room) {
  const left = distancesFrom(
    floor.moves.map((exits) => ({ exits })),
    room,
  );
  const route = [floor.starts?.[0] ?? room];
  while (route.length <= floor.rounds)
    route.push(floor.moves[route.at(-1)].reduce((best, next) => (left[next] < left[best] ? next : best)));
  return plans.planOf(new Array(floor.guards).fill(route));
}

describe("graphs that outgrow their first tables and memory", () => {
  const game = generateWarehouse({ seed: 3, rounds: 9 });
  const oracles = game.oracles(anchoring(0.2));
  const replies = allPlans(oracles.follower);

  it.each([31, 129])("give the best reply to %i patrols, as a list of all attacks does", (count) => {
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

describe("endgames", () => {
  it.each([1, 0.25, 0.02, 0])(
    "at a blur of %d, keep every attack that reaches their cutoff, and few others",
    (blur) => {
      let [kept, all] = [0, 0];
      for (let seed = 1; seed <= 12; seed++) {
        const game =
          seed % 3 === 0
            ? siteGame(generateSite({ seed, rooms: 7, rounds: 7, guards: 2 }))
            : generateWarehouse({ seed, rounds: 8 });
        const { board, leader } = game.oracles(anchoring(seed % 2 ? 0.2 : 0));
        const random = seededRandom(seed);
        // Some patrols wait on a target, where a capture costs him more than on the way.
        const sentries = board.floor.places
          .filter(({ theft }) => theft)
          .map(({ room }) => ({ plan: sentryPlan(board, room), probability: 0.3 }));
        const lottery = mergePlans([...sentries, ...randomMix(leader, random, 40)]);
        for (const weights of [
          PERCEIVED,
          { leader: random() - 0.5, follower: random() - 0.5, perceived: random() },
        ]) {
          const mix = new PatrolMix(board, lottery, weights);
          const effects = new Effects(board.workspace, mix);
          const whole = new StateGraph(effects, { limit: 1e6 });
          const cutoff = whole.value[0] - 0.01 * board.scale.follower;
          const endgames = new Endgames(mix, effects, cutoff - 1e-9, 1e6, blur);
          const sieve = (graph, played) => endgames.sift(graph, played);
          const sifted = new StateGraph(effects, { limit: 1e6, sieve });
          expect(routesAbove(sifted, cutoff)).toBe(routesAbove(whole, cutoff));
          [kept, all] = [kept + sifted.count, all + whole.count];
        }
      }
      expect(kept).toBeLessThan(all / 2);
    },
  );
});

describe("a lone guard's price", () => {
  const oracles = generateWarehouse({ seed: 3, rounds: 10 }).oracles(anchoring(0.2));
  const space = oracles.replySpace();
  const random = seededRandom(8);

  it("is the same when a high cutoff or an LP's value lets it leave routes out", () => {
    for (const total of [0.5, 2, 20]) {
      const cut = Array.from({ length: 150 }, () => ({
        rival: randomPlan(oracles.follower, random),
        weight: (random() * total) / 75,
      }));
      for (const set of [space.all, space.only(cut[0].rival)]) {
        const { bound, pairs } = space.price(set, cut, -Infinity);
        const below = bound - 1e-4;
        for (const price of [
          space.price(set, cut, below),
          space.price(set, cut, -Infinity, { value: below, pairs }),
        ]) {
          expect(price.bound).toBeCloseTo(bound, 12);
          expect(price.pairs[0].perceived).toBeCloseTo(pairs[0].perceived, 12);
        }
        const tooHigh = space.price(set, cut, -Infinity, { value: bound + 0.1, pairs });
        expect(tooHigh.bound).toBeGreaterThanOrEqual(bound);
      }
    }
  });
});

describe("a table of outcomes", () => {
  it.each([1, 2])("has what each patrol of %i guards gives against each attack", (guards) => {
    const oracles = siteGame(generateSite({ seed: 4, rooms: 6, rounds: 6, guards })).oracles(anchoring(0.3));
    const random = seededRandom(guards);
    const [plans, replies] = [oracles.leader, oracles.follower].map((roots, side) =>
      Array.from({ length: 20 + side }, () => randomPlan(roots, random)),
    );
    const table = oracles.replySpace().outcomes(replies, plans);
    const outcomes = replies.flatMap((reply) =>
      plans.map((plan) => oracles.outcome([{ plan, probability: 1 }], reply)),
    );
    for (const part of ["leader", "follower", "perceived"])
      expect(Array.from(table[part], (amount) => amount + 0)).toEqual(
        outcomes.map((outcome) => outcome[part]),
      );
  });
});

describe("a workspace", () => {
  it("keeps what its tables hold when they grow into a larger memory", () => {
    const workspace = new Workspace(() => {});
    const first = workspace.intsOf([7, 8]);
    const tables = [workspace.intsOf([1, 2, 3]), workspace.doublesOf([0.5, 1.5])];
    const [ints, doubles] = workspace.lengthen(tables, [1_000_000, 500_000], [3, 2]);
    expect(ints.buffer).not.toBe(first.buffer);
    expect([...workspace.current(first), ...ints.subarray(0, 3), ...doubles.subarray(0, 2)]).toEqual([
      7, 8, 1, 2, 3, 0.5, 1.5,
    ]);
  });
});
