import { readFileSync } from "node:fs";

/** A small site whose names would do harm if they were taken for HTML. */
export const SITE = {
  name: "shop.yaml",
  mimeType: "text/plain",
  buffer: Buffer.from(`name: "</title><img src=x>"
rounds: 3
guards: 1
entrances: ["<script>", "</script><!--"]
doors: { hall: ["<script>", "</script><!--"] }
targets: { "<script>": { loss: 30, gain: 40, takes: 2 }, "</script><!--": { loss: 20, takes: 2 } }
capture: { reward: 5, penalty: 8 }
`),
};

export const fileOf = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

export const linesIn = (path) =>
  readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export const goTo = (page, tab) => page.getByRole("navigation").getByRole("link", { name: tab }).click();

export const PHONE = { viewport: { width: 390, height: 800 } };

/** Reaches a button with the Tab key alone, and presses Enter. */
export async function press(page, name) {
  const button = page.getByRole("button", { name }).first();
  await button.waitFor();
  for (
    let tabs = 0;
    !(await button.evaluate((element) => element === element.ownerDocument.activeElement));
    tabs++
  ) {
    if (tabs > 60) throw new Error(`the keyboard cannot reach ${name}`);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
}

/** Taps one button after another. */
export async function tap(page, ...names) {
  for (const name of names) await page.getByRole("button", { name }).first().tap();
}

/** Presses a button that saves a file, and resolves to the file's path. */
export async function saved(page, name, path) {
  const download = page.waitForEvent("download");
  await press(page, name);
  await (await download).saveAs(path);
  return path;
}

/** How many pixels wider than the screen the page is. */
export const overflowOf = (page) =>
  page.locator("html").evaluate((root) => root.scrollWidth - root.clientWidth);
