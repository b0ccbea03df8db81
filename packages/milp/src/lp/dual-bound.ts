// Turns a back end's prices for the rows into a bound that holds however wrong those prices are, after Neumaier
// and Shcherbina, "Safe bounds in linear and mixed-integer linear programming" (2004). Any prices of the right
// signs give a bound: subtract the priced rows from the objective, and let each variable take its best value.
import type { RoundedProgram } from "./program.js";

/** The most that one operation on doubles is off, as a share of its result. */
const ROUNDING = Number.EPSILON / 2;

/**
 * A bound on a program's optimum, with room for all rounding, in the coefficients too. If the objective is
 * all zeros, a bound below 0 proves that the program has no solution.
 *
 * Variables must be either free, or bounded and at least 0. A free variable must keep no share of the objective,
 * or the bound would be infinite, so the prices of the rows that open with it are mended until it keeps none.
 * It must have the coefficient 1 there, and any other row with it must open with an earlier free variable.
 */
export function dualBound({ variables, rows, errors }: RoundedProgram, duals: ArrayLike<number>): number {
  const { starts, indices, values } = rows;
  const reduced = variables.objective.slice();
  const reducedError = new Float64Array(reduced.length);
  let bound = 0;

  const add = (term: number): void => {
    if (term !== 0) bound += term + 4 * ROUNDING * (Math.abs(term) + Math.abs(bound));
  };
  const priceOf = (row: number): number => {
    const side = duals[row] > 0 ? rows.upper[row] : rows.lower[row];
    return Number.isFinite(side) && Number.isFinite(duals[row]) ? duals[row] : 0;
  };
  /** Subtracts a row at a price that is known to within `error`. */
  const subtract = (row: number, price: number, error: number): void => {
    if (price === 0 && error === 0) return;
    const side = Number.isFinite(rows.upper[row]) && price >= 0 ? rows.upper[row] : rows.lower[row];
    add(Number.isFinite(side) ? price * side + error * Math.abs(side) : price === 0 ? 0 : Infinity);
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const term = price * values[k];
      reduced[indices[k]] -= term;
      reducedError[indices[k]] +=
        error * Math.abs(values[k]) +
        (Math.abs(price) + error) * errors[k] +
        ROUNDING * (Math.abs(term) + Math.abs(reduced[indices[k]]));
    }
  };

  /** The row with an upper bound, if there is one, takes what the others leave. Otherwise they share it. */
  const cancel = (column: number, own: readonly number[]): void => {
    const taker = own.find((row) => rows.upper[row] < Infinity);
    if (taker !== undefined) {
      for (const row of own) if (row !== taker) subtract(row, priceOf(row), 0);
      return subtract(taker, reduced[column], reducedError[column]);
    }
    const [left, error] = [reduced[column], reducedError[column]];
    const total = own.reduce((sum, row) => sum + priceOf(row), 0);
    own.forEach((row, position) => {
      const share = total < 0 ? priceOf(row) / total : Number(position === 0);
      subtract(row, share * left, share * (error + (own.length + 1) * ROUNDING * Math.abs(left)));
    });
  };

  const opened = new Map<number, number[]>();
  variables.lower.forEach((lower, column) => lower === -Infinity && opened.set(column, []));
  for (let row = 0; row < rows.lower.length; row++) {
    const own = opened.get(indices[starts[row]]);
    if (own) own.push(row);
    else subtract(row, priceOf(row), 0);
  }
  for (const [column, own] of opened) cancel(column, own);
  reduced.forEach((gain, column) => {
    const most = gain + reducedError[column];
    if (!opened.has(column)) add(most * (most > 0 ? variables.upper[column] : variables.lower[column]));
  });
  return Number.isNaN(bound) ? Infinity : bound;
}
