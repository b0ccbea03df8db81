// The best-first search of `leadingThefts`, back from a theft to the outside.
import { arrayAfter, Bytes, bytesOf, Doubles, Ints, Records, strideOf } from "../../core/kernels/block";
import { his, rules } from "./rules";
import { Effects } from "./tables";

/** The last part of a theft: a step in a round, and the rest. */
@unmanaged
class Leg {
  /** Its outcome, were he to begin there. */
  value: f64;
  round: i32;
  step: i32;
  rest: Row;
}

/** A leg that has been walked on from. After these fields come what each patrol yields, and the set of those that he escapes. */
@unmanaged
class Row {
  leg: Leg;
  /** The row before this one in the same round and place, and how many there are with this one. */
  earlier: Row | null;
  visits: i32;

  @inline
  get yields(): Doubles {
    return arrayAfter<Row, f64>(this);
  }

  @inline
  escaped(words: i32): Ints {
    return this.yields.from(32 * words).as<i32>();
  }
}

/** An entry of the queue. */
@unmanaged
class Entry {
  value: f64;
  leg: Leg;
}

/** The tables of a search for thefts. */
@unmanaged
export class Thefts {
  /** Those of the attacker's steps on the patrols. */
  effects: Effects;
  /** By round and step, what it yields from all the patrols, or -Infinity if he cannot take it. */
  totals: Doubles;
  /** By round and place, the address of the latest row there. */
  lastRows: Ints;
  /** For rows of `rowBytes` each. */
  rows: Bytes;
  legs: Records<Leg>;
  /** The legs that wait, as a binary heap from index 1 on with the best first. */
  queue: Records<Entry>;
  legCount!: i32;
  waiting!: i32;
  /** A leg must be worth more than this. */
  least!: f64;
}

/** The bytes of a row, with what follows its fields, if a set of patrols has so many words. */
export function rowBytes(words: i32): i32 {
  return strideOf<Row>() + 32 * words * sizeof<f64>() + ((words * sizeof<i32>() + 7) & ~7);
}

/** Works out the `totals`. */
export function sumTotals(thefts: Thefts): void {
  const effects = thefts.effects;
  const totals = thefts.totals;
  for (let round = 0, slot = 0; round < rules.rounds; round++) {
    for (let step = 0; step < his.moves; step++, slot++) {
      let total = his.allows(step, round) ? 0.0 : -Infinity;
      for (let entry = effects.end[slot + 1]; entry < effects.end[slot]; entry++)
        total += effects.amounts[entry];
      totals[slot] = total;
    }
  }
}

/**
 * Looks for a way from outside to the theft that ends at a place in a round, and is worth more than `cutoff`. Writes its steps
 * by round to `steps`, and -1 for the rounds before them. Returns its value, or -Infinity if it finds none.
 * It walks on at most `mostVisits` times from one round and place, and `mostRows` times in all.
 */
export function wayTo(
  thefts: Thefts,
  end: i32,
  round: i32,
  cutoff: f64,
  mostVisits: i32,
  mostRows: i32,
  steps: Ints,
): f64 {
  const effects = thefts.effects;
  const stride = rowBytes(effects.words);
  const lastRows = thefts.lastRows.as<Row | null>();
  thefts.least = cutoff;
  thefts.legCount = thefts.waiting = 0;
  lastRows.clear((round + 1) * his.size);
  thefts.rows.clear(stride);
  let row = thefts.rows.record<Row>(0);
  for (let word = 0; word < effects.words; word++) row.escaped(effects.words)[word] = effects.everyone[word];
  lengthen(thefts, end, round, 0, row);
  for (let count = 1; thefts.waiting > 0 && count < mostRows;) {
    const leg = takeBest(thefts);
    const place = his.origin[leg.step];
    if (place === rules.start) {
      steps.fill(round, -1);
      for (let part = leg, at = leg.round; at <= round; part = part.rest.leg) steps[at++] = part.step;
      return leg.value;
    }
    const earlier = lastRows[leg.round * his.size + place];
    row = thefts.rows.record<Row>(count * stride);
    row.leg = leg;
    row.earlier = earlier;
    row.visits = earlier ? earlier.visits + 1 : 1;
    if (row.visits > mostVisits || !escapesMore(effects, row, leg)) continue;
    count++;
    lastRows[leg.round * his.size + place] = row;
    fillYields(effects, row.yields, leg);
    lengthen(thefts, place, leg.round - 1, leg.value, row);
  }
  return -Infinity;
}

/** Offers each step into a place, with a row's leg of some value after it. A patrol that meets the step yields nothing later. */
function lengthen(thefts: Thefts, place: i32, round: i32, value: f64, rest: Row): void {
  const effects = thefts.effects;
  const words = effects.words;
  const totals = thefts.totals;
  let before = -1;
  for (let at = rules.stepsTo.first[place]; at < rules.stepsTo.first[place + 1]; at++) {
    const step = rules.stepsTo.items[at];
    const slot = round * his.moves + step;
    if (totals[slot] === -Infinity) continue;
    // Steps into one place meet nearly the same patrols, so each corrects the value for the one before.
    for (let word = 0; word < words; word++) {
      const met = effects.met[slot * words + word];
      let bits = before < 0 ? met : met ^ effects.met[before * words + word];
      for (; bits !== 0; bits &= bits - 1) {
        const amount = rest.yields[32 * word + ctz(bits)];
        // The sign bit is flipped without a branch, which the processor would often guess wrong.
        value += reinterpret<f64>(reinterpret<u64>(amount) ^ ((<u64>(met >>> ctz(bits))) << 63));
      }
    }
    before = slot;
    if (value + totals[slot] <= thefts.least) continue;
    const leg = thefts.legs[thefts.legCount++];
    leg.value = value + totals[slot];
    leg.round = round;
    leg.step = step;
    leg.rest = rest;
    enqueue(thefts, leg);
    if (his.origin[step] === rules.start) thefts.least = leg.value;
  }
}

/** Writes a leg's set into its row, and tells whether it has a patrol that is missing from each earlier row's. */
function escapesMore(effects: Effects, row: Row, leg: Leg): bool {
  const words = effects.words;
  const slot = leg.round * his.moves + leg.step;
  for (let word = 0; word < words; word++)
    row.escaped(words)[word] = leg.rest.escaped(words)[word] & ~effects.met[slot * words + word];
  for (let next = row.earlier; next;) {
    const other = next!;
    next = other.earlier;
    let word = 0;
    while (word < words && (row.escaped(words)[word] & ~other.escaped(words)[word]) === 0) word++;
    if (word === words) return false;
  }
  return true;
}

function fillYields(effects: Effects, yields: Doubles, leg: Leg): void {
  const words = effects.words;
  const slot = leg.round * his.moves + leg.step;
  const routes = effects.routes;
  const amounts = effects.amounts;
  yields.copy(leg.rest.yields, 32 * words);
  for (let word = 0; word < words; word++) {
    for (let bits = effects.met[slot * words + word]; bits !== 0; bits &= bits - 1)
      yields[32 * word + ctz(bits)] = 0;
  }
  for (let entry = effects.end[slot + 1], end = effects.end[slot]; entry < end; entry++)
    yields[routes[entry]] += amounts[entry];
}

function enqueue(thefts: Thefts, leg: Leg): void {
  const queue = thefts.queue;
  let at = ++thefts.waiting;
  for (; at > 1 && queue[at >>> 1].value < leg.value; at >>>= 1) move(queue, at >>> 1, at);
  queue[at].value = leg.value;
  queue[at].leg = leg;
}

function takeBest(thefts: Thefts): Leg {
  const queue = thefts.queue;
  const best = queue[1].leg;
  const value = queue[thefts.waiting].value;
  const waiting = --thefts.waiting;
  let at = 1;
  for (let child = 2; child <= waiting; child = 2 * at) {
    child += i32(queue[child + 1].value > queue[child].value);
    if (queue[child].value <= value) break;
    move(queue, child, at);
    at = child;
  }
  move(queue, waiting + 1, at);
  return best;
}

function move(queue: Records<Entry>, from: i32, to: i32): void {
  bytesOf(queue[to]).setVector(0, bytesOf(queue[from]).vector(0));
}
