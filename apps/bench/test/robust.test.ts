import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson, commandPath } from "../../../test/support/command.js";
import { ENTRY, entryUp, generated, scratchFiles } from "./games.js";

const file = scratchFiles();
const entry = file("entry.nfg", ENTRY);

/**
 * In the entry game, let Right seem better than Left by d. The rival can then play Left with probability slack / d,
 * which costs the firm 2 each time. The best d is √(6·slack·(1 − α)), at the highest α.
 */
function bestEntryGuarantee(alpha, slack) {
  const margin = Math.sqrt(6 * slack * (1 - alpha));
  return 3 + entryUp(alpha) - margin / (3 * (1 - alpha)) - (2 * slack) / margin;
}

describe("atsg solve with a range or a slack", () => {
  it("finds the best guarantee, which evaluate then gives with no flags", async () => {
    const record = await atsgJson(["solve", entry, "--alpha", "0.1..0.2", "--slack", "0.1%"]);
    const best = bestEntryGuarantee(0.2, 0.002);
    expect(record).toMatchObject({
      follower: { alpha: 0.15, alphaRange: [0.1, 0.2] },
      slack: 0.002,
      options: { slack: "0.1%" },
      guarantee: expect.closeTo(best, 3),
      gap: record.upperBound - record.guarantee,
    });
    expect(record.upperBound).toBeGreaterThanOrEqual(best - 1e-9);
    expect(record).not.toHaveProperty("ifFollowerErrs");

    const again = await atsgJson(["evaluate", entry, "--strategy", file("robust.json", record)]);
    expect(again.guarantee).toBeCloseTo(record.guarantee, 12);
    expect(again.worstCase.alpha).toBe(0.2);
    expect(again.worstCase.replies.map(({ reply }) => reply.column)).toEqual(["Left", "Right"]);
  });

  it("keeps a true guarantee and bound when time runs out on two threads", async () => {
    const long = file("long.ggame", generated({ seed: 3, rounds: 12 }));
    const flags = [
      "--alpha",
      "0.05..0.2",
      "--slack",
      0.001,
      "--threads",
      2,
      "--time-limit",
      1,
      "--gap",
      1e-9,
    ];
    const record = await atsgJson(["solve", long, ...flags]);
    const again = await atsgJson(["evaluate", long, "--strategy", file("long.json", record)]);
    expect(record.status).toBe("time-limit");
    expect(again.guarantee).toBeCloseTo(record.guarantee, 9);
    expect(record.upperBound ?? Infinity).toBeGreaterThan(record.guarantee);
  });

  it("prints patrols that keep the printed guarantee, and plots the three plans", async () => {
    const floor = file("floor.ggame", generated({ seed: 3, rounds: 4 }));
    const attacker = ["--alpha", "0.05..0.2", "--slack", "1e-6"];
    const { stdout } = await atsg(["solve", floor, ...attacker, "--html", file("floor.html")]);
    const promised = Number(/^This plan guarantees .* at least (\S+)\.\n/.exec(stdout)[1]);
    const patrols = [...stdout.matchAll(/^ +([\d.]+)% +(\d.*)$/gm)].map(([, percent, route]) => ({
      probability: Number(percent) / 100,
      route: route.split(" → ").map(Number),
    }));
    const typed = await atsgJson(["evaluate", floor, "--strategy", file("typed.json", patrols), ...attacker]);
    expect(typed.guarantee).toBeGreaterThanOrEqual(promised - 1e-12);
    expect(typed.guarantee).toBeLessThan(promised + 1e-6);

    const page = readFileSync(file("floor.html"), "utf8");
    for (const [share] of stdout.matchAll(/[\d.]+%(?= +\d)/g)) expect(page).toContain(share);
    expect(page).toMatch(/What safety costs.*This plan.*Equilibrium.*Maximin/s);
  });

  it.each([
    [["--alpha", "0.2..0.1"], "write 0.1..0.2"],
    [["--slack", "-1"], "at least 0"],
    [["--alpha", "0..0.1", "--follower", "nonlinear-anchoring"], "takes one alpha"],
    [["--slack", "1%", "--follower", "nonlinear-anchoring"], "not a linear follower"],
    [["--slack", "1%", "--method", "easg"], "easg cannot maximise a guarantee"],
  ])("refuses %j", async (flags, cause) => {
    const { status, stdout, stderr } = await atsg(["solve", entry, ...flags]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(cause);
  });
});

describe("a plain atsg solve", () => {
  it("warns of a fragile plan, with a command that a shell can run and that finds a safe one", async () => {
    const awkward = file("it's $HOME.nfg", ENTRY);
    const { stdout } = await atsg([
      "solve",
      awkward,
      "--alpha",
      0.2,
      "--method",
      "c2016",
      "--time-limit",
      60,
    ]);
    expect(stdout).toMatch(/fragile\n.* 0\.002 .* down to 1\.29\d+\./);
    const [command] = /atsg solve .* --time-limit 60$/m.exec(stdout);
    const script = `atsg() { "$NODE" "$ATSG" "$@"; }; ${command} --json`;
    const env = { NODE: process.execPath, ATSG: commandPath };
    const safe = JSON.parse(execFileSync("/bin/sh", ["-c", script], { env, encoding: "utf8" }));
    expect(safe.guarantee).toBeCloseTo(bestEntryGuarantee(0.2, 0.002), 3);
  });
});

describe("atsg evaluate", () => {
  const quarter = file("quarter.json", { strategy: { row: { Up: 0.25, Down: 0.75 } } });

  it("gives the value against a quantal responder", async () => {
    // Right is worth 0.75 to the rival, and Left 0.5.
    const left = 1 / (1 + Math.exp(4 * 0.25));
    const record = await atsgJson(["evaluate", entry, "--strategy", quarter, "--lambda", 4]);
    expect(record).not.toHaveProperty("guarantee");
    expect(record.quantal).toMatchObject({
      lambda: 4,
      leaderValue: expect.closeTo(3.25 - 2 * left, 12),
      slack: expect.closeTo(0.25 * left, 12),
    });
  });

  it("tells a person the guarantee, the α at which it is least and the reply that hurts", async () => {
    // Up seems to have the probability 1/3 at α = 1/3, and from there on the rival plays Left.
    const { stdout } = await atsg(["evaluate", entry, "--strategy", quarter, "--alpha", "0..0.5"]);
    expect(stdout).toMatch(/Guarantee +1\.250000, least at α = 0\.(5|333333)\n/);
    expect(stdout).toMatch(/What hurts: Firm gets 1\.250000\n +column +Left/);
  });
});
