import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { atsg, scratchFolder } from "../../../test/support/command.js";

const cwd = scratchFolder();
const WORKBOOK = join(process.cwd(), "packages/toolkit/test/import/yard.xlsx");

describe("atsg import", () => {
  it("writes a site, and replaces one that was changed only if told to", async () => {
    const [args, path] = [["import", WORKBOOK, "--out", "yard.yaml", "--speed", 3], join(cwd, "yard.yaml")];
    const first = await atsg(args, { cwd });
    expect(first).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("4 rooms and 4 walks, with 2 targets"),
    });
    const written = readFileSync(path, "utf8");
    expect(written).toContain("Main Gate: { Café: 3, Dock 2: 6 }");

    const finished = written.replace("guards: 2", "guards: 3");
    writeFileSync(path, finished);
    expect(await atsg(args, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(readFileSync(path, "utf8")).toBe(finished);
    await atsg([...args, "--force"], { cwd });
    expect(readFileSync(path, "utf8")).toBe(written);
  });

  it("reads and writes the standard streams, with chosen columns", async () => {
    const columns = ["from=Von", "to=Nach", "minutes=Zeit"].flatMap((column) => ["--column", column]);
    const args = ["import", "-", "--out", "-", "--minutes-per-round", 2, ...columns];
    const { stdout } = await atsg(args, { input: "Von;Nach;Zeit\nTor;Hof;6" });
    expect(stdout).toMatch(/^# Written by[^]*Tor: \{ Hof: 3 \}\n$/);
  });

  it("is named by solve, when that is given a workbook", async () => {
    expect(await atsg(["solve", WORKBOOK])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("atsg import"),
    });
  });
});
