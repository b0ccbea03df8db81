// What can be done to a tableau. lp.ts says what it holds.
import { CHECKED, Doubles } from "../../core/kernels/block";
import { basicAt, tableauRow, lp, nonbasicAt, put, positionOf } from "./lp";
import { addMultiple } from "./vectors";

/** Gives a new row of zeros, for a new basic variable. */
export function addRow(variable: i32): Doubles {
  put(variable, lp.height);
  const row = tableauRow(lp.height++);
  row.clear(lp.stride);
  return row;
}

/** Takes a variable's row or column away. The last one moves into the gap. */
export function remove(variable: i32): void {
  const position = positionOf(variable);
  if (position >= 0) {
    const last = --lp.height;
    tableauRow(position).copy(tableauRow(last), lp.width);
    put(basicAt(last), position);
    return;
  }
  const last = --lp.width;
  for (let index = 0; index < lp.height; index++) {
    const row = tableauRow(index);
    row[-position] = row[last];
    row[last] = 0;
  }
  put(nonbasicAt(last), position);
}

/** Adds a multiple of a variable to what a row stands for. */
export function addTo(row: Doubles, variable: i32, factor: f64): void {
  const position = positionOf(variable);
  if (position < 0) row[-position] += factor;
  else if (factor !== 0) addMultiple(row, tableauRow(position), factor, lp.width);
}

/** A variable's value in the tableau's solution. */
export function valueOf(variable: i32): f64 {
  const position = positionOf(variable);
  return position < 0 ? 0 : tableauRow(position)[0];
}

/** Exchanges the basic variable of a row with the variable of a column. */
export function pivot(index: i32, column: i32): void {
  const width = lp.width;
  const stride = lp.stride;
  const pivotRow = tableauRow(index);
  if (CHECKED) assert(index > 0 && index < lp.height && column > 0 && column < width, "no such pivot");
  if (CHECKED) assert(pivotRow[column] !== 0, "a pivot cannot be 0");
  const inverse = -1 / pivotRow[column];
  pivotRow[column] = -1;
  for (let at = 0; at < width; at++) pivotRow[at] *= inverse;
  for (let row = tableauRow(0), end = tableauRow(lp.height); row !== end; row = row.from(stride)) {
    const factor = row[column];
    if (factor === 0 || row === pivotRow) continue;
    // Storing the one number just before the loop loads it with its neighbour would stall the processor.
    addMultiple(row, pivotRow, factor, width);
    row[column] = factor * pivotRow[column];
  }
  const leaving = basicAt(index);
  put(nonbasicAt(column), index);
  put(leaving, -column);
}

/** For the checked build: each variable is where its position says, and each row has only zeros beyond the width. */
export function assertConsistent(): void {
  for (let row = 0; row < lp.height; row++) {
    assert(positionOf(basicAt(row)) === row, "a basic variable must know its row");
    for (let column = lp.width; column < ((lp.width + 3) & ~3); column++)
      assert(tableauRow(row)[column] === 0, "a row must end in zeros");
  }
  for (let column = 1; column < lp.width; column++)
    assert(positionOf(nonbasicAt(column)) === -column, "a nonbasic variable must know its column");
}
