import { rotaOf } from "@atsg/toolkit";
import { rotaPage, solutionPage } from "@atsg/views";
import { expect, it } from "vitest";
import { describeInBrowser } from "../../../test/support/browser.js";
import { open, recordOf, twoVaults, wandered } from "./answers.js";

const PHONE = { width: 390, height: 800 };
const DESK = { width: 1280, height: 800 };

/** In the browser: the labels that leave their room, touch another or wrap, and how large the page is. */
function measure() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const boxOf = (element) => element.getBoundingClientRect();
  const touch = (one, other) =>
    one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
  const rooms = all(".view .room");
  const spill = rooms.filter((room) => {
    const [walls, name] = [".walls", ".name"].map((part) => boxOf(room.querySelector(part)));
    return (
      name.left < walls.left || name.right > walls.right || name.top < walls.top || name.bottom > walls.bottom
    );
  });
  const marks = [...rooms, ...all(".view .entrance")];
  const boxes = marks.map(boxOf);
  const overlap = marks.filter((_, at) =>
    boxes.slice(0, Math.min(at, rooms.length)).some((box) => touch(box, boxes[at])),
  );
  const cut = all(".figure, .bar, .timeline td").filter((cell) => cell.scrollWidth > cell.clientWidth);
  const { scrollWidth: width, scrollHeight: height } = document.documentElement;
  const faults = [...spill, ...overlap, ...cut].map((element) => element.textContent || element.outerHTML);
  return { faults, width, height, scale: rooms[0].getScreenCTM().a };
}

describeInBrowser("the pages in a browser", (openUrl) => {
  async function show(html, viewport = DESK) {
    const { page, errors, requests } = await openUrl("about:blank", { viewport, reducedMotion: "reduce" });
    await page.setContent(html);
    expect([errors, requests]).toEqual([[], []]);
    return page;
  }

  /** She is in the vault in both rounds with probability 3/4. Otherwise she is in the till, and then in the hall. */
  async function bank() {
    const problem = await open("bank.site.json", { ...twoVaults(), rounds: 2 });
    const patrols = [
      { probability: 0.75, routes: [["hall", "vault", "vault"]] },
      { probability: 0.25, routes: [["hall", "till", "hall"]] },
    ];
    return show(await solutionPage(problem, await recordOf(problem, patrols)));
  }
  const caption = (page) => page.locator(".caption").textContent();
  const roomAt = (page, token) =>
    page.locator(`.view .token.of-${token}`).evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const under = document.elementsFromPoint(x + 0.75 * width, y + 0.25 * height);
      return under.find((each) => each.matches(".walls"))?.parentElement.querySelector(".name").textContent;
    });

  it("steps through the guards' chances and the attacker's route", async () => {
    const page = await bank();
    const shares = () => page.locator(".room:has(.share:not(:empty)) :is(.name, .share)").allTextContents();
    expect([await shares(), await caption(page)]).toEqual([["hall", "100%"], "The attacker waits outside."]);
    await page.getByLabel("Round").press("ArrowRight");
    expect(await shares()).toEqual(["vault", "75%", "till", "25%"]);
    await page.getByLabel("Round").press("End");
    expect(await caption(page)).toBe("The attacker strikes in till. Chance that he has been caught: 0.0%.");
    expect(await roomAt(page, "attacker")).toBe("till");
  });

  it("plays one patrol against the route to a target, and says how that ends", async () => {
    const page = await bank();
    await page.getByRole("combobox", { name: "Attacker" }).selectOption("To vault");
    await page.getByLabel("Watch patrol 1").click();
    await page.locator(".when", { hasText: "23:10–23:20" }).waitFor();
    expect(await caption(page)).toMatch(/^This patrol catches the attacker/);
    expect([await roomAt(page, "guard"), await page.locator(".play").textContent()]).toEqual([
      "vault",
      "Play",
    ]);
    await page.getByRole("combobox", { name: "Guards" }).selectOption({ index: 2 });
    expect(await caption(page)).toMatch(/vault.*This patrol has not caught him/);
  });

  it.each([
    [14, 2],
    [30, 3],
    [60, 5],
  ])("keeps %i long names and %i guards legible, apart and short, at both widths", async (rooms, guards) => {
    const { problem, record } = await wandered(rooms, guards);
    const html = await solutionPage(problem, record);
    for (const viewport of [DESK, PHONE]) {
      const page = await show(html, viewport);
      const { faults, width, height, scale } = await page.evaluate(measure);
      expect([faults, width]).toEqual([[], viewport.width]);
      expect(scale).toBeGreaterThan(0.5);
      expect(height).toBeLessThan(5 * viewport.height);
      await page.close();
    }
  });

  it("opens a large plan zoomed in on the theft, and zooms out to the whole", async () => {
    const { problem, record } = await wandered(30, 1, 4);
    const page = await show(await solutionPage(problem, record), PHONE);
    const scrolls = () => page.locator(".view").evaluate((view) => view.scrollWidth > view.clientWidth);
    expect(await scrolls()).toBe(true);
    const struck = problem.game.site.rooms.findIndex(({ name }) => name === record.attack.strike.room);
    const [view, room] = await Promise.all(
      [".view", `[data-room="${struck}"]`].map((part) => page.locator(part).boundingBox()),
    );
    expect([room.x >= view.x, room.x + room.width <= view.x + view.width]).toEqual([true, true]);
    for (let step = 0; step < 3; step++) await page.getByLabel("Zoom out").click();
    expect(await scrolls()).toBe(false);
  });

  it("prints a rota on one sheet for each guard", async () => {
    const { record } = await wandered(14, 3);
    const page = await show(await rotaPage(await rotaOf(record, { nights: 7, seed: 1 })));
    for (const format of ["A4", "Letter"])
      expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
  });
});
