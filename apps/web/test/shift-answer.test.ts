import { expect, it } from "vitest";
import { describeApp } from "./app.js";
import { button, enter, eventually, openFile, saved, solution, solve } from "./plan.js";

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

describeApp("the answer for a whole shift", (open) => {
  it("starts from today's round, replays the worst attack, and weighs and adopts an option", async () => {
    const { page, errors } = await open("plan", { reducedMotion: "reduce" });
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
    await page.getByText(/^On offer: a sign/).waitFor();
    expect(-(await solution(page)).worstFound).toBeCloseTo(cost, -0.5);
    expect(await saved(page, "Save site")).toMatch(/locked at night\n[^]*^notice: 0.9$/m);
    await button(page, "Undo").click();
    await eventually(() => row.count()).toBe(1);
    expect(errors).toEqual([]);
  });
});
