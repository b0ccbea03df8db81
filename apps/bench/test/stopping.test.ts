import { describe, expect, it } from "vitest";
import { atsgJson, startAtsg, TERMINAL } from "../../../test/support/command.js";
import { generated, scratchFiles } from "./games.js";

const file = scratchFiles();
const plan = file("plan.ggame", generated({ rounds: 5 }));

/** Searches that would go on for minutes at least. */
const LONG = [
  "--method branch-price --rounds 40",
  "--method bc2015 --backend glpk",
  "--method easg --rounds 9 --set patience=1000000 --set maxGenerations=1000000 --restarts 3 --threads 2",
];

const argumentsOf = (words) => ["solve", plan, "--alpha", 0.1, ...words.split(" ")];

async function expectTrueValue(record) {
  const { leaderValue } = await atsgJson(["evaluate", plan, "--strategy", "-"], {
    input: JSON.stringify(record),
  });
  expect(record.leaderValue).toBeCloseTo(leaderValue, 12);
  expect(record.upperBound ?? Infinity).toBeGreaterThanOrEqual(leaderValue);
}

describe("a long solve", () => {
  it.each(LONG)("shows progress, and on Ctrl-C prints its best strategy: %s", async (words) => {
    const { child, finished } = startAtsg([...argumentsOf(words), "--json"], { env: TERMINAL });
    const shown = await new Promise((resolve, reject) => {
      finished.then(({ stderr }) => reject(new Error(`ended before any progress: ${stderr}`)));
      child.stderr.on(
        "data",
        (text) => /best -?\d/.test(text) && resolve(Number(/best (\S+)/.exec(text)[1])),
      );
    });
    child.kill("SIGINT");
    const { status, stdout } = await finished;
    const record = JSON.parse(stdout);
    expect([status, record.status]).toEqual([0, "interrupted"]);
    expect(record.leaderValue).toBeGreaterThan(shown - 1e-6);
    await expectTrueValue(record);
  });

  it.each(LONG)("prints its best strategy at the time limit: %s", async (words) => {
    const record = await atsgJson([...argumentsOf(words), "--time-limit", 0.5]);
    expect(record.status).toBe("time-limit");
    await expectTrueValue(record);
  });
});
