// Playwright drives only its own build of Firefox. Puppeteer drives the system's, by WebDriver BiDi.
import { resolve } from "node:path";
import { launch } from "puppeteer-core";
import { expect, it, onTestFinished } from "vitest";
import { onPath } from "../../../test/support/browser.js";
import { atsgJson } from "../../../test/support/command.js";
import { serveApp, untilStored } from "./app.js";

const KIOSK = "examples/sites/kiosk.yaml";

const executablePath = process.env.ATSG_FIREFOX ?? onPath("firefox-esr", "firefox");
if (!executablePath)
  console.warn("Skipping the app in Firefox: put it on the PATH, or name it in ATSG_FIREFOX.");

it.skipIf(!executablePath)(
  "opens a site in Firefox, solves it, draws a rota, and has them all after a reload",
  async () => {
    const { url } = await serveApp();
    const browser = await launch({ browser: "firefox", executablePath, timeout: 0 });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.setDefaultTimeout(0);
    const press = (label) => page.locator(`::-p-xpath(//button[normalize-space()="${label}"])`).click();
    const textOf = async (selector) =>
      (await page.waitForSelector(selector)).evaluate((found) => found.textContent);
    const shown = async () => [await textOf(".headline"), await textOf(".rota-card option")];

    await page.goto(url);
    await (await page.waitForSelector(".file-bar input[type=file]")).uploadFile(resolve(KIOSK));
    await page.waitForSelector('[data-room="safe"]');
    await page.locator(".solve summary").click();
    await page.locator(".solve input").fill("0.1");
    // Tab selects the slack's text.
    for (const key of ["Tab", "Backspace"]) await page.keyboard.press(key);
    await press("Solve");
    await press("Draw a rota");
    const before = await shown();
    const { leaderValue } = await atsgJson(["solve", KIOSK, "--alpha", 0.1]);
    expect(Number(await textOf(".headline .value"))).toBeCloseTo(Math.abs(leaderValue), 2);
    expect(before).toEqual([
      expect.stringContaining("It is proven that no plan does better"),
      expect.stringMatching(/^\d{4}-\d{4}: 7 nights from /),
    ]);
    await page.evaluate(untilStored);
    await page.reload();
    await press("Answer");
    expect(await shown()).toEqual(before);
    expect(errors).toEqual([]);
  },
  300_000,
);
