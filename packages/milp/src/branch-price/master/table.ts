/**
 * The numbers of a master LP. It chooses shares x ≥ 0 of the columns, which sum to one, and a slack s:
 *
 *   maximise gains·x − penalty·s,  where entries[k]·x + s ≥ 0 for each row k.
 *
 * Rows and columns are only ever appended, or dropped through `TableSolver.drop`.
 */
export interface Table {
  gains: number[];
  entries: number[][];
  penalty: number;
  /** Whether s may be negative. The LP then maximises the least of the rows, and must have one. */
  readonly freeSlack: boolean;
}

/** The optimum of a table. */
export interface TableSolution {
  readonly value: number;
  readonly slack: number;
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
