import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson } from "../../../test/support/command.js";
import { scratchFiles, twoTargets } from "./games.js";

const file = scratchFiles();
const example = (path) => fileURLToPath(new URL(`../../../examples/${path}`, import.meta.url));
const [KIOSK, SHOPS] = ["sites/kiosk.yaml", "targets/shops.csv"].map(example);

describe("a site", () => {
  it("gives a rota as text, CSV and a page, all of the same draws and from the solution alone", async () => {
    const input = `${readFileSync(KIOSK, "utf8")}clock: { start: "23:50", minutesPerRound: 5 }\n`;
    const solution = await atsgJson(["solve", "-", "--alpha", 0.1], { input });
    expect(solution.leaderValue).toBeCloseTo(-4.1973929, 6);
    const [csv, html] = [file("rota.csv", ""), file("rota.html", "")];
    const flags = ["--count", 20, "--csv", csv, "--html", html];
    const { stdout } = await atsg(["sample", file("kiosk.json", solution), ...flags]);
    const rows = readFileSync(csv, "utf8")
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((row) => row.split(","));
    const stays = rows.filter((row) => row[5] !== "0").map(([, , from, to, room]) => `${from}–${to} ${room}`);
    expect(stdout).toMatch(/^Kiosk: 20 nights, 2 guards\n/);
    expect(stdout.match(/\d\d:\d\d–.*/g)).toEqual(stays);
    expect(stays.at(-1)).toContain("–00:10 ");
    expect(readFileSync(html, "utf8")).toContain("Kiosk");
  });

  it("is swept over guards, beside the file's own team, and a rota is drawn for one size", async () => {
    const sweep = await atsgJson(["sweep", KIOSK, "--guards", "2,1", "--alpha", 0.3, "--rounds", 3]);
    expect(sweep.teams.map(({ guards }) => guards)).toEqual([1, 2]);
    expect(sweep.teams[1].value).toBeCloseTo(2.696801, 6);
    expect(sweep.fileTeam.solution.patrols[0].routes.map(([start]) => start)).toEqual(["office", "hall"]);
    const path = file("sweep.json", sweep);
    expect(JSON.parse((await atsg(["sample", path, "--guards", 1, "--json"])).stdout)).toHaveLength(1);
    expect(await atsg(["sample", path])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("1 or 2 guards"),
    });
  });

  it("has all its faults reported at once, and its warnings printed", async () => {
    const text = readFileSync(KIOSK, "utf8").replace("rounds: 4", "rounds: x").replace("[front,", "[frnt,");
    const { status, stderr } = await atsg(["solve", file("bad.yaml", text)]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/bad\.yaml: 2 faults:\n {2}line 2: .*\n {2}line 4: .*did you mean "front"/);
    expect((await atsg(["solve", KIOSK, "--rounds", 2])).stderr).toMatch(/^warning: .*line 11: .*"safe"/);
  });

  it("is generated, and converted to JSON", async () => {
    const [yaml, json] = [file("made.yaml", ""), file("made.json", "")];
    await atsg(["generate", "--size", 9, "--guards", 3, "--out", yaml]);
    await atsg(["convert", yaml, json]);
    const { guards, doors } = JSON.parse(readFileSync(json, "utf8"));
    expect([guards, Object.keys(doors).length]).toEqual([3, 9]);
  });
});

describe("a target table", () => {
  it("of 100 targets gives sets of exactly 10", async () => {
    const [header] = readFileSync(SHOPS, "utf8").split("\n");
    const rows = Array.from({ length: 100 }, (_, index) => `T${index},0,-${100 + index},0,${100 + index}`);
    const solution = await atsgJson(["solve", "-", "--guards", 10], { input: [header, ...rows].join("\n") });
    // In a zero-sum table, every guarded target is left with the same expected loss.
    const losses = rows.map((_, index) => (1 - solution.coverage[`T${index}`]) * (100 + index));
    expect(Math.max(...losses)).toBeCloseTo(-solution.leaderValue, 5);
    const { stdout } = await atsg(["sample", file("table.json", solution), "--count", 200]);
    expect(
      new Set(
        stdout
          .trimEnd()
          .split("\n")
          .map((line) => new Set(line.split(", ")).size),
      ),
    ).toEqual(new Set([10]));
  });

  it("is swept with a range of α and a slack", async () => {
    const { stdout } = await atsg(["sweep", SHOPS, "--guards", "0,4", "--alpha", "0..0.2", "--slack", "1%"]);
    expect(stdout).toMatch(/Guards +Cost.*\n {2}0 +12,000 .*\n {2}4 +0 +12,000 /);
  });

  it("is told how to list the teams of a sweep", async () => {
    const { status, stderr } = await atsg(["sweep", SHOPS, "--guards", "1..3"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("put commas between them")]);
  });

  it("warns that --guards is missing", async () => {
    expect((await atsg(["solve", SHOPS])).stderr).toMatch(/^warning: .*1 is assumed; give --guards/);
  });
});

it("gives a Warehouse Game a team, and one guard the fields that he always has", async () => {
  const { teams } = await atsgJson(["sweep", "-", "--guards", "1,2"], { input: twoTargets() });
  expect(Object.keys(teams[0].solution.patrols[0])).toEqual(["probability", "route"]);
  expect(teams[1].solution.patrols[0].routes).toHaveLength(2);
  // Guarding the lesser target 3 times in 4 just tempts him there: she gains 1 three times, and loses 1 once.
  expect(teams[1].value).toBeCloseTo(0.5, 6);
});

it.each([
  [["--guards", "1,2", "--alpha", "0,0.1"], "one at a time"],
  [["--alpha", "0,0.1", "--slack", 1], "neither a range nor --slack"],
  [[], "say what to compare"],
])("refuses a sweep with %j", async (flags, message) => {
  expect(await atsg(["sweep", KIOSK, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
