// The job of finding attacks on a plan, as one thread does it.
import { Clock } from "../clock.js";
import type { Sights } from "../graph.js";
import { type RisksRecord, SideRecord, type WaysRecord } from "../kernel-bindings.js";
import type { Kernel } from "../kernel.js";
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
    const risks = kernel.risksOf(job.roster, job.sights);
    const survivals = survivalsOf(kernel, risks, job.known ?? listOf([]));
    const ways = waysOf(kernel, risks);
    const found = job.passes.flatMap((pass, index) => {
      // The first passes of a job that may leave strikes out are worth most, so each may take half of what is left.
      const passesLeft = job.passes.length - index;
      const own = clock.share(1 / (job.triesAll ? passesLeft : Math.min(2, passesLeft)));
      return own.isUp && !job.triesAll ? [] : attacksOf(kernel, ways, pass, own, job.triesAll);
    });
    return { found: listOf(found), survivals };
  });
}

function waysOf(kernel: Kernel, risks: RisksRecord): WaysRecord {
  const { thief, spots, entering, leaving, exits } = kernel.graph;
  const inward = kernel.record(SideRecord, {
    direction: -1,
    links: kernel.listsOf(entering),
    leadsTo: kernel.intsOf(thief.from),
    ends: kernel.intsOf(new Int32Array(spots + 1).fill(1, spots)),
  });
  const outward = kernel.record(SideRecord, {
    direction: 1,
    links: kernel.listsOf(leaving),
    leadsTo: kernel.intsOf(thief.to),
    ends: kernel.intsOf(exits),
  });
  return kernel.newWays(risks, inward, outward);
}

function attacksOf(kernel: Kernel, ways: WaysRecord, pass: Pass, clock: Clock, triesAll = false): Found[] {
  const { graph } = kernel;
  const { rounds, thief } = graph;
  const words = kernel.ints(FIELD.moves + rounds);
  const attack = kernel.attackAt(words, 0);
  const least = pass.strikes.length * rounds > LONG_SHIFT.moves ? LONG_SHIFT.impatience : LEAST_IMPATIENCE;
  kernel.layWays(ways, pass.seed, Math.max(pass.impatience, least), pass.whim);
  let beam = kernel.newBeam(ways, pass.width, pass.depth);
  const found: Found[] = [];
  let isHurried = false;
  for (const strike of pass.strikes) {
    if (!isHurried && clock.isUp) {
      if (!triesAll) break;
      beam = kernel.newBeam(ways, 1, 1);
      isHurried = true;
    }
    attack.target = Math.floor(strike / rounds);
    attack.strike = (strike % rounds) + 1;
    const { room, takes } = graph.tables.targets[attack.target];
    const survival = kernel.findAttack(beam, attack, room, thief.first[room], takes);
    const length = FIELD.moves + attack.last - attack.first + 1;
    if (survival >= 0) found.push({ words: words.slice(0, length), survival });
  }
  return found;
}

function survivalsOf(kernel: Kernel, risks: RisksRecord, known: AttackList): Float64Array {
  const words = kernel.intsOf(known.words);
  return known.survivals.map((_, index) =>
    kernel.survivalOf(risks, kernel.attackAt(words, known.starts[index])),
  );
}
