import type { Pair } from "@atsg/core/solver";
import type { Backend } from "../../lp/backend.js";
import type { Rival, Row, Seed, Seeds, WeightedRivals } from "../branch.js";
import type { Objective } from "../objective.js";
import { BackendSolver } from "./backend-solver.js";
import { DenseSolver } from "./dense-solver.js";
import { Matrices } from "./matrix.js";
import { solvePrecisely } from "./precise.js";
import type { Table, TableSolution, TableSolver } from "./table.js";

/** The penalty on the slack caps the sum of a cut's weights. It starts low, and grows by this factor if it must. */
const PENALTY_STEP = 30;

/** Higher penalties would drown the payoffs: in doubles, and in precise arithmetic. */
const LAST_PENALTY = { doubles: 1e6, precise: 1e36 };

/** A table with more entries takes too long in precise arithmetic. */
const MOST_PRECISE_ENTRIES = 40_000;

/** Twice the share of each term's size that a price adds to allow for rounding. */
const OPTIMISM = 2e-15;

/** The optimum of a master LP. */
export interface Relaxation {
  /** The objective, in the leader's payoffs. */
  readonly value: number;
  /** Whether the lottery still breaks a row, and pays a penalty for it. */
  readonly penalised: boolean;
  readonly lottery: readonly { readonly pair: Pair; readonly probability: number }[];
  readonly cut: WeightedRivals;
  /** The scores of some pairs under the cut. A pair improves the LP if its score exceeds `value`. */
  readonly worths: (pairs: readonly Pair[]) => number[];
  readonly surpluses: (rows: readonly Row[]) => Surplus[];
}

/** The left side of a rival's row, in the units of `Objective.entries`. The row is broken if that is negative. */
interface Surplus {
  readonly amount: number;
  /** The sum of the sizes of its terms. */
  readonly stake: number;
}

/** A row or a column of the LP. */
interface Line<Item> {
  readonly item: Item;
  readonly key: string;
  /** The number of solves since it last mattered. */
  idle: number;
}

const pairSeed = ({ item, idle }: Line<Pair>): Seed<Pair> => ({ item, idle });
const rivalSeed = ({ item: { rival, end }, idle }: Line<Row>): Seed<Rival> => ({
  item: { rival, end },
  idle,
});

/** The LP of a set of replies, over the pairs (its columns) and rivals (its rows) that have been generated so far. */
export class Master {
  private readonly columns: Line<Pair>[] = [];
  private readonly rows: Line<Row>[] = [];
  private readonly keys = new Set<string>();
  private readonly table: Table;
  private readonly solver: TableSolver;
  /** Whether the LP is solved in precise arithmetic, since doubles have not been enough. */
  precise = false;

  /** Given matrices rather than an LP solver, it solves the LP itself. */
  constructor(
    private readonly objective: Objective,
    means: Backend | Matrices,
  ) {
    const penalty = objective.isEquilibrium ? PENALTY_STEP : objective.rowUnit / objective.unit;
    this.table = { gains: [], entries: [], penalty, freeSlack: objective.isMaximin };
    this.solver =
      means instanceof Matrices ? new DenseSolver(this.table, means) : new BackendSolver(this.table, means);
  }

  /** Returns how many were new. */
  addPairs(pairs: readonly Seed<Pair>[]): number {
    const { objective, table } = this;
    // One plan may be hoped to have other payoffs under another cut.
    const added = this.newLines(
      pairs,
      ({ plan, reply, hopeful, leader }) => `${plan.join()} ${hopeful ? `~${leader}` : reply.join()}`,
    );
    for (const column of added) {
      this.columns.push(column);
      table.gains.push(objective.gain(column.item) / objective.unit);
    }
    this.fill(0, added);
    return added.length;
  }

  /** Returns how many were new. */
  addRows(rows: readonly Seed<Row>[]): number {
    const added = this.newLines(rows, ({ rival, end }) => `${rival.join()}@${end}`);
    for (const row of added) {
      this.rows.push(row);
      this.table.entries.push([]);
    }
    this.fill(this.rows.length - added.length, this.columns);
    return added.length;
  }

  /** The number of the table's entries. */
  get size(): number {
    return this.rows.length * this.columns.length;
  }

  get seeds(): Seeds {
    return {
      pairs: this.columns.map(pairSeed),
      rivals: this.rows.map(rivalSeed),
    };
  }

  replacePairs(pairs: readonly Seed<Pair>[]): void {
    this.dispose();
    this.dropWhere(
      () => false,
      () => true,
    );
    this.addPairs(pairs);
  }

  /** False once a higher penalty would tell no more. */
  raisePenalty(): boolean {
    if (this.table.penalty > LAST_PENALTY[this.precise ? "precise" : "doubles"]) return false;
    this.dispose();
    this.table.penalty *= this.precise ? PENALTY_STEP ** 2 : PENALTY_STEP;
    return true;
  }

  /** Turns to precise arithmetic. False if the LP uses that already, or is too large for it. */
  sharpen(): boolean {
    if (this.precise || this.size > MOST_PRECISE_ENTRIES) return false;
    this.dispose();
    return (this.precise = true);
  }

  /** Drops the pairs and rivals that did not matter in the last `solves` solves. */
  forget(solves: number): void {
    const isStale = ({ idle }: Line<unknown>): boolean => idle >= solves;
    this.dropWhere(isStale, isStale);
  }

  /** Gives nothing if time runs out, or no solver copes. */
  solve(seconds: number): Relaxation | undefined {
    const deadline = performance.now() + 1000 * seconds;
    const left = (): number => Math.max(0, deadline - performance.now()) / 1000;
    let solution = this.precise ? undefined : this.solver.solve(seconds);
    // Precise arithmetic is a hundred times slower, so after a single failure the next solve tries doubles again.
    if (!solution && left() > 0 && (this.precise || this.size <= MOST_PRECISE_ENTRIES)) {
      this.dispose();
      solution = this.solvePrecisely(left);
    }
    return solution && this.relaxationOf(solution);
  }

  dispose(): void {
    this.solver.dispose();
  }

  /**
   * A price adds a little to each term to allow for rounding. The weights come from a table that does the same, so
   * that they hold even the pairs with huge payoffs below the value.
   */
  private solvePrecisely(secondsLeft: () => number): TableSolution | undefined {
    const { objective, table, rows, columns } = this;
    const gains = table.gains.map((gain) => gain + OPTIMISM * Math.abs(gain));
    const entries = table.entries.map((line, row) =>
      line.map(
        (entry, column) =>
          entry + (OPTIMISM * objective.size(columns[column].item, rows[row].item)) / objective.rowUnit,
      ),
    );
    const plain = solvePrecisely(table, secondsLeft());
    const hopeful = plain && solvePrecisely({ ...table, gains, entries }, secondsLeft());
    if (!plain || !hopeful) return undefined;
    columns.forEach((column, index) => hopeful.shares[index] > 0 && (column.idle = -1));
    rows.forEach((row, index) => plain.weights[index] > 0 && (row.idle = -1));
    return { ...plain, weights: hopeful.weights };
  }

  private relaxationOf({ value, slack, shares, weights }: TableSolution): Relaxation {
    const { objective } = this;
    const { unit, rowUnit } = objective;
    const inUse = <Item>(lines: Line<Item>[], amounts: ArrayLike<number>): [Item, number][] => {
      const used: [Item, number][] = [];
      lines.forEach((line, index) => {
        line.idle = amounts[index] > 0 ? 0 : line.idle + 1;
        if (amounts[index] > 0) used.push([line.item, amounts[index]]);
      });
      return used;
    };
    const lottery = inUse(this.columns, shares).map(([pair, probability]) => ({ pair, probability }));
    const tight = inUse(this.rows, weights).map(([row, weight]) => ({
      row,
      weight: (weight * unit) / rowUnit,
    }));
    return {
      value: value * unit,
      penalised: objective.isEquilibrium && slack > 0,
      lottery,
      cut: tight.map(({ row: { rival, end }, weight }) => ({ rival, end, weight })),
      worths: (pairs) => {
        const entries = objective.entries(
          pairs,
          tight.map(({ row }) => row),
        );
        return pairs.map((pair, index) =>
          tight.reduce(
            (sum, { weight }, row) => sum + weight * entries[row * pairs.length + index],
            objective.gain(pair),
          ),
        );
      },
      surpluses: (rows) => this.surpluses(lottery, slack, rows),
    };
  }

  private surpluses(lottery: Relaxation["lottery"], slack: number, rows: readonly Row[]): Surplus[] {
    const { objective } = this;
    const entries = objective.entries(
      lottery.map(({ pair }) => pair),
      rows,
    );
    const surpluses = [];
    for (let at = 0; surpluses.length < rows.length;) {
      let [amount, stake] = [slack * objective.rowUnit, 0];
      for (const { probability } of lottery) {
        const term = probability * entries[at++];
        amount += term;
        stake += Math.abs(term);
      }
      surpluses.push({ amount, stake });
    }
    return surpluses;
  }

  /** Appends the entries of some columns to the rows from `first` on. */
  private fill(first: number, columns: readonly Line<Pair>[]): void {
    const { objective, table } = this;
    const itemOf = <Item>({ item }: Line<Item>): Item => item;
    const entries = objective.entries(columns.map(itemOf), this.rows.slice(first).map(itemOf));
    for (let row = first, at = 0; at < entries.length; row++) {
      const line = table.entries[row];
      for (const end = at + columns.length; at < end; at++) line.push(entries[at] / objective.rowUnit);
    }
  }

  private newLines<Item>(items: readonly Seed<Item>[], keyOf: (item: Item) => string): Line<Item>[] {
    const { keys } = this;
    return items
      .map(({ item, idle }) => ({ item, key: keyOf(item), idle }))
      .filter(({ key }) => keys.size < keys.add(key).size);
  }

  private dropWhere(rowTest: (row: Line<Row>) => boolean, columnTest: (column: Line<Pair>) => boolean): void {
    const { table } = this;
    const [rows, columns] = [this.rows.map(rowTest), this.columns.map(columnTest)];
    this.solver.drop(rows, columns);
    const staying = { rows: this.release(this.rows, rows), columns: this.release(this.columns, columns) };
    keepOnly(table.entries, staying.rows);
    // Numbers have a loop of their own, as code that moves both numbers and objects is slower.
    for (const line of [table.gains, ...table.entries]) {
      for (let column = 0; column < staying.columns.length; column++)
        line[column] = line[staying.columns[column]];
      line.length = staying.columns.length;
    }
  }

  /** Takes the flagged ones out of some rows or columns. Returns where the others stood. */
  private release(lines: Line<unknown>[], flags: readonly boolean[]): number[] {
    const staying = [];
    for (let index = 0; index < lines.length; index++) {
      if (flags[index]) this.keys.delete(lines[index].key);
      else staying.push(index);
    }
    keepOnly(lines, staying);
    return staying;
  }
}

/** `indices` must rise. */
function keepOnly(items: unknown[], indices: readonly number[]): void {
  for (let index = 0; index < indices.length; index++) items[index] = items[indices[index]];
  items.length = indices.length;
}
