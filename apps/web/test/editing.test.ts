import { readFileSync } from "node:fs";
import { checkSiteFile } from "@atsg/toolkit/site-file";
import { expect, it } from "vitest";
import { describeApp } from "./app.js";
import { button, choose, enter, eventually, field, openFile, room, roomNames, saved } from "./plan.js";

const COMMENTS = readFileSync("apps/web/test/inputs/comments.yaml", "utf8");
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';

const savedSite = async (page) => checkSiteFile(await saved(page, "Save site")).site;
const unfold = (page, title) => page.locator("summary", { hasText: title }).click();
const group = (page, name) => page.getByRole("group", { name, exact: true });
const pick = (page, label, name) => page.getByRole("combobox", { name: label }).selectOption(name);
const tick = (page, name) => page.getByRole("checkbox", { name }).click();
const hasFocus = (locator) =>
  eventually(() => locator.evaluate((element) => element.matches(":focus"))).toBe(true);

async function add(page, label, name, action) {
  await pick(page, label, name);
  await button(page, action).click();
}

describeApp("editing a site", (open) => {
  it("takes every rule of a whole shift without any YAML, and shows where duties clash", async () => {
    const { page, errors } = await open();
    const plain =
      "rounds: 8\nguards: 2\nentrances: gate\ndoors:\n  gate: hall\n  hall: vault, canteen\ntargets:\n  vault: 900\n";
    await openFile(page, "yard.yaml", `formatVersion: 1\n${plain}`);
    await enter(page, "Starts at", "10 pm");
    await enter(page, "Ends at", "02:00");

    await room(page, "gate").click();
    await tick(page, "Exit");
    await enter(page, "Walk to hall", "10 min");
    await room(page, "vault").click();
    await enter(page, "Time to steal", "15 min");
    await enter(page, "He can strike", "23:00 to 01:00");
    await unfold(page, "Views, alarm and checks");
    await enter(page, "A meeting catches him", "50%");
    await tick(page, "Alarm");
    await enter(page, "If a guard is within", "15 min");
    await add(page, "Room for a new view", "hall", "Add view");
    await enter(page, "View of hall", "0.3");
    await enter(page, "Check it every", "2 h");

    await button(page, "Whole site").click();
    await unfold(page, "Guards’ duties");
    await enter(group(page, "Guard 1"), "Name", "Ann");
    const ann = group(page, "Ann");
    await pick(ann, "Starts in", "gate");
    await pick(ann, "Ends in", "gate");
    await button(ann, "Add a break").click();
    await pick(ann, "Has a break in", "canteen");
    await enter(ann, "It takes", "20 min");
    await enter(ann, "Within", "22:00 - 22:20");
    await ann.getByText(/the break of "Ann" in "canteen".* cannot/i).waitFor();
    await room(page, "hall").click();
    await button(page, "A rule cannot be kept. Show where").click();
    await enter(ann, "Within", "23:30 - 00:30");
    await eventually(() => ann.locator(".fault").count()).toBe(0);

    await unfold(page, "The thief");
    await enter(page, "A meeting catches him", "80%");
    await enter(page, "His α or range", "0.1 to 0.2");
    await enter(page, "His slack", "5%");
    await unfold(page, "Today’s round");
    for (const stop of ["hall", "canteen", "vault"])
      await add(group(page, "The round of Guard 2"), "His next room", stop, "Add stop");
    await button(page, "Leave out canteen").click();
    await unfold(page, "Options");
    await button(page, "Add an option").click();
    await enter(page, "Option name", "a camera");
    const option = group(page, "a camera");
    await enter(option, "Cost a year", "4 500");
    await button(option, "Hire a guard").click();
    await add(option, "Room for the option to change", "gate", "Equip room");
    await add(option, "Room for a new view", "vault", "Add view");

    const byHand = `
      clock: { start: "22:00", minutesPerRound: 5 }
      rounds: 48
      guards: [{ name: Ann, start: gate, end: gate, breaks: [{ room: canteen, takes: 4, between: [19, 30] }] }, {}]
      entrances: [gate]
      exits: [gate]
      doors: { gate: { hall: 2 }, hall: [vault, canteen] }
      targets: { vault: { loss: 900, takes: 3, between: [13, 36] } }
      notice: 0.8
      rooms: { vault: { notice: 0.5 } }
      alarms: { vault: { chance: 0.9, reach: 3 } }
      views: { vault: { hall: 0.3 } }
      checks: { vault: 24 }
      thief: { alpha: 0.1..0.2, slack: 5% }
      today: [[], [hall, vault]]
      options: { a camera: { cost: 4500, guards: 1, views: { gate: { vault: 0.5 } } } }`;
    expect(await savedSite(page)).toEqual(checkSiteFile(byHand).site ?? "a site");
    const labels = await Promise.all(
      ["gate", "vault", "canteen"].map((name) => room(page, name).getAttribute("aria-label")),
    );
    expect(labels).toEqual([
      "gate, entrance, exit, start",
      "vault, target, hours, view, alarm, check",
      "canteen, break",
    ]);
    expect(await page.locator(".walk-times text").textContent()).toMatch(/10 ?min/);
    await room(page, "vault").click();
    expect(await page.locator(".seen").textContent()).toBe("30%");
    expect(errors).toEqual([]);
  });

  it("holds back what needs a faulty field, and changes only what is edited", async () => {
    const { page, errors } = await open();
    await openFile(page, "northside.yaml", COMMENTS);
    await room(page, "cage").click();
    await enter(page, "Your loss", "250.000");
    await page.getByText(/may stand for thousands or decimals/).waitFor();
    for (const elsewhere of [button(page, "Solve"), room(page, "store"), button(page, "Text")]) {
      await field(page, "Your loss").fill("$5000");
      await elsewhere.click();
      await hasFocus(field(page, "Your loss"));
      expect(await field(page, "Room name").inputValue()).toBe("cage");
    }
    expect(await page.locator(".live, .headline").count()).toBe(0);
    await button(page, "Keep 250000").click();
    expect(await saved(page, "Save site")).toBe(COMMENTS);

    await field(page, "Thief’s gain").fill("90 000");
    await room(page, "hall").click();
    await enter(page, "Room name", "atrium");
    await hasFocus(room(page, "atrium"));
    expect(await saved(page, "Save site")).toBe(
      COMMENTS.replace("80000", "90 000").replaceAll("hall", "atrium"),
    );
    await room(page, "atrium").press("Control+z");
    await hasFocus(room(page, "hall"));
    await room(page, "dock").press("Delete");
    await page.getByText("Deleted dock. Guard 2 may start anywhere.").waitFor();
    expect(await field(page, "Guards").inputValue()).toBe("2");
    expect(errors).toEqual([]);
  });

  it("adds one room for a double click, and moves and scales a picture", async () => {
    const { page, errors } = await open();
    await button(page, "New").click();
    await button(page, "Room").click();
    await page.getByRole("application").dblclick({ position: { x: 100, y: 80 }, delay: 50 });
    await hasFocus(field(page, "Room name"));
    expect(await roomNames(page)).toEqual(["room 1"]);

    await button(page, "Whole site").click();
    await choose(page, "Floor picture", "floor.svg", PICTURE, "image/svg+xml");
    await hasFocus(button(page, "Adjust picture"));
    await page.keyboard.press("Enter");
    const box = () => page.locator(".backdrop").boundingBox();
    const drag = async (x, y, across, down) => {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + across, y + down, { steps: 2 });
      await page.mouse.up();
    };
    const [first, place] = [await box(), await room(page, "room 1").boundingBox()];
    await drag(first.x + 200, first.y + 200, -30, -60);
    await drag(first.x + first.width - 40, first.y + first.height - 70, -80, -60);
    const second = await box();
    const change = ["x", "y", "width", "height"].map((key) => Math.round(second[key] - first[key]));
    expect(change).toEqual([-30, -60, -80, -60]);
    await page.getByRole("group", { name: /^The picture/ }).press("+");
    await eventually(async () => (await box()).width / second.width).toBeCloseTo(1.05, 2);
    await button(page, "Undo").click();
    await eventually(box).toEqual(second);
    await button(page, "Done").click();
    expect([await roomNames(page), await room(page, "room 1").boundingBox()]).toEqual([["room 1"], place]);
    await button(page, "Remove picture").press("Enter");
    await hasFocus(button(page, "Floor picture"));
    expect(errors).toEqual([]);
  });

  it("is drawn by touch on a phone, with a tapped room's fields in sight", async () => {
    const viewport = { width: 390, height: 760 };
    const { page, errors } = await open("plan", { viewport, hasTouch: true, isMobile: true });
    await button(page, "New").tap();
    await button(page, "Room").tap();
    for (const x of [70, 280]) await page.getByRole("application").tap({ position: { x, y: 60 } });
    const use = async (tool, ...names) => {
      await button(page, tool).tap();
      for (const name of names) await room(page, name).tap();
    };
    await use("Door", "room 1", "room 2");
    await use("Entrance", "room 1");
    await use("Target", "room 2");
    await page.evaluate(() => scrollTo(0, 0));
    await use("Select", "room 1", "room 2");
    const isInSight = async (locator) => {
      const { y, height } = await locator.boundingBox();
      return y >= 0 && y + height <= viewport.height;
    };
    await eventually(() => isInSight(field(page, "Your loss"))).toBe(true);
    expect(await isInSight(room(page, "room 2"))).toBe(true);
    await field(page, "Your loss").fill("75");
    await button(page, "Solve").tap();
    await page.locator(".headline").waitFor();
    const { entrances, rooms } = await savedSite(page);
    expect([entrances, rooms[1].exits, rooms[1].target.loss]).toEqual([["room 1"], ["room 1"], 75]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    expect(errors).toEqual([]);
  });
});
