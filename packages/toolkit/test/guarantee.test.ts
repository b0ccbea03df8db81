import { readFileSync } from "node:fs";
import { evaluate, guarantee, TooLargeError } from "@atsg/core";
import {
  attackerOf,
  attackerOptions,
  builtIn,
  evaluateSolution,
  followerOf,
  openProblem,
  parseAlpha,
  parseSlack,
  recogniseGame,
  solveProblem,
  tradeOff,
} from "@atsg/toolkit";
import { answerText, formatBound, formatGuarantee, formatShare, strategyText } from "@atsg/toolkit/wording";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const open = (name, text, options?, catalog?) => openProblem(recogniseGame(name, text), options, catalog);
const example = (path, options?) =>
  open(path, readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8"), options);
const ENTRY = ',Left,Right\nUp,"2, 2","4, 0"\nDown,"1, 0","3, 1"';
const settings = (alpha, slack?) => ({ method: "auto", seed: 1, ...attackerOf("anchoring", alpha, slack) });

describe("reading α and the slack", () => {
  it("takes numbers, ranges and percentages", () => {
    expect(["0.1", "0..1", ".05..0.2", "1e-2..0.5"].map(parseAlpha)).toEqual([
      0.1,
      [0, 1],
      [0.05, 0.2],
      [0.01, 0.5],
    ]);
    expect(["0", "1e-3", "2.5%"].map(parseSlack)).toEqual([0, 0.001, "2.5%"]);
  });

  it.each([
    [parseAlpha, "0.1...0.2", "write 0.1..0.2"],
    [parseAlpha, "0.05-0.2", "write 0.05..0.2"],
    [parseAlpha, "0.2..0.1", "must rise"],
    [parseAlpha, "0.1..", "from 0 to 1"],
    [parseAlpha, "-0.1..0.2", "from 0 to 1"],
    [parseAlpha, "0..2", "from 0 to 1"],
    [parseAlpha, "5-20", "from 0 to 1"],
    [parseSlack, "5 %", "write 5%"],
    [parseSlack, "-1%", "at least 0"],
    [parseSlack, "%", "at least 0"],
    [parseSlack, "1e999", "at least 0"],
  ])("refuses %#: %s %s", (parse, text, cause) => expect(() => parse(text)).toThrow(cause));
});

it("keeps a player whose name is a number apart from the amounts in a sentence", async () => {
  const problem = await open("entry.nfg", 'NFG 1 R "" { "1" "2" } { 2 2 } 2 2 1 0 4 0 3 1');
  const text = JSON.stringify(answerText(problem, await solveProblem(problem, settings(0, 0.5))));
  expect(text).toContain("guarantees player 1 an expected payoff");
  expect(text).toContain("cost player 2 at most 0.5");
  expect(problem.reading).toContain("player 1 leads");
});

describe("maximising a guarantee", () => {
  it("never falls back on a heuristic", async () => {
    const tooLarge = () => Promise.reject(new TooLargeError("too large"));
    const auto = { ...builtIn.methods.auto, load: () => Promise.resolve(tooLarge) };
    const problem = await open("entry.csv", ENTRY, {}, { ...builtIn, methods: { ...builtIn.methods, auto } });
    await expect(solveProblem(problem, settings(0.1, "1%"))).rejects.toThrow("entry.csv: too large");
  });

  it("reports guarantees as it goes, each true of its strategy", async () => {
    const problem = await open("entry.csv", ENTRY);
    const asked = { ...settings([0.1, 0.2], "1%"), gap: 0.01 };
    const [standings, bests] = [[], []];
    // With `onBest`, the clock decides which of the guarantees are told. So each hook has a search of its own.
    await solveProblem(problem, asked, { onProgress: (standing) => standings.push(standing.guarantee) });
    expect(standings.at(-1)).toBeGreaterThan(standings[0]);
    await solveProblem(problem, asked, { onBest: (best) => bests.push(best) });
    expect(bests.length).toBeGreaterThan(0);
    for (const best of bests) {
      const truth = guarantee(problem.game, best.strategy, attackerOptions(problem, asked));
      expect([best.slack, best.guarantee]).toEqual([0.02, expect.closeTo(truth.guarantee, 12)]);
    }
  });
});

describe("the check of an equilibrium plan", () => {
  it("finds no fault with a zero-sum game, where she loses only what he gains", async () => {
    const problem = await open("pennies.csv", ",H,T\nH,1,-1\nT,-1,1", { zeroSum: true });
    const record = await solveProblem(problem, settings(0), { checkErrors: true });
    expect(record.ifFollowerErrs).toEqual({ slack: 0.002, guarantee: expect.closeTo(0, 9), fragile: false });
    expect(answerText(problem, record)).toHaveLength(1);
  });

  it("is left out, and says so, if the search has used up the time", async () => {
    const problem = await open("entry.csv", ENTRY);
    const solution = await solveProblem(problem, settings(0));
    const runners = () => Promise.resolve([{ solve: () => Promise.resolve({ ...solution, seconds: 6 }) }]);
    const record = await solveProblem(
      problem,
      { ...settings(0), timeLimit: 5 },
      { checkErrors: true, runners },
    );
    expect(record.ifFollowerErrs).toBeNull();
    expect(JSON.stringify(answerText(problem, record))).toContain("no quick way");
  });
});

describe("what is printed", () => {
  it("never rounds a guarantee up or a bound down", () => {
    const read = (text) => Number(text.replaceAll(",", ""));
    const anySize = fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: -17, max: 6 }));
    fc.assert(
      fc.property(anySize, ([digits, power]) => {
        const value = digits * 10 ** power;
        const noise = 1e-14 * Math.max(1, Math.abs(value));
        expect(read(formatGuarantee(value))).toBeLessThanOrEqual(value + noise);
        expect(read(formatBound(value))).toBeGreaterThanOrEqual(value - noise);
        expect(read(formatBound(value)) - read(formatGuarantee(value))).toBeLessThanOrEqual(
          0.011 * Math.abs(value) + noise,
        );
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  const percent = (text) => parseFloat(text) / 100;
  const shown = ({ probability, decimals }) => percent(formatShare(probability, decimals));
  const unfolded = (stays) =>
    stays.split(" → ").flatMap((stay) => {
      const [room, count = 1] = stay.split(" ×");
      return Array(Number(count)).fill(room);
    });

  it.each([
    [
      "test/promises/stored/games/poker.efg",
      {},
      (rows) => ({
        strategy: Object.fromEntries(
          rows.map(([infoset, actions]) => [
            infoset,
            Object.fromEntries(
              [...actions.matchAll(/(\w+): (\S+)/g)].map(([, action, share]) => [action, percent(share)]),
            ),
          ]),
        ),
      }),
    ],
    [
      "examples/targets/airport.csv",
      { guards: 3 },
      (rows) => ({ coverage: Object.fromEntries(rows.map(([target, share]) => [target, shown(share)])) }),
      // Rounding may cost only what the search has left of its gap, so a table gets the default one.
      { gap: undefined },
    ],
    [
      "examples/sites/museum.yaml",
      { rounds: 4, guards: 1 },
      (rows) => {
        // Rounded shares need not sum to one.
        const total = rows.reduce((sum, row) => sum + shown(row[0]), 0);
        return {
          patrols: rows.map((row) => ({
            probability: shown(row[0]) / total,
            routes: [unfolded(row.at(-1))],
          })),
        };
      },
    ],
  ])(
    "keeps its guarantee when typed back in, or says that it is rounded: %s",
    async (path, options, typed, limits = { gap: 1e-3 }) => {
      const problem = await example(path, options);
      const record = await solveProblem(problem, { ...settings([0.03, 0.17], "0.001%"), ...limits });
      const [{ rows }, note] = strategyText(problem, record);
      const again = await evaluateSolution(problem, typed(rows), { alpha: [0.03, 0.17], slack: "0.001%" });
      // The museum's exact shares need more decimals than a site's are shown with.
      const isRounded = path.includes("museum");
      expect(note?.lines[0].startsWith("These shares are rounded") ?? false).toBe(isRounded);
      expect(again.guarantee).toBeCloseTo(record.guarantee, isRounded ? 1 : 9);
    },
  );
});

describe("the trade-off", () => {
  it("gives each plan's true values and guarantees", async () => {
    const problem = await example("test/promises/stored/games/floor.ggame", { rounds: 4 });
    const record = await solveProblem(problem, settings([0.05, 0.2], 0.001));
    const strategies = [record.strategy];
    const solve = async (each) => {
      const found = await solveProblem(problem, each);
      strategies.push(found.strategy);
      return found;
    };
    const { alphas, slacks, plans } = await tradeOff(problem, record, { solve });
    expect(plans.map(({ aim }) => aim)).toEqual(["robust", "equilibrium", "maximin"]);
    expect(alphas).toEqual(expect.arrayContaining([0, 0.05, 0.125, 0.2]));
    expect(plans[0].guarantees[slacks.indexOf(0.001)]).toBeCloseTo(record.guarantee, 12);
    const valueOf = (strategy, alpha) =>
      evaluate(problem.game, strategy, { follower: followerOf({ name: "anchoring", alpha }) }).leaderValue;
    const guaranteeOf = (strategy, slack) =>
      guarantee(problem.game, strategy, { follower: followerOf(record.follower), slack }).guarantee;
    strategies.forEach((strategy, plan) => {
      expect(plans[plan].values).toEqual(alphas.map((alpha) => valueOf(strategy, alpha)));
      expect(plans[plan].guarantees).toEqual(slacks.map((slack) => guaranteeOf(strategy, slack)));
    });
  });

  it("shares out a time limit, leaves out a plan that cannot be found, and stops on an abort", async () => {
    const problem = await open("entry.csv", ENTRY);
    const record = await solveProblem(problem, { ...settings(0.1, "1%"), gap: 0.01 });
    const limits = [];
    const solve = async (each) => {
      limits.push(each.timeLimit);
      if (each.slack) throw new TooLargeError("too large");
      return { ...(await solveProblem(problem, each)), seconds: each.timeLimit, status: "time-limit" };
    };
    const { plans } = await tradeOff(problem, record, { solve, timeLimit: 8 });
    expect(plans).toMatchObject([{ aim: "robust" }, { aim: "equilibrium", finished: false }]);
    expect(limits[0] + limits[1]).toBeLessThan(8);
    expect(await tradeOff(problem, record, { solve, signal: AbortSignal.abort() })).toBeNull();
    expect(limits).toHaveLength(2);
  });
});
