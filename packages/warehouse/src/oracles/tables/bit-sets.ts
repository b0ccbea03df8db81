// Sets of routes as arrays of bits.

/** The 32-bit words of a set of this many members. */
export const wordsFor = (members: number): number => (members + 31) >>> 5;

/** The index of a word's lowest bit that is set. */
export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** A longer copy of an array. */
export function grown<Numbers extends Uint8Array | Int32Array | Float64Array>(
  array: Numbers,
  length: number,
): Numbers {
  const longer = new (array.constructor as new (length: number) => Numbers)(length);
  longer.set(array);
  return longer;
}

/** The total of the amounts of the members that two sets have in common. */
export function sumOfCommon(
  amounts: Float64Array,
  words: number,
  one: Int32Array,
  oneAt: number,
  other: Int32Array,
  otherAt: number,
): number {
  let sum = 0;
  for (let word = 0; word < words; word++) {
    for (let bits = one[oneAt + word] & other[otherAt + word]; bits !== 0; bits &= bits - 1) {
      sum += amounts[32 * word + lowestBit(bits)];
    }
  }
  return sum;
}
