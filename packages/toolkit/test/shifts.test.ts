import { readFileSync } from "node:fs";
import { evaluate } from "@atsg/core";
import {
  attackerFor,
  evaluateSolution,
  openAsSolved,
  openProblem,
  readSolution,
  solveProblem,
  sweep,
  sweepGuards,
  sweepOptions,
} from "@atsg/toolkit";
import {
  costTable,
  evaluationText,
  guardSweepText,
  optionSweepText,
  solutionText,
  sweepText,
} from "@atsg/toolkit/wording";
import { describe, expect, it } from "vitest";
import { storyOf } from "../src/wording/shift-story.js";

const sourceOf = (site) => ({ name: "site.yaml", format: "site", text: JSON.stringify(site) });
const open = (site, options) => openProblem(sourceOf(site), options);
const solve = (problem, more = {}, hooks = {}) =>
  solveProblem(problem, { method: "auto", seed: 1, ...attackerFor(problem), ...more }, hooks);
const wordsOf = (sections) => JSON.stringify(sections);

/** A thief can step into either store from outside, and is gone at once. One guard halves his chance at best. */
const STORES = {
  rounds: 2,
  clock: { start: "22:00", minutesPerRound: 30 },
  entrances: ["east", "west"],
  doors: { east: ["west"] },
  targets: { east: { loss: 100, takes: 1 }, west: { loss: 100, takes: 1 } },
  capture: { reward: 0, penalty: 10 },
  guards: [{ name: "Ada" }],
};

/** Rerouting a few nights a few times is enough for such a site. */
const BRIEFLY = {
  method: "reroute",
  parameters: { epochs: 5, firstNights: 8, mostNights: 16, sentrySeconds: 0.2 },
};

describe("the thief of a site", () => {
  it.each([
    ["is the worst if it uses a key of a shift", {}, {}, [0, "100%"]],
    ["is rational if it uses none", { guards: 1 }, {}, [0, undefined]],
    ["is not the worst once a flag speaks of him", {}, { alpha: 0.2 }, [0.2, undefined]],
    ["is the file's", { thief: { alpha: 0.1, slack: "5%" } }, {}, [0.1, "5%"]],
    [
      "is the file's, but for what a flag gives",
      { thief: { alpha: 0.1, slack: "5%" } },
      { slack: 0 },
      [0.1, 0],
    ],
  ])("%s", async (_, keys, flags, expected) => {
    const { follower, slack } = attackerFor(await open({ ...STORES, ...keys }), flags);
    expect([follower.alpha, slack]).toEqual(expected);
  });
});

describe("solving a shift", () => {
  it("proves a tiny site with the new rules from its tree", async () => {
    // He is overlooked one time in five, so he succeeds with 1/2 + 1/2 × 1/5.
    const problem = await open({ ...STORES, notice: 0.8 });
    const solution = await solve(problem);
    expect(solution).toMatchObject({ method: "branch-price", status: "optimal", exhaustive: true });
    for (const figure of [solution.worstFound, solution.guarantee]) expect(figure).toBeCloseTo(-60, 3);
    expect(solution.risk.theft).toBeCloseTo(0.6, 4);
    expect(solutionText(problem, solution)[0].lines.join(" ")).toMatch(
      /at most 60(\.01)? an attempt.*That is proven/,
    );
  });

  it("hands over true plans as it goes, and stops when it is told to", async () => {
    const problem = await open({ ...STORES, rounds: 60, notice: 0.8 });
    const stop = new AbortController();
    const handed = [];
    const onBest = (best) => void (handed.push(best), stop.abort());
    const solution = await solve(problem, {}, { signal: stop.signal, onBest });
    expect(solution).toMatchObject({ method: "reroute", status: "interrupted", widelyJudged: false });
    const again = await evaluateSolution(problem, await readSolution(JSON.stringify(handed[0])));
    expect(again.worstFound).toBeCloseTo(handed[0].worstFound, 6);
  });

  it.each([
    [4, true],
    [900, false],
  ])("of %i rounds gives programs a strategy, which is in the JSON: %s", async (rounds, written) => {
    const problem = await open({ ...STORES, rounds, guards: 2 });
    const solution = await solve(problem, { ...BRIEFLY, slack: "100%", timeLimit: 0.5 });
    expect("strategy" in JSON.parse(JSON.stringify(solution))).toBe(written);
    expect(Object.keys(solution.strategy).length).toBeGreaterThanOrEqual(rounds);
    if (written)
      expect(evaluate(problem.game, solution.strategy).leaderValue).toBeCloseTo(solution.leaderValue, 9);
  });

  it("refuses reroute a game that is no site, and a thief that it does not know", async () => {
    const matrix = await openProblem({
      name: "m.nfg",
      format: "nfg",
      text: 'NFG 1 R "" { "A" "B" } { 1 1 } 0 0',
    });
    await expect(solve(matrix, BRIEFLY)).rejects.toThrow("reroute plans the guards of a site");
    const follower = { name: "nonlinear-anchoring", alpha: 0.1 };
    await expect(solve(await open(STORES), { ...BRIEFLY, follower, slack: undefined })).rejects.toThrow(
      /anchor/,
    );
  });

  it("names a window that no plan can close, with its cause", async () => {
    const far = { entrances: ["east"], doors: { east: { west: 3 } }, guards: [{ start: "west" }], rounds: 6 };
    const problem = await open({ ...STORES, ...far, targets: { east: STORES.targets.east } });
    const solution = await solve(problem, BRIEFLY);
    expect(solution.openWindows).toEqual([{ room: "east", rounds: [1, 2], cause: "start" }]);
    expect(solution.exposure[0].costs.slice(0, 2)).toEqual([100, 100]);
    expect(wordsOf(solutionText(problem, solution))).toContain(
      '"22:00–23:00","no guard can get there in time',
    );
  });

  it("leads a sweep over guards or α with today's round", async () => {
    const problem = await open({ ...STORES, today: [["east", "west"]] });
    const teams = await sweepGuards(problem, [1, 2], (team) => solve(team));
    expect(guardSweepText(problem, teams)[0].lines[0]).toMatch(/costs 100 at fixed times, and 50 from/);
    const plans = await sweep(problem, [0, 0.2], (alpha) =>
      solve(problem, { follower: { name: "anchoring", alpha }, slack: undefined }),
    );
    expect(sweepText(problem, plans)[0].heading).toBe("Beside today's round");
  });

  it("sets the plan beside today's round, and is no worse", async () => {
    const problem = await open({ ...STORES, today: [["east", "west"]] });
    const solution = await solve(problem, { timeLimit: 5 });
    expect(solution.today.fixed.worstFound).toBe(-100);
    expect(solution.today.randomStart.worstFound).toBe(-50);
    expect(solution.worstFound).toBeGreaterThanOrEqual(-50.001);
    expect(solutionText(problem, solution)[1].rows.map(([, cost]) => cost.slice(0, 3))).toEqual([
      "100",
      "50",
      "50",
    ]);
  });

  it("sweeps teams and values of α", async () => {
    const problem = await open({ ...STORES, notice: 0.8 });
    const { teams } = await sweepGuards(problem, [1, 2], (team, _, starts) =>
      solve(team, { ...BRIEFLY, starts }),
    );
    expect(teams.map(({ value }) => Math.round(value))).toEqual([-60, -20]);
    expect(teams[1].worstRisk.expectedLoss).toBeCloseTo(20, 6);
    const at = (alpha) =>
      solve(problem, { ...BRIEFLY, follower: { name: "anchoring", alpha }, slack: undefined });
    const { plans } = await sweep(problem, [0, 0.2], at);
    plans.forEach(({ values, solution }, row) => expect(values[row]).toBeCloseTo(solution.leaderValue, 6));
  });
});

describe("evaluating a shift", () => {
  const cases = readFileSync(new URL("../../../test/support/tiny-shifts.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  it("gives the worst of all attacks on hand-written patrols, in the figures and in the costs by round", async () => {
    for (const { site, patrols, worst } of cases.slice(0, 8)) {
      const { worstFound, guarantee, exposure } = await evaluateSolution(await open(site), { patrols });
      expect(worstFound).toBeCloseTo(worst, 3);
      expect(guarantee).toBeCloseTo(worst, 3);
      expect(Math.max(0, ...exposure.flatMap(({ costs }) => costs))).toBeCloseTo(-worst, 3);
    }
  });

  it("lists each missed duty once, with the share of the nights that miss it", async () => {
    const guard = {
      name: "Ada",
      start: "east",
      end: "east",
      breaks: [{ room: "west", takes: 1, between: [2, 3] }],
    };
    const problem = await open({ ...STORES, rounds: 4, guards: [guard], checks: { east: 3 } });
    const record = await evaluateSolution(problem, {
      patrols: [
        { probability: 0.75, routes: [["East", "east", "west", "east", "east"]], breaks: [[[2, 2]]] },
        { probability: 0.25, routes: [["west", "west", "west", "west", "west"]] },
      ],
    });
    expect(record.brokenDuties).toEqual([
      { duty: "start", room: "east", guard: 0, probability: 0.25 },
      { duty: "break", room: "west", guard: 0, rounds: [2, 3], probability: 0.25 },
      { duty: "end", room: "east", guard: 0, probability: 0.25 },
      { duty: "check", room: "east", rounds: [1, 4], probability: 0.25 },
    ]);
    expect(wordsOf(evaluationText(problem, record))).toContain("the break of Ada in west");
  });

  it("names the file and the place of a move that cannot be made", async () => {
    const problem = await open({ ...STORES, doors: { east: { west: 2 } } });
    const patrols = [{ probability: 1, routes: [["east", "west", "west"]] }];
    await expect(evaluateSolution(problem, { patrols }, { fileName: "mine.json" })).rejects.toThrow(
      /^mine\.json: patrols\[0\]\.routes\[0\]\[1\]/,
    );
  });
});

describe("a site's options", () => {
  const options = {
    "new signs": { cost: 1, capture: { penalty: 20 } },
    "a second guard": { cost: 500, guards: [{ name: "Bo" }] },
    cameras: { cost: 100, views: { east: { west: 1 } } },
  };
  const site = { ...STORES, options };

  it("are ranked by the attempts at which they pay, and those that cannot be told apart are named", async () => {
    const problem = await open(site);
    const record = await sweepOptions(problem, (variant, search) =>
      solve(variant, { ...search, timeLimit: 5 }),
    );
    expect(record.base.value).toBeCloseTo(-50, 3);
    const rounded = (attempts) => attempts && Number(attempts.toFixed(2));
    expect(
      record.options.map(({ name, attemptsToPay, alike }) => [name, rounded(attemptsToPay), alike]),
    ).toEqual([
      ["cameras", 2, ["a second guard"]],
      ["a second guard", 10, ["cameras"]],
      ["new signs", null, []],
    ]);
    const { verdict, notes } = optionSweepText(problem, record);
    expect(verdict.lines[1]).toBe("At 100 a year, it pays for itself at 2 attempts a year or more.");
    expect(notes.lines[0]).toContain("cannot be told apart");
  });

  it("get no credit for what a second search of the same site gains", async () => {
    const problem = await open(site);
    const values = [-50, -46, -45, -30, -28];
    const given = [];
    const record = await sweepOptions(problem, async (_, { starts }) => {
      given.push(starts);
      return { status: "time-limit", worstFound: values[given.length - 1], patrols: [given.length] };
    });
    expect(given).toEqual([[], ...Array(4).fill([{ patrols: [1] }])]);
    expect(record).toMatchObject({ noise: 4, base: { value: -46 } });
    expect(record.options.map(({ lossAvoided, attemptsToPay }) => [lossAvoided, attemptsToPay])).toEqual([
      [18, 100 / 18],
      [16, 500 / 16],
      [1, null],
    ]);
  });

  it("are recorded, so that a plan with one is evaluated with it", async () => {
    const solution = await solve(await open(site, { option: "A second guard" }));
    const file = await readSolution(JSON.stringify(solution));
    const problem = await openAsSolved(sourceOf(site), file);
    expect(problem.record.guardNames).toEqual(["Ada", "Bo"]);
    expect((await evaluateSolution(problem, file)).worstFound).toBeCloseTo(0, 6);
    await expect(open(site, { option: "camera" })).rejects.toThrow('did you mean "cameras"?');
  });
});

describe("the words for a shift", () => {
  const clock = { start: "23:50", minutesPerRound: 5 };

  it("tell an attack with the times of its steps", () => {
    const route = [
      null,
      null,
      "gate",
      null,
      "yard",
      "shed",
      "shed",
      "shed",
      "vault",
      "vault",
      "yard",
      "gate",
    ];
    expect(storyOf({ route, strike: { room: "vault", round: 8 } }, 2, clock)).toEqual([
      ["23:55", "He comes in at gate."],
      ["00:00", "He goes by yard to shed, and hides there until 00:25."],
      ["00:25", "He goes to vault."],
      ["00:25", "He begins the theft, which takes until 00:35."],
      ["00:35", "He goes by yard to gate."],
      ["00:45", "He gets away."],
    ]);
  });

  it("give each hour the cost of its dearest round", () => {
    const costs = Array.from({ length: 54 }, (_, round) => (round < 12 ? null : 100 - round));
    const { periods, rows } = costTable([{ room: "vault", loss: 100, takes: 1, costs }], clock);
    expect(periods.map(({ when }) => when).slice(3)).toEqual(["02:50–03:50", "03:50–04:20"]);
    expect(rows[0].cells).toEqual([null, 88, 76, 64, 52]);
  });

  it("say that a figure is only found, and give no limit that says nothing", async () => {
    const problem = await open({ ...STORES, notice: 0.8 });
    const found = { ...(await solve(problem)), exhaustive: false, status: "time-limit", worstFound: -61.234 };
    const lines = (more) => solutionText(problem, { ...found, ...more })[0].lines.join(" ");
    expect(lines({ guarantee: -100, upperBound: 0 })).toMatch(
      /about 61\.2 an attempt.*found, not proven[^\d]*$/,
    );
    expect(lines({ guarantee: -80, upperBound: -55 })).toMatch(/at most 80\..*less than 55\./);
  });
});
