import {
  mergePlans,
  type Mix,
  type Pair,
  type Plan,
  type Price,
  type PriceHint,
  type ReplySpace,
  type Run,
  type Weights,
} from "@atsg/core/solver";
import type { Backend } from "../lp/backend.js";
import { type Branch, fresh, type Seed, type Seeds, type WeightedRivals } from "./branch.js";
import type { LastCalls } from "./last-calls.js";
import { Master, type Relaxation } from "./master/master.js";
import type { LpMemoryPool } from "./master/lp-memory.js";
import type { Objective } from "./objective.js";
import type { Pace } from "./pace.js";
import type { Pricer } from "./pricer.js";
import { RecentCuts } from "./recent-cuts.js";
import { type Guesses, RowSearch } from "./row-search.js";

/** Idle pairs and rivals are kept a solve longer for every this many solves, so that no LP cycles. */
const AGEING = 24;
/** A related LP may need others, so it inherits those that were idle for up to this many solves. */
const LEGACY = 5;
/** Dropping them has a cost of its own, so it is done once in this many solves. */
const PURGE_PERIOD = 2;

/** The rivals that a lightened cut leaves out can together move a score by this share of the way from value to bound. */
const LIGHT_SHARE = 0.5;
/** It is worth pricing if it keeps at least so many rivals, but less than this share of them. */
const LEAST_LIGHTENED = 6;
const MOST_KEPT = 0.9;
/** If it yields fewer pairs that improve the LP, the whole cut is priced too. */
const FEW_PAIRS = 4;

/** A bound that is further above its best pair than this share of the payoffs is loose, not just rounded. */
const LOOSE = 1e-6;

/** A bound may well end the search, and so cannot wait, if the LP's lead is under this share of the gap that will do. */
const ENDING_SHARE = 0.5;

/** A team's LP with so many pairs in use lacks pairs far more than rivals, so it seeks rivals only once in a few solves. */
const FEWER_ROWS = { pairs: 80, period: 3 };

/** What an explorer tells of its work while it is at it. */
export interface Witness {
  /** The current branch's bound has fallen. */
  bound(bound: number): void;
  /** This cut has ruled a set out. */
  cut(cut: WeightedRivals): void;
  /** These guesses will soon be needed. Unless an idle thread takes them on, it gives nothing, at once or in the end. */
  guess?(mix: Mix, weights: readonly Weights[]): Promise<Guesses | undefined> | undefined;
}

/** What all the LPs of one thread share. */
export interface Workshop {
  readonly run: Run;
  readonly witness: Witness;
  readonly rooms: LpMemoryPool;
  /** The LP solver, unless the search uses its own. */
  readonly backend: Backend | undefined;
  readonly space: ReplySpace;
  readonly pace: Pace;
  readonly pricer: Pricer;
  readonly lastCalls: LastCalls;
  readonly counts: { lps: number; lpSolves: number };
  /** The sum of the sizes of the LPs at each solve. Unlike the clock, it is the same in every run. */
  work: number;
  /** The fewest pure strategies in a mix whose best reply was too large for the space to find. */
  tooRich: number;
}

/** The LP of one branch, with the oracles that generate its rows and columns. */
export class ReplyLp {
  readonly master: Master;
  /** The number of solves so far. */
  age = 0;
  /** By how much the last solve moved the value. */
  change = Infinity;
  /** Whether the last bound was well above every pair that the space could find. */
  loose = false;
  /** Whether it takes hopeful pairs. They give cuts that suit a loose bound, but say nothing of where to split. */
  takesHopes: boolean;
  private value = Infinity;
  private readonly recent = new RecentCuts();
  private readonly rowSearch: RowSearch;

  /** `role` tells the search's first LP from a later one, and from that of a dive. */
  constructor(
    private readonly shop: Workshop,
    readonly objective: Objective,
    readonly branch: Branch,
    seeds: Seeds,
    private readonly role: "first" | "later" | "dive",
  ) {
    this.takesHopes = role === "first" && objective.isEquilibrium;
    this.master = new Master(objective, shop.rooms, shop.backend);
    this.rowSearch = new RowSearch(shop, objective);
    this.master.addPairs(this.within(seeds.pairs));
    const rows = [];
    for (const { item, idle } of objective.isMaximin ? [...seeds.rivals, ...fresh(branch.cut)] : seeds.rivals)
      if (objective.aim.ends.includes(item.end)) rows.push({ item: objective.rowOf(item), idle });
    this.master.addRows(rows);
  }

  /** Gives nothing if time runs out, or the LP cannot be solved. */
  solve(): Relaxation | undefined {
    this.age++;
    this.shop.work += this.master.size;
    const relaxation = this.master.solve(this.shop.run.secondsLeft);
    if (!relaxation || !this.objective.fits(relaxation.cut)) return undefined;
    [this.change, this.value] = [Math.abs(relaxation.value - this.value), relaxation.value];
    return relaxation;
  }

  /** Offers the relaxation's mix, and adds the rivals whose rows it breaks, as a `RowSearch` finds them. Returns how many. */
  addRows(relaxation: Relaxation, search: Exclude<keyof RowSearch, "weights"> = "brokenRows"): number {
    return this.master.addRows(
      fresh(this.rowSearch[search](relaxation, mixOf(relaxation), this.branch.bound)),
    );
  }

  /** Whether an LP whose bounds lag, and which still gains pairs, can do without new rivals after this solve. */
  maySkipRows({ lottery }: Relaxation): boolean {
    return lottery.length > FEWER_ROWS.pairs && this.age % FEWER_ROWS.period !== 0;
  }

  /** Like `addRows`, in two parts. It asks an idle thread for the guesses now, and the function that it gives does the rest. */
  beginRows(relaxation: Relaxation): () => Promise<number> {
    const { rowSearch, branch } = this;
    const mix = mixOf(relaxation);
    const asked = this.shop.witness.guess?.(mix, rowSearch.weights);
    return async () => {
      const guesses = await asked;
      return this.master.addRows(fresh(rowSearch.brokenRows(relaxation, mix, branch.bound, guesses)));
    };
  }

  /** Bounds the branch by the relaxation's cut, and adds the pairs of positive reduced cost. Returns how many changed. */
  async addColumns(relaxation: Relaxation): Promise<number> {
    const { cut, worths, value, lottery } = relaxation;
    const { master, objective, branch } = this;
    const { pricer, space } = this.shop;
    const hint = this.hintOf(relaxation);
    let better: Pair[] = [];
    const light = space.hasExactPrices && !master.precise ? this.lightened(cut, value) : undefined;
    if (light) {
      const least = value + LOOSE * objective.unit;
      const { pairs } = pricer.price(objective, branch, light, hint);
      const scores = worths(pairs);
      better = pairs.filter((pair, index) => scores[index] > least && this.holds(pair));
      this.loose = false;
    }
    if (better.length < FEW_PAIRS && !(light && pricer.rulesOut(branch))) {
      const price = await this.price(cut, hint);
      const scores = worths(price.pairs);
      const size = cut.reduce((sum, { weight }) => sum + weight * objective.rowUnit, objective.unit);
      const top = Math.max(value, ...scores);
      if (space.boundsLag) this.recent.add(cut, top);
      this.loose = price.bound + objective.toll - top > LOOSE * size;
      better = price.pairs.filter(
        (pair, index) => (master.precise || scores[index] > value) && this.holds(pair),
      );
    }
    const added = master.addPairs(fresh(better));
    if (this.age % PURGE_PERIOD === 0) master.forget(this.shop.pace.memory + this.age / AGEING);
    if (lottery.every(({ pair }) => this.holds(pair))) return added;
    master.replacePairs(this.within(master.seeds.pairs));
    return added + lottery.length;
  }

  /** Bounds the branch as low as the space can. The cuts of a slow LP scatter around the best, so this prices their mean. */
  async boundAtLast(relaxation: Relaxation): Promise<void> {
    const cut = this.recent.mean();
    const { pairs } = await this.price(cut.length > 0 ? cut : relaxation.cut, {
      ...this.hintOf(relaxation),
      tightBound: "now",
    });
    this.master.addPairs(fresh(pairs.filter((pair) => this.holds(pair))));
  }

  /** From now on it has only true pairs. Tells whether that changes any. */
  dropHopes(): boolean {
    const { pairs } = this.master.seeds;
    this.takesHopes = false;
    if (!pairs.some(({ item }) => item.hopeful)) return false;
    this.master.replacePairs(this.within(pairs));
    return true;
  }

  /** Takes note of a relaxation that breaks no row, and whose pairs all fit one reply: a real mix is worth as much. */
  attain({ value, penalised }: Relaxation): void {
    const { run, pricer } = this.shop;
    if (run.worstCase && !penalised && this.objective.aim.ends.length === 1)
      pricer.attained = Math.max(pricer.attained, value - this.objective.fullToll);
  }

  /** Frees the LP, and gives what a related one should start from. */
  close(): Seeds {
    return this.master.close(LEGACY + this.age / AGEING);
  }

  holds({ reply }: Pair): boolean {
    return this.shop.space.includes(this.branch.set, reply);
  }

  private hintOf({ value, lottery }: Relaxation): PriceHint {
    const { branch, objective, takesHopes } = this;
    const { pricer, lastCalls } = this.shop;
    const pairs = lottery.map(({ pair }) => pair);
    const mayEnd = value - objective.toll - pricer.floor < ENDING_SHARE * pricer.gap;
    const tightBound = this.role === "dive" || (lastCalls.isNear && !mayEnd) ? "later" : undefined;
    return { value, bound: branch.bound + objective.toll, pairs, takesHopes, tightBound };
  }

  private async price(cut: WeightedRivals, hint: PriceHint): Promise<Price> {
    const { run, pricer } = this.shop;
    let price: Price;
    do price = pricer.price(this.objective, this.branch, cut, hint);
    while (price.unfinished && (await run.proceed()));
    return price;
  }

  /**
   * A cut without its lightest rivals, if enough of them can go. Each rival makes a price dearer, and while the bound is
   * far above the LP's value the light ones hardly change it.
   */
  private lightened(cut: WeightedRivals, value: number): WeightedRivals | undefined {
    const { objective, branch } = this;
    const distance = branch.bound - Math.max(value - objective.toll, this.shop.pricer.floor);
    let spare = (LIGHT_SHARE * distance) / objective.rowUnit;
    const kept = cut
      .toSorted((one, other) => one.weight - other.weight)
      .filter(({ weight }) => (spare -= weight) < 0);
    return kept.length >= LEAST_LIGHTENED && kept.length < MOST_KEPT * cut.length ? kept : undefined;
  }

  /** The same pure strategies of the leader, each with a reply of the branch: its own if that has not been ruled out. */
  private within(pairs: readonly Seed<Pair>[]): readonly Seed<Pair>[] {
    const strays = [];
    let model: Pair | undefined;
    for (let index = 0; index < pairs.length; index++) {
      const { item } = pairs[index];
      if (this.holds(item) && (this.takesHopes || !item.hopeful)) model ??= item;
      else strays.push(index);
    }
    if (strays.length === 0) return pairs;
    const partners = this.partnersOf(
      strays.map((index) => pairs[index].item.plan),
      (model ?? pairs[0].item).reply,
    );
    const seeds = [...pairs];
    for (let stray = 0; stray < strays.length; stray++)
      seeds[strays[stray]] = { item: partners[stray], idle: pairs[strays[stray]].idle };
    return seeds;
  }

  /** Gives each of her pure strategies a reply of the branch: the best if the space can tell, or else one like `model`. */
  private partnersOf(plans: readonly Plan[], model: Plan): readonly Pair[] {
    const { space } = this.shop;
    const { set, cut } = this.branch;
    if (space.bestPartners && cut.length > 0)
      return space.bestPartners(set, plans, this.objective.pricingOf(cut).own);
    const standIn = space.against(space.member(set, model));
    return plans.map((plan) => standIn.pair(plan));
  }
}

/** The leader's side of a lottery over pairs. */
export function mixOf({ lottery }: Relaxation): Mix {
  return mergePlans(lottery.map(({ pair, probability }) => ({ plan: pair.plan, probability })));
}
