import { readFileSync } from "node:fs";
import { TooLargeError } from "@atsg/core";
import { openProblem } from "@atsg/toolkit";
import { describe, expect, it } from "vitest";
import { reachOf } from "../src/shift/reach.js";
import { solveInStages } from "../src/shift/stages.js";
import { besideAnswer } from "../src/shift/today.js";

describe("a proof", () => {
  it.each([
    ["museum", {}, "near"],
    ["museum", { guards: 1, rounds: 40 }, "doubtful"],
    ["depot", {}, "doubtful"],
    ["museum", { rounds: 96 }, "far"],
    ["depot", { rounds: 96 }, "beyond"],
    ["depot", { guards: 10 }, "doubtful"],
    ["depot", { guards: 30, rounds: 40 }, "beyond"],
    ["freight", {}, "beyond"],
  ])("of the %s with %o is %s", async (name, options, reach) => {
    const text = readFileSync(new URL(`../../../examples/sites/${name}.yaml`, import.meta.url), "utf8");
    const problem = await openProblem({ name, format: "site", text }, options);
    expect(reachOf(problem.adapter.shift(problem))).toBe(reach);
  });
});

describe("auto on a site", () => {
  const exact = (guarantee, upperBound, status = "time-limit") => ({
    ...{
      method: "branch-price",
      status,
      guarantee,
      upperBound,
      gap: upperBound - guarantee,
      patrols: ["exact"],
    },
  });
  const rerouted = (worstFound) => ({
    method: "reroute",
    status: "feasible",
    worstFound,
    guarantee: -90,
    upperBound: null,
  });

  /** Runs the stages with methods that give these answers in turn, and tells how each was called. */
  async function staged(reach, ...answers) {
    const calls = [];
    const run = async ({ method, timeLimit, starts }, seconds) => {
      calls.push([method, timeLimit && Math.round(timeLimit), seconds, ...(starts?.length ? [starts] : [])]);
      if (answers[0] instanceof Error) throw answers.shift();
      return answers.shift();
    };
    const stages = { ...(typeof reach === "string" ? { reach } : reach), limits: { shift: 60 } };
    return { record: await solveInStages({ method: "auto" }, run, stages), calls };
  }

  it("gives a small site to the exact method, with no time limit", async () => {
    const { calls } = await staged("near", exact(-10, -10, "optimal"));
    expect(calls).toEqual([["auto", undefined, undefined]]);
  });

  it("falls back on reroute if the exact method refuses the site", async () => {
    const { record } = await staged("near", new TooLargeError("too many states"), rerouted(-20));
    expect(record.method).toBe("reroute");
  });

  it("lets reroute finish a small shift whose proof did not come in time", async () => {
    const { record, calls } = await staged("likely", exact(-30, -15), rerouted(-20));
    expect(calls.map(([method, , seconds]) => [method, seconds])).toEqual([
      ["auto", 42],
      ["reroute", undefined],
    ]);
    expect(record).toMatchObject({ worstFound: -20, upperBound: -15 });
  });

  it.each(["likely", "far"])("rates a start first if a proof is %s, and ends no worse", async (reach) => {
    const starts = [{ patrols: ["hers"] }];
    const signal = {
      get aborted() {
        return answers > 1;
      },
    };
    let answers = 0;
    const run = async ({ method }) => (
      answers++,
      method === "reroute" ? rerouted(-20) : exact(-100, -15, "interrupted")
    );
    const stages = { reach, limits: { shift: 60 }, exactStarts: [], signal };
    expect(await solveInStages({ method: "auto", starts }, run, stages)).toMatchObject({
      worstFound: -20,
      upperBound: -15,
      status: "interrupted",
    });
  });

  it("in the middle ground keeps the better plan, with the exact method's bound", async () => {
    const { record, calls } = await staged("doubtful", rerouted(-20), exact(-30, -15));
    expect(calls).toEqual([
      ["reroute", 60, 3],
      ["auto", undefined, undefined],
    ]);
    expect(record).toMatchObject({ method: "reroute", status: "time-limit", upperBound: -15, gap: 75 });
  });

  it("starts a team's exact search from reroute's plan, or afresh if that is too large for it", async () => {
    const short = { ...rerouted(-20), patrols: ["rerouted"] };
    const team = { reach: "doubtful", isTeam: true };
    const { record, calls } = await staged(
      team,
      short,
      new TooLargeError("too many routes"),
      exact(-18, -15),
    );
    expect(calls.slice(1)).toEqual([
      ["auto", undefined, undefined, [{ patrols: ["rerouted"] }]],
      ["auto", undefined, undefined],
    ]);
    expect(record).toMatchObject({ method: "branch-price", guarantee: -18 });
  });

  it("prefers a proof to a figure that was only found", async () => {
    const { record } = await staged("doubtful", rerouted(-9), exact(-10, -10, "optimal"));
    expect(record.status).toBe("optimal");
  });

  it("gives a long site's time to reroute, which starts from the exact method's plan", async () => {
    const { record, calls } = await staged("far", exact(-30, -15), rerouted(-20));
    expect(calls).toEqual([
      ["auto", 60, 3],
      ["reroute", 60, undefined, [{ patrols: ["exact"] }]],
    ]);
    expect(record).toMatchObject({ worstFound: -20, upperBound: -15 });
  });

  it("stays with the exact method on a long site if a proof is near", async () => {
    const { calls } = await staged("far", exact(-30, -29.5), exact(-29.6, -29.6, "optimal"));
    expect(calls[1]).toEqual(["auto", undefined, undefined]);
  });
});

it("gives today's round the answer's lower figure only if the answer is that round", async () => {
  const text = "{ rounds: 6, guards: 1, entrances: a, doors: { a: b }, targets: { b: 9 }, today: [[a, b]] }";
  const problem = await openProblem({ name: "yard", format: "site", text });
  const shift = problem.adapter.shift(problem);
  const hasty = { worstFound: -4, leaderValue: -4, brokenDuties: [] };
  const answer = {
    worstFound: -5,
    leaderValue: -5,
    patrols: shift.patrolsOf(shift.today().randomStart).toReversed(),
  };
  expect(besideAnswer(shift, { fixed: hasty, randomStart: hasty }, answer)).toMatchObject({
    fixed: { worstFound: -4 },
    randomStart: { worstFound: -5 },
  });
});
