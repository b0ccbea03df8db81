// A follower model that hangs or hoards memory stands in for any work that cannot be stopped from within.
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { atsg, atsgJson, startAtsg, TERMINAL } from "../../../test/support/command.js";
import { ENTRY, generated, scratchFiles } from "./games.js";

const file = scratchFiles();
const game = file("entry.nfg", ENTRY);
const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=64" };
const HANG = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)";
const HOARD = "for (const hoard = []; ; ) hoard.push(new Array(1e5).fill(0.5))";

let models = 0;

/** A rational follower who runs `trouble` the first time that `condition` holds. `reached` resolves to his process's id then. */
function troubled(condition, trouble) {
  const mark = file(`mark-${++models}`);
  const path = file(
    `troubled-${models}.mjs`,
    `import { existsSync, writeFileSync } from "node:fs";
    export default (alpha) => ({
      perceive(shares) {
        if (${condition} && !existsSync(${JSON.stringify(mark)})) {
          writeFileSync(${JSON.stringify(mark)}, String(process.pid));
          ${trouble};
        }
        return shares;
      },
    });`,
  );
  const reached = () => vi.waitUntil(() => existsSync(mark) && Number(readFileSync(mark, "utf8")), 60_000);
  return { flags: ["--follower", path], reached };
}

/** A search begins from a pure strategy, so it has one by the time it tries a mixed one. */
const MIDWAY = "shares[0] > 0 && shares[0] < 1 && shares[0] !== 0.5";

describe("a search that is stuck", () => {
  it("ends at the time limit with its best strategy, the real method and a page", async () => {
    const page = file("stuck.html");
    const args = ["solve", "-", ...troubled(MIDWAY, HANG).flags, "--time-limit", 1, "--html", page];
    const record = await atsgJson(args, { input: ENTRY });
    expect(record).toMatchObject({ status: "time-limit", options: { timeLimit: 1 } });
    expect(record.method).not.toBe("auto");
    expect(readFileSync(page, "utf8")).toContain("within the time limit");
    const again = await atsgJson([
      "evaluate",
      game,
      "--follower",
      "anchoring",
      "--strategy",
      file("stuck.json", record),
    ]);
    expect(again.leaderValue).toBe(record.leaderValue);
  });

  it("prints the whole answer for reroute's plan, with its strategy", async () => {
    // Reroute calls no follower's code, so this makes its process hang once it has handed over a plan.
    const hang = file(
      "hang.mjs",
      `import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const { writeSync } = fs;
      fs.writeSync = (descriptor, bytes, ...rest) => {
        const sent = writeSync(descriptor, bytes, ...rest);
        if (String(bytes).startsWith('{"kind":"best"')) ${HANG};
        return sent;
      };
      syncBuiltinESMExports();`,
    );
    const args = ["solve", "examples/sites/kiosk.yaml", "--method", "reroute", "--slack", "100%"];
    const record = await atsgJson([...args, "--time-limit", 1], {
      env: { NODE_OPTIONS: `--import=${hang}` },
    });
    expect(record).toMatchObject({ status: "time-limit", method: "reroute", strategy: expect.any(Object) });
  });

  it("does not keep a sweep from its other solves", async () => {
    const { flags } = troubled(`alpha === 0.5 && ${MIDWAY}`, HANG);
    const { plans } = await atsgJson(["sweep", game, ...flags, "--alpha", "0,0.5,1", "--time-limit", 1]);
    expect(plans.map(({ solution }) => solution.follower.alpha)).toEqual([0, 0.5, 1]);
    expect(plans[1].solution.status).toBe("time-limit");
  });

  it("says so plainly if it has no strategy at the time limit", async () => {
    const { status, stdout, stderr } = await atsg([
      "solve",
      game,
      ...troubled("true", HANG).flags,
      "--time-limit",
      0,
    ]);
    expect([status, stdout, stderr]).toEqual([
      1,
      "",
      expect.stringMatching(/^error: no strategy was found.*\n$/),
    ]);
  });

  it.each(["SIGINT", "SIGTERM"])("prints its best strategy on %s", async (signal) => {
    const { flags, reached } = troubled(MIDWAY, HANG);
    const { child, finished } = startAtsg(["solve", game, ...flags, "--json"]);
    await reached();
    child.kill(signal);
    const { status, stdout } = await finished;
    expect([status, JSON.parse(stdout).status]).toEqual([0, "interrupted"]);
  });
});

describe("an evaluation that is stuck", () => {
  it("ends on SIGTERM", async () => {
    const solution = file("solved.json", await atsgJson(["solve", game]));
    const { flags, reached } = troubled("true", HANG);
    const { child, finished } = startAtsg(["evaluate", game, "--strategy", solution, ...flags]);
    await reached();
    child.kill("SIGTERM");
    expect(await finished).toMatchObject({ signal: "SIGTERM", stdout: "" });
  });
});

describe("running out of memory", () => {
  it("is a refusal, with no heap dump", async () => {
    const { status, stderr } = await atsg(["solve", game, ...troubled("true", HOARD).flags], {
      env: SMALL_HEAP,
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: this needs more memory.*\n$/)]);
  });

  it("in the middle of a search leaves its best strategy, and says why", async () => {
    const record = await atsgJson(["solve", game, ...troubled(MIDWAY, HOARD).flags], { env: SMALL_HEAP });
    expect(record).toMatchObject({ status: "feasible", caveat: expect.stringContaining("memory ran out") });
  });
});

describe("a floor plan", () => {
  it("past the stated limits is refused in one line", async () => {
    const input = generated({ width: 100, height: 100, rounds: 1000 });
    const { status, stdout, stderr } = await atsg(["solve", "-"], { input });
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(/^error: .*3,000,000.*\n$/)]);
  });

  it.each([
    ["30 × 30 rooms", { width: 30, height: 30, rounds: 1000 }, []],
    ["a non-linear follower", { rounds: 50 }, ["--follower", "nonlinear-anchoring", "--alpha", 0.3]],
  ])("at those limits, with %s, has a patrol of the whole night to stop with", async (_, size, flags) => {
    const options = { input: generated(size), env: TERMINAL };
    const { child, finished } = startAtsg(["solve", "-", "--json", ...flags], options);
    child.stderr.on("data", (text) => /best -?\d/.test(text) && !child.killed && child.kill("SIGINT"));
    const { status, stdout, stderr } = await finished;
    expect(status, stderr).toBe(0);
    const record = JSON.parse(stdout);
    expect(record).toMatchObject({ status: "interrupted", method: expect.not.stringMatching("auto") });
    expect(record.patrols[0].route).toHaveLength(size.rounds + 1);
  });
});
