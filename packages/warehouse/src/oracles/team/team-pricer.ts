import { TooLargeError } from "@atsg/core";
import type { Pair, Plan, Price, PriceHint, Pricing } from "@atsg/core/solver";
import type { Board } from "../board.js";
import { pairOf } from "../pricing/pairs.js";
import type { Region } from "../pricing/region.js";
import { Workspace } from "../workspace.js";
import { fromScratch, PAIRS, PairSearch } from "./pair-search.js";
import { type Candidate, SAME_SCORE, Scoring } from "./scoring.js";
import { sentryTeams } from "./sentries.js";
import { TeamBound } from "./team-bound.js";
import { TeamSearch } from "./team-search.js";

/** The states that a quick joint search keeps after each round. */
const NARROW = 64;

/** A search that finds no pair and proves nothing is made again, this many times as wide. */
const WIDENING = 8;

/** About the joint moves that a wide search tries, which takes some seconds. It gives up at three times as many. */
const WIDE_WORK = 30_000_000;

/** Only a search's middle rounds have many states, so one round may keep this many times its share of them. */
const PEAK = 2.5;

/**
 * A team that has more ways to start, or to move in one round, is *vast*. Its joint search ends only if the guide rules
 * nearly all of them out, so it is a last resort, and its reach is short.
 */
const MOST_JOINT_CHOICES = 200_000;
const VAST = { width: 4_096, work: 4_000_000 };

/** While pairs are easy to find, each move tried for them pays for this many moves of a joint search. */
const BOUND_SHARE = 5;

/** A bound is sought only once the best pair found is within this share of the way from the LP's value to the old bound. */
const NEAR_VALUE = 0.1;

/** A search leaves the own attack out if that seems to loosen it by less than this share of what it may gain. */
const BLIND_LOSS = 0.1;

/** A region is narrowed only if its bound is within this share of the leader's scale from the floor. */
const NARROW_WITHIN = 0.05;

/** After a search that was too large to be exact, pairs must earn this many times its effort before the next. */
const BACK_OFF = 4;

/** One price as it takes shape. */
interface Task {
  readonly scoring: Scoring;
  readonly floor: number;
  readonly found: Candidate[];
  bound: number;
  narrowed?: Region;
}

/**
 * Prices regions for a team. Good pairs come from improving the LP's own, one guard at a time. A tight bound needs a
 * joint search, which costs far more, so it is sought when no pair is found, and otherwise for a share of the effort.
 */
export class TeamPricer {
  private readonly pairSearch = new PairSearch();
  /** The board's would not do: it answers other questions while a price is unfinished. */
  private readonly workspace = new Workspace();
  private readonly unfinished = new WeakMap<PriceHint, Generator<Price, Price>>();
  /** Scores this close count as equal. */
  private readonly same: number;
  /** The states that a wide joint search keeps after each round. */
  private readonly wide: number;
  private readonly isVast: boolean;
  /** No bound is due until the search for pairs has done this much work. */
  private nextBound = 0;
  /** Whether the last wide search was too large to be exact. */
  private overwhelmed = false;

  constructor(private readonly board: Board) {
    const { guards, rounds, starts, moves } = board.floor;
    let jointStarts = 1;
    for (let guard = 1; guard <= guards && !starts; guard++)
      jointStarts *= (moves.length + guard - 1) / guard;
    const jointMoves = (board.hers.origin.length / moves.length) ** guards;
    this.isVast = Math.max(jointStarts, jointMoves) > MOST_JOINT_CHOICES;
    this.wide = this.isVast
      ? VAST.width
      : Math.max(2 * NARROW, Math.ceil((PEAK * WIDE_WORK) / rounds / jointMoves));
    this.same = SAME_SCORE * board.scale.leader;
  }

  /** Takes note of attacks that are about to become rivals. */
  expect(attacks: readonly Plan[]): void {
    this.pairSearch.recent.expect(attacks);
  }

  price(region: Region, pricing: Pricing, floor: number, hint?: PriceHint): Price {
    const scoring = new Scoring(this.board, region, pricing);
    const task: Task = { scoring, floor, found: [], bound: scoring.looseBound };
    if (task.bound <= floor) return this.priceOf(task);
    if (!hint) return this.firstLook(task);
    const steps = this.unfinished.get(hint) ?? this.priceInSteps(task, pricing, hint);
    const { value, done } = steps.next();
    if (done) this.unfinished.delete(hint);
    else this.unfinished.set(hint, steps);
    return value;
  }

  /** The plan of the highest score that a moderate effort finds, which on a small site is the highest of all. */
  bestPlan(region: Region, pricing: Pricing): Plan {
    const scoring = new Scoring(this.board, region, pricing);
    const task = { scoring, floor: -Infinity, found: [fromScratch(scoring)], bound: scoring.looseBound };
    const guide = !this.isVast && this.isOpen(task) && this.guideFor(task, true);
    if (guide) Array.from(this.search(task, guide, WIDENING * NARROW));
    return this.pairsOf(task.found, 1)[0].plan;
  }

  /** A quick price, for a cut that comes from no LP of this region. */
  private firstLook(task: Task): Price {
    const { scoring, found } = task;
    const guide = this.guideFor(task, scoring.ignoresOwn);
    if (guide) {
      if (!this.isVast && this.isOpen(task)) Array.from(this.search(task, guide, NARROW));
      this.narrow(task, guide);
    }
    // With so few rivals, the whole search has only just begun.
    const sentries = scoring.rivals.length <= 1 ? sentryTeams(this.board) : [];
    if (found.length === 0 && task.bound > task.floor) found.push(fromScratch(scoring));
    found.push(...sentries.map((routes) => scoring.candidate(routes)));
    return this.priceOf(task, PAIRS + sentries.length);
  }

  private *priceInSteps(task: Task, pricing: Pricing, hint: PriceHint): Generator<Price, Price> {
    const { scoring, found } = task;
    const aim = hint.value + this.same;
    found.push(...this.pairSearch.better(scoring, pricing, hint.pairs, aim));
    const isStuck = (): boolean => !found.some(({ score }) => score > aim);
    const best = found.reduce((one, other) => (other.score > one.score ? other : one));
    const low = Math.max(task.floor, hint.value);
    const high = Math.min(task.bound, hint.bound ?? Infinity);
    const isPaid = this.pairSearch.work >= this.nextBound;
    const isDue = isPaid && !this.isVast && best.score - low < NEAR_VALUE * (high - low);
    const ownLoss = scoring.ownMost[this.board.floor.attackerStart] - best.own;
    const blindFirst = scoring.ignoresOwn || ownLoss < BLIND_LOSS * (high - best.score);
    const maySearch = isPaid || !this.overwhelmed;

    for (const blind of blindFirst ? new Set([true, scoring.ignoresOwn]) : [false]) {
      const isWanted = (): boolean => this.isOpen(task) && (isStuck() || (isDue && blind === blindFirst));
      const guide = isWanted() && this.guideFor(task, blind);
      if (!guide) break;
      if (maySearch) {
        const isLast = (width: number): boolean => WIDENING * width > this.wide;
        for (let width = NARROW; !isLast(width) && isStuck() && this.isOpen(task); width *= WIDENING)
          yield* this.search(task, guide, width);
        if (isWanted()) yield* this.search(task, guide, this.wide);
      }
      this.narrow(task, guide);
    }
    return this.priceOf(task);
  }

  /** Whether a search might still find a pair of interest, or lower the bound. */
  private isOpen({ bound, floor, found }: Task): boolean {
    return bound > floor && found.every(({ score }) => bound > score + 2 * this.same);
  }

  /** Lowers the bound by that of the guide. Gives nothing if the tables are too large. */
  private guideFor(task: Task, ignoresOwn: boolean): TeamBound | undefined {
    try {
      const guide = new TeamBound(task.scoring, ignoresOwn, this.workspace);
      task.bound = Math.min(task.bound, guide.bound);
      this.charge(guide.work);
      return guide;
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      this.charge(WIDE_WORK);
      return undefined;
    }
  }

  /** Lowers the bound and adds pairs by a joint search. It pauses now and then, with the price so far. */
  private *search(task: Task, guide: TeamBound, width: number): Generator<Price, void> {
    const { scoring, found } = task;
    const floor = Math.max(task.floor, ...found.map(({ score }) => score + this.same));
    const search = new TeamSearch(scoring, guide, {
      floor,
      width,
      maxWork: this.isVast ? VAST.work : 3 * WIDE_WORK,
    });
    while (!search.advance()) yield { bound: task.bound, pairs: [], unfinished: true };
    if (width === this.wide) this.overwhelmed = search.cutShort;
    this.charge(search.work * (width === this.wide && search.cutShort ? BACK_OFF : 1));
    task.bound = Math.min(task.bound, search.bound);
    found.push(...search.teams(PAIRS).map((routes) => scoring.candidate(routes)));
  }

  private narrow(task: Task, guide: TeamBound): void {
    const { bound, floor } = task;
    if (bound > floor && guide.bound - floor < NARROW_WITHIN * this.board.scale.leader)
      task.narrowed = guide.narrow(floor);
  }

  /** Puts the next bound off, until the search for pairs has paid for this effort. */
  private charge(work: number): void {
    this.nextBound = Math.max(this.nextBound, this.pairSearch.work) + work / BOUND_SHARE;
  }

  private priceOf({ bound, floor, found, narrowed }: Task, count = PAIRS): Price {
    return bound <= floor ? { bound, pairs: [] } : { bound, pairs: this.pairsOf(found, count), narrowed };
  }

  private pairsOf(found: Candidate[], count: number): Pair[] {
    const { board } = this;
    const { firstMove, origin } = board.his;
    const pairs = new Map<string, Pair>();
    for (const { routes, steps } of found.sort((one, other) => other.score - one.score)) {
      const reply = steps.map((step) => step - firstMove[origin[step]]);
      const pair = pairOf(board, board.plans.planOf(inOrder(routes, board.floor.starts)), reply);
      if (pairs.set(`${pair.plan.join()} ${pair.reply.join()}`, pair).size === count) break;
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
