import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateGame, openProblem, recogniseGame } from "@atsg/toolkit";
import { checkSiteFile } from "@atsg/warehouse/site-file";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { atsg, atsgJson, scratchFolder } from "./support/command.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const cwd = scratchFolder();
const STORED = "test/promises/stored";

const read = (path) => readFileSync(join(root, path), "utf8");
const linesOf = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false });
const schemas = Object.fromEntries(
  filesIn("schemas", /\.json$/).map((path) => [/([\w-]+)\.schema/.exec(path)[1], JSON.parse(read(path))]),
);
const fits = (name, value) => ajv.validate(schemas[name], value);

/** Schemas allow further fields, so this also checks that none of ours is missing from them. */
function expectToFit(name, value) {
  expect(fits(name, value), ajv.errorsText()).toBe(true);
  const { properties = value } = schemas[name];
  expect(Object.keys(value).filter((field) => !(field in properties))).toEqual([]);
}

const GAMES = {
  "floor.ggame": await generateGame({ kind: "warehouse", seed: 1, rounds: 2, width: 3, height: 3 }),
  "team.ggame": await generateGame({ kind: "warehouse", seed: 1, rounds: 2, width: 3, height: 3, guards: 2 }),
  "chase.sgame": await generateGame({ kind: "search", seed: 1, rounds: 3 }),
  "network.flipit": await generateGame({ kind: "flipit", seed: 1, rounds: 2 }),
  "kiosk.yaml": read("examples/sites/kiosk.yaml"),
  "shops.csv": read("examples/targets/shops.csv"),
  "poker.efg": read(`${STORED}/games/poker.efg`),
};
for (const [name, text] of Object.entries(GAMES)) writeFileSync(join(cwd, name), text);

describe("the schemas fit what the command prints", () => {
  it.each(Object.keys(GAMES))("for a solution of %s, which is an observation too", async (game) => {
    const solution = await atsgJson(["solve", game, "--alpha", 0.1], { cwd });
    expectToFit("solution", solution);
    expectToFit("observation", solution);
  });

  it("for a robust plan, its evaluation and a fit", async () => {
    const plan = await atsgJson(["solve", "kiosk.yaml", "--alpha", "0..0.2", "--slack", "1%"], { cwd });
    expectToFit("solution", plan);
    const input = JSON.stringify(plan);
    expectToFit(
      "evaluation",
      await atsgJson(["evaluate", "kiosk.yaml", "--strategy", "-", "--lambda", 1], { cwd, input }),
    );
    const observation = { plan: "robust", patrols: plan.patrols, attack: plan.attack };
    expectToFit("observation", observation);
    writeFileSync(join(cwd, "attacks.jsonl"), JSON.stringify(observation));
    expectToFit("fit", await atsgJson(["fit", "kiosk.yaml", "--observed", "attacks.jsonl"], { cwd }));
  });

  it("for a comparison of followers", async () => {
    const followers = ["--follower", "suqr", "--follower", "prospect"];
    expectToFit("comparison", await atsgJson(["compare", "shops.csv", ...followers], { cwd }));
  });

  it("for both sweeps", async () => {
    expectToFit("sweep", await atsgJson(["sweep", "floor.ggame", "--alpha", "0,0.2"], { cwd }));
    expectToFit("guard-sweep", await atsgJson(["sweep", "shops.csv", "--guards", "1,2"], { cwd }));
  });

  it("for an experiment whose settings name their schema, with a run that fails", async () => {
    const settings = {
      $schema: "experiment-settings.schema.json",
      games: "floor.ggame",
      methods: ["auto", "c2016"],
      slack: "1%",
      out: "results",
    };
    expectToFit("experiment-settings", settings);
    writeFileSync(join(cwd, "settings.json"), JSON.stringify(settings));
    const { stderr } = await atsg(["bench", "--settings", "settings.json"], { cwd });
    const results = linesOf(readFileSync(join(cwd, "results/results.jsonl"), "utf8"));
    expect(results.map(({ strategy }) => strategy === null).sort(), stderr).toEqual([false, true]);
    for (const result of results) expectToFit("experiment-result", result);
  });
});

describe("the schemas fit the files", () => {
  it.each([
    ["solution", `${STORED}/answers`, /^solve-/],
    ["evaluation", `${STORED}/answers`, /^evaluate-/],
    ["sweep", `${STORED}/answers`, /^sweep-/],
    ["experiment-result", STORED, /results\.jsonl$/],
    ["experiment-settings", STORED, /^settings\.json$/],
    ["ggame", `${STORED}/games`, /\.ggame$/],
    ["experiment-settings", "benchmarks/settings", /\.json$/],
    ["site", "examples/sites", /\.yaml$/],
  ])("of the kind %s in %s", (name, folder, pattern) => {
    const values = filesIn(folder, pattern).flatMap((path) =>
      (path.endsWith(".jsonl") ? linesOf : parse)(read(path)),
    );
    expect(values).not.toEqual([]);
    for (const value of values) expectToFit(name, value);
  });

  it("that are generated", async () => {
    expectToFit("ggame", parse(GAMES["team.ggame"]));
    expectToFit("ggame", { original_game: parse(GAMES["floor.ggame"]) });
    expectToFit("search", parse(GAMES["chase.sgame"]));
    expectToFit("flipit", parse(GAMES["network.flipit"]));
    expectToFit("site", parse(await generateGame({ kind: "site", seed: 1, rounds: 6 })));
  });
});

describe("the schemas refuse", () => {
  const stored = (name) => parse(read(`${STORED}/${name}`));
  const solution = stored("answers/solve-floor.json");
  const sweep = stored("answers/sweep-floor.json");
  const [result] = linesOf(read(`${STORED}/results/results.jsonl`));
  const gameLine = { defineGame: "kiosk", file: "kiosk.yaml", text: GAMES["kiosk.yaml"] };

  it.each([
    ["solution", solution, { status: "best" }],
    ["solution", solution, { formatVersion: 2 }],
    ["solution", solution, { leaderValue: undefined }],
    ["solution", solution, { patrols: [{ probability: "half", route: [0] }] }],
    ["evaluation", stored("answers/evaluate-floor.json"), { attack: true }],
    ["sweep", sweep, { rational: { ...sweep.rational, solution: { ...solution, patrols: [{}] } } }],
    ["experiment-result", result, { runId: 7 }],
    ["experiment-settings", stored("settings.json"), { timelimit: 5 }],
    ["experiment-settings", stored("settings.json"), { rounds: 0 }],
    ["observation", { plan: "a", reply: { column: "left" } }, { reply: ["left"] }],
    ["observation", gameLine, { text: undefined }],
    ["ggame", parse(GAMES["floor.ggame"]), { spawn: "gate" }],
    ["search", parse(GAMES["chase.sgame"]), { targets: [3] }],
    ["flipit", parse(GAMES["network.flipit"]), { information: "some" }],
  ])("a wrong %s (%#)", (name, right, change) => {
    expect([fits(name, right), fits(name, { ...right, ...change })]).toEqual([true, false]);
  });
});

describe.each([
  ["ggame", "floor.ggame", ["rounds", "spawn", "defenderUnitCount"]],
  ["search", "chase.sgame", ["rounds", "attackerStartingPosition", "defenderUnitCount"]],
  ["flipit", "network.flipit", ["rounds"]],
])("the schema %s agrees with the reader", (name, file, keys) => {
  it.each(keys)("on which numbers may stand for %s", async (key) => {
    const right = parse(GAMES[file]);
    for (const number of [right[key] ?? 1, 2.5, -1, ...(key.match(/rounds|Count/) ? [0] : [])]) {
      const game = { ...right, [key]: number };
      const opening = openProblem(recogniseGame(file, JSON.stringify(game)));
      const opens = await opening.then(Boolean, () => false);
      expect([number, fits(name, game)]).toEqual([number, opens]);
    }
  });
});

describe("the schema of a site agrees with the reader", () => {
  const site = {
    rounds: 3,
    guards: 1,
    entrances: ["hall"],
    doors: { hall: ["shop", 101] },
    targets: { shop: { loss: 5 } },
  };

  it.each([
    [true, { name: "Shop", formatVersion: 1, guards: ["hall", 101], positions: { hall: [0, 1.5] } }],
    [true, { guards: "shop", entrances: "hall", targets: { shop: 5 }, capture: { penalty: 0 } }],
    [
      true,
      { doors: undefined, oneWayDoors: { hall: "shop" }, clock: { start: "23:00", minutesPerRound: 2.5 } },
    ],
    [true, { doors: { hall: "shop", shop: null }, targets: { shop: { loss: 5, gain: 1, takes: 2 } } }],
    [false, { rounds: 0 }],
    [false, { rounds: 10_001 }],
    [false, { guards: 102 }],
    [false, { guards: undefined }],
    [false, { doors: undefined }],
    [false, { targets: {} }],
    [false, { targets: { shop: { loss: -5 } } }],
    [false, { targets: { shop: { gain: 5 } } }],
    [false, { clock: { start: "23:00" } }],
    [false, { positions: { hall: [1] } }],
    [false, { captur: { reward: 1 } }],
    [false, { formatVersion: 3 }],
    [
      true,
      { $schema: "site.schema.json", formatVersion: 2, exits: "hall", notice: "80%", checks: { hall: 2 } },
    ],
    [
      true,
      {
        rounds: undefined,
        clock: { start: "23:00", end: "01:00", minutesPerRound: 2 },
        doors: { hall: { shop: "6 min" } },
      },
    ],
    [
      true,
      {
        guards: [{ name: "Ann", end: "hall", breaks: [{ room: "shop", takes: 1, between: [1, 2] }] }, "hall"],
      },
    ],
    [
      true,
      {
        views: { hall: { shop: 0.5 } },
        alarms: { shop: { chance: 1, reach: 0 } },
        rooms: { hall: { notice: 0, latitude: 52, longitude: 21 } },
      },
    ],
    [true, { thief: { alpha: "0.1..0.2", slack: "5%" }, today: [["hall", "shop"]] }],
    [
      true,
      {
        options: {
          lock: { cost: 5, guards: 1, doors: { hall: { 101: null } }, targets: { shop: { takes: 2 } } },
        },
      },
    ],
    [false, { rounds: undefined }],
    [false, { rounds: 2.5 }],
    [false, { notice: 80 }],
    [false, { alarms: { shop: { chance: 1 } } }],
    [false, { rooms: { hall: { latitude: 52 } } }],
    [false, { guards: [{ breaks: [{ room: "shop" }] }] }],
    [false, { options: { dog: { notice: 1 } } }],
  ])("that it is %s that a site may have %j", (isValid, change) => {
    const text = JSON.stringify({ ...site, ...change });
    expect([fits("site", JSON.parse(text)), checkSiteFile(text).faults.length === 0]).toEqual([
      isValid,
      isValid,
    ]);
  });
});
