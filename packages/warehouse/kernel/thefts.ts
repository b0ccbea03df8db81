// The walk back of `leadingThefts`. `walk` is the attacker's, and `effects` are those of his steps on the patrols.
import { Doubles, Ints } from "./arrays";
import { his, rules } from "./rules";
import { effects, walk } from "./tables";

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
    return changetype<Doubles>(changetype<usize>(this) + HEAD);
  }

  @inline
  get escaped(): Ints {
    return changetype<Ints>(this.yields.address(32 * effects.words));
  }
}

/** The bytes of a leg, and of a row's fields. */
const LEG: usize = 24;
const HEAD: usize = 16;

/** By round and step, what it yields from all the patrols, or -Infinity if he cannot take it. */
let totals = changetype<Doubles>(0);
/** A leg must be worth more than this. */
let least = 0.0;
/** Where the next leg is written. */
let free: usize = 0;
/** The legs that wait, as a binary heap from index 1 on with the best first. An entry is 16 bytes: a value and its leg. */
let queue: usize = 0;
let waiting = 0;

/** Works out the `totals`, in a table with a number by slot. */
export function useThefts(table: Doubles): void {
  totals = table;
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
 * It walks on at most `mostVisits` times from one round and place, and `mostRows` times in all. The other arguments are scratch space.
 */
export function wayTo(
  end: i32,
  round: i32,
  cutoff: f64,
  mostVisits: i32,
  mostRows: i32,
  steps: Ints,
  lastRows: Ints,
  heap: usize,
  legs: usize,
  rows: usize,
): f64 {
  const stride = HEAD + 272 * <usize>effects.words;
  least = cutoff;
  free = legs;
  queue = heap;
  waiting = 0;
  memory.fill(lastRows.address(0), 0, 4 * (round + 1) * walk.size);
  memory.fill(rows, 0, stride);
  let row = changetype<Row>(rows);
  for (let word = 0; word < effects.words; word++) row.escaped[word] = effects.everyone[word];
  lengthen(end, round, 0, row);
  for (let count = 1; waiting > 0 && count < mostRows;) {
    const leg = takeBest();
    const place = his.origin[leg.step];
    if (place === rules.start) {
      memory.fill(steps.address(0), 255, 4 * round);
      for (let part = leg, at = leg.round; at <= round; part = part.rest.leg) steps[at++] = part.step;
      return leg.value;
    }
    const earlier = changetype<Row | null>(lastRows[leg.round * walk.size + place]);
    row = changetype<Row>(rows + <usize>count * stride);
    row.leg = leg;
    row.earlier = earlier;
    row.visits = earlier ? earlier.visits + 1 : 1;
    if (row.visits > mostVisits || !escapesMore(row, leg)) continue;
    count++;
    lastRows[leg.round * walk.size + place] = changetype<i32>(row);
    fillYields(row.yields, leg);
    lengthen(place, leg.round - 1, leg.value, row);
  }
  return -Infinity;
}

/** Offers each step into a place, with a row's leg of some value after it. A patrol that meets the step yields nothing later. */
function lengthen(place: i32, round: i32, value: f64, rest: Row): void {
  const words = effects.words;
  let before = -1;
  for (let at = rules.stepsTo.first[place]; at < rules.stepsTo.first[place + 1]; at++) {
    const step = rules.stepsTo.items[at];
    const slot = round * walk.moves + step;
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
    if (value + totals[slot] <= least) continue;
    const leg = changetype<Leg>(free);
    free += LEG;
    leg.value = value + totals[slot];
    leg.round = round;
    leg.step = step;
    leg.rest = rest;
    enqueue(leg);
    if (his.origin[step] === rules.start) least = leg.value;
  }
}

/** Writes a leg's set into its row, and tells whether it has a patrol that is missing from each earlier row's. */
function escapesMore(row: Row, leg: Leg): bool {
  const words = effects.words;
  const slot = leg.round * walk.moves + leg.step;
  for (let word = 0; word < words; word++)
    row.escaped[word] = leg.rest.escaped[word] & ~effects.met[slot * words + word];
  for (let next = row.earlier; next;) {
    const other = changetype<Row>(next);
    next = other.earlier;
    let word = 0;
    while (word < words && (row.escaped[word] & ~other.escaped[word]) === 0) word++;
    if (word === words) return false;
  }
  return true;
}

function fillYields(yields: Doubles, leg: Leg): void {
  const words = effects.words;
  const slot = leg.round * walk.moves + leg.step;
  const routes = effects.routes;
  const amounts = effects.amounts;
  memory.copy(yields.address(0), leg.rest.yields.address(0), 256 * words);
  for (let word = 0; word < words; word++) {
    for (let bits = effects.met[slot * words + word]; bits !== 0; bits &= bits - 1)
      yields[32 * word + ctz(bits)] = 0;
  }
  for (let entry = effects.end[slot + 1], end = effects.end[slot]; entry < end; entry++)
    yields[routes[entry]] += amounts[entry];
}

function enqueue(leg: Leg): void {
  let at = ++waiting;
  for (; at > 1 && valueAt(at >>> 1) < leg.value; at >>>= 1) move(at >>> 1, at);
  store<f64>(queue + 16 * at, leg.value);
  store<usize>(queue + 16 * at, changetype<usize>(leg), 8);
}

function takeBest(): Leg {
  const best = changetype<Leg>(load<usize>(queue + 16, 8));
  const value = valueAt(waiting--);
  let at = 1;
  for (let child = 2; child <= waiting; child = 2 * at) {
    child += i32(valueAt(child + 1) > valueAt(child));
    if (valueAt(child) <= value) break;
    move(child, at);
    at = child;
  }
  move(waiting + 1, at);
  return best;
}

function valueAt(index: i32): f64 {
  return load<f64>(queue + 16 * index);
}

function move(from: i32, to: i32): void {
  v128.store(queue + 16 * to, v128.load(queue + 16 * from));
}
