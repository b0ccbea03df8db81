// Keeps a tableau in step with its table. It has a line for each line of the table that it has taken in, and a place
// for each such column. It has two more places, for the constants and the slack.
import { Line } from "./lines";
import {
  basicAt,
  FIRST_ROW,
  GAINS,
  lineAt,
  lp,
  otherAt,
  put,
  shareOf,
  SHORTFALL,
  SLACK,
  spotOf,
  SUM,
  tableLine,
  variableOf,
} from "./lp";
import { addLine, addTo, pivot, remove, valueOf } from "./tableau";

const EXTRA_PLACES = 2;

/** Makes a tableau in which the column of the highest gain is the whole lottery. */
export function start(penalty: f64): void {
  lp.penalty = penalty;
  lp.lines = 0;
  lp.width = EXTRA_PLACES;
  put(SLACK, -1);
  addLine(variableOf(GAINS))[1] = -penalty;
  addLine(SHORTFALL)[0] = 1;
  takeColumns();
  const gains = tableLine(GAINS);
  let best = 0;
  for (let column = 1; column < lp.columns; column++) if (gains[column] > gains[best]) best = column;
  pivot(SUM, EXTRA_PLACES + best);
  takeRows();
  if (!lp.freeSlack) return;
  let lowest = variableOf(FIRST_ROW);
  for (let line = FIRST_ROW + 1; line < lp.lines; line++)
    if (valueOf(variableOf(line)) < valueOf(lowest)) lowest = variableOf(line);
  pivot(spotOf(lowest), -spotOf(SLACK));
}

/** Takes in the columns that the table has gained. */
export function takeColumns(): void {
  const width = lp.width;
  const first = width - EXTRA_PLACES;
  const count = lp.columns - first;
  if (count === 0) return;
  // For each line of the table whose variable is not basic: the offset of its place, and the address of its new entries.
  const tight = changetype<usize>(lp.tray);
  let end = tight;
  for (let place = 1; place < width; place++) {
    if (!(otherAt(place) & 1)) continue;
    store<i32>(end, 8 * place);
    store<usize>(end, changetype<usize>(tableLine(otherAt(place) >> 1).from(first)), 4);
    end += 8;
  }
  for (let index = 0; index < lp.lines; index++) {
    const line = lineAt(index);
    for (let column = 0; column < count; column += 8) writeEight(line, width, column, tight, end);
    if (!(basicAt(index) & 1)) continue;
    const entries = tableLine(basicAt(index) >> 1).from(first);
    for (let column = 0; column < count; column++) line[width + column] += entries[column];
  }
  for (let column = first; column < lp.columns; column++) put(shareOf(column), -lp.width++);
}

/** Writes how a line's variable changes with eight of the new shares, if the variables that are not basic are to stay 0. */
function writeEight(line: Line, width: i32, column: i32, tight: usize, end: usize): void {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (; tight < end; tight += 8) {
    const factor = v128.load64_splat(changetype<usize>(line) + load<usize>(tight));
    const entries = load<usize>(tight, 4) + 8 * column;
    first = f64x2.sub(first, f64x2.mul(factor, v128.load(entries)));
    second = f64x2.sub(second, f64x2.mul(factor, v128.load(entries, 16)));
    third = f64x2.sub(third, f64x2.mul(factor, v128.load(entries, 32)));
    fourth = f64x2.sub(fourth, f64x2.mul(factor, v128.load(entries, 48)));
  }
  const out = changetype<usize>(line.from(width + column));
  v128.store(out, first);
  v128.store(out, second, 16);
  v128.store(out, third, 32);
  v128.store(out, fourth, 48);
}

/** Takes in the rows that the table has gained. It must have taken all the columns. */
export function takeRows(): void {
  while (lp.lines < FIRST_ROW + lp.rows) {
    const entries = tableLine(lp.lines);
    const line = addLine(variableOf(lp.lines));
    addTo(line, SLACK, 1);
    for (let column = 0; column < lp.columns; column++) addTo(line, shareOf(column), entries[column]);
  }
}

/**
 * The tray has a 1 for each row and then for each column that the table is about to lose. A row can go only if its variable
 * is basic, and a column only if its share is not. This takes those out, and changes the others' 1 to 0.
 */
export function dropVariables(): void {
  const columns = lp.width - EXTRA_PLACES;
  dropEach(lp.tray, lp.lines - FIRST_ROW, variableOf(FIRST_ROW), true);
  dropEach(lp.tray.from(lp.rows), columns, shareOf(0), false);
}

/** Those that stay are numbered anew, from `first`. */
function dropEach(flags: Line, count: i32, first: i32, basic: bool): void {
  for (let index = 0, next = first; index < count; index++) {
    const variable = first + 2 * index;
    if (flags[index] !== 0 && spotOf(variable) >= 0 === basic) remove(variable);
    else {
      flags[index] = 0;
      put(next, spotOf(variable));
      next += 2;
    }
  }
}
