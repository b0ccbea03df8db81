import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sequenceForm } from "@atsg/core/solver";
import { generateWarehouse } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson, scratchFolder } from "../../../../test/support/command.js";
import { resultsIn, writeGame } from "./fixtures.js";

const folder = scratchFolder();
const game = writeGame(folder, "game.ggame");

describe("atsg bench", () => {
  it("records what solve --json prints, with the size, the memory, the versions and the machine", async () => {
    const out = join(folder, "records");
    const settings = ["--alpha", 0.3, "--seed", 4, "--time-limit", 100];
    const outcome = await atsg([
      "bench",
      game,
      "--methods",
      "easg:paper",
      "--runs",
      1,
      ...settings,
      "--out",
      out,
    ]);
    expect(outcome).toMatchObject({ status: 0, stderr: "" });
    const solved = await atsgJson(["solve", game, "--method", "easg", "--preset", "paper", ...settings]);
    // The warning of a fragile plan is no part of a method's work, so an experiment leaves it out.
    delete solved.ifFollowerErrs;
    expect(resultsIn(out)).toMatchObject([
      {
        ...solved,
        seconds: expect.any(Number),
        nodeCount: sequenceForm(generateWarehouse({ seed: 1, rounds: 3 })).nodeCount,
        peakMemoryMb: expect.any(Number),
        versions: {
          node: process.versions.node,
          "@atsg/core": expect.any(String),
          highs: expect.any(String),
        },
        machine: { cores: expect.any(Number) },
      },
    ]);
  });

  it("refuses --jobs with --queue, whose workers have their own", async () => {
    const { status, stderr } = await atsg(["bench", game, "--jobs", 2, "--queue", "unused"], { cwd: folder });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/--jobs.*cannot be used with.*--queue/)]);
  });

  it("keeps the method that auto chose", async () => {
    const out = join(folder, "auto");
    await atsg(["bench", game, "--methods", "auto", "--out", out]);
    expect(resultsIn(out)).toMatchObject([{ method: "auto", chosenMethod: "branch-price" }]);
  });

  it("takes a settings file, lets flags override it, and records a refused size", async () => {
    const file = join(folder, "settings.json");
    const settings = {
      games: ["game.ggame"],
      methods: ["c2016"],
      rounds: [2, 12],
      alpha: 0.5,
      out: "planned",
    };
    writeFileSync(file, JSON.stringify(settings));
    expect((await atsg(["bench", "--settings", file, "--alpha", 0.2])).status).toBe(0);
    expect(resultsIn(join(folder, "planned"))).toMatchObject([
      { game: { rounds: 2 }, follower: { alpha: 0.2 }, status: "optimal" },
      { game: { rounds: 12 }, status: "too-large", leaderValue: null, strategy: null },
    ]);
  });

  it("does the parts that are asked for, and ends with each method's figures", async () => {
    const file = join(folder, "parts.json");
    const parts = [
      {
        name: "first",
        rounds: [3, 12],
        methods: [{ method: "branch-price", threads: 2, gap: 100 }, "c2016"],
      },
      { name: "second", rounds: 2 },
    ];
    writeFileSync(file, JSON.stringify({ games: "game.ggame", out: "parts", parts }));
    const { stdout } = await atsg(["bench", "--settings", file, "--part", "first"]);
    const results = resultsIn(join(folder, "parts"));
    expect(results.map(({ game, options }) => [game.rounds, options.threads])).toEqual([
      [3, 2],
      [3, undefined],
      [12, 2],
      [12, undefined],
    ]);
    const { leaderValue, seconds, peakMemoryMb } = results[1];
    const rows = stdout.split("\n").map((line) => line.trim().split(/ {2,}/));
    const time = seconds.toFixed(3);
    expect(rows).toContainEqual([
      "c2016",
      "3",
      "1",
      "1",
      leaderValue.toFixed(6),
      "0",
      "0",
      time,
      time,
      time,
      `${peakMemoryMb}`,
    ]);
    expect(rows).toContainEqual(["c2016", "1", "too-large", expect.stringContaining("game.ggame")]);
    expect(stdout).toMatch(/^first: anchoring/m);
    expect((await atsg(["bench", "--settings", file, "--part", "third"])).stderr).toContain(
      "the parts are first, second",
    );
  });

  it("counts the nodes of a tree, and loads neither the queue nor the plots", async () => {
    const [matrix, out] = [join(folder, "matrix.nfg"), join(folder, "matrix")];
    writeFileSync(matrix, 'NFG 1 R "" { "A" "B" } { 2 2 }\n\n2 1 1 0 4 0 3 1\n');
    const { stderr } = await atsg(["bench", matrix, "--methods", "bc2015", "--alpha", 0, "--out", out], {
      env: { NODE_DEBUG: "esm" },
    });
    expect(stderr).toContain("proper-lockfile");
    expect(stderr).not.toMatch(/node_modules.(bullmq|ioredis|@observablehq|linkedom)/);
    expect(resultsIn(out)).toMatchObject([{ nodeCount: 7, leaderValue: expect.closeTo(3.5, 6) }]);
  });

  it.each([
    [["--shard", "0/2"], "K from 1 to N"],
    [["--alpha", "0.2..0.1"], "write 0.1..0.2"],
    [["--slack", "-1%"], "at least 0"],
    [["--alpha", "0..0.1", "--follower", "nonlinear-anchoring"], "not a range"],
    [["--time-limit", "0"], "above 0"],
    [["--out", game], "cannot keep results in"],
  ])("refuses %j", async (flags, message) => {
    const { status, stderr } = await atsg(["bench", game, ...flags], { cwd: folder });
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});
