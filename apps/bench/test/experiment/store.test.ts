import { appendFileSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/command.js";
import { ResultStore } from "../../src/experiment/results/store.js";
import { resultOf, resultsFile, resultsIn } from "./fixtures.js";

const scratch = scratchFolder();
const lineOf = (result) => `${JSON.stringify({ ...result, shard: "1/1" })}\n`;
let warnings;
beforeEach(() => {
  const spy = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  warnings = () => spy.mock.calls.join("\n");
  return () => spy.mockRestore();
});

function folderWith(name, content) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(resultsFile(folder), content);
  return folder;
}

describe("the store of results", () => {
  it("holds each run once after a kill at any byte of a line", async () => {
    const [first, second] = [resultOf({}), resultOf({ game: "żółw" })];
    const line = Buffer.from(lineOf(second));
    const insideLetter = line.indexOf("ż") + 1;
    for (const kept of [0, 1, insideLetter, line.length - 2, line.length - 1, line.length]) {
      const folder = folderWith("torn", Buffer.concat([Buffer.from(lineOf(first)), line.subarray(0, kept)]));
      const store = await ResultStore.open(folder);
      expect(store.get(second.runId) !== undefined).toBe(kept >= line.length - 1);
      await store.add(second);
      expect(readFileSync(resultsFile(folder), "utf8")).toBe(lineOf(first) + lineOf(second));
    }
  });

  it("writes a run once when several stores add it together", async () => {
    const folder = join(scratch, "shared");
    const results = Array.from({ length: 5 }, () => resultOf({ message: "x".repeat(200_000) }));
    const stores = await Promise.all([1, 2, 3].map(() => ResultStore.open(folder)));
    await Promise.all(stores.flatMap((store) => results.map((result) => store.add(result))));
    expect(resultsIn(folder).map(({ runId }) => runId)).toEqual(results.map(({ runId }) => runId));
  });

  it("mends a line that another runner tore after it was opened", async () => {
    const folder = join(scratch, "later");
    const store = await ResultStore.open(folder);
    appendFileSync(resultsFile(folder), '{"formatVersion":1,"ga');
    await store.add(resultOf({ seed: 7 }));
    expect(resultsIn(folder)).toMatchObject([{ seed: 7 }]);
  });

  it("takes over the lock of a killed runner", async () => {
    const folder = folderWith("locked", "");
    mkdirSync(`${resultsFile(folder)}.lock`);
    utimesSync(`${resultsFile(folder)}.lock`, 0, 0);
    await (await ResultStore.open(folder)).add(resultOf({}));
    expect(resultsIn(folder)).toHaveLength(1);
  });

  it("names a damaged line, leaves it in place and reads on", async () => {
    const result = resultOf({});
    const content = `{"broken\n${lineOf(result)}`;
    const folder = folderWith("damaged", content);
    expect((await ResultStore.open(folder)).get(result.runId)).toBeDefined();
    expect(warnings()).toContain("line 1: not a result");
    expect(readFileSync(resultsFile(folder), "utf8")).toBe(content);
  });

  it("does not take a whole last line of something else for a torn one", async () => {
    const folder = folderWith("foreign", '{"mine":1}');
    await (await ResultStore.open(folder)).add(resultOf({ seed: 7 }));
    expect(resultsIn(folder)).toMatchObject([{ mine: 1 }, { seed: 7 }]);
  });

  it("refuses a newer format and leaves the file alone", async () => {
    const folder = folderWith("newer", '{"formatVersion":2}');
    await expect(ResultStore.open(folder)).rejects.toThrow(/line 1: formatVersion is 2/);
    expect(readFileSync(resultsFile(folder), "utf8")).toBe('{"formatVersion":2}');
  });
});
