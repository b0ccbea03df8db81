// The risks of a plan: for each round and each move of the thief, the nights that may catch him, with their chances.
import { Table, table } from "./memory";
import { Attack, LEVEL_BITS, LEVEL_MASK, Lists, MOVE_MASK, Plan, Shift, stepsOf } from "./shift";
import { Vector, vectorLength } from "./vectors";

let moves: i32;
/** The list of a move in a round has the index (round − 1) × moves + move. */
let starts = changetype<Table<i32>>(0);
let items = changetype<Table<i32>>(0);
/** By level, the chance of escaping as a fraction of 2^15, and the chance of capture. */
let escapes = changetype<Table<i32>>(0);
let captures = changetype<Table<f32>>(0);
let surviving = changetype<Table<f64>>(0);

/** `sights` has, by guard's move, the thief's moves that it may catch. */
export function listRisks(sights: Lists, thiefMoves: i32, levels: i32): void {
  moves = thiefMoves;
  escapes = table<i32>(levels);
  captures = table<f32>(levels);
  for (let level = 0; level < levels; level++) {
    escapes[level] = <i32>nearest((1 - Shift.chances[level]) * 32768);
    captures[level] = <f32>Shift.chances[level];
  }
  surviving = table<f64>(vectorLength()).fill(vectorLength(), 0);
  starts = table<i32>(Shift.rounds * moves + 1);
  const sizes = table<i32>(moves).fill(moves, 0);
  const buckets = table<i32>(moves * Plan.nights);
  // Nothing else is reserved until the last round is done, so each round's items follow the last round's.
  items = table<i32>(0);
  let count = 0;
  for (let round = 1, reserved = 0; round <= Shift.rounds; round++) {
    const added = fillBuckets(sights, round, buckets, sizes);
    const more = (count + added - reserved + 3) & ~3;
    if (more > 0) table<i32>(more);
    reserved += max(more, 0);
    for (let move = 0; move < moves; move++) {
      starts[(round - 1) * moves + move] = count;
      const bucket = buckets.from(move * Plan.nights);
      for (let at = 0, size = sizes[move]; at < size; at++) items[count++] = bucket[at];
      sizes[move] = 0;
    }
  }
  starts[Shift.rounds * moves] = count;
}

/** Sorts one round's risks by the thief's move, and counts them. Of a night's guards, the highest chance counts. */
function fillBuckets(sights: Lists, round: i32, buckets: Table<i32>, sizes: Table<i32>): i32 {
  let count = 0;
  for (let night = 0, nights = Plan.nights; night < nights; night++) {
    for (let guard = 0; guard < Shift.guards; guard++) {
      const step = stepsOf(night, guard)[round];
      if (step > MOVE_MASK) continue;
      for (let at = sights.starts[step], end = sights.starts[step + 1]; at < end; at++) {
        const move = sights.items[at] >> LEVEL_BITS;
        const item = (night << LEVEL_BITS) | (sights.items[at] & LEVEL_MASK);
        const size = sizes[move];
        const last = move * nights + size - 1;
        if (size > 0 && buckets[last] >> LEVEL_BITS === night) buckets[last] = max(buckets[last], item);
        else {
          buckets[last + 1] = item;
          sizes[move] = size + 1;
          count++;
        }
      }
    }
  }
  return count;
}

export function isSafe(round: i32, move: i32): bool {
  const list = (round - 1) * moves + move;
  return starts[list] === starts[list + 1];
}

/** Multiplies a vector by the chances of surviving a move. */
export function survive(vector: Vector, round: i32, move: i32): void {
  const list = (round - 1) * moves + move;
  for (let at = starts[list], end = starts[list + 1]; at < end; at++) {
    const night = items[at] >> LEVEL_BITS;
    vector[night] = <i16>((<i32>vector[night] * escapes[items[at] & LEVEL_MASK]) >> 15);
  }
}

/** What a move takes off the dot product of two vectors. */
export function lossOf(one: Vector, other: Vector, round: i32, move: i32): f32 {
  const list = (round - 1) * moves + move;
  let loss: f32 = 0;
  for (let at = starts[list], end = starts[list + 1]; at < end; at++) {
    const night = items[at] >> LEVEL_BITS;
    loss += <f32>(<i32>one[night] * <i32>other[night]) * captures[items[at] & LEVEL_MASK];
  }
  return loss;
}

/** Multiplies each night's number by the chance of surviving a move, in doubles. */
export function surviveExactly(numbers: Table<f64>, round: i32, move: i32): void {
  const list = (round - 1) * moves + move;
  for (let at = starts[list], end = starts[list + 1]; at < end; at++)
    numbers[items[at] >> LEVEL_BITS] *= 1 - Shift.chances[items[at] & LEVEL_MASK];
}

/** The chance that an attack is never caught. */
export function survivalOf(attack: Attack): f64 {
  memory.copy(surviving.address(0), Plan.probabilities.address(0), 8 * Plan.nights);
  for (let round = attack.first; round <= attack.last; round++)
    surviveExactly(surviving, round, attack.moves[round]);
  let sum = f64x2.splat(0);
  for (let night = 0; night < Plan.nights; night += 2)
    sum = f64x2.add(sum, v128.load(surviving.address(night)));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
