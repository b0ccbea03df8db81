import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { describeInBrowser } from "../../../../test/support/browser.js";
import { atsg, scratchFolder } from "../../../../test/support/command.js";
import { linesOf, resultOf, resultsFile } from "./fixtures.js";

const scratch = scratchFolder();
const [first, second] = [join(scratch, "first"), join(scratch, "second")];
const MARKUP = '<img src=x onerror="alert(1)">&amp;';
const FORMULA = "=1+1";

function fill(folder, results, tail = "") {
  mkdirSync(folder);
  writeFileSync(resultsFile(folder), results.map((result) => `${JSON.stringify(result)}\n`).join("") + tail);
}

let outcome;
beforeAll(async () => {
  const results = [
    { game: FORMULA, status: "optimal", leaderValue: -1 },
    { game: FORMULA, method: MARKUP, leaderValue: -2, claimed: { upperBound: -1.75 } },
    { game: FORMULA, method: MARKUP, leaderValue: -4, seed: 2 },
    { game: FORMULA, method: "@rival", status: "optimal", leaderValue: -1.5 },
    { game: MARKUP, nodeCount: 1e5, rounds: 5, status: "crash", leaderValue: null, message: MARKUP },
  ].map(resultOf);
  fill(first, results.slice(0, 3), '{"formatVersion":1,"torn');
  fill(second, results.slice(1));
  outcome = await atsg(["report", first, second, first]);
}, 120_000);

describe("atsg report", () => {
  it("merges folders into the first, counting each run once and changing no results", () => {
    expect(outcome.status).toBe(0);
    expect(outcome.stdout).toContain("From 5 runs");
    expect(readdirSync(second)).toEqual(["results.jsonl"]);
    expect(readFileSync(resultsFile(first), "utf8")).toMatch(/torn$/);
  });

  it("warns of exact methods that disagree", () => {
    expect(outcome.stderr).toContain(
      "@rival proves that the optimum is -1.5, but exact has a strategy worth -1",
    );
  });

  it("warns of an outside solver's bound that is beaten", () => {
    expect(outcome.stderr).toContain("claims a bound of -1.75, but exact has a strategy worth -1");
  });

  it("makes formulas in names inert, and leaves negative numbers alone", () => {
    const [header, ...rows] = linesOf(join(first, "summary.csv")).map((line) => line.split(","));
    const rival = rows.find((row) => row.includes("'@rival"));
    expect(rival[header.indexOf("meanValue")]).toBe("-1.5");
    expect(readFileSync(join(first, "summary-by-game.csv"), "utf8")).toContain(`,'${FORMULA},`);
  });

  it("refuses a folder with no results", async () => {
    const { status, stderr } = await atsg(["report", scratch]);
    expect(status).toBe(2);
    expect(stderr).toContain("results.jsonl: no such file");
  });
});

describeInBrowser("the report in a browser", (open) => {
  it("shows every figure and every name as text, and fetches nothing", async () => {
    const { page, errors, requests } = await open(pathToFileURL(join(first, "report.html")));
    expect(errors).toEqual([]);
    expect(requests).toHaveLength(1);
    expect(await page.locator("figure svg:visible").count()).toBe(7);
    expect(await page.locator("img, script").count()).toBe(0);
    expect(await page.locator("svg text").allTextContents()).toContain(MARKUP);
    expect(await page.locator(".disagreements").innerText()).toContain("@rival proves");
    expect(await page.locator("figcaption").first().innerText()).toContain("exact: 0 of 1 games at B5");
  });

  it.each([390, 1280])("leads with the table, and has all its columns in view at %i px", async (width) => {
    const { page } = await open(pathToFileURL(join(first, "report.html")), {
      viewport: { width, height: 900 },
    });
    const cells = await page.locator("main section").first().locator("td").all();
    expect(cells).toHaveLength(3 * 12);
    for (const cell of cells) {
      const box = await cell.boundingBox();
      expect(box.x + box.width).toBeLessThan(width);
    }
  });

  it("comes with figures that open on their own", async () => {
    const files = readdirSync(first).filter((name) => name.endsWith(".svg"));
    expect(files).toHaveLength(7);
    const { page } = await open(pathToFileURL(join(first, "anchoring-0.1-payoff.svg")));
    expect(await page.locator("parsererror").count()).toBe(0);
    expect(await page.locator("text").allTextContents()).toEqual(expect.arrayContaining([MARKUP, "exact"]));
  });
});
