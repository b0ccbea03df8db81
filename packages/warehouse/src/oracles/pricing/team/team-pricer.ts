// Pricing for a team, in three stages of rising cost: a local search, a beam over the joint routes, and a wide joint
// search for a tight bound. A later stage runs when the earlier ones find no column, and otherwise for a share of the work.
import type { Plan, Price, PriceHint, Pricing } from "@atsg/core/solver";
import { JointSearches } from "../../bounds/joint-searches.js";
import type { Region } from "../../branching/region.js";
import type { Tuning } from "../../parameters.js";
import type { Board } from "../../tables/board.js";
import { DraftPrice } from "./draft-price.js";
import { LocalSearch } from "./local-search.js";
import { Scoring } from "./scoring.js";

/** The searches of one price. They pause now and then, so that the caller can look at the clock. */
type Stages = Generator<void, void>;

/** Prices regions for a team. A bound is always valid, and on a small floor it is exact when no pair improves the LP. */
export class TeamPricer {
  private readonly searches: JointSearches;
  private readonly paused = new WeakMap<PriceHint, { draft: DraftPrice; stages: Stages }>();
  /** The work that beams and bounds may still do while the local search finds pairs. Each runs unless it is in debt. */
  private readonly credit = { beam: 0, bound: 0 };
  /** Counts the pairs improved, so that each local search starts from other pairs and another guard. */
  private turn = 0;

  constructor(
    private readonly board: Board,
    private readonly tuning: Tuning,
  ) {
    this.searches = new JointSearches(board, tuning);
  }

  price(region: Region, pricing: Pricing, cutoff: number, hint?: PriceHint): Price {
    const { localColumns, jointColumns, firstWidth } = this.tuning.parameters;
    const paused = hint && this.paused.get(hint);
    const draft = paused?.draft ?? new DraftPrice(new Scoring(this.board, region, pricing), cutoff);
    if (draft.bound <= cutoff && !paused) return draft.finish(0);
    if (!hint) return this.priceOnce(draft, firstWidth).finish(localColumns);
    const stages = paused?.stages ?? this.stagesOf(draft, hint);
    if (!stages.next().done) {
      this.paused.set(hint, { draft, stages });
      return { bound: draft.bound, pairs: [], unfinished: true };
    }
    this.paused.delete(hint);
    return draft.finish(localColumns + jointColumns);
  }

  /** The plan of the highest score that a moderate effort finds, which on a small site is the highest of all. */
  bestPlan(region: Region, pricing: Pricing): Plan {
    const draft = new DraftPrice(new Scoring(this.board, region, pricing), -Infinity);
    draft.found.push(new LocalSearch(draft.scoring).fromScratch());
    if (!this.searches.isHuge) this.priceOnce(draft, 2 * this.tuning.parameters.beamWidth);
    return draft.finish(1).pairs[0].plan;
  }

  /** A quick price, for weights that come from no LP of this region. */
  private priceOnce(draft: DraftPrice, width: number): DraftPrice {
    const { searches } = this;
    const followsOwn = !draft.scoring.ignoresOwn;
    const before = searches.work;
    searches.relax(draft, followsOwn);
    if (!searches.isHuge) Array.from(searches.beam(draft, { width, followsOwn }));
    searches.narrow(draft);
    this.credit.bound -= searches.work - before;
    if (draft.found.length === 0 && draft.bound > draft.cutoff)
      draft.found.push(new LocalSearch(draft.scoring).fromScratch());
    return draft;
  }

  private *stagesOf(draft: DraftPrice, hint: PriceHint): Stages {
    const { searches, credit } = this;
    const { beamBelow, boundWithin } = this.tuning.parameters;
    const low = Math.max(draft.cutoff, hint.value);
    const high = Math.min(draft.bound, hint.bound ?? Infinity);

    this.searchLocally(draft, hint);
    const followsOwn = this.ownMatters(draft, high);

    const gainsLittle = draft.best - hint.value < beamBelow * draft.scoring.meanGain;
    if (!improves(draft, hint) || (gainsLittle && credit.beam >= 0 && !searches.isHuge))
      yield* this.charged("beam", this.searchBeams(draft, hint, followsOwn));

    const isNearEnd = draft.best - low < boundWithin * (high - low);
    if (!improves(draft, hint) || (isNearEnd && credit.bound >= 0 && !searches.isHuge))
      yield* this.charged("bound", this.seekBound(draft, hint, followsOwn, { low, high }));
    searches.narrow(draft);
  }

  private searchLocally(draft: DraftPrice, hint: PriceHint): void {
    const { board, credit, tuning } = this;
    const { localStarts, localWork, beamCredit, boundCredit } = tuning.parameters;
    const { scoring, found } = draft;
    const startAt = (turn: number): ReturnType<Scoring["candidate"]> =>
      scoring.candidate(board.plans.routesOf(hint.pairs[turn % hint.pairs.length].plan));
    if (localStarts === 0) return void found.push(startAt(0));
    const search = new LocalSearch(scoring);
    // An LP of few pairs has each improved twice, beginning with different guards.
    while (found.length < Math.min(2 * hint.pairs.length, localStarts) && search.work < localWork) {
      const firstGuard = this.turn + Math.floor(found.length / hint.pairs.length);
      found.push(search.improve(startAt(this.turn++), firstGuard));
    }
    credit.beam = Math.min(0, credit.beam + beamCredit * search.work);
    credit.bound = Math.min(0, credit.bound + boundCredit * search.work);
    tuning.count("localSearch", improves(draft, hint));
  }

  /** Following the own attack multiplies a joint search's states. It can be spared if the best team loses little on that attack. */
  private ownMatters({ scoring, found }: DraftPrice, bound: number): boolean {
    const best = found.reduce((one, other) => (other.score > one.score ? other : one));
    const loss = scoring.ownMost[this.board.floor.attackerStart] - best.own;
    return !scoring.ignoresOwn && loss >= this.tuning.parameters.ownLoss * (bound - best.score);
  }

  private *searchBeams(draft: DraftPrice, hint: PriceHint, followsOwn: boolean): Stages {
    const { searches, tuning } = this;
    const { beamWidth, wideWidth, beamEpsilon } = tuning.parameters;
    const { ignoresOwn, meanGain } = draft.scoring;
    const options = {
      cutoff: Math.max(draft.cutoff, hint.value + draft.tolerance),
      epsilon: beamEpsilon * meanGain,
    };
    const before = draft.best;
    searches.relax(draft, !ignoresOwn);
    yield* searches.beam(draft, { ...options, width: beamWidth, followsOwn });
    if (!improves(draft, hint))
      yield* searches.beam(draft, { ...options, width: wideWidth, followsOwn: !ignoresOwn });
    tuning.count("beam", draft.best > before + draft.tolerance);
  }

  /** The LP's value is `low`, and its region's bound so far is `high`. */
  private *seekBound(
    draft: DraftPrice,
    hint: PriceHint,
    followsOwn: boolean,
    { low, high }: { low: number; high: number },
  ): Stages {
    const { searches } = this;
    // A search that has proved too large for an exact answer is not repeated on credit.
    const mayRun = (): boolean => this.credit.bound >= 0 || searches.wasExact;
    // While pairs are found, a dear bound must promise to halve the LP's gap.
    const useful = improves(draft, hint) ? (low + high) / 2 : high;
    if (mayRun()) yield* searches.prove(draft, followsOwn, { value: low, useful });
    if (mayRun() && !improves(draft, hint) && !followsOwn && !draft.scoring.ignoresOwn)
      yield* searches.prove(draft, true, { value: low, useful });
    this.tuning.count("wideSearch", draft.bound < high);
  }

  private *charged(account: "beam" | "bound", stage: Stages): Stages {
    const before = this.searches.work;
    yield* stage;
    this.credit[account] -= this.searches.work - before;
  }
}

/** Whether a pair has been found that improves the LP. */
const improves = (draft: DraftPrice, hint: PriceHint): boolean => draft.best > hint.value + draft.tolerance;
