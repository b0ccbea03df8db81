import type { Pair, Pricing } from "@atsg/core/solver";
import { GuardByGuard } from "./guard-by-guard.js";
import { RecentRivals } from "./recent-rivals.js";
import { type Candidate, Scoring } from "./scoring.js";

/** How many pairs one price offers. */
export const PAIRS = 24;

/** From how many of the LP's pairs one search starts, and how often at most from the same one. */
const STARTS = 32;
const REPEATS = 2;

/** The most moves that one search tries, which takes some tenths of a second. */
const MAX_WORK = 1_500_000;

/** Looks for pairs that improve an LP, by improving its own pairs one guard at a time. It proves nothing. */
export class PairSearch {
  readonly recent = new RecentRivals();
  /** The moves tried so far, as a measure of effort. */
  work = 0;
  /** Counts the pairs improved, so that each search starts from other pairs and another guard. */
  private turn = 0;

  /** Pairs that score more than `aim`, or if it finds none, the best that it does find. */
  better(scoring: Scoring, pricing: Pricing, pairs: readonly Pair[], aim: number): Candidate[] {
    const blend = new Scoring(scoring.board, scoring.region, this.recent.blend(pricing), scoring.isHopeful);
    const lasting = this.improve(blend, pairs, -Infinity)
      .sort((one, other) => other.score - one.score)
      .map(({ routes, steps }) => scoring.candidate(routes, steps))
      .filter(({ score }) => score > aim);
    return lasting.length > 0 ? lasting.slice(0, PAIRS) : this.improve(scoring, pairs, aim);
  }

  /** Until a pair passes the aim, it also tries routing two guards anew at once. */
  private improve(scoring: Scoring, pairs: readonly Pair[], aim: number): Candidate[] {
    const { floor, plans } = scoring.board;
    const local = new GuardByGuard(scoring);
    const found: Candidate[] = [];
    while (found.length < Math.min(REPEATS * pairs.length, STARTS) && local.work < MAX_WORK) {
      const { plan } = pairs[this.turn++ % pairs.length];
      const first = this.turn + Math.floor(found.length / pairs.length);
      const candidate = local.improve(scoring.candidate(plans.routesOf(plan)), first);
      if ([candidate, ...found].some(({ score }) => score > aim)) found.push(candidate);
      else {
        const shaken = local.reroute(candidate, [first % floor.guards, (first + 1) % floor.guards]);
        found.push(local.improve(shaken, first));
      }
    }
    this.work += local.work;
    return found;
  }
}

/** A good pair, for when there is none to start from. */
export function fromScratch(scoring: Scoring): Candidate {
  const { guards, starts, rounds } = scoring.board.floor;
  const local = new GuardByGuard(scoring);
  const still = Array.from({ length: guards }, (_, guard) =>
    new Array<number>(rounds + 1).fill(starts?.[guard] ?? 0),
  );
  return local.improve(local.reroute(scoring.candidate(still), [...still.keys()]), 0);
}
