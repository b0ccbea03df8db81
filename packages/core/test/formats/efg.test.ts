import { chance, decision, InputError, terminal } from "@atsg/core";
import { formatEfg, parseEfg } from "@atsg/core/formats";
import { sequenceForm } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { damaged } from "../../../../test/support/damage.js";
import { outline } from "../../../../test/support/outline.js";
import { randomTrees } from "../../../../test/support/random-trees.js";

const efg = (...lines) => ['EFG 2 R "Gate" { "Guard" "Thief" }', ...lines].join("\n");

const GATE = efg(
  '"A comment\nof \\"two\\" lines"',
  'c "" 1 "sky" { "rain" 1/4 "sun" .75 } 0',
  'p "" 1 7 "post" { "stay" "walk" } 1 "toll" { -1, 0 }',
  't "" 2 "caught" { 3/2 -2e1 }',
  't "" 0',
  'p "" 1 7 0',
  'p "" 2 7 "gate" { "go" } 1',
  't "" 2',
  't "" 3 "lost" { -4.5,+1E19, }',
);

describe("parseEfg", () => {
  it("reads numbers in every form, reused outcomes and infosets, and adds inner payoffs into the leaves", () => {
    const post = (stay, walk) => decision("leader", "post", { stay, walk });
    const root = chance(
      [0.25, post(terminal(0.5, -20), terminal(-1, 0))],
      [0.75, post(decision("follower", "gate", { go: terminal(0.5, -20) }), terminal(-4.5, 1e19))],
    );
    const game = parseEfg(GATE);
    expect(outline(game)).toEqual(outline({ root }));
    expect(game).toMatchObject({
      title: "Gate",
      comment: 'A comment\nof "two" lines',
      players: { leader: "Guard", follower: "Thief" },
    });
    expect(game.nodeCount()).toBe(8);
  });

  it("swaps moves, payoffs and names when player 2 leads", () => {
    const game = parseEfg(efg('p "" 1 1 "x" { "a" } 0', 't "" 1 "" { 1 2 }'), { leader: 2 });
    expect(outline(game)).toEqual({ follower: "x", moves: [["a", [2, 1]]] });
    expect(game.players).toEqual({ leader: "Thief", follower: "Guard" });
  });

  it("takes a later mention with only its name or only its actions, on one line or many", () => {
    const lines = (second) => [
      'p "" 2 1 "" { "l" "r" } 0',
      'p "" 1 1 "x" { "a" } 0 t "" 0',
      `p "" 1 1 ${second} 0 t "" 0`,
    ];
    const full = outline(parseEfg(efg(...lines('"x" { "a" }'))));
    expect(outline(parseEfg(efg(...lines('"x"'))))).toEqual(full);
    expect(outline(parseEfg(efg(...lines('{"a"}')).replaceAll(" ", "\r\n\t")))).toEqual(full);
  });

  it("changes only the labels that are empty or repeated", () => {
    const { leader } = sequenceForm(
      parseEfg(
        efg(
          'p "" 1 4 "" { "a" "a" "" "a #1" } 0',
          ...[5, 6].map((number) => `p "" 1 ${number} "same" { "a" } 0 t "" 0`),
          'p "" 1 8 "own" { "a" } 0 t "" 0 t "" 0',
        ),
      ),
    );
    expect(leader.infosets.map(({ name }) => name)).toEqual(["#4", "same #5", "same #6", "own"]);
    expect(leader.infosets[0].actions).toEqual(["a #1'", "a #2", "#3", "a #1"]);
  });

  it("scales rounded probabilities to sum to one", () => {
    const game = parseEfg(efg('c "" 1 "" { "" 0.333333 "" 0.333333 "" 0.333333 } 0', 't "" 0 t "" 0 t "" 0'));
    for (const probability of game.root.probabilities) expect(probability).toBeCloseTo(1 / 3, 14);
  });

  const TWO = 'p "" 1 1 "x" { "a" "b" } 0';
  it.each([
    ["three players", 'EFG 2 R "" { "a" "b" "c" } t "" 0', /^line 1: the game has 3 players.*two players/],
    ["a newer version", 'EFG 3 R "" { "a" "b" } t "" 0', /^line 1: expected 2, the only version/],
    ["an empty file", " \n", /empty/],
    ["a third player's node", efg('p "" 3 1 "" { "a" } 0'), /^line 2: expected the player's number.*"3"/],
    [
      "absent-mindedness",
      efg(TWO, TWO),
      /^line 3: imperfect recall: information set 1 \("x"\) of "Guard".* line 2/,
    ],
    [
      "a forgotten move",
      efg(TWO, 'p "" 1 2 "y" { "c" } 0 t "" 0', 'p "" 1 2 0 t "" 0'),
      /^line 4: imperfect recall: information set 2 \("y"\).* line 3/,
    ],
    ["a wrong sum", efg('c "" 1 "" { "a" 0.5 "b" 0.4 } 0'), /^line 2: the chance probabilities sum to 0.9,/],
    ["a negative probability", efg('c "" 1 "" { "a" 2 "b" -1 } 0'), /^line 2: .*-1, which is negative/],
    ["one payoff", efg('t "" 1 "" { 1 }'), /^line 2: the outcome has 1 payoff,/],
    ["decimal commas", efg('t "" 1 "" { 0,5 1,5 }'), /^line 2: the outcome has 4 payoffs.*not a comma/],
    ["a division by zero", efg('t "" 1 "" { 1/0 1 }'), /^line 2: expected a payoff.*"1\/0"/],
    ["an infinite payoff", efg('t "" 1 "" { 1e999 1 }'), /^line 2: a payoff must be within/],
    ["an undeclared outcome", efg('t "" 5' + '\nt "" 0'), /^line 2: outcome 5 .*no payoffs/],
    ["payoffs on outcome 0", efg('t "" 0 "" { 1 1 }'), /^line 2: outcome 0 stands for no payoffs/],
    [
      "a contradicted outcome",
      efg(TWO, 't "" 1 "" { 1 1 }', 't "" 1 "" { 1 2 }'),
      /^line 4: .*other payoffs than on line 3/,
    ],
    ["an undeclared infoset", efg('p "" 1 1 0'), /^line 2: information set 1 .*no actions/],
    [
      "reordered actions",
      efg('c "" 1 "" { "" .5 "" .5 } 0', TWO, 't "" 0 t "" 0', 'p "" 1 1 "x" { "b" "a" } 0'),
      /^line 5: .*other actions than on line 3/,
    ],
    ["a missing subtree", efg(TWO, 't "" 0', ""), /^line 3: the file ends .*truncated/],
    ["a node too many", efg('t "" 0', 't "" 0'), /^line 3: expected the end of the file/],
    ["a lost quote", efg(TWO, 't "" 1 "one { 1 1 }', 't "x" 0'), /^line 3: .* has no closing quote/],
  ])("refuses %s, with the line and the cause", (_, text, message) => {
    expect(() => parseEfg(text)).toThrow(message);
  });

  it("refuses every truncation of a file", () => {
    for (let length = 0; length < GATE.length; length++) {
      expect(() => parseEfg(GATE.slice(0, length)), `${length} characters`).toThrow(InputError);
    }
  });

  it("meets damaged text with a valid game or an error of its own", () => {
    const property = fc.property(damaged(GATE), (text) => {
      let game;
      try {
        game = parseEfg(text);
      } catch (error) {
        return error instanceof InputError;
      }
      let isRenamed = false;
      const again = parseEfg(formatEfg(game, { onWarning: () => (isRenamed = true) }));
      if (!isRenamed) expect(outline(again)).toEqual(outline(game));
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

describe("formatEfg", () => {
  it("writes any tree so that it reads back the same", () => {
    const property = fc.property(randomTrees, (game) => {
      const close = (key, value) =>
        key === "chance" ? value.map(([share, node]) => [share.toFixed(14), node]) : value;
      expect(JSON.stringify(outline(parseEfg(formatEfg(game))), close)).toBe(
        JSON.stringify(outline(game), close),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("keeps any title without a backslash, and any finite payoff to the last bit", () => {
    const title = fc.string({ unit: fc.constantFrom(...'"a{ \né') });
    const property = fc.property(
      title,
      fc.double({ min: -1e99, max: 1e99, noNaN: true }),
      (title, payoff) => {
        const game = parseEfg(formatEfg({ title, root: terminal(payoff, 1 / 3) }));
        expect([game.title, outline(game)]).toEqual([title, [payoff + 0, 1 / 3]]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("writes probabilities that sum to exactly one, as Gambit reads them", () => {
    const leaf = terminal(0, 0);
    expect(formatEfg({ root: chance([1 / 3, leaf], [2 / 3, leaf]) })).toContain('{ "1" 1/3 "2" 2/3 }');
    expect(formatEfg({ root: chance([0.123456789, leaf], [1 - 0.123456789, leaf]) })).toContain(
      '{ "1" 123456789/1000000000 "2" 876543211/1000000000 }',
    );
  });

  it("keeps the labels of a file's chance moves", () => {
    expect(formatEfg(parseEfg(GATE))).toContain('{ "rain" 1/4 "sun" 3/4 }');
  });

  it("reads and writes a tree 20,000 moves deep", () => {
    const moves = Array.from(
      { length: 20_000 },
      (_, move) => `p "" ${1 + (move % 2)} ${move + 1} "" { "on" "off" } 1 "" { 1 2 }`,
    );
    const text = efg(moves.join("\n"), 't "" 0\n'.repeat(20_001));
    const { leaves } = sequenceForm(parseEfg(formatEfg(parseEfg(text))));
    expect([leaves.count, leaves.leaderPayoff[0], leaves.followerPayoff[0]]).toEqual([
      20_001, 20_000, 40_000,
    ]);
  });
});
