// Lines of doubles, as bare addresses. Loops take four numbers at a time, so a line goes on with zeros beyond its width.

@unmanaged
export class Line {
  [key: number]: f64;

  /** The part of it from an index on. */
  @inline
  from(index: i32): Line {
    return changetype<Line>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline
  @operator("[]")
  read(index: i32): f64 {
    return load<f64>(changetype<usize>(this.from(index)));
  }

  @inline
  @operator("[]=")
  write(index: i32, number: f64): void {
    store<f64>(changetype<usize>(this.from(index)), number);
  }
}

export function fillWithZeros(line: Line, width: i32): void {
  memory.fill(changetype<usize>(line), 0, 8 * width);
}

export function copyLine(target: Line, source: Line, width: i32): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), 8 * width);
}

/** Adds `factor` times one line to another. */
export function addMultiple(target: Line, source: Line, factor: f64, width: i32): void {
  const factors = f64x2.splat(factor);
  let to = changetype<usize>(target);
  for (let at = changetype<usize>(source), end = at + 8 * width; at < end; at += 32, to += 32) {
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(factors, v128.load(at))));
    v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(factors, v128.load(at, 16))), 16);
  }
}

/** The sum of the products of two lines' numbers. */
export function product(one: Line, other: Line, width: i32): f64 {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  let to = changetype<usize>(other);
  for (let at = changetype<usize>(one), end = at + 8 * width; at < end; at += 32, to += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(at), v128.load(to)));
    high = f64x2.add(high, f64x2.mul(v128.load(at, 16), v128.load(to, 16)));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
