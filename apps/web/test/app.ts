import { once } from "node:events";
import { afterEach, beforeAll } from "vitest";
import { describeInBrowser } from "../../../test/support/browser.js";
import { startAtsg } from "../../../test/support/command.js";

/** Starts `atsg web` on a free port. It is ended with the test file. */
export async function serveApp() {
  const { child, finished } = startAtsg(["web", "--port", 0]);
  const failure = finished.then(({ stderr }) => [stderr]);
  const [text] = await Promise.race([once(child.stdout, "data"), failure]);
  const url = /http:\S+/.exec(text)?.[0];
  if (!url) throw new Error(`atsg web did not start: ${text}`);
  return { url, child, finished };
}

/**
 * A suite that uses the built app in Chromium. It is given `open(tab, pageOptions)`, which resolves to a `page`
 * with empty storage, the `errors` that it has logged or thrown, its `requests` and the app's `url`.
 */
export function describeApp(name, suite) {
  describeInBrowser(name, (open) => {
    let url;
    const pages = [];
    beforeAll(async () => void ({ url } = await serveApp()));
    afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
    suite(async (tab = "plan", pageOptions = undefined) => {
      const opened = await open(`${url}#${tab}`, pageOptions);
      pages.push(opened.page);
      return { ...opened, url };
    });
  });
}
