import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson } from "../../../test/support/command.js";
import { ENTRY, entryUp, scratchFiles } from "./games.js";

const file = scratchFiles();
const game = file("entry.nfg", ENTRY);

// He anchors half as strongly as α says, so the value is known from the built-in model's formula.
const model = file(
  "mild.mjs",
  `export default (alpha) => ({
    name: "mild",
    linear: true,
    perceive: (shares) => shares.map((q) => (1 - alpha / 2) * q + alpha / 2 / shares.length),
  });`,
);
const VALUE = 3 + entryUp(0.2);
const solve = (...flags) => atsgJson(["solve", game, "--follower", model, "--alpha", 0.4, ...flags]);

describe("--follower FILE", () => {
  it.each(["--method auto", "--method c2016", "--method easg --restarts 2 --threads 2"])(
    "is solved against with %s",
    async (flags) => {
      const record = await solve(...flags.split(" "));
      expect(record.follower).toEqual({ name: "mild", alpha: 0.4 });
      expect(record.leaderValue).toBeCloseTo(VALUE, 3);
    },
  );

  it("is swept, and evaluated only when the flag names it again", async () => {
    const swept = file("swept.json", await atsgJson(["sweep", game, "--follower", model, "--alpha", 0.4]));
    const { leaderValue } = await atsgJson(["evaluate", game, "--strategy", swept, "--follower", model]);
    expect(leaderValue).toBeCloseTo(VALUE, 9);
    const unasked = await atsg(["evaluate", game, "--strategy", swept]);
    expect([unasked.status, unasked.stderr]).toEqual([2, expect.stringMatching(/"mild".*--follower/)]);
  });

  it("is never loaded because a solution names it", async () => {
    const mark = file("loaded");
    const name = file("marks.cjs", `require("fs").writeFileSync(${JSON.stringify(mark)}, "");`);
    const solution = file("named.json", { follower: { name, alpha: 0 }, strategy: {} });
    expect((await atsg(["evaluate", game, "--strategy", solution])).status).toBe(2);
    expect(existsSync(mark)).toBe(false);
  });

  it.each([
    ["a module without a model", file("empty.mjs", "export const x = 1;"), "it must export a function"],
    [
      "a built-in name",
      file("twin.mjs", 'export default { name: "anchoring", perceive: (q) => q };'),
      "built-in",
    ],
    ["a missing file", file("gone.mjs"), "anchoring, nonlinear-anchoring"],
  ])("refuses %s", async (_, path, cause) => {
    const { status, stderr } = await atsg(["solve", game, "--follower", path]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});
