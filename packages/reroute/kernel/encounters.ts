// Where a guard would meet the attacks of the pool: for each round and each post, the attacks and the chances.
// A _post_ is a spot in which he ends the round or, numbered after the spots, a move that catches by a swap.
import { allocate, allocateRecord, Block, CHECKED, Floats, Ints } from "../../core/kernels/block";
import { Attack, LEVEL_BITS, LEVEL_MASK, Lists, MOVE_MASK, Plan, shift } from "./shift";

@unmanaged
export class Encounters {
  plan!: Plan;
  attacks!: Block<Attack>;
  /** The number of attacks, and of posts. */
  count!: i32;
  posts!: i32;
  /** The rounds in which some attack is under way. */
  firstRound!: i32;
  lastRound!: i32;
  /** A list for each round and post. An item is an attack and a chance. */
  starts!: Ints;
  attack!: Ints;
  chance!: Floats;
  /** By attack, the highest chance of the guards that were met since `forget`; and a list of the attacks that have one. */
  highest!: Floats;
  met!: Ints;
  metCount!: i32;

  @inline
  listOf(round: i32, post: i32): i32 {
    if (CHECKED) assert(round >= 1 && post >= 0 && post < this.posts, "no such round or post");
    return (round - 1) * this.posts + post;
  }

  /** Raises `highest` by the steps of all of a night's guards but one. */
  meetOthers(night: i32, round: i32, absent: i32): void {
    for (let guard = 0; guard < shift.guards; guard++) {
      const step = this.plan.stepsOf(night, guard)[round - 1];
      if (guard === absent || step > MOVE_MASK) continue;
      this.meet(this.listOf(round, shift.moveEnd[step]));
      this.meet(this.listOf(round, shift.spots + step));
    }
  }

  forget(): void {
    const highest = this.highest;
    const met = this.met;
    for (let at = 0, count = this.metCount; at < count; at++) highest[met[at]] = 0;
    this.metCount = 0;
  }

  /** Writes each attack's chance of surviving a night, if one guard is taken out of it from the round `from` to `to`. */
  surviveWithout(surviving: Floats, night: i32, guard: i32, from: i32, to: i32): void {
    const highest = this.highest;
    const met = this.met;
    surviving.fill(this.count, 1);
    for (let round = this.firstRound; round <= this.lastRound; round++) {
      this.meetOthers(night, round, round >= from && round <= to ? guard : -1);
      for (let at = 0, count = this.metCount; at < count; at++) surviving[met[at]] *= 1 - highest[met[at]];
      this.forget();
    }
  }

  /** The share of an attack that a chance of capture takes, beyond what the guards that were met take anyway. */
  @inline
  addedShare(attack: i32, chance: f32): f32 {
    const others = this.highest[attack];
    return others === 0 ? chance : chance > others ? (chance - others) / (1 - others) : 0;
  }

  /** Multiplies each attack's number by what one guard's step leaves of it, and counts him among those met. */
  surviveStep(surviving: Floats, round: i32, step: i32): void {
    if (step > MOVE_MASK) return;
    for (let swap = 0; swap < 2; swap++) {
      const list = this.listOf(round, swap ? shift.spots + step : shift.moveEnd[step]);
      for (let at = this.starts[list], end = this.starts[list + 1]; at < end; at++)
        surviving[this.attack[at]] *= 1 - this.addedShare(this.attack[at], this.chance[at]);
      this.meet(list);
    }
  }

  private meet(list: i32): void {
    const highest = this.highest;
    let count = this.metCount;
    for (let at = this.starts[list], end = this.starts[list + 1]; at < end; at++) {
      const attack = this.attack[at];
      const before = highest[attack];
      if (before === 0) this.met[count++] = attack;
      if (this.chance[at] > before) highest[attack] = this.chance[at];
    }
    this.metCount = count;
  }
}

/** `threats` has, by thief's move, the posts that may catch it. */
export function listEncounters(plan: Plan, attacks: Block<Attack>, count: i32, threats: Lists): Encounters {
  const encounters = allocateRecord<Encounters>();
  encounters.plan = plan;
  encounters.attacks = attacks;
  encounters.count = count;
  encounters.posts = shift.spots + shift.firstMove[shift.spots];
  encounters.firstRound = shift.rounds;
  encounters.lastRound = 1;
  for (let index = 0; index < count; index++) {
    encounters.firstRound = min(encounters.firstRound, attacks[index].first);
    encounters.lastRound = max(encounters.lastRound, attacks[index].last);
  }
  const starts = (encounters.starts = allocate<i32>(<f64>shift.rounds * encounters.posts + 2));
  const lists = shift.rounds * encounters.posts;
  starts.clear(lists + 2);
  // A counting sort: the first pass counts each list two places up, and the second moves its start into place.
  sortPass(encounters, threats, starts.from(2), false);
  for (let list = 2; list < lists + 2; list++) starts[list] += starts[list - 1];
  encounters.attack = allocate<i32>(starts[lists + 1]);
  encounters.chance = allocate<f32>(starts[lists + 1]);
  sortPass(encounters, threats, starts.from(1), true);
  encounters.highest = allocate<f32>(count).fill(count, 0);
  encounters.met = allocate<i32>(count);
  encounters.metCount = 0;
  return encounters;
}

/** Adds each encounter to the counter of its list. If it `writes`, the counter is where the item goes. */
function sortPass(encounters: Encounters, threats: Lists, counters: Ints, writes: bool): void {
  const items = threats.items;
  for (let index = 0; index < encounters.count; index++) {
    const attack = encounters.attacks[index];
    for (let round = attack.first; round <= attack.last; round++) {
      const move = attack.moveIn(round);
      for (let at = threats.starts[move], end = threats.starts[move + 1]; at < end; at++) {
        const list = encounters.listOf(round, items[at] >> LEVEL_BITS);
        const item = counters[list];
        counters[list] = item + 1;
        if (!writes) continue;
        encounters.attack[item] = index;
        encounters.chance[item] = <f32>encounters.plan.chances[items[at] & LEVEL_MASK];
      }
    }
  }
}
