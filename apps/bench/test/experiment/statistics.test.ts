import { describe, expect, it } from "vitest";
import { comparisonsOf } from "../../src/experiment/report/comparison.js";
import { disagreementsOf } from "../../src/experiment/report/disagreements.js";
import { figuresOf } from "../../src/experiment/report/figures.js";
import { byBucket, solvedOverTime, summariesOf } from "../../src/experiment/report/statistics.js";
import { resultOf } from "./fixtures.js";

const compare = (...runs) => comparisonsOf(runs.map(resultOf));
const close = (value) => expect.closeTo(value, 12);

describe("a summary", () => {
  const [comparison] = compare(
    { game: "a", status: "optimal", leaderValue: 4, seconds: 2 },
    { game: "b", status: "too-large", leaderValue: null, seconds: 0.1 },
    { game: "a", method: "guess", leaderValue: 0, seconds: 1 },
    { game: "a", method: "guess", leaderValue: 2, seconds: 2 },
    { game: "a", method: "guess", leaderValue: 4, seconds: 3 },
    { game: "b", method: "guess", status: "time-limit", leaderValue: 10, seconds: 12 },
  );
  const [exact, guess] = summariesOf(comparison, byBucket);

  it("weighs every game alike, however many runs it has", () => {
    expect(guess).toMatchObject({ runs: 4, meanValue: 6, bestValue: 7, deviation: 2, gamesWithDeviation: 1 });
  });

  it("takes gaps only where the optimum is proven", () => {
    expect(guess).toMatchObject({ meanGap: 2, bestGap: 0, gamesWithGap: 1, solvedRuns: 1, provenRuns: 0 });
  });

  it("counts a time-out and a failure at the time limit", () => {
    expect([exact.meanSeconds, guess.meanSeconds]).toEqual([6, 6]);
  });

  it("marks a mean that covers fewer games than its neighbour", () => {
    const { points, shortfalls } = figuresOf(comparison).find(({ name }) => name === "payoff");
    expect(points).toMatchObject([
      { line: "exact", y: 4, partial: true },
      { line: "guess", y: 6, partial: false },
    ]);
    expect(shortfalls).toEqual(["exact: 1 of 2 games at B3"]);
  });

  it("breaks a line at a size that its entrant was not run on, and says so", () => {
    const sizes = [1e3, 1e4, 1e5].map((nodeCount) => ({ game: `${nodeCount}`, nodeCount }));
    const [gappy] = compare(sizes[0], { ...sizes[1], method: "other" }, sizes[2]);
    const { points, shortfalls } = figuresOf(gappy).find(({ name }) => name === "payoff");
    expect(points[0].stretch).not.toBe(points[1].stretch);
    expect(shortfalls[0]).toBe("exact: 0 of 1 games at B4");
  });

  it("counts one of n runs as 1/n of a solved game", () => {
    expect(solvedOverTime(comparison)).toEqual([
      { entrant: "exact", seconds: 2, games: 1 },
      { entrant: "guess", seconds: 3, games: close(1 / 3) },
    ]);
  });

  it("rounds a game's size to the nearest power of ten, on a log scale", () => {
    expect([316, 317, 3162, 3163].map((nodeCount) => byBucket({ nodeCount }))).toEqual([2, 3, 3, 4]);
  });
});

describe("comparisons", () => {
  it("keep α values and followers apart", () => {
    const comparisons = compare(
      { alpha: 0.3, status: "optimal", leaderValue: 3 },
      { alpha: 0, status: "optimal", leaderValue: 1 },
      { follower: { name: "nonlinear-anchoring", alpha: 0.3 }, leaderValue: 5 },
    );
    expect(comparisons.map(({ contests }) => contests[0].optimum)).toEqual([1, 3, undefined]);
    expect(comparisons.flatMap(disagreementsOf)).toEqual([]);
  });

  it("keep presets and limits apart, naming only what differs", () => {
    const runs = [{ preset: "paper" }, { preset: "tuned" }, { preset: "tuned", timeLimit: 60 }];
    const [{ entrants }] = compare(...runs.map((run) => ({ method: "easg", ...run })));
    expect(entrants).toEqual(["easg:paper", "easg:tuned (10 s)", "easg:tuned (60 s)"]);
  });
});

describe("a disagreement", () => {
  const proof = { status: "optimal", leaderValue: 1, upperBound: 1 };
  const beside = (run) => compare(proof, { method: "other", ...run }).flatMap(disagreementsOf);

  it.each([
    [
      { ...proof, leaderValue: 0.9 },
      "other proves that the optimum is 0.9, but exact has a strategy worth 1",
    ],
    [{ leaderValue: 1.1 }, "exact proves that the optimum is 1, but other has a strategy worth 1.1"],
    [{ upperBound: 0.5 }, "other bounds the optimum by 0.5, but exact has a strategy worth 1"],
    [
      { claimed: { status: "optimal" } },
      "other calls a strategy worth 0 optimal, but exact has a strategy worth 1",
    ],
    [{ claimed: { leaderValue: 7 } }, "other claims 7 for a strategy worth 0"],
  ])("is flagged for %j", (run, sentence) => {
    expect(beside(run)).toEqual([`a, 3 rounds: ${sentence}`]);
  });

  it("is not flagged for rounding error or a weaker heuristic", () => {
    expect([...beside({ ...proof, leaderValue: 1 + 1e-9 }), ...beside({ leaderValue: 0.5 })]).toEqual([]);
  });
});
