import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { describeInBrowser } from "../../../test/support/browser.js";
import { atsgJson } from "../../../test/support/command.js";
import { ENTRY, scratchFiles, twoTargets } from "./games.js";

const file = scratchFiles();

describeInBrowser("the page of --html", (open) => {
  /** Runs a command on a game, and opens its page, which must load alone and without an error. */
  async function pageOf(command, game, ...flags) {
    await atsgJson([command, "-", "--html", file("page.html"), ...flags], { input: game });
    const url = pathToFileURL(file("page.html")).href;
    const { page, errors, requests } = await open(url, { reducedMotion: "reduce" });
    expect([errors, requests]).toEqual([[], [url]]);
    return page;
  }
  const rowsOf = (table) =>
    table
      .locator("tbody tr")
      .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

  it("has a floor plan on which a room named <script> stays text", async () => {
    const names = ["<script>", "</script><b>x", '"><img src=x>', "<!--&amp;"];
    const page = await pageOf("solve", twoTargets(names));
    expect(await page.locator(".room title").allTextContents()).toEqual(
      names.map((name) => expect.stringContaining(name)),
    );
    expect(await page.locator(".caption").textContent()).toContain(names[3]);
    expect([await page.locator("script").count(), await page.locator("b:not(h3 b), img").count()]).toEqual([
      1, 0,
    ]);
  });

  it("shows true and perceived probabilities side by side for another game", async () => {
    const page = await pageOf("solve", ENTRY.replace("Up", "<i>Up"), "--alpha", 0.2);
    expect(await rowsOf(page.locator("table.behaviour"))).toEqual([
      ["<i>Up", "29.2%", "33.3%"],
      ["Down", "70.8%", "66.7%"],
    ]);
  });

  it("shows a sweep's values and its plan of least regret, on a phone too", async () => {
    const page = await pageOf("sweep", ENTRY, "--alpha", "0,0.2");
    expect(await rowsOf(page.locator("table").first())).toEqual([
      ["α = 0", "3.333", "1.333", "1.958", "yes"],
      ["α = 0.2", "3.292", "3.292", "0.04167", "yes"],
    ]);
    expect(await page.locator("mark").first().textContent()).toBe("α = 0.2");
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
