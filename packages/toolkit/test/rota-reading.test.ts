import { readFileSync } from "node:fs";
import { seededRandom } from "@atsg/core";
import {
  evaluateSolution,
  openProblem,
  readRota,
  recogniseGame,
  rotaCsv,
  rotaFrom,
  rotaOf,
  samplerOf,
} from "@atsg/toolkit";
import { formatWarehouse, generateWarehouse, patrolsOfNights } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const open = (name, text, options) => openProblem(recogniseGame(name, text), options);

/** The walk from the gate to the shed is longer than the way through the yard. */
const site = (clock, guards) => `
rounds: 12
${clock}
entrances: [gate]
doors:
  gate: { yard: 1, "=shed; east": 4 }
  yard: { "=shed; east": 1, Café: 3 }
  Café: [vault]
targets: { vault: { loss: 10 } }
checks: { yard: 12 }
guards: ${guards}
`;
const CLOCK = 'clock: { start: "23:30", minutesPerRound: 5 }';
const NAMED = "[{ name: Ann, start: gate }, { name: Bo }]";

function randomNight({ rounds, rooms, guardMoves, guards }, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const routes = guards.map(({ start = pick([...Array(rooms).keys()]) }) => {
    for (;;) {
      const route = [start];
      while (route.length <= rounds) route.push(pick(guardMoves[route.at(-1)]));
      if (route.at(-1) < rooms) return route;
    }
  });
  const breaks = routes.map((route) => {
    const rests = [];
    for (let round = 1; round <= rounds; round++)
      if (route[round] < rooms && random() < 0.2)
        rests.push([round, route[round + 1] === route[round] && random() < 0.7 ? ++round : round]);
    return rests;
  });
  return { probability: 1, routes, breaks };
}

describe("a rota written as CSV", () => {
  it("reads back as the nights that were drawn, by its rounds or by its times alone", async () => {
    const clocks = fc.constantFrom("", CLOCK, CLOCK.replace("5 }", "0.75 }"), CLOCK.replace("5 }", "100 }"));
    const cases = [clocks, fc.constantFrom(NAMED, "2"), fc.nat(), fc.constantFrom(undefined, "2027-12-30")];
    const property = fc.asyncProperty(...cases, async (clock, guards, seed, from) => {
      const problem = await open("site.yaml", site(clock, guards));
      const random = seededRandom(seed);
      const patrols = patrolsOfNights(
        problem.game,
        [1, 2, 3, 4].map(() => randomNight(problem.game.tables, random)),
      );
      const file = { game: problem.record, patrols: patrols.map((each) => ({ ...each, probability: 0.25 })) };
      const draw = await samplerOf(file, { seed });
      const draws = Array.from({ length: 8 }, draw);
      const expected = patrols
        .map((each) => ({
          ...each,
          probability: draws.filter(({ value }) => value === each.routes).length / 8,
        }))
        .filter(({ probability }) => probability > 0);
      const csv = rotaCsv(rotaFrom(file, 8, (night) => draws[night], { from }));
      const byTimes = csv.replace("first round,last round", "x,y");
      const byDates = byTimes.replace("night,", "z,");
      for (const text of [csv, ...(clock ? [byTimes] : []), ...(clock && from ? [byDates] : [])]) {
        const warnings = [];
        const read = await readRota(problem, text, { onWarning: (warning) => warnings.push(warning) });
        expect(new Set(read.patrols)).toEqual(new Set(expected));
        expect(warnings).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it("of a Warehouse Game or a target table is worth what its nights are", async () => {
    const floor = await open("floor.ggame", formatWarehouse(generateWarehouse({ seed: 1, rounds: 2 })));
    const { defenderStart: start, rooms } = floor.game.layout;
    const table = await open("shops.csv", readFileSync("examples/targets/shops.csv", "utf8"), { guards: 2 });
    for (const [problem, plan] of [
      [floor, { patrols: [{ probability: 1, route: [start, rooms[start].exits[0], start] }] }],
      [table, { coverage: { Jeweller: 1, Bakery: 1 } }],
    ]) {
      const read = await readRota(problem, rotaCsv(await rotaOf(plan, { nights: 4 })));
      expect(await evaluateSolution(problem, read)).toEqual(await evaluateSolution(problem, plan));
    }
  });
});

describe("a log of real rounds", async () => {
  const problem = await open("site.yaml", site(CLOCK, "[{ name: Ann, start: gate }]"));
  const read = async (text) => {
    const warnings = [];
    const { patrols } = await readRota(problem, text, { onWarning: (warning) => warnings.push(warning) });
    return { patrols, warnings };
  };
  const route = [
    "gate",
    "gate",
    "gate",
    "yard",
    "yard",
    null,
    null,
    "Café",
    "Café",
    "Café",
    "vault",
    "vault",
    "vault",
  ];
  const night = { probability: 1, routes: [route], breaks: [[[7, 9]]] };

  it.each([
    "night,guard,from,to,place,activity\n1,1,23:30,23:40,gate\n1,1,23:40,23:50,yard\n1,1,00:00,00:15,Café,break\n1,1,00:15,00:30,vault",
    "Log of March\n\nPlace;Guard;From;To;Activity\nGATE;ann;11:24 PM;11:41 pm\n;;;\nyard;;11:41pm;11:49 p.m.\ncafé;;12:01 AM;12:14:30 AM;Break\nvault;;12:16 am;12:37 am",
    "name\ttime\tlocation\tactivity\nAnn\t00.15\tvault\nAnn\t2340\tyard\nAnn\t24:00\tCafé\tbreak",
    "time,room,activity\n2027-03-01 23:40,yard\n2027-03-02T00:00:00,Café,break\n2 March 2027 0:15,vault",
    "date,from,place,activity\n1 Mar 2027,0.986111111,yard\n1 Mar 2027,0h00,Café,break\n,0:15,vault",
    "round,place,activity\n3,yard\n7,Café,break\n10,vault",
  ])("is read as people type it: %j", async (text) => {
    expect(await read(text)).toEqual({ patrols: [night], warnings: [] });
  });

  it("says where it has to assume a way, or the time for it", async () => {
    const { patrols, warnings } = await read("from,to,place\n23:30,00:15,gate\n00:15,00:30,vault");
    expect(patrols[0].routes).toEqual([
      [...Array(6).fill("gate"), "yard", null, null, "Café", "vault", "vault", "vault"],
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/shortest way.*line 3/),
      expect.stringMatching(/leave earlier.*line 3/),
    ]);
  });

  it("says so if it stops before the shift does", async () => {
    expect((await read("from,to,place\n23:30,23:45,yard")).warnings).toEqual([
      expect.stringMatching(/stay where he was.*line 2/),
    ]);
  });

  it.each([
    ["night,from,place\n1,23:40,yard\n#REF!,23:50,gate", /line 3: the night is "#REF!"/],
    ["a,b\n1,2", /not a rota/],
    ["from,place", /no rows/],
    ["from,place\n23:40,yards", /line 2 is "yards".*did you mean "yard"/],
    ["from,place\n23:40,", /line 2 names no place/],
    ["from,place\n11:40,yard", /line 2: 11:40 is far outside the shift, which runs from 23:30 to 00:30/],
    ["from,place\n23.4,yard", /line 2: "23.4" is not a time/],
    ["from,to,place\n23:50,23:40,yard", /line 2 ends at 23:40, before/],
    ["from,to,place\n23:30,23:35,vault", /line 2: .* the walk from "gate" takes 25 min/],
    ["from,to,place\n23:30,00:20,gate\n23:40,23:50,yard", /lines 2 and 3 put one guard in two places/],
    ["round,place\n0,gate\n0,yard", /line 3: this guard starts in "gate"/],
    ["round,place\n2,vault", /line 2: the guard cannot be in "vault"/],
    ["from,first round,place\n23:45,1,yard", /line 2 says 23:45, but by its rounds that is 23:30/],
    ["guard,from,place\n2,23:40,yard", /line 2 is for guard 2, but the game has 1 guard/],
    ["guard,from,place\nAnne,23:40,yard", /line 2 is "Anne", but no guard has that name/],
    ["date,from,place\n03/04/2027,23:40,yard", /line 2: "03\/04\/2027" could be .* or add a column "night"/],
  ])("is refused for %j", (text, message) => expect(read(text)).rejects.toThrow(message));
});
