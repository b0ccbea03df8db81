// What can be done to a tableau. lp.ts says what it holds.
import { addMultiple, copyLine, fillWithZeros, Line } from "./lines";
import { basicAt, lineAt, lp, otherAt, put, spotOf } from "./lp";

/** Gives a new line of zeros, for a new basic variable. */
export function addLine(variable: i32): Line {
  put(variable, lp.lines);
  const line = lineAt(lp.lines++);
  fillWithZeros(line, lp.stride);
  return line;
}

/** Takes a variable's line or place away. The last one moves into the gap. */
export function remove(variable: i32): void {
  const spot = spotOf(variable);
  if (spot >= 0) {
    const last = --lp.lines;
    copyLine(lineAt(spot), lineAt(last), lp.width);
    put(basicAt(last), spot);
    return;
  }
  const last = --lp.width;
  for (let index = 0; index < lp.lines; index++) {
    const line = lineAt(index);
    line[-spot] = line[last];
    line[last] = 0;
  }
  put(otherAt(last), spot);
}

/** Adds a multiple of a variable to what a line stands for. */
export function addTo(line: Line, variable: i32, factor: f64): void {
  const spot = spotOf(variable);
  if (spot < 0) line[-spot] += factor;
  else if (factor !== 0) addMultiple(line, lineAt(spot), factor, lp.width);
}

/** A variable's value in the tableau's solution. */
export function valueOf(variable: i32): f64 {
  const spot = spotOf(variable);
  return spot < 0 ? 0 : lineAt(spot)[0];
}

/** Exchanges the basic variable of a line with the variable at a place. */
export function pivot(index: i32, place: i32): void {
  const width = lp.width;
  const stride = lp.stride;
  const own = lineAt(index);
  const inverse = -1 / own[place];
  own[place] = -1;
  for (let at = 0; at < width; at++) own[at] *= inverse;
  for (let line = lineAt(0), end = lineAt(lp.lines); line !== end; line = line.from(stride)) {
    const factor = line[place];
    if (factor === 0 || line === own) continue;
    // Storing the one number just before the loop loads it with its neighbour would stall the processor.
    addMultiple(line, own, factor, width);
    line[place] = factor * own[place];
  }
  const leaving = basicAt(index);
  put(otherAt(place), index);
  put(leaving, -place);
}
