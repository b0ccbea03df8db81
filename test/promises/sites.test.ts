import { describe, expect, it } from "vitest";
import { expectToInclude } from "./includes.js";
import { projectWith, storedText } from "./product.js";

const { atsg } = projectWith("stored/597053b");
const stored = (name) => JSON.parse(storedText(`597053b/${name}`));

describe("sites, tables, solutions and observations stored by 597053b", () => {
  it.each(Object.entries(stored("commands.json")))("give the same values to %s", async (name, line) => {
    // These are sentences for people, whose wording may change.
    const mayDiffer = ["warnings", "notes"];
    expectToInclude(JSON.parse((await atsg(line)).stdout), stored(`answers/${name}.json`), mayDiffer);
  });

  it.each(Object.entries(stored("samples.json")))("give the same text to %s", async (line, text) => {
    expect((await atsg(line)).stdout).toBe(text);
  });
});
