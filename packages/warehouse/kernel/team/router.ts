// The loops of a `Router`. It keeps two states in each room: those of room r are numbered 2r and 2r + 1, the better first.
import { Doubles, Ints } from "../arrays";
import { collect } from "../bundles";
import { effects, walk } from "../tables";

/** After these fields comes its set of attacks in play. */
@unmanaged
class Label {
  /** -Infinity if there is no such state. */
  collected: f64;
  /** The state of the round before. */
  before: i32;
  /** 1 if the extra attack is in play. */
  extra: i32;

  @inline
  get set(): Ints {
    return changetype<Ints>(changetype<usize>(this) + HEAD);
  }
}

const HEAD: usize = 16;

/** The states of all the rounds, and the bytes of one. */
let labels: usize = 0;
let stride: usize = 0;

/**
 * Writes to `rooms` a route that collects much from the set `attacks`, and returns the moves that it tried. It begins in one of
 * the first `count` of `starts`. `bounds` are those of each round's bundles. If `extra` is 1 there is one more attack, of which
 * each slot has an amount and a flag that it stays in play. The last two arguments are scratch space.
 */
export function route(
  rounds: i32,
  starts: Ints,
  count: i32,
  attacks: Ints,
  bounds: Ints,
  extra: i32,
  extraAmounts: Doubles,
  extraKept: Ints,
  rooms: Ints,
  gains: Doubles,
  states: usize,
): i32 {
  const width = 2 * walk.size;
  labels = states;
  stride = HEAD + 16 * <usize>((effects.words + 3) >>> 2);
  for (let state = 0; state < (rounds + 1) * width; state++) labelAt(state).collected = -Infinity;
  for (let index = 0; index < count; index++) {
    const label = labelAt(2 * starts[index]);
    label.collected = 0;
    label.extra = extra;
    for (let word = 0; word < effects.words; word += 4)
      v128.store(label.set.address(word), v128.and(attacks.four(word), effects.everyone.four(word)));
  }
  let work = 0;
  for (let round = 0; round < rounds; round++) {
    const bundles = changetype<Ints>(bounds.address(2 * round * walk.moves));
    for (let turn = 0; turn < width; turn++) {
      const rank = i32(turn >= walk.size);
      const room = turn - rank * walk.size;
      const state = round * width + 2 * room + rank;
      const from = labelAt(state);
      if (from.collected === -Infinity) continue;
      const first = walk.firstMove[room];
      const degree = walk.firstMove[room + 1] - first;
      work += degree;
      for (let action = 0; action < degree; action += 4)
        collect(bundles, first + action, from.set.address(0), gains.address(action));
      for (let action = 0; action < degree; action++) {
        const slot = round * walk.moves + first + action;
        const total = from.collected + gains[action] + (from.extra ? extraAmounts[slot] : 0);
        const best = (round + 1) * width + 2 * walk.destination[first + action];
        if (total > labelAt(best + 1).collected)
          offer(state, slot, total, from.extra ? extraKept[slot] : 0, labelAt(best), labelAt(best + 1));
      }
    }
  }
  let state = rounds * width;
  for (let other = state + 2; other < (rounds + 1) * width; other += 2)
    if (labelAt(other).collected > labelAt(state).collected) state = other;
  for (let round = rounds; round >= 0; round--, state = labelAt(state).before)
    rooms[round] = (state - round * width) >>> 1;
  return work;
}

/** Takes in a move from a state that beats the second state of its room. The first is the one to beat if it has the same attacks in play. */
function offer(state: i32, slot: i32, total: f64, extra: i32, first: Label, second: Label): void {
  const words = effects.words;
  const from = labelAt(state);
  let difference = i32x4.splat(extra ^ first.extra);
  for (let word = 0; word < words; word += 4) {
    const set = v128.and(from.set.four(word), effects.kept.four(slot * words + word));
    difference = v128.or(difference, v128.xor(set, first.set.four(word)));
  }
  const isSame = !v128.any_true(difference);
  const isBest = total > first.collected;
  if (isSame && !isBest) return;
  if (isBest && !isSame) {
    for (let at: usize = 0; at < stride; at += 16)
      v128.store(changetype<usize>(second) + at, v128.load(changetype<usize>(first) + at));
  }
  const to = isBest ? first : second;
  to.collected = total;
  to.before = state;
  to.extra = extra;
  for (let word = 0; word < words; word += 4)
    v128.store(to.set.address(word), v128.and(from.set.four(word), effects.kept.four(slot * words + word)));
}

function labelAt(state: i32): Label {
  return changetype<Label>(labels + <usize>state * stride);
}
