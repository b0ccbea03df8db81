import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, TooLargeError } from "@atsg/core";
import { decode, openProblem } from "@atsg/toolkit";
import { formatWarehouse, generateWarehouse } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../test/support/command.js";
import { MAX_FILE_BYTES } from "../src/files/read-text.js";
import { readSource } from "../src/files/game-file.js";

const folder = scratchFolder();

function saved(name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}

const open = async (name, content, options) => openProblem(await readSource(saved(name, content)), options);

const SAMPLES = {
  ggame: formatWarehouse(generateWarehouse({ seed: 1, rounds: 5 })),
  efg: 'EFG 2 R "" { "A" "B" } t "" 1 "" { 1 2 }',
  nfg: 'NFG 1 R "" { "A" "B" } { 1 1 } 1 2',
  csv: ',x\na,"1, 2"',
};

describe("decode", () => {
  const TEXT = "Café – 5€\n1, 2\n";
  const utf16 = (text) => Buffer.from(text, "utf16le");

  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["UTF-16LE without a mark", utf16(TEXT)],
    ["UTF-16BE without a mark", utf16(TEXT).swap16()],
    ["Windows-1252", Buffer.from("Caf\xe9 \x96 5\x80\n1, 2\n", "latin1")],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ])("reads %s", (_, bytes) => {
    expect(decode(bytes)).toBe(TEXT);
  });

  it("lets a byte-order mark decide, whatever bad bytes follow", () => {
    const bytes = Buffer.concat([Buffer.from("\uFEFF"), Buffer.of(0xe9, 0x20, 0xe9), Buffer.from(" Café")]);
    expect(decode(bytes)).toBe("\uFFFD \uFFFD Café");
  });

  it("reads UTF-16 without a mark that starts with a name in another script", () => {
    expect(decode(utf16(`כספת${TEXT}`))).toBe(`כספת${TEXT}`);
  });

  it("keeps UTF-8 that has a stray byte", () => {
    expect(decode(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9)]))).toBe(`${TEXT}\uFFFD`);
  });
});

describe("readSource", () => {
  it.each(Object.entries(SAMPLES))("tells a .%s file with any extension or none", async (format, text) => {
    for (const name of [`game.${format.toUpperCase()}`, "game", "game.txt", "game.csv"]) {
      expect((await readSource(saved(name, text))).format, name).toBe(format);
    }
  });

  it.each([
    ["empty.efg", "\n", "the file is empty"],
    ["letter.txt", "Dear reader", "this is no game in a known format"],
    [
      "tables.json",
      '{"A": [[2, 4], [1, 3]], "B": [[1, 0], [0, 1]]}',
      "this is a JSON file without a game's keys",
    ],
    ["book.xlsx", "PK\x03\x04", "this is a workbook"],
    ["picture.png", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "this is not a text file"],
  ])("refuses %s by name", async (name, content, cause) => {
    await expect(readSource(saved(name, content))).rejects.toThrow(`${name}: ${cause}`);
  });

  it("refuses a missing file and a folder as bad input", async () => {
    await expect(readSource(join(folder, "gone.efg"))).rejects.toThrow("gone.efg: no such file");
    await expect(readSource(folder)).rejects.toBeInstanceOf(InputError);
  });

  it("refuses a file past the size limit", async () => {
    const path = saved("huge.efg", "");
    truncateSync(path, MAX_FILE_BYTES + 1);
    await expect(readSource(path)).rejects.toBeInstanceOf(TooLargeError);
  });
});

describe("openProblem", () => {
  it("applies --leader to a Gambit file and --rounds to a Warehouse Game", async () => {
    expect((await open("a.efg", SAMPLES.efg, { leader: 2 })).players).toEqual({ leader: "B", follower: "A" });
    expect((await open("a.ggame", SAMPLES.ggame, { rounds: 40 })).game.layout.rounds).toBe(40);
  });

  it("refuses each where it does not apply", async () => {
    await expect(open("a.ggame", SAMPLES.ggame, { leader: 2 })).rejects.toThrow(
      "a.ggame: --leader 2 does not apply",
    );
    await expect(open("a.csv", SAMPLES.csv, { rounds: 3 })).rejects.toThrow(
      "a.csv: --rounds applies only to",
    );
  });

  it("warns of a plan whose doors are each listed once, and of targets out of reach", async () => {
    const file = JSON.parse(SAMPLES.ggame);
    file.graphConfig.edges = file.graphConfig.edges.filter(({ from, to }) => from < to);
    expect((await open("a.ggame", SAMPLES.ggame)).warnings).toEqual([]);
    expect((await open("a.ggame", JSON.stringify(file))).warnings).toEqual([
      expect.stringContaining('"isDirected": false'),
      expect.stringContaining("cannot reach a target"),
    ]);
  });
});
