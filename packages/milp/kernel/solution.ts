// Checks a tableau's solution against the table itself, and hands it out.
import { CHECKED, Doubles } from "../../core/kernels/block";
import {
  FIRST_ROW,
  GAINS,
  tableauRow,
  lp,
  shareOf,
  SHORTFALL,
  SLACK,
  positionOf,
  SUM,
  tableRow,
  variableOf,
} from "./lp";
import { addTo, assertConsistent, valueOf } from "./tableau";
import { addMultiple, dot } from "./vectors";

/** A share or a weight below this is rounding error. */
const NEGLIGIBLE = 1e-15;

/** Corrects the values and the reduced costs by how far they miss the table. Returns the largest miss. */
export function refine(): f64 {
  if (CHECKED) assertConsistent();
  return max(refineValues(), refineCosts());
}

/** Writes to `out` the slack, each column's share, and each row's dual value. Returns the value. */
export function writeSolution(out: Doubles): f64 {
  const shares = out.from(1);
  const weights = shares.from(lp.columns);
  let value = -lp.penalty * (out[0] = valueOf(SLACK));
  for (let column = 0; column < lp.columns; column++) {
    shares[column] = cleaned(valueOf(shareOf(column)));
    value += shares[column] * tableRow(GAINS)[column];
  }
  for (let row = 0; row < lp.rows; row++) weights[row] = cleaned(-costOf(variableOf(FIRST_ROW + row)));
  return value;
}

function refineValues(): f64 {
  const shares = lp.scratch;
  // By column of the tableau, the miss of the variable there.
  const misses = shares.from(lp.stride);
  shares.clear(2 * lp.stride);
  for (let column = 0; column < lp.columns; column++) shares[column] = valueOf(shareOf(column));
  const slack = valueOf(SLACK);
  let largest = 0.0;
  for (let row = SUM; row < lp.height; row++) {
    const variable = variableOf(row);
    const miss = (row === SUM ? 1 : slack) - valueOf(variable) + dot(tableRow(row), shares, lp.columns);
    const position = positionOf(variable);
    if (position < 0) misses[-position] = miss;
    else tableauRow(position)[0] += miss;
    largest = max(largest, abs(miss));
  }
  for (let row = 0; row < lp.height; row++) tableauRow(row)[0] -= dot(tableauRow(row), misses, lp.width);
  return largest;
}

function refineCosts(): f64 {
  const misses = lp.scratch;
  misses.copy(tableRow(GAINS), lp.stride);
  addMultiple(misses, tableRow(SUM), -costOf(SHORTFALL), lp.columns);
  let weights = 0.0;
  for (let row = FIRST_ROW; row < lp.height; row++) {
    const weight = -costOf(variableOf(row));
    weights += weight;
    if (weight !== 0) addMultiple(misses, tableRow(row), weight, lp.columns);
  }
  const ofSlack = weights - lp.penalty - costOf(SLACK);
  for (let column = 0; column < lp.columns; column++) misses[column] -= costOf(shareOf(column));
  let largest = abs(ofSlack);
  for (let column = 0; column < lp.columns; column++) {
    addTo(tableauRow(0), shareOf(column), misses[column]);
    largest = max(largest, abs(misses[column]));
  }
  addTo(tableauRow(0), SLACK, ofSlack);
  return largest / (1 + weights);
}

/** A variable's reduced cost. */
function costOf(variable: i32): f64 {
  const position = positionOf(variable);
  return position < 0 ? tableauRow(0)[-position] : 0;
}

function cleaned(value: f64): f64 {
  return value > NEGLIGIBLE ? value : 0;
}
