import { anchoring, seededRandom } from "@atsg/core";
import { oraclesOf, readStrategy } from "@atsg/core/solver";
import { evaluateSolution, openProblem, recogniseGame } from "@atsg/toolkit";
import { fitObservations } from "@atsg/toolkit/fit";
import {
  arenaOf,
  attackTerms,
  captureRisk,
  challengeOf,
  drawPatrol,
  endingOf,
  movesAfter,
  practiceStrategy,
  prospectOf,
  readChallenge,
  stayingPut,
  withMove,
} from "@atsg/toolkit/play";
import { formatWarehouse, generateWarehouse } from "@atsg/warehouse";
import { formatSite } from "@atsg/warehouse/site-file";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { randomShifts } from "../../../test/support/random-shifts.js";
import { attacksByHand, nightsByHand, patrolOf, planByHand } from "../../../test/support/shift-by-hand.js";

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

describe("playing a whole shift", () => {
  it("offers the attacks of the rules, with the chances of the rules and of the plan's evaluation", async () => {
    const ascending = (values) => values.toSorted((one, other) => one - other);
    await fc.assert(
      fc.asyncProperty(randomShifts({ maxRounds: 4 }), fc.nat(), async ({ site }, seed) => {
        const [all, random] = [nightsByHand(site), seededRandom(seed)];
        const nights = [0.5, 0.3, 0.2].map((probability) => ({
          probability,
          ...all[Math.floor(random() * all.length)],
        }));
        const file = { patrols: nights.map(patrolOf) };
        const problem = await openProblem(recogniseGame("site.yaml", formatSite(site)));
        const [arena, { patrols, bestAttack }] = [arenaOf(problem), await readChallenge(problem, file)];

        const payoffs = allAttacks(arena).map((attack) => prospectOf(arena, patrols, attack).payoff);
        const byHand = attacksByHand(site).map((attack) => planByHand(site, nights, attack).follower);
        expect(ascending(payoffs)).toEqual(ascending(byHand).map((payoff) => expect.closeTo(payoff, 9)));

        const evaluation = await evaluateSolution(problem, file, { alpha: 0, slack: 0 });
        const best = prospectOf(arena, patrols, bestAttack);
        expect(best.payoff).toBeCloseTo(evaluation.followerValue, 9);
        expect(best.payoff).toBeCloseTo(Math.max(...payoffs), 9);

        // The risks of the single rounds make up the whole, and so do the nights that are played out.
        for (const attack of allAttacks(arena).filter(() => random() < 0.1)) {
          const { capture } = prospectOf(arena, patrols, attack);
          const free = attack.route.slice(1).reduce((left, _, played) => {
            const strike = attack.strike?.round <= played + 1 ? attack.strike : undefined;
            const risk = captureRisk(
              arena,
              patrols,
              { route: attack.route.slice(0, played + 2), strike },
              played,
            );
            return left * (1 - (risk ?? 1));
          }, 1);
          expect(1 - free).toBeCloseTo(capture, 9);
          const lucks = Array.from({ length: 50 }, (_, step) => (step + 0.5) / 50);
          const caught = patrols.map(
            (patrol) =>
              patrol.probability *
              lucks.filter((luck) => endingOf(arena, patrol, attack, luck).ending === "capture").length,
          );
          expect(Math.abs(caught.reduce((sum, each) => sum + each) / 50 - capture)).toBeLessThan(0.011);
        }
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it("writes attacks that a fit reads back, with the likelihood that the rules give them", async () => {
    // The tree counts routes as one if they differ only after a sure capture, and the rules by hand do not.
    const shifts = randomShifts({ maxRounds: 3, maxRooms: 3 }).filter(({ tables }) =>
      tables.thiefMoves.flat().every(({ threats }) => threats.every(({ chance }) => chance < 1)),
    );
    await fc.assert(
      fc.asyncProperty(shifts, async ({ site }) => {
        const source = recogniseGame("site.yaml", formatSite(site));
        const problem = await openProblem(source);
        const all = nightsByHand(site);
        const nights = [
          { probability: 0.75, ...all[0] },
          { probability: 0.25, ...all.at(-1) },
        ];
        const [arena, { patrols, terms }] = [
          arenaOf(problem),
          await readChallenge(problem, { patrols: nights.map(patrolOf) }),
        ];
        // Names cannot tell apart the walks that the shift's end cuts short.
        const attacks = allAttacks(arena).filter(({ route }) => route.at(-1) < arena.rooms.length);
        const played = attacks
          .sort(
            (one, other) => prospectOf(arena, patrols, other).payoff - prospectOf(arena, patrols, one).payoff,
          )
          .slice(0, attacks.length / 2 + 1)
          .map((attack) => attackTerms(arena, attack).attack);
        const text = played.map((attack) => JSON.stringify({ ...terms, attack })).join("\n");
        const { alpha, lambda, logLikelihood } = await fitObservations([{ name: "all.jsonl", text }], {
          games: [source],
        });

        const scores = attacksByHand(site).map((attack) => ({
          key: JSON.stringify([attack.route.map((place) => (place?.from ? null : place)), attack.strike]),
          isWhole: !attack.route.at(-1)?.from,
          score: lambda * planByHand(site, nights, attack, alpha).perceived,
        }));
        const most = Math.max(...scores.map(({ score }) => score));
        const logSum = most + Math.log(scores.reduce((sum, { score }) => sum + Math.exp(score - most), 0));
        const scoreOf = ({ route, strike }) =>
          scores.find(({ key, isWhole }) => isWhole && key === JSON.stringify([route, strike?.round])).score;
        expect(logLikelihood).toBeCloseTo(
          played.reduce((sum, attack) => sum + scoreOf(attack) - logSum, 0),
          5,
        );
      }),
      { seed: 2, numRuns: 15 },
    );
  });

  it("waits for several rounds at once, finishes a walk, and refuses a move that is not allowed", async () => {
    const text = `rounds: 9\nguards: 1\nentrances: [gate]\ndoors: { gate: { hall: 3 } }\ntargets: { hall: { loss: 1 } }`;
    const arena = arenaOf(await openProblem(recogniseGame("far.yaml", text)));
    const waited = stayingPut(arena, { route: [null] }, 3);
    const inside = withMove(arena, waited, movesAfter(arena, waited)[1]);
    const near = withMove(arena, inside, movesAfter(arena, inside)[1]);
    expect(movesAfter(arena, near).map(({ strikes }) => strikes)).toEqual([false, true]);
    const walked = withMove(arena, near, movesAfter(arena, near)[0]);
    expect(attackTerms(arena, walked).attack).toEqual({
      route: [null, null, null, null, "gate", null, null, "hall"],
    });
    expect(() => movesAfter(arena, { route: [null, walked.route.at(-1)] })).toThrow(
      "route[1] is an illegal move",
    );
  });
});
