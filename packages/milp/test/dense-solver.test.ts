import { seededRandom } from "@atsg/core";
import { describe, expect, it } from "vitest";
import { DenseSolver } from "../src/branch-price/master/dense-solver.js";
import { solvePrecisely } from "../src/branch-price/master/precise.js";
import { LpMemory, LpMemoryPool } from "../src/branch-price/master/lp-memory.js";
import { Table } from "../src/branch-price/master/table.js";

const dot = (one, other) => one.reduce((sum, number, index) => sum + number * other[index], 0);

/** A table of random numbers with many ties, its solver, and plain arrays that go through the same changes. */
function randomLp(memory, freeSlack, random) {
  const table = new Table(memory, freeSlack ? 1 : 30, freeSlack);
  const solver = new DenseSolver(table);
  const plain = { gains: [], entries: [], penalty: table.penalty, freeSlack };
  const numbers = (length) => Array.from({ length }, () => Math.round(16 * random() - 8) / 8);
  const doubled = (lines) => Float64Array.from(lines.flat(), (number) => 2 * number);
  return {
    table,
    solver,
    plain,
    grow(rows, columns) {
      const [gains, right] = [numbers(columns), plain.entries.map(() => numbers(columns))];
      table.addColumns(gains, doubled(right), 2);
      plain.gains.push(...gains);
      right.forEach((part, row) => plain.entries[row].push(...part));
      const below = Array.from({ length: rows }, () => numbers(plain.gains.length));
      table.addRows(rows, doubled(below), 2);
      plain.entries.push(...below);
    },
    /** Offers the solver a share of all the lines, needed or not. Returns how many went. */
    shrink(share) {
      const flags = [plain.entries, plain.gains].map((lines) => lines.map(() => random() < share));
      solver.drop(...flags);
      const [rows, columns] = flags.map((lost) => [...lost.keys()].filter((index) => !lost[index]));
      table.keepOnly(rows, columns);
      plain.gains = columns.map((column) => plain.gains[column]);
      plain.entries = rows.map((row) => columns.map((column) => plain.entries[row][column]));
      return flags.flat().filter(Boolean).length;
    },
  };
}

/** Shares that meet every row, and weights under which no column scores more, prove each other optimal. */
function expectOptimal({ gains, entries, penalty, freeSlack }, { value, violation, shares, weights }) {
  const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
  expect(total(shares)).toBeCloseTo(1, 9);
  expect(Math.min(...entries.map((row) => dot(row, shares) + violation))).toBeGreaterThan(-1e-9);
  expect(dot(gains, shares) - penalty * violation).toBeCloseTo(value, 9);
  if (freeSlack) expect(total(weights)).toBeCloseTo(penalty, 9);
  else expect(Math.min(violation, penalty - total(weights))).toBeGreaterThan(-1e-9);
  const scores = gains.map(
    (gain, column) => gain + total(entries.map((row, at) => weights[at] * row[column])),
  );
  expect(Math.max(...scores)).toBeCloseTo(value, 8);
}

describe.each([false, true])("the dense solver, with a free violation: %s,", (freeSlack) => {
  it("stays optimal while its table grows, shrinks and moves into larger memories", () => {
    const random = seededRandom(4);
    const first = new LpMemory(3, 5);
    const lp = randomLp(first, freeSlack, random);
    let dropped = 0;
    for (let turn = 0; turn < 40; turn++) {
      lp.grow(1 + Math.floor(7 * random()), 1 + Math.floor(12 * random()));
      if (turn % 5 === 4) dropped += lp.shrink(0.2);
      expect(lp.table.plain).toEqual(lp.plain);
      expectOptimal(lp.plain, lp.solver.solve(Infinity));
      dropped += lp.shrink(0.05);
    }
    expect(dropped).toBeGreaterThan(50);
    expect(lp.table.memory.stride).toBeGreaterThan(2 * first.stride);
  });

  it("agrees with the precise solver in memories that are lent at once, and lent again", () => {
    const random = seededRandom(9);
    const pool = new LpMemoryPool();
    for (const size of [25, 1, 6, 14]) {
      const lps = [0, 1].map(() => randomLp(pool.take(), freeSlack, random));
      for (const lp of lps) lp.grow(size, size + 3);
      for (const { solver, plain, table } of lps) {
        expect(solver.solve(Infinity).value).toBeCloseTo(solvePrecisely(plain, Infinity).value, 10);
        pool.giveBack(table.memory);
      }
    }
  });
});
