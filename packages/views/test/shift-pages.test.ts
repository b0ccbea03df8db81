import { attackerFor, openProblem, solveProblem, sweepOptions } from "@atsg/toolkit";
import { optionSweepPage, solutionPage } from "@atsg/views";
import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";

const NAME = "<b>vault</b>";

const site = {
  rounds: 3,
  clock: { start: "22:00", minutesPerRound: 60 },
  entrances: ["shed", NAME],
  doors: { shed: [NAME] },
  targets: { [NAME]: { loss: 300_000, takes: 1, between: [2, 3] }, shed: { loss: 100_000, takes: 1 } },
  capture: { reward: 0, penalty: 10 },
  guards: 1,
  today: [["shed"]],
  options: { [NAME]: { cost: 150_000, guards: [{ name: "Bo" }] } },
};
const problem = await openProblem({ name: "site.yaml", format: "site", text: JSON.stringify(site) });
const solve = (opened) => solveProblem(opened, { method: "branch-price", seed: 1, ...attackerFor(opened) });

function textsOf(page, selector) {
  const { document } = parseHTML(page);
  expect(document.querySelector("b")).toBeNull();
  return [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
}

// The guard is at the vault three times in four, which leaves 75,000 at either target.
describe("the pages of a shift", () => {
  it("set the plan beside today's round, and give the cost of each target and hour", async () => {
    const page = await solutionPage(problem, await solve(problem));
    expect(textsOf(page, ".figure").map((figure) => figure.slice(0, 5))).toEqual(["300,0", "300,0", "75,00"]);
    expect(textsOf(page, ".heat-map thead th")).toEqual(["Target", "22:00", "23:00", "00:00"]);
    const rows = textsOf(page, ".heat-map tbody tr");
    expect(rows).toContain(`${NAME} loss 300K–75K75K`);
  });

  it("make the case for an option", async () => {
    const page = await optionSweepPage(problem, await sweepOptions(problem, solve));
    expect(textsOf(page, ".cost-bars dd")).toEqual([
      "300,000",
      "300,000",
      expect.stringMatching(/^75,00[01]$/),
      "0",
    ]);
    expect(textsOf(page, ".verdict")[0]).toContain("it pays for itself at 2 attempts a year");
  });
});
