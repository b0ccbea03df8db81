// The command under the rules of Windows. Elsewhere a module that each of its processes loads first imitates them.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { seededRandom } from "@atsg/core";
import { describe, expect, it } from "vitest";
import { atsg, scratchFolder, startAtsg } from "../../../test/support/command.js";
import { resultsIn } from "./experiment/fixtures.js";
import { scratchFiles } from "./games.js";

const file = scratchFiles();
const folder = scratchFolder();
const SITE = ["examples/sites/museum.yaml", "--guards", 2, "--alpha", "0.05..0.2", "--slack", "1%"];

/**
 * On Windows any signal that is sent to a process kills it, there are no process groups, and closing one way of a pipe
 * closes both.
 */
const WINDOWS = `
import { ChildProcess } from "node:child_process";
import { Socket } from "node:net";
const [killChild, kill] = [ChildProcess.prototype.kill, process.kill];
ChildProcess.prototype.kill = function () { return killChild.call(this, "SIGKILL"); };
process.kill = (pid) => { if (pid < 0) process.abort(); return kill(pid, "SIGKILL"); };
Socket.prototype.end = function (text = "") { this.write(text, () => this.destroy()); return this; };
Object.defineProperty(process, "platform", { value: "win32" });`;

/**
 * The supervisor gets Ctrl-C once a file appears. A process that searches hangs for good `HANG_AFTER` milliseconds
 * after it has sent its first plan.
 */
const TROUBLE = `
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
const { CTRL_C, HANG_AFTER } = process.env;
if (!process.send) {
  process.stderr.isTTY = true;
  const watch = setInterval(() => CTRL_C && fs.existsSync(CTRL_C) && (clearInterval(watch), process.emit("SIGINT")), 20).unref();
} else if (HANG_AFTER) {
  const { writeSync } = fs;
  const hang = () => {
    process.stderr.write("hanging");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
  let timer;
  fs.writeSync = (descriptor, bytes, ...rest) => {
    if (String(bytes).startsWith('{"kind":"best"')) timer ??= setTimeout(hang, Number(HANG_AFTER));
    return writeSync(descriptor, bytes, ...rest);
  };
  syncBuiltinESMExports();
}`;

const env = {
  NODE_OPTIONS: [WINDOWS, TROUBLE]
    .map((text, at) => `--import=${pathToFileURL(file(`${at}.mjs`, text))}`)
    .join(" "),
  TERM: "xterm",
};

const shownIn = (stderr) => [...stderr.matchAll(/guarantee (-?[\d.]+)/g)].map(([, value]) => Number(value));

/** Presses Ctrl-C once standard error matches a pattern, and checks the plan that is kept against all that were shown. */
async function interrupted(name, pattern, more = {}) {
  const { child, finished } = startAtsg(["solve", ...SITE, "--json"], {
    env: { ...env, ...more, CTRL_C: file(name) },
  });
  child.stderr.on("data", (text) => pattern.test(text) && file(name, "pressed"));
  const { status, stdout, stderr } = await finished;
  expect(status, stderr).toBe(0);
  const record = JSON.parse(stdout);
  expect(record.status).toBe("interrupted");
  expect(shownIn(stderr)).not.toEqual([]);
  expect(record.guarantee).toBeGreaterThanOrEqual(Math.max(...shownIn(stderr)));
}

describe("without signals, process groups or half-closed pipes", () => {
  const random = seededRandom(1);

  it("Ctrl-C prints the best plan so far", async () => {
    await interrupted("heard", /guarantee -?\d/);
  });

  it.each([1, 2].map(() => 400 + Math.floor(800 * random())))(
    "a search that hangs after %d ms is cut off, and keeps what was shown",
    async (moment) => {
      await interrupted(`hung-${moment}`, /hanging/, { HANG_AFTER: moment });
    },
  );

  it("an experiment keeps the best plan of a run that hangs", async () => {
    const out = join(folder, "out");
    const flags = ["--methods", "auto", "--time-limit", 1, "--out", out];
    const { status, stderr } = await atsg(["bench", ...SITE, ...flags], { env: { ...env, HANG_AFTER: 1 } });
    expect(status, stderr).toBe(0);
    expect(resultsIn(out)).toMatchObject([
      { status: "time-limit", guarantee: expect.any(Number), patrols: expect.any(Array) },
    ]);
  });
});
