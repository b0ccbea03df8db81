import { InputError, matrixGame, TooLargeError } from "@atsg/core";
import { formatMatrix, formatSheet, parseMatrix, parseSheet } from "@atsg/core/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { damaged } from "../../../../test/support/damage.js";
import { matrixOf } from "../../../../test/support/outline.js";

// prettier-ignore
const cells = [[[2, 1], [4.5, 0]], [[-1, 0], [3, -0.25]]];
const NAMED = { rows: ["Up", "Down"], columns: ["Left", "Right"], cells };
const BODY = 'Up,"2, 1","4.5, 0"\nDown,"-1, 0","3, -0.25"\n';
const CLEAN = `,Left,Right\n${BODY}`;
const GERMAN = ";Left;Right\nUp;2 1;4,5 0\nDown;-1 0;3 -0,25\n";
const BRACKETS = ",Left,Right\nUp,(2,1),(4.5, 0)\nDown, [-1,0], (3,-1/4)";

describe("parseMatrix", () => {
  it.each([
    ["quoted pairs", CLEAN],
    ["tabs", "\tLeft\tRight\nUp\t2,1\t4.5,0\nDown\t-1,0\t3,-0.25"],
    ["semicolons inside cells", ",Left,Right\nUp,2;1,4.5;0\nDown,-1;0,3;-0.25"],
    ["semicolons between cells", ";Left;Right\nUp;2,1;4.5,0\nDown;-1,0;3,-0.25"],
    ["decimal commas", GERMAN],
    ["decimal commas and a comma between payoffs", ";Left;Right\nUp;2, 1;4,5, 0\nDown;-1, 0;3, -0,25"],
    ["decimal commas and quoted semicolons", ';Left;Right\nUp;"2;1";"4,5;0"\nDown;"(-1; 0)";3|-0,25'],
    ["brackets without quotes", BRACKETS],
    ["spaces before quotes", ' , "Left", Right\nUp, "2,1", "4.5,0"\nDown , "−1,0", "3e0,-.25"'],
    ["a byte-order mark, CRLF and Excel's sep line", `\uFEFFsep=,\n${CLEAN}`.replaceAll("\n", "\r\n")],
    [
      "a title, blank rows and a note",
      `Payoffs, 2024\n,,\n${CLEAN.replaceAll("\n", "\n\n")}Source: a survey`,
    ],
    ["empty columns on both sides", CLEAN.replace(/^(.+)$/gm, ",$1,,")],
    ["a word in the corner", `strategy${CLEAN}`],
    ["no corner", CLEAN.slice(1)],
    ["the players' names outside the labels", `,,Thief,\n,,Left,Right\nGuard,${BODY.replace("\n", "\n,")}`],
  ])("reads a matrix with %s", (_, text) => {
    expect(matrixOf(parseMatrix(text))).toEqual(NAMED);
  });

  it("numbers the rows and columns that have no names", () => {
    const bare = BODY.replace(/^\w+,/gm, "");
    const numbers = ["1", "2"];
    expect(matrixOf(parseMatrix(bare))).toEqual({ rows: numbers, columns: numbers, cells });
    expect(matrixOf(parseMatrix(`A title\n${BODY}`))).toEqual({ ...NAMED, columns: numbers });
    expect(matrixOf(parseMatrix(`Left,Right\n${bare}`))).toEqual({ ...NAMED, rows: numbers });
  });

  it("takes numbers for names, and pairs too under a corner that names the players", () => {
    expect(matrixOf(parseMatrix("Prices\n,10,20\n5,1 2,3 4"))).toMatchObject({
      rows: ["5"],
      columns: ["10", "20"],
    });
    const game = parseMatrix('Blotto \\ Enemy,"(2,0)","(1,1)"\n"(3,0)",1 -1,0 0');
    expect(matrixOf(game)).toMatchObject({ rows: ["(3,0)"], columns: ["(2,0)", "(1,1)"] });
    expect(game.players).toEqual({ leader: "Blotto", follower: "Enemy" });
  });

  it("lets the column player lead", () => {
    const { rows, cells } = matrixOf(parseMatrix(CLEAN, { leader: 2 }));
    expect([rows, cells[1][0]]).toEqual([NAMED.columns, [0, 4.5]]);
  });

  it.each([
    ["single numbers", ",L,R\nU,1,2\nD,3,4", /^line 2: no cell holds a pair/],
    ["one single number", ",L,R\nU,1 2,3\nD,3 4,5 6", /^line 2, column 3: "3" holds one number/],
    ["a first row of single numbers", ",L,R\nU,1,2\nD,3 4,5 6", /^line 2, column 2: "1" holds one number/],
    ["a first column of single numbers", ",L,R\nU,1,1 2\nD,3,5 6", /^line 2, column 2: "1" holds one number/],
    ["a first row of words", ",L,R\nU,tbd,tbd\nD,3 4,5 6", /^line 2, column 2: "tbd" is not a pair/],
    ["a first row left empty", ",L,R\nU,,\nD,3 4,5 6", /^line 2, column 2: the cell is empty/],
    ["three payoffs", ",L\nU,1 2 3", /^line 2, column 2: .*holds 3 numbers/],
    ["a word", ",L,R\n\nU,1 2,n/a", /^line 3, column 3: "n\/a" is not a pair/],
    ["an empty cell", ",L,R\nU,,1 2\nD,1 2,3 4", /^line 2, column 2: the cell is empty/],
    ["a short row", ",L,R\nU,1 2,3 4\nD,1 2", /^line 3, column 3: the cell is empty/],
    ["a row cut after its name", ",L,R\nU,1 2,3 4\nDo", /^line 3, column 2: the cell is empty/],
    ["a row cut inside quotes", ',L,R\nU,"1, 2","3, 4', /^line 2: a quote opens/],
    ["a header too short", ",L,M\nU,1 2,3 4,5 6", /^line 1: the header names 2 columns/],
    ["thousands or decimals", "\tL\nU\t1,250 3", /^line 2, column 2: .*thousands/],
    [
      "a lone decimal among decimal commas",
      ";L;R\nU;0,5 1;2,5",
      /^line 2, column 3: "2,5" may be one number/,
    ],
    ["names that may be payoffs", ",2 0,1 1\nU,1 2,3 4", /^line 1: this row has no name/],
  ])("refuses %s, with the place and the cause", (_, text, message) => {
    expect(() => parseMatrix(text)).toThrow(message);
  });

  it("refuses a table past the limit", () => {
    expect(() => parseMatrix("1 2\n".repeat(5_000_001))).toThrow(TooLargeError);
  });

  it("meets damaged text with a valid game or an error of its own", () => {
    const property = fc.property(damaged(CLEAN, GERMAN, BRACKETS), (text) => {
      let game;
      try {
        game = parseMatrix(text);
      } catch (error) {
        return error instanceof InputError;
      }
      expect(matrixOf(parseMatrix(formatMatrix(game))).cells).toEqual(matrixOf(game).cells);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

describe("formatMatrix", () => {
  it("writes any names and payoffs so that they read back the same", () => {
    const name = fc
      .string({ unit: fc.constantFrom(...`ab12,;|\t\n "'=-()\\#é`), minLength: 1, maxLength: 6 })
      .filter((text) => text === text.trim());
    const names = fc.uniqueArray(name, { minLength: 1, maxLength: 3 });
    const payoff = fc.double({ min: -1e99, max: 1e99, noNaN: true });
    const delimiter = fc.constantFrom(",", ";", "\t");
    const property = fc.property(names, names, payoff, delimiter, (rows, columns, payoff, delimiter) => {
      const cells = rows.map((_, row) => columns.map((_, column) => [payoff + 0, row - column / 3]));
      const text = formatMatrix(matrixGame(cells, { rows, columns }), { delimiter });
      expect(matrixOf(parseMatrix(text))).toEqual({ rows, columns, cells });
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it("guards a full-width sign, and a formula after another locale's separator", () => {
    const names = ["x;=1+1", "＝1+1", "y\t@z"];
    const text = formatSheet([[...names, -1]]);
    expect(text).toBe(`"x;=1+1",'＝1+1,"y\t@z",-1\n`);
    expect(parseSheet(text)[0].cells).toEqual([...names, "-1"]);
  });

  it("starts no cell as a formula", () => {
    const game = matrixGame([[[-1, 2]]], { rows: ["=1+1"], columns: ["@home"] });
    expect(formatMatrix({ ...game, players: { leader: "+A", follower: "B" } })).toBe(
      `'+A \\ B,'@home\n'=1+1,"(-1, 2)"\n`,
    );
  });
});
