import { TooLargeError } from "@atsg/core";
import type { Pair, Plan, Price, PriceHint, Pricing } from "@atsg/core/solver";
import type { Board } from "../board.js";
import { pairOf } from "../pricing/pairs.js";
import type { Region } from "../pricing/region.js";
import { GuardByGuard } from "./guard-by-guard.js";
import { type Candidate, Scoring } from "./scoring.js";
import { TeamBound } from "./team-bound.js";
import { TeamSearch } from "./team-search.js";

/** How many pairs one price offers. */
const PAIRS = 16;

/** Scores this close, as a share of the leader's scale, count as equal. */
const SAME_SCORE = 1e-9;

/** The most arcs that the guard-by-guard search builds for one price, which takes some tenths of a second. */
const MAX_LOCAL_WORK = 3_000_000;

/** The joint search begins at the first width, and widens by the step while it finds nothing and proves nothing. */
const FIRST_WIDTH = 64;
const WIDTH_STEP = 8;
const LAST_WIDTH = 32_768;

/** The most moves that one joint search tries, which takes about a second. */
const MAX_SEARCH_WORK = 20_000_000;

/**
 * Prices regions for a team. Good pairs come from improving the LP's own, one guard at a time. A tight bound costs
 * more, so it is sought when that search finds nothing, and otherwise for about half of the effort.
 */
export class TeamPricer {
  /** The effort put into finding pairs, less the effort put into bounds. */
  private credit = 0;
  /** Counts the pairs improved, so that each call starts from other pairs and another guard. */
  private turn = 0;

  constructor(private readonly board: Board) {}

  price(region: Region, pricing: Pricing, floor: number, hint?: PriceHint): Price {
    const { board } = this;
    const scoring = new Scoring(board, region, pricing);
    let bound = scoring.looseBound;
    if (bound <= floor) return { bound, pairs: [] };

    const aim = hint ? hint.value + SAME_SCORE * board.scale.leader : Infinity;
    const found = hint ? this.improve(scoring, hint.pairs, aim) : [];
    const stuck = hint !== undefined && !found.some(({ score }) => score > aim);
    let narrowed: Region | undefined;
    const guide = !hint || stuck || this.credit >= 0 ? this.guideFor(scoring) : undefined;
    if (guide) {
      bound = Math.min(bound, guide.bound);
      if (bound > floor)
        bound = Math.min(bound, this.search(scoring, guide, floor, found, stuck ? aim : -Infinity));
      if (bound > floor) narrowed = guide.narrow(floor);
    }
    if (bound <= floor) return { bound, pairs: [] };
    if (found.length === 0) found.push(this.fromScratch(scoring));
    return { bound, pairs: this.pairsOf(found), narrowed };
  }

  /** The plan of the highest score that a moderate effort finds, which on a small site is the highest of all. */
  bestPlan(region: Region, pricing: Pricing): Plan {
    const scoring = new Scoring(this.board, region, pricing);
    const found = [this.fromScratch(scoring)];
    const guide = found[0].score < scoring.looseBound ? this.guideFor(scoring) : undefined;
    if (guide) this.search(scoring, guide, -Infinity, found, -Infinity, WIDTH_STEP * FIRST_WIDTH);
    return this.pairsOf(found)[0].plan;
  }

  private improve(scoring: Scoring, pairs: readonly Pair[], aim: number): Candidate[] {
    const { guards } = this.board.floor;
    const local = new GuardByGuard(scoring);
    const found: Candidate[] = [];
    let better = 0;
    for (
      let tried = 0;
      tried < Math.min(pairs.length, better > 0 ? PAIRS : 2 * PAIRS) && local.work < MAX_LOCAL_WORK;
      tried++
    ) {
      const { plan } = pairs[this.turn++ % pairs.length];
      let candidate = local.improve(scoring.candidate(this.board.plans.routesOf(plan)), this.turn);
      if (candidate.score <= aim && better === 0) {
        const shaken = local.reroute(candidate, [this.turn % guards, (this.turn + 1) % guards]);
        candidate = local.improve(shaken, this.turn);
      }
      if (candidate.score > aim) better++;
      found.push(candidate);
    }
    this.credit += local.work;
    return found;
  }

  private fromScratch(scoring: Scoring): Candidate {
    const { guards, starts, rounds } = this.board.floor;
    const local = new GuardByGuard(scoring);
    const still = Array.from({ length: guards }, (_, guard) =>
      new Array<number>(rounds + 1).fill(starts?.[guard] ?? 0),
    );
    return local.improve(local.reroute(scoring.candidate(still), [...still.keys()]), 0);
  }

  /** Gives nothing if the tables are too large. */
  private guideFor(scoring: Scoring): TeamBound | undefined {
    try {
      const guide = new TeamBound(scoring, scoring.ownSpread <= SAME_SCORE * this.board.scale.leader);
      this.credit = Math.min(this.credit, 0) - guide.work;
      return guide;
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      this.credit = -10 * MAX_LOCAL_WORK;
      return undefined;
    }
  }

  /** Adds to `found` by a joint search, which widens until it passes the aim or is exact. Returns a bound. */
  private search(
    scoring: Scoring,
    guide: TeamBound,
    floor: number,
    found: Candidate[],
    aim: number,
    firstWidth = FIRST_WIDTH,
  ): number {
    let bound = Infinity;
    for (let width = firstWidth; width <= LAST_WIDTH; width *= WIDTH_STEP) {
      const known = Math.max(...found.map(({ score }) => score));
      const reach = {
        floor: Math.max(floor, known + SAME_SCORE * this.board.scale.leader),
        width,
        maxWork: MAX_SEARCH_WORK,
      };
      const search = new TeamSearch(scoring, guide, reach);
      this.credit -= search.work;
      bound = Math.min(bound, search.bound);
      found.push(...search.teams(PAIRS).map((routes) => scoring.candidate(routes)));
      if (!search.cutShort || aim === -Infinity || found.some(({ score }) => score > aim)) break;
    }
    return bound;
  }

  private pairsOf(found: Candidate[]): Pair[] {
    const { board } = this;
    const { firstMove, origin } = board.his;
    const pairs = new Map<string, Pair>();
    for (const { routes, steps } of found.sort((one, other) => other.score - one.score)) {
      const reply = steps.map((step) => step - firstMove[origin[step]]);
      const pair = pairOf(board, board.plans.planOf(inOrder(routes, board.floor.starts)), reply);
      if (pairs.set(`${pair.plan.join()} ${pair.reply.join()}`, pair).size === PAIRS) break;
    }
    return [...pairs.values()];
  }
}

/** The same routes, dealt out in one fixed order among the guards who could swap them, so that equal teams look equal. */
function inOrder(routes: Candidate["routes"], starts?: readonly number[]): Candidate["routes"] {
  const sorted = routes.toSorted((one, other) => {
    const time = one.findIndex((room, round) => room !== other[round]);
    return time < 0 ? 0 : one[time] - other[time];
  });
  return (
    starts?.map(
      (start) =>
        sorted.splice(
          sorted.findIndex(([room]) => room === start),
          1,
        )[0],
    ) ?? sorted
  );
}
