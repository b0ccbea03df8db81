// The risks of a plan: for each round and each move of the thief, the nights that may catch him, with their chances.
import { allocate, allocateRecord, CHECKED, Doubles, Floats, Ints } from "../../core/kernels/block";
import { Attack, LEVEL_BITS, LEVEL_MASK, Lists, MOVE_MASK, Plan, shift } from "./shift";
import { lengthFor, Vector } from "./vectors";

/** What `listRisks` makes. */
@unmanaged
export class Risks {
  plan!: Plan;
  /** The number of the thief's moves. */
  moves!: i32;
  /** A list for each round and move. An item is a night and a level. */
  starts!: Ints;
  items!: Ints;
  /** By level, the chance of escaping as a fraction of 2^15, and the chance of capture. */
  escapes!: Ints;
  captures!: Floats;
  /** Scratch space: a number for each night, and then zeros. */
  surviving!: Doubles;

  @inline
  listOf(round: i32, move: i32): i32 {
    if (CHECKED) assert(round >= 1 && move >= 0 && move < this.moves, "no such round or move");
    return (round - 1) * this.moves + move;
  }

  isSafe(round: i32, move: i32): bool {
    const list = this.listOf(round, move);
    return this.starts[list] === this.starts[list + 1];
  }

  /** Multiplies a vector by the chances of surviving a move. */
  survive(vector: Vector, round: i32, move: i32): void {
    const list = this.listOf(round, move);
    const items = this.items;
    const escapes = this.escapes;
    for (let at = this.starts[list], end = this.starts[list + 1]; at < end; at++) {
      const night = items[at] >> LEVEL_BITS;
      vector[night] = <i16>((<i32>vector[night] * escapes[items[at] & LEVEL_MASK]) >> 15);
    }
  }

  /** What a move takes off the dot product of two vectors. */
  lossOf(one: Vector, other: Vector, round: i32, move: i32): f32 {
    const list = this.listOf(round, move);
    const items = this.items;
    const captures = this.captures;
    let loss: f32 = 0;
    for (let at = this.starts[list], end = this.starts[list + 1]; at < end; at++) {
      const night = items[at] >> LEVEL_BITS;
      loss += <f32>(<i32>one[night] * <i32>other[night]) * captures[items[at] & LEVEL_MASK];
    }
    return loss;
  }
}

/** `sights` has, by guard's move, the thief's moves that it may catch. `levels` is the number of the plan's chances. */
export function listRisks(plan: Plan, sights: Lists, thiefMoves: i32, levels: i32): Risks {
  const risks = allocateRecord<Risks>();
  risks.plan = plan;
  risks.moves = thiefMoves;
  risks.escapes = allocate<i32>(levels);
  risks.captures = allocate<f32>(levels);
  for (let level = 0; level < levels; level++) {
    risks.escapes[level] = <i32>nearest((1 - plan.chances[level]) * 32768);
    risks.captures[level] = <f32>plan.chances[level];
  }
  risks.surviving = allocate<f64>(lengthFor(plan.nights)).fill(lengthFor(plan.nights), 0);
  const starts = (risks.starts = allocate<i32>(<f64>shift.rounds * thiefMoves + 1));
  const sizes = allocate<i32>(thiefMoves).fill(thiefMoves, 0);
  const buckets = allocate<i32>(<f64>thiefMoves * plan.nights);
  const items = (risks.items = allocate<i32>(0));
  let count = 0;
  for (let round = 1; round <= shift.rounds; round++) {
    items.extend(count, fillBuckets(plan, sights, round, buckets, sizes));
    for (let move = 0; move < thiefMoves; move++) {
      starts[(round - 1) * thiefMoves + move] = count;
      const bucket = buckets.from(move * plan.nights);
      for (let at = 0, size = sizes[move]; at < size; at++) items[count++] = bucket[at];
      sizes[move] = 0;
    }
  }
  starts[shift.rounds * thiefMoves] = count;
  return risks;
}

/** Sorts one round's risks by the thief's move, and counts them. Of a night's guards, the highest chance counts. */
function fillBuckets(plan: Plan, sights: Lists, round: i32, buckets: Ints, sizes: Ints): i32 {
  const seen = sights.items;
  let count = 0;
  for (let night = 0, nights = plan.nights; night < nights; night++) {
    for (let guard = 0; guard < shift.guards; guard++) {
      const step = plan.stepsOf(night, guard)[round - 1];
      if (step > MOVE_MASK) continue;
      for (let at = sights.starts[step], end = sights.starts[step + 1]; at < end; at++) {
        const move = seen[at] >> LEVEL_BITS;
        const item = (night << LEVEL_BITS) | (seen[at] & LEVEL_MASK);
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

/** Multiplies each night's number by the chance of surviving a move, in doubles. */
export function surviveExactly(risks: Risks, numbers: Doubles, round: i32, move: i32): void {
  const list = risks.listOf(round, move);
  const items = risks.items;
  const chances = risks.plan.chances;
  for (let at = risks.starts[list], end = risks.starts[list + 1]; at < end; at++)
    numbers[items[at] >> LEVEL_BITS] *= 1 - chances[items[at] & LEVEL_MASK];
}

/** The chance that an attack is never caught. */
export function survivalOf(risks: Risks, attack: Attack): f64 {
  const surviving = risks.surviving;
  const nights = risks.plan.nights;
  surviving.copy(risks.plan.probabilities, nights);
  for (let round = attack.first; round <= attack.last; round++)
    surviveExactly(risks, surviving, round, attack.moveIn(round));
  let pair = f64x2.splat(0);
  for (let night = 0; night < nights; night += 2) pair = f64x2.add(pair, surviving.vector(night));
  const sum = f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  if (CHECKED) assert(sum >= 0 && sum < 1 + 1e-9, "a chance must lie between 0 and 1");
  return sum;
}
