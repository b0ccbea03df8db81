// One guard's best route through some rounds, by dynamic programming over round, spot and tasks done.
// Each label remembers how much of every attack it has left, so that catching one thief twice does not count twice.
import {
  allocate,
  allocateRecord,
  allocateRecords,
  Block,
  Bytes,
  CHECKED,
  Floats,
  Ints,
  Records,
} from "../../core/kernels/block";
import { Encounters } from "./encounters";
import { MOVE_BITS, shift } from "./shift";

/** A round that the guard must end at a spot. He does his tasks in their order. */
@unmanaged
export class Task {
  spot: i32;
  earliest: i32;
  latest: i32;
  /** The number of the break that it is part of, from 1; or 0 if he is on duty. */
  rest: i32;
  /** Whether it must be done in the round after the task before it. */
  follows: bool;
}

/** The best route so far to a spot, with some number of tasks done. */
@unmanaged
class Label {
  spot: i32;
  done: i32;
  gain: f32;
  step: i32;
  parent: Label;
  children: i32;
  /** By attack, the share that it has left, in 255ths. */
  left: Bytes;
}

/** An attack whose worth is below this share of the mean is left out of the search, though not of the verdict on it. */
const SLIGHT: f32 = 0.05;

/** A round can hold about this many labels for each spot: one for each number of tasks that may be done by then. */
const LABELS_PER_SPOT = 6;

@unmanaged
export class Router {
  encounters!: Encounters;
  from!: i32;
  to!: i32;
  /** By attack, what catching it whole gains; the least gain that counts; and the price of a move. */
  worth!: Floats;
  least!: f32;
  stepCost!: f32;

  /** The labels of all rounds, of which each round has at most `capacity`. */
  labels!: Records<Label>;
  labelCount!: i32;
  capacity!: i32;
  /** By tasks done × spots + spot, the index of the latest label there. */
  latest!: Ints;
  /** A stack of the arrays for `left` that no label has, and the bytes of one. */
  spare!: Block<Bytes>;
  spareCount!: i32;
  bytes!: i32;

  /** By post: the round for which its encounters were last listed, where that list lies among the items, and its worth. */
  listedIn!: Ints;
  listStart!: Ints;
  listEnd!: Ints;
  listWorth!: Floats;
  /** An item is an encounter that matters: its attack, its worth, and the share that it leaves, in 256ths. */
  itemCount!: i32;
  itemAttack!: Ints;
  itemWorth!: Floats;
  itemLeaves!: Ints;

  /** Sets what the next routes are to gain. */
  aim(worth: Floats, meanWorth: f32, stepCost: f32): void {
    this.worth = worth;
    this.least = SLIGHT * meanWorth;
    this.stepCost = stepCost;
  }

  /**
   * Writes the best steps for a guard into `steps`, and tells whether there are any. He starts at a spot, or in any room
   * for −1. He ends in a room, or where his last task is.
   */
  findRoute(steps: Ints, night: i32, guard: i32, start: i32, tasks: Records<Task>, taskCount: i32): bool {
    const encounters = this.encounters;
    const labels = this.labels;
    this.listedIn.clear(encounters.posts);
    this.latest.fill((taskCount + 1) * shift.spots, -1);
    this.begin(start);
    let first = 0;
    for (let round = this.from, ended = 0; round <= this.to; round++) {
      const next = this.labelCount;
      this.itemCount = 0;
      while (ended < encounters.count && encounters.attacks[ended].last < round) ended++;
      encounters.meetOthers(night, round, guard);
      for (let index = first; index < next; index++)
        this.extend(labels[index], round, next, tasks, taskCount);
      this.handOn(first, next, ended);
      encounters.forget();
      first = next;
    }
    let best = -1;
    for (let index = first; index < this.labelCount; index++) {
      const label = labels[index];
      this.spare[this.spareCount++] = label.left;
      const endsWell = label.spot < shift.rooms || this.to < shift.rounds;
      if (label.done === taskCount && endsWell && (best < 0 || label.gain > labels[best].gain)) best = index;
    }
    if (CHECKED) assert(this.spareCount === this.capacity, "every label must have given its array back");
    if (best < 0) return false;
    for (let round = this.to, label = labels[best]; round >= this.from; round--, label = label.parent)
      steps[round - 1] = label.step;
    return true;
  }

  private begin(start: i32): void {
    this.labelCount = 0;
    for (let spot = max(start, 0), end = start < 0 ? shift.rooms : start + 1; spot < end; spot++) {
      const label = this.labels[this.labelCount++];
      label.spot = spot;
      label.done = 0;
      label.gain = 0;
      label.children = 0;
      label.left = this.spare[--this.spareCount];
      label.left.clear(this.bytes, 255);
    }
  }

  /** Offers each move from a label to the labels of the next round, which begin at the index `next`. */
  private extend(label: Label, round: i32, next: i32, tasks: Records<Task>, taskCount: i32): void {
    const done = label.done;
    const isDue = done < taskCount && round >= tasks[done].earliest;
    const mayWait = done === taskCount || (round < tasks[done].latest && !tasks[done].follows);
    for (let move = shift.firstMove[label.spot], end = shift.firstMove[label.spot + 1]; move < end; move++) {
      const spot = shift.moveEnd[move];
      const gain = spot === label.spot ? label.gain : label.gain - this.stepCost;
      if (mayWait) this.offer(label, round, next, move, done, 0, gain);
      if (isDue && spot === tasks[done].spot)
        this.offer(label, round, next, move, done + 1, tasks[done].rest, gain);
    }
  }

  private offer(parent: Label, round: i32, next: i32, move: i32, done: i32, rest: i32, gain: f32): void {
    const spot = shift.moveEnd[move];
    let index = this.latest[done * shift.spots + spot];
    const rival = index >= next ? this.labels[index].gain : -Infinity;
    if (!rest) {
      const swap = shift.spots + move;
      if (this.listedIn[spot] !== round) this.list(round, spot);
      if (this.listedIn[swap] !== round) this.list(round, swap);
      if (gain + this.listWorth[spot] + this.listWorth[swap] <= rival) return;
      gain += this.gainAt(spot, parent.left) + this.gainAt(swap, parent.left);
    }
    if (gain <= rival) return;
    if (index >= next) this.labels[index].parent.children--;
    else if (this.labelCount - next === this.capacity) return;
    else this.latest[done * shift.spots + spot] = index = this.labelCount++;
    const label = this.labels[index];
    label.spot = spot;
    label.done = done;
    label.gain = gain;
    label.step = move | (rest << MOVE_BITS);
    label.parent = parent;
    label.children = 0;
    parent.children++;
  }

  /** Works out what a post's encounters are worth in this round, given the other guards. */
  private list(round: i32, post: i32): void {
    const encounters = this.encounters;
    const list = encounters.listOf(round, post);
    let count = this.itemCount;
    let sum: f32 = 0;
    this.listStart[post] = count;
    for (let at = encounters.starts[list], end = encounters.starts[list + 1]; at < end; at++) {
      const attack = encounters.attack[at];
      const share = encounters.addedShare(attack, encounters.chance[at]);
      const worth = share * this.worth[attack];
      this.itemAttack[count] = attack;
      this.itemWorth[count] = worth;
      this.itemLeaves[count] = <i32>(256.5 - 256 * share);
      // A slight one is overwritten by the next, which is quicker than a branch that the processor cannot guess.
      count += <i32>(abs(worth) > this.least);
      sum += abs(worth);
    }
    this.listedIn[post] = round;
    this.listEnd[post] = this.itemCount = count;
    this.listWorth[post] = sum;
  }

  private gainAt(post: i32, left: Bytes): f32 {
    const attacks = this.itemAttack;
    const worths = this.itemWorth;
    let gain: f32 = 0;
    for (let at = this.listStart[post], end = this.listEnd[post]; at < end; at++)
      gain += worths[at] * <f32>left[attacks[at]];
    return gain * <f32>(1.0 / 255);
  }

  /**
   * Gives each new label its `left`, but for the attacks before `ended`. A label's last child takes over its parent's, which
   * spares most of the copying.
   */
  private handOn(first: i32, next: i32, ended: i32): void {
    const labels = this.labels;
    for (let index = first; index < next; index++)
      if (labels[index].children === 0) this.spare[this.spareCount++] = labels[index].left;
    for (let index = next; index < this.labelCount; index++) {
      const label = labels[index];
      const inherited = label.parent.left;
      const left = --label.parent.children > 0 ? this.spare[--this.spareCount] : inherited;
      if (left !== inherited)
        for (let at = ended & ~15, end = this.bytes; at < end; at += 16)
          left.setVector(at, inherited.vector(at));
      label.left = left;
      if (label.step >> MOVE_BITS) continue;
      this.take(label.spot, left);
      this.take(shift.spots + label.step, left);
    }
  }

  /** Takes what a post catches off the shares that are left. */
  private take(post: i32, left: Bytes): void {
    const attacks = this.itemAttack;
    const leaves = this.itemLeaves;
    for (let at = this.listStart[post], end = this.listEnd[post]; at < end; at++)
      left[attacks[at]] = <u8>((<i32>left[attacks[at]] * leaves[at]) >> 8);
  }
}

/** Prepares for routes from one round to another. The attacks must be in the order of their last rounds. */
export function newRouter(encounters: Encounters, from: i32, to: i32): Router {
  const router = allocateRecord<Router>();
  const rounds = to - from + 1;
  const capacity = LABELS_PER_SPOT * shift.spots + rounds;
  router.encounters = encounters;
  router.from = from;
  router.to = to;
  router.capacity = router.spareCount = capacity;
  router.labels = allocateRecords<Label>(<f64>(rounds + 1) * capacity);
  router.latest = allocate<i32>(<f64>(rounds + 2) * shift.spots);
  router.bytes = (encounters.count + 15) & ~15;
  router.spare = allocate<Bytes>(capacity);
  for (let index = capacity - 1; index >= 0; index--) router.spare[index] = allocate<u8>(router.bytes);
  router.listedIn = allocate<i32>(encounters.posts);
  router.listStart = allocate<i32>(encounters.posts);
  router.listEnd = allocate<i32>(encounters.posts);
  router.listWorth = allocate<f32>(encounters.posts);
  const starts = encounters.starts;
  let most = 0;
  for (let round = from; round <= to; round++)
    most = max(most, 1 + starts[encounters.listOf(round + 1, 0)] - starts[encounters.listOf(round, 0)]);
  router.itemAttack = allocate<i32>(most);
  router.itemWorth = allocate<f32>(most);
  router.itemLeaves = allocate<i32>(most);
  return router;
}
