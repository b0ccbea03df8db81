// The job of finding attacks on a plan, as one thread does it.
import type { Sights } from "../graph.js";
import { at, type Kernel } from "../kernel.js";
import type { Roster } from "../nights/roster.js";
import { type AttackList, FIELD, type Found, listOf } from "./list.js";

/** One pass of the search: a thief with some taste, who tries some strikes. See `layWays` in kernel/ways.ts. */
export interface Pass {
  readonly seed: number;
  readonly impatience: number;
  readonly whim: number;
  readonly strikes: readonly number[];
  /** The beam's ways, and its rounds on each side of the theft. */
  readonly width: number;
  readonly depth: number;
}

export interface SearchJob {
  readonly roster: Roster;
  readonly passes: readonly Pass[];
  /** Attacks from earlier searches, to be played against this plan. */
  readonly known?: AttackList;
  /** The chances of capture as the thief imagines them, if not the true ones. */
  readonly sights?: Sights;
  /** The time that the passes may take. One that has used half of what was left to it makes way for the next. */
  readonly seconds?: number;
}

export interface SearchResult {
  readonly found: AttackList;
  /** The chances of success of the known attacks. */
  readonly survivals: Float64Array;
}

export function searchAttacks(kernel: Kernel, job: SearchJob): SearchResult {
  const deadline = performance.now() + 1000 * (job.seconds ?? Infinity);
  return kernel.run(() => {
    const { graph, routines } = kernel;
    const { rounds, thief, spots } = graph;
    kernel.useRisks(job.roster, job.sights);
    const survivals = survivalsOf(kernel, job.known ?? listOf([]));
    const found: Found[] = [];
    if (job.passes.length > 0) {
      const outside = new Int32Array(spots + 1).fill(1, spots);
      const [from, ends, to, exits] = [thief.from, outside, thief.to, graph.exits].map((table) =>
        at(kernel.ints(table)),
      );
      routines.useWays(kernel.lists(graph.entering), from, ends, kernel.lists(graph.leaving), to, exits);
    }
    const attack = kernel.ints(new Int32Array(FIELD.moves + rounds));
    for (const [index, pass] of job.passes.entries()) {
      if (performance.now() >= deadline) break;
      const end = index + 1 < job.passes.length ? (performance.now() + deadline) / 2 : deadline;
      routines.useBeam(pass.width, pass.depth);
      routines.layWays(pass.seed, pass.impatience, pass.whim);
      for (const strike of pass.strikes) {
        if (end < Infinity && performance.now() > end) break;
        attack[FIELD.target] = Math.floor(strike / rounds);
        attack[FIELD.strike] = (strike % rounds) + 1;
        const { room, takes } = graph.tables.targets[attack[FIELD.target]];
        const survival = routines.findAttack(at(attack), room, thief.first[room], takes);
        const length = FIELD.moves + attack[FIELD.last] - attack[FIELD.first] + 1;
        if (survival >= 0) found.push({ words: attack.slice(0, length), survival });
      }
    }
    return { found: listOf(found), survivals };
  });
}

function survivalsOf(kernel: Kernel, known: AttackList): Float64Array {
  const words = kernel.ints(known.words);
  return known.survivals.map((_, index) => kernel.routines.survivalOf(at(words, known.starts[index])));
}
