import { readFileSync } from "node:fs";
import { SolverError } from "@atsg/core";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { watchSearch } from "../src/cut-off/index.js";
import { attackerOf, builtIn, openProblem, recogniseGame, solveProblem } from "../src/index.js";
import { HeldPlan } from "../src/solve/held-plan.js";

const plan = (value, status = "feasible") => ({ value, status, seconds: 0 });
const best = (...given) => ({ kind: "best", plan: plan(...given) });

/** Watches a worker that sends each `[second, news]` of a script, and ignores a request to stop. */
async function watch(script, { stopAt, nested, unread } = {}) {
  const began = performance.now();
  const seen = {};
  const stopping = new AbortController();
  if (stopAt !== undefined) setTimeout(() => stopping.abort(), 1000 * stopAt);
  const start = (hear) => {
    const timers = script.map(([second, news]) => setTimeout(hear, 1000 * second, news));
    return {
      stop: () => (seen.stopped = true),
      async end() {
        seen.endedAt = (performance.now() - began) / 1000;
        timers.forEach(clearTimeout);
        if (unread) await Promise.resolve().then(() => hear(unread));
      },
    };
  };
  const watched = watchSearch(start, { signal: stopping.signal, nested }).then(
    (answer) => ({ answer }),
    (error) => ({ error }),
  );
  await vi.runAllTimersAsync();
  return { ...(await watched), ...seen };
}

describe("a watch", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
  const begin = (timeLimit) => [0, { kind: "begin", timeLimit }];

  it("leaves a search alone that ends in time", async () => {
    const script = [begin(10), [1, best(1)], [10.5, { kind: "done", result: plan(2) }]];
    expect(await watch(script)).toEqual({ answer: plan(2) });
  });

  it.each([0, 10, 1000, 1e7])(
    "cuts one off within a second, or a fiftieth, of a limit of %d s",
    async (limit) => {
      const { answer, endedAt } = await watch([begin(limit), [0, best(1)]]);
      expect(answer).toMatchObject({ value: 1, status: "time-limit", seconds: expect.closeTo(endedAt) });
      expect(endedAt).toBeGreaterThan(limit);
      expect(endedAt).toBeLessThan(limit + Math.max(1, 0.02 * limit));
    },
  );

  it("keeps the last plan that was sent before the worker ended, whenever it is stopped", async () => {
    const moment = fc.integer({ min: 1, max: 20_000 }).map((milliseconds) => milliseconds / 1000);
    const property = fc.asyncProperty(fc.uniqueArray(moment), moment, async (moments, stopAt) => {
      const script = [begin(), ...[0, ...moments].map((second) => [second, best(second)])];
      const { answer, stopped, endedAt } = await watch(script, { stopAt });
      expect([stopped, answer.status]).toEqual([true, "interrupted"]);
      expect(endedAt).toBeLessThan(stopAt + 1.01);
      expect(answer.value).toBeGreaterThanOrEqual(Math.max(0, ...moments.filter((at) => at < endedAt)));
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it("keeps a plan that was still on its way, and its proof", async () => {
    const { answer } = await watch([begin(1), [0, best(1)]], { unread: best(2, "optimal") });
    expect(answer).toMatchObject({ value: 2, status: "optimal" });
  });

  it("waits some seconds for a first plan, and a nested one as long as it takes", async () => {
    expect((await watch([begin(1), [4, best(1)]])).answer).toMatchObject({ value: 1, seconds: 4 });
    const late = [begin(1), [60, best(1)]];
    expect((await watch(late)).error).toMatchObject({ name: "NoPlanError", cutoff: "time-limit" });
    expect((await watch(late, { nested: true })).answer.value).toBe(1);
  });
});

describe("what a search shows", async () => {
  const text = readFileSync("examples/sites/museum.yaml", "utf8");
  const open = (catalog) =>
    openProblem(recogniseGame("museum.yaml", text), { guards: 1, rounds: 4 }, catalog);
  const valueOf = ({ guarantee, leaderValue }) => guarantee ?? leaderValue;

  /** Solves, and checks at each report that a cut-off there would keep all that has been shown. */
  async function watched(problem, settings, stopAfter = Infinity) {
    const stopping = new AbortController();
    const shown = [];
    let held;
    const record = await solveProblem(problem, settings, {
      signal: stopping.signal,
      onBest: (each) => (held = each),
      onProgress(standing) {
        if (shown.push(valueOf(standing)) >= stopAfter) stopping.abort();
        expect(valueOf(held)).toBeGreaterThanOrEqual(Math.max(...shown));
      },
    });
    expect(valueOf(record)).toBeGreaterThanOrEqual(Math.max(...shown));
    return { record, shown };
  }

  it.each([
    ["an equilibrium", { method: "auto", ...attackerOf("anchoring", 0.1) }],
    ["a robust plan", { method: "auto", ...attackerOf("anchoring", [0.05, 0.2], "1%") }],
    ["restarts", { method: "steering", restarts: 2, ...attackerOf("anchoring", 0.1) }],
  ])("is never more than is held or kept, for %s", async (_, settings) => {
    const problem = await open();
    for (const stopAfter of [1, 4, 12]) {
      const { shown } = await watched(problem, { ...settings, seed: 1 }, stopAfter);
      expect(shown).not.toEqual([]);
    }
  });

  /** A method that reports a poor plan and a good one, and then does `end` with the poor one. */
  async function endingWith(end) {
    const settings = { ...attackerOf("anchoring", 0), seed: 1 };
    const solve = async (timeLimit) => solveProblem(await open(), { ...settings, method: "auto", timeLimit });
    const [poor, good] = [await solve(0), await solve()].map((each) => ({
      ...each,
      method: "fickle",
      status: "feasible",
    }));
    expect(good.leaderValue).toBeGreaterThan(poor.leaderValue);
    const method = async (_, { onProgress }) => {
      for (const solution of [poor, good]) onProgress({ ...solution, solution: () => solution });
      return end(poor);
    };
    const fickle = { ...builtIn.methods.c2016, load: async () => method };
    const problem = await open({ ...builtIn, methods: { fickle } });
    const { record } = await watched(problem, { ...settings, method: "fickle" });
    expect(record.strategy).toEqual(good.strategy);
    return record;
  }

  it("is kept if the search ends with a worse plan", async () => {
    expect(await endingWith((poor) => ({ ...poor, status: "time-limit" }))).toMatchObject({
      status: "time-limit",
    });
  });

  it("is kept if the solver then fails, and the answer says why", async () => {
    const record = await endingWith(() => Promise.reject(new SolverError("the LP broke")));
    expect(record).toMatchObject({ status: "feasible", caveat: expect.stringContaining("the LP broke") });
  });
});

describe("the answer of a search that may be cut off", () => {
  it("leaves out the chance at each target once the time is up, and nothing else", async () => {
    const source = recogniseGame("museum.yaml", readFileSync("examples/sites/museum.yaml", "utf8"));
    const problem = await openProblem(source, { guards: 2, rounds: 4 });
    const settings = { method: "branch-price", seed: 1, ...attackerOf("anchoring", 0) };
    const whole = await solveProblem(problem, settings);
    const endingAt = (seconds, hooks) => {
      const runners = async () => [{ solve: async () => ({ ...whole, seconds }) }];
      return solveProblem(problem, { ...settings, timeLimit: 100 }, { ...hooks, runners });
    };
    expect(whole.targetRisks).not.toEqual([]);
    expect((await endingAt(1, { onBest() {} })).targetRisks).toEqual(whole.targetRisks);
    expect((await endingAt(101)).targetRisks).toEqual(whole.targetRisks);
    const late = await endingAt(101, { onBest() {} });
    expect(late).not.toHaveProperty("targetRisks");
    expect(late).toMatchObject({ patrols: whole.patrols, risk: whole.risk, statistics: whole.statistics });
  });
});

describe("an estimate", () => {
  const exact = (guarantee) => ({ method: "branch-price", guarantee, seconds: 1 });
  const estimate = (worstFound, seconds) => ({ method: "reroute", worstFound, guarantee: -100, seconds });
  const holding = (...records) => {
    const held = new HeldPlan();
    for (const record of records) held.take(record);
    return held;
  };

  it("is corrected by a later one, also in the answer", () => {
    const held = holding(estimate(-30, 1), estimate(-33, 2));
    expect(held.show({ upperBound: null })).toMatchObject({ worstFound: -33, guarantee: -100 });
    expect(held.answer(estimate(-35, 3))).toEqual(estimate(-35, 3));
  });

  it("is not replaced by the first plan of a new run", () => {
    expect(holding(estimate(-30, 3)).take(estimate(-90, 0.1))).toBeUndefined();
  });

  it("gives way to an exact plan that it had only seemed to beat", () => {
    const held = holding(exact(-36), estimate(-30, 1));
    expect(held.take(estimate(-40, 2))).toEqual(exact(-36));
    expect(held.answer(estimate(-40, 3))).toMatchObject({ guarantee: -36, seconds: 3 });
  });
});
