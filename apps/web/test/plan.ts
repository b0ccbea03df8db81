// What a user of the Plan tab does, for its tests.
import { readFileSync } from "node:fs";
import { expect } from "vitest";

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const room = (page, name) => page.locator(`[data-room=${JSON.stringify(name)}]`);
export const roomNames = (page) =>
  page.locator("[data-room]").evaluateAll((all) => all.map((box) => box.dataset.room));

export async function enter(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).press("Enter");
}

/** Presses a button, and resolves to the text of the file that it saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).press("Enter")]);
  return readFileSync(await download.path(), "utf8");
}

export async function choose(page, label, name, content, mimeType = "text/plain") {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType, buffer: Buffer.from(content) });
}

export async function openFile(page, name, content) {
  await choose(page, "Open", name, content);
  await page.getByRole("heading", { name }).waitFor();
}

export async function solve(page) {
  await button(page, "Solve").click();
  await page.locator(".headline").waitFor();
}
