import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import { solvedPage } from "./answers.js";

it("isolates each right-to-left name in a route, so that its arrows point forwards", async () => {
  const site = {
    rounds: 2,
    guards: ["משרד"],
    entrances: ["חצר"],
    doors: { משרד: ["אולם"], אולם: ["כספת"], חצר: ["כספת"] },
    targets: { כספת: { loss: 100 } },
  };
  const { document } = parseHTML(await solvedPage("site.json", site, { slack: "100%" }));
  const routes = [...document.querySelectorAll(".way-in")].map(({ textContent }) => textContent);
  expect(routes[0]).toContain("\u2068חצר\u2069 → \u2068כספת\u2069");
  for (const route of routes) expect(route.replace(/\u2068.*?\u2069/g, "")).not.toMatch(/\p{Script=Hebrew}/u);
});
