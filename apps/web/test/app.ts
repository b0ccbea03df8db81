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

/** In the browser: resolves once the app would not ask before it is left, or has said that it cannot store its work. */
export async function untilStored() {
  const isStored = () => dispatchEvent(new Event("beforeunload", { cancelable: true }));
  while (!isStored() && !document.querySelector(".full-store")) await new Promise((go) => setTimeout(go, 20));
}

/** In the browser: puts values in the store of 597053b. A picture is given as SVG text. */
async function storeAsReleased(values) {
  for (const { backdrop } of values.history.steps)
    if (backdrop) backdrop.image = new Blob([backdrop.image], { type: "image/svg+xml" });
  const request = indexedDB.open("atsg-1");
  request.onupgradeneeded = () => request.result.createObjectStore("state");
  await new Promise((resolve) => (request.onsuccess = resolve));
  const transaction = request.result.transaction("state", "readwrite");
  for (const [key, value] of Object.entries(values)) transaction.objectStore("state").put(value, key);
  await new Promise((resolve) => (transaction.oncomplete = resolve));
}

/**
 * A suite that uses the built app in Chromium. It is given `open(tab, pageOptions, released)`, which resolves to a `page`
 * with empty storage, the `errors` that it has logged or thrown, its `requests` and the app's `url`. `released` is
 * what the app of 597053b is to have stored before.
 */
export function describeApp(name, suite) {
  describeInBrowser(name, (open) => {
    let url;
    const pages = [];
    beforeAll(async () => void ({ url } = await serveApp()));
    afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
    suite(async (tab = "plan", pageOptions = undefined, released = undefined) => {
      // Without a graphics card, an animation takes more processor time than all else that a test does.
      const options = { reducedMotion: "reduce", ...pageOptions };
      const opened = await open(released ? `${url}icon.svg` : `${url}#${tab}`, options);
      pages.push(opened.page);
      // Playwright would answer the app's question by leaving.
      const reload = opened.page.reload.bind(opened.page);
      opened.page.reload = () => opened.page.evaluate(untilStored).then(() => reload());
      if (released) {
        await opened.page.evaluate(storeAsReleased, released);
        opened.errors.length = 0;
        await opened.page.goto(`${url}#${tab}`);
      }
      return { ...opened, url };
    });
  });
}
