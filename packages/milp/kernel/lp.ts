// One LP: its table, and the simplex tableau that solves it. `Room` in src/branch-price/master lays it out.
import { Line } from "./lines";

@unmanaged
class Lp {
  /** The numbers from one line to the next, in the table and in the tableau. */
  stride: i32;
  table: Line;
  tableau: Line;
  /** For what JavaScript hands in or takes out, and as room to work in. */
  tray: Line;
  /** The variable of each line and of each place of the tableau, and by variable where it stands. */
  basics: usize;
  others: usize;
  spots: usize;
  /** The size of the table, without its first two lines. */
  rows: i32;
  columns: i32;
  /** The size of the tableau. */
  lines: i32;
  width: i32;
  freeSlack: i32;
  penalty: f64;
}

/** It lies at the start of the memory. */
export const lp = changetype<Lp>(0);

/** The table's first two lines are the gains, and a −1 for each column. Each line's sum over the shares is a variable. */
export const GAINS = 0;
export const SUM = 1;
export const FIRST_ROW = 2;

/** Variables are numbered: the slack and the shares evenly, and those of the table's lines oddly. */
export const SLACK = 0;
/** What the shares lack of summing to one. It leaves the basis at the start, and then stays 0. */
export const SHORTFALL = 2 * SUM + 1;

export function shareOf(column: i32): i32 {
  return 2 * column + 2;
}

export function variableOf(tableLine: i32): i32 {
  return 2 * tableLine + 1;
}

export function tableLine(index: i32): Line {
  return lp.table.from(index * lp.stride);
}

/**
 * Each line of the tableau gives one basic variable as a constant, at place 0, plus multiples of the other variables.
 * Line 0 gives the objective, which is maximised.
 */
export function lineAt(index: i32): Line {
  return lp.tableau.from(index * lp.stride);
}

export function basicAt(line: i32): i32 {
  return load<i32>(lp.basics + 4 * line);
}

export function otherAt(place: i32): i32 {
  return load<i32>(lp.others + 4 * place);
}

/** A variable's *spot* is its line if it is basic, and else minus its place. */
export function spotOf(variable: i32): i32 {
  return load<i32>(lp.spots + 4 * variable);
}

export function put(variable: i32, spot: i32): void {
  store<i32>(lp.spots + 4 * variable, spot);
  store<i32>(spot < 0 ? lp.others - 4 * spot : lp.basics + 4 * spot, variable);
}
