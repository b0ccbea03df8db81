// One guard's best route through some rounds, by dynamic programming over round, spot and duties done.
// Each way remembers how much of every attack it has left, so that catching one thief twice does not count twice.
import { addedShare, Encounters, forget, listOf, meetOthers } from "./encounters";
import { reserve, Table, table } from "./memory";
import { Attack, MOVE_BITS, Shift } from "./shift";

/** A round that the guard must end at a spot, as src/nights/tasks.ts lists them. He does them in their order. */
@unmanaged
export class Task {
  spot!: i32;
  earliest!: i32;
  latest!: i32;
  /** The number of the break that it is part of, from 1; or 0 if he is on duty. */
  rest!: i32;
  /** 1 if it must be done in the round after the task before it. */
  follows!: i32;
}

/** The best way so far to a spot, with some number of tasks done. */
@unmanaged
class Way {
  spot!: i32;
  done!: i32;
  gain!: f32;
  step!: i32;
  parent: Way = changetype<Way>(0);
  children!: i32;
  /** By attack, the share that it has left, in 255ths. */
  left: Table<u8> = changetype<Table<u8>>(0);
}

/** An attack whose weight is below this share of the mean is left out of the search, though not of the verdict on it. */
const SLIGHT: f32 = 0.05;

/** A round has room for this many ways for each spot: one for each number of tasks that may be done by then. */
const LAYERS = 6;

let attacks = changetype<Table<Attack>>(0);
let from: i32;
let to: i32;
/** The ways of all rounds, of which each round has at most `capacity`. */
let ways: usize;
let wayCount: i32;
let capacity: i32;
/** By tasks done × spots + spot, the index of the latest way there. */
let latest = changetype<Table<i32>>(0);
let spare = changetype<Table<Table<u8>>>(0);
let spareCount: i32;
let bytes: i32;
/** The attacks before this one have ended. */
let ended: i32;

/** The current round's encounters that matter, by post: each one's attack, its worth, and the share that it leaves. */
let listedIn = changetype<Table<i32>>(0);
let listStart = changetype<Table<i32>>(0);
let listEnd = changetype<Table<i32>>(0);
let listWorth = changetype<Table<f32>>(0);
let itemCount: i32;
let itemAttack = changetype<Table<i32>>(0);
let itemWorth = changetype<Table<f32>>(0);
let itemLeaves = changetype<Table<i32>>(0);
let weights = changetype<Table<f32>>(0);
let least: f32;

/** Prepares for routes from one round to another. The attacks must be in the order of their last rounds. */
export function useRoutes(pool: Table<Attack>, firstRound: i32, lastRound: i32): void {
  attacks = pool;
  from = firstRound;
  to = lastRound;
  const rounds = to - from + 1;
  capacity = LAYERS * Shift.spots + rounds;
  ways = reserve(<f64>(rounds + 1) * capacity * offsetof<Way>());
  latest = table<i32>((rounds + 2) * Shift.spots);
  bytes = (Encounters.attacks + 15) & ~15;
  spare = table<Table<u8>>(capacity);
  for (spareCount = 0; spareCount < capacity; spareCount++)
    spare[capacity - 1 - spareCount] = table<u8>(bytes);
  listedIn = table<i32>(Encounters.posts);
  listStart = table<i32>(Encounters.posts);
  listEnd = table<i32>(Encounters.posts);
  listWorth = table<f32>(Encounters.posts);
  let most = 0;
  for (let round = from; round <= to; round++)
    most = max(most, 1 + Encounters.starts[listOf(round + 1, 0)] - Encounters.starts[listOf(round, 0)]);
  itemAttack = table<i32>(most);
  itemWorth = table<f32>(most);
  itemLeaves = table<i32>(most);
}

function wayAt(index: i32): Way {
  return changetype<Way>(ways + index * offsetof<Way>());
}

function taskAt(tasks: Task, index: i32): Task {
  return changetype<Task>(changetype<usize>(tasks) + index * offsetof<Task>());
}

/**
 * Writes the best steps for a guard into `steps`, by round, and tells whether there are any. `worth` has what catching
 * each attack whole would gain, and `stepCost` is the price of a move. He starts at a spot, or in any room for −1.
 * He ends in a room, or where his last task is.
 */
export function findRoute(
  steps: Table<i32>,
  night: i32,
  guard: i32,
  start: i32,
  tasks: Task,
  taskCount: i32,
  worth: Table<f32>,
  meanWorth: f32,
  stepCost: f32,
): bool {
  weights = worth;
  least = SLIGHT * meanWorth;
  listedIn.fill(Encounters.posts, 0);
  latest.fill((taskCount + 1) * Shift.spots, -1);
  begin(start);
  let first = 0;
  for (let round = from; round <= to; round++) {
    const next = wayCount;
    itemCount = 0;
    while (ended < Encounters.attacks && attacks[ended].last < round) ended++;
    meetOthers(night, round, guard);
    for (let index = first; index < next; index++)
      extend(wayAt(index), round, next, tasks, taskCount, stepCost);
    handOn(first, next);
    forget();
    first = next;
  }
  let best = -1;
  for (let index = first; index < wayCount; index++) {
    const way = wayAt(index);
    spare[spareCount++] = way.left;
    const endsWell = way.spot < Shift.rooms || to < Shift.rounds;
    if (way.done === taskCount && endsWell && (best < 0 || way.gain > wayAt(best).gain)) best = index;
  }
  if (best < 0) return false;
  for (let round = to, way = wayAt(best); round >= from; round--, way = way.parent) steps[round] = way.step;
  return true;
}

function begin(start: i32): void {
  wayCount = 0;
  ended = 0;
  for (let spot = max(start, 0), end = start < 0 ? Shift.rooms : start + 1; spot < end; spot++) {
    const way = wayAt(wayCount++);
    way.spot = spot;
    way.done = 0;
    way.gain = 0;
    way.children = 0;
    way.left = spare[--spareCount];
    memory.fill(way.left.address(0), 255, bytes);
  }
}

/** Offers each move from a way to the ways of the next round, which begin at the index `next`. */
function extend(way: Way, round: i32, next: i32, tasks: Task, taskCount: i32, stepCost: f32): void {
  const task = taskAt(tasks, way.done);
  const isDue = way.done < taskCount && round >= task.earliest;
  const mayWait = way.done === taskCount || (round < task.latest && !task.follows);
  for (let move = Shift.firstMove[way.spot], end = Shift.firstMove[way.spot + 1]; move < end; move++) {
    const spot = Shift.moveEnd[move];
    const gain = spot === way.spot ? way.gain : way.gain - stepCost;
    if (mayWait) offer(way, round, next, move, way.done, 0, gain);
    if (isDue && spot === task.spot) offer(way, round, next, move, way.done + 1, task.rest, gain);
  }
}

function offer(parent: Way, round: i32, next: i32, move: i32, done: i32, rest: i32, gain: f32): void {
  const spot = Shift.moveEnd[move];
  let index = latest[done * Shift.spots + spot];
  const rival = index >= next ? wayAt(index).gain : -Infinity;
  if (!rest) {
    const swap = Shift.spots + move;
    if (listedIn[spot] !== round) list(round, spot);
    if (listedIn[swap] !== round) list(round, swap);
    if (gain + listWorth[spot] + listWorth[swap] <= rival) return;
    gain += gainAt(spot, parent.left) + gainAt(swap, parent.left);
  }
  if (gain <= rival) return;
  if (index >= next) wayAt(index).parent.children--;
  else if (wayCount - next === capacity) return;
  else latest[done * Shift.spots + spot] = index = wayCount++;
  const way = wayAt(index);
  way.spot = spot;
  way.done = done;
  way.gain = gain;
  way.step = move | (rest << MOVE_BITS);
  way.parent = parent;
  way.children = 0;
  parent.children++;
}

/** Works out what a post's encounters are worth in this round, given the other guards. */
function list(round: i32, post: i32): void {
  const encounters = listOf(round, post);
  let count = itemCount;
  let sum: f32 = 0;
  listStart[post] = count;
  for (let at = Encounters.starts[encounters], end = Encounters.starts[encounters + 1]; at < end; at++) {
    const attack = Encounters.attack[at];
    const share = addedShare(attack, Encounters.chance[at]);
    const worth = share * weights[attack];
    itemAttack[count] = attack;
    itemWorth[count] = worth;
    itemLeaves[count] = <i32>(256.5 - 256 * share);
    // A slight one is overwritten by the next, which is quicker than a branch that the processor cannot guess.
    count += <i32>(abs(worth) > least);
    sum += abs(worth);
  }
  listedIn[post] = round;
  listEnd[post] = itemCount = count;
  listWorth[post] = sum;
}

function gainAt(post: i32, left: Table<u8>): f32 {
  let gain: f32 = 0;
  for (let at = listStart[post], end = listEnd[post]; at < end; at++)
    gain += itemWorth[at] * <f32>left[itemAttack[at]];
  return gain * <f32>(1.0 / 255);
}

/** Gives each new way its memory. A way's last child takes over its parent's, which spares most of the copying. */
function handOn(first: i32, next: i32): void {
  for (let index = first; index < next; index++)
    if (wayAt(index).children === 0) spare[spareCount++] = wayAt(index).left;
  for (let index = next; index < wayCount; index++) {
    const way = wayAt(index);
    const inherited = way.parent.left;
    const left = --way.parent.children > 0 ? spare[--spareCount] : inherited;
    if (left !== inherited)
      for (let at = ended & ~15; at < bytes; at += 16)
        v128.store(left.address(at), v128.load(inherited.address(at)));
    way.left = left;
    if (way.step >> MOVE_BITS) continue;
    take(way.spot, left);
    take(Shift.spots + way.step, left);
  }
}

function take(post: i32, left: Table<u8>): void {
  for (let at = listStart[post], end = listEnd[post]; at < end; at++)
    left[itemAttack[at]] = <u8>((<i32>left[itemAttack[at]] * itemLeaves[at]) >> 8);
}
