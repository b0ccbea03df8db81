import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeApp } from "./app.js";
import { enter, eventually, field, openFile, room, saved, solve } from "./plan.js";

const FREIGHT = `${readFileSync("apps/web/test/inputs/freight.yaml", "utf8")}# Ends here\n`;

describeApp("a site with the rules of a whole shift", (open) => {
  it("is drawn, solved, handed out and edited", async () => {
    const { page, errors } = await open("plan", { reducedMotion: "reduce" });
    await openFile(page, "freight.yaml", FREIGHT);
    await room(page, "pharmacy cage").waitFor();
    await page.getByText("Against the worst attacker, up to 60 s").click();
    await enter(page, "Seconds", "2");
    await solve(page);
    const { worstFound, patrols } = JSON.parse(await saved(page, "Save solution"));
    expect(patrols[0].breaks).toHaveLength(3);
    expect(
      Number(
        await page
          .locator(".headline .value")
          .innerText()
          .then((text) => /[\d.]+/.exec(text)[0]),
      ),
    ).toBeCloseTo(-worstFound, -0.5);
    await page.locator(".heat-map").getByText("pharmacy cage").waitFor();

    await enter(page, "First night", "31 Dec 2099");
    await enter(page, "Nights", "1");
    const csv = await saved(page, "Save as CSV");
    expect(csv).toMatch(/^1,1,22:00,22:00,gatehouse,0,0,,Guard 1,2099-12-31,/m);
    expect(csv).toMatch(/,canteen,\d+,\d+,break,Guard 3,2100-01-01,/);

    await room(page, "gatehouse").press("Enter");
    await enter(page, "Room name", "lodge");
    await room(page, "aisle 2").press("Delete");
    await eventually(() => room(page, "aisle 2").count()).toBe(0);
    const edited = FREIGHT.replaceAll("gatehouse", "lodge").replace(
      / {2}aisle 2:.*\n|, aisle 2(: 0\.\d)?/g,
      "",
    );
    expect(await saved(page, "Save site")).toBe(edited);

    await page.getByText(/^This rota was drawn from another plan/).waitFor();
    expect(await field(page, "Nights").count()).toBe(0);
    expect(await saved(page, "Save as CSV")).toBe(csv);
    expect(errors).toEqual([]);
  }, 300_000);
});
