// Checks a tableau's solution against the table itself, and hands it out.
import { addMultiple, copyLine, fillWithZeros, product } from "./lines";
import {
  FIRST_ROW,
  GAINS,
  lineAt,
  lp,
  shareOf,
  SHORTFALL,
  SLACK,
  spotOf,
  SUM,
  tableLine,
  variableOf,
} from "./lp";
import { addTo, valueOf } from "./tableau";

/** A share or a weight below this is rounding error. */
const DUST = 1e-15;

/** Corrects the values and the reduced costs by how far they miss the table. Returns the largest miss. */
export function refine(): f64 {
  return max(refineValues(), refineCosts());
}

/** Puts on the tray the slack, each column's share, and each row's weight. Returns the value. */
export function writeSolution(): f64 {
  const shares = lp.tray.from(1);
  const weights = shares.from(lp.columns);
  let value = -lp.penalty * (lp.tray[0] = valueOf(SLACK));
  for (let column = 0; column < lp.columns; column++) {
    shares[column] = cleaned(valueOf(shareOf(column)));
    value += shares[column] * tableLine(GAINS)[column];
  }
  for (let row = 0; row < lp.rows; row++) weights[row] = cleaned(-costOf(variableOf(FIRST_ROW + row)));
  return value;
}

function refineValues(): f64 {
  const shares = lp.tray;
  // By place, the miss of the variable there.
  const misses = shares.from(lp.stride);
  fillWithZeros(shares, 2 * lp.stride);
  for (let column = 0; column < lp.columns; column++) shares[column] = valueOf(shareOf(column));
  const slack = valueOf(SLACK);
  let largest = 0.0;
  for (let line = SUM; line < lp.lines; line++) {
    const variable = variableOf(line);
    const miss =
      (line === SUM ? 1 : slack) - valueOf(variable) + product(tableLine(line), shares, lp.columns);
    const spot = spotOf(variable);
    if (spot < 0) misses[-spot] = miss;
    else lineAt(spot)[0] += miss;
    largest = max(largest, abs(miss));
  }
  for (let line = 0; line < lp.lines; line++) lineAt(line)[0] -= product(lineAt(line), misses, lp.width);
  return largest;
}

function refineCosts(): f64 {
  const misses = lp.tray;
  copyLine(misses, tableLine(GAINS), lp.stride);
  addMultiple(misses, tableLine(SUM), -costOf(SHORTFALL), lp.columns);
  let weights = 0.0;
  for (let line = FIRST_ROW; line < lp.lines; line++) {
    const weight = -costOf(variableOf(line));
    weights += weight;
    if (weight !== 0) addMultiple(misses, tableLine(line), weight, lp.columns);
  }
  const ofSlack = weights - lp.penalty - costOf(SLACK);
  for (let column = 0; column < lp.columns; column++) misses[column] -= costOf(shareOf(column));
  let largest = abs(ofSlack);
  for (let column = 0; column < lp.columns; column++) {
    addTo(lineAt(0), shareOf(column), misses[column]);
    largest = max(largest, abs(misses[column]));
  }
  addTo(lineAt(0), SLACK, ofSlack);
  return largest / (1 + weights);
}

/** A variable's reduced cost. */
function costOf(variable: i32): f64 {
  const spot = spotOf(variable);
  return spot < 0 ? lineAt(0)[-spot] : 0;
}

function cleaned(value: f64): f64 {
  return value > DUST ? value : 0;
}
