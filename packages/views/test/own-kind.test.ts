import { InputError, matrixGame } from "@atsg/core";
import {
  builtIn,
  evaluateSolution,
  factsOf,
  generateGame,
  openAsSolved,
  openProblem,
  readSolution,
  recogniseGame,
  samplerOf,
  solveProblem,
  sweep,
  writeGame,
} from "@atsg/toolkit";
import { solutionText } from "@atsg/toolkit/wording";
import { pictures, solutionPage, sweepPage } from "@atsg/views";
import { h } from "preact";
import { describe, expect, it } from "vitest";

// A kind that ATSG does not have. A file names some doors. She watches one, and loses `rounds` if he takes another.
const adapter = {
  read({ text }, { rounds = 1 }) {
    const doors = text.trim().split(/\s+/).slice(1);
    if (doors.length < 2) throw new InputError("there must be two doors");
    const cells = doors.map((hers) => doors.map((his) => (hers === his ? [0, 0] : [-rounds, rounds])));
    const game = { ...matrixGame(cells, { rows: doors, columns: doors }), doors };
    const players = { leader: "porter", follower: "cat" };
    return { game, title: "", players, playersAreRoles: true, details: { rounds }, warnings: [] };
  },
  generate: ({ width }) => ["DOORS", ...Array.from({ length: width }, (_, door) => `d${door}`)].join(" "),
  facts: ({ game }) => ({ data: { doorCount: game.doors.length }, summary: [["Doors", game.doors.join()]] }),
  terms: ({ game }, { strategy, reply }) => ({
    watch: strategy[game.root.infoset],
    entry: Object.values(reply)[0],
  }),
  strategyText: (_, { watch }) => [
    {
      type: "list",
      heading: "Where to watch",
      noun: "door",
      columns: ["Door", "Share"],
      rows: Object.entries(watch).map(([door, probability]) => [door, { probability }]),
    },
  ],
  replyText: (_, { entry }) => [{ type: "text", lines: [`The cat comes by ${entry}.`] }],
  readTerms: ({ game }, { watch }) => ({ [game.root.infoset]: watch }),
  sampler:
    ({ watch }, random) =>
    () => {
      let point = random();
      const door = Object.keys(watch).find((each) => (point -= watch[each]) < 0);
      return { value: door, text: `watch ${door}` };
    },
};

const doors = {
  name: "doors",
  noun: "a list of doors",
  formats: [
    {
      name: "doors",
      summary: "Doors",
      extensions: ["doors"],
      recognises: (text) => text.startsWith("DOORS"),
    },
  ],
  options: ["rounds"],
  strategyField: "watch",
  load: async () => adapter,
};

const catalog = { ...builtIn, kinds: [doors, ...builtIn.kinds] };
const TEXT = "DOORS front back <script>";
const source = recogniseGame("house.txt", TEXT, catalog);
const problem = await openProblem(source, { rounds: 3 }, catalog);
const solveFor = (alpha) =>
  solveProblem(problem, { method: "auto", follower: { name: "anchoring", alpha }, seed: 1 });
const record = await solveFor(0);

describe("a kind of game that a caller adds", () => {
  it("is unknown to everyone else", () => {
    expect(() => recogniseGame("house.txt", TEXT)).toThrow("no game in a known format");
  });

  it("has its faults reported with the file's name", async () => {
    await expect(openProblem({ ...source, text: "DOORS one" }, {}, catalog)).rejects.toThrow(
      "house.txt: there must be two doors",
    );
    await expect(openProblem(source, { zeroSum: true }, catalog)).rejects.toThrow(
      "--zero-sum applies only to",
    );
  });

  it("gives its facts", () => {
    const { data, text } = factsOf(problem);
    expect(data).toMatchObject({ doorCount: 3, game: { format: "doors", rounds: 3 } });
    expect(text[0].rows).toContainEqual(["Doors", "front,back,<script>"]);
  });

  it("is solved, in its own terms", () => {
    expect(record.status).toBe("optimal");
    expect(record.leaderValue).toBeCloseTo(-2, 9);
    expect(record.watch.back).toBeCloseTo(1 / 3, 9);
    expect(JSON.stringify(solutionText(problem, record))).toMatch(
      /for the porter.*Where to watch.*The cat comes by/,
    );
  });

  it("is evaluated as it was solved, and from its own terms alone", async () => {
    const file = await readSolution(JSON.stringify(record), catalog);
    const again = await evaluateSolution(await openAsSolved(source, file, {}, catalog), file);
    expect(again.leaderValue).toBeCloseTo(-2, 9);
    const byHand = await readSolution('{"watch": {"front": 0.5, "back": 0.5}}', catalog);
    expect(await evaluateSolution(problem, byHand)).toMatchObject({ leaderValue: -3, entry: "<script>" });
  });

  it("is drawn from", async () => {
    const file = await readSolution('{"watch": {"front": 0.25, "back": 0.75}}', catalog);
    const draws = Array.from({ length: 2000 }, await samplerOf(file, { seed: 1 }, catalog));
    expect(draws.filter(({ text }) => text === "watch back").length / 2000).toBeCloseTo(0.75, 1);
  });

  it("is generated and converted", async () => {
    expect(await generateGame({ kind: "doors", seed: 1, rounds: 1, width: 2 }, catalog)).toBe("DOORS d0 d1");
    expect(await writeGame(problem, "csv")).toContain("front,back");
  });

  it("has a page of its tables, on which names stay text", async () => {
    for (const page of [
      await solutionPage(problem, record),
      await sweepPage(problem, await sweep(problem, [0, 0.5], solveFor)),
    ]) {
      expect(page).toMatch(/<h2>Where to watch<\/h2>.*&lt;script>.*33\.33%/s);
      expect(page).not.toContain("<script>");
    }
  });

  it("has its own picture once that has a row", async () => {
    const picture = {
      heading: "The house",
      draw: ({ game }) => h("svg", { "data-doors": game.doors.length }),
    };
    const page = await solutionPage(problem, record, { pictures: { ...pictures, doors: picture } });
    expect(page).toMatch(/<h1>The house<\/h1>.*<svg data-doors="3"/s);
  });
});
