// The planner's step: give one guard in one night a new route, and keep it if it lowers Σ exp(cost / τ) over the pool.
// Costs are counted in units of τ here, so an attack's cost is its `stake` times its chance of surviving, plus a constant.
import {
  allocate,
  allocateRecord,
  Block,
  CHECKED,
  Doubles,
  Floats,
  Ints,
  Records,
} from "../../core/kernels/block";
import { Encounters, listEncounters } from "./encounters";
import { newRouter, Router, Task } from "./route";
import { Attack, Lists, MOVE_MASK, Plan, shift } from "./shift";

/** An attack that the other guards catch counts with this share of its stake, so that even an idle guard's moves have a price. */
const IDLE_SHARE = 0.01;

/** The attacks that are under way in the rounds `from` to `to`, in which guards are to be rerouted. */
@unmanaged
export class Window {
  from: i32;
  to: i32;
  /** In the order of their last rounds. */
  attacks: Block<Attack>;
  count: i32;
  /** By attack. One that she wants the thief to choose has a negative stake, and counts linearly. */
  stakes: Doubles;
  /** By attack. The kernel keeps them up to date. */
  costs: Doubles;
  /** The sum of exp(cost) over the attacks outside these rounds. */
  otherTerms: f64;
}

/** What `newPool` makes. */
@unmanaged
export class Pool {
  window!: Window;
  encounters!: Encounters;
  router!: Router;
  /** exp(cost) of each attack, and the sum of all with `otherTerms`. */
  terms!: Doubles;
  total!: f64;
  /** By attack, its chance of surviving the night: without the guard, with his old route, and with his new one. */
  without!: Floats;
  before!: Floats;
  after!: Floats;
  /** By attack, what catching it in this night would take off the sum. */
  worth!: Floats;
  /** The steps of the new route. */
  proposed!: Ints;
}

/** Prepares to reroute the guards of a plan in a window. `threats` has, by thief's move, the posts that may catch it. */
export function newPool(plan: Plan, window: Window, threats: Lists): Pool {
  const count = window.count;
  const pool = allocateRecord<Pool>();
  pool.window = window;
  pool.encounters = listEncounters(plan, window.attacks, count, threats);
  pool.router = newRouter(pool.encounters, window.from, window.to);
  pool.terms = allocate<f64>(count);
  for (let attack = 0; attack < count; attack++)
    pool.terms[attack] = window.stakes[attack] < 0 ? 0 : Math.exp(window.costs[attack]);
  pool.without = allocate<f32>(count);
  pool.before = allocate<f32>(count);
  pool.after = allocate<f32>(count);
  pool.worth = allocate<f32>(count);
  pool.proposed = allocate<i32>(shift.rounds);
  return pool;
}

/**
 * Tells whether the guard's route in the plan changed. He starts at a spot, or in any room for −1.
 * A move costs the share `effort` of what one round's attacks are worth.
 */
export function rerouteGuard(
  pool: Pool,
  night: i32,
  guard: i32,
  start: i32,
  tasks: Records<Task>,
  taskCount: i32,
  effort: f64,
): bool {
  const window = pool.window;
  const plan = pool.encounters.plan;
  const steps = plan.stepsOf(night, guard);
  const proposed = pool.proposed;
  const probability = plan.probabilities[night];
  pool.encounters.surviveWithout(pool.without, night, guard, window.from, window.to);
  surviveWith(pool, pool.before, night, guard, steps);
  const sum = weigh(pool, probability);
  if (CHECKED) assert(isFinite(<f32>sum), "the attacks' worths must be finite in single precision");
  const stepCost = (effort * sum) / (window.to - window.from + 1);
  pool.router.aim(pool.worth, <f32>(sum / window.count), <f32>stepCost);
  if (!pool.router.findRoute(proposed, night, guard, start, tasks, taskCount)) return false;
  surviveWith(pool, pool.after, night, guard, proposed);
  const moreMoves = movesIn(window, proposed) - movesIn(window, steps);
  if (change(pool, probability, false) + stepCost * moreMoves >= 0) return false;
  change(pool, probability, true);
  for (let round = window.from; round <= window.to; round++) steps[round - 1] = proposed[round - 1];
  return true;
}

/** Writes each attack's chance of surviving a night in which a guard takes some steps. */
function surviveWith(pool: Pool, surviving: Floats, night: i32, guard: i32, steps: Ints): void {
  const encounters = pool.encounters;
  surviving.copy(pool.without, encounters.count);
  for (let round = pool.window.from; round <= pool.window.to; round++) {
    encounters.meetOthers(night, round, guard);
    encounters.surviveStep(surviving, round, steps[round - 1]);
    encounters.forget();
  }
}

/** Sets what catching each attack in this night would take off the sum, if the guard caught none. Returns their total. */
function weigh(pool: Pool, probability: f64): f64 {
  const count = pool.window.count;
  const stakes = pool.window.stakes;
  const terms = pool.terms;
  let total = pool.window.otherTerms;
  for (let attack = 0; attack < count; attack++) total += terms[attack];
  pool.total = total;
  let sum: f64 = 0;
  for (let attack = 0; attack < count; attack++) {
    const stake = stakes[attack] * probability;
    const open = stake * pool.without[attack];
    const caught = open - stake * pool.before[attack];
    const gain = stake < 0 ? total * open : terms[attack] * (expm1(caught) - expm1(caught - open));
    pool.worth[attack] = <f32>gain;
    sum += max(gain, terms[attack] * stake * IDLE_SHARE);
  }
  return sum;
}

/** How much the new route changes the sum. If `keep` is set, the costs and the terms follow. */
function change(pool: Pool, probability: f64, keep: bool): f64 {
  const stakes = pool.window.stakes;
  const before = pool.before;
  const after = pool.after;
  let sum: f64 = 0;
  for (let attack = 0, count = pool.window.count; attack < count; attack++) {
    if (after[attack] === before[attack]) continue;
    const rise = stakes[attack] * probability * (after[attack] - before[attack]);
    const added = pool.terms[attack] * expm1(rise);
    sum += stakes[attack] < 0 ? pool.total * rise : added;
    if (!keep) continue;
    pool.window.costs[attack] += rise;
    pool.terms[attack] += added;
  }
  return sum;
}

/** exp(x) − 1. Most changes are small, and for those a few terms of its series are exact enough and far quicker. */
function expm1(x: f64): f64 {
  return abs(x) < 0.5
    ? x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))))
    : Math.exp(min(x, 30)) - 1;
}

/** The rounds of a window in which the guard does not stay where he is. */
function movesIn(window: Window, steps: Ints): i32 {
  let count = 0;
  for (let round = window.from; round <= window.to; round++) {
    const move = steps[round - 1] & MOVE_MASK;
    const spot = shift.moveEnd[move];
    if (spot >= shift.rooms || move !== shift.firstMove[spot]) count++;
  }
  return count;
}
