import { InputError } from "@atsg/core";
import {
  evaluateSolution,
  factsOf,
  generateGame,
  openProblem,
  readSolution,
  recogniseGame,
  samplerOf,
  solveProblem,
  writeGame,
} from "@atsg/toolkit";
import { describe, expect, it } from "vitest";

const search = await generateGame({ kind: "search", seed: 1, rounds: 4 });
const flipIt = await generateGame({ kind: "flipit", seed: 2, rounds: 3 });
const authorsFlipIt = await generateGame({ kind: "flipit", seed: 2, rounds: 3, format: "apflip" });
const warehouse = await generateGame({ seed: 1, rounds: 4 });

const open = (name, text, options) => openProblem(recogniseGame(name, text), options);
const solved = (problem) =>
  solveProblem(problem, { method: "auto", follower: { name: "anchoring", alpha: 0.1 }, seed: 1 });
const asFile = (value) => readSolution(JSON.stringify(value));

describe("Search and FlipIt files", () => {
  it.each([
    ["game.json", search, "sgame"],
    ["game.ggame", search, "sgame"],
    ["game.niflip", search, "sgame"],
    ["game.sgame", warehouse, "ggame"],
    ["game.sgame", "{}", "sgame"],
    ["game.sgame", flipIt, "flipit"],
    ["GAME.NIFLIP", authorsFlipIt, "niflip"],
    ["game.apflip.txt", authorsFlipIt, "apflip"],
    ["game.apflip", authorsFlipIt.slice(0, 30), "apflip"],
    ["game.apflip", '{"doors": {"entryNodes": ["hall"]}, "entrances": ["hall"]}', "site"],
  ])("are told from other JSON (%s, case %#)", (name, text, format) => {
    expect(recogniseGame(name, text).format).toBe(format);
  });

  it("say what the players see by their extension, or else must say it by a key", async () => {
    const [none, all] = await Promise.all(["a.niflip", "a.apflip"].map((name) => open(name, authorsFlipIt)));
    expect([none, all].map((problem) => factsOf(problem).data.information)).toEqual([
      "no-information",
      "all-points",
    ]);
    expect(none.adapter.identity(none)).not.toEqual(all.adapter.identity(all));
    await expect(open("a.json", authorsFlipIt)).rejects.toThrow(/a\.json: .*\.niflip or \.apflip/);
    await expect(writeGame(none, "apflip")).rejects.toThrow('would be read as "all-points"');
    expect((await open("-", await writeGame(none, "flipit"))).game.setup).toEqual(none.game.setup);
  });

  it("take other rounds, but no other leader", async () => {
    expect((await open("a.sgame", search, { rounds: 6 })).record.rounds).toBe(6);
    await expect(open("a.sgame", search, { leader: 2 })).rejects.toThrow(InputError);
  });
});

describe.each([
  ["a.sgame", search],
  ["a.apflip", authorsFlipIt],
  ["a.niflip", authorsFlipIt],
])("the orders of %s", async (name, text) => {
  const problem = await open(name, text);
  const record = await solved(problem);
  const { orders, follower } = record;
  const valueOf = async (file) =>
    (await evaluateSolution(problem, await asFile({ follower, ...file }))).leaderValue;

  it("are worth the solution's value, with or without the rest of it", async () => {
    expect(await valueOf(record)).toBeCloseTo(record.leaderValue, 9);
    expect(await valueOf({ orders })).toBeCloseTo(record.leaderValue, 9);
  });

  it("are refused if one is missing, illegal, repeated or at odds with the strategy", async () => {
    const [first, ...rest] = orders;
    const withFirst = (...moves) => [{ ...first, moves }, ...rest];
    const { move } = first.moves[0];
    await expect(valueOf({ orders: rest })).rejects.toThrow("no entry with the history []");
    await expect(valueOf({ orders: [...orders, first] })).rejects.toThrow("repeats the history of orders[0]");
    await expect(valueOf({ orders: withFirst({ move: "fly", probability: 1 }) })).rejects.toThrow(
      'orders[0].moves[0].move is "fly"',
    );
    await expect(valueOf({ orders: withFirst({ move, probability: 0.5 }) })).rejects.toThrow("sum to 0.5");
    await expect(valueOf({ ...record, orders: withFirst({ move, probability: 1 }) })).rejects.toThrow(
      "describe different strategies",
    );
  });

  it("give draws that are whole pure strategies, with the first move as often as they say", async () => {
    const draw = await samplerOf(await asFile({ orders }), { seed: 1 });
    const draws = Array.from({ length: 2000 }, () => draw().value);
    for (const { move, probability } of orders[0].moves)
      expect(
        Math.abs(draws.filter(([first]) => first.move === move).length / 2000 - probability),
      ).toBeLessThan(0.04);
    for (const drawn of draws.slice(0, 3)) {
      const pure = drawn.map(({ history, move }) => ({ history, moves: [{ move, probability: 1 }] }));
      expect(await valueOf({ orders: pure })).toBeLessThanOrEqual(record.leaderValue + 1e-9);
    }
  });
});

it.each([
  [
    ["3 and 9"],
    ["3 (track) and 9"],
    "3 and 9",
    "2 and 9",
    "3 and 9 → [if no track: 3 and 9 | if track at 3: 2 and 9]",
  ],
  [["pass (got 5)"], ["pass (got 2)"], "pass", "flip 0", "pass → [if got 5: pass | if got 2: flip 0]"],
  [["pass (got 5)"], ["pass (got 2)"], "pass", "pass", "pass → pass"],
])(
  "writes a draw on one line, which branches only where it matters (%#)",
  async (one, other, stay, react, text) => {
    const order = (history, move) => ({ history, moves: [{ move, probability: 1 }] });
    const draw = await samplerOf(
      await asFile({ orders: [order([], stay), order(one, stay), order(other, react)] }),
    );
    expect(draw().text).toBe(text);
  },
);
