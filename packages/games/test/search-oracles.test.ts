import { anchoring, seededRandom } from "@atsg/core";
import {
  buildBehaviour,
  countPlans,
  oraclesOf,
  randomPlan,
  sequenceForm,
  toMix,
  weigh,
} from "@atsg/core/solver";
import { searchGame } from "@atsg/games";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkSpace } from "../../../test/support/reply-spaces.js";

/** A small game with one or two units, on a graph in which anything can happen: swaps, loops, certain capture. */
function randomSetup(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const vertices = [...Array(4 + below(3)).keys()];
  const some = (share) => vertices.filter(() => random() < share);
  const zones = Array.from({ length: 1 + below(2) }, () => [
    ...new Set([below(vertices.length), ...some(0.45)]),
  ]);
  const edges = [
    ...vertices.flatMap((from) => [below(vertices.length), ...some(0.25)].map((to) => ({ from, to }))),
    ...zones.flatMap((zone) => zone.map((from) => ({ from, to: zone[below(zone.length)] }))),
  ];
  return {
    graphConfig: { vertexCount: vertices.length, edges },
    rounds: 1 + below(4),
    defenderStartingPositions: zones.map(([start]) => start),
    defenderVertices: zones,
    attackerStartingPosition: below(vertices.length),
    targets: some(0.25).map((position) => ({ position, payoff: [1, 2, 1 + random()][below(3)] })),
    trackVertices: some(0.7),
    coveringUpTracksPossible: random() < 0.5,
  };
}

/** A linear follower unlike anchoring: he takes some of each move for the next one. */
const confused = {
  name: "confused",
  linear: true,
  perceive: (shares) => shares.map((share, action) => 0.7 * share + 0.3 * shares.at(action - 1)),
};
const followers = fc.constantFrom(anchoring(0), anchoring(0.1), anchoring(1), confused);
const games = fc
  .nat()
  .map((seed) => searchGame(randomSetup(seed)))
  .filter((game) => game.nodeCount() < 5000);

/** Runs a check on a game's own oracles and those of its plain tree. */
function compare(arbitrary, numRuns, check) {
  fc.assert(
    fc.property(arbitrary, followers, fc.nat(), (game, follower, seed) => {
      check(game.oracles(follower), oraclesOf({ root: game.root }, follower), seededRandom(seed), game);
    }),
    { seed: 16, numRuns },
  );
}

const outline = (infosets) =>
  infosets
    .map((infoset) => [
      infoset.name,
      infoset.actions.map((name, action) => [name, outline(infoset.after(action))]),
    ])
    .sort();

/** A plan lists its actions in its own oracles' order of infosets, so it is carried over by their names. */
function carried(plan, from, to) {
  const actions = new Map();
  const read = (infosets) =>
    infosets.forEach((infoset) =>
      read(infoset.after(actions.set(infoset.name, plan[actions.size]).get(infoset.name))),
    );
  const write = (infosets) =>
    infosets.flatMap((infoset) => [
      actions.get(infoset.name),
      ...write(infoset.after(actions.get(infoset.name))),
    ]);
  read(from.leader);
  return write(to.leader);
}

/** One random behaviour over each of two oracles. Its probabilities are few and round, so that replies often tie. */
function behaviours(both, random) {
  const drawn = new Map();
  const lottery = ({ name, actions }) => {
    if (!drawn.has(name))
      drawn.set(
        name,
        actions.map(() => Math.floor(2.5 * random())),
      );
    return drawn.get(name);
  };
  return both.map(({ leader }) => buildBehaviour(leader, lottery));
}

function expectClose(found, expected) {
  for (const part of ["leader", "follower", "perceived"]) expect(found[part]).toBeCloseTo(expected[part], 10);
}

describe("the oracles of a Search game", () => {
  it("have the infosets and the size of its tree", () => {
    compare(games, 150, (own, tree, _, game) => {
      expect(outline(own.leader)).toEqual(outline(tree.leader));
      expect(outline(own.follower)).toEqual(outline(tree.follower));
      expect(game.nodeCount()).toBe(sequenceForm(game).nodeCount);
    });
  });

  it("answer a commitment as the tree does", () => {
    compare(games, 200, (own, tree, random) => {
      const [ours, theirs] = behaviours([own, tree], random);
      const reply = randomPlan(tree.follower, random);
      expectClose(own.outcome(ours, reply), tree.outcome(theirs, reply));
      expectClose(own.outcome(toMix(ours), reply), tree.outcome(theirs, reply));
      for (const ties of ["for-leader", "against-leader"]) {
        const [found, expected] = [own.bestReply(ours, ties), tree.bestReply(theirs, ties)];
        expect(found.leader).toBeCloseTo(expected.leader, 10);
        expect(found.perceived).toBeCloseTo(expected.perceived, 10);
        expectClose(found, tree.outcome(theirs, found.reply));
      }
      const weights = { leader: random() - 0.7, follower: random() - 0.3, perceived: random() - 0.3 };
      const best = weigh(weights, tree.weightedReply(theirs, weights));
      const [leading] = own.replySpace().leadingReplies(toMix(ours), weights);
      for (const reply of [own.weightedReply(ours, weights).reply, leading])
        expect(weigh(weights, tree.outcome(theirs, reply))).toBeCloseTo(best, 10);
      const [sum, expected] = [own.replySum(ours)(weights), tree.replySum(theirs)(weights)];
      expect(sum.logSum).toBeCloseTo(expected.logSum, 10);
      expectClose(sum.mean, expected.mean);
    });
  });

  it("answer some replies as the tree does", () => {
    compare(games, 150, (own, tree, random) => {
      const replies = Array.from({ length: 6 }, () => ({
        reply: randomPlan(tree.follower, random),
        leader: random() - 0.3,
        perceived: random() - 0.7,
      }));
      const { plan, value } = own.bestPlan(replies);
      const mix = [{ plan: carried(plan, own, tree), probability: 1 }];
      const earned = replies.reduce(
        (sum, { reply, ...weights }) => sum + weigh({ follower: 0, ...weights }, tree.outcome(mix, reply)),
        0,
      );
      expect(value).toBeCloseTo(tree.bestPlan(replies).value, 10);
      expect(earned).toBeCloseTo(value, 10);

      const listed = (oracles) => {
        const payoffs = oracles.sequencePayoffs(replies[0].reply);
        const below = (infoset) =>
          infoset.actions.flatMap((name, action) => {
            const { leader, follower } = payoffs(infoset, action);
            return [`${infoset.name} ${name} ${leader} ${follower}`, ...infoset.after(action).flatMap(below)];
          });
        return oracles.leader.flatMap(below).sort();
      };
      expect(listed(own)).toEqual(listed(tree));
    });
  });

  it("price pairs as brute force does, in every set that splitting and narrowing give", () => {
    const listable = games.filter((game) => {
      const { leader, follower } = sequenceForm(game);
      const pairs = countPlans(leader) * countPlans(follower);
      return pairs > 8 && pairs < 1500;
    });
    compare(listable, 150, (own, tree, random) => {
      const outcome = ([{ plan }], reply) =>
        tree.outcome([{ plan: carried(plan, own, tree), probability: 1 }], reply);
      const judge = { leader: own.leader, follower: tree.follower, outcome };
      checkSpace(own.replySpace(), judge, { exact: true, unit: 1, random });
    });
  });
});
