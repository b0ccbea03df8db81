import { matrixGame } from "@atsg/core";
import {
  formatEfg,
  formatMatrix,
  formatNfg,
  parseEfg,
  parseMatrix,
  parseNfg,
  refuseForeignFormat,
} from "@atsg/core/formats";
import { solve } from "@atsg/milp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { matrixOf, outline } from "../../../../test/support/outline.js";

// prettier-ignore
const PAIRS = [[[2, 1], [4, 0]], [[1, 0], [3, 1]]];
const BODY = 'U,"2, 1","4, 0"\nD,"1, 0","3, 1"\n';

describe("a matrix of pairs", () => {
  it.each([
    ["spaces between cells", "2,1 4,0\n1,0   3,1"],
    ["spaces between brackets", "   L  R\nU (2, 1)  (4, 0)\nD (1, 0)  (3, 1)"],
    ["row names like pairs", ',Gate 1,Gate 2\n"(1, 2)","2, 1","4, 0"\n"(2, 3)","1, 0","3, 1"'],
    ["a Markdown table", "|   | L | R |\n|---|:---:|---|\n| U | 2, 1 | 4, 0 |\n| D | 1, 0 | 3, 1 |"],
    ["a Markdown fence", `\`\`\`csv\n${BODY}\`\`\``],
    ["two columns a pair", ",L,,R,\nU,2,1,4,0\nD,1,0,3,1"],
    ["two columns a pair, without row names", "L,,R,\n2,1,4,0\n1,0,3,1"],
    ["two columns a pair, and numbers for names", ";1;;2;\n1;2;1;4;0\n2;1;0;3;1"],
    ["two columns a pair, and decimal commas", ";L;;R;\nU;2,0;1;4;0\nD;1,0;0;3;1"],
    ["each name twice", "Game\nG \\ T,L,L,R,R\nU,2,1,4,0\nD,1,0,3,1"],
    ["a second header", ",L,,R,\n,her,him,her,him\nU,2,1,4,0\nD,1,0,3,1"],
    ["pairs without quotes", ",L,R\nU,2,1,4,0\nD,1,0,3,1"],
  ])("is read with %s", (_, text) => {
    const game = parseMatrix(text);
    expect(matrixOf(game).cells).toEqual(PAIRS);
    expect(game.warnings).toEqual([]);
    expect(game.reading).toMatch(/^a 2 × 2 matrix of payoff pairs/);
  });

  it.each([
    ["single numbers", "2,-1\n-1,1", /^line 1: .*single numbers.*--zero-sum/],
    ["single numbers between spaces", "2 -1 0\n-1 1 3", /single numbers/],
    ["single numbers between tabs", "L\tR\n2\t-1\n-1\t1", /single numbers/],
    ["a matrix for each player", "2 2\n\n2 4\n1 3\n\n1 0\n0 1", /^line 6: a second table/],
    ["a named matrix for each player", "A\n,L,R\nU,2,4\nD,1,3\nB\n,L,R\nU,1,0\nD,0,1", /a second table/],
    ["two games", `Game A\n,L,R\n${BODY}\nGame B\n,L,R\n${BODY}`, /^line 6: a second table/],
    ["two games under one header", `,L,R\n${BODY}${BODY}`, /^line 4: a second table/],
    ["two games without names", "2 1,4 0\n1 0,3 1\n\n9 1,4 0\n1 0,3 1", /^line 4: a second table/],
    ["two games side by side", "2 1,4 0,,9 1,4 0\n1 0,3 1,,1 0,3 1", /^column 4: a second table/],
    ["one row", '"2, 1","4, 0"', /1 × 2 matrix, which leaves a player one action/],
    ["one column", 'U,"2, 1"\nD,"4, 0"', /2 × 1 matrix, which leaves a player one action/],
    ["row names like pairs under a word", 'Patrol,A,B\n"(1, 2)",2 1,4 0\n"(2, 3)",1 0,3 1', /may be a name/],
    ["column names like pairs after a word", `Patrol,"(1, 2)","(1, 3)"\n${BODY}`, /may be a name/],
    ["half a pair", ",L,,R,\nU,2,1,4,0\nD,1,0,3", /^line 3, column 4: "3" holds one number/],
  ])("is refused for %s", (_, text, message) => {
    expect(() => parseMatrix(text)).toThrow(message);
  });

  it.each([
    [";L;R\nU;1,5;2,5\nD;3,5;0,5", /decimal mark/],
    [",L,R\nU,1 2,3 4", /only one row/],
    [`,L,R\n${BODY}Total,3 1,7 1`, /"Total" was read as an action/],
    [`,L,R\n,$,$\n${BODY}`, /every column is named/],
    ["Patrol,A,B\n(1 2),(2 1),(4 0)\n(2 3),(1 0),(3 1)", /first column .* may hold names/],
  ])("warns of %j", (text, warning) => {
    expect(parseMatrix(text).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it("keeps players' names with backslashes", () => {
    const name = fc
      .string({ unit: fc.constantFrom(..."a\\ "), minLength: 1 })
      .filter((text) => text === text.trim());
    const property = fc.property(name, name, (leader, follower) => {
      const players = { leader, follower };
      expect(parseMatrix(formatMatrix({ ...matrixGame(PAIRS), players })).players).toEqual(players);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("a zero-sum matrix", () => {
  it.each([
    "1.5,-2\n3,0",
    " 1.5  -2\n 3     0",
    "# saved by a script\n1.5e+00 -2.0e+00\n3.0e+00 0.0e+00",
    ";L;R\nU;1,5;-2\nD;3;0",
    'L,R\n"1,5",-2\n3,0',
    "Payoffs, 2024\n,L,R\nU,3/2,-2\nD,3,0\n\nSource: a survey",
    ",0,1\n0,1.5,-2\n1,3,0",
    ",L,R\n1,1.5,-2\n2,3,0",
    "price,10,20\n5,1.5,-2\n6,3,0",
    "G \\ T\t10\t20\n5\t1,5\t-2\n6\t3\t0",
  ])("is read from %j", (text) => {
    const game = parseMatrix(text, { zeroSum: true });
    // prettier-ignore
    expect(matrixOf(game).cells).toEqual([[[1.5, -1.5], [-2, 2]], [[3, -3], [0, 0]]]);
    expect(game.warnings).toEqual([]);
  });

  it.each([
    [`,L,R\n${BODY}`, /two payoffs for each cell/],
    ["2 1,4 0\n1 0,3 1", /two payoffs for each cell/],
    [",L,,R,\nU,2,1,4,0\nD,1,0,3,1", /two payoffs for each cell/],
    ["2 4\n1 3\n\n1 0\n0 1", /a second table/],
    ['"1,000",2\n3,4', /^line 1, column 1: .*thousands/],
    ["1.000;2\n3;4", /thousands/],
    [",L,R\nU,1,n/a\nD,3,4", /^line 2, column 3: "n\/a" is not a number/],
    ["1,2,3", /one action/],
  ])("is refused in %j", (text, message) => {
    expect(() => parseMatrix(text, { zeroSum: true })).toThrow(message);
  });

  it("warns of a first column that may number the rows", () => {
    expect(parseMatrix("row,L,R\n1,5,6\n2,7,8", { zeroSum: true }).warnings[0]).toMatch(/may hold names/);
  });
});

describe("Gambit files", () => {
  const chanceOf = (...shares) =>
    `EFG 2 R "" { "A" "B" }\nc "" 1 "" { ${shares.map((share) => `"" ${share}`).join(" ")} } 0\n${'t "" 0\n'.repeat(shares.length)}`;

  it("scale chances rounded to three decimals, with a warning", () => {
    const game = parseEfg(chanceOf(0.333, 0.333, 0.333));
    for (const [share] of outline(game).chance) expect(share).toBeCloseTo(1 / 3, 14);
    expect(game.warnings).toEqual([expect.stringMatching(/^line 2: .* sum to 0.999, so they were scaled/)]);
    expect(parseEfg(chanceOf(...Array(6).fill(0.167))).warnings).toHaveLength(1);
    expect(parseEfg(chanceOf("1/3", "2/3")).warnings).toEqual([]);
  });

  it.each([
    [0.33, 0.33, 0.33],
    [0.333, 0.333, 0.323],
    ["499/1000", "1/2"],
  ])("refuse the chances %s, %s…", (...shares) => {
    expect(() => parseEfg(chanceOf(...shares))).toThrow("must sum to 1");
  });

  it("blame a missing quote, not what follows from it", () => {
    expect(() => parseNfg('NFG 1 R "t { "A" "B" } { 2 2 }\n2 1 1 0 4 0 3 1')).toThrow(
      /^line 1: .*no closing quote/,
    );
  });

  it.each([
    [formatNfg, parseNfg],
    [formatEfg, parseEfg],
  ])("are written as Gambit reads them", (format, parse) => {
    // prettier-ignore
    const cells = [[[1e21, 1], [0, 0], [0, 0]], [[0, 0], [1, 1], [0, 0]]];
    const game = matrixGame(cells, {
      rows: ["C:\\", 'a\\b "c"'],
      columns: ["Front  door", "Front\ndoor", " x"],
    });
    const warnings = [];
    const text = format(game, { onWarning: (warning) => warnings.push(warning) });
    expect(text).toContain("1e21");
    expect(matrixOf(parse(text))).toEqual({
      cells,
      rows: ["C:/", 'a\\b "c"'],
      columns: ["Front door #1", "Front door #2", "x"],
    });
    expect(warnings).toEqual([expect.stringMatching(/written as "C:\/", and 3 more/)]);
  });

  it("are still read with a doubled backslash", () => {
    expect(parseNfg('NFG 1 R "C:\\\\" { "A" "B" } { 1 1 } 0 0').title).toBe("C:\\");
  });
});

describe("refuseForeignFormat", () => {
  it.each([
    ['<?xml version="1.0"?>\n<gambit:document version="0.1">', "-", "a Gambit workbook"],
    ['<gte version="0.1">\n<players>', "game.txt", "an XML file"],
    ["#AGG\n2", "game", "an action-graph game"],
    ["PK\x03\x04", "Book.XLSX", "save the sheet as CSV"],
  ])("names the format of %j", (text, name, message) => {
    expect(() => refuseForeignFormat(text, name, ".csv")).toThrow(new RegExp(`${message}.* It reads .csv`));
  });

  it("lets a matrix pass", () => {
    expect(() => refuseForeignFormat(`<none>,L,R\n${BODY}`, "game.csv", ".csv")).not.toThrow();
  });
});

it.each([
  [0.2, () => parseMatrix("2,-1\n-1,1", { zeroSum: true })],
  [2, () => parseMatrix(";L;R\nU;1,5;2,5\nD;3,5;0,5", { zeroSum: true })],
  [3.5, () => parseMatrix(",L,,R,\nU,2,1,4,0\nD,1,0,3,1")],
  [
    6,
    () =>
      parseEfg(
        'EFG 2 R "" { "A" "B" } c "" 1 "" { "" 0.333 "" 0.333 "" 0.333 } 0 t "" 1 { 3 0 } t "" 2 { 6 0 } t "" 3 { 9 0 }',
      ),
  ],
])("gives the value %s to a file that is easy to misread", async (value, read) => {
  expect((await solve(read())).leaderValue).toBeCloseTo(value, 9);
});
