import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { atsg } from "../../../test/support/command.js";
import { describeApp, untilStored } from "./app.js";
import {
  button,
  documentNames,
  drop,
  enter,
  eventually,
  field,
  openDocument,
  openFile,
  room,
  saved,
  solution,
  solve,
} from "./plan.js";
import { goTo } from "./playing.js";

const file = (path) => [path.replace(/.*\//, ""), readFileSync(path, "utf8")];
const KIOSK = file("examples/sites/kiosk.yaml");
const PICTURE = ["floor.png", readFileSync("docs/figures/app.png"), "image/png"];

describeApp("documents", (open) => {
  it("keep their picture, plans and rotas while other files are opened, in this window or another", async () => {
    const { page, errors } = await open();
    await room(page, "treasury").waitFor();
    const [other] = await Promise.all([
      page.context().waitForEvent("page"),
      page.evaluate(() => void window.open(location.href, "_blank", "noopener")),
    ]);
    await room(other, "treasury").waitFor();

    await drop(page, PICTURE, KIOSK);
    await page.locator(".backdrop").waitFor();
    await solve(page);
    const [plan, rota] = [await solution(page), await saved(page, "Save as CSV")];
    await enter(other, "Guards", "3");
    await openFile(other, KIOSK[0], `${KIOSK[1]}# Another text\n`);
    await eventually(() => documentNames(page)).toEqual(["kiosk (2).yaml", "kiosk.yaml", "museum.yaml"]);

    await openDocument(other, "kiosk.yaml");
    await other.locator(".backdrop").waitFor();
    expect([await solution(other), await saved(other, "Save as CSV")]).toEqual([plan, rota]);
    await enter(other, "Guards", "1");
    await eventually(() => button(page, "Save solution").isEnabled()).toBe(false);
    await button(page, "Undo").click();
    await eventually(() => button(other, "Save solution").isEnabled()).toBe(true);

    await button(page, "Documents").click();
    await enter(page, "Name of the open document", "north");
    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Delete kiosk (2).yaml").click();
    await openDocument(other, "museum.yaml");
    await other.evaluate(untilStored);
    await Promise.all([page.reload(), other.reload()]);
    await page.getByRole("heading", { name: "north.yaml" }).waitFor();
    expect(await field(other, "Guards").inputValue()).toBe("3");
    expect(await documentNames(other)).toEqual(["museum.yaml", "north.yaml"]);
    expect(errors).toEqual([]);
  });

  it("survive a full store, which every tab tells of, and are stored once there is room", async () => {
    const { page, url } = await open();
    const browser = await page.context().newCDPSession(page);
    const allow = (quotaSize) =>
      browser.send("Storage.overrideQuotaForOrigin", { origin: new URL(url).origin, quotaSize });
    // Chromium remembers how much room it had, so the store must begin with little.
    await page.goto(`${url}icon.svg`);
    await browser.send("Storage.clearDataForOrigin", { origin: new URL(url).origin, storageTypes: "all" });
    await allow(300_000);
    await page.goto(url);
    await openFile(page, ...KIOSK);
    const large = `# ${randomBytes(400_000).toString("hex")}\n${KIOSK[1]}`;
    await openFile(page, "large.yaml", large);
    const warning = page.getByText(/store is full/);
    for (const tab of ["Play", "Study", "Fit", "Plan"]) {
      await goTo(page, tab);
      await warning.waitFor();
    }
    await openDocument(page, "kiosk.yaml");
    await allow(undefined);
    await button(page, "Try again").click();
    await warning.waitFor({ state: "detached" });
    await page.reload();
    expect(await saved(page, "Save site")).toBe(KIOSK[1]);
    await openDocument(page, "large.yaml");
    expect(await saved(page, "Save site")).toBe(large);
  });

  it("are made of each file in the history that 597053b stored", async () => {
    const stored = JSON.parse(readFileSync("test/promises/stored/597053b/browser-history.json", "utf8"));
    const { page, errors } = await open("plan", undefined, stored);
    await eventually(() => documentNames(page)).toEqual(["airport.csv", "kiosk.yaml", "museum.yaml"]);
    await eventually(() => button(page, "Save solution").isEnabled()).toBe(true);
    expect((await solution(page)).coverage).toEqual(stored.solution.record.coverage);
    await page.getByText("Equilibrium: α 0.1, up to 30 s").waitFor();
    await openDocument(page, "kiosk.yaml");
    await page.locator(".backdrop").waitFor();
    const texts = stored.history.steps
      .filter(({ file }) => file.name === "kiosk.yaml")
      .map(({ file }) => file.text);
    for (const text of texts.toReversed()) {
      expect(await saved(page, "Save site")).toBe(text);
      await button(page, "Undo").press("Enter");
    }
    expect(errors).toEqual([]);
  });

  it("are made of all the files that are dropped, in words that name no flag", async () => {
    const { page, errors } = await open();
    await room(page, "treasury").waitFor();
    const games = [
      ["coins.csv", "1,-1\n-1,1\n"],
      file("examples/targets/shops.csv"),
      ["broken.efg", "EFG 2 R"],
    ];
    await drop(page, ...games, file("examples/tables/walks.csv"), [
      "rooms.csv",
      "room,loss\nTool cage,900\n",
    ]);
    await page.getByText("Made a site of walks.csv and rooms.csv.").waitFor();
    await page.getByText(/ with 1 target/).waitFor();
    await page
      .getByRole("alert")
      .getByText(/^broken.efg: /)
      .waitFor();
    expect(await documentNames(page)).toEqual(["coins.csv", "museum.yaml", "shops.csv", "walks.yaml"]);
    const flags = async () => (await page.locator("main").innerText()).match(/--\w.*|atsg \w.*/);
    expect(await flags()).toBe(null);
    await openDocument(page, "shops.csv");
    await enter(page, "Guards", "");
    await page
      .getByText(/set Guards under Details/)
      .first()
      .waitFor();
    expect(await flags()).toBe(null);
    await openDocument(page, "coins.csv");
    await page.getByLabel(/^Zero-sum/).uncheck();
    await page.getByText(/tick Zero-sum under Details/).waitFor();

    const [gate, shed] = [
      [21, 52],
      [21.002, 52],
    ];
    const feature = (type, coordinates, name) => ({
      type: "Feature",
      geometry: { type, coordinates },
      properties: { name },
    });
    const features = [
      feature("LineString", [gate, shed]),
      feature("Point", gate, "gate"),
      feature("Point", shed, "shed"),
    ];
    await drop(page, ["yard.geojson", JSON.stringify({ type: "FeatureCollection", features })]);
    await room(page, "shed").waitFor();
    await page.getByText("People walk at 4.5 km/h.").waitFor();
    await drop(page, ["book.xlsx", readFileSync("packages/toolkit/test/import/yard.xlsx")]);
    await page.getByText("Made a site of book.xlsx.").waitFor();
    expect(errors).toEqual([]);
  });

  it("are imported with her own headings, speed and length of round", async () => {
    const { page, errors } = await open();
    await room(page, "treasury").waitFor();
    await drop(
      page,
      ["wege.csv", "Von;Nach;Weg\nTor;Hof;200\nHof;Lager;400\n"],
      ["rooms.csv", "room,loss 2025,loss 2026\nLager,5,7\n"],
    );
    const choices = {
      From: "Von",
      To: "Nach",
      Metres: "Weg",
      "Walking speed, km/h": "3",
      "Minutes in a round": "2",
    };
    for (const [label, text] of Object.entries(choices)) await enter(page, label, text);
    await button(page, "Import as a new document").click();
    await page.getByText(/could each be "loss"; type one of them under Columns/).waitFor();
    await enter(page, "Loss", "loss 2026");
    await button(page, "Import as a new document").click();
    await room(page, "Lager").waitFor();
    expect(await saved(page, "Save site")).toMatch(
      /Lager: (\{ loss: )?7\b[^]*Tor: \{ Hof: 2 \}\s+Hof: \{ Lager: 4 \}/,
    );
    expect(errors).toEqual([]);
  });

  it("take a saved solution, and work out its figures afresh", async () => {
    const { page, errors } = await open();
    const { stdout } = await atsg([
      "solve",
      "examples/sites/kiosk.yaml",
      "--alpha",
      0.3,
      "--guards",
      1,
      "--json",
    ]);
    const { patrols, leaderValue } = JSON.parse(stdout);
    await room(page, "treasury").waitFor();
    await drop(page, ["plan.json", stdout]);
    await page.getByText(/Open that game first/).waitFor();
    await drop(page, ["boast.json", JSON.stringify({ ...JSON.parse(stdout), leaderValue: 5 })], KIOSK);
    await page.getByText("Equilibrium: α 0.3, up to 30 s").waitFor();
    expect(await solution(page)).toMatchObject({
      patrols,
      leaderValue: expect.closeTo(leaderValue, 6),
      status: "feasible",
    });
    await button(page, "Undo").click();
    await openDocument(page, "museum.yaml");
    await drop(page, ["plan.json", stdout]);
    await page.getByText(/^It is proven that no plan/).waitFor();
    expect(errors).toEqual([]);
  });

  it("hold a huge tree, which only workers read", async () => {
    const { page, errors } = await open();
    const leaves = (row) =>
      [0, 1].map(
        (column) =>
          `t "${"leaf ".repeat(40_000)}" ${2 * row + column + 1} "" { ${
            [
              [2, 4],
              [1, 3],
            ][row][column]
          }, ${Number(row === column)} }`,
      );
    const lines = [0, 1].flatMap((row) => ['p "" 2 1 "" { "l" "r" } 0', ...leaves(row)]);
    const tree = ['EFG 2 R "Huge" { "A" "B" } ""', 'p "" 1 1 "" { "u" "d" } 0', ...lines].join("\n");
    await room(page, "treasury").waitFor();
    await Promise.all([page.waitForEvent("worker"), openFile(page, "huge.efg", tree)]);
    await page.getByText("Information sets").waitFor();
    await solve(page);
    await page.getByText(/too large to show its plan/).waitFor();
    expect((await solution(page)).guarantee).toBeGreaterThan(3);
    await openFile(page, ...KIOSK);
    await openDocument(page, "museum.yaml");
    await room(page, "treasury").waitFor();
    expect(errors).toEqual([]);
  });
});
