import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { commandPath } from "../../../test/support/command.js";

const SOLVE = [commandPath, "solve", "examples/sites/kiosk.yaml", "--json"];
const run = (program, args) => spawnSync(program, args, { encoding: "utf8" });

describe("the command", () => {
  it.runIf(process.platform === "linux")("solves under ulimit -v, on several threads too", () => {
    const limited = ["-c", 'ulimit -v 16000000 && exec "$@"', "sh", process.execPath];
    const { stdout, stderr } = run("sh", [...limited, ...SOLVE, "--threads", "2"]);
    expect([stderr, JSON.parse(stdout).status]).toEqual(["", "optimal"]);
  });

  it.each([[[]], [["--method", "c2016", "--rounds", "2"]]])("says that it needs WebAssembly: %j", (flags) => {
    const { status, stderr } = run(process.execPath, ["--jitless", ...SOLVE, ...flags]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/error: .*needs WebAssembly.*--jitless/)]);
  });

  it.runIf(process.arch === "x64")("says that it needs vector instructions", () => {
    const { status, stderr } = run(process.execPath, ["--no-enable-sse4-1", ...SOLVE]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*\(SIMD\), which this processor/)]);
  });
});
