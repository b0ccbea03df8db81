// A vector has one chance for each night, as a 16-bit fraction, so that SIMD takes eight nights at a time.
// Vectors only guide the search. What an attack is worth is then worked out in doubles.
import { reserve, Table } from "./memory";
import { Plan } from "./shift";

export type Vector = Table<i16>;

/** The entry that stands for a chance of 1. */
export const ONE = 32767;

/** The entries of a vector: the nights, filled up to whole blocks of eight. */
export function vectorLength(): i32 {
  return (Plan.nights + 7) & ~7;
}

/** Room for some vectors in a row. */
export function vectors(count: i32): Vector {
  return changetype<Vector>(reserve(2.0 * count * vectorLength()));
}

export function copy(to: Vector, from: Vector): void {
  for (let at = 0, length = vectorLength(); at < length; at += 8)
    v128.store(to.address(at), v128.load(from.address(at)));
}

/** The sum of the products of the entries. */
export function dot(one: Vector, other: Vector): f32 {
  let sum = f32x4.splat(0);
  for (let at = 0, length = vectorLength(); at < length; at += 8) {
    const pairs = i32x4.dot_i16x8_s(v128.load(one.address(at)), v128.load(other.address(at)));
    sum = f32x4.add(sum, f32x4.convert_i32x4_s(pairs));
  }
  return (
    f32x4.extract_lane(sum, 0) +
    f32x4.extract_lane(sum, 1) +
    f32x4.extract_lane(sum, 2) +
    f32x4.extract_lane(sum, 3)
  );
}
