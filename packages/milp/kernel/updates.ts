// Keeps a tableau in step with its table, as that gains and loses rows and columns.
import { CHECKED, Doubles, Ints, Records } from "../../core/kernels/block";
import {
  basicAt,
  FIRST_ROW,
  GAINS,
  lp,
  nonbasicAt,
  OWN_COLUMNS,
  positionOf,
  put,
  shareOf,
  SHORTFALL,
  SLACK,
  SUM,
  tableauRow,
  tableRow,
  TightRow,
  variableOf,
} from "./lp";
import { addRow, addTo, assertConsistent, pivot, remove, valueOf } from "./tableau";

/** Makes a tableau in which the column of the highest gain has the whole share. A unit of slack costs `penalty`. */
export function start(penalty: f64): void {
  lp.penalty = penalty;
  lp.height = 0;
  lp.width = OWN_COLUMNS;
  put(SLACK, -1);
  addRow(variableOf(GAINS))[1] = -penalty;
  addRow(SHORTFALL)[0] = 1;
  takeColumns();
  const gains = tableRow(GAINS);
  let best = 0;
  for (let column = 1; column < lp.columns; column++) if (gains[column] > gains[best]) best = column;
  pivot(SUM, OWN_COLUMNS + best);
  takeRows();
  if (!lp.freeSlack) return;
  if (CHECKED) assert(lp.rows > 0, "an LP with a free slack needs a row");
  let lowest = variableOf(FIRST_ROW);
  for (let row = FIRST_ROW + 1; row < lp.height; row++)
    if (valueOf(variableOf(row)) < valueOf(lowest)) lowest = variableOf(row);
  pivot(positionOf(lowest), -positionOf(SLACK));
}

/** Takes in the columns that the table has gained. */
export function takeColumns(): void {
  const width = lp.width;
  const first = width - OWN_COLUMNS;
  const count = lp.columns - first;
  if (count === 0) return;
  const tight = lp.tightRows;
  let end = tight;
  for (let column = 1; column < width; column++) {
    if (!(nonbasicAt(column) & 1)) continue;
    end[0].column = column;
    end[0].entries = tableRow(nonbasicAt(column) >> 1).from(first);
    end = end.from(1);
  }
  for (let index = 0; index < lp.height; index++) {
    const row = tableauRow(index);
    for (let column = 0; column < count; column += 8) writeEight(row, width, column, tight, end);
    if (!(basicAt(index) & 1)) continue;
    const entries = tableRow(basicAt(index) >> 1).from(first);
    for (let column = 0; column < count; column++) row[width + column] += entries[column];
  }
  for (let column = first; column < lp.columns; column++) put(shareOf(column), -lp.width++);
}

/** Writes how a row's variable changes with eight of the new shares, if the nonbasic variables are to stay 0. */
function writeEight(
  row: Doubles,
  width: i32,
  column: i32,
  tight: Records<TightRow>,
  end: Records<TightRow>,
): void {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (; tight.isBefore(end); tight = tight.from(1)) {
    const factor = row.splat(tight[0].column);
    const entries = tight[0].entries.from(column);
    first = f64x2.sub(first, f64x2.mul(factor, entries.vector(0)));
    second = f64x2.sub(second, f64x2.mul(factor, entries.vector(2)));
    third = f64x2.sub(third, f64x2.mul(factor, entries.vector(4)));
    fourth = f64x2.sub(fourth, f64x2.mul(factor, entries.vector(6)));
  }
  if (CHECKED) assert(width + column + 8 <= lp.stride, "eight more columns must fit into a row");
  const out = row.from(width + column);
  out.setVector(0, first);
  out.setVector(2, second);
  out.setVector(4, third);
  out.setVector(6, fourth);
}

/** Takes in the rows that the table has gained. `takeColumns` must come first. */
export function takeRows(): void {
  if (CHECKED) assert(lp.width === OWN_COLUMNS + lp.columns, "the tableau must have all the columns");
  while (lp.height < FIRST_ROW + lp.rows) {
    const entries = tableRow(lp.height);
    const row = addRow(variableOf(lp.height));
    addTo(row, SLACK, 1);
    for (let column = 0; column < lp.columns; column++) addTo(row, shareOf(column), entries[column]);
  }
  if (CHECKED) assertConsistent();
}

/**
 * `rows` and `columns` have a 1 for each that the table is about to lose. A row can go only if its variable is basic, and a
 * column only if its share is not. This takes those out of the tableau, and changes the others' 1 to 0.
 */
export function dropVariables(rows: Ints, columns: Ints): void {
  const columnCount = lp.width - OWN_COLUMNS;
  dropEach(rows, lp.height - FIRST_ROW, variableOf(FIRST_ROW), true);
  dropEach(columns, columnCount, shareOf(0), false);
  if (CHECKED) assertConsistent();
}

/** Those that stay are numbered anew, from `first`. */
function dropEach(flags: Ints, count: i32, first: i32, basic: bool): void {
  for (let index = 0, next = first; index < count; index++) {
    const variable = first + 2 * index;
    if (flags[index] !== 0 && positionOf(variable) >= 0 === basic) remove(variable);
    else {
      flags[index] = 0;
      put(next, positionOf(variable));
      next += 2;
    }
  }
}
