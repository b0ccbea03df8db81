import { FIRST_ROW } from "../../kernel-bindings.js";
import type { LpMemory } from "./lp-memory.js";

/** A `Table` as plain arrays. */
export interface PlainTable {
  readonly gains: readonly number[];
  readonly entries: readonly (readonly number[])[];
  readonly penalty: number;
  readonly freeSlack: boolean;
}

/**
 * The numbers of a master LP. It chooses shares x ≥ 0 of the columns, which sum to one, and a violation s:
 *
 *   maximise gains·x − penalty·s,  where entries[k]·x + s ≥ 0 for each row k.
 *
 * Before it loses rows or columns, its solver must hear of that through `TableSolver.drop`.
 */
export class Table {
  rows = 0;
  columns = 0;

  /** It moves into a larger memory when it must. With `freeSlack`, s may be negative: the LP maximises the least row, and must have one. */
  constructor(
    public memory: LpMemory,
    public penalty: number,
    readonly freeSlack: boolean,
  ) {
    memory.clear(freeSlack);
  }

  gain(column: number): number {
    return this.memory.table[column];
  }

  entry(row: number, column: number): number {
    return this.memory.table[(FIRST_ROW + row) * this.memory.stride + column];
  }

  get plain(): PlainTable {
    const gains = Array.from({ length: this.columns }, (_, column) => this.gain(column));
    const entries = Array.from({ length: this.rows }, (_, row) =>
      gains.map((_, column) => this.entry(row, column)),
    );
    return { gains, entries, penalty: this.penalty, freeSlack: this.freeSlack };
  }

  /** The new entries come row by row, and are divided by `unit`. */
  addColumns(gains: readonly number[], entries: Float64Array, unit: number): void {
    const memory = (this.memory = this.memory.holding(this.rows, (this.columns += gains.length)));
    memory.numbers.set(gains);
    memory.numbers.set(entries, gains.length);
    memory.addColumns(gains.length, memory.numbers, unit);
  }

  /** Like `addColumns`. */
  addRows(count: number, entries: Float64Array, unit: number): void {
    const memory = (this.memory = this.memory.holding((this.rows += count), this.columns));
    memory.numbers.set(entries);
    memory.addRows(count, memory.numbers, unit);
  }

  /** Both lists must rise. */
  keepOnly(rows: readonly number[], columns: readonly number[]): void {
    const { byRow, byColumn } = this.memory;
    byRow.set(rows);
    byColumn.set(columns);
    this.memory.keepOnly(byRow, (this.rows = rows.length), byColumn, (this.columns = columns.length));
  }
}

/** The optimum of a table. */
export interface TableSolution {
  readonly value: number;
  readonly violation: number;
  /** By column. */
  readonly shares: ArrayLike<number>;
  /** By row, its dual value, which is at least 0. */
  readonly weights: ArrayLike<number>;
}

/** Solves one table again and again as it changes. */
export interface TableSolver {
  /** Gives nothing if time runs out, or the table is beyond this solver's precision. */
  solve(seconds: number): TableSolution | undefined;
  /** Is told which rows and columns the table is about to lose. It clears the flag of any that it cannot spare. */
  drop(rows: boolean[], columns: boolean[]): void;
  dispose(): void;
}
