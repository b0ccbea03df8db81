import { describe, expect, it } from "vitest";
import { expectToInclude } from "./includes.js";
import { projectWith, storedText } from "./product.js";

const { atsg, read } = projectWith("stored");
const stored = (name) => JSON.parse(storedText(name));
const json = async (line) => JSON.parse((await atsg(line)).stdout);

/** A better search may take another way, and find another of several best strategies. */
const OF_THE_SEARCH = [
  "seconds",
  "statistics",
  "strategy",
  "reply",
  "patrols",
  "attack",
  "followerValue",
  "perceivedFollowerValue",
];
const OF_A_HEURISTIC = ["status", "leaderValue", "upperBound", "gap"];
const OF_A_SWEEP = ["values", "pessimisticValues", "gains", "regrets", "worstRegret", "leastRegretAlpha"];

describe("a script written against version 1.0", () => {
  it.each(Object.entries(stored("flags.json")))("finds every flag of %s", async (command, flags) => {
    const offered = (await atsg(`${command} --help`)).stdout.match(/--[\w-]+/g);
    expect(offered).toEqual(expect.arrayContaining(flags.match(/\S+/g) ?? []));
  });

  it.each(Object.entries(stored("commands.json")))("gets the fields and values of %s", async (name, line) => {
    const answer = stored(`answers/${name}.json`);
    const mayDiffer = [
      ...(/^(solve|sweep)/.test(line) ? [...OF_THE_SEARCH, ...OF_A_SWEEP] : []),
      ...(answer.status === "feasible" ? OF_A_HEURISTIC : []),
      ...(/--method (?!auto)/.test(line) ? [] : ["method"]),
      "warnings",
    ];
    expectToInclude(await json(line), answer, mayDiffer);
    for (const [, file] of line.matchAll(/--(?:html|export-model) (\S+)/g))
      expect(read(file)).toMatch(/<\/html>|^end$/im);
  });

  it("gets the same game from the same seed", async () => {
    await atsg("generate --seed 1 --size 4x4 --rounds 3 --out again.ggame");
    expect(JSON.parse(read("again.ggame"))).toMatchObject(stored("games/floor.ggame"));
  });

  it("converts a game", async () => {
    await atsg("convert games/named.ggame tree.efg --rounds 1 --to efg --leader 1");
    const { leaderValue } = await json("solve tree.efg --json");
    expect(leaderValue).toBeCloseTo(stored("answers/solve-named-tree.json").leaderValue, 6);
  });

  it("gets the exit status 2 for bad input", async () => {
    await expect(atsg("solve games/missing.efg")).rejects.toMatchObject({ code: 2 });
  });
});

describe("an answer stored by version 1.0", () => {
  const solutions = Object.keys(stored("commands.json")).filter((name) => name.startsWith("solve"));

  it.each(solutions)("%s evaluates to its own values", async (name) => {
    const { game, follower, leaderValue, followerValue, perceivedFollowerValue } = stored(
      `answers/${name}.json`,
    );
    const evaluation = await json(`evaluate ${game.name} --strategy answers/${name}.json --json`);
    expectToInclude(evaluation, { game, follower, leaderValue, followerValue, perceivedFollowerValue });
  });

  it.each(Object.entries(stored("samples.json")))("gives the same draws to %s", async (line, draws) => {
    const parse = (text) =>
      text
        .trim()
        .split("\n")
        .map((draw) => JSON.parse(draw));
    expect(parse((await atsg(line)).stdout)).toEqual(parse(draws));
  });
});
