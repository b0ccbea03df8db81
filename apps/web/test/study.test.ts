import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { seededRandom } from "@atsg/core";
import { formatWarehouse, generateWarehouse } from "@atsg/warehouse";
import { expect, it } from "vitest";
import { atsgJson, scratchFolder } from "../../../test/support/command.js";
import { enrol } from "../src/study/participant/progress.js";
import { describeApp } from "./app.js";
import { overflowOf, PHONE, press, saved, SITE } from "./playing.js";

const folder = scratchFolder();
const fileOf = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const FLOOR = fileOf("floor.ggame", formatWarehouse(generateWarehouse({ seed: 3, rounds: 3 })));

it("gives each plan of a game to equally many participants, and keeps a person to one kind where it can", () => {
  const games = [{ plans: { a: {}, b: {}, c: {}, d: {} } }, { plans: { a: {}, b: {}, d: {} } }];
  const random = seededRandom(1);
  const people = Array.from({ length: 6000 }, () => enrol({ games, repeats: 2 }, random));
  const given = people.map(({ tasks }) =>
    [0, 1].map((game) => tasks.find((task) => task.game === game).plan),
  );
  games.forEach(({ plans }, game) => {
    const names = Object.keys(plans);
    for (const name of names)
      expect(
        Math.abs(given.filter((each) => each[game] === name).length / 6000 - 1 / names.length),
      ).toBeLessThan(0.025);
  });
  expect(given.every(([first, second]) => first === second || first === "c")).toBe(true);
  expect(people.filter(({ tasks }) => tasks[0].game === 0).length / 6000).toBeCloseTo(0.5, 1);
});

describeApp("Study and Fit", (open) => {
  it("makes a study, which is finished offline by keyboard and then fitted alike by the app and the command", async () => {
    const { page, errors, requests, url } = await open("study", PHONE);
    await page.locator("input[type=file]").setInputFiles([SITE, FLOOR, fileOf("broken.yaml", "doors: [")]);
    expect(await page.getByRole("alert").textContent()).toMatch(/^broken\.yaml/);
    await page.getByLabel("Title", { exact: true }).fill("</script><b>Title");
    await press(page, "Find the plans");
    await page
      .getByText("It is one HTML file")
      .or(page.getByText(/has no .* plan/))
      .waitFor();
    expect(await page.locator(".findings td").allTextContents()).toEqual(
      new Array(8).fill(expect.stringMatching(/^The defender/)),
    );
    expect(await overflowOf(page)).toBe(0);
    const study = await saved(page, "Save the study", join(folder, "study.html"));
    expect(statSync(study).size).toBeLessThan(150_000);

    requests.length = 0;
    const address = pathToFileURL(study).href;
    await page.goto(address);
    expect(await page.getByRole("heading").textContent()).toBe("</script><b>Title");
    for (const step of ["Practise", "Enter </script><!--", "Steal here", /^Go$/, "Begin the study"])
      await press(page, step);
    for (const attack of [1, 2]) {
      await page.getByText(`Attack ${attack} of 2`).waitFor();
      expect(await page.locator("main").innerText()).not.toMatch(/rational|eq\. |robust|best reply/i);
      expect(await overflowOf(page)).toBe(0);
      for (const step of ["to the end", /^Go$/]) await press(page, step);
      // A reload keeps the attack that was made, and goes on to the next.
      await (attack === 1 ? page.reload() : press(page, "Finish"));
    }
    const observed = await saved(page, "Save my routes", join(folder, "observed.jsonl"));
    expect(new Set(requests)).toEqual(new Set([address]));

    const fit = await atsgJson(["fit", "--observed", observed]);
    const plan = fit.plans[0].name;
    expect(["rational", "eq. 10", "eq. 9", "robust"]).toContain(plan);
    expect(fit.plans.map(({ game, name, observations }) => [game, name, observations])).toEqual([
      ["floor.ggame", plan, 1],
      ["shop.yaml", plan, 1],
      [null, plan, 2],
    ]);

    await page.goto(`${url}#fit`);
    const text = readFileSync(observed, "utf8");
    await page
      .locator("input[type=file]")
      .setInputFiles([fileOf("one.jsonl", text), fileOf("two.jsonl", "\n{oops}")]);
    expect(await page.getByRole("alert").textContent()).toMatch(
      /^two\.jsonl, line 2: this is not valid JSON/,
    );
    await press(page, "Remove two.jsonl");
    const inApp = await saved(page, "Save the fit as JSON", join(folder, "fit.json"));
    // Node and Chromium may differ in the last digits of exp and log.
    const roughly = (_, value) => (typeof value === "number" ? expect.closeTo(value, 3) : value);
    expect(JSON.parse(readFileSync(inApp, "utf8"))).toEqual(JSON.parse(JSON.stringify(fit), roughly));
    expect(await overflowOf(page)).toBe(0);
    expect(errors).toEqual([]);
  }, 300_000);
});
