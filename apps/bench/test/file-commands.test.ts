import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateWarehouse, parseWarehouse } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson, scratchFolder } from "../../../test/support/command.js";

const MATRIX = 'Guard \\ Thief,Left,Café\nUp,"(2, 1)","(4, 0)"\nDown,"(1, 0)","(3, 1)"\n';
const TREE = `EFG 2 R "Look" { "A" "B" }
p "" 1 1 "" { "l" "r" } 0
p "" 2 1 "" { "x" "y" "z" } 0 t "" 1 "" { 1 2 } t "" 0 t "" 0
c "" 1 "" { "" 1/2 "" 1/2 } 0 p "" 2 2 "" { "x" "y" } 0 t "" 2 "" { -3 5 } t "" 0 t "" 0`;

describe("atsg convert", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "game.csv"), MATRIX);
  writeFileSync(join(cwd, "tree.efg"), TREE);

  it("keeps a matrix and its names through every format that can hold it", async () => {
    const chain = ["game.csv", "a.nfg", "b.EFG", "c.tsv"];
    for (const [step, output] of chain.slice(1).entries()) {
      expect(await atsg(["convert", chain[step], output], { cwd })).toMatchObject({ status: 0 });
    }
    const input = readFileSync(join(cwd, "c.tsv"));
    expect((await atsg(["convert", "-", "-", "--to", "csv"], { input })).stdout).toBe(`\uFEFF${MATRIX}`);
  });

  it("keeps a Warehouse Game's value as a tree", async () => {
    await atsg(["generate", "--size", "3x2", "--rounds", 3, "--out", "plan.ggame"], { cwd });
    await atsg(["convert", "plan.ggame", "plan.efg"], { cwd });
    const plan = await atsgJson(["solve", "plan.ggame", "--alpha", 0.2, "--method", "c2016"], { cwd });
    const tree = await atsgJson(["solve", "plan.efg", "--alpha", 0.2, "--method", "c2016"], { cwd });
    expect(plan.leaderValue).not.toBe(0);
    expect(tree.leaderValue).toBeCloseTo(plan.leaderValue, 7);
  });

  it.each([
    ["a tree as a matrix", ["tree.efg", "out.nfg"], "tree.efg: only a game of one move each"],
    ["a matrix as a floor plan", ["game.csv", "out.ggame"], "cannot be written as .ggame"],
    ["an unknown extension", ["game.csv", "out.xlsx"], "choose a format with --to"],
  ])("refuses %s, and writes nothing", async (_, args, message) => {
    const { status, stderr } = await atsg(["convert", ...args], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(readdirSync(cwd).filter((name) => name.startsWith("out"))).toEqual([]);
  });

  it("does not overwrite its input, even under another name", async () => {
    symlinkSync("game.csv", join(cwd, "link.nfg"));
    expect((await atsg(["convert", "game.csv", "link.nfg"], { cwd })).status).toBe(2);
    expect(readFileSync(join(cwd, "game.csv"), "utf8")).toBe(MATRIX);
  });
});

describe("atsg generate", () => {
  it("prints the library's game for the seed, size and rounds", async () => {
    const { stdout } = await atsg(["generate", "--seed", 9, "--size", "5x3", "--rounds", 6]);
    expect(parseWarehouse(stdout).layout).toEqual(
      generateWarehouse({ seed: 9, width: 5, height: 3, rounds: 6 }).layout,
    );
  });

  it("refuses a size that is not WxH", async () => {
    expect(await atsg(["generate", "--size", "big"])).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("atsg info", () => {
  it("counts a tree's parts", async () => {
    expect(await atsgJson(["info", "-"], { input: TREE })).toMatchObject({
      title: "Look",
      nodeCount: 10,
      leaves: 6,
      chanceNodes: 1,
      depth: 3,
      leader: { infosets: 1, sequences: 3, pureStrategies: 2, leastPayoff: -3, greatestPayoff: 1 },
      follower: { infosets: 2, sequences: 6, pureStrategies: 6, leastPayoff: 0, greatestPayoff: 5 },
    });
  });

  it("describes a floor plan whose tree is far too large to walk", async () => {
    const { stdout: input } = await atsg(["generate", "--size", "13x13", "--rounds", 40]);
    const { stdout } = await atsg(["info", "-"], { input });
    expect(stdout).toMatch(/Rounds +40\nRooms +169\n[^]*Nodes +about \d\.\de\+\d\d\n/);
  });

  it("writes out a title's control characters", async () => {
    const { stdout } = await atsg(["info", "-"], { input: TREE.replace("Look", "\x1b[2J") });
    expect(stdout).toContain("\\u001b[2J");
  });

  it("exits with 2 on a faulty file, naming it and the line", async () => {
    const { status, stderr } = await atsg(["info", "-"], { input: TREE.replace("1/2", "1/3") });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: standard input: line 4: .*sum to/)]);
  });
});
