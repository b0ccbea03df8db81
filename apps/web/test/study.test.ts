import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { seededRandom } from "@atsg/core";
import { formatWarehouse, generateWarehouse } from "@atsg/warehouse";
import { expect, it } from "vitest";
import { atsgJson, scratchFolder } from "../../../test/support/command.js";
import { enrol } from "../src/study/participant/progress.js";
import { describeApp } from "./app.js";
import { openFile, solve } from "./plan.js";
import { fileOf, goTo, linesIn, overflowOf, PHONE, press, saved, SITE, tap } from "./playing.js";

const folder = scratchFolder();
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

const STUDY = join(folder, "study.html");
const NAMES = /rational|eq\. |robust|my plan|best reply/i;
const PRACTICE = ["Practise", "to the end", /^Go$/, "Begin the study"];
const ATTACK = ["to the end", /^Go$/];

/** In the browser: fills its store to the last character. */
function fillStore() {
  for (let size = 2 ** 22, key = 0; size >= 1;) {
    try {
      localStorage.setItem(`${key++}`, "x".repeat(size));
    } catch {
      size /= 2;
    }
  }
}

// The later tests play the study that the first one makes.
describeApp("Study and Fit", (open) => {
  it("makes a study of the plans that are ticked, her own among them", async () => {
    const { page, errors } = await open("plan", PHONE);
    await openFile(page, SITE.name, SITE.buffer);
    await solve(page);
    await goTo(page, "Study");
    const [games, plans] = [0, 1].map((at) => page.locator("input[type=file]").nth(at));
    await page.getByRole("checkbox", { name: "my plan" }).check();
    await games.setInputFiles([FLOOR, fileOf("broken.yaml", "doors: [")]);
    expect(await page.getByRole("alert").textContent()).toMatch(/^broken\.yaml/);
    const sentry = [{ probability: 1, routes: [new Array(4).fill("hall")] }];
    await plans.setInputFiles(fileOf("sentry.json", JSON.stringify(sentry)));
    await page.getByRole("checkbox", { name: "sentry" }).waitFor();
    for (const name of [/^eq\. 9/, /^rational/]) await page.getByRole("checkbox", { name }).uncheck();
    await page.getByLabel("Title", { exact: true }).fill("</script><b>Title");
    await press(page, "Find the plans");
    await page
      .getByText("It is one HTML file")
      .or(page.getByText(/has no .*plan/))
      .waitFor();
    expect(await page.locator(".findings th").allTextContents()).toEqual([
      ...["my plan", "sentry", "eq. 10", "robust"],
      ...["eq. 10", "robust"],
    ]);
    expect(await overflowOf(page)).toBe(0);
    const downloads = [];
    page.on("download", (download) => downloads.push(download));
    await page.getByLabel("Attacks in each game").fill("60");
    await press(page, "Save the study");
    expect(await page.locator(":focus").getAttribute("aria-invalid")).toBe("true");
    await press(page, "Keep 1");
    await saved(page, "Save the study", STUDY);
    expect(downloads).toHaveLength(1);
    expect(statSync(STUDY).size).toBeLessThan(150_000);
    expect(/id="study">(.*)/.exec(readFileSync(STUDY, "utf8"))[1]).not.toMatch(NAMES);
    expect(errors).toEqual([]);
  }, 300_000);

  it("is played offline by one person after another, and fitted alike by the app and the command", async () => {
    const { page, errors, requests, url } = await open("fit", PHONE);
    const steps = async (...names) => {
      for (const name of names) await press(page, name);
    };
    await page.getByText("or drop the files here").waitFor();
    const address = pathToFileURL(STUDY).href;
    await page.goto(address);
    requests.length = 0;
    expect(await page.getByRole("heading").textContent()).toBe("</script><b>Title");
    await steps(...PRACTICE, ...ATTACK, "Stop and save");
    const half = await saved(page, "Save my routes", join(folder, "half.jsonl"));

    await page.reload();
    await steps(...PRACTICE);
    await page.getByText("Attack 1 of 2").waitFor();
    expect(await page.locator("main").innerText()).not.toMatch(NAMES);
    expect(await overflowOf(page)).toBe(0);
    await steps(...ATTACK);
    await page.reload();
    await steps("That was me", ...ATTACK, "Finish", "Start again");
    await page.getByText("Earlier on this computer: 2 participants").click();
    const all = await saved(page, "Save everyone’s routes", join(folder, "all.jsonl"));
    expect(readFileSync(all, "utf8")).not.toMatch(NAMES);
    expect(new Set(requests)).toEqual(new Set([address]));

    const fit = await atsgJson(["fit", "--observed", half, all]);
    expect(fit).toMatchObject({ observations: 3, participants: 2 });
    for (const { name } of fit.plans) expect(["my plan", "sentry", "eq. 10", "robust"]).toContain(name);

    await page.goto(`${url}#fit`);
    const damaged = `${readFileSync(all, "utf8")}{oops}\n${JSON.stringify({ ...linesIn(half)[1], payoff: 77 })}`;
    const input = page.locator("input[type=file]");
    await input.setInputFiles(fileOf("routes.jsonl", readFileSync(half)));
    await page.getByText("1 file").waitFor();
    await input.setInputFiles(fileOf("routes.jsonl", damaged));
    expect(await page.getByRole("alert").textContent()).toMatch(
      /routes \(2\)\.jsonl, line \d: this is not valid JSON.*line \d: payoff is 77/,
    );
    await page.getByText("3 attacks by 2 people cannot show").waitFor();
    await page.getByRole("row", { name: "quantal response" }).waitFor();
    const inApp = await saved(page, "Save the fit as JSON", join(folder, "fit.json"));
    // Node and Chromium may differ in the last digits of exp and log, and so in how a command's figures are rounded.
    const roughly = (key, value) => {
      if (typeof value === "number") return expect.closeTo(value, 3);
      const isCommand = /command$/i.test(key) && typeof value === "string";
      return isCommand ? expect.stringMatching(`^${value.replace(/\d[\d.]*/g, "[\\d.]+")}$`) : value;
    };
    expect(JSON.parse(readFileSync(inApp, "utf8"))).toEqual({
      ...JSON.parse(JSON.stringify(fit), roughly),
      badLines: [expect.anything(), expect.anything()],
      notes: expect.arrayContaining(fit.notes),
    });
    expect(await overflowOf(page)).toBe(0);
    expect(errors).toEqual([]);
  }, 300_000);

  it("counts only the first of two tabs' tries at one attack", async () => {
    const { page } = await open("fit", { ...PHONE, hasTouch: true });
    await page.goto(pathToFileURL(STUDY).href);
    await tap(page, ...PRACTICE);
    const [other] = await Promise.all([
      page.waitForEvent("popup"),
      page.evaluate(() => void globalThis.open(location.href, "_blank", "noopener")),
    ]);
    await tap(other, "That was me", ...ATTACK);
    await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("luck");
    await tap(page, ...ATTACK);
    await page.getByText("That attack had been made in another tab").waitFor();
    await page.getByText("Attack 2 of 2").waitFor();
  });

  it("says that the store is full, and loses nothing to a failed download and a new start", async () => {
    const { page, errors } = await open("fit", { ...PHONE, hasTouch: true, acceptDownloads: false });
    await page.goto(pathToFileURL(STUDY).href);
    await page.evaluate(fillStore);
    await tap(page, ...PRACTICE, ...ATTACK);
    await page.getByText("This browser cannot keep the routes").waitFor();
    await tap(page, "Stop and save", "Save my routes", "Start again");
    await page.getByText("Earlier on this computer").tap();
    await tap(page, "Open", "Stop and save", "Save my routes");
    await page.getByText("It is not there").tap();
    const input = await page.getByRole("textbox").inputValue();
    expect(await atsgJson(["fit", "--observed", "-"], { input })).toMatchObject({ observations: 1 });
    expect(errors).toEqual([]);
  });
});
