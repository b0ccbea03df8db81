import { SolverError } from "@atsg/core";

/** The back end works, but a program's numbers have defeated it. */
export class NoVerdictError extends SolverError {}

/** A sparse matrix by lines (rows or columns): line i has the entries from `starts[i]` up to `starts[i + 1]`. */
export interface SparseLines {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** Constraints: lower ≤ entries · x ≤ upper. A missing bound is ±Infinity. */
export interface Rows extends SparseLines {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Variables, with their coefficients in the objective. */
export interface Variables {
  readonly objective: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A linear program, to be maximised. */
export interface LinearProgram {
  readonly variables: Variables;
  readonly rows: Rows;
}

/** A linear program in which the listed variables must be whole numbers. */
export interface MixedProgram extends LinearProgram {
  readonly integers: Int32Array;
}

export type LpResult =
  | {
      readonly status: "optimal";
      readonly objective: number;
      readonly values: Float64Array;
      /** By row, the rate at which the objective grows with the row's binding bound. */
      readonly duals: Float64Array;
    }
  | { readonly status: "infeasible" | "time-limit" };

/** A program that can be changed and solved again, from its last basis where the back end keeps one. */
export interface Model {
  addRows(rows: Rows): void;
  addColumns(columns: Variables & SparseLines): void;
  /** Drops rows and columns, given in rising order. Only a back end that keeps a basis gains by having this. */
  remove?(rows: readonly number[], columns: readonly number[]): void;
  setBounds(column: number, lower: number, upper: number): void;
  /** Throws a `SolverError` if the back end fails. */
  solve(seconds: number): LpResult;
  /** After "infeasible": prices for the rows that show the conflict, with the signs of `duals`, if they are known. */
  conflict?(): Float64Array | undefined;
  dispose(): void;
}

export interface ModelSettings {
  /** A small program that is solved again after each change, where set-up would cost more than it saves. */
  readonly incremental?: boolean;
}

/** How a mixed-integer search starts, reports and ends. A back end may ignore all but `seconds`. */
export interface MixedSettings {
  readonly seconds: number;
  /** Values of `integers`, in their order, that can be completed to a solution. */
  readonly start: Float64Array;
  /** Told of each better solution. */
  onSolution(values: Float64Array): void;
  /** Told the bound now and then; false ends the search. */
  proceed(bound: number): boolean;
}

export interface MixedResult {
  /** The best solution found, if any. */
  readonly values?: Float64Array;
  /** On the objective: Infinity if none is known, -Infinity if there is no solution. */
  readonly bound: number;
  /** Of the branch-and-bound tree, if the back end tells. */
  readonly nodes?: number;
}

/** All that the methods know of an LP solver. */
export interface Backend {
  createModel(program: LinearProgram, settings?: ModelSettings): Model;
  /** Throws a `SolverError` if the back end fails. */
  solveMixed(program: MixedProgram, settings: MixedSettings): MixedResult;
}
