// Small games whose payoffs and chances span twelve orders of magnitude, to be held to `exactValue`.
// A failing one is printed as the call that rebuilds it.
import { chance, decision, matrixGame, seededRandom, terminal } from "@atsg/core";
import { warehouseGame } from "@atsg/warehouse";
import fc from "fast-check";
import { pureStrategies } from "./pure-strategies.js";
import { randomTree } from "./random-trees.js";

/** The exact solver takes an LP for each reply, with a column for each of the leader's pure strategies. */
const MAX_PURE_STRATEGIES = 30;

/** How one player's payoffs are drawn. Each style starts from small whole numbers, which makes real ties. */
const STYLES = {
  plain: (draw) => () => draw.small(),
  tied: (draw) => () => draw.below(3) - 1,
  prohibitive: (draw) => () => (draw.below(6) === 0 ? -draw.huge() : draw.small()),
  jackpot: (draw) => () => (draw.below(6) === 0 ? draw.huge() : draw.small()),
  offset: (draw) => {
    const offset = draw.pick([-1, 1]) * 10 ** (3 + draw.below(7));
    return () => offset + draw.small();
  },
  scattered: (draw) => () => Number(`${draw.small()}e${draw.below(13) - 6}`),
};

function drawing({ seed, leader, follower }) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const draw = {
    below,
    pick: (items) => items[below(items.length)],
    small: () => below(19) - 9,
    huge: () => 10 ** (3 + below(10)),
  };
  return { ...draw, leader: STYLES[leader](draw), follower: STYLES[follower](draw) };
}

const styles = fc.constantFrom(...Object.keys(STYLES));
const shapes = (more) =>
  fc.record({ seed: fc.nat(), leader: fc.oneof(fc.constant("plain"), styles), follower: styles, ...more });
const printed = (game, builder, shape) =>
  Object.assign(game, { shape, [fc.toStringMethod]: () => `${builder}(${JSON.stringify(shape)})` });
const isSmall = (game) =>
  ["leader", "follower"].every((player) => pureStrategies(game, player).length <= MAX_PURE_STRATEGIES);

/** A matrix of up to 5 × 5, with its `cells`. `line` adds a prohibitive row or column, or an offset to each row. */
export function wideMatrix(shape) {
  const draw = drawing(shape);
  const [rows, columns] = [2 + draw.below(3), 2 + draw.below(3)];
  const cell = () => [draw.leader(), draw.follower()];
  const cells = Array.from({ length: rows }, () => Array.from({ length: columns }, cell));
  if (shape.line === "column") for (const row of cells) row.push([draw.leader(), -draw.huge()]);
  if (shape.line === "row") cells.push(cells[0].map(() => [-draw.huge(), draw.follower()]));
  if (shape.line === "offsets") {
    for (const row of cells) {
      const offset = draw.pick([0, -1, 1]) * 10 ** (3 + draw.below(7));
      for (const pair of row) pair[1] = offset + draw.small();
    }
  }
  return printed({ ...matrixGame(cells), cells }, "wideMatrix", shape);
}

/** A tree with chance, whose events may be as rare as 1e-12. The stakes may grow as an event gets rarer. */
export function wideTree(shape) {
  const draw = drawing(shape);
  const movers = ["leader", "follower", "leader", "follower", ...(shape.rare === "none" ? [] : ["chance"])];
  const repaint = (node, stakes) => {
    if (node.kind === "terminal") return terminal(stakes * draw.leader(), draw.follower());
    if (node.kind === "decision") {
      const moves = node.actions.map((action, move) => [action, repaint(node.child(move), stakes)]);
      return decision(node.player, node.infoset, Object.fromEntries(moves));
    }
    const digits = 1 + draw.below(12);
    const rare = draw.below(3) === 0 ? 0.5 : Number(`1e-${digits}`);
    const raised = shape.rare === "costly" && stakes === 1 && rare < 0.5 ? 10 ** digits : stakes;
    return chance(
      [rare, repaint(node.child(0), raised)],
      [Number((1 - rare).toFixed(12)), repaint(node.child(1), stakes)],
    );
  };
  const { root } = randomTree({ ...shape, movers, payoffs: "whole" });
  return printed({ root: repaint(root, 1) }, "wideTree", shape);
}

/** A Warehouse Game of up to 5 rooms. The last has no door, and may hold huge payoffs that nobody can reach. */
export function wideWarehouse(shape) {
  const draw = drawing(shape);
  const open = Array.from({ length: 2 + draw.below(3) }, (_, room) => room);
  const payoffs = () => ({ leader: draw.leader(), follower: draw.follower() });
  const rooms = open.map((room) => ({
    exits: open.filter((other) => other !== room && draw.below(5) < 3).slice(0, 2),
    interception: payoffs(),
    ...(draw.below(3) === 0 && { attack: payoffs() }),
  }));
  const vault = draw.pick([1, draw.huge()]);
  rooms.push({
    exits: [],
    interception: { leader: vault, follower: -vault },
    attack: { leader: -vault, follower: vault },
  });
  const starts = { defenderStart: draw.pick(open), attackerStart: draw.pick(open) };
  return printed(warehouseGame({ rooms, rounds: shape.rounds, ...starts }), "wideWarehouse", shape);
}

export const wideMatrices = shapes({
  line: fc.constantFrom("none", "none", "column", "row", "offsets"),
}).map(wideMatrix);

export const wideTrees = shapes({
  depth: fc.constantFrom(3, 4, 4, 5),
  hidden: fc.constantFrom(0, 0.5, 0.8, 1),
  rare: fc.constantFrom("none", "cheap", "costly"),
})
  .map(wideTree)
  .filter(isSmall);

export const wideWarehouses = shapes({ rounds: fc.constantFrom(1, 2, 2, 3) }).map(wideWarehouse);

export const wideGames = fc.oneof(wideMatrices, wideTrees, wideWarehouses);
