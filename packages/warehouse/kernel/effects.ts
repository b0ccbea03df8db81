// Works out `Effects`: what each move of one side does to the routes of the other.
import { Doubles, Ints, Records } from "../../core/kernels/block";
import { contactsOfStep, contactsOfTeam, mostOfStep, mostOfTeam } from "./contacts";
import { Routes } from "./routes";
import { his, rules, Worth } from "./rules";
import { Effects } from "./tables";

/** The other side's routes, and what meeting them is worth. */
@unmanaged
class Opposition {
  routes: Routes;
  atRandom: bool;
  /** Of patrols: their worths by place, and their probabilities. Of attacks: by attack and round, and what each yields unopposed. */
  worths: Records<Worth>;
  numbers: Doubles;
}

/** Scratch space for `listEffects`. */
@unmanaged
class EffectsScratch {
  /** One round's entries as they are found, and for each run of them its move and its end. */
  routes: Ints;
  amounts: Doubles;
  runs: Ints;
  /** By move, the number of its entries. */
  tally: Ints;
  /** The set of a group's routes. */
  group: Ints;
  /** By node, the routes that matter from this round on, and from the next. */
  matter: Ints;
  later: Ints;
}

/** Writes at least the number of entries that each round has. */
export function countEntries(opposition: Opposition, counts: Doubles): void {
  const routes = opposition.routes;
  for (let round = 0; round < rules.rounds; round++) {
    let count = 0.0;
    routes.begin(round);
    for (let size = routes.next(); size > 0; size = routes.next())
      count +=
        <f64>size *
        (routes.areAttacks ? mostOfStep(routes.shared[0]) : mostOfTeam(routes.shared, routes.width));
    counts[round] = count;
  }
}

/** Fills the tables of `effects`, but for `everyone`. */
export function listEffects(effects: Effects, opposition: Opposition, scratch: EffectsScratch): void {
  const walk = effects.walk;
  const slots = rules.rounds * walk.moves;
  effects.met.clear(slots * effects.words);
  effects.kept.clear(slots * effects.words);
  scratch.later.clear(walk.size * effects.words);
  scratch.group.clear(effects.words);
  effects.end[slots] = 0;
  for (let round = rules.rounds - 1; round >= 0; round--) {
    file(effects, round, weigh(effects, round, opposition, scratch), scratch);
    keep(effects, round, scratch);
  }
}

/** Finds a round's entries, and returns the number of their runs. Until `keep`, `kept` holds the routes that count in a slot. */
function weigh(effects: Effects, round: i32, opposition: Opposition, scratch: EffectsScratch): i32 {
  const walk = effects.walk;
  const routes = opposition.routes;
  const members = routes.members;
  const atRandom = opposition.atRandom;
  const group = scratch.group;
  let found = 0;
  let runs = 0;
  scratch.tally.clear(walk.moves);
  routes.begin(round);
  for (let size = routes.next(); size > 0; size = routes.next()) {
    const shared = routes.shared;
    const count = routes.areAttacks
      ? contactsOfStep(shared[0], atRandom)
      : contactsOfTeam(shared, routes.width, atRandom);
    include(group, members, 0, size);
    for (let contact = 0; contact < count; contact++) {
      const move = rules.contacts[contact];
      if (!walk.allows(move, round)) continue;
      const end = routes.areAttacks
        ? weighAttacks(contact, size, opposition, scratch, found)
        : weighPatrols(contact, size, opposition, scratch, found);
      const at = (round * walk.moves + move) * effects.words;
      const kept = effects.kept.from(at);
      const met = rules.met[contact];
      if (met) includeGroup(effects, effects.met.from(at), group, members, size);
      if (met || end - found === size || walk.ends[walk.destination[move]])
        includeGroup(effects, kept, group, members, size);
      else include(kept, scratch.routes, found, end);
      if (end === found) continue;
      scratch.tally[move] += end - found;
      scratch.runs[2 * runs] = move;
      scratch.runs[2 * runs++ + 1] = found = end;
    }
    for (let member = 0; member < size; member++) group[members[member] >>> 5] = 0;
  }
  return runs;
}

/** Lists from `at` on what a step collects from each patrol of a group, unless that is 0. Returns where the list ends. */
function weighPatrols(
  contact: i32,
  size: i32,
  opposition: Opposition,
  scratch: EffectsScratch,
  at: i32,
): i32 {
  const routes = opposition.routes;
  const worth = opposition.worths[his.destination[rules.contacts[contact]]];
  const whole = worth.of(rules.met[contact], rules.seen[contact], rules.masses[routes.shared[0]]);
  if (whole === 0) return at;
  const members = routes.members;
  const probabilities = opposition.numbers;
  const listed = scratch.routes;
  const amounts = scratch.amounts;
  for (let member = 0; member < size; member++) {
    const amount = probabilities[members[member]] * whole;
    listed[at] = members[member];
    amounts[at] = amount;
    at += i32(amount !== 0);
  }
  return at;
}

/** The same for a move and a group of attacks. What an attack yields unopposed is taken back in the round that ends it. */
function weighAttacks(
  contact: i32,
  size: i32,
  opposition: Opposition,
  scratch: EffectsScratch,
  at: i32,
): i32 {
  const routes = opposition.routes;
  const met = rules.met[contact];
  const seen = rules.seen[contact];
  const mass = rules.masses[rules.contacts[contact]];
  const endsHere = met || his.ends[his.destination[routes.shared[0]]];
  const members = routes.members;
  const worths = opposition.worths.from(routes.round);
  const rounds = rules.rounds;
  const listed = scratch.routes;
  const amounts = scratch.amounts;
  for (let member = 0; member < size; member++) {
    const attack = members[member];
    let amount = worths[attack * rounds].of(met, seen, mass);
    if (endsHere) amount -= opposition.numbers[attack];
    listed[at] = attack;
    amounts[at] = amount;
    at += i32(amount !== 0);
  }
  return at;
}

/** Files a round's entries under their slots. */
function file(effects: Effects, round: i32, runs: i32, scratch: EffectsScratch): void {
  const walk = effects.walk;
  const tally = scratch.tally;
  const end = effects.end;
  // Each move's tally gives way to the place of its next entry.
  for (let move = walk.moves - 1, slot = round * walk.moves + move; move >= 0; move--, slot--) {
    end[slot] = end[slot + 1] + tally[move];
    tally[move] = end[slot + 1];
  }
  const routes = effects.routes;
  const amounts = effects.amounts;
  const listed = scratch.routes;
  const weighed = scratch.amounts;
  for (let run = 0, at = 0; run < runs; run++) {
    const move = scratch.runs[2 * run];
    let entry = tally[move];
    for (const last = scratch.runs[2 * run + 1]; at < last; at++, entry++) {
      routes[entry] = listed[at];
      amounts[entry] = weighed[at];
    }
    tally[move] = entry;
  }
}

function keep(effects: Effects, round: i32, scratch: EffectsScratch): void {
  const walk = effects.walk;
  const words = effects.words;
  const matter = scratch.matter;
  const later = scratch.later;
  matter.clear(walk.size * words);
  for (let move = 0; move < walk.moves; move++) {
    if (!walk.allows(move, round)) continue;
    for (let word = 0, at = (round * walk.moves + move) * words; word < words; word++, at++) {
      const ahead = later[walk.destination[move] * words + word];
      matter[walk.origin[move] * words + word] |= effects.kept[at] | ahead;
      effects.kept[at] = ahead & ~effects.met[at];
    }
  }
  scratch.matter = later;
  scratch.later = matter;
}

/** Adds a part of a list to a set. */
function include(set: Ints, routes: Ints, first: i32, end: i32): void {
  for (let at = first; at < end; at++) set[routes[at] >>> 5] |= 1 << routes[at];
}

/** Adds a group to a set, by its words or by its members, whichever are fewer. */
function includeGroup(effects: Effects, set: Ints, group: Ints, members: Ints, size: i32): void {
  if (size < effects.words) include(set, members, 0, size);
  else for (let word = 0; word < effects.words; word++) set[word] |= group[word];
}
