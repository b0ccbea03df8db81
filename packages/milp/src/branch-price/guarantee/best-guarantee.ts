// The search for the plan with the best guarantee. It runs the same loop as the search for an equilibrium, on other roots.
import { blended, OPTIMALITY_TOLERANCE, type Plan, type Run, toMix, type WorstCase } from "@atsg/core/solver";
import type { Context } from "../context.js";
import type { Objective } from "../objective/objective.js";
import { type BetaInterval, COLD_START, type Node, totalWeight } from "../tree/node.js";
import { TreeSearch } from "../tree/tree-search.js";
import type { Workers } from "../tree/workers.js";
import { EquilibriumAtEnd } from "./equilibrium-at-end.js";
import { GuaranteeObjective, Maximin } from "./guarantee-objective.js";

/** Beyond this many of her payoffs for each of his, β would leave a margin that is too near a tie. */
const MOST_BETA = 1e5;

/** Each turn of the searches is this much longer than the last. The end of the range with the higher bound gets a share of one. */
const TURNS = { growth: 1.2, higherEnd: 0.25 };

const RANGE_BOUND =
  "the bound is the best guarantee for one end of the range of α, and the whole range may allow less";

/** The most guarantee that rounding the incumbent's shares may cost: 0.01% of the range of her payoffs. */
export const roundingLossOf = (run: Run): number => 1000 * run.tolerance;

/** The objective of a node in this search. */
export function guaranteeObjectiveOf(context: Context, node: Node): Objective {
  const betas = node.betas!;
  if (betas.to === Infinity) return new EquilibriumAtEnd(context, betas.ends[0]);
  return betas.to === 0 ? new Maximin(context, betas) : new GuaranteeObjective(context, betas);
}

/**
 * Maximises the guarantee, for a run that has a `worstCase`, proves a bound on the best one, and rounds the plan's shares.
 *
 * For one α, the best guarantee is the most of V(β) − β·slack over β (see `GuaranteeObjective`), so one tree search gives
 * both the plan and the bound. For a range, the plan comes from a search that guards against both ends at once. No plan
 * guarantees more over the range than at one end, so a search at each end gives the bound.
 */
export async function maximizeGuarantee(context: Context, workers: Workers, gap: number): Promise<void> {
  const { run, statistics } = context;
  const { slack, oracles } = run.worstCase!;
  const search = new GuaranteeSearch(context, workers, gap);
  if (slack >= oracles.scale.follower) await search.findMaximin();
  if (run.upperBound - run.merit > Math.max(gap, run.tolerance)) await search.searchBetas();
  const left = run.upperBound - run.merit;
  const spare = gap > 0 && left <= gap ? gap - left : Infinity;
  statistics.add("roundingCost", run.roundShares(Math.min(spare, roundingLossOf(run))));
}

/** The search for plans, and those for a bound unless it gives one itself. */
interface Searches {
  readonly plans: TreeSearch;
  readonly bounds: readonly TreeSearch[];
}

class GuaranteeSearch {
  private readonly run: Run;
  private readonly worstCase: WorstCase;
  /** The most that any pair of a pure strategy and a reply gives her. */
  private readonly ceiling: number;
  /** The size of her payoffs: the oracles' scale, which ignores rare huge ones, or the ceiling less the incumbent if that is more. */
  private readonly stake: number;
  /** The reply that is worst for her against the first incumbent. The maximin LP needs a row to start from. */
  private readonly firstRival: Plan;

  /** A `gap` of 0 asks for the default one. */
  constructor(
    private readonly context: Context,
    private readonly workers: Workers,
    private readonly gap: number,
  ) {
    const { run, space } = context;
    [this.run, this.worstCase] = [run, run.worstCase!];
    this.ceiling = space.price(space.all, [], -Infinity).bound;
    run.prove(this.ceiling);
    this.stake = Math.max(this.worstCase.oracles.scale.leader, this.ceiling - run.merit);
    [this.firstRival] = space.leadingReplies!(toMix(run.incumbent.commitment), blended(1, -1, 0));
  }

  /** For a slack that may exceed all that the follower can lose: finds the maximin plan, V(0), and proves it best if so. */
  async findMaximin(): Promise<void> {
    const { run, workers } = this;
    const { space } = this.context;
    const { slack, ends } = this.worstCase;
    const root = this.root({ from: 0, to: 0, ends: ends.slice(0, 1) });
    // A rational follower cannot lose more than the range of his payoffs. Only of our own model is it known, from one
    // distribution, that α is 0. Any other must pass the test below.
    const { follower } = run;
    const isRational =
      ends[0] === 0 || (follower.name === "anchoring" && follower.perceive([1, 0]).join() === "1,0");
    await new TreeSearch(run, workers, [root], isRational).advance(this.gap);
    if (isRational) return;
    // Against the lottery that holds her to the root's bound, see whether he can ever give up more than the slack.
    const total = totalWeight(root.multipliers);
    const rivals = root.multipliers.map(({ rival, alphaRatio, weight }) => ({
      rival,
      weights: blended(alphaRatio, 0, -weight / total),
    }));
    if (space.priceWeighted!(space.all, { own: blended(ends[0], 0, 1), rivals }, slack).bound <= slack)
      run.prove(root.bound);
  }

  async searchBetas(): Promise<void> {
    const { run, gap } = this;
    const { parameters, statistics } = this.context;
    const { ends } = this.worstCase;
    const searches = this.startSearches();
    if (gap > 0) await this.takeTurns(searches, () => gap, 1);
    else {
      await this.takeTurns(searches, () => this.defaultGap(), parameters.rangeGap);
      // A range is seldom proven, and has three searches to pay for.
      const solves = parameters.proofSolves / ends.length ** 2;
      const isSpent = (): boolean =>
        statistics.counts.lpSolves > solves || statistics.entries > parameters.proofEntries;
      await this.takeTurns(searches, () => run.tolerance / 2, 1, isSpent);
    }
    if (ends.length > 1) run.doubt(RANGE_BOUND);
  }

  private startSearches(): Searches {
    const { ends } = this.worstCase;
    const { intervals, isComplete } = this.firstIntervals();
    const search = (roots: BetaInterval[], proves: boolean): TreeSearch =>
      new TreeSearch(
        this.run,
        this.workers,
        roots.map((betas) => this.root(betas)),
        proves,
      );
    const at = (some: readonly number[]): BetaInterval[] =>
      intervals.map((betas) => ({ ...betas, ends: some }));
    if (isComplete && ends.length === 1) return { plans: search(at(ends), true), bounds: [] };
    // V(β) never exceeds the equilibrium's value, which stands in where the slack is too small to limit β.
    const boundAt = (alphaRatio: number): TreeSearch =>
      search(isComplete ? at([alphaRatio]) : [{ from: 0, to: Infinity, ends: [alphaRatio] }], true);
    return { plans: search(at(ends), false), bounds: ends.map(boundAt) };
  }

  /**
   * Intervals of β, from 0 up to where β·slack takes even her best payoff below the incumbent's guarantee.
   * They are not complete if that is beyond the highest β that doubles can serve.
   */
  private firstIntervals(): { intervals: Omit<BetaInterval, "ends">[]; isComplete: boolean } {
    const { slack, oracles } = this.worstCase;
    const { scale, leastPayoffs } = oracles;
    // Where his payoffs differ widely in size, the small ones decide what a tie is.
    const highest =
      (MOST_BETA * this.stake) / Math.min(scale.follower, 100 * (leastPayoffs?.follower ?? Infinity));
    const intervals = [{ from: 0, to: 0 }];
    for (let from = 0; ; from = intervals[intervals.length - 1].to) {
      // This last interval is pruned by β·slack alone, and so stands for all higher β too.
      if (this.ceiling - from * slack <= this.run.merit)
        return { intervals: [...intervals, { from, to: from }], isComplete: true };
      if (from > highest) return { intervals, isComplete: false };
      intervals.push({
        from,
        to: this.context.parameters.betaGrowth * from || scale.leader / scale.follower,
      });
    }
  }

  private root(betas: BetaInterval): Node {
    const multipliers =
      betas.to === 0 ? [{ rival: this.firstRival, alphaRatio: betas.ends[0], weight: 1 }] : [];
    const bound = this.ceiling - betas.from * this.worstCase.slack;
    return { set: this.context.space.all, betas, bound, multipliers, start: COLD_START };
  }

  /** The last digits of a bound can take minutes, and seldom change the plan. So this widens once the search is long. */
  private defaultGap(): number {
    const { run, stake } = this;
    const { guaranteeGap, wideningEffort, mostWidening } = this.context.parameters;
    const widening = Math.min(
      mostWidening,
      Math.max(1, this.context.statistics.effort / wideningEffort) ** 2,
    );
    const range = run.tolerance / OPTIMALITY_TOLERANCE;
    // Where her typical payoff is tiny beside what there is to gain, the gap follows her guarantee instead.
    const hasOutliers = stake > this.worstCase.oracles.scale.leader;
    return (
      widening * guaranteeGap * (hasOutliers ? Math.max(range, Math.min(stake, Math.abs(run.merit))) : range)
    );
  }

  /**
   * Advances the searches in turn, so that both the plan and the bound improve from the start. It ends once the run's
   * bound is within the gap, or each search is done. Those for the bound are held to `looseness` times the gap.
   */
  private async takeTurns(
    { plans, bounds }: Searches,
    gap: () => number,
    looseness: number,
    isSpent = (): boolean => false,
  ): Promise<void> {
    const { run } = this;
    const open = new Set(bounds);
    const isOver = (): boolean => run.stopped() || run.upperBound - run.merit <= gap();
    let isPlanning = true;
    for (
      let turn = this.context.parameters.turnSolves;
      isPlanning || open.size > 0;
      turn = Math.ceil(TURNS.growth * turn)
    ) {
      if (isSpent()) return;
      isPlanning &&= !(await plans.advance(gap(), open.size > 0 ? 2 * turn : turn));
      for (const search of open) {
        if (isOver()) return;
        if (await this.advanceBound(search, open, looseness * gap(), turn)) open.delete(search);
      }
      if (isOver()) return;
    }
  }

  /** Gives one end's search its turn. True if it is done, or cannot lower the run's bound by more than the gap. */
  private async advanceBound(
    search: TreeSearch,
    open: Set<TreeSearch>,
    gap: number,
    turn: number,
  ): Promise<boolean> {
    if (search.cutoff.attained >= this.run.upperBound - gap) return true;
    const isLowest = [...open].every(({ bound }) => search.bound <= bound);
    return search.advance(gap, isLowest ? turn : Math.ceil(TURNS.higherEnd * turn));
  }
}
