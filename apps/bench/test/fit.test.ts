import { describe, expect, it } from "vitest";
import { atsg, atsgJson } from "../../../test/support/command.js";
import { generated, scratchFiles } from "./games.js";

const file = scratchFiles();
const floor = file("floor.ggame", generated({ rounds: 3 }));

describe("atsg fit", () => {
  it("reads solutions as observations, from several files, and ends with a solve command that runs", async () => {
    const solution = await atsgJson(["solve", floor, "--alpha", 0.2]);
    const { patrols, attack } = solution;
    const observed = [file("whole.jsonl", solution), file("short.jsonl", { patrols, attack })];
    const fit = await atsgJson(["fit", floor, "--observed", ...observed]);
    expect(fit).toMatchObject({ observations: 2, lambdaUnbounded: true, slack: 0 });
    expect(fit.alphaInterval[0]).toBeLessThanOrEqual(0.2);
    expect(fit.alphaInterval[1]).toBeGreaterThanOrEqual(0.2);

    const { stdout } = await atsg(["fit", "--observed", ...observed, floor]);
    expect(stdout.trim().split("\n").at(-1).trim()).toBe(fit.games[0].winnerCommand);

    const robust = await atsgJson(fit.games[0].command.split(" ").slice(1));
    expect(robust.follower.alphaRange).toEqual(fit.alphaInterval.map((end) => expect.closeTo(end, 2)));
    expect(robust.guarantee).toBeLessThanOrEqual(solution.leaderValue);
  });

  it("names every bad line by its number, and fits the others only with --skip-bad-lines", async () => {
    const { patrols, attack } = await atsgJson(["solve", floor]);
    const input = `\n{oops}\n${JSON.stringify({ patrols, attack })}\n${JSON.stringify({ patrols })}\n`;
    const refused = await atsg(["fit", floor, "--observed", "-"], { input });
    expect(refused.status).toBe(2);
    expect(refused.stderr).toMatch(/^error: standard input, line 2: this is not valid JSON.*\n.*line 4: /);
    const skipped = await atsg(["fit", floor, "--skip-bad-lines", "--json", "--observed", "-"], { input });
    expect(skipped.stderr).toMatch(/^warning: standard input, line 2: .*\nwarning: standard input, line 4: /);
    expect(JSON.parse(skipped.stdout)).toMatchObject({
      observations: 1,
      badLines: [{ line: 2 }, { line: 4 }],
    });
  });
});
