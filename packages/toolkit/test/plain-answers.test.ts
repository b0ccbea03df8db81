// What an answer says about a site or a target table, and that it is true of the plan.
import { readFileSync } from "node:fs";
import { branchPrice } from "@atsg/milp";
import { evaluateSolution, openProblem, recogniseGame, solveProblem, sweepGuards } from "@atsg/toolkit";
import {
  answerText,
  describeFollower,
  evaluationText,
  guardSweepText,
  solutionText,
} from "@atsg/toolkit/wording";
import { describe, expect, it } from "vitest";

const open = (text, options?) => openProblem(recogniseGame("game", text), options);
const solve = (problem, more = {}) =>
  solveProblem(
    problem,
    { method: "auto", follower: { name: "anchoring", alpha: 0 }, seed: 1, ...more },
    { checkErrors: true },
  );
const table = (rows) =>
  ["target,defender covered,defender uncovered,attacker covered,attacker uncovered", ...rows].join("\n");
const factsOf = (sections, heading) =>
  Object.fromEntries(sections.find((section) => section.heading === heading).rows);

/** The guard cannot reach the vault in time. The thief prefers the till, which costs her far less. */
const SHOP = `rounds: 1
guards: [office]
entrances: [till, vault]
doors: { office: [hall], hall: [till, vault] }
targets: { till: { loss: 15000, gain: 9 }, vault: { loss: 35652, gain: 1 } }`;
const KIOSK = readFileSync("examples/sites/kiosk.yaml", "utf8");
const AIRPORT = readFileSync("examples/targets/airport.csv", "utf8");

describe("the first lines", () => {
  const attackers = [
    {},
    { slack: "100%" },
    { slack: 0 },
    { slack: "1%", follower: { name: "anchoring", alpha: 0.15, alphaRange: [0.1, 0.2] } },
  ];
  it.each(attackers)("speak of a thief and a positive cost, given %j", async (attacker) => {
    for (const problem of [await open(KIOSK, { guards: 1 }), await open(AIRPORT, { guards: 2 })]) {
      const record = await solve(problem, { ...attacker, gap: 0.1 });
      const [evaluated] = evaluationText(problem, await evaluateSolution(problem, record));
      const lines = [...answerText(problem, record), evaluated].flatMap(({ lines }) => lines);
      expect(lines.join(" ")).not.toMatch(/follower|leader|\bties?\b|slack|-\d/);
      const cost = Number(/thief .* costs you (?:at most )?([\d.]+) an attempt/.exec(lines[0])[1]);
      expect(cost).toBeCloseTo(-(record.guarantee ?? record.leaderValue), 1);
      expect(cost).toBeGreaterThanOrEqual(-(record.guarantee ?? Infinity));
      expect(evaluated.lines[0]).toBe(lines[0]);
    }
  });

  it("give no bound that is only the reward for a capture", async () => {
    const problem = await open(KIOSK);
    const record = { ...(await solve(problem, { slack: "100%" })), status: "time-limit", gap: 20 };
    const { reward } = problem.game.site.capture;
    const textWith = (upperBound) => JSON.stringify(solutionText(problem, { ...record, upperBound }));
    expect(textWith(reward)).not.toMatch(/but none|Bound/);
    expect(textWith(-1)).toContain("but none costs less than 1.");
  });
});

describe("a robust plan", () => {
  it("has its figures against the thief that was asked for, also if it was stored without its worst case", async () => {
    const problem = await open(SHOP);
    const record = await solve(problem, { slack: "100%" });
    expect(record.risk.expectedLoss).toBe(15_000);
    for (const each of [record, { ...record, worstCase: undefined }]) {
      const sections = solutionText(problem, each);
      expect(sections[0].lines[0]).toMatch(/^Even a thief .* at most 35,652 an attempt/);
      expect(factsOf(sections, "How safe is it?")).toMatchObject({
        "Expected loss": "35,652",
        "Expected target": "vault",
      });
    }
  });

  it("weighs the two attacks of a thief who errs only now and then", async () => {
    // The vault loses him 8, so a slack of 2 lets him go there a quarter of the time.
    const problem = await open(SHOP);
    const sections = solutionText(problem, await solve(problem, { slack: 2 }));
    expect(factsOf(sections, "How safe is it?")["Expected loss"]).toBe("20,163");
  });

  it("does not round its shares so that a cost of nothing becomes a tiny one", async () => {
    // Only a third for each gate leaves no attack that costs her anything.
    const problem = await open(table(["a", "b", "c"].map((name) => `${name},200,-100,-1,1`)), { guards: 1 });
    const record = await solve(problem, { slack: "100%" });
    expect(record.guarantee).toBeCloseTo(0, 12);
    expect(solutionText(problem, record)[0].lines[0]).toMatch(/costs you nothing\.$/);
  });
});

it("calls only a follower who anchors by 0 rational", () => {
  const names = ["anchoring", "weighting"].map((name) => describeFollower({ name, alpha: 0 }));
  expect(names).toEqual(["anchoring, α = 0 (rational)", "weighting"]);
});

it("gives a sure theft a chance of at most 1", async () => {
  const rooms = [..."abcdefghi"];
  const problem = await open(
    `rounds: 1\nguards: 1\nentrances: [z]\ndoors: { z: [y], y: [${rooms}] }\ntargets: { z: 1 }`,
  );
  const patrols = rooms.map((room) => ({ probability: 1 / 9, routes: [[room, room]] }));
  const { risk, targetRisks } = await evaluateSolution(problem, { patrols });
  expect(Math.max(risk.theft, targetRisks[0].chance)).toBeLessThanOrEqual(1);
  expect(risk.theft).toBeCloseTo(1, 12);
});

it("refuses a lambda that a solver would ignore", async () => {
  await expect(branchPrice((await open(SHOP)).game, { lambda: 2 })).rejects.toThrow("follower: quantal(2)");
});

describe("a sweep over guards", () => {
  it.each([
    ["site", KIOSK, [1, 2, 3], 0],
    ["site and a thief who anchors", KIOSK, [1, 2, 3], 0.9],
    ["table", AIRPORT, [2, 3, 8], 0],
  ])(
    "on a %s starts from the smaller team, and says that a search did not finish",
    async (_, text, counts, alpha) => {
      const problem = await open(text, text === AIRPORT ? { guards: 1 } : {});
      const attacker = { follower: { name: "anchoring", alpha }, slack: alpha === 0 ? "100%" : undefined };
      // Only the smallest team and the file's own get any time.
      const record = await sweepGuards(problem, counts, (team, guards, starts) =>
        solve(team, { ...attacker, starts, timeLimit: guards > counts[0] ? 0 : undefined }),
      );
      const { teams, fileTeam } = record;
      for (const team of teams) {
        for (const smaller of [...teams, fileTeam].filter((other) => other?.guards <= team.guards))
          expect(team.value).toBeGreaterThanOrEqual(smaller.value - 1e-9);
        if (alpha === 0) expect(team.offDuty).toBeUndefined();
        const same = await open(text, { guards: team.guards - (team.offDuty ?? 0) });
        const again = await evaluateSolution(same, team.solution);
        expect(again.guarantee ?? again.leaderValue).toBeCloseTo(team.value, 9);
      }
      const [, step] = guardSweepText(problem, record)[0].lines;
      expect(/^Going from .*unfinished search/.test(step)).toBe(teams[1].solution.status === "time-limit");
      if (alpha === 0) expect(teams[1].solution.status).toBe("time-limit");
    },
  );

  it.each([{}, { slack: "100%" }])(
    "picks among equally good attacks by one rule, given %j",
    async (attacker) => {
      const problem = await open(
        table([1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 13].map((v) => `t${v},${v},${-v},${-v},${v}`)),
        { guards: 7 },
      );
      const { teams } = await sweepGuards(problem, [7, 8, 9, 10, 11], (team) => solve(team, attacker));
      for (const { risk, worstRisk = risk } of teams) expect(worstRisk.theft).toBeCloseTo(0, 5);
    },
  );
});
