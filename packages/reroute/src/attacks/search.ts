// The job of finding attacks on a plan, as one thread does it.
import { Clock } from "../clock.js";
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
  /** The time that the passes may take. */
  readonly seconds?: number;
  /** If set, a pass that is out of time tries its other strikes without a beam. Otherwise it leaves them out. */
  readonly triesAll?: boolean;
}

export interface SearchResult {
  readonly found: AttackList;
  /** The chances of success of the known attacks. */
  readonly survivals: Float64Array;
}

/** A thief's impatience is at least this, so that of two ways that are equally safe he takes the shorter. */
const LEAST_IMPATIENCE = 1e-6;

/** A patient thief's attacks may last all night. If those of one pass could have more moves than `moves`, he has this impatience. */
const LONG_SHIFT = { moves: 4e6, impatience: 0.002 };

export function searchAttacks(kernel: Kernel, job: SearchJob): SearchResult {
  const clock = new Clock(job.seconds ?? Infinity);
  return kernel.run(() => {
    kernel.useRisks(job.roster, job.sights);
    const survivals = survivalsOf(kernel, job.known ?? listOf([]));
    useWays(kernel);
    const found = job.passes.flatMap((pass, index) => {
      // The first passes of a job that may leave strikes out are worth most, so each may take half of what is left.
      const passesLeft = job.passes.length - index;
      const own = clock.share(1 / (job.triesAll ? passesLeft : Math.min(2, passesLeft)));
      return own.isUp && !job.triesAll ? [] : attacksOf(kernel, pass, own, job.triesAll);
    });
    return { found: listOf(found), survivals };
  });
}

function useWays(kernel: Kernel): void {
  const { thief, spots, entering, leaving, exits } = kernel.graph;
  const outside = new Int32Array(spots + 1).fill(1, spots);
  const [from, ends, to, safe] = [thief.from, outside, thief.to, exits].map((table) =>
    at(kernel.ints(table)),
  );
  kernel.routines.useWays(kernel.lists(entering), from, ends, kernel.lists(leaving), to, safe);
}

function attacksOf(kernel: Kernel, pass: Pass, clock: Clock, triesAll = false): Found[] {
  const { graph, routines } = kernel;
  const { rounds, thief } = graph;
  const attack = kernel.ints(new Int32Array(FIELD.moves + rounds));
  const least = pass.strikes.length * rounds > LONG_SHIFT.moves ? LONG_SHIFT.impatience : LEAST_IMPATIENCE;
  routines.layWays(pass.seed, Math.max(pass.impatience, least), pass.whim);
  routines.useBeam(pass.width, pass.depth);
  const found: Found[] = [];
  let isHurried = false;
  for (const strike of pass.strikes) {
    if (!isHurried && clock.isUp) {
      if (!triesAll) break;
      routines.useBeam(1, 1);
      isHurried = true;
    }
    attack[FIELD.target] = Math.floor(strike / rounds);
    attack[FIELD.strike] = (strike % rounds) + 1;
    const { room, takes } = graph.tables.targets[attack[FIELD.target]];
    const survival = routines.findAttack(at(attack), room, thief.first[room], takes);
    const length = FIELD.moves + attack[FIELD.last] - attack[FIELD.first] + 1;
    if (survival >= 0) found.push({ words: attack.slice(0, length), survival });
  }
  return found;
}

function survivalsOf(kernel: Kernel, known: AttackList): Float64Array {
  const words = kernel.ints(known.words);
  return known.survivals.map((_, index) => kernel.routines.survivalOf(at(words, known.starts[index])));
}
