import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeApp } from "./app.js";
import { enter, openFile, saved, solve } from "./plan.js";

describeApp("the other attackers", (open) => {
  it("are offered where they have a meaning, and a plan is made for the one that is chosen", async () => {
    const { page, errors } = await open();
    const models = page.getByRole("combobox", { name: "Model of the attacker" });
    await page.locator(".solve summary").click();
    expect(await models.locator("option").allTextContents()).toEqual(["Anchoring", "Quantal response"]);
    await openFile(page, "airport.csv", readFileSync("examples/targets/airport.csv"));
    if (!(await models.isVisible())) await page.locator(".solve summary").click();
    await models.selectOption("Prospect theory");
    await enter(page, "γ", "0.1");
    await page.getByText("gamma is 0.1, but must be").waitFor();
    await enter(page, "γ", "0.7");
    await solve(page);
    expect(JSON.parse(await saved(page, "Save solution"))).toMatchObject({
      status: "optimal",
      follower: { name: "prospect", parameters: { gamma: 0.7 } },
    });
    expect(errors).toEqual([]);
  });
});
