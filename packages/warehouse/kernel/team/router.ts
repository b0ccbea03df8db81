// The loops of a `Router`. It keeps two states in each room: those of room r are numbered 2r and 2r + 1, the better first.
import { arrayAfter, Bytes, bytesOf, Doubles, Ints, Records, strideOf } from "../../../core/kernels/block";
import { BundleRow, collect } from "../bundles";
import { hers, rules } from "../rules";
import { Effects } from "../tables";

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
    return arrayAfter<Label, i32>(this);
  }
}

/** The tables of a `Router`. */
@unmanaged
export class Router {
  effects: Effects;
  /** The bundles of all the rounds, and the bounds of each round's. */
  rows: Records<BundleRow>;
  bounds: Ints;
  /** By slot, the amount of the extra attack. */
  extraAmounts: Doubles;
  /** By slot, 1 if the extra attack stays in play. */
  extraKept: Ints;
  /** For two labels in each room after each number of rounds. */
  labels: Bytes;
  /** What `labelBytes` gives. */
  stride: i32;
  /** Scratch space, for a number by move. */
  gains: Doubles;

  @inline
  labelAt(state: i32): Label {
    return this.labels.record<Label>(state * this.stride);
  }
}

/** The bytes of a label with its set, if that has so many words. */
export function labelBytes(words: i32): i32 {
  return strideOf<Label>() + 16 * ((words + 3) >>> 2);
}

/**
 * Writes to `rooms` a route that collects much from the set `attacks`, and returns the moves that it tried. It begins in one of
 * the first `count` of `starts`. With `hasExtra` it collects from the extra attack too.
 */
export function route(
  router: Router,
  starts: Ints,
  count: i32,
  attacks: Ints,
  hasExtra: bool,
  rooms: Ints,
): i32 {
  const effects = router.effects;
  const rounds = rules.rounds;
  const gains = router.gains;
  const width = 2 * hers.size;
  for (let state = 0; state < (rounds + 1) * width; state++) router.labelAt(state).collected = -Infinity;
  for (let index = 0; index < count; index++) {
    const label = router.labelAt(2 * starts[index]);
    label.collected = 0;
    label.extra = i32(hasExtra);
    for (let word = 0; word < effects.words; word += 4)
      label.set.setVector(word, v128.and(attacks.vector(word), effects.everyone.vector(word)));
  }
  let work = 0;
  for (let round = 0; round < rounds; round++) {
    const bundles = router.bounds.from(2 * round * hers.moves);
    for (let turn = 0; turn < width; turn++) {
      const rank = i32(turn >= hers.size);
      const room = turn - rank * hers.size;
      const state = round * width + 2 * room + rank;
      const from = router.labelAt(state);
      if (from.collected === -Infinity) continue;
      const first = hers.firstMove[room];
      const degree = hers.firstMove[room + 1] - first;
      work += degree;
      for (let action = 0; action < degree; action += 4)
        collect(router.rows, bundles, first + action, from.set, gains.from(action));
      for (let action = 0; action < degree; action++) {
        const slot = round * hers.moves + first + action;
        const total = from.collected + gains[action] + (from.extra ? router.extraAmounts[slot] : 0);
        const best = (round + 1) * width + 2 * hers.destination[first + action];
        if (total > router.labelAt(best + 1).collected)
          offer(
            router,
            state,
            slot,
            total,
            from.extra ? router.extraKept[slot] : 0,
            router.labelAt(best),
            router.labelAt(best + 1),
          );
      }
    }
  }
  let state = rounds * width;
  for (let other = state + 2; other < (rounds + 1) * width; other += 2)
    if (router.labelAt(other).collected > router.labelAt(state).collected) state = other;
  for (let round = rounds; round >= 0; round--, state = router.labelAt(state).before)
    rooms[round] = (state - round * width) >>> 1;
  return work;
}

/** Takes in a move from a state that beats the second state of its room. The first is the one to beat if it has the same attacks in play. */
function offer(
  router: Router,
  state: i32,
  slot: i32,
  total: f64,
  extra: i32,
  first: Label,
  second: Label,
): void {
  const effects = router.effects;
  const words = effects.words;
  const from = router.labelAt(state);
  let difference = i32x4.splat(extra ^ first.extra);
  for (let word = 0; word < words; word += 4) {
    const set = v128.and(from.set.vector(word), effects.kept.vector(slot * words + word));
    difference = v128.or(difference, v128.xor(set, first.set.vector(word)));
  }
  const isSame = !v128.any_true(difference);
  const isBest = total > first.collected;
  if (isSame && !isBest) return;
  if (isBest && !isSame) {
    for (let at = 0; at < router.stride; at += 16) bytesOf(second).setVector(at, bytesOf(first).vector(at));
  }
  const to = isBest ? first : second;
  to.collected = total;
  to.before = state;
  to.extra = extra;
  for (let word = 0; word < words; word += 4)
    to.set.setVector(word, v128.and(from.set.vector(word), effects.kept.vector(slot * words + word)));
}
