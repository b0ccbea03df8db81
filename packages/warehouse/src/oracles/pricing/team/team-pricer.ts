import type { Pair, Plan, Price, PriceHint, Pricing } from "@atsg/core/solver";
import type { Board } from "../../tables/board.js";
import { pairOf } from "../pairs.js";
import type { Region } from "../../branching/region.js";
import { JointSearches, ROUGH_PAIRS } from "./joint-searches.js";
import { lookEverWider } from "./looks.js";
import { fromScratch, PAIRS, PairSearch } from "./pair-search.js";
import { type Candidate, SAME_SCORE, Scoring } from "./scoring.js";
import { sentryTeams } from "./sentries.js";
import type { TeamBound } from "../../bounds/team-bound.js";
import { Task } from "./team-task.js";

/** The states that a narrow joint search keeps after each round: in a first look, and for a best plan. */
const WIDTH = { first: 64, plan: 512 };

/** Once the best pair gains the LP less than this many rivals are worth, one guard at a time seldom finds the best. */
const SLOW_GAIN = 3;

/** While pairs are easy to find, each move tried for them pays for this many moves of a joint search: for a bound, and for more pairs. */
const SHARES = { bound: 3, pairs: 6 };

/** A bound is sought only once the best pair found is within this share of the way from the LP's value to the old bound. */
const NEAR_VALUE = 0.1;

/** While pairs are found, a dear bound must promise to come down by this share of that way. */
const LEAST_FALL = 0.5;

/** A search leaves the own attack out if that seems to loosen it by less than this share of what it may gain. */
const BLIND_LOSS = 0.1;

/** A region is narrowed only if its bound is within this share of the leader's scale from the floor. */
const NARROW_WITHIN = 0.05;

/**
 * Prices regions for a team. Good pairs come from improving the LP's own, one guard at a time, and from narrow joint
 * searches. A tight bound needs a wide one, which costs far more. So it is sought when no pair is found, and otherwise for
 * a share of the effort.
 */
export class TeamPricer {
  private readonly pairSearch = new PairSearch();
  private readonly searches: JointSearches;
  private readonly unfinished = new WeakMap<PriceHint, { task: Task; steps: Generator<void, void> }>();
  /** Neither kind of joint search is due until the search for pairs has done this much work. */
  private readonly due = { bound: 0, pairs: 0 };

  constructor(private readonly board: Board) {
    this.searches = new JointSearches(board);
  }

  /** Takes note of attacks that are about to become rivals. */
  expect(attacks: readonly Plan[]): void {
    this.pairSearch.recent.expect(attacks);
  }

  price(region: Region, pricing: Pricing, floor: number, hint?: PriceHint): Price {
    const paused = hint && this.unfinished.get(hint);
    const task =
      paused?.task ?? this.taskFor(region, pricing, floor, hint?.takesHopes && this.searches.needsOutlooks);
    if (task.bound <= floor && !paused) return this.priceOf(task);
    if (!hint) return this.firstLook(task);
    const steps = paused?.steps ?? this.priceInSteps(task, pricing, hint);
    if (!steps.next().done) {
      this.unfinished.set(hint, { task, steps });
      return { bound: task.bound, pairs: [], unfinished: true };
    }
    this.unfinished.delete(hint);
    return this.priceOf(task, PAIRS + ROUGH_PAIRS);
  }

  /** The plan of the highest score that a moderate effort finds, which on a small site is the highest of all. */
  bestPlan(region: Region, pricing: Pricing): Plan {
    const { searches } = this;
    const task = this.taskFor(region, pricing, -Infinity);
    task.found.push(fromScratch(task.scoring));
    const guide = !searches.isVast && task.isOpen && searches.guideFor(task, false);
    if (guide) Array.from(searches.look(task, guide, { width: WIDTH.plan }));
    return this.pairsOf(task, 1)[0].plan;
  }

  private taskFor(region: Region, pricing: Pricing, floor: number, isHopeful = false): Task {
    return new Task(
      new Scoring(this.board, region, pricing, isHopeful),
      floor,
      SAME_SCORE * this.board.scale.leader,
    );
  }

  /** A quick price, for a cut that comes from no LP of this region. */
  private firstLook(task: Task): Price {
    const { searches } = this;
    const { scoring, found } = task;
    const heedsOwn = !scoring.ignoresOwn;
    const before = searches.work;
    const guide = searches.guideFor(task, heedsOwn);
    if (guide) {
      if (!searches.isVast && task.isOpen)
        Array.from(searches.look(task, guide, { width: WIDTH.first, heedsOwn }));
      this.narrow(task, guide);
    }
    this.charge("bound", before);
    // With so few rivals, the whole search has only just begun.
    const sentries = scoring.rivals.length <= 1 ? sentryTeams(this.board) : [];
    if (found.length === 0 && task.bound > task.floor) found.push(fromScratch(scoring));
    found.push(...sentries.map((routes) => scoring.candidate(routes)));
    return this.priceOf(task, PAIRS + sentries.length);
  }

  private *priceInSteps(task: Task, pricing: Pricing, hint: PriceHint): Generator<void, void> {
    const { searches, pairSearch, due } = this;
    const { scoring, found } = task;
    const aim = hint.value + task.same;
    found.push(...pairSearch.better(scoring, pricing, hint.pairs, aim));
    const isStuck = (): boolean => task.best <= aim;
    const low = Math.max(task.floor, hint.value);
    const high = Math.min(task.bound, hint.bound ?? Infinity);
    const best = found.reduce((one, other) => (other.score > one.score ? other : one));
    const ownLoss = scoring.ownMost[this.board.floor.attackerStart] - best.own;
    const mayBeBlind = scoring.ignoresOwn || ownLoss < BLIND_LOSS * (high - best.score);

    const isSlow = best.score - hint.value < SLOW_GAIN * scoring.meanGain && pairSearch.work >= due.pairs;
    let guide = isStuck() || isSlow ? yield* this.lookJointly(task, mayBeBlind, aim) : undefined;

    const isLast = hint.tightBound === "now";
    const canWait = hint.tightBound === "later" && searches.needsOutlooks && !isStuck();
    const isPaid = isLast || (pairSearch.work >= due.bound && !canWait);
    const isDue = isPaid && !searches.isVast && (isLast || task.best - low < NEAR_VALUE * (high - low));
    const before = searches.work;
    for (const heedsOwn of mayBeBlind ? new Set([false, !scoring.ignoresOwn]) : [true]) {
      if (!task.isOpen || !(isStuck() || (isDue && heedsOwn !== mayBeBlind))) break;
      guide = searches.guideFor(task, heedsOwn, guide);
      if (!guide) break;
      const useful = isStuck() || isLast ? high : high - LEAST_FALL * (high - low);
      if (isPaid || !searches.overwhelmed)
        yield* searches.prove(task, guide, heedsOwn, { value: low, useful, isLast });
    }
    this.charge("bound", before);
    if (guide) this.narrow(task, guide);
  }

  /** Looks for pairs that score more than `aim`, by rough joint searches. Gives their guide. */
  private *lookJointly(task: Task, mayBeBlind: boolean, aim: number): Generator<void, TeamBound | undefined> {
    const { searches } = this;
    if (!task.isOpen || (searches.isVast && task.best > aim)) return undefined;
    const before = searches.work;
    const guide = searches.guideFor(task, !task.scoring.ignoresOwn);
    if (guide) yield* lookEverWider(searches, task, guide, aim, mayBeBlind);
    this.charge("pairs", before);
    return guide;
  }

  private narrow(task: Task, guide: TeamBound): void {
    const { bound, floor } = task;
    if (bound > floor && guide.bound - floor < NARROW_WITHIN * this.board.scale.leader)
      task.narrowed = guide.narrow(floor);
  }

  /** Puts the next search of a kind off, until the search for pairs has paid for the joint searches' work since `before`. */
  private charge(kind: keyof typeof SHARES, before: number): void {
    const work = this.searches.work - before;
    if (work > 0) this.due[kind] = Math.max(this.due[kind], this.pairSearch.work) + work / SHARES[kind];
  }

  private priceOf(task: Task, count = PAIRS): Price {
    const { bound, floor, narrowed } = task;
    return bound <= floor ? { bound, pairs: [] } : { bound, pairs: this.pairsOf(task, count), narrowed };
  }

  private pairsOf({ scoring, found }: Task, count: number): Pair[] {
    const { board } = this;
    const pairs = new Map<string, Pair>();
    const hope = scoring.isHopeful ? { ...scoring.bestOutcome(), hopeful: true } : undefined;
    for (const { routes, steps } of found.sort((one, other) => other.score - one.score)) {
      const plan = board.planAlong(inOrder(routes, board.floor.starts));
      const attack = hope ? scoring.bestOwn(board.movesOf(plan)).steps : steps;
      const reply = board.replyOf(attack);
      const pair = { ...pairOf(board, plan, reply), ...hope };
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
