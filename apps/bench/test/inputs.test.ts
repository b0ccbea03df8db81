// Small files that were once misread or given a wrong answer. Each stands for a kind of fault.
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson } from "../../../test/support/command.js";
import { scratchFiles } from "./games.js";

const cwd = fileURLToPath(new URL("inputs", import.meta.url));
const file = scratchFiles();
const run = (words, input?) => atsg(words.split(" "), { cwd, input });

describe("atsg solve", () => {
  it.each([
    ["prohibitive-column.csv", 1],
    ["prohibitive-cell.csv", 3],
    ["rare-event.efg", 0.9999998],
    ["glpk-presolve.csv --alpha 0.5 --method branch-price --backend glpk", 3],
    ["single-numbers.csv --zero-sum", 0.2],
    ["decimal-comma-singles.csv --zero-sum", 2],
    ["two-columns-a-cell.csv", 3.5],
  ])("finds the right value of %s", async (words, value) => {
    const record = await atsgJson(["solve", ...words.split(" ")], { cwd });
    expect(record.leaderValue).toBeCloseTo(value, 8);
    expect(record.upperBound).toBeGreaterThan(value - 1e-8);
    if (words.includes("glpk")) expect(record.status).toBe("optimal");
  });

  it.each(["two-matrices.txt", "space-between-cells.txt", "pair-row-names.csv"])(
    "reads %s rightly or not at all",
    async (name) => {
      const { status, stdout, stderr } = await run(`solve ${name} --json`);
      if (status === 0) expect(JSON.parse(stdout).leaderValue).toBeCloseTo(3.5, 9);
      else expect([status, stderr]).toEqual([2, expect.stringContaining(`error: ${name}: `)]);
    },
  );

  it.each([
    ["single-numbers.csv", /--zero-sum/],
    ["unclosed-quote.nfg", /quot/],
    ["two-tables.csv", /table/],
    ["workbook.gbt", /Gambit.*does not read.*\.ggame.*\.efg/],
    ["rare-event.efg --zero-sum", /--zero-sum applies only to a \.csv or \.tsv payoff matrix/],
  ])("refuses %s with the cause", async (words, cause) => {
    const { status, stderr } = await run(`solve ${words}`);
    expect([status, stderr.replace(words.split(" ")[0], "")]).toEqual([2, expect.stringMatching(cause)]);
  });

  it("does not take decimal commas for pairs in silence", async () => {
    expect((await run("solve decimal-comma-singles.csv")).stderr).toContain("--zero-sum");
  });

  it("scales rounded chances, with a warning beside clean JSON", async () => {
    const { stdout, stderr } = await run("solve rounded-thirds.efg --json");
    expect(JSON.parse(stdout).leaderValue).toBeCloseTo(6, 9);
    expect(stderr).toMatch(/^warning: rounded-thirds\.efg: .*scaled/);
  });

  it("warns of an unknown key and of a loss that is positive", async () => {
    const { status, stderr } = await run("solve wrong-signs.ggame");
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*guards.*ignored/m)]);
    expect(stderr).toMatch(/^warning: .*positive/m);
  });

  it("says in one line what it read", async () => {
    const { stdout } = await run("solve single-numbers.csv --zero-sum --leader 2");
    expect(stdout).toMatch(/^Read as +a 2 × 2 .*zero-sum.*; Player 2 leads and picks the column$/m);
  });

  it("records --zero-sum, so that evaluate repeats it, also from a thread", async () => {
    const record = await atsgJson(["solve", "single-numbers.csv", "--zero-sum", "--method", "c2016"], {
      cwd,
    });
    const again = await atsgJson(
      ["evaluate", "single-numbers.csv", "--strategy", file("zero.json", record)],
      { cwd },
    );
    expect([again.game.zeroSum, again.leaderValue]).toEqual([true, expect.closeTo(0.2, 9)]);
  });
});

describe("atsg convert", () => {
  it("writes no + in an exponent for Gambit", async () => {
    expect((await run("convert exponent.csv - --to nfg")).stdout).toMatch(/\b(1e21|10{21})\b/);
  });

  it("writes no doubled backslash for Gambit", async () => {
    const { stdout } = await run("convert backslash-label.csv - --to nfg");
    expect(stdout).toContain('"C:');
    expect(stdout).not.toMatch(/\\["\\]/);
  });

  it("mends the spaces in labels for Gambit, with a warning", async () => {
    const { stdout, stderr } = await run("convert spaces-in-labels.csv - --to nfg");
    expect(stdout.match(/"[^"]*"/g).join()).not.toMatch(/ {2}|\n/);
    expect(stderr).toMatch(/^warning: spaces-in-labels\.csv: /);
  });

  it("keeps players' names with a backslash through a matrix and back", async () => {
    const matrix = await run("convert backslash-player.nfg - --to csv");
    const back = await run("convert - - --to nfg", matrix.stdout);
    const { players } = await atsgJson(["info", "-"], { input: back.stdout });
    expect(players).toEqual((await atsgJson(["info", "backslash-player.nfg"], { cwd })).players);
  });

  it("names the rooms of a floor plan in a matrix", async () => {
    const { game } = await atsgJson(["info", "room-names.ggame"], { cwd });
    const [header] = (await run("convert room-names.ggame - --to csv")).stdout.split(/\r?\n/);
    expect(game.rooms).toEqual(expect.arrayContaining(header.split(",").slice(1)));
  });
});
