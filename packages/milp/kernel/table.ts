// The changes to a table.
import { CHECKED, Doubles, Ints } from "../../core/kernels/block";
import { FIRST_ROW, GAINS, lp, SPARE_COLUMNS, SUM, tableRow } from "./lp";

/** Starts an LP with no rows or columns. */
export function clear(freeSlack: bool): void {
  lp.rows = lp.columns = lp.height = lp.width = 0;
  lp.freeSlack = freeSlack;
  lp.table.clear(FIRST_ROW * lp.stride);
}

/** `numbers` has the gains of the new columns, and then their entries row by row. The entries are divided by `unit`. */
export function addColumns(count: i32, numbers: Doubles, unit: f64): void {
  const first = lp.columns;
  if (CHECKED) assert(first + count + SPARE_COLUMNS <= lp.stride, "the columns must fit into a row");
  tableRow(GAINS).from(first).copy(numbers, count);
  tableRow(SUM).from(first).fill(count, -1);
  for (let row = 0; row < lp.rows; row++)
    divide(tableRow(FIRST_ROW + row).from(first), numbers.from((row + 1) * count), count, unit);
  lp.columns += count;
}

/** `entries` has the new rows one after another. They are divided by `unit`. */
export function addRows(count: i32, entries: Doubles, unit: f64): void {
  for (let index = 0; index < count; index++) {
    const row = tableRow(FIRST_ROW + lp.rows++);
    row.clear(lp.stride);
    divide(row, entries.from(index * lp.columns), lp.columns, unit);
  }
}

/** Removes all rows and columns but those listed. Both lists must rise. */
export function keepOnly(rows: Ints, rowCount: i32, columns: Ints, columnCount: i32): void {
  for (let row = 0; row < FIRST_ROW + rowCount; row++) {
    const from = tableRow(row < FIRST_ROW ? row : FIRST_ROW + rows[row - FIRST_ROW]);
    const to = tableRow(row);
    if (CHECKED) assert(!from.isBefore(to), "the rows must rise");
    for (let column = 0; column < columnCount; column++) to[column] = from[columns[column]];
    to.from(columnCount).clear(lp.columns - columnCount);
  }
  lp.rows = rowCount;
  lp.columns = columnCount;
}

function divide(target: Doubles, source: Doubles, count: i32, unit: f64): void {
  for (let column = 0; column < count; column++) target[column] = source[column] / unit;
}
