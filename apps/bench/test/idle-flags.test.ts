import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { atsg } from "../../../test/support/command.js";
import { ENTRY, scratchFiles } from "./games.js";

const file = scratchFiles();
const entry = file("entry.nfg", ENTRY);
const noAlpha = file(
  "square.mjs",
  "export default () => ({ name: 'square', perceive: (odds) => odds.map((p) => p * p) });",
);

describe("a flag that has no effect", () => {
  it.each([
    [
      ["--alpha", 0.1, "--alpha", 0.2, "--method", "branch-price", "--seed", 4],
      /--alpha: .* only the last.*\n.*--seed: it has no effect.*\n$/,
    ],
    [
      ["--follower", noAlpha, "--alpha", 0.3, "--method", "steering", "--threads", 2],
      /--threads: .* without --restarts\n.*--alpha: it has no effect.*\n$/,
    ],
    [["--method", "easg", "--seed", 4, "--set", "patience=2", "--set", "elites=1"], /^$/],
  ])("is warned of, and the command still runs (%#)", async (flags, warnings) => {
    const { status, stderr } = await atsg(["solve", entry, ...flags]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(warnings)]);
  });
});

it("runs an experiment against each --follower", async () => {
  const out = file("results");
  const followers = ["anchoring", "nonlinear-anchoring"];
  const flags = ["--methods", "steering", "--alpha", 0.1, "--runs", 1, "--jobs", 1, "--out", out];
  const { stderr } = await atsg([
    "bench",
    entry,
    ...flags,
    ...followers.flatMap((name) => ["--follower", name]),
  ]);
  const results = readFileSync(`${out}/results.jsonl`, "utf8").trim().split("\n");
  expect(results.map((line) => JSON.parse(line).follower.name)).toEqual(followers);
  expect(stderr).not.toContain("warning");
});
