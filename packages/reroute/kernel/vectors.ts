// A vector has one chance for each night, as a 16-bit fraction, so that SIMD takes eight nights at a time.
// Vectors only guide the search. What an attack is worth is then worked out in doubles.
import { Block } from "../../core/kernels/block";

export type Vector = Block<i16>;

/** The entry that stands for a chance of 1. */
export const ONE = 32767;

/** The entries of a vector: the nights, rounded up to a multiple of eight. */
export function lengthFor(nights: i32): i32 {
  return (nights + 7) & ~7;
}

export function copy(to: Vector, from: Vector, length: i32): void {
  for (let at = 0; at < length; at += 8) to.setVector(at, from.vector(at));
}

/** The sum of the products of the entries. */
export function dot(one: Vector, other: Vector, length: i32): f32 {
  let sum = f32x4.splat(0);
  for (let at = 0; at < length; at += 8)
    sum = f32x4.add(sum, f32x4.convert_i32x4_s(i32x4.dot_i16x8_s(one.vector(at), other.vector(at))));
  return (
    f32x4.extract_lane(sum, 0) +
    f32x4.extract_lane(sum, 1) +
    f32x4.extract_lane(sum, 2) +
    f32x4.extract_lane(sum, 3)
  );
}
