// One LP: its table of coefficients, and the simplex tableau that solves it. `Table` in src/branch-price/master states the LP.
import { Doubles, Ints, Records } from "../../core/kernels/block";

/** The sizes and the arrays of an LP. */
@unmanaged
class Lp {
  /** The numbers from one row to the next, in the table and in the tableau. */
  stride: i32;
  table: Doubles;
  tableau: Doubles;
  /** The variable of each row of the tableau, and of each column. */
  basic: Ints;
  nonbasic: Ints;
  /** By variable: its row if it is basic, and else minus its column. */
  positions: Ints;
  /** Scratch space, for two rows and for one record a row. */
  scratch: Doubles;
  tightRows: Records<TightRow>;
  /** The size of the table, without the rows before `FIRST_ROW`. */
  rows: i32;
  columns: i32;
  /** The size of the tableau. */
  height: i32;
  width: i32;
  /** Whether the slack may be negative. */
  freeSlack: bool;
  /** What a unit of slack costs. */
  penalty: f64;
}

/** A row of the table whose variable is nonbasic. */
@unmanaged
export class TightRow {
  /** That variable's column in the tableau. */
  column: i32;
  /** The row's entries in the columns that are new. */
  entries: Doubles;
}

/** The one LP of this memory. */
export const lp = changetype<Lp>(memory.data(offsetof<Lp>(), 8));

/** The table's first row has the gains, and its second a −1 for each column. Each row's sum over the shares is a variable. */
export const GAINS = 0;
export const SUM = 1;
/** The index in the table of the LP's first constraint. */
export const FIRST_ROW = 2;

/** The rows that are needed beyond the LP's constraints: those before `FIRST_ROW`, and one for the dual method's shift. */
export const SPARE_ROWS = FIRST_ROW + 1;
/** The tableau has a column for the constants and one for the slack, beyond those of the table. */
export const OWN_COLUMNS = 2;
/** The columns that are needed beyond the LP's. New columns are written eight at a time. */
export const SPARE_COLUMNS = OWN_COLUMNS + 8;

/** Variables are numbered: the slack and the shares evenly, and those of the table's rows oddly. */
export const SLACK = 0;
/** What the shares lack of summing to one. It leaves the basis at the start, and then stays 0. */
export const SHORTFALL = 2 * SUM + 1;

export function shareOf(column: i32): i32 {
  return 2 * column + 2;
}

export function variableOf(tableRow: i32): i32 {
  return 2 * tableRow + 1;
}

export function tableRow(index: i32): Doubles {
  return lp.table.from(index * lp.stride);
}

/**
 * Each row of the tableau gives one basic variable as a constant, in column 0, plus multiples of the nonbasic variables.
 * Row 0 gives the objective, which is maximised.
 */
export function tableauRow(index: i32): Doubles {
  return lp.tableau.from(index * lp.stride);
}

export function basicAt(row: i32): i32 {
  return lp.basic[row];
}

export function nonbasicAt(column: i32): i32 {
  return lp.nonbasic[column];
}

export function positionOf(variable: i32): i32 {
  return lp.positions[variable];
}

/** Gives a variable a position in the tableau. */
export function put(variable: i32, position: i32): void {
  lp.positions[variable] = position;
  if (position < 0) lp.nonbasic[-position] = variable;
  else lp.basic[position] = variable;
}
