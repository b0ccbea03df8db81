// The moves of a `TeamSearch`, from the states before a round to those after it. A walk forward lets the best of those into
// a layer. A walk back only notes the highest of their bounds.
import { Doubles, Ints, larger } from "../arrays";
import { effects, graph, joint, walk } from "../tables";
import { Layer } from "./layer";
import { chanceOn, meets, nearness } from "./nearness";
import { lowest, OVER, own, stakes, State, team, wordOf } from "./tables";

/** Where a search stands. JavaScript reads and writes these as five doubles. */
@unmanaged
class Progress {
  /** A state must have a higher bound than this to be of interest. */
  bar: f64;
  /** The highest bound among the states that were not. */
  leftOut: f64;
  /** The moves of a guard tried so far, and how many may be. */
  work: f64;
  maxWork: f64;
  /** By how much a state may fall short of outdoing another, and yet take its place. */
  slack: f64;
}

let progress = changetype<Progress>(0);
/** The layer that is being filled. A walk back has none. */
let target: Layer | null = null;
/** A count, and then that many layers of this round which have their values. */
let outlooks = changetype<Ints>(0);
/** The state that is being expanded, and the one that its guards are moving to. */
let from = changetype<State>(0);
let arrival = changetype<State>(0);
/** By guard: his move, the rivals that those before him have not caught, and the most that he and those after him collect alone. */
let moves = changetype<Ints>(0);
let free: usize = 0;
let rest = changetype<Doubles>(0);
/** A number for each rival, and for each step of the own attack. */
let chances = changetype<Doubles>(0);
/** The most that the own attack of `from` can still yield, and that can be gained on its rivals after this round. */
let ownMost = 0.0;
let hope = 0.0;
/** The advances of the rivals of `arrival`. */
let advances = 0.0;

/** The last five are room to work in, as their namesakes above describe. */
export function useSearch(
  ofSearch: Progress,
  filled: Layer | null,
  known: Ints,
  state: State,
  byGuard: Ints,
  sets: usize,
  sums: Doubles,
  numbers: Doubles,
): void {
  progress = ofSearch;
  target = filled;
  outlooks = known;
  arrival = state;
  moves = byGuard;
  free = sets;
  rest = sums;
  chances = numbers;
}

/**
 * Offers every way to start. Guard g starts in the states from `ranges[2g]` up to `ranges[2g + 1]`, none of which collects more than
 * `mostAlone`. Tells whether it got through them all.
 */
export function startTeams(ranges: Ints, mostAlone: f64, place: i32, collected: f64): bool {
  advances = arrival.hope = 0;
  for (let word = 0; word < team.longs; word++) {
    arrival.setRivals(word, wordOf(effects.everyone, 0, word));
    for (let bits = arrival.rivals(word); bits !== 0; bits &= bits - 1) {
      advances += team.advances[lowest(word, bits)];
      arrival.hope += stakes.mostGains[lowest(word, bits)];
    }
  }
  ownMost = place === OVER ? 0 : own.most[place];
  chooseStarts(0, ranges, mostAlone, place, collected, 0);
  return !mustStop();
}

/** Expands the states of a layer that `order` lists, from a rank on, until `pause` work is done. Returns the first rank that is not done. */
export function expandTeams(layer: Layer, order: Ints, rank: i32, pause: f64): i32 {
  for (; rank < layer.count && progress.work < pause; rank++) {
    const state = layer.state(order[rank]);
    if (!admits(state.bound)) return layer.count;
    expand(state, state.collected);
    if (mustStop()) break;
  }
  return rank;
}

/** Works out the values of a layer's states, from an index on, until `pause` work is done. Returns the first index that is not done. */
export function valueTeams(layer: Layer, index: i32, pause: f64): i32 {
  for (; index < layer.count && progress.work < pause; index++) {
    progress.bar = -Infinity;
    expand(layer.state(index), 0);
    layer.state(index).value = progress.bar;
  }
  return index;
}

/** Writes the guards' rooms on the way to a state of the last layer, from the last round back to their starts. */
export function traceTeam(layer: Layer, index: i32, rounds: i32, rooms: Ints): void {
  let state = layer.state(index);
  for (let at = 0; at < (rounds + 1) * team.size; state = state.parent) {
    for (let guard = 0; guard < team.size; guard++) rooms[at++] = graph.nodes[state.guards[guard]];
  }
}

function chooseStarts(
  guard: i32,
  ranges: Ints,
  mostAlone: f64,
  place: i32,
  collected: f64,
  alone: f64,
): void {
  if (guard === team.size) return offer(place, collected, alone);
  if (!admits(collected + ownMost + advances + alone + (team.size - guard) * mostAlone)) return;
  // Guards who choose among the same starts are alike, so theirs are taken in rising order.
  const isAlike = guard > 0 && ranges[2 * guard] === ranges[2 * guard - 2];
  for (
    let state = isAlike ? arrival.guards[guard - 1] : ranges[2 * guard];
    state < ranges[2 * guard + 1];
    state++
  ) {
    progress.work++;
    if (mustStop()) return;
    arrival.guards[guard] = state;
    chooseStarts(guard + 1, ranges, mostAlone, place, collected, alone + graph.value[state]);
  }
}

function expand(state: State, collected: f64): void {
  from = arrival.parent = state;
  rest[team.size] = 0;
  for (let guard = team.size - 1; guard >= 0; guard--)
    rest[guard] = rest[guard + 1] + graph.value[state.guards[guard]];
  let unspent = 0.0;
  let most = 0.0;
  for (let word = 0; word < team.longs; word++) {
    store<u64>(free + 8 * word, state.rivals(word));
    for (let bits = state.rivals(word); bits !== 0; bits &= bits - 1) {
      unspent += team.advances[lowest(word, bits)];
      most += stakes.mostGains[lowest(word, bits)];
    }
  }
  hope = most;
  collected += nearness(state, chances);
  ownMost = 0;
  if (state.place !== OVER) {
    ownMost = own.most[stakes.round * joint.size + state.place];
    for (let step = joint.firstStep[state.place]; step < joint.firstStep[state.place + 1]; step++)
      chances[step] = chanceOn(state, step);
  }
  chooseMoves(0, collected, 0, unspent);
}

/** `alone` is the most that the guards before this one can still collect, and `unspent` the advances of the rivals that they left. */
function chooseMoves(guard: i32, collected: f64, alone: f64, unspent: f64): void {
  const longs = team.longs;
  const state = from.guards[guard];
  const firstMove = walk.firstMove[graph.nodes[state]];
  const left = free + 8 * guard * longs;
  // Two guards in one state are alike, so the second takes no earlier move than the first.
  let move = guard > 0 && from.guards[guard - 1] === state ? moves[guard - 1] : firstMove;
  for (let arc = graph.firstArc[state] + move - firstMove; arc < graph.firstArc[state + 1]; arc++, move++) {
    progress.work++;
    if (mustStop()) return;
    let sum = collected;
    let still = unspent;
    for (let word = 0; word < longs; word++) {
      const rivals = load<u64>(left + 8 * word);
      const met = rivals & wordOf(effects.met, stakes.round * walk.moves + move, word);
      store<u64>(left + 8 * (longs + word), rivals ^ met);
      for (let bits = met; bits !== 0; bits &= bits - 1) {
        sum += stakes.catchGains[lowest(word, bits)];
        still -= team.advances[lowest(word, bits)];
      }
    }
    const ahead = alone + graph.value[graph.head[arc]];
    if (!admits(sum + still + ahead + rest[guard + 1] + ownMost)) continue;
    moves[guard] = move;
    arrival.guards[guard] = graph.head[arc];
    if (guard + 1 < team.size) chooseMoves(guard + 1, sum, ahead, still);
    else {
      keepRivals(still);
      if (from.place === OVER) offer(OVER, sum, ahead);
      else chooseStep(sum, ahead);
    }
  }
}

/** With all the guards' moves chosen, gives `arrival` the rivals that are not caught, and that some guard can still touch. */
function keepRivals(unspent: f64): void {
  let most = hope;
  for (let word = 0; word < team.longs; word++) {
    let matter: u64 = 0;
    for (let guard = 0; guard < team.size; guard++)
      matter |= wordOf(effects.kept, stakes.round * walk.moves + moves[guard], word);
    const left = load<u64>(free + 8 * (team.size * team.longs + word));
    arrival.setRivals(word, left & matter);
    for (let bits = from.rivals(word) & ~(left & matter); bits !== 0; bits &= bits - 1) {
      most -= stakes.mostGains[lowest(word, bits)];
      unspent -= select(team.advances[lowest(word, bits)], 0.0, (left & bits & -bits) !== 0);
    }
  }
  arrival.hope = most;
  advances = unspent;
}

/** Tries each step of the own attack. */
function chooseStep(collected: f64, alone: f64): void {
  let mostAtEnd = -Infinity;
  for (let step = joint.firstStep[from.place]; step < joint.firstStep[from.place + 1]; step++) {
    const to = joint.destination[step];
    const index = joint.indexOf[stakes.round * joint.size + to];
    if (index < 0) continue;
    progress.work++;
    let met = false;
    for (let guard = 0; guard < team.size && !met; guard++)
      met = meets(graph.nodes[from.guards[guard]], moves[guard], step);
    const amount = own.terms[met ? 3 * to : 3 * to + 1] + own.terms[3 * to + 2] * chances[step];
    if (met || index >= own.width) mostAtEnd = larger(mostAtEnd, amount);
    else offer(to, collected + amount, alone);
  }
  if (mostAtEnd > -Infinity) offer(OVER, collected + mostAtEnd, alone);
}

/** Takes `arrival` in, with the own attack at a place, if its bound is high enough. */
function offer(place: i32, collected: f64, alone: f64): void {
  const sure = place === OVER ? collected : collected + own.most[(stakes.round + 1) * joint.size + place];
  let most = min(alone + advances, arrival.hope);
  if (!admits(sure + most) || mustStop()) return;
  const limit = place === OVER ? Infinity : collected + advances + withOwn(place, alone);
  if (!admits(limit)) return;
  sortRooms();
  for (let known = 1; known <= outlooks[0]; known++) {
    most = changetype<Layer>(outlooks[known]).mostToGain(arrival, most);
    if (!admits(sure + most)) return;
  }
  const layer = target;
  if (!layer) {
    progress.bar = sure + most;
    return;
  }
  arrival.place = place;
  arrival.collected = collected;
  arrival.bound = min(limit, sure + most);
  arrival.value = 0;
  layer.add(arrival, progress.slack);
}

/** The most that the arriving guards can collect together with an own attack that is at a place. */
function withOwn(place: i32, alone: f64): f64 {
  const index = stakes.round < 0 ? 0 : joint.indexOf[stakes.round * joint.size + place];
  let escaping = 0.0;
  let catching = -Infinity;
  for (let guard = 0; guard < team.size; guard++) {
    const state = arrival.guards[guard];
    const at = (state - own.first) * own.width + index;
    escaping += own.escape[at];
    catching = larger(catching, own.capture[at] - graph.value[state]);
  }
  return larger(escaping, alone + catching);
}

function sortRooms(): void {
  const rooms = arrival.rooms;
  for (let guard = 0; guard < team.size; guard++) {
    let room = graph.nodes[arrival.guards[guard]];
    for (let at = 0; at < guard; at++) {
      const other = rooms[at];
      rooms[at] = min(other, room);
      room = max(other, room);
    }
    rooms[guard] = room;
  }
}

/** Whether a bound clears the bar. If not, it is noted as left out. */
function admits(bound: f64): bool {
  if (bound > progress.bar) return true;
  progress.leftOut = larger(progress.leftOut, bound);
  return false;
}

/** Whether the layer is full, or all the work is done that may be. */
function mustStop(): bool {
  const layer = target;
  return progress.work > progress.maxWork || (layer !== null && layer.count === layer.capacity);
}
