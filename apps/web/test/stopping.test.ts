import { seededRandom } from "@atsg/core";
import { expect, it } from "vitest";
import { describeApp } from "./app.js";
import { button, eventually, saved, solveUntilStopped } from "./plan.js";

const random = seededRandom(1);

/** Runs in the page: notes every value that it shows for a search, and every breach of its content security policy. */
function takeNotes() {
  Object.assign(window, { shown: [], breaches: [] });
  addEventListener("securitypolicyviolation", ({ blockedURI }) => breaches.push(blockedURI));
  new MutationObserver(() => {
    const [label, figure] = ["dt", "dd"].map((tag) => document.querySelector(`.solve ${tag}`)?.textContent);
    if (/\d/.test(figure)) shown.push((/cost/i.test(label) ? -1 : 1) * Number(figure.replace("−", "-")));
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

describeApp("a search in the app", (open) => {
  it.each([
    // As one long step can, the first holds the worker's thread for good.
    ["hangs", "for (;;);", "interrupted"],
    ["dies", "throw new RangeError('out of memory');", "feasible"],
  ])("keeps all that it showed if its worker %s at a random moment", async (_, trouble, status) => {
    const { page } = await open();
    await page.addInitScript(takeNotes);
    await page.reload();
    const [worker] = await Promise.all([page.waitForEvent("worker"), solveUntilStopped(page)]);
    await eventually(() => page.evaluate("new Set(shown).size")).toBeGreaterThan(1);
    const struck = page.waitForEvent("console", (message) => message.text() === "trouble");
    const ended = worker.waitForEvent("close");
    await worker.evaluate(`void setTimeout(() => { console.log("trouble"); ${trouble} }, ${800 * random()})`);
    await struck;
    if (status === "interrupted") await button(page, "Stop and keep the best plan").click();
    await page.locator(".headline").waitFor();
    await ended;
    const record = JSON.parse(await saved(page, "Save solution"));
    expect(record.status).toBe(status);
    expect(record.guarantee).toBeGreaterThanOrEqual(Math.max(...(await page.evaluate("shown"))));
    expect(await page.evaluate("breaches")).toEqual([]);
  });
});
