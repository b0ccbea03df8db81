// A *bundle* is up to four moves from one node. It has a row for each route from which any of them collects, so that
// one pass over its rows tells what all four collect from a set of routes.
import { bytesOf, Doubles, Ints, Records } from "../../core/kernels/block";
import { Effects } from "./tables";

/** What the four moves of a bundle collect from one route. */
@unmanaged
export class BundleRow {
  first: f64;
  second: f64;
  third: f64;
  fourth: f64;
  /** The offset in bytes of the route's word within a set, and the route's bit in that word. */
  offset: i32;
  bit: i32;

  @inline
  get amounts(): Doubles {
    return bytesOf(this).as<f64>();
  }
}

/**
 * Writes the rows of one round, from the index `row` on. Those of the bundle that begins with move m then run from
 * `bounds[2m]` up to `bounds[2m + 1]`. `rowOf` is scratch space for a number for each route, and `listed` for a set.
 */
export function bundle(
  effects: Effects,
  round: i32,
  rows: Records<BundleRow>,
  row: i32,
  bounds: Ints,
  rowOf: Ints,
  listed: Ints,
): void {
  const walk = effects.walk;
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
      bounds[2 * first] = row;
      for (let word = 0; word < words; word++) {
        for (let bits = listed[word]; bits !== 0; bits &= bits - 1, row++) {
          rowOf[32 * word + ctz(bits)] = row;
          rows[row].amounts.setVector(0, f64x2.splat(0));
          rows[row].amounts.setVector(2, f64x2.splat(0));
          rows[row].offset = 4 * word;
          rows[row].bit = bits & -bits;
        }
      }
      bounds[2 * first + 1] = row;
      for (let lane = 0; lane < count; lane++) {
        for (
          let entry = end[slots + first + lane + 1], stop = end[slots + first + lane];
          entry < stop;
          entry++
        )
          rows[rowOf[routes[entry]]].amounts[lane] = effects.amounts[entry];
      }
    }
  }
}

/** Writes to `out` what the four moves of the bundle that begins with `move` collect from a set of routes. */
export function collect(rows: Records<BundleRow>, bounds: Ints, move: i32, set: Ints, out: Doubles): void {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  const end = rows.from(bounds[2 * move + 1]);
  for (let rest = rows.from(bounds[2 * move]); rest.isBefore(end); rest = rest.from(1)) {
    const row = rest[0];
    const bit = i32x4.splat(row.bit);
    const word = set.as<u8>().from(row.offset).as<i32>().splat(0);
    const inPlay = i32x4.eq(v128.and(word, bit), bit);
    low = f64x2.add(low, v128.and(inPlay, row.amounts.vector(0)));
    high = f64x2.add(high, v128.and(inPlay, row.amounts.vector(2)));
  }
  out.setVector(0, low);
  out.setVector(2, high);
}
