import { readFileSync } from "node:fs";
import {
  evaluateSolution,
  generateGame,
  openAsSolved,
  openProblem,
  readSolution,
  recogniseGame,
  solveProblem,
  sweepGuards,
  writeGame,
} from "@atsg/toolkit";
import { replyText } from "@atsg/toolkit/wording";
import { describe, expect, it } from "vitest";

const example = (path) => readFileSync(new URL(`../../../examples/${path}`, import.meta.url), "utf8");
const [KIOSK, SHOPS] = ["sites/kiosk.yaml", "targets/shops.csv"].map(example);
const WAREHOUSE = await generateGame({ seed: 3, rounds: 4, width: 3 });

/** One round, and two rooms that are both entrances and targets. */
const PAIR =
  "rounds: 1\nguards: 1\nentrances: [Vault, 101]\ndoors: {Vault: 101}\ntargets: {Vault: 30, 101: 10}";

const open = (text, options = {}) => openProblem(recogniseGame("game", text), options);
const solve = (problem, alpha = 0.1) =>
  solveProblem(problem, { method: "auto", seed: 1, follower: { name: "anchoring", alpha } });

describe.each([
  ["a site with fixed starts", KIOSK, { rounds: 3 }, "patrols"],
  ["a site whose starts are freed", KIOSK, { rounds: 2, guards: 2 }, "patrols"],
  ["a Warehouse Game with a team", WAREHOUSE, { guards: 2, rounds: 3 }, "patrols"],
  ["a target table", SHOPS, { guards: 2 }, "coverage"],
])("the solution of %s", (_, text, options, field) => {
  it("has its own value when read back from its own terms alone", async () => {
    const solved = await solve(await open(text, options));
    const file = await readSolution(JSON.stringify({ ...solved, strategy: undefined }));
    const problem = await openAsSolved(recogniseGame("game", text), file);
    expect(file[field]).toBeDefined();
    expect((await evaluateSolution(problem, file)).leaderValue).toBeCloseTo(solved.leaderValue, 6);
    const reply = await problem.adapter.readReply(problem, file);
    expect(problem.adapter.risk(problem, { strategy: solved.strategy, reply })).toEqual(solved.risk);
  });

  it("has the value of the same game as a tree", async () => {
    const problem = await open(text, options);
    const [own, tree] = [await solve(problem), await solve(await open(await writeGame(problem, "efg")))];
    expect(own.leaderValue).toBeCloseTo(tree.leaderValue, 5);
  });
});

describe("a hand-written plan", () => {
  it("may name a site's rooms loosely", async () => {
    const patrols = [
      { probability: 0.6, routes: [["vault", " VAULT"]] },
      { probability: 0.4, route: [101, 101] },
    ];
    const record = await evaluateSolution(await open(PAIR), { patrols });
    expect(record).toMatchObject({
      leaderValue: -12,
      attack: { route: [null, "Vault"], strike: { room: "Vault", round: 1 } },
      risk: { theft: 0.4, capture: 0.6, expectedLoss: 12 },
      targetRisks: [
        { room: "Vault", chance: 0.4 },
        { room: "101", chance: 0.6 },
      ],
    });
  });

  it("leaves a table's other targets unguarded", async () => {
    const record = await evaluateSolution(await open(SHOPS, { guards: 2 }), {
      coverage: { jeweller: 1, "Phone shop": 1 },
    });
    expect(record).toMatchObject({ attack: "Pharmacy", risk: { theft: 1, expectedLoss: 3000 } });
  });

  it.each([
    [
      PAIR,
      { patrols: [{ probability: 1, routes: [["Vault", "Valt"]] }] },
      /routes\[0\]\[1\].*did you mean "Vault"/,
    ],
    [PAIR, { coverage: { Vault: 1 } }, /for a target table; this game needs "patrols"/],
    [SHOPS, { coverage: { Jeweler: 1 } }, /did you mean "Jeweller"/],
    [SHOPS, { coverage: { Bakery: 0.5, bakery: 0.5 } }, /"Bakery" twice/],
  ])("is refused if it does not fit (%#)", async (text, file, message) => {
    await expect(evaluateSolution(await open(text), file)).rejects.toThrow(message);
  });

  it("is refused if its coverage was edited and its strategy was not", async () => {
    const problem = await open(SHOPS, { guards: 1 });
    const file = { ...(await solve(problem)), coverage: { Bakery: 1 } };
    await expect(evaluateSolution(problem, file)).rejects.toThrow(/different strategies/);
  });
});

it("says in one sentence that the thief is deterred", async () => {
  const problem = await open(`${PAIR}\ncapture: {penalty: 1000}`);
  expect(replyText(problem, await solve(problem))[0].lines).toEqual([expect.stringContaining("is deterred")]);
});

it("tells a site in JSON from a Warehouse Game, whatever the files are called", async () => {
  const json = await writeGame(await open(KIOSK), "site-json");
  expect(JSON.parse(json).guards).toEqual(["office", "hall"]);
  expect(recogniseGame("a.ggame", json).format).toBe("site");
  expect(recogniseGame("a.yaml", WAREHOUSE).format).toBe("ggame");
});

it("reports all the faults of a target table at once", async () => {
  const text = SHOPS.replace("-12000", "lots").replace("2500", "?").replace("Bakery", "Pharmacy");
  await expect(open(text)).rejects.toThrow(/3 faults:\n {2}line 2, .*\n {2}line 3, .*\n {2}line 5, /);
});

it("sweeps a ring, where k guards stop k·m/n of the thefts", async () => {
  const rooms = [..."abcdef"];
  const site = {
    rounds: 4,
    guards: 1,
    entrances: rooms,
    doors: Object.fromEntries(rooms.map((room, index) => [room, rooms[(index + 1) % 6]])),
    targets: Object.fromEntries(rooms.map((room) => [room, { loss: 60, takes: 2 }])),
  };
  const { teams } = await sweepGuards(await open(JSON.stringify(site)), [3, 1, 2], (team) => solve(team, 0));
  expect(teams.map(({ guards, value }) => [guards, Math.round(value * 1e4) / 1e4 + 0])).toEqual([
    [1, -40],
    [2, -20],
    [3, 0],
  ]);
});
