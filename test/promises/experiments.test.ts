import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { expectToInclude } from "./includes.js";
import { projectWith, storedText } from "./product.js";

const linesOf = (text) => text.trim().split("\n");
const resultsOf = (text) => linesOf(text).map((line) => JSON.parse(line));
const shard = (number) =>
  `bench games/entry.nfg --methods branch-price --alpha 0,0.1,0.2,0.3,0.4,0.5 --shard ${number}/2 --out shards/${number}`;

/** The rows of a summary, by column name. No cell of these files is quoted, but for a method's name. */
function rowsOf(text) {
  const [header, ...rows] = linesOf(text).map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

describe("an experiment finished by version 1.0", () => {
  const { atsg, read } = projectWith("stored");

  it.each([
    ["results", "bench --plan settings.json"],
    ["defaults", "bench games/entry.csv --runs 1 --out defaults"],
    [
      "folder",
      "bench games --methods c2016,o2uct --follower nonlinear-anchoring --alpha 0.2 --runs 1 --out folder",
    ],
    ["shards/1", shard(1)],
    ["shards/2", shard(2)],
  ])("has nothing left to run in %s", async (folder, line) => {
    await atsg(line);
    expect(read(`${folder}/results.jsonl`)).toBe(storedText(`${folder}/results.jsonl`));
  });

  it("is reported with the same figures", async () => {
    await atsg("report results");
    for (const file of ["summary.csv", "summary-by-game.csv", "summary-by-rounds.csv"]) {
      expect(rowsOf(read(`results/${file}`))).toMatchObject(rowsOf(storedText(`results/${file}`)));
    }
    expect(read("results/report.html")).toContain("uniform");
    expect(read("results/anchoring-0.1-payoff.svg")).toContain("<svg");
  });
});

describe("an experiment left unfinished by version 1.0", () => {
  const { atsg, read, path } = projectWith("stored");
  const keep = (file, wanted) =>
    writeFileSync(path(file), linesOf(storedText(file)).filter(wanted).join("\n") + "\n");

  it("does only the missing runs, and records the same fields", async () => {
    const file = "results/results.jsonl";
    const before = resultsOf(storedText(file));
    const missing = ["auto", "uniform"].map((name) => before.findIndex(({ method }) => method === name));
    keep(file, (_, index) => !missing.includes(index));
    await atsg(
      "bench --plan settings.json --solver ./uniform.mjs --jobs 1 --seed 4 --time-limit 30 --memory-limit 1024",
    );
    const added = resultsOf(read(file)).slice(before.length - missing.length);
    const mayDiffer = [
      "seconds",
      "statistics",
      "chosenMethod",
      "peakMemoryMb",
      "versions",
      "machine",
      "finishedAt",
    ];
    expectToInclude(
      added,
      missing.map((index) => before[index]),
      mayDiffer,
    );
  });

  it("finishes its shards, each in its own folder, with no run done twice", async () => {
    const files = ["shards/1/results.jsonl", "shards/2/results.jsonl"];
    const ids = (textOf) => files.flatMap((file) => resultsOf(textOf(file)).map(({ runId }) => runId)).sort();
    for (const file of files) keep(file, (_, index) => index > 0);
    await atsg(shard(1));
    await atsg(shard(2));
    expect(ids(read)).toEqual(ids(storedText));
  });
});
