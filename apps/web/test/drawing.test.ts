import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkSiteFile } from "@atsg/toolkit/site-file";
import { expect, it } from "vitest";
import { atsg, atsgJson, scratchFolder } from "../../../test/support/command.js";
import { describeApp } from "./app.js";
import { button, choose, enter, eventually, field, openFile, room, roomNames, saved, solve } from "./plan.js";

const folder = scratchFolder();
const KIOSK = readFileSync("examples/sites/kiosk.yaml", "utf8");
const SCRIPT = "<script>alert(1)</script>";
const savedSite = async (page) => checkSiteFile(await saved(page, "Save site")).site;
const exitsOf = ({ rooms }) => Object.fromEntries(rooms.map(({ name, exits }) => [name, exits.toSorted()]));

describeApp("drawing a site", (open) => {
  it("gives the command's value for a site drawn by mouse, and asks no other host", async () => {
    const { page, errors, requests, url } = await open();
    await button(page, "New").click();
    await enter(page, "Rounds", "4");
    await button(page, "Room").click();
    for (const [at, name] of ["gate", "hall", SCRIPT, "yard"].entries()) {
      await page.getByRole("application").click({ position: { x: 100 + 160 * at, y: 80 } });
      await eventually(() => field(page, "Room name").inputValue()).toBe("room 1");
      await enter(page, "Room name", name);
    }
    const use = async (tool, ...names) => {
      await button(page, tool).click();
      for (const name of names) await room(page, name).click();
    };
    await use("Door", "gate", "hall", "hall", SCRIPT, SCRIPT, "yard");
    await use("One-way", "yard", "gate");
    await use("Entrance", "gate", "yard");
    await use("Guard", "hall");
    await use("Target", "gate", "yard", SCRIPT);
    await enter(page, "Your loss", "1 250");
    await enter(page, "Time to steal", "2");
    await solve(page);

    const [site, solution] = [join(folder, "site.yaml"), join(folder, "solution.json")];
    writeFileSync(site, await saved(page, "Save site"));
    writeFileSync(solution, await saved(page, "Save solution"));
    const drawn = checkSiteFile(readFileSync(site, "utf8")).site;
    expect(drawn).toMatchObject({ rounds: 4, entrances: ["gate", "yard"], guards: ["hall"] });
    expect(exitsOf(drawn)).toEqual({
      gate: ["hall"],
      hall: [SCRIPT, "gate"],
      [SCRIPT]: ["hall", "yard"],
      yard: [SCRIPT, "gate"],
    });
    expect(drawn.rooms.find(({ name }) => name === SCRIPT).target).toEqual({
      loss: 1250,
      gain: 1250,
      takes: 2,
    });

    const { guarantee } = await atsgJson(["solve", site, "--alpha", "0.05..0.2", "--slack", "1%"]);
    expect(guarantee).toBeLessThan(-1);
    const shown = -Number((await page.locator(".headline .value").innerText()).replace("−", "-"));
    expect(shown).toBeLessThanOrEqual(guarantee + 1e-9);
    expect(shown / guarantee).toBeCloseTo(1, 2);
    expect((await atsgJson(["evaluate", site, "--strategy", solution])).guarantee).toBeCloseTo(guarantee, 6);
    expect(await atsg(["sample", solution])).toMatchObject({ status: 0, stderr: "" });

    expect(await room(page, SCRIPT).innerText()).toContain(SCRIPT);
    expect(await page.locator("#app script").count()).toBe(0);
    expect(requests.filter((request) => !request.replace(/^blob:/, "").startsWith(url))).toEqual([]);
    expect(errors).toEqual([]);
  });

  it("can be done by keyboard alone, on a phone's screen", async () => {
    const { page, errors } = await open("plan", { viewport: { width: 390, height: 800 } });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const tabTo = async (name) => {
      while (!(await button(page, name).evaluate((element) => element.matches(":focus")))) await press("Tab");
    };
    const call = (name) => page.keyboard.type(`${name}\n`);
    await tabTo("New");
    await press("Enter");
    await tabTo("Add the first room");
    await press("Enter");
    await call("porch");
    for (const name of ["safe", "spare"]) {
      await press("n");
      await call(name);
    }
    await press(
      "Delete",
      "ArrowRight",
      "e",
      "Enter",
      "d",
      "Enter",
      "ArrowRight",
      "Enter",
      "t",
      "Enter",
      "Shift+ArrowDown",
    );
    await tabTo("Solve");
    await press("Enter");
    await page.locator(".headline").waitFor();
    const site = await savedSite(page);
    expect([site.entrances, exitsOf(site)]).toEqual([["porch"], { porch: ["safe"], safe: ["porch"] }]);
    expect(site.rooms[1]).toMatchObject({ target: { loss: 100 }, position: { x: 1, y: 0.25 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(errors).toEqual([]);
  });

  it("keeps the work, its picture, its plan and its undo steps through a reload", async () => {
    const { page, errors } = await open("plan", { reducedMotion: "no-preference" });
    await openFile(page, "kiosk.yaml", `# Checked in May\n${KIOSK}`);
    await choose(
      page,
      "Floor picture",
      "floor.svg",
      '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>',
      "image/svg+xml",
    );
    await page.locator(".backdrop").waitFor();
    await room(page, "safe").click();
    await enter(page, "Room name", "vault");
    await solve(page);
    const [text, solution] = [await saved(page, "Save site"), JSON.parse(await saved(page, "Save solution"))];
    await room(page, "vault").dragTo(page.getByRole("application"), { targetPosition: { x: 70, y: 60 } });
    const moved = await saved(page, "Save site");
    expect(moved).not.toBe(text);
    expect(moved).toContain("# Checked in May");

    await page.reload();
    expect(await saved(page, "Save site")).toBe(moved);
    await eventually(() => page.locator(".backdrop").evaluate((image) => image.naturalWidth)).toBe(40);
    await page.getByRole("slider", { name: "Round" }).waitFor();
    expect(JSON.parse(await saved(page, "Save solution")).patrols).toEqual(solution.patrols);
    await page.keyboard.press("Control+z");
    expect(await saved(page, "Save site")).toBe(text);
    await button(page, "Undo").click();
    await room(page, "safe").waitFor();
    await eventually(() => button(page, "Save solution").isDisabled()).toBe(true);
    await button(page, "Redo").click();
    await eventually(() => button(page, "Save solution").isDisabled()).toBe(false);
    expect(errors).toEqual([]);
  });

  it("follows the text, marks its faults, and loses no work to a broken file", async () => {
    const { page, errors } = await open();
    await openFile(page, "kiosk.yaml", KIOSK);
    await button(page, "Text").click();
    const text = field(page, "The game’s text");
    await text.fill(KIOSK.replace("[office, safe]", "[office, safe, attic]"));
    await room(page, "attic").waitFor();
    await room(page, "attic").press("Delete");
    await eventually(() => text.innerText()).not.toContain("attic");
    const good = await saved(page, "Save site");

    await text.fill(KIOSK.replace("safe: {", "saef: {"));
    await page.getByRole("button", { name: /^Line 11: "saef".*did you mean "safe"/ }).waitFor();
    expect(await page.locator(".cm-lintRange-error").first().innerText()).toContain("saef");
    expect(await roomNames(page)).toHaveLength(6);
    await eventually(() => button(page, "Solve").isDisabled()).toBe(true);
    await text.press("Control+z");
    expect(await saved(page, "Save site")).toBe(good);

    for (const [name, content, cause] of [
      ["broken.yaml", KIOSK.replace("rounds: 4", "rounds: many"), "line 2"],
      ["book.xlsx", "PK\x03\x04", "workbook"],
    ]) {
      await choose(page, "Open", name, content);
      await eventually(() => page.getByRole("alert").innerText()).toMatch(new RegExp(`${name}: .*${cause}`));
      expect(await saved(page, "Save site")).toBe(good);
    }
    expect(errors).toEqual([]);
  });
});
