// What is drawn must be the strategy that was valued, in every kind of game and against every follower.
import { readFileSync } from "node:fs";
import { flipItOrders, searchOrders } from "@atsg/games";
import {
  builtIn,
  evaluateSolution,
  generateGame,
  openProblem,
  recogniseGame,
  samplerOf,
  solveProblem,
} from "@atsg/toolkit";
import { teamPatrolsOf } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const DRAWS = 3000;

/** Over four standard deviations of a share among so many draws. */
const NOISE = 0.04;

const weigh = (p) => p ** 0.61 / (p ** 0.61 + (1 - p) ** 0.61) ** (1 / 0.61);
const weighting = () => ({ name: "weighting", perceive: (odds) => odds.map((p) => weigh(Math.min(1, p))) });
const catalog = { ...builtIn, followers: { ...builtIn.followers, weighting } };
const open = (name, text, options?) => openProblem(recogniseGame(name, text), options, catalog);

/** Names that an object would put in another order, or that look like a set of targets. */
const NAMES = ["gate", "7", "a + b", "2", 'the "shed"'];

function table(seed) {
  const rows = NAMES.map((name, at) => {
    const worth = 1 + ((seed * (at + 3) + at * at) % 9);
    return `"${name.replaceAll('"', '""')}",${at % 3},${-worth},${-1 - at},${1 + ((worth * 5) % 7)}`;
  });
  return ["target,defender covered,defender uncovered,attacker covered,attacker uncovered", ...rows].join(
    "\n",
  );
}

const generated = async (kind, seed, size) => open("game", await generateGame({ kind, seed, ...size }));
const patrols = ({ game }, { strategy }) =>
  teamPatrolsOf(game, strategy).map(({ routes, probability }) => [routes.join("|"), probability]);
const choices = (_, { strategy }) =>
  Object.entries(strategy).flatMap(([infoset, odds]) =>
    Object.entries(odds).map(([action, share]) => [`${infoset}/${action}`, share]),
  );

/** The chance that each order is given: that of its move, times that of the move before. */
const orders = (ordersOf) => ({
  valued({ game }, { strategy }) {
    const reach = new Map([["", 1]]);
    for (const { history, moves } of ordersOf(game, strategy).toSorted(
      (one, other) => one.round - other.round,
    )) {
      const before = [
        ...history.slice(0, -1),
        ...history.slice(-1).map((step) => step.replace(/ \([^)]*\)/g, "")),
      ];
      for (const { move, probability } of moves)
        reach.set([...history, move].join("/"), reach.get(before.join("/")) * probability);
    }
    return [...reach].slice(1);
  },
  drawn: (value) => value.map(({ history, move }) => [...history, move].join("/")),
});

/** For each kind: a small game, the chances of events under its `strategy`, and the events of one draw. */
const KINDS = {
  site: {
    open: (seed) => generated("site", seed, { width: 4, rounds: 2, guards: 2 }),
    valued: patrols,
    drawn: (routes) => [routes.join("|")],
  },
  warehouse: {
    open: (seed) => generated("warehouse", seed, { rounds: 3 }),
    valued: patrols,
    drawn: (route) => [String(route)],
  },
  targets: {
    open: (seed) => open("posts.csv", table(seed), { guards: 2 }),
    // The value against one who anchors depends on each target's coverage alone.
    valued: (_, { strategy, coverage, follower }) =>
      Object.entries(follower.name === "anchoring" ? coverage : strategy.guards),
    drawn(places, { follower }) {
      const labels = NAMES.filter((name) => places.includes(name)).map((name) =>
        /[+"]/.test(name) ? JSON.stringify(name) : name,
      );
      return follower.name === "anchoring" ? places : [labels.join(" + ")];
    },
  },
  search: {
    open: (seed) => generated("search", seed, { width: 2, height: 1, rounds: 4 }),
    ...orders((_, strategy) => searchOrders(strategy)),
  },
  flipit: { open: (seed) => generated("flipit", seed, { width: 3, rounds: 2 }), ...orders(flipItOrders) },
  tree: {
    open: () => open("poker.efg", readFileSync("test/promises/stored/games/poker.efg", "utf8")),
    valued: choices,
    drawn: (value) => Object.entries(value).map((choice) => choice.join("/")),
  },
};

async function frequencies(file, eventsOf) {
  const draw = await samplerOf(JSON.parse(JSON.stringify(file)), { seed: 1 }, catalog);
  const counts = new Map();
  for (let night = 0; night < DRAWS; night++)
    for (const event of eventsOf(draw().value, file)) counts.set(event, (counts.get(event) ?? 0) + 1 / DRAWS);
  return counts;
}

it("covers every kind of game", () => {
  expect(Object.keys(KINDS).sort()).toEqual(builtIn.kinds.map(({ name }) => name).sort());
});

describe.each(Object.entries(KINDS))("the draws for a game of the kind %s", (_, kind) => {
  it.each(["anchoring", "nonlinear-anchoring", "weighting"])(
    "are the strategy that was valued against %s",
    (name) =>
      fc.assert(
        fc.asyncProperty(fc.integer({ min: 1, max: 1000 }), async (seed) => {
          const problem = await kind.open(seed);
          const search =
            name === "anchoring"
              ? { method: "auto" }
              : { method: "easg", preset: "paper", parameters: { patience: 5 } };
          const record = await solveProblem(problem, { ...search, follower: { name, alpha: 0.2 }, seed });
          const valued = new Map(kind.valued(problem, record));
          const drawn = await frequencies(record, kind.drawn);
          for (const event of drawn.keys()) expect(valued.get(event), event).toBeGreaterThan(0);
          for (const [event, share] of valued)
            expect(Math.abs((drawn.get(event) ?? 0) - share), event).toBeLessThan(NOISE);
        }),
        { seed: 1, numRuns: 2, endOnFailure: true },
      ),
  );
});

it("values a table's bare coverage by the sets that are drawn from it, in whatever order it is written", async () => {
  const problem = await KINDS.targets.open(3);
  const coverage = { 'the "shed"': 0.5, gate: 0.25, "a + b": 0.5, 7: 0.25, 2: 0.5 };
  const file = { coverage, follower: { name: "weighting", alpha: 0 } };
  // Every set's share is a multiple of a quarter, so the draws give it exactly.
  const sets = [...(await frequencies(file, KINDS.targets.drawn))].map(([set, share]) => [
    set,
    Math.round(4 * share) / 4,
  ]);
  const drawn = await evaluateSolution(problem, {
    strategy: { guards: Object.fromEntries(sets) },
    follower: file.follower,
  });
  expect((await evaluateSolution(problem, file)).perceivedFollowerValue).toBeCloseTo(
    drawn.perceivedFollowerValue,
    9,
  );
});
