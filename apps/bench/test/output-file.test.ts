import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { InputError } from "@atsg/core";
import { describe, expect, it } from "vitest";
import { commandPath } from "../../../test/support/command.js";
import { fileError } from "../src/files/read-text.js";
import { ENTRY, scratchFiles } from "./games.js";

const file = scratchFiles();
const inShell = (line) =>
  spawnSync("sh", ["-c", line, process.execPath, commandPath], { cwd: file("."), encoding: "utf8" });

describe("a file to write", () => {
  it("is refused if standard input comes from it", () => {
    const game = file("entry.nfg", ENTRY);
    const { status, stderr } = inShell('"$0" "$1" solve - --html entry.nfg < entry.nfg');
    expect([status, stderr]).toEqual([2, expect.stringContaining("this is the input")]);
    expect(readFileSync(game, "utf8")).toBe(ENTRY);
  });

  it("stays as it was when there is no room, and the exit status is 1", () => {
    const kept = file("kept.ggame", "earlier");
    const { status, stderr } = inShell('ulimit -f 0; "$0" "$1" generate --out kept.ggame');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: kept\.ggame: .*too large/)]);
    expect(readFileSync(kept, "utf8")).toBe("earlier");
  });

  it("is not blamed for a full disk", () => {
    const error = fileError(Object.assign(new Error(), { syscall: "write", code: "ENOSPC" }), "page.html");
    expect(error).not.toBeInstanceOf(InputError);
    expect(error.message).toBe("page.html: the disk is full");
  });
});
