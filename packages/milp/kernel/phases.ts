// The dual and the primal simplex method. Both work on slightly shaken numbers, or they would stall on the many ties.
import { addMultiple, fillWithZeros, product } from "./lines";
import { basicAt, lineAt, lp, otherAt, SHORTFALL, SLACK } from "./lp";
import { pivot } from "./tableau";

/** How far a basic variable may fall below 0, and a reduced cost rise above it. Payoffs are of the order of 1. */
const TOLERANCE = 1e-12;

/** A smaller pivot would magnify rounding errors too much. */
const LEAST_PIVOT = 1e-9;

/** How some steps have ended. */
const PIVOTED = 0;
const DONE = 1;
const STUCK = 2;

/** Whether no variable is negative; or if `roughly`, none by more than the tableau's own rounding error. */
export function isFeasible(roughly: bool): bool {
  const tolerance = roughly ? LEAST_PIVOT : TOLERANCE;
  for (let line = 1; line < lp.lines; line++)
    if (!(lineAt(line)[0] >= -tolerance || isFree(line))) return false;
  return true;
}

/** Whether no variable would raise the objective. */
export function isOptimal(): bool {
  for (let place = 1; place < lp.width; place++) if (improves(place)) return false;
  return true;
}

/** The dual method needs reduced costs below 0. What it takes to make them so waits in a last line, which pivots along. */
export function beginDual(shake: f64): void {
  const objective = lineAt(0);
  const waiting = lineAt(lp.lines++);
  fillWithZeros(waiting, lp.stride);
  for (let place = 1; place < lp.width; place++) {
    if (isFixed(place)) continue;
    const cost = -abs(objective[place]) - shake * scatter(place);
    waiting[place] = objective[place] - cost;
    objective[place] = cost;
  }
}

export function endDual(): void {
  addMultiple(lineAt(0), lineAt(--lp.lines), 1, lp.width);
}

/** Every basic variable is raised a little, and the amounts wait in a last place, which pivots along. */
export function beginPrimal(shake: f64): void {
  const waiting = lp.width++;
  for (let index = 1; index < lp.lines; index++) {
    const line = lineAt(index);
    line[waiting] = shake * scatter(index);
    line[0] += line[waiting];
  }
}

export function endPrimal(): void {
  const waiting = --lp.width;
  for (let index = 0; index < lp.lines; index++) {
    const line = lineAt(index);
    line[0] -= line[waiting];
    line[waiting] = 0;
  }
}

export function dualSteps(most: i32): i32 {
  let result = PIVOTED;
  while (result === PIVOTED && most-- > 0) result = dualStep();
  return result;
}

export function primalSteps(most: i32): i32 {
  let result = PIVOTED;
  while (result === PIVOTED && most-- > 0) result = primalStep();
  return result;
}

/** Lets the variable that is most negative, for the length of its line, leave the basis. */
function dualStep(): i32 {
  const width = lp.width;
  let leaving = -1;
  let steepest = 0.0;
  for (let index = 1; index < lp.lines - 1; index++) {
    const line = lineAt(index);
    const square = line[0] * line[0];
    if (line[0] >= -TOLERANCE || square <= steepest || isFree(index)) continue;
    const slope = square / (1 + max(0.0, product(line, line, width) - square));
    if (!(slope > steepest)) continue;
    leaving = index;
    steepest = slope;
  }
  if (leaving < 0) return DONE;
  // Harris's ratio test: among the ratios that are nearly least, take the largest pivot.
  const objective = lineAt(0);
  const own = lineAt(leaving);
  let limit = Infinity;
  for (let place = 1; place < width; place++) {
    const room = select(-objective[place], 0.0, objective[place] < 0) + TOLERANCE;
    if (room < limit * own[place] && own[place] > LEAST_PIVOT && !isFixed(place)) limit = room / own[place];
  }
  let entering = -1;
  let largest = LEAST_PIVOT;
  for (let place = 1; place < width; place++) {
    if (!(-objective[place] <= limit * own[place] && own[place] > largest) || isFixed(place)) continue;
    entering = place;
    largest = own[place];
  }
  if (entering >= 0) pivot(leaving, entering);
  // A table always has a solution, so a line that nothing can raise is negative only through rounding.
  else if (own[0] > -LEAST_PIVOT) own[0] = 0;
  else return STUCK;
  return PIVOTED;
}

/** Lets the variable along whose edge the objective rises most steeply enter the basis. */
function primalStep(): i32 {
  const objective = lineAt(0);
  let entering = -1;
  let steepest = 0.0;
  for (let place = 1; place < lp.width - 1; place++) {
    const square = objective[place] * objective[place];
    if (!improves(place) || square <= steepest) continue;
    const slope = square / (1 + squaresDown(place, square / steepest));
    if (!(slope > steepest)) continue;
    entering = place;
    steepest = slope;
  }
  if (entering < 0) return DONE;
  let limit = Infinity;
  for (let index = 1; index < lp.lines; index++) {
    const line = lineAt(index);
    const fall = -line[entering];
    const room = select(line[0], 0.0, line[0] > 0) + TOLERANCE / 2;
    if (room < limit * fall && fall > LEAST_PIVOT && !isFree(index)) limit = room / fall;
  }
  let leaving = -1;
  let largest = LEAST_PIVOT;
  for (let index = 1; index < lp.lines; index++) {
    const line = lineAt(index);
    const fall = -line[entering];
    if (!(line[0] <= limit * fall && fall > largest) || isFree(index)) continue;
    leaving = index;
    largest = fall;
  }
  if (leaving < 0) return STUCK;
  lineAt(leaving)[0] = max(0.0, lineAt(leaving)[0]);
  pivot(leaving, entering);
  return PIVOTED;
}

/** The sum of the squares of the numbers at a place, in every line but the first. It stops once that is more than `enough`. */
function squaresDown(place: i32, enough: f64): f64 {
  const stride = lp.stride;
  let numbers = lineAt(1).from(place);
  let left = lp.lines - 1;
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

function improves(place: i32): bool {
  return lineAt(0)[place] > TOLERANCE && !isFixed(place);
}

/** Whether the variable of a line may be negative. */
function isFree(line: i32): bool {
  return lp.freeSlack !== 0 && basicAt(line) === SLACK;
}

/** Whether the variable at a place must stay 0. */
function isFixed(place: i32): bool {
  return otherAt(place) === SHORTFALL;
}

/** Numbers from 1 to 2 that have no pattern to speak of. */
function scatter(index: i32): f64 {
  const turns = index * 0.6180339887;
  return 1 + (turns - floor(turns));
}
