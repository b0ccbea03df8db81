import { readFileSync } from "node:fs";
import { InputError } from "@atsg/core";
import { formatTargetTable, parseTargetTable } from "@atsg/games";
import { recogniseGame } from "@atsg/toolkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { damaged } from "../../../test/support/damage.js";

const HEADER = "target,defender covered,defender uncovered,attacker covered,attacker uncovered";
const TEXT = `${HEADER}\nGate,1,-5.5,-2,3\n101,4,-8,-6,9\n`;
const TARGETS = [
  { name: "Gate", covered: { leader: 1, follower: -2 }, uncovered: { leader: -5.5, follower: 3 } },
  { name: "101", covered: { leader: 4, follower: -6 }, uncovered: { leader: -8, follower: 9 } },
];

function read(text) {
  const warnings = [];
  return { ...parseTargetTable(text, { onWarning: (warning) => warnings.push(warning) }), warnings };
}

describe("a target table", () => {
  it.each([
    ["commas", TEXT],
    ["semicolons and decimal commas", TEXT.replaceAll(",", ";").replace(".", ",")],
    ["tabs, a byte-order mark and CRLF", `\uFEFF${TEXT.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`],
    ["a title and a note", `Risks, 2024\n\n${TEXT}\nSource: a survey`],
    ["an empty corner", TEXT.replace("target", "")],
    [
      "its columns in another order and style",
      "Attacker_Uncovered,Covered (defender),TARGET,attackerCovered,Defender's uncovered\n3,1,Gate,-2,-5.5\n9,4,101,-6,-8",
    ],
  ])("is recognised and read with %s", (_, text) => {
    expect(recogniseGame("table.csv", text).format).toBe("targets");
    expect(read(text)).toMatchObject({ targets: TARGETS, warnings: [] });
  });

  it("may have a spreadsheet's space between thousands", () => {
    expect(read(TEXT.replace("-8", "-8\u00a0000")).targets[1].uncovered.leader).toBe(-8000);
  });

  it("is not seen in a matrix", () => {
    expect(
      recogniseGame("a.csv", 'Defender \\ Attacker,covered,uncovered\ntarget,"1, 2","3, 4"').format,
    ).toBe("csv");
  });

  it.each([
    ["-8", "n/a", /^line 3, column 3: "n\/a" is not a number/],
    ["-8", '"-8,000"', /^line 3, column 3: .*thousands/],
    ["-8", "-8,000", /^line 3: the row has 6 cells/],
    [",9", "", /^line 3, column 5: the cell is empty/],
    ["101", "Gate", /^line 3, column 1: .*also on line 2/],
    ["101", "", /^line 3, column 1: the target has no name/],
    ["101", "Total", /^line 3, column 1: .*sum up/],
    ["attacker covered", "atacker covered", /^line 1: .*no column "attacker covered"; is "atacker covered"/],
    ["attacker covered", "attacker uncovered", /^line 1, column 5: .*given twice/],
    ["101", `${HEADER}\n101`, /^line 3: a second table/],
    [TEXT, HEADER, /no targets/],
  ])("is refused with %j typed as %j", (from, to, message) => {
    expect(() => read(TEXT.replace(from, to))).toThrow(message);
  });

  it("warns of a missing minus sign and of an unknown column", () => {
    expect(read(TEXT.replace("-8", "8").replace(HEADER, `${HEADER},cost`)).warnings).toEqual([
      'line 1: the column "cost" is ignored',
      expect.stringMatching(/^line 3: at "101", the defender does better without a guard/),
    ]);
  });

  it.each(["airport", "shops"])("such as the example %s gives no warning", (name) => {
    expect(
      read(readFileSync(new URL(`../../../examples/targets/${name}.csv`, import.meta.url), "utf8")).warnings,
    ).toEqual([]);
  });

  it("is written so that it reads back the same", () => {
    const name = fc
      .string({ unit: fc.constantFrom(...`a12,;|\t "'=-(#é`), minLength: 1, maxLength: 5 })
      .filter((text) => text === text.trim());
    const payoff = fc
      .oneof(fc.double({ min: -1e99, max: 1e99, noNaN: true }), fc.constant(1.125))
      .map((value) => value + 0);
    const payoffs = fc.record({ leader: payoff, follower: payoff });
    const targets = fc.uniqueArray(fc.record({ name, covered: payoffs, uncovered: payoffs }), {
      minLength: 1,
      maxLength: 3,
      selector: ({ name }) => name,
    });
    const property = fc.property(targets, fc.constantFrom(",", "\t"), (targets, delimiter) => {
      expect(parseTargetTable(formatTargetTable({ title: "Risks", targets }, { delimiter }))).toEqual({
        title: "Risks",
        targets,
      });
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("is, when damaged, a table or an error of its own", () => {
    const property = fc.property(damaged(TEXT), (text) => {
      try {
        return read(text).targets.length > 0;
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
