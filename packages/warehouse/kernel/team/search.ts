// The moves of a `LabelSearch`, from the states before a round to those after it. A walk forward lets the best of those into
// a layer. A walk back only notes the highest of their bounds.
import { Block, Bytes, Doubles, Ints } from "../../../core/kernels/block";
import { larger, smaller } from "../extremes";
import { hers, his, meets } from "../rules";
import { Choice, choiceBytes, findLasting, listChoices, Sums } from "./choices";
import { Layer } from "./layer";
import { chanceOn, nearness } from "./nearness";
import { lowest, OVER, Own, Stakes, State, Team } from "./tables";

/** Where a search stands, and its scratch space. */
@unmanaged
export class Search {
  team: Team;
  /** Those of the round at hand. */
  stakes: Stakes;
  /** The own attack in that round, if the search follows it. */
  own: Own | null;
  /** The layer that is being filled. A walk back has none. */
  target: Layer | null;
  /** Layers of this round that have their values, and how many there are. */
  completions: Block<Layer>;
  completionCount: i32;
  /** A state must have a higher bound than this to be of interest. */
  threshold: f64;
  /** The highest bound among the states that were not. */
  leftOut: f64;
  /** The moves of a guard tried so far, and how many may be. */
  work: f64;
  maxWork: f64;
  /** By how much a state may fall short of dominating another, and yet take its place. */
  epsilon: f64;
  /** For the state that the guards are moving to. Its parent is the state that is being expanded. */
  arrival: Bytes;
  /** By guard, his move. */
  moves: Ints;
  /** For the choices of all the guards. */
  choices: Bytes;
  /** By guard and one more, the address of his first choice. */
  firstChoices: Ints;
  /** By guard and one more, the most that he and those after him add to a bound. */
  rest: Doubles;
  sums: Sums;
  /**
   * For sets of rivals: the lasting ones, and those that are caught twice. Then by guard and one more, those that the guards
   * before him have caught, and those that they have kept in play.
   */
  sets: Bytes;
  /** A number for each rival, and for each step of the own attack. */
  chances: Doubles;
  /** The most that the own attack of the state that is being expanded can still yield. */
  ownMost!: f64;
  /** The multipliers of the rivals of `arrival`. */
  multipliers!: f64;
}

/**
 * Offers every way to start. Guard g starts in the states from `ranges[2g]` up to `ranges[2g + 1]`, none of which collects more than
 * `mostAlone`. Tells whether it got through them all.
 */
export function startTeams(search: Search, ranges: Ints, mostAlone: f64, place: i32, collected: f64): bool {
  const team = search.team;
  const stakes = search.stakes;
  const effects = team.effects;
  const arrival = search.arrival.record<State>(0);
  search.multipliers = arrival.potential = 0;
  for (let word = 0; word < team.longs; word++) {
    arrival.rivals[word] = team.wordOf(effects.everyone, 0, word);
    for (let bits = arrival.rivals[word]; bits !== 0; bits &= bits - 1) {
      search.multipliers += team.multipliers[lowest(word, bits)];
      arrival.potential += stakes.mostGains[lowest(word, bits)];
    }
  }
  search.ownMost = place === OVER ? 0 : search.own!.most[place];
  chooseStarts(search, 0, ranges, mostAlone, place, collected, 0);
  return !mustStop(search);
}

/** Expands the states of a layer that `order` lists, from a rank on, until `pause` work is done. Returns the first rank that is not done. */
export function expandTeams(search: Search, layer: Layer, order: Ints, rank: i32, pause: f64): i32 {
  for (; rank < layer.count && search.work < pause; rank++) {
    const state = layer.state(order[rank]);
    if (!admits(search, state.bound)) return layer.count;
    expand(search, state, state.collected);
    if (mustStop(search)) break;
  }
  return rank;
}

/** Works out the values of a layer's states, from an index on, until `pause` work is done. Returns the first index that is not done. */
export function valueTeams(search: Search, layer: Layer, index: i32, pause: f64): i32 {
  for (; index < layer.count && search.work < pause; index++) {
    search.threshold = -Infinity;
    expand(search, layer.state(index), 0);
    layer.state(index).value = search.threshold;
  }
  return index;
}

/** Writes the guards' rooms on the way to a state of the last layer, from the last round back to their starts. */
export function traceTeam(layer: Layer, index: i32, rounds: i32, rooms: Ints): void {
  const team = layer.team;
  const graph = team.graph;
  let state = layer.state(index);
  for (let at = 0; at < (rounds + 1) * team.size; state = state.parent) {
    for (let guard = 0; guard < team.size; guard++) rooms[at++] = graph.nodes[team.guardsOf(state)[guard]];
  }
}

function chooseStarts(
  search: Search,
  guard: i32,
  ranges: Ints,
  mostAlone: f64,
  place: i32,
  collected: f64,
  alone: f64,
): void {
  const team = search.team;
  const graph = team.graph;
  const arrival = search.arrival.record<State>(0);
  if (guard === team.size) return offer(search, place, collected, alone);
  if (
    !admits(search, collected + search.ownMost + search.multipliers + alone + (team.size - guard) * mostAlone)
  )
    return;
  // Guards who choose among the same starts are alike, so theirs are taken in rising order.
  const isAlike = guard > 0 && ranges[2 * guard] === ranges[2 * guard - 2];
  for (
    let state = isAlike ? team.guardsOf(arrival)[guard - 1] : ranges[2 * guard];
    state < ranges[2 * guard + 1];
    state++
  ) {
    search.work++;
    if (mustStop(search)) return;
    team.guardsOf(arrival)[guard] = state;
    chooseStarts(search, guard + 1, ranges, mostAlone, place, collected, alone + graph.value[state]);
  }
}

function expand(search: Search, state: State, collected: f64): void {
  const team = search.team;
  const stakes = search.stakes;
  const arrival = search.arrival.record<State>(0);
  const lasting = search.sets.as<u64>();
  arrival.parent = state;
  findLasting(team, stakes, state, lasting);
  const firstChoices = search.firstChoices.as<Bytes>();
  firstChoices[0] = search.choices;
  for (let guard = 0; guard < team.size; guard++)
    firstChoices[guard + 1] = listChoices(team, stakes, state, guard, lasting, firstChoices[guard]);
  search.rest[team.size] = 0;
  for (let guard = team.size - 1; guard >= 0; guard--) {
    let most = -Infinity;
    for (
      let at = firstChoices[guard];
      at.isBefore(firstChoices[guard + 1]);
      at = at.from(choiceBytes(team.longs))
    ) {
      const choice = at.record<Choice>(0);
      most = larger(most, choice.surplus + choice.value);
    }
    search.rest[guard] = search.rest[guard + 1] + most;
  }
  for (let word = 0; word < 2 * team.longs; word++) lasting[2 * team.longs + word] = 0;
  collected += nearness(team, stakes, state, search.chances);
  search.ownMost = 0;
  if (state.place !== OVER) {
    search.ownMost = search.own!.most[stakes.round * his.size + state.place];
    for (let step = his.firstMove[state.place]; step < his.firstMove[state.place + 1]; step++)
      search.chances[step] = chanceOn(team, state, step);
  }
  search.sums.over(team, stakes, lasting, lasting);
  chooseMoves(search, 0, collected, 0, search.sums.multipliers, search.sums.potential);
}

/** `alone` is the most that the guards before this one can still collect. The last two are `Sums` over the rivals that they left. */
function chooseMoves(
  search: Search,
  guard: i32,
  collected: f64,
  alone: f64,
  unspent: f64,
  potential: f64,
): void {
  const team = search.team;
  const stakes = search.stakes;
  const effects = team.effects;
  const arrival = search.arrival.record<State>(0);
  const from = arrival.parent;
  const lasting = search.sets.as<u64>();
  const longs = team.longs;
  const twice = lasting.from(longs);
  const caught = lasting.from(longs * (2 * guard + 2));
  const later = search.rest[guard + 1] + search.ownMost;
  const firstChoices = search.firstChoices.as<Bytes>();
  const end = firstChoices[guard + 1];
  // Two guards in one state are alike, so the second takes no earlier move than the first.
  const firstMove =
    guard > 0 && team.guardsOf(from)[guard - 1] === team.guardsOf(from)[guard] ? search.moves[guard - 1] : 0;
  for (let at = firstChoices[guard]; at.isBefore(end); at = at.from(choiceBytes(longs))) {
    const choice = at.record<Choice>(0);
    if (choice.move < firstMove) continue;
    search.work++;
    if (!admits(search, collected + unspent + alone + choice.surplus + choice.value + later)) continue;
    let sum = collected + choice.gain;
    let still = unspent - choice.multipliers;
    let most = potential - choice.potential;
    let any: u64 = 0;
    for (let word = 0; word < longs; word++) {
      const both = choice.caught[word] & caught[word];
      twice[word] = both;
      any |= both;
    }
    if (any !== 0) {
      search.sums.over(team, stakes, twice, lasting);
      sum -= search.sums.gain;
      still += search.sums.multipliers;
      most += search.sums.potential;
    }
    const ahead = alone + choice.value;
    if (!admits(search, sum + still + ahead + later)) continue;
    if (mustStop(search)) return;
    search.moves[guard] = choice.move;
    team.guardsOf(arrival)[guard] = choice.head;
    const kept = effects.kept.from((stakes.round * hers.moves + choice.move) * effects.words);
    for (let word = 0; word < longs; word++) {
      caught[2 * longs + word] = caught[word] | choice.caught[word];
      caught[3 * longs + word] = caught[longs + word] | kept.long(2 * word);
    }
    if (guard + 1 < team.size) chooseMoves(search, guard + 1, sum, ahead, still, most);
    else {
      keepRivals(search, caught.from(2 * longs), caught.from(3 * longs), still, most);
      if (from.place === OVER) offer(search, OVER, sum, ahead);
      else chooseStep(search, sum, ahead);
    }
  }
}

/** Gives `arrival` the rivals that the team has not caught, and has kept in play. The sums are over the lasting ones that are not caught. */
function keepRivals(
  search: Search,
  caught: Block<u64>,
  kept: Block<u64>,
  unspent: f64,
  potential: f64,
): void {
  const team = search.team;
  const stakes = search.stakes;
  const arrival = search.arrival.record<State>(0);
  const lasting = search.sets.as<u64>();
  for (let word = 0; word < team.longs; word++) {
    const left = lasting[word] & ~caught[word];
    const stay = left & kept[word];
    arrival.rivals[word] = stay;
    for (let bits = left ^ stay; bits !== 0; bits &= bits - 1) {
      potential -= stakes.mostGains[lowest(word, bits)];
      unspent -= team.multipliers[lowest(word, bits)];
    }
  }
  arrival.potential = potential;
  search.multipliers = unspent;
}

/** Tries each step of the own attack. */
function chooseStep(search: Search, collected: f64, alone: f64): void {
  const team = search.team;
  const stakes = search.stakes;
  const own = search.own!;
  const arrival = search.arrival.record<State>(0);
  const from = arrival.parent;
  let mostAtEnd = -Infinity;
  for (let step = his.firstMove[from.place]; step < his.firstMove[from.place + 1]; step++) {
    const to = his.destination[step];
    const index = own.indexOf[stakes.round * his.size + to];
    if (index < 0) continue;
    search.work++;
    let met = false;
    for (let guard = 0; guard < team.size && !met; guard++) met = meets(search.moves[guard], step);
    const amount = own.terms[met ? 3 * to : 3 * to + 1] + own.terms[3 * to + 2] * search.chances[step];
    if (met || index >= own.width) mostAtEnd = larger(mostAtEnd, amount);
    else offer(search, to, collected + amount, alone);
  }
  if (mostAtEnd > -Infinity) offer(search, OVER, collected + mostAtEnd, alone);
}

/** Takes `arrival` in, with the own attack at a place, if its bound is high enough. */
function offer(search: Search, place: i32, collected: f64, alone: f64): void {
  const stakes = search.stakes;
  const arrival = search.arrival.record<State>(0);
  const sure =
    place === OVER ? collected : collected + search.own!.most[(stakes.round + 1) * his.size + place];
  let most = smaller(alone + search.multipliers, arrival.potential);
  if (!admits(search, sure + most) || mustStop(search)) return;
  const limit = place === OVER ? Infinity : collected + search.multipliers + withOwn(search, place, alone);
  if (!admits(search, limit)) return;
  sortRooms(search);
  for (let known = 0; known < search.completionCount; known++) {
    most = search.completions[known].mostToGain(arrival, most, search.threshold - sure);
    if (!admits(search, sure + most)) return;
  }
  const layer = search.target;
  if (!layer) {
    search.threshold = sure + most;
    return;
  }
  arrival.place = place;
  arrival.collected = collected;
  arrival.bound = smaller(limit, sure + most);
  arrival.value = 0;
  layer.add(arrival, search.epsilon);
}

/** The most that the arriving guards can collect together with an own attack that is at a place. */
function withOwn(search: Search, place: i32, alone: f64): f64 {
  const team = search.team;
  const stakes = search.stakes;
  const own = search.own!;
  const graph = team.graph;
  const arrival = search.arrival.record<State>(0);
  const index = stakes.round < 0 ? 0 : own.indexOf[stakes.round * his.size + place];
  let escaping = 0.0;
  let catching = -Infinity;
  for (let guard = 0; guard < team.size; guard++) {
    const state = team.guardsOf(arrival)[guard];
    const at = (state - own.first) * own.width + index;
    escaping += own.escape[at];
    catching = larger(catching, own.capture[at] - graph.value[state]);
  }
  return larger(escaping, alone + catching);
}

function sortRooms(search: Search): void {
  const team = search.team;
  const graph = team.graph;
  const arrival = search.arrival.record<State>(0);
  const rooms = team.roomsOf(arrival);
  for (let guard = 0; guard < team.size; guard++) {
    let room = graph.nodes[team.guardsOf(arrival)[guard]];
    for (let at = 0; at < guard; at++) {
      const other = rooms[at];
      rooms[at] = min(other, room);
      room = max(other, room);
    }
    rooms[guard] = room;
  }
}

/** Whether a bound clears the threshold. If not, it is noted as left out. */
function admits(search: Search, bound: f64): bool {
  if (bound > search.threshold) return true;
  search.leftOut = larger(search.leftOut, bound);
  return false;
}

/** Whether the layer is full, or all the work is done that may be. */
function mustStop(search: Search): bool {
  const layer = search.target;
  return search.work > search.maxWork || (layer !== null && layer.count === layer.capacity);
}
