// The job of rerouting guards against a pool of attacks, as one thread does it.
import { seededRandom } from "@atsg/core";
import type { Rounds } from "@atsg/core/shift";
import { range } from "../arrays.js";
import { type AttackList, FIELD } from "../attacks/list.js";
import { shuffled } from "../chance.js";
import { type PoolRecord, TaskRecord, WindowRecord } from "../kernel-bindings.js";
import type { Kernel } from "../kernel.js";
import { moveIn, nightIn, type Roster } from "../nights/roster.js";
import { checksOf } from "../nights/schedule.js";
import { tasksOf } from "../nights/tasks.js";

/** Some rounds of the shift, and the nights whose guards are rerouted in them. */
export interface Window {
  readonly rounds: Rounds;
  readonly nights: readonly number[];
}

export interface ImproveJob {
  /** The nights that this thread may change, with the probabilities that they have in the whole plan. */
  readonly roster: Roster;
  readonly windows: readonly Window[];
  readonly pool: AttackList;
  /** By attack, in units of τ: its cost, and what it would cost more if it were sure to succeed than if sure to fail. */
  readonly costs: Float64Array;
  readonly stakes: Float64Array;
  readonly effort: number;
  readonly leeway: number;
  readonly seed: number;
  readonly seconds: number;
}

export interface ImproveResult {
  readonly steps: Int32Array;
  /** How many routes were sought, and how many of them were better. */
  readonly tries: number;
  readonly gains: number;
}

export function improveRoutes(kernel: Kernel, job: ImproveJob): ImproveResult {
  const started = performance.now();
  return kernel.run(() => {
    const { graph } = kernel;
    const random = seededRandom(job.seed);
    const { plan, steps } = kernel.planOf(job.roster);
    const roster = { ...job.roster, steps };
    const words = kernel.intsOf(job.pool.words);
    const posts = kernel.listsOf(graph.posts);
    const costs = job.costs.slice();
    const checks = checksOf(graph.tables);
    let [tries, gains] = [0, 0];

    const reroute = (pool: PoolRecord, night: number, guard: number, rounds: Rounds): void => {
      const stretch = { night: nightIn(roster, night), guard, rounds };
      const tasks = kernel.recordsOf(TaskRecord, tasksOf(graph, stretch, checks, job.leeway, random));
      const isFree = rounds[0] === 1 && graph.tables.guards[guard].start === undefined;
      const start = isFree
        ? -1
        : graph.guard.from[moveIn(stretch.night[guard * graph.rounds + rounds[0] - 1])];
      if (kernel.rerouteGuard(pool, night, guard, start, tasks, tasks.length, job.effort)) gains++;
      tries++;
      kernel.release(tasks);
    };

    for (const [index, { rounds, nights }] of job.windows.entries()) {
      const deadline = started + (1000 * job.seconds * (index + 1)) / job.windows.length;
      const attacks = attacksDuring(job.pool, rounds);
      if (attacks.length === 0) continue;
      // Counting from the costliest attack here lets a quiet hour be planned as well as a busy one.
      const top = attacks.reduce(
        (most, attack) => (job.stakes[attack] < 0 ? most : Math.max(most, costs[attack])),
        -Infinity,
      );
      if (top === -Infinity) continue;
      const local = kernel.doublesOf(attacks.map((attack) => costs[attack] - top));
      const window = kernel.record(WindowRecord, {
        from: rounds[0],
        to: rounds[1],
        attacks: kernel.addressesOf(attacks.map((attack) => kernel.attackAt(words, job.pool.starts[attack]))),
        count: attacks.length,
        stakes: kernel.doublesOf(attacks.map((attack) => job.stakes[attack])),
        costs: local,
        otherTerms: termsOutside(job, costs, attacks, top),
      });
      const pool = kernel.newPool(plan, window, posts);
      for (const night of nights)
        for (const guard of shuffled(random, range(graph.guards)))
          if (performance.now() < deadline) reroute(pool, night, guard, rounds);
      attacks.forEach((attack, place) => (costs[attack] = local[place] + top));
      kernel.release(local);
    }
    return { steps: roster.steps.slice(), tries, gains };
  });
}

/** The attacks that are under way in some of these rounds, in the order of their last rounds. */
function attacksDuring({ words, starts, survivals }: AttackList, [from, to]: Rounds): number[] {
  const lastOf = (attack: number): number => words[starts[attack] + FIELD.last];
  return range(survivals.length)
    .filter((attack) => lastOf(attack) >= from && words[starts[attack] + FIELD.first] <= to)
    .sort((one, other) => lastOf(one) - lastOf(other));
}

/** Σ exp(cost − top) over the thief's other choices. Only an attack that he is meant to choose is weighed against it. */
function termsOutside(
  { stakes }: ImproveJob,
  costs: Float64Array,
  inside: readonly number[],
  top: number,
): number {
  if (inside.every((attack) => stakes[attack] >= 0)) return 0;
  const counted = new Set(inside);
  const termOf = (cost: number): number => Math.exp(Math.min(cost - top, LARGEST_POWER));
  return costs.reduce(
    (sum, cost, attack) => (counted.has(attack) || stakes[attack] < 0 ? sum : sum + termOf(cost)),
    // Staying outside costs 0.
    termOf(0),
  );
}

/** Keeps the kernel's single-precision weights finite. */
const LARGEST_POWER = 30;
