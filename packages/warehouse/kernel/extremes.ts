// Maxima and minima.
import { Doubles } from "../../core/kernels/block";

/** The larger of two numbers, without a branch that the processor could guess wrong. */
export function larger(one: f64, other: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(one), f64x2.splat(other)), 0);
}

export function smaller(one: f64, other: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(one), f64x2.splat(other)), 0);
}

/** The index of the first of the highest among some numbers, or -1 if none is above `least`. */
export function highest(numbers: Doubles, count: i32, least: f64): i32 {
  let best = -1;
  for (let index = 0; index < count; index++) if (numbers[index] > least) least = numbers[(best = index)];
  return best;
}
