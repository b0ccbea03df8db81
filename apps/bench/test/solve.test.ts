import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson, startAtsg } from "../../../test/support/command.js";
import { corpusPath, describeWithCorpus } from "../../../test/support/corpus.js";
import { ENTRY, entryUp, generated, scratchFiles, twoTargets } from "./games.js";

const file = scratchFiles();
const entry = file("entry.nfg", ENTRY);
const targets = file("targets.ggame", twoTargets());
const plan = file("plan.ggame", generated({ rounds: 5 }));

describe("atsg solve", () => {
  it("prints a record that says how to repeat the run", async () => {
    const { status, stdout, stderr } = await atsg(["solve", entry, "--alpha", 0.2, "--json"]);
    expect([status, stderr]).toEqual([0, ""]);
    const up = entryUp(0.2);
    const record = JSON.parse(stdout);
    expect(record).toMatchObject({
      formatVersion: 1,
      game: { name: entry, format: "nfg", leader: 1 },
      method: "branch-price",
      follower: { name: "anchoring", alpha: 0.2 },
      seed: 1,
      status: "optimal",
      leaderValue: expect.closeTo(3 + up, 8),
      followerValue: expect.closeTo(1 - up, 8),
      perceivedFollowerValue: expect.closeTo(2 / 3, 8),
      upperBound: expect.closeTo(3 + up, 6),
    });
    expect(Object.values(record.strategy)).toEqual([
      { Up: expect.closeTo(up, 8), Down: expect.closeTo(1 - up, 8) },
    ]);
    expect(Object.values(record.reply)).toEqual(["Right"]);
  });

  it("proves the same value on one thread and on two", async () => {
    const long = file("long.ggame", generated({ seed: 3, rounds: 10 }));
    const solve = (threads) => atsgJson(["solve", long, "--alpha", 0.1, "--threads", threads]);
    const [one, two] = [await solve(1), await solve(2)];
    expect([one.status, two.status, one.statistics.threads]).toEqual(["optimal", "optimal", 1]);
    expect([one.options.threads, two.options.threads]).toEqual([undefined, 2]);
    // A search that ends at once starts no thread.
    if (two.seconds > 1) expect(two.statistics.threads).toBe(2);
    expect(two.leaderValue).toBeCloseTo(one.leaderValue, 8);
  });

  it("tells a person the follower, the value, the patrols and the attack", async () => {
    // Guarding room 1 with probability p, the attacker is indifferent where 5 − 6p = 4p − 1.
    const { stdout } = await atsg(["solve", "-"], { input: twoTargets(["Lobby", "Vault", "Till", "Yard"]) });
    expect(stdout).toMatch(/Follower +anchoring, α = 0 \(rational\)/);
    expect(stdout).toMatch(/Method +branch-price, chosen automatically/);
    expect(stdout).toMatch(/Value +-0\.200000 for the defender: proven optimal/);
    expect(stdout).toContain("60.00%  Lobby → Vault\n  40.00%  Lobby → Till");
    expect(stdout).toContain("Expected attack\n  Yard → Till");
  });

  it("keeps a name from steering the terminal", async () => {
    const { stdout } = await atsg(["solve", "-"], { input: twoTargets(["\x1b[2JLobby"]) });
    expect(stdout).toContain("\\u001b[2JLobby → 1");
    expect(stdout).not.toContain("\x1b");
  });

  it.each([
    ["branch-price --backend glpk", "optimal"],
    ["bc2015 --backend glpk", "optimal"],
    ["c2016 --threads 2 --seed 5", "optimal"],
    ["cbk2018 --preset exact", "optimal"],
    ["o2uct", "feasible"],
    ["easg", "feasible"],
  ])("finds the known value with --method %s", async (words, status) => {
    const record = await atsgJson(["solve", targets, "--method", ...words.split(" ")]);
    expect(record).toMatchObject({ method: words.split(" ")[0], status, attack: [3, 2] });
    expect(record.leaderValue).toBeCloseTo(-0.2, 3);
  });

  it("takes a heuristic for a non-linear follower, and says so", async () => {
    const { stdout } = await atsg([
      "solve",
      entry,
      "--alpha",
      0.2,
      "--follower",
      "nonlinear-anchoring",
      "--restarts",
      2,
    ]);
    expect(stdout).toMatch(/Method +easg \(tuned, best of 2 runs\), chosen automatically/);
    expect(stdout).toContain("3.29166");
  });

  it("drops the exact methods' flags when it takes a heuristic", async () => {
    const flags = "--follower nonlinear-anchoring --alpha 0.2 --gap 0.1 --backend highs".split(" ");
    const { method, options } = await atsgJson(["solve", entry, ...flags]);
    expect([method, options]).toEqual(["easg", { preset: "tuned" }]);
  });

  it("lets the second player lead", async () => {
    // Up is the firm's best reply to anything, so the rival commits to Left.
    expect(await atsgJson(["solve", entry, "--leader", 2])).toMatchObject({
      game: { leader: 2 },
      leaderValue: 2,
    });
  });

  it("hands --set to the heuristic", async () => {
    const record = await atsgJson([
      "solve",
      plan,
      "--method",
      "easg",
      "--preset",
      "paper",
      "--set",
      "maxGenerations=3",
    ]);
    expect(record.options).toEqual({ preset: "paper", parameters: { maxGenerations: 3 } });
    expect(record.statistics.generations).toBe(3);
  });

  it("keeps the best of several restarts, whatever the number of threads", async () => {
    const quick = [
      "solve",
      plan,
      "--rounds",
      7,
      "--method",
      "easg",
      "--preset",
      "paper",
      "--set",
      "maxGenerations=4",
    ];
    const singles = [];
    for (const seed of [7, 8, 9]) singles.push(await atsgJson([...quick, "--seed", seed]));
    const best = singles.reduce((best, run) => (run.leaderValue > best.leaderValue ? run : best));
    expect(new Set(singles.map(({ leaderValue }) => leaderValue)).size).toBeGreaterThan(1);
    for (const threads of [1, 2]) {
      const record = await atsgJson([...quick, "--seed", 7, "--restarts", 3, "--threads", threads]);
      expect(record.strategy).toEqual(best.strategy);
      expect(record).toMatchObject({ status: "feasible", statistics: { restarts: 3, bestSeed: best.seed } });
    }
  });

  it("stops at a wide --gap without claiming a proof", async () => {
    const record = await atsgJson(["solve", plan, "--rounds", 9, "--alpha", 0.1, "--gap", 0.5]);
    expect(record.status).toBe("feasible");
    expect(record.gap).toBe(record.upperBound - record.leaderValue);
    expect(record.gap).toBeLessThanOrEqual(0.5);
  });

  it.each([
    ["bc2015", "model.lp", /^max/im],
    ["c2016", "model.MPS", /^COLUMNS/m],
  ])("exports the program of %s as %s", async (method, name, pattern) => {
    await atsgJson(["solve", entry, "--method", method, "--export-model", file(name)]);
    expect(readFileSync(file(name), "utf8")).toMatch(pattern);
  });

  it("ends quietly when its reader has gone", async () => {
    const { child, finished } = startAtsg(["solve", targets]);
    child.stdout.destroy();
    expect(await finished).toMatchObject({ status: 0, stderr: "" });
  });

  it("lists methods and examples in its help", async () => {
    const { status, stdout } = await atsg(["solve", "--help"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Methods:.*cbk2018.*Examples:.*atsg solve floor\.ggame/s);
  });
});

describe("atsg solve, given bad input", () => {
  it.each([
    ["--alpha 1.5", /--alpha.*1\.5.*from 0 to 1/],
    ["--alpha 0,1", /--alpha.*from 0 to 1/],
    ["--method simplex", /simplex.*branch-price/],
    ["--method c2016 --preset paper", /--preset does not apply to c2016.*cbk2018, o2uct, easg/],
    ["--method easg --preset exact", /easg has no preset "exact"/],
    ["--method easg --backend glpk", /--backend does not apply to easg/],
    ["--restarts 2", /--restarts does not apply to auto/],
    ["--method easg --set size=3 --restarts 2 --threads 2", /no parameter "size".*populationSize/],
    ["--method easg --set patience", /NAME=VALUE/],
    ["--method c2016 --follower nonlinear-anchoring", /needs a linear follower.*easg/],
    ["--method c2016 --rounds 12", /plan\.ggame: .*branch-price/],
    ["--export-model model.lp", /--export-model does not apply to auto/],
    ["--method c2016 --export-model model.txt", /must end in \.lp or \.mps/],
    ["--html missing/page.html", /missing\/page\.html: no such file or folder/],
  ])("refuses %s", async (words, message) => {
    const { status, stdout, stderr } = await atsg(["solve", plan, ...words.split(" ")], { cwd: file(".") });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("does not write a page over the game", async () => {
    const { status, stderr } = await atsg(["solve", entry, "--html", "entry.nfg"], { cwd: file(".") });
    expect(status).toBe(2);
    expect(stderr).toContain("overwritten");
    expect(readFileSync(entry, "utf8")).toBe(ENTRY);
  });

  it("leaves no page behind when there is no result", async () => {
    const { status, stderr } = await atsg(["solve", file("absent.ggame"), "--html", file("absent.html")]);
    expect([status, existsSync(file("absent.html"))]).toEqual([2, false]);
    expect(stderr).toContain("absent.ggame: no such file");
  });
});

describeWithCorpus("atsg solve, on a public game", () => {
  it("prints the value of layout 89 at 7 rounds", async () => {
    const { stdout } = await atsg([
      "solve",
      corpusPath("warehouse", "smallbuilding-89-7.ggame"),
      "--alpha",
      0.1,
    ]);
    expect(stdout).toContain("0.031198 for the defender: proven optimal");
  });
});
