import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/command.js";
import { runsOf } from "../../src/experiment/settings/expand.js";
import { readSettings } from "../../src/experiment/settings/settings-file.js";
import { DEFAULT_SETTINGS } from "../../src/experiment/settings/settings.js";
import { digest } from "../../src/experiment/settings/run.js";
import { writeGame } from "./fixtures.js";

vi.mock("../../../../packages/milp/src/lp/glpk.js", () => ({
  loadGlpk: () => Promise.reject(new Error('run "npm install glpk.js"')),
}));

const folder = scratchFolder();
const games = [writeGame(folder, "a.ggame", 1), writeGame(folder, "b.ggame", 2)];
const runsWith = (changes) => runsOf({ ...DEFAULT_SETTINGS, games, methods: ["easg"], runs: 1, ...changes });
const idsOf = async (changes) => (await runsWith(changes)).map(({ id }) => id);

describe("the runs of an experiment", () => {
  it("are games × methods × α × seeds, with one seed for a deterministic method", async () => {
    const runs = await runsWith({
      methods: ["c2016", "easg:paper", "easg"],
      alpha: [0, 0.1],
      runs: 3,
      seed: 5,
    });
    const seedsOf = (name) =>
      runs
        .filter(({ settings }) => (settings.preset ?? settings.method) === name)
        .map(({ settings }) => settings.seed);
    expect(seedsOf("c2016")).toEqual([1, 1, 1, 1]);
    expect(seedsOf("paper")).toEqual([5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7]);
    expect(seedsOf("tuned")).toEqual(seedsOf("paper"));
  });

  it("are by default the six methods on 25 layouts at 3 to 7 rounds", async () => {
    const runs = await runsOf({ ...DEFAULT_SETTINGS, runs: 1 });
    expect(runs).toHaveLength(6 * 125);
    expect(new Set(runs.map(({ game }) => game.source.text)).size).toBe(25);
    expect([...new Set(runs.map(({ game }) => game.record.rounds))]).toEqual([3, 4, 5, 6, 7]);
  });

  it("take the games in a folder", async () => {
    writeFileSync(join(folder, "values.csv"), "not a game");
    expect(await idsOf({ games: [folder] })).toEqual(await idsOf({}));
  });

  it("set the rounds of the games that have any, and play any other game once", async () => {
    const matrix = join(folder, "matrix.csv");
    writeFileSync(matrix, "1 2,3 4\n5 6,7 8\n");
    const runs = await runsWith({ games: [games[0], matrix], rounds: [2, 4] });
    expect(runs.map(({ settings }) => settings.rounds)).toEqual([2, undefined, 4]);
    await expect(runsWith({ games: [matrix], rounds: [2] })).rejects.toThrow("--rounds applies to none");
  });

  it.each(["auto", "branch-price", "bc2015", "c2016", "cbk2018"])(
    "are refused if %s lacks its back end",
    async (method) => {
      await expect(runsWith({ methods: [{ method, backend: "glpk" }] })).rejects.toThrow(
        "npm install glpk.js",
      );
    },
  );

  it("take the files that fit a pattern", async () => {
    expect(await idsOf({ games: [join(folder, "[b-c].gg*")] })).toEqual(await idsOf({ games: [games[1]] }));
  });

  it("share a gap among the methods that take one, unless they have their own", async () => {
    const methods = ["auto", "c2016", { method: "branch-price", gap: 1, threads: 1 }];
    const runs = await runsWith({ games: [games[0]], methods, gap: 0.5, threads: 2 });
    expect(runs.map(({ settings }) => [settings.gap, settings.threads])).toEqual([
      [0.5, 2],
      [undefined, 2],
      [1, undefined],
    ]);
  });

  it.each([
    [{ methods: ["simplex"] }, 'no method "simplex"'],
    [{ methods: ["easg:fast"] }, 'no preset "fast"'],
    [{ methods: [{ method: "easg", parameters: { patiense: 1 } }] }, "patiense"],
    [{ methods: [{ method: "easg", parameters: { populationSize: -5 } }] }, "populationSize"],
    [{ games: [join(folder, "missing.ggame")] }, "missing.ggame: no such file"],
    [{ games: [join(folder, "*.efg")] }, "no file matches"],
    [{ seed: 2 ** 32 - 1, runs: 2 }, "last seed"],
    [{ runs: 1e9 }, "an experiment may have"],
  ])("are refused for %j", async (changes, message) => {
    await expect(runsWith(changes)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
  });
});

describe("a run's id", () => {
  it("ignores a file's name and layout, and how a setting was asked for", async () => {
    const copy = join(folder, "copy.txt");
    writeFileSync(
      copy,
      JSON.stringify({ ...JSON.parse(readFileSync(games[0], "utf8")), id: "other" }, null, 7),
    );
    const ids = await idsOf({ games: [games[0]] });
    expect(await idsOf({ games: [copy, games[0]], methods: ["easg", "easg:tuned"] })).toEqual(ids);
    expect(await idsOf({ games: [copy], rounds: [3], leader: 1, threads: 1 })).toEqual(ids);
  });

  it("changes with the game and with every setting", async () => {
    const changes = [
      {},
      { rounds: [4] },
      { methods: ["o2uct"] },
      { methods: ["easg:paper"] },
      { methods: [{ method: "easg", restarts: 2 }] },
      { alpha: [0.2] },
      { follower: "nonlinear-anchoring" },
      { alpha: [[0, 0.2]] },
      { slack: [1] },
      { slack: ["1%"] },
      { methods: [{ method: "easg", assumes: { alpha: 0 } }] },
      { seed: 2 },
      { threads: 2 },
      { timeLimit: 1 },
      { memoryLimitMb: 100 },
    ];
    const ids = (await Promise.all(changes.map(idsOf))).flat();
    expect(new Set(ids).size).toBe(2 * changes.length);
  });

  it("does not depend on the order of an object's keys", () => {
    expect(digest({ a: 1, b: { c: 2, d: 3 } })).toBe(digest({ b: { d: 3, c: 2 }, a: 1 }));
  });
});

describe("a settings file", () => {
  const path = join(folder, "inner", "settings.json");
  const read = (text) => {
    mkdirSync(join(folder, "inner"), { recursive: true });
    writeFileSync(path, text);
    return readSettings(path);
  };

  it("has paths relative to itself, and takes one item for a list", async () => {
    const [settings] = await read(
      '{ "formatVersion": 1, "games": ["../a.ggame"], "alpha": 0.3, "out": "out" }',
    );
    expect(settings).toEqual({
      formatVersion: 1,
      games: [games[0]],
      alpha: [0.3],
      out: join(folder, "inner", "out"),
    });
  });

  const benchmarks = fileURLToPath(new URL("../../../../benchmarks/settings", import.meta.url));

  it.each(readdirSync(benchmarks))(
    "is valid in the benchmark %s, and has games for each part",
    async (name) => {
      for (const part of await readSettings(join(benchmarks, name))) expect(part.games).not.toHaveLength(0);
    },
  );

  it("gives each part the file's settings, with its own on top", async () => {
    const parts = [{ name: "short" }, { name: "long", runs: 9, games: "../b.ggame" }];
    expect(await read(JSON.stringify({ runs: 2, seed: 3, parts }))).toEqual([
      { name: "short", runs: 2, seed: 3 },
      { name: "long", runs: 9, seed: 3, games: [games[1]] },
    ]);
  });

  it.each([
    ['{ "parts": [{ "name": "a" }, { "name": "a" }] }', /parts: two parts have the same name/],
    ['{ "parts": [{ "name": "a", "out": "x" }] }', /parts\[0\]: .*"out"/],
    ['{ "alpha": [0, 2] }', /settings\.json: alpha\[1\]/],
    ['{ "timelimit": 5 }', /settings\.json: .*"timelimit"/],
    ['{ "formatVersion": 2, "novelty": true }', /formatVersion.*newer atsg/],
    ["runs: 3", /settings\.json.*JSON/],
  ])("is refused with the place of the fault: %s", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
