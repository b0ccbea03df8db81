import { rotaOf, sweepGuards } from "@atsg/toolkit";
import { formatPromise, guardSweepPage, rotaPage, solutionPage } from "@atsg/views";
import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { MARKUP, open, recordOf, solve, solvedPage, twoVaults, wandered } from "./answers.js";

const textsOf = (page, selector) =>
  [...parseHTML(page).document.querySelectorAll(selector)].map(({ textContent }) => textContent);

const table = (names) =>
  [
    "target,defender covered,defender uncovered,attacker covered,attacker uncovered",
    ...names.map(
      (name, at) => `"${name.replaceAll('"', '""')}",0,${-[1, 3, 0.1, 0.1][at]},0,${[1, 3, 0.1, 0.1][at]}`,
    ),
  ].join("\n");

/** She never plays Quit, so he never chooses between u and v. She cannot see whether he played l or r. */
const TREE = `EFG 2 R "" { "Ann" "Bob" } ""
p "" 1 1 "" { "Go" "Quit" } 0
p "" 2 1 "" { "l" "r" } 0
p "" 1 2 "" { "L" "R" } 0
t "" 1 "" { 1, -1 }
t "" 2 "" { 0, 0 }
p "" 1 2 "" { "L" "R" } 0
t "" 3 "" { 0, 0 }
t "" 4 "" { 3, -3 }
p "" 2 2 "" { "u" "v" } 0
t "" 5 "" { -9, 9 }
t "" 6 "" { -8, 8 }`;

describe("a site's page", () => {
  it("leads with the loss in sensible digits, and gives each target's chance and route", async () => {
    const page = await solvedPage("/private/folder/bank.site.json", twoVaults());
    expect(textsOf(page, "h1")).toEqual(["Bank"]);
    expect(textsOf(page, "header p")[0]).toMatch(/^Patrol plan · bank.site.json · 3 rooms/);
    expect(textsOf(page, ".verdict")).toEqual([
      "A thief who knows this plan costs you 750,000 an attempt on average.",
    ]);
    expect(textsOf(page, ".figure")[0]).toBe("750,000");
    expect(textsOf(page, ".risks li").sort()).toEqual([
      "till loss 1,000,00075.0%23:00–23:10 tillWatch",
      "vault loss 3,000,00025.0%23:00–23:10 vaultWatch",
    ]);
  });

  it("says in one sentence that a thief is deterred", async () => {
    const page = await solvedPage("bank.site.json", { ...twoVaults(), capture: { penalty: 1e8 } });
    expect(textsOf(page, ".verdict")).toEqual([expect.stringMatching(/^The thief is deterred[^.]*\.$/)]);
    expect(textsOf(page, ".expected")).toEqual([]);
  });

  it("has a timeline for each guard, in which a stay is one cell", async () => {
    const problem = await open("bank.site.json", { ...twoVaults(), rounds: 3, guards: 2 });
    const routes = [
      ["hall", "vault", "vault", "vault"],
      ["till", "till", "hall", "till"],
    ];
    const page = await solutionPage(problem, await recordOf(problem, [{ probability: 1, routes }]));
    const rows = [...parseHTML(page).document.querySelectorAll(".timeline tbody tr")];
    const cells = (row) =>
      [...row.children].map((cell) => cell.textContent + (cell.getAttribute("rowspan") ?? ""));
    expect(rows.map(cells)).toEqual([
      ["start", "hall1", "till2"],
      ["23:00", "vault3"],
      ["23:10", "hall1"],
      ["23:20", "till1"],
    ]);
  });

  it("folds the rarer patrols away, and says how much they weigh", async () => {
    const { problem, record } = await wandered(14, 2);
    const page = await solutionPage(problem, record);
    expect([textsOf(page, ".patrol").length, textsOf(page, "details .patrol").length]).toEqual([40, 37]);
    expect(textsOf(page, "summary")).toContain("37 more patrols, 92.5% in all");
  });
});

describe("the pages of other games", () => {
  it("ranks a table's targets by their coverage", async () => {
    const page = await solvedPage("gates.csv", table(["side", "main", "shed"]), { guards: 1 });
    expect(textsOf(page, ".coverage tbody th").map((name) => name.split(" ")[0])).toEqual([
      "main",
      "side",
      "shed",
    ]);
    expect(textsOf(page, ".coverage .bar")).toEqual(["75.00%", "25.00%", "0.00%"]);
  });

  it("shows the path to an unnamed information set, and hides what is never played", async () => {
    const page = await solvedPage("tree.efg", TREE);
    expect(textsOf(page, ".behaviour tbody tr")).toEqual([
      expect.stringMatching(/^At the start .*Go100.0%$/),
      expect.stringMatching(/^Ann Go → Bob l or r .*L75.0%$/),
      "R25.0%",
    ]);
    expect(textsOf(page, ".reply tbody th")).toEqual([expect.stringMatching(/^Ann Go /)]);
    expect(page).toContain("1 action that the plan never plays");
  });

  it("plots the loss for each number of guards", async () => {
    const problem = await open("bank.site.json", twoVaults());
    const page = await guardSweepPage(problem, await sweepGuards(problem, [1, 2], (each) => solve(each)));
    expect(textsOf(page, '.wide [aria-label="Cost of an attempt"] [aria-label="text"] text')).toEqual([
      "Cost of an attempt",
      "750,000",
      "0",
    ]);
    expect(textsOf(page, ".steps p")[1]).toBe("Going from 1 to 2 guards saves 750,000 an attempt.");
  });
});

it("keeps names that are markup as text, on every page", async () => {
  const site = { ...twoVaults(MARKUP), name: MARKUP[2], doors: { [MARKUP[3]]: MARKUP.slice(0, 3) } };
  const problem = await open("bank.site.json", site);
  const record = await solve(problem);
  const pages = [
    [await solutionPage(problem, record), 1],
    [await rotaPage(await rotaOf(record, { nights: 9, seed: 1 })), 0],
    [await guardSweepPage(problem, await sweepGuards(problem, [1], (each) => solve(each))), 0],
    [await solvedPage("gates.csv", table(MARKUP), { guards: 1 }), 0],
    [await solvedPage("tree.efg", TREE.replace("Go", MARKUP[0]).replace("Bob", "><img src=x>")), 0],
  ];
  for (const [page, scripts] of pages) {
    expect([textsOf(page, "script").length, textsOf(page, "i, img").length]).toEqual([scripts, 0]);
    expect(textsOf(page, "body")[0]).toContain("<img src=x>");
  }
});

it.each([
  [-32.7771, "−32.78", "−32.77"],
  [179845.25878, "179,845", "179,846"],
  [0.1 + 0.2, "0.3", "0.3"],
  [0, "0", "0"],
])("rounds a guarantee of %d down to %s, and a bound up to %s", (amount, down, up) => {
  expect([formatPromise(amount, "down"), formatPromise(amount, "up")]).toEqual([down, up]);
});
