// A *bundle* is up to four moves from one node. It has a row for each route from which any of them collects, so that
// one pass over its rows tells what all four collect from a set of routes.
import { Ints } from "./arrays";
import { effects, walk } from "./tables";

/** A row is four amounts, then the offset of its route's word within a set, and the route's bit. */
const ROW: usize = 40;
const WORD: usize = 32;
const BIT: usize = 36;

/**
 * Writes the rows of one round from `rows` on. Those of the bundle that begins with move m then run from the address
 * `bounds[2m]` up to `bounds[2m + 1]`. `rowOf` has space for a number for each route, and `listed` for a set.
 */
export function bundle(round: i32, bounds: Ints, rows: usize, rowOf: Ints, listed: Ints): void {
  const words = effects.words;
  const end = effects.end;
  const routes = effects.routes;
  const slots = round * walk.moves;
  for (let node = 0; node < walk.size; node++) {
    for (let first = walk.firstMove[node], last = walk.firstMove[node + 1]; first < last; first += 4) {
      const count = min(4, last - first);
      for (let word = 0; word < words; word++) listed[word] = 0;
      for (let entry = end[slots + first + count]; entry < end[slots + first]; entry++)
        listed[routes[entry] >>> 5] |= 1 << routes[entry];
      bounds[2 * first] = <i32>rows;
      for (let word = 0; word < words; word++) {
        for (let bits = listed[word]; bits !== 0; bits &= bits - 1, rows += ROW) {
          rowOf[32 * word + ctz(bits)] = <i32>rows;
          v128.store(rows, f64x2.splat(0));
          v128.store(rows, f64x2.splat(0), 16);
          store<i32>(rows, 4 * word, WORD);
          store<i32>(rows, bits & -bits, BIT);
        }
      }
      bounds[2 * first + 1] = <i32>rows;
      for (let lane = 0; lane < count; lane++) {
        for (
          let entry = end[slots + first + lane + 1], stop = end[slots + first + lane];
          entry < stop;
          entry++
        )
          store<f64>(<usize>rowOf[routes[entry]] + 8 * lane, effects.amounts[entry]);
      }
    }
  }
}

/** Writes to `out` what the four moves of the bundle that begins with `move` collect from the set at `set`. */
export function collect(bounds: Ints, move: i32, set: usize, out: usize): void {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  for (let row = <usize>bounds[2 * move], end = <usize>bounds[2 * move + 1]; row < end; row += ROW) {
    const bit = v128.load32_splat(row, BIT);
    const inPlay = i32x4.eq(v128.and(v128.load32_splat(set + load<u32>(row, WORD)), bit), bit);
    low = f64x2.add(low, v128.and(inPlay, v128.load(row)));
    high = f64x2.add(high, v128.and(inPlay, v128.load(row, 16)));
  }
  v128.store(out, low);
  v128.store(out, high, 16);
}
