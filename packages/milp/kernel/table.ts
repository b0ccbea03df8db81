// The changes to a table. Their numbers come on the tray.
import { copyLine, fillWithZeros } from "./lines";
import { FIRST_ROW, GAINS, lp, SUM, tableLine } from "./lp";

export function clear(freeSlack: i32): void {
  lp.rows = lp.columns = lp.lines = lp.width = 0;
  lp.freeSlack = freeSlack;
  fillWithZeros(lp.table, FIRST_ROW * lp.stride);
}

/** The tray has the gains of the new columns, and then their entries row by row, which are divided by `unit`. */
export function addColumns(count: i32, unit: f64): void {
  const first = lp.columns;
  copyLine(tableLine(GAINS).from(first), lp.tray, count);
  for (let column = 0; column < count; column++) tableLine(SUM)[first + column] = -1;
  for (let row = 0; row < lp.rows; row++) fillRow(row, first, (row + 1) * count, count, unit);
  lp.columns += count;
}

export function addRows(count: i32, unit: f64): void {
  for (let row = 0; row < count; row++, lp.rows++) {
    fillWithZeros(tableLine(FIRST_ROW + lp.rows), lp.stride);
    fillRow(lp.rows, 0, row * lp.columns, lp.columns, unit);
  }
}

/** The tray has the rows that stay, and then the columns, both in rising order. */
export function keepOnly(rows: i32, columns: i32): void {
  const staying = changetype<usize>(lp.tray.from(rows));
  for (let column = 0; column < columns; column++)
    store<i32>(staying + 4 * column, <i32>lp.tray[rows + column]);
  for (let line = 0; line < FIRST_ROW + rows; line++) {
    const from = tableLine(line < FIRST_ROW ? line : FIRST_ROW + <i32>lp.tray[line - FIRST_ROW]);
    const to = tableLine(line);
    for (let column = 0; column < columns; column++) to[column] = from[load<i32>(staying + 4 * column)];
    fillWithZeros(to.from(columns), lp.columns - columns);
  }
  lp.rows = rows;
  lp.columns = columns;
}

function fillRow(row: i32, first: i32, onTray: i32, count: i32, unit: f64): void {
  const to = tableLine(FIRST_ROW + row).from(first);
  const from = lp.tray.from(onTray);
  for (let column = 0; column < count; column++) to[column] = from[column] / unit;
}
