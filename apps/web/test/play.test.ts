import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatWarehouse, generateWarehouse } from "@atsg/warehouse";
import { expect, it } from "vitest";
import { atsgJson, scratchFolder } from "../../../test/support/command.js";
import { describeApp } from "./app.js";
import { enter, openFile, solve } from "./plan.js";
import { goTo, linesIn, overflowOf, PHONE, press, saved, SITE, tap } from "./playing.js";

const folder = scratchFolder();
const numberIn = (text) => Number(text.replace("−", "-"));

describeApp("Play", (open) => {
  it("plays a site by keyboard on a phone, and scores it as the command does", async () => {
    const { page, errors } = await open("plan", PHONE);
    await page.locator("input[type=file]").first().setInputFiles(SITE);
    await page.getByText("</script><!--").first().waitFor({ state: "attached" });
    await page.getByRole("link", { name: "Play", exact: true }).click();
    for (const move of ["Enter </script><!--", "Undo", "Wait outside", "Enter <script>", "Steal here"])
      await press(page, move);
    expect(await page.locator(".on-route").count()).toBe(2);
    await press(page, /^Go$/);
    const cells = async (row) =>
      (await page.getByRole("row", { name: row }).getByRole("cell").allTextContents())
        .slice(0, 2)
        .map(numberIn);
    await page.getByRole("row", { name: "Your route" }).waitFor();
    const [[score, average], [, best]] = [await cells("Your route"), await cells("Best reply")];
    expect(await page.locator(".verdict").textContent()).toMatch(
      score > 0 ? "You stole from <script>" : "Caught in round",
    );
    expect(await overflowOf(page)).toBe(0);

    const path = await saved(page, "Save them for Fit", join(folder, "mine.jsonl"));
    const [game, { attack, patrols, payoff }] = linesIn(path);
    expect(attack).toEqual({
      route: [null, null, "<script>", "<script>"],
      strike: { room: "<script>", round: 2 },
    });
    expect([score, payoff]).toEqual(score > 0 ? [40, -30] : [-8, 5]);
    const caught = patrols.reduce(
      (sum, { probability, routes }) => sum + probability * routes[0].slice(2).includes("<script>"),
      0,
    );
    expect(average).toBeCloseTo(40 - 48 * caught, 1);
    writeFileSync(join(folder, game.file), game.text);
    const input = JSON.stringify({ patrols });
    const { followerValue } = await atsgJson(["evaluate", join(folder, game.file), "--strategy", "-"], {
      input,
    });
    expect(best).toBeCloseTo(followerValue, 1);
    expect(errors).toEqual([]);
  });

  it("plays with the rounds and guards of Plan, and keeps attacks through a reload and a Solve", async () => {
    const { page, errors } = await open();
    await openFile(page, "floor.ggame", formatWarehouse(generateWarehouse({ seed: 3, rounds: 5 })));
    await enter(page, "Rounds", "3");
    await enter(page, "Guards", "2");
    const attack = async () => {
      await goTo(page, "Play");
      await page.getByText("Round 1 of 3").waitFor();
      for (const step of ["to the end", /^Go$/]) await press(page, step);
      await page.locator(".verdict").waitFor();
      expect(await page.locator(".play-floor .token.of-guard").count()).toBe(2);
    };
    await attack();
    await page.reload();
    await page.getByText("1 attack on 1 plan").waitFor();
    await goTo(page, "Plan");
    await solve(page);
    await attack();
    const path = await saved(page, "Save them for Fit", join(folder, "both.jsonl"));
    expect(await atsgJson(["fit", "--observed", path])).toMatchObject({
      observations: 2,
      participants: 1,
      games: [{ game: { rounds: 3, guards: 2 } }],
    });
    expect(errors).toEqual([]);
  });

  it("plays a whole shift by touch, and takes a double click for one press", async () => {
    const { page, errors } = await open("plan", { ...PHONE, hasTouch: true });
    await openFile(page, "freight.yaml", readFileSync("examples/sites/freight.yaml"));
    await goTo(page, "Play");
    await page.getByLabel("Come in at").selectOption("100");
    await tap(page, "Enter north fence", "Go to trailer park");
    await page.getByText("Round 102 of 240, 01:22").waitFor();
    await page.getByRole("button", { name: "Steal here" }).dblclick();
    await page.getByText("Round 111 of 240").waitFor();
    const wait = page.getByLabel("Hide here until");
    expect(await wait.locator("option").first().textContent()).toBe("01:40, round 111");
    for (const round of ["200", "114"]) await wait.selectOption(round);
    await tap(page, "Go to north fence");
    const risk = await page.getByText("Risk in all").locator("strong").textContent();
    await page.getByRole("button", { name: /^Go$/ }).dblclick();
    expect(await page.locator(".verdict").textContent()).toMatch(
      /got awayYou left by north fence in round 114 \(01:46–01:48\)\.\+75|Caught in round 1\d\d.*Guard \d.*−30/,
    );
    expect(await page.getByRole("row", { name: "Your route" }).getByRole("cell").last().textContent()).toBe(
      risk,
    );
    await page.getByText("1 attack on 1 plan. The game is too large for Fit.").waitFor();
    expect(await overflowOf(page)).toBe(0);
    expect(errors).toEqual([]);
  }, 300_000);
});
