// The planner's step: give one guard in one night a new route, and keep it if it lowers Σ exp(cost / τ) over the pool.
// Costs are counted in units of τ here, so an attack's cost is its `stake` times its chance of surviving, plus a constant.
import { Encounters, forget, listEncounters, meetOthers, surviveStep, surviveWithout } from "./encounters";
import { Table, table } from "./memory";
import { findRoute, Task, useRoutes } from "./route";
import { Attack, Lists, MOVE_MASK, Plan, Shift, stepsOf } from "./shift";

const IDLE = 0.01;

let from: i32;
let to: i32;
let stakes = changetype<Table<f64>>(0);
let costs = changetype<Table<f64>>(0);
/** exp(cost) of each attack. An attack that she wants the thief to choose has a negative stake, and counts linearly. */
let terms = changetype<Table<f64>>(0);
/** The sum of the terms of the attacks outside these rounds. */
let elsewhere: f64;
let total: f64;
/** By attack, its chance of surviving the night: without the guard, with his old route, and with his new one. */
let without = changetype<Table<f32>>(0);
let before = changetype<Table<f32>>(0);
let after = changetype<Table<f32>>(0);
let worth = changetype<Table<f32>>(0);
let proposed = changetype<Table<i32>>(0);

/** Prepares to reroute from one round to another. `costs` is kept up to date. The attacks are sorted by their last rounds. */
export function usePool(
  attacks: Table<Attack>,
  count: i32,
  attackStakes: Table<f64>,
  attackCosts: Table<f64>,
  otherTerms: f64,
  threats: Lists,
  firstRound: i32,
  lastRound: i32,
): void {
  from = firstRound;
  to = lastRound;
  stakes = attackStakes;
  costs = attackCosts;
  elsewhere = otherTerms;
  listEncounters(attacks, count, threats);
  useRoutes(attacks, from, to);
  terms = table<f64>(count);
  for (let attack = 0; attack < count; attack++)
    terms[attack] = stakes[attack] < 0 ? 0 : Math.exp(costs[attack]);
  without = table<f32>(count);
  before = table<f32>(count);
  after = table<f32>(count);
  worth = table<f32>(count);
  proposed = table<i32>(Shift.rounds + 1);
}

/** Tells whether the guard's route changed. A move costs the share `effort` of what one round's attacks are worth. */
export function rerouteGuard(
  night: i32,
  guard: i32,
  start: i32,
  tasks: Task,
  taskCount: i32,
  effort: f64,
): bool {
  const steps = stepsOf(night, guard);
  const probability = Plan.probabilities[night];
  surviveWithout(without, night, guard, from, to);
  surviveWith(before, night, guard, steps);
  const sum = weigh(probability);
  const stepCost = (effort * sum) / (to - from + 1);
  if (
    !findRoute(
      proposed,
      night,
      guard,
      start,
      tasks,
      taskCount,
      worth,
      <f32>(sum / Encounters.attacks),
      <f32>stepCost,
    )
  )
    return false;
  surviveWith(after, night, guard, proposed);
  if (change(probability, false) + stepCost * (movesIn(proposed) - movesIn(steps)) >= 0) return false;
  change(probability, true);
  for (let round = from; round <= to; round++) steps[round] = proposed[round];
  return true;
}

function surviveWith(surviving: Table<f32>, night: i32, guard: i32, steps: Table<i32>): void {
  memory.copy(surviving.address(0), without.address(0), 4 * Encounters.attacks);
  for (let round = from; round <= to; round++) {
    meetOthers(night, round, guard);
    surviveStep(surviving, round, steps[round]);
    forget();
  }
}

/** Sets what catching each attack in this night would take off the sum, if the guard caught none. Returns their total. */
function weigh(probability: f64): f64 {
  total = elsewhere;
  for (let attack = 0; attack < Encounters.attacks; attack++) total += terms[attack];
  let sum: f64 = 0;
  for (let attack = 0; attack < Encounters.attacks; attack++) {
    const stake = stakes[attack] * probability;
    const open = stake * without[attack];
    const caught = open - stake * before[attack];
    const gain = stake < 0 ? total * open : terms[attack] * (growth(caught) - growth(caught - open));
    worth[attack] = <f32>gain;
    // An attack that the other guards catch counts a little too, so that even an idle guard's moves have a price.
    sum += max(gain, terms[attack] * stake * IDLE);
  }
  return sum;
}

/** How much the new route changes the sum. If `keep` is set, the costs and the terms follow. */
function change(probability: f64, keep: bool): f64 {
  let sum: f64 = 0;
  for (let attack = 0; attack < Encounters.attacks; attack++) {
    if (after[attack] === before[attack]) continue;
    const rise = stakes[attack] * probability * (after[attack] - before[attack]);
    const added = terms[attack] * growth(rise);
    sum += stakes[attack] < 0 ? total * rise : added;
    if (!keep) continue;
    costs[attack] += rise;
    terms[attack] += added;
  }
  return sum;
}

/** exp(x) − 1. Most changes are small, and for those a few terms of its series are exact enough and far quicker. */
function growth(x: f64): f64 {
  return abs(x) < 0.5
    ? x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))))
    : Math.exp(min(x, 30)) - 1;
}

/** The rounds in which the guard does not stay where he is. */
function movesIn(steps: Table<i32>): i32 {
  let count = 0;
  for (let round = from; round <= to; round++) {
    const move = steps[round] & MOVE_MASK;
    const spot = Shift.moveEnd[move];
    if (spot >= Shift.rooms || move !== Shift.firstMove[spot]) count++;
  }
  return count;
}
