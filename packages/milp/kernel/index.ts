// The arithmetic of a dense simplex tableau, in AssemblyScript. A line is given by its address, and lines lie `stride`
// bytes apart. Loops take four numbers at a time, so each line must be padded with zeros to a multiple of four.

/** Adds `factor` times one line to another. */
export function addMultiple(target: usize, source: usize, factor: f64, width: usize): void {
  const factors = f64x2.splat(factor);
  for (const end = source + 8 * width; source < end; source += 32, target += 32) {
    v128.store(target, f64x2.add(v128.load(target), f64x2.mul(factors, v128.load(source))));
    v128.store(target, f64x2.add(v128.load(target, 16), f64x2.mul(factors, v128.load(source, 16))), 16);
  }
}

/** The sum of the products of two lines' numbers. */
export function product(one: usize, other: usize, width: usize): f64 {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  for (const end = one + 8 * width; one < end; one += 32, other += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(one), v128.load(other)));
    high = f64x2.add(high, f64x2.mul(v128.load(one, 16), v128.load(other, 16)));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** The sum of the squares of the numbers at one place of some lines. `at` is the address of the first. */
export function squaresDown(at: usize, stride: usize, lines: usize): f64 {
  let sum: f64 = 0;
  for (const end = at + lines * stride; at < end; at += stride) sum += load<f64>(at) * load<f64>(at);
  return sum;
}

/** Takes from one place of each line that line's product with `amounts`. */
export function subtractProducts(
  first: usize,
  stride: usize,
  lines: usize,
  width: usize,
  place: usize,
  amounts: usize,
): void {
  for (let line = first, end = first + lines * stride; line < end; line += stride)
    store<f64>(line + 8 * place, load<f64>(line + 8 * place) - product(line, amounts, width));
}

/** Solves the line `own` for the variable at a place, and puts the result into all the other lines. */
export function pivot(
  first: usize,
  stride: usize,
  lines: usize,
  width: usize,
  own: usize,
  place: usize,
): void {
  const inverse = -1 / load<f64>(own + 8 * place);
  store<f64>(own + 8 * place, -1);
  for (let at = own; at < own + 8 * width; at += 8) store<f64>(at, load<f64>(at) * inverse);
  for (let line = first, end = first + lines * stride; line < end; line += stride) {
    const factor = load<f64>(line + 8 * place);
    if (factor === 0 || line === own) continue;
    // Storing the one number just before the loop loads it with its neighbour would stall the processor.
    addMultiple(line, own, factor, width);
    store<f64>(line + 8 * place, factor * load<f64>(own + 8 * place));
  }
}
