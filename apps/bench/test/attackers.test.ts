import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson } from "../../../test/support/command.js";
import { ENTRY, scratchFiles } from "./games.js";

const file = scratchFiles();
const AIRPORT = ["examples/targets/airport.csv", "--guards", 3];
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe("the other attackers in the command", () => {
  it("are recorded with their parameters, so that evaluate and sample need no flags", async () => {
    const solved = await atsgJson([
      "solve",
      ...AIRPORT,
      "--follower",
      "prospect:Loss-Aversion=2",
      "--lambda",
      0.1,
      "--gap",
      0.5,
    ]);
    expect(solved.follower).toEqual({
      name: "prospect",
      alpha: 0,
      lambda: 0.1,
      parameters: { gamma: 0.64, curvature: 0.88, lossAversion: 2 },
    });
    const caught = Object.entries(solved.attackChances).map(
      ([name, chance]) => chance * solved.coverage[name],
    );
    expect(solved.risk.capture).toBeCloseTo(sum(caught), 12);
    const input = JSON.stringify(solved);
    const again = await atsgJson(["evaluate", AIRPORT[0], "--strategy", "-"], { input });
    expect([again.leaderValue, again.quantal.leaderValue]).toEqual(
      Array(2).fill(expect.closeTo(solved.leaderValue, 9)),
    );
    expect(await atsgJson(["sample", "-"], { input })).toHaveLength(3);
  });

  it("are compared with a model of one's own, and the plan of least regret is the one to draw from", async () => {
    const own = file(
      "own.mjs",
      `export default { name: "<i>mine", linear: true, quantal: { lambda: 1 },
        appeal: ({ coverage, reward, penalty }) => -9.85 * coverage + 0.37 * reward + 0.15 * penalty };`,
    );
    const page = file("compare.html", "");
    const followers = ["suqr", own, "anchoring:alpha=0.2,lambda=0.1"].flatMap((each) => ["--follower", each]);
    const record = await atsgJson(["compare", ...AIRPORT, ...followers, "--html", page]);
    const [builtIn, mine, quantal] = record.plans;
    expect(mine.values).toEqual(builtIn.values.map((value) => expect.closeTo(value, 6)));
    record.plans.forEach(({ values, regrets, worstRegret, solution }, row) => {
      expect([values[row], regrets[row]]).toEqual([
        expect.closeTo(solution.leaderValue, 9),
        expect.closeTo(0, 6),
      ]);
      expect(worstRegret).toBeCloseTo(
        Math.max(...values.map((value, at) => record.plans[at].values[at] - value)),
        6,
      );
    });
    const safest = builtIn.worstRegret < quantal.worstRegret ? builtIn : quantal;
    const input = JSON.stringify(record);
    const drawn = await atsgJson(["evaluate", AIRPORT[0], "--strategy", "-", "--follower", "suqr"], {
      input,
    });
    expect(drawn.leaderValue).toBeCloseTo(safest.values[0], 6);
    const html = readFileSync(page, "utf8");
    expect([html.match(/class="shaded/g).length, html.includes("<i>mine")]).toEqual([9, false]);
  });

  it("keep their λ in a sweep over α", async () => {
    const { follower, plans } = await atsgJson(["sweep", ...AIRPORT, "--alpha", "0,0.5", "--lambda", 0.1]);
    expect(follower).toEqual({ name: "anchoring", lambda: 0.1 });
    plans.forEach(({ values, solution }, row) => expect(values[row]).toBeCloseTo(solution.leaderValue, 9));
  });

  it("show no risk of one attack as the risk of them all, on a site", async () => {
    const { stdout } = await atsg([
      "solve",
      "examples/sites/kiosk.yaml",
      "--rounds",
      3,
      "--guards",
      1,
      "--lambda",
      0.2,
    ]);
    expect(stdout).toMatch(/picks at random.*λ = 0.2.*not proven the best.*The likeliest of his replies/s);
    expect(stdout).not.toMatch(/How safe is it|That counts a loss/);
  });

  const shift = file("shift.yaml", `${readFileSync("examples/sites/kiosk.yaml", "utf8")}\nnotice: 0.8\n`);

  it.each([
    [[file("entry.nfg", ENTRY), "--follower", "suqr"], /entry.nfg: .*only a target table/],
    [[shift, "--lambda", 1], /whole shift has far too many/],
    [[...AIRPORT, "--lambda", 1, "--slack", "1%"], /give one or the other/],
  ])("are refused where they have no meaning (%#)", async (flags, reason) => {
    expect(await atsg(["solve", ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(reason),
    });
  });
});
