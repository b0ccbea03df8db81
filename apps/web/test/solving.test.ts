import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { atsg, atsgJson } from "../../../test/support/command.js";
import { describeApp } from "./app.js";
import {
  button,
  enter,
  eventually,
  field,
  openFile,
  room,
  saved,
  solution,
  solve,
  solveUntilStopped,
} from "./plan.js";

const KIOSK = "examples/sites/kiosk.yaml";
const ROBUST = ["--alpha", "0.05..0.2", "--slack", "1%"];

describeApp("solving", (open) => {
  it("loads no solver until asked, can be used meanwhile, and keeps the best plan on Stop", async () => {
    const { page, errors, requests } = await open();
    await room(page, "treasury").waitFor();
    expect(requests.filter((request) => /highs|viz|code-editor/.test(request))).toEqual([]);
    const seen = -(await solveUntilStopped(page));
    await room(page, "treasury").click();
    await eventually(() => field(page, "Your loss").inputValue()).toBe("100");
    await button(page, "Stop and keep the best plan").click();
    await page.locator(".headline").waitFor();
    const { status, guarantee, patrols } = await solution(page);
    expect([status, patrols.length > 0]).toEqual(["interrupted", true]);
    expect(guarantee).toBeGreaterThanOrEqual(seen);
    expect(errors).toEqual([]);
  });

  it("prints the rota that it saves, and prices another guard as the command does", async () => {
    const { page, errors } = await open();
    const text = readFileSync(KIOSK, "utf8").replace("[office, hall]", "1").replaceAll("office", "<script>");
    await openFile(page, "kiosk.yaml", text);
    await page.locator(".solve summary").click();
    await enter(page, "α or range", "0.1");
    await enter(page, "Slack", "");
    await solve(page);
    await enter(page, "Nights", "3");
    await button(page, "Print the rota").click();
    const sheets = page.frameLocator("#printed");
    await sheets.getByText("(night 3)").waitFor({ state: "attached" });
    const rows = (await saved(page, "Save as CSV")).trim().split(/\r?\n/).slice(1);
    const places = await sheets.locator("li > :last-child").allTextContents();
    expect(places.map((place) => place.replace("start in ", ""))).toEqual(
      rows.map((row) => row.split(",")[2]),
    );

    await button(page, "Try 2 guards").click();
    await page.getByRole("status").filter({ hasText: "Going from 1 to 2 guards saves" }).waitFor();
    await button(page, "Search on with 2").click();
    await page.getByText(/The last search found no better plan/).waitFor();
    await page.reload();
    const cost = await page.locator('tr:has(> th:text-is("2")) > td').first().textContent();
    const { leaderValue } = await atsgJson(["solve", "-", "--guards", 2, "--alpha", 0.1], { input: text });
    expect(-Number(cost.replace("−", "-"))).toBeCloseTo(leaderValue, 1);
    expect((await solution(page)).patrols[0].routes).toHaveLength(1);
    await button(page, "Use 2 guards").click();
    await eventually(() => field(page, "Guards").inputValue()).toBe("2");
    await button(page, "Try 3 guards").waitFor();
    expect((await solution(page)).patrols[0].routes).toHaveLength(2);
    expect(errors).toEqual([]);
  });

  it("opens and solves the command's other kinds of game", async () => {
    const { page, errors } = await open();
    const files = [
      ["entry.csv", '"2,1","4,0"\n"1,0","3,1"\n', []],
      ["floor.ggame", (await atsg(["generate", "--seed", 1, "--rounds", 3])).stdout, []],
      ["shops.csv", readFileSync("examples/targets/shops.csv", "utf8"), ["--guards", 1]],
    ];
    for (const [name, input, flags] of files) {
      await openFile(page, name, input);
      await solve(page);
      const { guarantee } = await atsgJson(["solve", "-", ...flags, ...ROBUST], { input });
      expect(await solution(page)).toMatchObject({ game: { name }, guarantee: expect.closeTo(guarantee, 4) });
    }
    await button(page, "What does safety cost?").click();
    await page
      .getByText(/maximin/i)
      .first()
      .waitFor({ state: "attached" });
    expect(errors).toEqual([]);
  });

  it("offers the other attackers where they have a meaning, and plans for the one that is chosen", async () => {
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
