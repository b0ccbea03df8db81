import { readFileSync } from "node:fs";
import { alphaRange, anchoring, guarantee, InputError, TooLargeError } from "@atsg/core";
import { sequenceForm } from "@atsg/core/solver";
import {
  flipItGame,
  flipItOrders,
  flipItRounds,
  formatFlipIt,
  formatSearch,
  generateFlipIt,
  generateSearch,
  mapOf,
  parseFlipIt,
  parseSearch,
  searchGame,
  searchOrders,
  searchReply,
  searchRounds,
  searchRoute,
} from "@atsg/games";
import { solve } from "@atsg/milp";
import { describe, expect, it } from "vitest";
import { corpusPath, corpusValues, describeWithCorpus } from "../../../test/support/corpus.js";

/** The node after some moves, given by name: hers and his in turn. */
const after = (game, ...moves) =>
  moves.reduce((node, move) => node.child(node.actions.indexOf(move)), game.root);

const edgesOf = (text) => text.split(" ").map(([from, to]) => ({ from: Number(from), to: Number(to) }));

/** He starts at 0, passes 1 or 2, which her unit patrols, and wins 5 at 3. */
const search = {
  graphConfig: { vertexCount: 4, edges: edgesOf("01 02 11 12 13 21 22 23") },
  rounds: 3,
  defenderStartingPositions: [2],
  defenderVertices: [[1, 2]],
  attackerStartingPosition: 0,
  targets: [{ position: 3, payoff: 5 }],
  trackVertices: [1],
  coveringUpTracksPossible: true,
};

/** Vertex 0 opens 1. */
const flipIt = {
  information: "all-points",
  graph: { vertexCount: 2, edges: edgesOf("01") },
  entryNodes: [0],
  rounds: 2,
  defenderRewards: [1, 10],
  attackerRewards: [2, 20],
  defenderCosts: [100, 1000],
  attackerCosts: [200, 2000],
};

describe("the rules of a Search game", () => {
  const game = searchGame(search);

  it("catch him in a unit's vertex or on a swap, and pay him on a target", () => {
    expect(after(game, "1", "1").payoffs).toEqual({ leader: 1, follower: -1 });
    expect(after(game, "2", "1", "1", "2").payoffs).toEqual({ leader: 1, follower: -1 });
    expect(after(game, "2", "1", "1", "3").payoffs).toEqual({ leader: -1, follower: 5 });
    expect(after(game, "2", "1", "2", "1", "2", "1").payoffs).toEqual({ leader: 0, follower: 0 });
  });

  it("show her a track that he has left, unless he stayed to cover it", () => {
    const edges = edgesOf("01 11 14 44 21 22 12");
    const long = { ...search, graphConfig: { vertexCount: 5, edges }, rounds: 4 };
    const waiting = ["2", "1", "2", "1", "1", "4"];
    expect(after(searchGame(long), "2", "1", "1", "4").infoset).toBe("2 > 2 > 1*");
    expect(after(searchGame(long), ...waiting).infoset).toBe("2 > 2 > 2 > 1");
    expect(after(searchGame({ ...long, coveringUpTracksPossible: false }), ...waiting).infoset).toBe(
      "2 > 2 > 2 > 1*",
    );
  });
});

describe("the rules of FlipIt", () => {
  const game = flipItGame(flipIt);

  it("charge each attempt, and pay the owners in every round", () => {
    expect(after(game, "pass", "flip 0", "pass", "flip 1").payoffs).toEqual({
      leader: 10,
      follower: 24 - 2200,
    });
    expect(after(game, "pass", "flip 0", "flip 0", "pass").payoffs).toEqual({
      leader: 21 - 100,
      follower: 2 - 200,
    });
  });

  it("let him pick behind a vertex that he has tried, but take only behind one that he owns", () => {
    expect(after(game, "pass").actions).toEqual(["pass", "flip 0"]);
    expect(after(game, "flip 0", "flip 0", "pass", "flip 1").payoffs).toEqual({
      leader: 22 - 100,
      follower: -2200,
    });
  });

  it("tell the players their points only in the all-points game", () => {
    expect(after(game, "pass", "flip 0").infoset).toBe("start > pass, collect 10");
    const blind = flipItGame({ ...flipIt, information: "no-information" });
    expect(after(blind, "pass", "flip 0").infoset).toBe("start > pass");
  });

  it("count the tree without walking it", () => {
    const generated = generateFlipIt({ seed: 3, rounds: 3, vertices: 5 });
    expect(generated.nodeCount()).toBe(sequenceForm(generated).nodeCount);
    expect(() => sequenceForm(generateFlipIt({ seed: 3, rounds: 100, vertices: 30 }))).toThrow(TooLargeError);
  });
});

describe("the files of Search and FlipIt games", () => {
  const searchText = formatSearch(searchGame(search));
  const flipItText = formatFlipIt(flipItGame(flipIt));

  it("read back as they were written, or with other rounds", () => {
    for (const seed of [1, 2]) {
      const [one, other] = [generateSearch({ seed, rounds: 5 }), generateFlipIt({ seed, rounds: 3 })];
      expect(parseSearch(formatSearch(one)).setup).toEqual(one.setup);
      expect(parseFlipIt(formatFlipIt(other)).setup).toEqual(other.setup);
    }
    expect(parseSearch(searchText, { rounds: 7 }).setup).toEqual({ ...search, rounds: 7 });
    expect(parseFlipIt(flipItText, { rounds: 4 }).setup).toEqual({ ...flipIt, rounds: 4 });
  });

  it.each([
    ['"to": 3', '"to": 4', "line 6: graphConfig.edges[4].to is 4, but vertices run from 0 to 3"],
    ['"rounds": 3', '"rounds": "3"', 'line 10: rounds is "3", but must be a number'],
    ['"rounds": 3', '"rounds": 0', "line 10: rounds is 0, but must be a whole number"],
    ['Count": 1', 'Count": 2', "defenderStartingPositions has 1 entry, but needs 2"],
    ["[[1,2]]", "[[0]]", "line 13: defenderVertices[0] leaves its unit no move from vertex 2"],
    ['"position":3', '"position":2', "has no edge that leaves vertex 3"],
    ["trackVertices", "trackVertexes", 'did you mean "trackVertices"?'],
    ['"vertexCount"', '"isDirected": false, "vertexCount"', "isDirected is false, but must be true"],
  ])("refuse a Search game in which %s becomes %s", (right, wrong, message) => {
    const read = () => parseSearch(searchText.replace(right, wrong));
    expect(read).toThrow(InputError);
    expect(read).toThrow(message);
  });

  it.each([
    ["[1,10]", "[1]", "line 10: defenderRewards has 1 entry, but needs 2: one for each vertex"],
    ["[200,2000]", "[200,null]", "line 13: attackerCosts[1] is null, but must be a number"],
    ["[0]", "[2]", "line 8: entryNodes[0] is 2, but vertices run from 0 to 1"],
    [',\n  "information": "all-points"', "", "give it the extension .niflip or .apflip"],
  ])("refuse a FlipIt game in which %s becomes %s", (right, wrong, message) => {
    expect(() => parseFlipIt(flipItText.replace(right, wrong))).toThrow(message);
  });

  it("warn of an ignored key and of targets out of reach", () => {
    const warnings = [];
    parseSearch(searchText.replace("{", '{"author": 1,'), {
      rounds: 1,
      onWarning: (text) => warnings.push(text),
    });
    expect(warnings).toEqual([
      "line 1: author is not a known key, and is ignored",
      "the attacker cannot reach a target before the game ends",
    ]);
  });
});

describe("the generators", () => {
  it.each([generateSearch, generateFlipIt])("give one game for each seed", (generate) => {
    const [first, again, other] = [1, 1, 2].map((seed) => ({
      ...generate({ seed, rounds: 4 }).setup,
      id: "",
    }));
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  it("put a Search game's targets two rounds away for each unit", () => {
    const game = generateSearch({ seed: 1, rounds: 6, lanes: 2, units: 3 });
    expect(game.setup.targets.map(({ position }) => mapOf(game)[position].distance)).toEqual([6, 6]);
  });
});

describe("strategies in words", () => {
  it("say where the units go after each sighting, and which route he takes", () => {
    const strategy = {
      "7+8": { "1+4": 0.25, "2+4": 0.75 },
      "7+8 > 1*+4": { "1+5": 1 },
      "7+8 > 2+4": { "2+4": 1 },
    };
    expect(
      searchOrders(strategy).map(({ round, history, moves }) => [round, history, moves[0].move]),
    ).toEqual([
      [1, [], "2 and 4"],
      [2, ["2 and 4"], "2 and 4"],
      [2, ["1 (track) and 4"], "1 and 5"],
    ]);
    expect(searchRoute(searchGame(search), { 0: "1", "0 > 1": "3" })).toEqual([0, 1, 3]);
  });

  it("round FlipIt's points, but keep different amounts apart", () => {
    const histories = (...defenderRewards) => {
      const game = flipItGame({ ...flipIt, defenderRewards });
      const told = defenderRewards.map((amount) => [`start > pass, collect ${amount}`, { pass: 1 }]);
      return flipItOrders(game, { start: { pass: 1 }, ...Object.fromEntries(told) }).flatMap(
        ({ history }) => history,
      );
    };
    expect(histories(1.23456, 125400.2)).toEqual(["pass (got 1.23)", "pass (got 125400)"]);
    expect(histories(1.23456, 1.23401)).toEqual(["pass (got 1.235)", "pass (got 1.234)"]);
  });

  it("turn a route back into a reply, if it is whole and legal", () => {
    const game = searchGame(search);
    expect(searchReply(game, [0, 1, 3])).toEqual({ 0: "1", "0 > 1": "3" });
    expect(() => searchReply(game, [1, 3])).toThrow("must begin at vertex 0");
    expect(() => searchReply(game, [0, 3])).toThrow("no such edge");
    expect(() => searchReply(game, [0, 1])).toThrow("stops too early");
    expect(() => searchReply(game, [0, 1, 1, 1, 3])).toThrow("goes on too long");
  });
});

describe("a robust plan for a range of α", () => {
  it.each([
    ["Search", generateSearch({ seed: 1, rounds: 4, lanes: 2 })],
    ["FlipIt", generateFlipIt({ seed: 1, rounds: 3, vertices: 3 })],
  ])("has the guarantee in a %s game that its plain tree gives it", async (_, game) => {
    const options = { follower: alphaRange(0.05, 0.4), slack: 0.003 };
    const solution = await solve(game, options);
    expect(solution.guarantee).toBeCloseTo(
      guarantee({ root: game.root }, solution.strategy, options).guarantee,
      9,
    );
  });
});

describe("the rounds of a solution", () => {
  it.each([1, 2, 3])("add up to its value in a Search game (seed %i)", async (seed) => {
    const game = generateSearch({ seed, rounds: 4 });
    const solution = await solve(game, { follower: anchoring(0.1) });
    const rounds = searchRounds(game, solution);
    const capture = rounds.reduce((sum, round) => sum + round.capture, 0);
    expect(rounds.map(({ attacker }) => attacker)).toEqual(searchRoute(game, solution.reply).slice(1));
    expect(capture - (1 - capture)).toBeCloseTo(solution.leaderValue, 9);
    for (const { units } of rounds) expect(units.reduce((sum, chance) => sum + chance)).toBeCloseTo(2, 9);
  });

  it.each([1, 2, 3])("add up to both values in a FlipIt game (seed %i)", async (seed) => {
    const game = generateFlipIt({ seed, rounds: 3 });
    const solution = await solve(game, { follower: anchoring(0.3) });
    const rounds = flipItRounds(game, solution);
    const total = (field, amounts) =>
      rounds
        .flatMap((round) => round[field].map((chance, vertex) => chance * amounts[vertex]))
        .reduce((a, b) => a + b);
    const { defenderRewards, defenderCosts, attackerRewards, attackerCosts } = game.setup;
    const all = 3 * defenderRewards.reduce((a, b) => a + b);
    const hers = all - total("attackerOwns", defenderRewards) - total("defenderPicks", defenderCosts);
    expect(hers).toBeCloseTo(solution.leaderValue, 9);
    const his = total("attackerOwns", attackerRewards) - total("attackerPicks", attackerCosts);
    expect(his).toBeCloseTo(solution.followerValue, 9);
  });
});

describeWithCorpus("the public Search and FlipIt games", () => {
  const quick = (family, most) =>
    corpusValues(family)
      .filter(({ file, rounds }) => Number(rounds) <= most && /0000|-[12]\./.test(file))
      .map((row) => ({ family, ...row }));

  it.each(["search", "flipit"])(
    "have recorded optima that agree with the independent values (%s)",
    (family) => {
      const key = ({ file, rounds, alpha }) => `${file} ${rounds} ${alpha}`;
      const optima = new Map(
        corpusValues(family, "optima").map((row) => [key(row), Number(row.leaderValue)]),
      );
      const shared = corpusValues(family).filter((row) => optima.has(key(row)));
      expect(shared.length).toBeGreaterThan(5);
      for (const row of shared) expect(optima.get(key(row))).toBeCloseTo(Number(row.leaderValue), 6);
    },
  );

  it("prove the recorded optimum of a Search game with 7 rounds", async () => {
    const { file, alpha, leaderValue } = corpusValues("search", "optima").at(-1);
    const game = parseSearch(readFileSync(corpusPath("search", file), "utf8"));
    expect(game.setup.rounds).toBe(7);
    const solution = await solve(game, { follower: anchoring(Number(alpha)) });
    expect(solution).toMatchObject({
      status: "optimal",
      leaderValue: expect.closeTo(Number(leaderValue), 6),
    });
  });

  it.each([...quick("search", 4), ...quick("flipit", 3)])(
    "solves $file at $rounds rounds and α = $alpha to its known value",
    async ({ family, file, rounds, alpha, leaderValue }) => {
      const parse = family === "search" ? parseSearch : parseFlipIt;
      const information = file.endsWith(".apflip") ? "all-points" : "no-information";
      const game = parse(readFileSync(corpusPath(family, file), "utf8"), {
        rounds: Number(rounds),
        information,
      });
      const solution = await solve(game, { follower: anchoring(Number(alpha)) });
      expect(solution.status).toBe("optimal");
      expect(solution.leaderValue).toBeCloseTo(Number(leaderValue), 6);
    },
  );
});
