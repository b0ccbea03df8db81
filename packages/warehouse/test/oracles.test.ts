import { anchoring, evaluate, seededRandom } from "@atsg/core";
import { buildPlan, oraclesOf, randomPlan, sequenceForm, toBehaviour, toStrategy } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { outcomesOf } from "../../../test/support/brute-force.js";
import {
  allPlans,
  alphas,
  linearFollowers,
  randomMix,
  randomWarehouses,
} from "../../../test/support/random-layouts.js";
import { attackOf, generateWarehouse, patrolsOf, patrolStrategy, warehouseGame } from "../src/index.js";

const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 11, numRuns });
const randoms = fc.nat().map(seededRandom);
const strategyOf = ({ leader }, mix) => toStrategy(toBehaviour(leader, mix));

/** A route's plan in the generic tree, which lacks the infosets that no play reaches. */
const inTree = (roots, plan) => buildPlan(roots, (_, position) => plan[position]);

describe("the Warehouse oracles", () => {
  it("evaluate a strategy as a walk of the tree does", () =>
    holds(
      400,
      randomWarehouses(5),
      linearFollowers,
      randoms,
      fc.integer({ min: 1, max: 70 }),
      (game, follower, random, count) => {
        const oracles = game.oracles(follower);
        const strategy = strategyOf(oracles, randomMix(oracles.leader, random, count));
        const [fast, generic] = [game, { root: game.root }].map((view) =>
          evaluate(view, strategy, { follower }),
        );
        for (const part of ["leaderValue", "perceivedFollowerValue", "pessimisticLeaderValue"]) {
          expect(fast[part], part).toBeCloseTo(generic[part], 10);
        }
      },
    ));

  it("keep a tie whose two sides are 0 only because what he perceives of one patrol cancels out", () => {
    for (const alpha of [0.1, 0.2, 0.3, 0.4, 0.6]) {
      for (const fine of [0.1, 0.3, 0.7, 1.1, 3_000_000.1]) {
        // She enters the vault for sure, yet to him she stays outside with α/2. This loot makes a try worth as much as hiding.
        const loot = (fine * (1 - alpha / 2)) / (alpha / 2);
        const interception = { leader: 1, follower: -fine };
        const rooms = [
          { exits: [1], interception },
          { exits: [], interception, attack: { leader: -1, follower: loot } },
          { exits: [1], interception },
        ];
        const game = warehouseGame({ rooms, defenderStart: 0, attackerStart: 2, rounds: 1 });
        const follower = anchoring(alpha);
        const strategy = strategyOf(game.oracles(follower), [{ plan: [1], probability: 1 }]);
        for (const view of [game, { root: game.root }])
          expect(evaluate(view, strategy, { follower }), `α ${alpha}, fine ${fine}`).toMatchObject({
            leaderValue: 1,
            pessimisticLeaderValue: 0,
          });
      }
    }
  });

  it("find the reply that eq. 10, read literally, makes best", () =>
    holds(150, randomWarehouses(3), alphas, randoms, (game, alpha, random) => {
      const oracles = game.oracles(anchoring(alpha));
      const mix = randomMix(oracles.leader, random, 4);
      const outcomes = outcomesOf(game, strategyOf(oracles, mix), alpha);
      const most = Math.max(...outcomes.map(({ perceived }) => perceived));
      const tied = outcomes.filter(({ perceived }) => perceived > most - 1e-10);
      const { leader, follower, perceived } = oracles.bestReply(mix);
      expect(perceived).toBeCloseTo(most, 10);
      expect(leader).toBeCloseTo(Math.max(...tied.map((outcome) => outcome.leader)), 10);
      if (alpha === 0) expect(perceived).toBeCloseTo(follower, 12);
    }));

  it("find as good a plan against weighted replies as the generic ones", () =>
    holds(
      300,
      randomWarehouses(5),
      linearFollowers,
      randoms,
      fc.integer({ min: 0, max: 40 }),
      (game, follower, random, count) => {
        const fast = game.oracles(follower);
        const generic = oraclesOf({ root: game.root }, follower);
        const replies = Array.from({ length: count }, () => ({
          reply: randomPlan(fast.follower, random),
          leader: random() - 0.5,
          perceived: random() - 0.5,
        }));
        const { plan, value } = fast.bestPlan(replies);
        const expected = generic.bestPlan(
          replies.map((entry) => ({ ...entry, reply: inTree(generic.follower, entry.reply) })),
        );
        expect(value).toBeCloseTo(expected.value, 10);
        const earned = replies.map(({ reply, leader, perceived }) => {
          const outcome = fast.outcome([{ plan, probability: 1 }], reply);
          return leader * outcome.leader + perceived * outcome.perceived;
        });
        expect(earned.reduce((sum, part) => sum + part, 0)).toBeCloseTo(value, 10);
      },
    ));

  it("split a plan's payoffs among its sequences", () =>
    holds(100, randomWarehouses(4), randoms, (game, random) => {
      const oracles = game.oracles(anchoring(0));
      const reply = randomPlan(oracles.follower, random);
      const payoffs = oracles.sequencePayoffs(reply);
      for (const plan of allPlans(oracles.leader)) {
        let sum = 0;
        buildPlan(oracles.leader, (infoset, position) => {
          sum += payoffs(infoset, plan[position]).leader;
          return plan[position];
        });
        expect(sum).toBe(oracles.outcome([{ plan, probability: 1 }], reply).leader + 0);
      }
    }));
});

describe("a Warehouse Game", () => {
  it("counts its nodes as a walk of the tree does", () =>
    holds(100, randomWarehouses(4), (game) => {
      expect(game.nodeCount()).toBe(sequenceForm({ root: game.root }).nodeCount);
    }));

  // Rooms 0 - 1 - 2 in a row, with the target in the middle.
  const interception = { leader: 1, follower: -1 };
  const rooms = [
    { exits: [1], interception },
    { exits: [0, 2], interception: { leader: 2, follower: -2 }, attack: { leader: -5, follower: 3 } },
    { exits: [1], interception },
  ];
  const row = (attackerStart) => warehouseGame({ rooms, defenderStart: 0, attackerStart, rounds: 1 });
  const play = (game, ...moves) =>
    moves.reduce((node, room) => node.child(node.actions.indexOf(String(room))), game.root).payoffs;

  it("ends by interception, also on a target, by a won target, or with nothing", () => {
    expect(play(row(2), 1, 1)).toEqual({ leader: 2, follower: -2 });
    expect(play(row(2), 0, 1)).toEqual({ leader: -5, follower: 3 });
    expect(play(row(2), 1, 2)).toEqual({ leader: 0, follower: 0 });
  });

  it("does not count a swap along an edge as an interception", () => {
    expect(play(row(1), 1, 0)).toEqual({ leader: 0, follower: 0 });
  });

  it("turns patrols into a strategy and back", () => {
    const game = row(2);
    const patrols = [
      { probability: 0.75, route: [0, 0] },
      { probability: 0.25, route: [0, 1] },
    ];
    const strategy = patrolStrategy(game, patrols);
    expect(strategy).toEqual({ 0: { 0: 0.75, 1: 0.25 } });
    expect(patrolsOf(game, strategy)).toEqual(patrols);
    expect(attackOf(game, evaluate(game, strategy).reply)).toEqual([2, 1]);
  });

  it.each([
    [[{ probability: 1, route: [0, 2] }], /route\[1\] is an illegal move/],
    [[{ probability: 1, route: [1, 1] }], /starts in room 0/],
    [[{ probability: 1, route: [0] }], /lists 1 rooms/],
    [[{ probability: 0.9, route: [0, 1] }], /sum to 0.9/],
    [[{ probability: -1, route: [0, 1] }], /probability is -1/],
  ])("refuses the patrols %j", (patrols, message) => {
    expect(() => patrolStrategy(row(2), patrols)).toThrow(message);
  });

  it("refuses to expand a long game, and names methods that cope", () => {
    expect(() => sequenceForm(generateWarehouse({ seed: 1, rounds: 12 }))).toThrow(/branch-price/);
  });
});
