import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { atsgJson, scratchFolder } from "../../../test/support/command.js";
import { describeApp } from "./app.js";
import { overflowOf, PHONE, press, saved, SITE } from "./playing.js";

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
    const [game, { attack, patrols, payoff }] = readFileSync(path, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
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
});
