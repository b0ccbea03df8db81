import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { atsg, atsgJson, scratchFolder } from "./support/command.js";

const cwd = scratchFolder();

/** The guard cannot be at both stores, and he overlooks the thief one time in five. */
writeFileSync(
  join(cwd, "stores.yaml"),
  `rounds: 12
entrances: [east, west]
doors: { east: { west: 2 } }
targets: { east: { loss: 100, takes: 1 }, west: { loss: 100, takes: 1 } }
capture: { reward: 0, penalty: 10 }
notice: 0.8
guards: 1
options:
  a second guard: { cost: 200, guards: [{ name: Bo }] }
`,
);

const BRIEFLY = ["epochs=5", "firstNights=8", "mostNights=16"].flatMap((setting) => ["--set", setting]);
const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false });

function expectToFit(name, value) {
  const schema = JSON.parse(readFileSync(new URL(`../schemas/${name}.schema.json`, import.meta.url), "utf8"));
  expect(ajv.validate(schema, value), ajv.errorsText()).toBe(true);
  expect(Object.keys(value).filter((field) => !(field in schema.properties))).toEqual([]);
}

describe("the command on a whole shift", () => {
  it("assumes the worst, plans on two threads, and evaluates the plan to its own figure", async () => {
    const plan = await atsgJson(["solve", "stores.yaml", "--method", "reroute", "--threads", 2, ...BRIEFLY], {
      cwd,
    });
    expect(plan.options).toMatchObject({ slack: "100%", parameters: { epochs: 5 } });
    expect(plan.worstFound).toBeCloseTo(-60, 3);
    expectToFit("solution", plan);
    const input = JSON.stringify(plan);
    const evaluation = await atsgJson(["evaluate", "stores.yaml", "--strategy", "-"], { cwd, input });
    expect(evaluation).toMatchObject({ worstFound: expect.closeTo(plan.worstFound, 6), brokenDuties: [] });
    expectToFit("evaluation", evaluation);
  });

  it("weighs a site's options", async () => {
    const flags = ["--options", "--method", "reroute", "--threads", 1, ...BRIEFLY];
    const record = await atsgJson(["sweep", "stores.yaml", ...flags], { cwd });
    expect(record.options[0].attemptsToPay).toBeCloseTo(200 / (60 - 20), 2);
    expectToFit("option-sweep", record);
  });

  it("runs reroute in an experiment", async () => {
    const methods = [{ method: "reroute", parameters: { epochs: 5, firstNights: 8, mostNights: 16 } }];
    const settings = { games: "stores.yaml", methods, slack: "100%", runs: 1, out: "results" };
    writeFileSync(join(cwd, "settings.json"), JSON.stringify(settings));
    const { status, stderr } = await atsg(["bench", "--settings", "settings.json"], { cwd });
    expect(status, stderr).toBe(0);
    const result = JSON.parse(readFileSync(join(cwd, "results/results.jsonl"), "utf8"));
    expect(result.worstFound).toBeCloseTo(-60, 3);
    expectToFit("experiment-result", result);
  });
});
