// The dual and the primal simplex method. Both work on slightly perturbed numbers, or they would stall on the many ties.
import { CHECKED } from "../../core/kernels/block";
import { basicAt, tableauRow, lp, nonbasicAt, SHORTFALL, SLACK } from "./lp";
import { pivot } from "./tableau";
import { addMultiple, dot } from "./vectors";

/** How far a basic variable may fall below 0, and a reduced cost rise above it. Payoffs are of the order of 1. */
const TOLERANCE = 1e-12;

/** A smaller pivot would magnify rounding errors too much. */
const LEAST_PIVOT = 1e-9;

/** The steps have not yet reached the end of their phase. */
export const PIVOTED = 0;
/** The phase is over. */
export const DONE = 1;
/** No pivot is safe. */
const STUCK = 2;

/** Whether no variable is negative; or if `roughly`, none by more than the tableau's own rounding error. */
export function isFeasible(roughly: bool): bool {
  const tolerance = roughly ? LEAST_PIVOT : TOLERANCE;
  for (let row = 1; row < lp.height; row++)
    if (!(tableauRow(row)[0] >= -tolerance || isFree(row))) return false;
  return true;
}

/** Whether no variable would raise the objective. */
export function isOptimal(): bool {
  for (let column = 1; column < lp.width; column++) if (improves(column)) return false;
  return true;
}

/** The dual method needs reduced costs below 0. The shift that makes them so is kept in an extra row, which pivots along. */
export function beginDual(perturbation: f64): void {
  const objective = tableauRow(0);
  const shift = tableauRow(lp.height++);
  shift.clear(lp.stride);
  for (let column = 1; column < lp.width; column++) {
    if (isFixed(column)) continue;
    const cost = -abs(objective[column]) - perturbation * scatter(column);
    shift[column] = objective[column] - cost;
    objective[column] = cost;
  }
}

/** Takes the shift of `beginDual` back. */
export function endDual(): void {
  addMultiple(tableauRow(0), tableauRow(--lp.height), 1, lp.width);
}

/** Every basic variable is raised a little, and the shift is kept in an extra column, which pivots along. */
export function beginPrimal(perturbation: f64): void {
  const shift = lp.width++;
  if (CHECKED) assert(lp.width <= lp.stride, "the extra column must fit");
  for (let index = 1; index < lp.height; index++) {
    const row = tableauRow(index);
    row[shift] = perturbation * scatter(index);
    row[0] += row[shift];
  }
}

/** Takes the shift of `beginPrimal` back. */
export function endPrimal(): void {
  const shift = --lp.width;
  for (let index = 0; index < lp.height; index++) {
    const row = tableauRow(index);
    row[0] -= row[shift];
    row[shift] = 0;
  }
}

/** Makes at most so many pivots of the dual method, and tells how they ended. */
export function dualSteps(most: i32): i32 {
  let result = PIVOTED;
  while (result === PIVOTED && most-- > 0) result = dualStep();
  return result;
}

/** Makes at most so many pivots of the primal method, and tells how they ended. */
export function primalSteps(most: i32): i32 {
  let result = PIVOTED;
  while (result === PIVOTED && most-- > 0) result = primalStep();
  return result;
}

/** Lets the variable that is most negative, for the length of its row, leave the basis. */
function dualStep(): i32 {
  const width = lp.width;
  let leaving = -1;
  let steepest = 0.0;
  for (let index = 1; index < lp.height - 1; index++) {
    const row = tableauRow(index);
    const square = row[0] * row[0];
    if (row[0] >= -TOLERANCE || square <= steepest || isFree(index)) continue;
    const slope = square / (1 + max(0.0, dot(row, row, width) - square));
    if (!(slope > steepest)) continue;
    leaving = index;
    steepest = slope;
  }
  if (leaving < 0) return DONE;
  // Harris's ratio test: among the ratios that are nearly least, take the largest pivot.
  const objective = tableauRow(0);
  const pivotRow = tableauRow(leaving);
  let limit = Infinity;
  for (let column = 1; column < width; column++) {
    const margin = select(-objective[column], 0.0, objective[column] < 0) + TOLERANCE;
    if (margin < limit * pivotRow[column] && pivotRow[column] > LEAST_PIVOT && !isFixed(column))
      limit = margin / pivotRow[column];
  }
  let entering = -1;
  let largest = LEAST_PIVOT;
  for (let column = 1; column < width; column++) {
    if (!(-objective[column] <= limit * pivotRow[column] && pivotRow[column] > largest) || isFixed(column))
      continue;
    entering = column;
    largest = pivotRow[column];
  }
  if (entering >= 0) pivot(leaving, entering);
  // A table always has a solution, so a row that nothing can raise is negative only through rounding.
  else if (pivotRow[0] > -LEAST_PIVOT) pivotRow[0] = 0;
  else return STUCK;
  return PIVOTED;
}

/** Lets the variable along whose edge the objective rises most steeply enter the basis. */
function primalStep(): i32 {
  const objective = tableauRow(0);
  let entering = -1;
  let steepest = 0.0;
  for (let column = 1; column < lp.width - 1; column++) {
    const square = objective[column] * objective[column];
    if (!improves(column) || square <= steepest) continue;
    const slope = square / (1 + squaresDown(column, square / steepest));
    if (!(slope > steepest)) continue;
    entering = column;
    steepest = slope;
  }
  if (entering < 0) return DONE;
  let limit = Infinity;
  for (let index = 1; index < lp.height; index++) {
    const row = tableauRow(index);
    const fall = -row[entering];
    const margin = select(row[0], 0.0, row[0] > 0) + TOLERANCE / 2;
    if (margin < limit * fall && fall > LEAST_PIVOT && !isFree(index)) limit = margin / fall;
  }
  let leaving = -1;
  let largest = LEAST_PIVOT;
  for (let index = 1; index < lp.height; index++) {
    const row = tableauRow(index);
    const fall = -row[entering];
    if (!(row[0] <= limit * fall && fall > largest) || isFree(index)) continue;
    leaving = index;
    largest = fall;
  }
  if (leaving < 0) return STUCK;
  tableauRow(leaving)[0] = max(0.0, tableauRow(leaving)[0]);
  pivot(leaving, entering);
  return PIVOTED;
}

/** The sum of the squares of the numbers in a column, in every row but the first. It stops once that is more than `enough`. */
function squaresDown(column: i32, enough: f64): f64 {
  const stride = lp.stride;
  let numbers = tableauRow(1).from(column);
  let left = lp.height - 1;
  let sum = 0.0;
  for (; left >= 4 && sum <= enough; left -= 4, numbers = numbers.from(4 * stride)) {
    const first = squared(numbers[0]) + squared(numbers[stride]);
    sum += first + (squared(numbers[2 * stride]) + squared(numbers[3 * stride]));
  }
  for (; left > 0 && sum <= enough; left--, numbers = numbers.from(stride)) sum += squared(numbers[0]);
  return sum;
}

function squared(number: f64): f64 {
  return number * number;
}

function improves(column: i32): bool {
  return tableauRow(0)[column] > TOLERANCE && !isFixed(column);
}

/** Whether the variable of a row may be negative. */
function isFree(row: i32): bool {
  return lp.freeSlack && basicAt(row) === SLACK;
}

/** Whether the variable of a column must stay 0. */
function isFixed(column: i32): bool {
  return nonbasicAt(column) === SHORTFALL;
}

/** Numbers from 1 to 2 that have no pattern to speak of. */
function scatter(index: i32): f64 {
  const turns = index * 0.6180339887;
  return 1 + (turns - floor(turns));
}
