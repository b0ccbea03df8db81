import { readFileSync } from "node:fs";
import {
  anchoring,
  evaluate,
  guarantee,
  matrixGame,
  nonlinearAnchoring,
  seededRandom,
  TooLargeError,
} from "@atsg/core";
import { brokenDuties, captureChance, threatOf } from "@atsg/core/shift";
import { sequenceForm } from "@atsg/core/solver";
import { bc2015, branchPrice, exportModel } from "@atsg/milp";
import {
  attackOfIntrusion,
  attackOfReply,
  hasPlainRules,
  intrusionOfAttack,
  nightsOfPatrols,
  nightsOfStrategy,
  patrolsOfNights,
  replyOfAttack,
  siteGame,
  strategyOfNights,
  teamPatrolsOf,
  todaysNights,
} from "@atsg/warehouse";
import { parseSite } from "@atsg/warehouse/site-file";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Rules } from "../packages/warehouse/src/oracles/tables/rules.js";
import { siteFloor } from "../packages/warehouse/src/site/site-floor.js";
import { randomShifts, randomShiftSite } from "./support/random-shifts.js";
import { randomSites } from "./support/random-sites.js";
import {
  attacksByHand,
  chanceByHand,
  nightsByHand,
  patrolOf,
  placesAfter,
  planByHand,
  playByHand,
} from "./support/shift-by-hand.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const FREIGHT = read("../examples/sites/freight.yaml");
const CASES = read("./support/tiny-shifts.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const tiny = (maxNodes, options = {}) =>
  randomShifts({ maxRounds: 4, maxRooms: 3, ...options }).filter((game) => game.nodeCount() <= maxNodes);

/** A few of a site's nights with random probabilities, over places and as a strategy. */
function randomPlan(game, seed) {
  const [all, random] = [nightsByHand(game.site), seededRandom(seed)];
  const nights = [0.5, 0.3, 0.2].map((probability) => ({
    probability,
    ...all[Math.floor(random() * all.length)],
  }));
  return { nights, strategy: strategyOfNights(game, nightsOfPatrols(game, nights.map(patrolOf))) };
}

describe("the table of capture chances", () => {
  it("has the chance that the rules give, for each move of a guard and of the thief", () => {
    fc.assert(
      fc.property(randomShifts({ maxRooms: 5, duties: false }), ({ site, tables }) => {
        // Walking the table and the site side by side tells which place each spot is.
        const places = new Map(site.rooms.map(({ name }, room) => [room, name])).set(
          tables.guardMoves.length,
          null,
        );
        const movesOf = (spot) => tables.thiefMoves[spot].map(({ to }) => to);
        for (const [spot, place] of places) {
          const next = placesAfter(site, place);
          expect(movesOf(spot)).toHaveLength(next.length);
          movesOf(spot).forEach((to, move) =>
            expect(places.set(to, places.get(to) ?? next[move]).get(to)).toEqual(next[move]),
          );
        }
        const [found, expected] = [[], []];
        tables.guardMoves.forEach((next, from) => {
          expect(next).toEqual(movesOf(from));
          for (const to of next) {
            for (const [hisFrom, moves] of tables.thiefMoves.entries()) {
              for (const move of moves) {
                found.push(threatOf(move.threats, from, to));
                expected.push(
                  chanceByHand(site, ...[from, to, hisFrom, move.to].map((spot) => places.get(spot))),
                );
              }
            }
          }
        });
        expect(found).toEqual(expected);
      }),
      { seed: 1, numRuns: 70 },
    );
  });

  it("reaches the oracles whole, on a site with plain rules", () => {
    fc.assert(
      fc.property(randomSites({ maxRounds: 3, maxGuards: 1, maxRooms: 6 }), ({ site }) => {
        const rules = new Rules(siteFloor(site), anchoring(0));
        const { hers, his, floor } = rules;
        const nameOf = (room) => site.rooms[room]?.name ?? null;
        const [found, expected] = [[], []];
        for (const move of hers.origin.keys()) {
          for (const step of his.origin.keys()) {
            const hisRooms = [his.origin[step], his.destination[step]].map(
              (place) => floor.places[place].room,
            );
            const rooms = [hers.origin[move], hers.destination[move], ...hisRooms];
            found.push(Number(rules.meets(move, step)));
            expected.push(chanceByHand(site, ...rooms.map(nameOf)));
          }
        }
        expect(found).toEqual(expected);
      }),
      { seed: 2, numRuns: 60 },
    );
  });
});

/** The least that she gets of a strategy, from a walk of only those parts of the tree that it reaches. */
function worstInTree(root, strategy) {
  const worstOf = (plays) => {
    const his = [];
    let sum = 0;
    for (const [node, reach] of plays) {
      if (node.kind === "terminal") sum += reach * node.payoffs.leader;
      else if (node.kind === "chance")
        node.probabilities.forEach((chance, outcome) => plays.push([node.child(outcome), reach * chance]));
      else if (node.player === "follower") his.push([node, reach]);
      else
        for (const [action, chance] of Object.entries(strategy[node.infoset]))
          plays.push([node.child(node.actions.indexOf(action)), reach * chance]);
    }
    if (his.length === 0) return sum;
    return (
      sum +
      Math.min(
        ...his[0][0].actions.map((_, action) =>
          worstOf(his.map(([node, reach]) => [node.child(action), reach])),
        ),
      )
    );
  };
  return worstOf([[root, 1]]);
}

describe("the game tree of a shift", () => {
  it("gives the known worst case of each tiny plan", () => {
    expect(CASES).toHaveLength(24);
    for (const { site, patrols, worst } of CASES) {
      const game = siteGame(parseSite(JSON.stringify(site)));
      const nights = nightsOfPatrols(game, patrols);
      expect(patrolsOfNights(game, nights)).toEqual(patrols);
      // The known values have four decimals.
      expect(Math.abs(worstInTree(game.root, strategyOfNights(game, nights)) - worst)).toBeLessThan(5.1e-5);
    }
  });

  it("has every night that keeps the duties and no other, and as many nodes as it says", () => {
    fc.assert(
      fc.property(tiny(8_000), (game) => {
        const { leader, nodeCount } = sequenceForm(game);
        expect(game.nodeCount()).toBe(nodeCount);
        const uniform = Object.fromEntries(
          leader.infosets.map(({ name, actions }) => [
            name,
            Object.fromEntries(actions.map((action) => [action, 1 / actions.length])),
          ]),
        );
        const nights = nightsOfStrategy(game, uniform);
        const keys = (patrols) =>
          patrols
            .map(({ routes, breaks }) =>
              JSON.stringify([
                routes,
                breaks?.flatMap((own, guard) => own.map((rest) => [guard, rest])).sort() ?? [],
              ]),
            )
            .sort();
        expect(keys(patrolsOfNights(game, nights))).toEqual(keys(nightsByHand(game.site).map(patrolOf)));
        expect(nights.flatMap((night) => brokenDuties(game.tables, night))).toEqual([]);
      }),
      { seed: 3, numRuns: 40 },
    );
  });

  it("values a plan as a search of every attack does", () => {
    fc.assert(
      fc.property(tiny(8_000), fc.nat(), (game, seed) => {
        const { nights, strategy } = randomPlan(game, seed);
        const outcomes = attacksByHand(game.site).map((attack) => planByHand(game.site, nights, attack));
        const values = evaluate(game, strategy);
        expect(values.followerValue).toBeCloseTo(Math.max(...outcomes.map(({ follower }) => follower)), 9);
        expect(guarantee(game, strategy, { slack: 1e3 }).guarantee).toBeCloseTo(
          Math.min(...outcomes.map(({ leader }) => leader)),
          9,
        );

        // The reply, as an attack, costs her the same by the tables.
        const attack = attackOfReply(game, values.reply);
        const { thiefMoves, targets, capture, exits } = game.tables;
        const { strike, route } = attack;
        const succeeds =
          strike &&
          route.length >= strike.round + targets[strike.target].takes - 1 &&
          (exits?.includes(route.at(-1)) ?? true);
        let leader = 0;
        for (const night of nightsOfStrategy(game, strategy)) {
          const free = route.reduce((left, to, played) => {
            const { threats } = thiefMoves.at(route[played - 1] ?? -1).find((move) => move.to === to);
            return left * (1 - captureChance(threats, night, played + 1));
          }, 1);
          leader +=
            night.probability *
            ((1 - free) * capture.leader + (succeeds ? free * targets[strike.target].payoffs.leader : 0));
        }
        expect(leader).toBeCloseTo(values.leaderValue, 9);
        expect(attackOfReply(game, replyOfAttack(game, attack))).toEqual(attack);
        if (route.at(-1) < game.tables.rooms)
          expect(attackOfIntrusion(game, intrusionOfAttack(game, attack))).toEqual(attack);
      }),
      { seed: 4, numRuns: 30 },
    );
  });

  it("lets the exact methods find the equilibrium of the table of all nights and attacks", async () => {
    await fc.assert(
      fc.asyncProperty(
        tiny(600).filter(({ site }) => !hasPlainRules(site)),
        async (game) => {
          const { site } = game;
          const cells = nightsByHand(site).map((night) =>
            attacksByHand(site).map((attack) => playByHand(site, night, attack)),
          );
          const table = matrixGame(cells.map((row) => row.map(({ leader, follower }) => [leader, follower])));
          const { leaderValue } = await branchPrice(table);
          for (const method of [branchPrice, bc2015]) {
            const solution = await method(game);
            expect(solution.status).toBe("optimal");
            expect(solution.leaderValue).toBeCloseTo(leaderValue, 4);
          }
        },
      ),
      { seed: 5, numRuns: 8 },
    );
  });

  it("values a plan against a thief who anchors on the floor's moves, whatever the duties", () => {
    fc.assert(
      fc.property(tiny(5_000), fc.nat(), fc.constantFrom(0.3, 1), (game, seed, alpha) => {
        const { nights, strategy } = randomPlan(game, seed);
        const outcomes = attacksByHand(game.site).map((attack) =>
          planByHand(game.site, nights, attack, alpha),
        );
        const best = Math.max(...outcomes.map(({ perceived }) => perceived));
        const tied = outcomes.filter(({ perceived }) => perceived > best - 1e-9).map(({ leader }) => leader);
        const values = evaluate(game, strategy, { follower: anchoring(alpha) });
        expect(values.perceivedFollowerValue).toBeCloseTo(best, 9);
        expect(values.leaderValue).toBeCloseTo(Math.max(...tied), 9);
        expect(values.pessimisticLeaderValue).toBeCloseTo(Math.min(...tied), 9);
        const own = ({ leader, follower }) =>
          Math.abs(leader - values.leaderValue) + Math.abs(follower - values.followerValue) < 1e-9;
        expect(outcomes.some(own)).toBe(true);
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  it("lets branch-price plan against him, and the methods that cannot say so", async () => {
    const follower = anchoring(0.4);
    await fc.assert(
      fc.asyncProperty(
        tiny(600).filter((game) => game.oracles(follower).departsFromTree),
        async (game) => {
          const { site } = game;
          const [nights, attacks] = [nightsByHand(site), attacksByHand(site)];
          const cells = nights.map((night) => attacks.map((attack) => playByHand(site, night, attack, 0.4)));
          const table = matrixGame(
            cells.map((row) => row.map(({ leader, perceived }) => [leader, perceived])),
          );
          const found = await branchPrice(game, { follower });
          expect(found.status).toBe("optimal");
          expect(found.leaderValue).toBeCloseTo((await branchPrice(table)).leaderValue, 4);
          await expect(bc2015(game, { follower })).rejects.toThrow(/use branch-price/);
          await expect(exportModel(game, { method: "c2016", follower })).rejects.toThrow(/use branch-price/);
          expect(() => game.oracles(nonlinearAnchoring(0.4))).toThrow(/use the follower anchoring/);
        },
      ),
      { seed: 8, numRuns: 6 },
    );
  });

  it("is refused at once for a real shift, whose rules the floor's functions do not take for plain ones", () => {
    const game = siteGame(parseSite(FREIGHT));
    expect(game.nodeCount()).toBeGreaterThan(1e100);
    expect(() => game.oracles(anchoring(0))).toThrow(TooLargeError);
    expect(() => teamPatrolsOf(game, {})).toThrow(/plain rules/);
    const long = siteGame(parseSite(read("../examples/sites/museum.yaml"), { rounds: 5000 }));
    expect(long.tables.rounds).toBe(5000);
    expect(() => long.oracles(anchoring(0))).toThrow(/limit for every method but reroute is 1,000/);
  });
});

describe("duties", () => {
  const refusalOf = (site) => {
    try {
      siteGame(site);
    } catch (error) {
      return error.message;
    }
  };

  it("are refused on a tiny site if no night keeps them, and only then", () => {
    const verdicts = Array.from({ length: 200 }, (_, seed) => {
      const site = randomShiftSite(seed, { maxRounds: 4, maxRooms: 3 });
      return [refusalOf(site) !== undefined, nightsByHand(site).length === 0];
    });
    expect(verdicts.filter(([refused, impossible]) => refused !== impossible)).toEqual([]);
    expect(verdicts.filter(([refused]) => refused).length).toBeGreaterThan(20);
  });
});

describe("today's round", () => {
  const SITE = `
rounds: 9
entrances: [a]
doors: { gate: [a], a: { b: 2 }, b: [c], c: [a] }
targets: { b: 1 }
today: [a, b, c]
`;
  const routesOf = (guards, which) => {
    const game = siteGame(parseSite(`${SITE}guards: ${guards}`));
    return patrolsOfNights(game, todaysNights(game)[which]).map(({ routes: [route] }) =>
      route.map((room) => room ?? "-").join(" "),
    );
  };

  it("is walked from the guard's start, at fixed times or from each point", () => {
    expect(routesOf("[gate]", "fixed")).toEqual(["gate a - b c a - b c a"]);
    expect(routesOf("1", "random")).toEqual([
      "a - b c a - b c a a",
      "b b c a - b c a - b",
      "b c a - b c a - b c",
      "c a - b c a - b c a",
    ]);
  });

  it("is left in time for a break and for the end room", () => {
    const guard = "[{ start: a, end: gate, breaks: [{ room: c, takes: 2, between: [3, 8] }] }]";
    expect(routesOf(guard, "fixed")).toEqual(["a - b c c b b c a gate"]);
  });

  it("can be walked and keeps each guard's own duties, on any site", () => {
    fc.assert(
      fc.property(randomShifts({ maxRounds: 14, maxRooms: 5, maxGuards: 3 }), fc.nat(), ({ site }, seed) => {
        const random = seededRandom(seed);
        const round = () => site.rooms.filter(() => random() < 0.6).map(({ name }) => name);
        let game;
        try {
          game = siteGame({ ...site, today: [round(), round()] });
        } catch (error) {
          expect(error.message).toMatch(/today's round .* cannot be walked/);
          return;
        }
        for (const nights of Object.values(todaysNights(game))) {
          expect(nightsOfPatrols(game, patrolsOfNights(game, nights))).toEqual(nights);
          expect(
            nights
              .flatMap((night) => brokenDuties(game.tables, night))
              .filter(({ duty }) => duty !== "check"),
          ).toEqual([]);
        }
      }),
      { seed: 6, numRuns: 20 },
    );
  });
});
