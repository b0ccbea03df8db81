import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, it } from "vitest";

/** The path of the first of these programs on the PATH. */
export const onPath = (...programs) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => programs.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const executablePath = process.env.ATSG_CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"];

/** Chromium reads only its last list of features, so this repeats those of Playwright's that bear on the tests. */
const UNUSED_FEATURES = [
  "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter",
  "NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,ThirdPartyStoragePartitioning,Translate",
  // Each window would draw its address bar's menus in a process of their own, which takes as long as loading the app.
  "PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIOmniboxAimPopup,WebUIOmniboxPopup",
];

const LEAN = ["--in-process-gpu", `--disable-features=${UNUSED_FEATURES.join()}`];

/**
 * A suite that needs Chromium, and says so where it is skipped. The suite is given `open(url, pageOptions)`,
 * which resolves to the loaded `page`, the `errors` that it has logged or thrown, and its `requests`.
 */
export function describeInBrowser(name, suite) {
  if (!executablePath) {
    console.warn(`Skipping "${name}": put chromium on the PATH, or name it in ATSG_CHROMIUM.`);
    return describe(name, () => it.skip("needs Chromium"));
  }
  return describe(name, () => {
    let browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: [...QUIET, ...LEAN] });
    }, 120_000);
    afterAll(() => browser?.close(), 120_000);
    suite(async (url, pageOptions) => {
      const page = await browser.newPage(pageOptions);
      // The test's own time limit is the one that counts.
      page.setDefaultTimeout(0);
      const errors = [];
      const requests = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("request", (request) => requests.push(request.url()));
      await page.goto(String(url));
      return { page, errors, requests };
    });
  });
}
