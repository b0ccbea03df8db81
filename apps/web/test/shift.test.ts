import { readFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "@atsg/core";
import { expect, it } from "vitest";
import { atsg, scratchFolder } from "../../../test/support/command.js";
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

const FREIGHT = `${readFileSync("apps/web/test/inputs/freight.yaml", "utf8")}# Ends here\n`;

const YARD = `name: Yard
clock: { start: "23:30", end: "00:30", minutesPerRound: 10 }
entrances: [gate]
exits: [gate]
doors:
  gate: [hall, shed] # Both are locked at night
  hall: [canteen]
targets:
  hall: { loss: 900, takes: 2 }
  shed: { loss: 300, takes: 2 }
notice: 0.5
guards:
  - { name: Ann, start: gate }
today: [[gate, hall, canteen]]
options:
  a dog: { cost: 50, notice: 0.9 }
  a sign: { cost: 5, capture: { penalty: 1 } }
`;

const COMMANDS_ROTA = join(scratchFolder(), "rota.csv");

/** In the browser: the app takes no seed, so its secure source is made to give these numbers, as 53 bits in two words. */
function drawWith(numbers) {
  const secure = crypto.getRandomValues.bind(crypto);
  crypto.getRandomValues = (words) => {
    if (words.length !== 2) return secure(words);
    const bits = numbers.shift() * 2 ** 53;
    return Uint32Array.of(bits / 2 ** 21, (bits % 2 ** 21) * 2 ** 11);
  };
}

describeApp("a site with the rules of a whole shift", (open) => {
  it("is drawn, solved, handed out and edited", async () => {
    const { page, errors } = await open();
    await openFile(page, "freight.yaml", FREIGHT);
    await room(page, "pharmacy cage").waitFor();
    await solveUntilStopped(page);
    await button(page, "Stop and keep the best plan").click();
    await page.locator(".headline").waitFor();
    const input = await saved(page, "Save solution");
    const { worstFound, patrols } = JSON.parse(input);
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
    await enter(page, "Nights", "3");
    await page.evaluate(drawWith, Array.from({ length: 100 }, seededRandom(7)));
    const csv = await saved(page, "Save as CSV");
    const flags = ["--from", "2099-12-31", "--count", 3, "--seed", 7, "--csv", COMMANDS_ROTA];
    await atsg(["sample", "-", ...flags], { input });
    // Only the rota's number tells that a seed was given.
    const unnumbered = (text) => text.replace(/\b\d{4}-\d{4}\b/g, "");
    expect(unnumbered(csv)).toBe(unnumbered(readFileSync(COMMANDS_ROTA, "utf8")));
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

  it("is set beside today's round, with its worst attack replayed and its options weighed", async () => {
    const { page, errors } = await open();
    await openFile(page, "yard.yaml", YARD);
    await page.getByText("Against the worst attacker, up to 60 s").click();
    await enter(page, "Seconds", "2");
    await solve(page);
    const { today, worstFound, worstAttacks } = await solution(page);
    const costs = (await page.locator(".costs strong").allInnerTexts()).map((text) => parseFloat(text));
    const values = [today.fixed.worstFound, today.randomStart.worstFound, worstFound];
    expect(costs).toEqual(values.map((value) => expect.closeTo(-value, -0.5)));
    await page.locator(".heat-map").getByText("shed").waitFor();

    await button(page, "Replay the attack on the drawing").click();
    await page.getByText("The thief gets away at gate.").waitFor();
    const { room, round } = worstAttacks[0].strike;
    await page.getByRole("slider", { name: "Round" }).fill(String(round));
    await page.getByText(`The thief steals in ${room}.`).waitFor();
    await button(page, "Show the patrols").click();
    expect(await page.locator(".walker").allInnerTexts()).toEqual(["1"]);

    await button(page, "Compare the options").click();
    await button(page, "Use a dog").waitFor();
    await page.reload();
    const row = page.locator(".options tr", { hasText: "a dog" });
    const cost = parseFloat(await row.locator("td").nth(1).innerText());
    expect(cost).toBeLessThan(-worstFound);
    await button(page, "Use a dog").click();
    await page.getByText(/^On offer: “a sign”/).waitFor();
    expect(-(await solution(page)).worstFound).toBeCloseTo(cost, -0.5);
    expect(await saved(page, "Save site")).toMatch(/locked at night\n[^]*^notice: 0.9$/m);
    await button(page, "Undo").click();
    await eventually(() => row.count()).toBe(1);
    expect(errors).toEqual([]);
  });
});
