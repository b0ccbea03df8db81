import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeApp } from "./app.js";
import { button, enter, eventually, field, saved } from "./plan.js";

/** What the app of 597053b kept in the browser after it had solved a kiosk. */
const STORED = JSON.parse(readFileSync("test/promises/stored/597053b/browser.json", "utf8"));

describeApp("plans and rotas", (open) => {
  it("open as 597053b stored them, and are never replaced by a worse plan or another draw", async () => {
    const { page, errors } = await open("plan", undefined, STORED);
    const plan = async () => JSON.parse(await saved(page, "Save solution"));
    await eventually(() => button(page, "Save solution").isEnabled()).toBe(true);
    const { patrols, leaderValue } = STORED.solution.record;
    expect(await plan()).toMatchObject({ patrols, leaderValue });

    await button(page, "Solve").dblclick();
    await page.getByText(/^That search found no better plan/).waitFor();
    expect(await plan()).toMatchObject({ patrols, leaderValue });

    await enter(page, "Nights", "400");
    await button(page, "Draw a rota").click();
    expect(await page.getByLabel("Rota to print or save").count()).toBe(0);
    await enter(page, "Nights", "7");
    await enter(page, "First night", "2099-03-01");
    const week = await saved(page, "Save as CSV");
    await page.getByRole("link", { name: "Fit" }).click();
    await page.getByRole("link", { name: "Plan", exact: true }).click();
    expect(await field(page, "First night").inputValue()).toBe("2099-03-08");
    await button(page, "Draw a new rota").click();
    await eventually(() => page.getByLabel("Rota to print or save").locator("option").count()).toBe(2);
    expect(await saved(page, "Save as CSV")).toContain("2099-03-14");
    await page.reload();
    await page.getByLabel("Rota to print or save").selectOption({ index: 1 });
    expect(await saved(page, "Save as CSV")).toBe(week);

    const mark = page.getByText(/^The plan that is shown is for other settings/);
    await page.getByText(/^Equilibrium: α 0.1, up to/).click();
    await enter(page, "α or range", "0.3");
    await mark.waitFor();
    await button(page, "Solve").click();
    await eventually(async () => (await plan()).follower.alpha).toBe(0.3);
    await page.getByText(/^Equilibrium: α 0.3, up to/).click();
    await enter(page, "α or range", "0.10");
    expect([await mark.count(), (await plan()).patrols]).toEqual([0, patrols]);
    await page.getByRole("button", { name: /^Equilibrium: α 0.3/ }).click();
    expect((await plan()).follower.alpha).toBe(0.3);
    await button(page, "Try 3 guards").click();
    await page
      .getByRole("status")
      .getByText(/^Going from 2 to 3 guards saves/)
      .waitFor();
    await button(page, "Use 3 guards").click();
    await button(page, "Try 4 guards").waitFor();
    expect((await plan()).patrols[0].routes).toHaveLength(3);

    await page.locator(".solve summary").click();
    await enter(page, "α or range", "0,3");
    await button(page, "Solve").click();
    expect(await page.evaluate(() => document.activeElement.value)).toBe("0,3");
    expect(await button(page, "Solve").count()).toBe(1);
    expect(errors).toEqual([]);
  }, 300_000);
});
