// Arrays as bare addresses, so that JavaScript can lay them out. Nothing checks an index. Each array is followed by
// some spare bytes, since a loop that takes several numbers at a time may run past the last.

/** 32-bit integers. */
@unmanaged
export class Ints {
  [key: number]: i32;

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + 4 * <usize>index;
  }

  @inline
  @operator("[]")
  get(index: i32): i32 {
    return load<i32>(this.address(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<i32>(this.address(index), value);
  }

  /** Four of them, from an index on. */
  @inline
  four(index: i32): v128 {
    return v128.load(this.address(index));
  }
}

/** Doubles. */
@unmanaged
export class Doubles {
  [key: number]: f64;

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + 8 * <usize>index;
  }

  @inline
  @operator("[]")
  get(index: i32): f64 {
    return load<f64>(this.address(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: f64): void {
    store<f64>(this.address(index), value);
  }

  /** Two of them, from an index on. */
  @inline
  two(index: i32): v128 {
    return v128.load(this.address(index));
  }
}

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
