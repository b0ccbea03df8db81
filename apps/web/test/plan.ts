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
  await page.locator(".file-bar h2", { hasText: name.replace(/\..*/, "") }).waitFor();
  await page.getByText(/^Reading .*…$/).waitFor({ state: "detached" });
}

/** Drops files on the page, each as its name, its text or bytes, and perhaps its type. */
export async function drop(page, ...files) {
  const plain = files.map(([name, content, type]) => [name, Buffer.from(content).toString("base64"), type]);
  await page.evaluate((given) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content, type] of given)
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name, { type }),
      );
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, plain);
}

export async function openDocument(page, name) {
  await button(page, "Documents").click();
  await page.locator("#documents li > :first-child").getByText(name).first().click();
  await page.getByRole("heading", { name }).waitFor();
}

export const documentNames = (page) =>
  page
    .locator("#documents li > :first-child")
    .evaluateAll((all) => all.map((each) => each.firstChild.data).sort());

export const solution = async (page) => JSON.parse(await saved(page, "Save solution"));

export async function solve(page) {
  await button(page, "Solve").click();
  await page.locator(".headline").waitFor();
}

/** Starts a search whose time limit is as long as that of a test. Resolves to the first figure that it shows. */
export async function solveUntilStopped(page) {
  await page.locator(".solve summary").click();
  await enter(page, "Seconds", "120");
  await button(page, "Solve").click();
  return Number(await page.locator(".solve dd").first().filter({ hasText: /\d/ }).innerText());
}
