import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { rotaOf } from "@atsg/toolkit";
import { rotaPage } from "@atsg/views";
import { afterAll, expect, it } from "vitest";
import { describeInBrowser } from "../../../test/support/browser.js";

const folder = mkdtempSync(join(tmpdir(), "atsg-rota-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const ROOMS = ["gatehouse", "electronics cage", "north fence", "boiler room", "aisle 1", "trailer park"];

/** 240 rounds of two minutes from 22:00. Ann moves or walks in 200 of them, and Bo stays put but for his break. */
const ann = Array.from({ length: 241 }, (_, round) =>
  round % 6 === 5 ? null : ROOMS[round > 200 ? 0 : round % 6],
);
ann.fill("gatehouse", 200);
const bo = Array.from({ length: 241 }, (_, round) => (round > 55 && round <= 70 ? "canteen" : "gatehouse"));
const solution = {
  game: {
    title: "Freight depot",
    clock: { start: "22:00", minutesPerRound: 2 },
    guardNames: ["Ann", "Bo </script><i>"],
    checks: [{ room: "boiler room", every: 60 }],
  },
  patrols: [{ probability: 1, routes: [ann, bo], breaks: [[], [[56, 70]]] }],
};

describeInBrowser("a rota's page", (open) => {
  async function show(nights, options) {
    const rota = await rotaOf(solution, { nights, from: "2027-03-01" });
    const path = join(folder, `${rota.number}.html`);
    writeFileSync(path, await rotaPage(rota));
    return { rota, ...(await open(pathToFileURL(path), options)) };
  }

  it("prints each long night on one numbered sheet in readable type, and short nights together", async () => {
    const { rota, page } = await show(2);
    for (const format of ["A4", "Letter"])
      expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
    await page.emulateMedia({ media: "print" });
    const sheets = await page.$$eval(".sheet", (all) =>
      all.map((sheet) => [
        sheet.querySelector("h2").textContent,
        parseFloat(getComputedStyle(sheet.querySelector("li")).fontSize),
      ]),
    );
    for (const [heading, pixels] of sheets) {
      expect(heading).toContain(`Rota ${rota.number}`);
      expect(pixels * 0.75).toBeGreaterThan(7.4);
    }
    await page.close();
  });

  it("tells a guard on a phone where to be now and next, before, during and after his shifts", async () => {
    const { page, errors } = await show(2, {
      viewport: { width: 390, height: 800 },
      timezoneId: "Asia/Tokyo",
    });
    await page.clock.install({ time: new Date("2027-03-01T12:00:00+09:00") });
    await page.reload();
    const at = async (time) => {
      await page.clock.setFixedTime(new Date(`2027-03-${time}+09:00`));
      await page.clock.runFor(1000);
      return page.locator(".now dd").allTextContents();
    };
    expect(await at("01T20:30:00")).toEqual([
      "Off duty",
      "The next shift begins in 1 h 30 min, on Mon 1 Mar 2027.",
      "22:00 start in gatehouse\n22:00 electronics cage\n22:02 north fence",
    ]);
    expect(await at("01T22:08:30")).toEqual([
      "walk to gatehouse",
      "until 22:10 (2 min)",
      "22:10 gatehouse\n22:12 electronics cage\n22:14 north fence",
    ]);
    expect((await at("02T00:05:00"))[0]).toBe("check boiler room");
    expect(await page.locator("[aria-current]").allTextContents()).toEqual(["00:04check boiler room"]);

    await page.getByLabel("Guard").selectOption("2");
    await page.reload();
    expect(await at("01T23:59:00")).toEqual(["break in canteen", "until 00:20 (21 min)", "00:20 gatehouse"]);
    expect(await at("02T05:00:00")).toEqual(["gatehouse", "until 06:00 (1 h 0 min)", "06:00 end of shift"]);
    expect((await at("02T06:00:00"))[1]).toBe("The next shift begins in 16 h 0 min, on Tue 2 Mar 2027.");
    expect((await at("03T00:10:00"))[0]).toBe("break in canteen");
    expect((await at("03T06:00:00")).slice(0, 2)).toEqual(["Off duty", "This rota is over."]);
    expect(await page.locator(".sheet:visible h2 > bdi").allTextContents()).toEqual(["Bo </script><i>"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(errors).toEqual([]);
    await page.close();
  });
});
