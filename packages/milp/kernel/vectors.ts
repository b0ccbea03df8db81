// Arithmetic on rows. The loops take four numbers at a time, so a row must go on with zeros beyond its width.
import { Doubles } from "../../core/kernels/block";

/** Adds `factor` times one row to another. */
export function addMultiple(target: Doubles, source: Doubles, factor: f64, width: i32): void {
  const factors = f64x2.splat(factor);
  for (
    const end = source.from(width);
    source.isBefore(end);
    source = source.from(4), target = target.from(4)
  ) {
    target.setVector(0, f64x2.add(target.vector(0), f64x2.mul(factors, source.vector(0))));
    target.setVector(2, f64x2.add(target.vector(2), f64x2.mul(factors, source.vector(2))));
  }
}

/** The dot product of two rows. */
export function dot(one: Doubles, other: Doubles, width: i32): f64 {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  for (const end = one.from(width); one.isBefore(end); one = one.from(4), other = other.from(4)) {
    low = f64x2.add(low, f64x2.mul(one.vector(0), other.vector(0)));
    high = f64x2.add(high, f64x2.mul(one.vector(2), other.vector(2)));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
