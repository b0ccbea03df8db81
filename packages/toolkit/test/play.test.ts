import { anchoring, seededRandom } from "@atsg/core";
import { oraclesOf, readStrategy } from "@atsg/core/solver";
import { openProblem, recogniseGame } from "@atsg/toolkit";
import { fitObservations } from "@atsg/toolkit/fit";
import {
  arenaOf,
  attackTerms,
  challengeOf,
  drawPatrol,
  endingOf,
  movesAfter,
  practiceStrategy,
  prospectOf,
  withMove,
} from "@atsg/toolkit/play";
import { formatWarehouse, generateWarehouse } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";

const site = recogniseGame(
  "shop.yaml",
  `rounds: 3
guards: 1
entrances: [front, back]
doors: { hall: [front, back, safe] }
targets: { safe: { loss: 90, gain: 70 }, front: { loss: 30, gain: 40, takes: 2 } }
capture: { reward: 5, penalty: 8 }`,
);
const floor = recogniseGame("floor.ggame", formatWarehouse(generateWarehouse({ seed: 3, rounds: 3 })));

function allAttacks(arena, attack = { route: [arena.start] }) {
  const moves = movesAfter(arena, attack);
  return moves.length === 0
    ? [attack]
    : moves.flatMap((move) => allAttacks(arena, withMove(arena, attack, move)));
}

async function prepare(source, options, seed = 1) {
  const problem = await openProblem(source, options);
  const strategy = practiceStrategy(problem, seededRandom(seed));
  // What a study's file holds has been through JSON.
  const [arena, challenge] = JSON.parse(JSON.stringify([arenaOf(problem), challengeOf(problem, strategy)]));
  return { problem, strategy, arena, challenge };
}

describe.each([
  ["a site", site, {}],
  ["a site with a team", site, { guards: 2 }],
  ["a Warehouse Game", floor, {}],
  ["a Warehouse Game with a team", floor, { guards: 2 }],
])("playing %s", (_, source, options) => {
  it("offers the replies of the game's tree, with the tree's payoffs", async () => {
    for (const seed of [1, 2, 3]) {
      const { problem, strategy, arena, challenge } = await prepare(source, options, seed);
      const tree = oraclesOf({ root: problem.game.root }, anchoring(0));
      const commitment = readStrategy(tree.leader, strategy);
      const payoffs = allAttacks(arena).map((attack) => prospectOf(arena, challenge.patrols, attack).payoff);
      for (const weight of [0, 0.1]) {
        const { logSum } = tree.replySum(commitment)({ leader: 0, follower: weight, perceived: 0 });
        expect(Math.log(payoffs.reduce((sum, payoff) => sum + Math.exp(weight * payoff), 0))).toBeCloseTo(
          logSum,
          9,
        );
      }
      expect(prospectOf(arena, challenge.patrols, challenge.bestAttack).payoff).toBeCloseTo(
        Math.max(...payoffs),
        9,
      );
    }
  });

  it("writes every attack so that a fit reads it back as the same", async () => {
    const { arena, challenge } = await prepare(source, options);
    const attacks = allAttacks(arena);
    const lines = attacks.map((attack, index) => ({
      plan: `${index}`,
      ...challenge.terms,
      ...attackTerms(arena, attack),
    }));
    const text = lines.map((line) => JSON.stringify(line)).join("\n");
    const { plans } = await fitObservations([{ name: "all.jsonl", text }], { games: [source], options });
    const leaders = attacks.map((attack) =>
      challenge.patrols.reduce(
        (sum, patrol) => sum + patrol.probability * endingOf(arena, patrol, attack).payoffs.leader,
        0,
      ),
    );
    expect(plans.map(({ meanPayoff }) => meanPayoff)).toEqual(
      leaders.map((payoff) => expect.closeTo(payoff, 9)),
    );
  });
});

it("draws each patrol as often as its probability says", async () => {
  const { challenge } = await prepare(site, {});
  const random = seededRandom(1);
  const firsts = Array.from({ length: 2000 }, () => drawPatrol(challenge, random)).filter(
    (patrol) => patrol === 0,
  );
  expect(firsts.length / 2000).toBeCloseTo(0.7, 1);
});

it("refuses to play a game that has no floor plan", async () => {
  const problem = await openProblem(recogniseGame("table.csv", ',a,b\nx,"1, 0","0, 1"\ny,"0, 1","1, 0"'));
  expect(() => arenaOf(problem)).toThrow(/^table\.csv is .*only sites and Warehouse Games can be played/);
});
