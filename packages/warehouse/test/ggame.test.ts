import { readdirSync, readFileSync } from "node:fs";
import { InputError } from "@atsg/core";
import { formatMatrix } from "@atsg/core/formats";
import {
  formatWarehouse,
  layoutWarnings,
  parseWarehouse,
  warehouseGame,
  withRoomNames,
} from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { corpusPath, describeWithCorpus } from "../../../test/support/corpus.js";
import { damaged } from "../../../test/support/damage.js";

const edges = (...pairs) => pairs.map(([from, to]) => ({ from, to }));
const graphConfig = { vertexCount: 3, edges: edges([0, 1], [2, 1]), isDirected: false };
const FILE = {
  graphConfig,
  rounds: 2,
  defenderUnitCount: 1,
  targets: [1, 0],
  spawn: 2,
  vertexDefenderRewards: [1, 2, 3],
  vertexAttackerPenalties: [-4, -5, -6],
  targetDefenderPenalties: [-7, -8],
  targetAttackerRewards: [9, 10],
};
const LAYOUT = {
  rooms: [
    { exits: [1], interception: { leader: 1, follower: -4 }, attack: { leader: -8, follower: 10 } },
    { exits: [0, 2], interception: { leader: 2, follower: -5 }, attack: { leader: -7, follower: 9 } },
    { exits: [1], interception: { leader: 3, follower: -6 } },
  ],
  defenderStart: 0,
  attackerStart: 2,
  rounds: 2,
};
const ADDITIONS = {
  defenderStart: 1,
  vertexNames: ['"Vault"', null, "Gate"],
  vertexPositions: [{ x: 0, y: 0.5 }, null, { x: -2, y: 0 }],
  id: "depot",
};

const textOf = (changes) => JSON.stringify({ ...FILE, ...changes }, null, 2);
const withGraph = (changes) => textOf({ graphConfig: { ...graphConfig, ...changes } });
const exitsOf = (text) => parseWarehouse(text).layout.rooms.map(({ exits }) => exits);

describe("parseWarehouse", () => {
  it.each([
    ["as it is published", textOf()],
    ["wrapped in original_game", JSON.stringify({ original_game: FILE, other: 1 })],
    ["with comments and trailing commas", `\uFEFF// Depot\n${textOf().replace(/\n}$/, ", /* end */ }")}`],
    [
      "with keys of other programs",
      textOf({ author: "A", name: "Depot", seed: 3, defenderUnitCount: undefined }),
    ],
    ["with loops and repeated edges", withGraph({ edges: edges([0, 1], [1, 0], [1, 1], [2, 1], [2, 1]) })],
  ])("reads a layout %s", (_, text) => {
    expect(parseWarehouse(text).layout).toEqual(LAYOUT);
  });

  it("takes edges as one-way unless told otherwise", () => {
    expect(exitsOf(withGraph({ isDirected: undefined }))).toEqual([[1], [], [1]]);
  });

  it("reads the defender's start, names and positions", () => {
    expect(parseWarehouse(textOf(ADDITIONS)).layout).toMatchObject({
      defenderStart: 1,
      rooms: [{ name: '"Vault"', position: { x: 0, y: 0.5 } }, {}, { name: "Gate" }],
    });
  });

  it.each(
    [
      [
        withGraph({ edges: edges([0, 3]) }),
        "line 7: graphConfig.edges[0].to is 3, but vertices run from 0 to 2",
      ],
      [textOf({ spawn: -1 }), "spawn is -1, but vertices run from 0 to 2"],
      [textOf({ targets: [1, 1] }), "targets[1] repeats the target 1"],
      [textOf({ targetAttackerRewards: [1] }), "targetAttackerRewards has 1 entries, but needs 2"],
      [textOf({ vertexNames: ["a", "b"] }), "vertexNames has 2 entries, but needs 3"],
      [textOf({ rounds: "2" }), 'line 16: rounds is "2", but must be a number'],
      [textOf({ rounds: 2.5 }), "rounds is 2.5, but must be a whole number"],
      [textOf({ rounds: 1001 }), "rounds is 1001, but the limit for every method is 1,000"],
      [withGraph({ vertexCount: 1e12 }), "the limit for every method is 10,000"],
      [textOf({ spawn: undefined }), 'the file has no "spawn"'],
      [textOf({ defenderUnitCount: 0 }), "defenderUnitCount is 0, but must be a whole number"],
      [textOf({ formatVersion: 2 }), "a newer ATSG may read this file"],
      [textOf({ defender_start: 1 }), 'did you mean "defenderStart"?'],
      [textOf({ defenderSpawn: 1 }), 'did you mean "defenderStart"?'],
      [withGraph({ isDirected: undefined, directed: false }), 'did you mean "isDirected"?'],
      [textOf({ isDirected: false }), "isDirected belongs inside graphConfig"],
      ['{"rounds": 1,\n"rounds": 2}', "line 2: rounds is given twice"],
      [
        '{\n  "rounds": 1\n  "spawn": 2\n}',
        'line 3, column 3: not valid JSON: comma expected at "\\"spawn\\""',
      ],
      [textOf().slice(0, 100), "truncated"],
      ["[".repeat(100_000), "nested too deeply"],
      ["[1]", "the file is a list, but must be a JSON object"],
      ["", "the file is empty"],
      [" ".repeat(2 ** 24 + 1), "a .ggame file may have 16 MB"],
    ].map((row) => row.toReversed()),
  )("refuses with: %s", (message, text) => {
    expect(() => parseWarehouse(text)).toThrow(message);
  });

  it("meets damaged text with a valid game or an error of its own", () => {
    const property = fc.property(damaged(textOf(ADDITIONS), JSON.stringify(FILE)), (text) => {
      let game;
      try {
        game = parseWarehouse(text);
      } catch (error) {
        return error instanceof InputError;
      }
      const plain = ({ layout }) => JSON.stringify(layout);
      expect(plain(parseWarehouse(formatWarehouse(game)))).toBe(plain(game));
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

describe("formatWarehouse", () => {
  it("writes plain JSON that keeps the defender's start, names and positions", () => {
    const game = parseWarehouse(textOf(ADDITIONS));
    expect(JSON.parse(formatWarehouse(game))).toMatchObject({ ...ADDITIONS, formatVersion: 1 });
    expect(parseWarehouse(formatWarehouse(game)).layout).toEqual(game.layout);
  });
});

describe("warehouseGame", () => {
  const withRoom = (changes) => ({ rooms: LAYOUT.rooms.with(2, { ...LAYOUT.rooms[2], ...changes }) });

  it.each([
    ["rooms[2].exits[0] is 5", withRoom({ exits: [5] })],
    ["rooms[2].exits lists the room itself", withRoom({ exits: [2] })],
    ["rooms[2].exits lists a room twice", withRoom({ exits: [1, 1] })],
    ["rooms[2].attack.follower is NaN", withRoom({ attack: { leader: 0, follower: NaN } })],
    ["attackerStart is 3", { attackerStart: 3 }],
    ["rounds is 0", { rounds: 0 }],
  ])("refuses a layout where %s", (message, changes) => {
    expect(() => warehouseGame({ ...LAYOUT, ...changes })).toThrow(message);
  });
});

describeWithCorpus("the public .ggame files", () => {
  it("are written again with the same content", () => {
    const names = readdirSync(corpusPath("warehouse")).filter((name) => name.endsWith(".ggame"));
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const text = readFileSync(corpusPath("warehouse", name), "utf8");
      expect(JSON.parse(formatWarehouse(parseWarehouse(text))), name).toEqual(JSON.parse(text));
    }
  });
});

function warningsOf(text) {
  const warnings = [];
  parseWarehouse(text, { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe("the warnings of a .ggame file", () => {
  it.each([
    [{ guards: 3 }, /guards is not a known key, and is ignored; .*defenderUnitCount/],
    [{ graphConfig: { ...graphConfig, weights: [] } }, /graphConfig.weights is not a known key/],
    [{ targetDefenderPenalties: [-7, 400] }, /targetDefenderPenalties\[1\] is 400, which is positive/],
    [{ vertexDefenderRewards: [0, -1, -1] }, /vertexDefenderRewards\[1\] is -1, which is negative/],
    [{ graphConfig: { ...graphConfig, isDirected: true } }, /every door is one-way/],
  ])("name %j", (change, warning) => {
    expect(warningsOf(textOf(change))).toEqual([expect.stringMatching(warning)]);
  });

  it("say when no target is in reach", () => {
    const rooms = LAYOUT.rooms.with(1, { ...LAYOUT.rooms[1], attack: undefined });
    expect(layoutWarnings({ ...LAYOUT, rooms })).toEqual([]);
    expect(layoutWarnings({ ...LAYOUT, rooms, rounds: 1 })).toHaveLength(1);
  });
});

describeWithCorpus("the public .ggame files", () => {
  it("give no warning", () => {
    const names = readdirSync(corpusPath("warehouse")).filter((name) => name.endsWith(".ggame"));
    expect(names.length).toBeGreaterThan(0);
    expect(names.flatMap((name) => warningsOf(readFileSync(corpusPath("warehouse", name), "utf8")))).toEqual(
      [],
    );
  });
});

it("reads and writes a team of guards", () => {
  const game = parseWarehouse(textOf({ defenderUnitCount: 3 }));
  expect(game.layout).toEqual({ ...LAYOUT, guards: 3 });
  expect(parseWarehouse(formatWarehouse(game)).layout).toEqual(game.layout);
});

it("names the rooms in a matrix", () => {
  const game = parseWarehouse(textOf({ rounds: 1, vertexNames: ["Vault", null, "Gate"] }));
  expect(formatMatrix(withRoomNames(game))).toMatch(/^.*,Gate,1\nVault,.*\n1,/);
});
