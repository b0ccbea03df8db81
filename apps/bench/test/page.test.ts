import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { describeInBrowser } from "../../../test/support/browser.js";
import { atsgJson } from "../../../test/support/command.js";
import { ENTRY, farCorner, generated, scratchFiles, twoTargets } from "./games.js";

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

  it("moves the defender's chances and the attacker with the slider", async () => {
    const page = await pageOf("solve", twoTargets());
    const shares = () => page.locator(".room .share").allTextContents();
    const attacker = async () => {
      const token = await page.locator(".view .token.of-attacker").boundingBox();
      const rooms = await Promise.all(
        (await page.locator(".room .walls").all()).map((room) => room.boundingBox()),
      );
      const [x, y] = [token.x + token.width, token.y + token.height / 2];
      return rooms.findIndex(
        (room) => x > room.x && x < room.x + room.width && y > room.y && y < room.y + room.height,
      );
    };
    expect([await shares(), await attacker()]).toEqual([["100%", "", "", ""], 3]);
    await page.getByLabel("Round").press("ArrowRight");
    expect([await shares(), await attacker()]).toEqual([["", "60%", "40%", ""], 2]);
    expect(await page.locator(".caption").textContent()).toMatch(/strikes in room 2.*caught: 40\.0%/);
    expect(await page.locator(".step:not(.ahead):visible").count()).toBe(1);
  });

  it("marks targets, starts and payoffs, and lists the patrols", async () => {
    const page = await pageOf("solve", twoTargets());
    const roomsWith = (mark) => page.locator(`.room${mark} .name`).allTextContents();
    expect([await roomsWith(".target"), await roomsWith(".home"), await roomsWith(".spawn")]).toEqual([
      ["1", "2"],
      ["0"],
      ["3"],
    ]);
    expect(await page.locator(".patrol h3 b").allTextContents()).toEqual(["60.0%", "40.0%"]);
    expect(await rowsOf(page.locator(".timeline").last())).toEqual([
      ["start", "0"],
      ["1", "2"],
    ]);
    expect((await rowsOf(page.locator("details table").first()))[1]).toEqual([
      "1",
      "0, 3",
      "1 / −1",
      "−4 / 5",
    ]);
  });

  it("plays one patrol against one attack, and says how that ends", async () => {
    const page = await pageOf("solve", twoTargets());
    await page.getByLabel("Watch patrol 2").click();
    await page.getByText("This patrol catches the attacker (round 1).").waitFor();
    await page.getByLabel("Attacker").selectOption("To room 1");
    expect(await page.locator(".caption").textContent()).toMatch(
      /strikes in room 1\. This patrol has not caught/,
    );
  });

  it("plays through to the last round", async () => {
    const page = await pageOf("solve", generated({ rounds: 2 }));
    await page.getByRole("button", { name: "Play" }).click();
    await page.locator(".when", { hasText: "round 2" }).waitFor();
    expect(await page.locator(".play").textContent()).toBe("Play");
  });

  it("keeps a room named <script> as text", async () => {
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

  it("opens a large plan where the players are, and zooms out to the whole", async () => {
    const page = await pageOf("solve", farCorner(120));
    const view = await page.locator(".view").boundingBox();
    const inView = async (selector) => {
      const { x, y } = await page.locator(selector).last().boundingBox();
      return x >= view.x && x < view.x + view.width && y >= view.y && y < view.y + view.height;
    };
    const scrolls = () => page.locator(".view").evaluate((view) => view.scrollHeight > view.clientHeight);
    expect([await inView(".view .home"), await inView(".view .spawn"), await scrolls()]).toEqual([
      true,
      true,
      true,
    ]);
    for (let step = 0; step < 4; step++) await page.getByLabel("Zoom out").click();
    expect(await scrolls()).toBe(false);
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
