// Where a guard would meet the attacks of the pool: for each round and each post, the attacks and the chances.
// A _post_ is a spot in which he ends the round or, numbered after the spots, a move that catches by a swap.
import { Table, table } from "./memory";
import { Attack, LEVEL_BITS, LEVEL_MASK, Lists, MOVE_MASK, Shift, stepsOf } from "./shift";

export namespace Encounters {
  export let attacks: i32;
  export let posts: i32;
  /** The list of a post in a round has the index (round − 1) × posts + post. */
  export let starts = changetype<Table<i32>>(0);
  export let attack = changetype<Table<i32>>(0);
  export let chance = changetype<Table<f32>>(0);
  /** By attack, the highest chance of the guards that `meet` was given since `forget`. */
  export let highest = changetype<Table<f32>>(0);
}

let met = changetype<Table<i32>>(0);
let metCount: i32;
let firstRound: i32;
let lastRound: i32;

/** `threats` has, by thief's move, the posts that may catch it. */
export function listEncounters(attacks: Table<Attack>, count: i32, threats: Lists): void {
  const posts = Shift.spots + Shift.firstMove[Shift.spots];
  const lists = Shift.rounds * posts;
  const starts = table<i32>(lists + 2).fill(lists + 2, 0);
  firstRound = Shift.rounds;
  lastRound = 1;
  // A counting sort: the first pass counts each list two places up, and the second moves its start into place.
  for (let pass = 0; pass < 2; pass++) {
    for (let index = 0; index < count; index++) {
      const attack = attacks[index];
      firstRound = min(firstRound, attack.first);
      lastRound = max(lastRound, attack.last);
      for (let round = attack.first; round <= attack.last; round++) {
        const move = attack.moves[round];
        for (let at = threats.starts[move], end = threats.starts[move + 1]; at < end; at++) {
          const list = (round - 1) * posts + (threats.items[at] >> LEVEL_BITS);
          const place = starts[list + 2 - pass];
          starts[list + 2 - pass] = place + 1;
          if (pass === 0) continue;
          Encounters.attack[place] = index;
          Encounters.chance[place] = <f32>Shift.chances[threats.items[at] & LEVEL_MASK];
        }
      }
    }
    if (pass === 1) break;
    for (let list = 2; list < lists + 2; list++) starts[list] += starts[list - 1];
    Encounters.attack = table<i32>(starts[lists + 1]);
    Encounters.chance = table<f32>(starts[lists + 1]);
  }
  Encounters.attacks = count;
  Encounters.posts = posts;
  Encounters.starts = starts;
  Encounters.highest = table<f32>(count).fill(count, 0);
  met = table<i32>(count);
  metCount = 0;
}

export function listOf(round: i32, post: i32): i32 {
  return (round - 1) * Encounters.posts + post;
}

/** Raises `highest` by one guard's step. */
export function meet(round: i32, step: i32): void {
  if (step > MOVE_MASK) return;
  meetAt(listOf(round, Shift.moveEnd[step]));
  meetAt(listOf(round, Shift.spots + step));
}

function meetAt(list: i32): void {
  const highest = Encounters.highest;
  let count = metCount;
  for (let at = Encounters.starts[list], end = Encounters.starts[list + 1]; at < end; at++) {
    const attack = Encounters.attack[at];
    const before = highest[attack];
    if (before === 0) met[count++] = attack;
    if (Encounters.chance[at] > before) highest[attack] = Encounters.chance[at];
  }
  metCount = count;
}

/** Raises `highest` by the steps of all of a night's guards but one. */
export function meetOthers(night: i32, round: i32, absent: i32): void {
  for (let guard = 0; guard < Shift.guards; guard++)
    if (guard !== absent) meet(round, stepsOf(night, guard)[round]);
}

export function forget(): void {
  for (let at = 0; at < metCount; at++) Encounters.highest[met[at]] = 0;
  metCount = 0;
}

/** Multiplies each attack's number by its chance of surviving the guards that were met, and forgets them. */
export function settle(surviving: Table<f32>): void {
  for (let at = 0; at < metCount; at++) surviving[met[at]] *= 1 - Encounters.highest[met[at]];
  forget();
}

/** Each attack's chance of surviving a night, if one guard is taken out of it from the round `from` to `to`. */
export function surviveWithout(surviving: Table<f32>, night: i32, guard: i32, from: i32, to: i32): void {
  surviving.fill(Encounters.attacks, 1);
  for (let round = firstRound; round <= lastRound; round++) {
    meetOthers(night, round, round >= from && round <= to ? guard : -1);
    settle(surviving);
  }
}

/** The share of an attack that a chance of capture takes, beyond what the guards that were met take anyway. */
export function addedShare(attack: i32, chance: f32): f32 {
  const others = Encounters.highest[attack];
  return others === 0 ? chance : chance > others ? (chance - others) / (1 - others) : 0;
}

/** Multiplies each attack's number by what one guard's step leaves of it, and counts him among those met. */
export function surviveStep(surviving: Table<f32>, round: i32, step: i32): void {
  if (step > MOVE_MASK) return;
  for (let swap = 0; swap < 2; swap++) {
    const list = listOf(round, swap ? Shift.spots + step : Shift.moveEnd[step]);
    for (let at = Encounters.starts[list], end = Encounters.starts[list + 1]; at < end; at++)
      surviving[Encounters.attack[at]] *= 1 - addedShare(Encounters.attack[at], Encounters.chance[at]);
    meetAt(list);
  }
}
