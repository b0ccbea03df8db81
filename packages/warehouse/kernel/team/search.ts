// The moves of a `TeamSearch`, from the states before a round to those after it. A walk forward lets the best of those into
// a layer. A walk back only notes the highest of their bounds.
import { Doubles, Ints, larger, smaller } from "../arrays";
import { his, meets } from "../rules";
import { effects, graph, joint, walk } from "../tables";
import { Choice, findLasting, listChoices, Sums } from "./choices";
import { Layer } from "./layer";
import { chanceOn, nearness } from "./nearness";
import { lowest, OVER, own, stakes, State, team, wordOf } from "./tables";

/** Where a search stands. JavaScript reads and writes these as five doubles. */
@unmanaged
class Progress {
  /** A state must have a higher bound than this to be of interest. */
  threshold: f64;
  /** The highest bound among the states that were not. */
  leftOut: f64;
  /** The moves of a guard tried so far, and how many may be. */
  work: f64;
  maxWork: f64;
  /** By how much a state may fall short of dominating another, and yet take its place. */
  epsilon: f64;
}

let progress = changetype<Progress>(0);
/** The layer that is being filled. A walk back has none. */
let target: Layer | null = null;
/** A count, and then that many layers of this round which have their values. */
let completions = changetype<Ints>(0);
/** The state that is being expanded, and the one that its guards are moving to. */
let from = changetype<State>(0);
let arrival = changetype<State>(0);
/** By guard: his move, the address of his first choice, and the most that he and those after him add to a bound. */
let moves = changetype<Ints>(0);
let firstChoices = changetype<Ints>(0);
let rest = changetype<Doubles>(0);
/** Sums and two sets: the lasting rivals, and any. Then by guard two more: what those before him have caught, and have kept in play. */
let sums = changetype<Sums>(0);
let lasting: usize = 0;
/** A number for each rival, and for each step of the own attack. */
let chances = changetype<Doubles>(0);
/** The most that the own attack of `from` can still yield. */
let ownMost = 0.0;
/** The multipliers of the rivals of `arrival`. */
let multipliers = 0.0;

/** The last six are scratch space, as their namesakes above describe. */
export function useSearch(
  ofSearch: Progress,
  filled: Layer | null,
  known: Ints,
  state: State,
  byGuard: Ints,
  choices: Ints,
  sets: usize,
  ahead: Doubles,
  numbers: Doubles,
): void {
  progress = ofSearch;
  target = filled;
  completions = known;
  arrival = state;
  moves = byGuard;
  firstChoices = choices;
  sums = changetype<Sums>(sets);
  lasting = sets + offsetof<Sums>();
  rest = ahead;
  chances = numbers;
}

/**
 * Offers every way to start. Guard g starts in the states from `ranges[2g]` up to `ranges[2g + 1]`, none of which collects more than
 * `mostAlone`. Tells whether it got through them all.
 */
export function startTeams(ranges: Ints, mostAlone: f64, place: i32, collected: f64): bool {
  multipliers = arrival.potential = 0;
  for (let word = 0; word < team.longs; word++) {
    arrival.setRivals(word, wordOf(effects.everyone, 0, word));
    for (let bits = arrival.rivals(word); bits !== 0; bits &= bits - 1) {
      multipliers += team.multipliers[lowest(word, bits)];
      arrival.potential += stakes.mostGains[lowest(word, bits)];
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
    progress.threshold = -Infinity;
    expand(layer.state(index), 0);
    layer.state(index).value = progress.threshold;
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
  if (!admits(collected + ownMost + multipliers + alone + (team.size - guard) * mostAlone)) return;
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
  findLasting(state, lasting);
  // The choices lie after their addresses.
  let choice = changetype<Choice>(firstChoices.address((team.size + 2) & ~1));
  for (let guard = 0; guard < team.size; guard++) {
    firstChoices[guard] = changetype<i32>(choice);
    choice = listChoices(state, guard, lasting, choice);
  }
  firstChoices[team.size] = changetype<i32>(choice);
  rest[team.size] = 0;
  for (let guard = team.size - 1; guard >= 0; guard--) {
    let most = -Infinity;
    const end = changetype<Choice>(firstChoices[guard + 1]);
    for (choice = changetype<Choice>(firstChoices[guard]); choice !== end; choice = choice.next)
      most = larger(most, choice.surplus + choice.value);
    rest[guard] = rest[guard + 1] + most;
  }
  for (let word = 0; word < 2 * team.longs; word++) store<u64>(lasting + 8 * (2 * team.longs + word), 0);
  collected += nearness(state, chances);
  ownMost = 0;
  if (state.place !== OVER) {
    ownMost = own.most[stakes.round * his.size + state.place];
    for (let step = his.firstMove[state.place]; step < his.firstMove[state.place + 1]; step++)
      chances[step] = chanceOn(state, step);
  }
  sums.over(lasting, lasting);
  chooseMoves(0, collected, 0, sums.multipliers, sums.potential);
}

/** `alone` is the most that the guards before this one can still collect. The last two are `Sums` over the rivals that they left. */
function chooseMoves(guard: i32, collected: f64, alone: f64, unspent: f64, potential: f64): void {
  const bytes = <usize>team.longs * 8;
  const twice = lasting + bytes;
  const caught = lasting + bytes * (2 * guard + 2);
  const later = rest[guard + 1] + ownMost;
  const end = changetype<Choice>(firstChoices[guard + 1]);
  // Two guards in one state are alike, so the second takes no earlier move than the first.
  const firstMove = guard > 0 && from.guards[guard - 1] === from.guards[guard] ? moves[guard - 1] : 0;
  for (let choice = changetype<Choice>(firstChoices[guard]); choice !== end; choice = choice.next) {
    if (choice.move < firstMove) continue;
    progress.work++;
    if (!admits(collected + unspent + alone + choice.surplus + choice.value + later)) continue;
    let sum = collected + choice.gain;
    let still = unspent - choice.multipliers;
    let most = potential - choice.potential;
    let any: u64 = 0;
    for (let at: usize = 0; at < bytes; at += 8) {
      const both = load<u64>(choice.caught + at) & load<u64>(caught + at);
      store<u64>(twice + at, both);
      any |= both;
    }
    if (any !== 0) {
      sums.over(twice, lasting);
      sum -= sums.gain;
      still += sums.multipliers;
      most += sums.potential;
    }
    const ahead = alone + choice.value;
    if (!admits(sum + still + ahead + later)) continue;
    if (mustStop()) return;
    moves[guard] = choice.move;
    arrival.guards[guard] = choice.head;
    const kept = effects.kept.address((stakes.round * walk.moves + choice.move) * effects.words);
    for (let at: usize = 0; at < bytes; at += 8) {
      store<u64>(caught + 2 * bytes + at, load<u64>(caught + at) | load<u64>(choice.caught + at));
      store<u64>(caught + 3 * bytes + at, load<u64>(caught + bytes + at) | load<u64>(kept + at));
    }
    if (guard + 1 < team.size) chooseMoves(guard + 1, sum, ahead, still, most);
    else {
      keepRivals(caught + 2 * bytes, caught + 3 * bytes, still, most);
      if (from.place === OVER) offer(OVER, sum, ahead);
      else chooseStep(sum, ahead);
    }
  }
}

/** Gives `arrival` the rivals that the team has not caught, and has kept in play. The sums are over the lasting ones that are not caught. */
function keepRivals(caught: usize, kept: usize, unspent: f64, potential: f64): void {
  for (let word = 0; word < team.longs; word++) {
    const left = load<u64>(lasting + 8 * word) & ~load<u64>(caught + 8 * word);
    const stay = left & load<u64>(kept + 8 * word);
    arrival.setRivals(word, stay);
    for (let bits = left ^ stay; bits !== 0; bits &= bits - 1) {
      potential -= stakes.mostGains[lowest(word, bits)];
      unspent -= team.multipliers[lowest(word, bits)];
    }
  }
  arrival.potential = potential;
  multipliers = unspent;
}

/** Tries each step of the own attack. */
function chooseStep(collected: f64, alone: f64): void {
  let mostAtEnd = -Infinity;
  for (let step = his.firstMove[from.place]; step < his.firstMove[from.place + 1]; step++) {
    const to = his.destination[step];
    const index = joint.indexOf[stakes.round * his.size + to];
    if (index < 0) continue;
    progress.work++;
    let met = false;
    for (let guard = 0; guard < team.size && !met; guard++) met = meets(moves[guard], step);
    const amount = own.terms[met ? 3 * to : 3 * to + 1] + own.terms[3 * to + 2] * chances[step];
    if (met || index >= own.width) mostAtEnd = larger(mostAtEnd, amount);
    else offer(to, collected + amount, alone);
  }
  if (mostAtEnd > -Infinity) offer(OVER, collected + mostAtEnd, alone);
}

/** Takes `arrival` in, with the own attack at a place, if its bound is high enough. */
function offer(place: i32, collected: f64, alone: f64): void {
  const sure = place === OVER ? collected : collected + own.most[(stakes.round + 1) * his.size + place];
  let most = smaller(alone + multipliers, arrival.potential);
  if (!admits(sure + most) || mustStop()) return;
  const limit = place === OVER ? Infinity : collected + multipliers + withOwn(place, alone);
  if (!admits(limit)) return;
  sortRooms();
  for (let known = 1; known <= completions[0]; known++) {
    most = changetype<Layer>(completions[known]).mostToGain(arrival, most, progress.threshold - sure);
    if (!admits(sure + most)) return;
  }
  const layer = target;
  if (!layer) {
    progress.threshold = sure + most;
    return;
  }
  arrival.place = place;
  arrival.collected = collected;
  arrival.bound = smaller(limit, sure + most);
  arrival.value = 0;
  layer.add(arrival, progress.epsilon);
}

/** The most that the arriving guards can collect together with an own attack that is at a place. */
function withOwn(place: i32, alone: f64): f64 {
  const index = stakes.round < 0 ? 0 : joint.indexOf[stakes.round * his.size + place];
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

/** Whether a bound clears the threshold. If not, it is noted as left out. */
function admits(bound: f64): bool {
  if (bound > progress.threshold) return true;
  progress.leftOut = larger(progress.leftOut, bound);
  return false;
}

/** Whether the layer is full, or all the work is done that may be. */
function mustStop(): bool {
  const layer = target;
  return progress.work > progress.maxWork || (layer !== null && layer.count === layer.capacity);
}
