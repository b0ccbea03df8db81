import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { outcomesOf } from "../../../test/support/brute-force.js";
import { alphas, randomMix } from "../../../test/support/random-layouts.js";
import { randomTrees } from "../../../test/support/random-trees.js";
import {
  anchoring,
  chance,
  decision,
  evaluate,
  InputError,
  matrixGame,
  seededRandom,
  terminal,
} from "../src/index.js";
import {
  buildBehaviour,
  fromRealization,
  planKey,
  readStrategy,
  sequenceForm,
  toBehaviour,
  toMix,
  toRealization,
  toStrategy,
} from "../src/solver/index.js";

const holds = (...property) => fc.assert(fc.property(...property), { seed: 3, numRuns: 200 });
const randoms = fc.nat().map(seededRandom);

it("no plan's key begins with another's, however long the plans or high their actions", () => {
  const actions = [0, 1, 11, 44, 0xd7ff, 0xd800, 0xffff, 0x10000, 0x10001];
  const plans = [
    [],
    ...actions.map((action) => [action]),
    ...actions.flatMap((first) => actions.map((second) => [first, second])),
    ...[999, 1_000, 1_001, 0x10001, 300_000].map((length) => new Array(length).fill(1)),
  ];
  const keys = plans.map((plan) => planKey(plan));
  for (const plan of plans) expect(keys.filter((key) => planKey([...plan]).startsWith(key))).toHaveLength(1);
});

describe("a strategy", () => {
  it("is the same as a behaviour, a mix, a realisation plan and by name", () =>
    holds(randomTrees, randoms, (game, random) => {
      const { leader } = sequenceForm(game);
      const roots = leader.children[0];
      const behaviour = buildBehaviour(roots, ({ actions }) => actions.map(() => Math.floor(random() * 4)));
      const expected = toRealization(leader, behaviour);
      const mix = toMix(behaviour);
      expect(mix.length).toBeLessThanOrEqual(leader.sequenceCount);
      for (const same of [
        mix,
        toBehaviour(roots, mix),
        fromRealization(leader, expected, roots),
        readStrategy(roots, toStrategy(behaviour)),
      ]) {
        toRealization(leader, same).forEach((mass, sequence) =>
          expect(mass).toBeCloseTo(expected[sequence], 12),
        );
      }
    }));

  it("meets the reply that brute force finds, with ties for and against the leader", () =>
    holds(randomTrees, alphas, randoms, (game, alpha, random) => {
      const roots = sequenceForm(game).leader.children[0];
      const strategy = toStrategy(toBehaviour(roots, randomMix(roots, random, 3)));
      const outcomes = outcomesOf(game, strategy, alpha);
      const most = Math.max(...outcomes.map(({ perceived }) => perceived));
      const tied = outcomes
        .filter(({ perceived }) => perceived >= most - 1e-12 * game.magnitude)
        .map(({ leader }) => leader);
      const values = evaluate(game, strategy, { follower: anchoring(alpha) });
      const same = (one, other) => expect(one / game.magnitude).toBeCloseTo(other / game.magnitude, 9);
      same(values.perceivedFollowerValue, most);
      same(values.leaderValue, Math.max(...tied));
      same(values.pessimisticLeaderValue, Math.min(...tied));
      if (alpha === 0) same(values.perceivedFollowerValue, values.followerValue);
    }));

  it("may use names that objects inherit", () => {
    const game = matrixGame([[[1, 0]], [[2, 0]]], { rows: ["__proto__", "constructor"] });
    expect(evaluate(game, JSON.parse('{"row": {"__proto__": 1}}')).leaderValue).toBe(1);
  });

  it.each([
    [{}, /"row": the leader can get there/],
    [{ row: { 3: 1 } }, /"3" is not a legal move/],
    [{ row: { 1: 0.5, 2: 0.4 } }, /sum to 0.9/],
    [{ row: { 1: 1.5, 2: -0.5 } }, /probability of "2" is -0.5/],
  ])("is refused as %j", (strategy, message) => {
    expect(() => evaluate(matrixGame([[[1, 0]], [[2, 0]]]), strategy)).toThrow(message);
  });
});

describe("a game", () => {
  const end = terminal(0, 0);
  const move = (infoset, moves = { a: end, b: end }) => decision("leader", infoset, moves);

  it.each([
    [
      "imperfect recall",
      move("first", { a: move("second"), b: move("second") }),
      /imperfect recall.*"second"/,
    ],
    ["differing actions", chance([0.5, move("x")], [0.5, move("x", { c: end })]), /"x" offers/],
    [
      "a bad lottery",
      move("x", { a: chance([0.5, end], [0.4, end]) }),
      /after "a": the chance probabilities/,
    ],
    ["a payoff that is no number", move("x", { a: terminal(NaN, 0) }), /after "a": the payoffs are NaN/],
    ["no actions", move("x", {}), /has no actions/],
  ])("is refused for %s", (_, root, message) => {
    expect(() => sequenceForm({ root })).toThrow(message);
  });

  it("is refused as a ragged matrix", () => {
    expect(() =>
      matrixGame([
        [
          [0, 0],
          [1, 1],
        ],
        [[0, 0]],
      ]),
    ).toThrow(/row 2 has 1 cells/);
  });
});

describe("settings", () => {
  it.each([-0.1, 1.1, NaN])("refuse an alpha of %f", (alpha) => {
    expect(() => anchoring(alpha)).toThrow(InputError);
  });

  it("give the same numbers for a seed, and unrelated first numbers for its neighbours", () => {
    expect(seededRandom(4)()).toBe(seededRandom(4)());
    const tenths = new Set(Array.from({ length: 100 }, (_, seed) => Math.floor(10 * seededRandom(seed)())));
    expect(tenths.size).toBe(10);
    expect(() => seededRandom(0.5)).toThrow(InputError);
  });
});
