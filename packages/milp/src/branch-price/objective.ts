import {
  blended,
  type Mix,
  type Oracles,
  type Outcome,
  type OutcomeTable,
  type Pair,
  type Plan,
  type Price,
  type PriceHint,
  type Pricing,
  type ReplySet,
  type ReplySpace,
  type Run,
} from "@atsg/core/solver";
import { type Aim, type Rival, type Row, totalWeight, type WeightedRivals } from "./branch.js";

/** The relative rounding error of a price, which large weights magnify. */
const ROUNDING = 1e-15;

/** What the follower perceives of an outcome at one end of the range of α. */
const seen = (end: number, { follower, perceived }: Pick<Pair, "follower" | "perceived">): number =>
  end === 1 ? perceived : (1 - end) * follower! + end * perceived;

/**
 * An aim as an LP over lotteries x of pairs (i,j). This is all that differs between the search for an equilibrium
 * and the search for a guarantee:
 *
 *   equilibrium:  maximise Σ x·a(i,j),      where Σ x·(b(i,j) − b(i,k)) ≥ 0 for each rival k
 *   V(β):         maximise Σ x·a(i,j) − s,  where Σ x·(a(i,k) − a(i,j) + β·(b(i,j) − b(i,k))) + s ≥ 0, and s ≥ 0
 *
 * In V(β), s ≥ 0 is the row of the rival k = j. Without it, a lottery could gain without limit by letting j
 * depend on i. At β = 0 the reply j plays no part, so there a(i,j) counts as 0, and s is free.
 */
export class Objective {
  readonly oracles: Oracles;
  readonly isEquilibrium: boolean;
  readonly isMaximin: boolean;
  /** The sizes by which the LP's objective and its rows are divided. */
  readonly unit: number;
  readonly rowUnit: number;
  /** What the slack takes off the LP's value: at the aim's least β, which is what a bound may assume, and at its own. */
  readonly toll: number;
  readonly fullToll: number;

  constructor(
    private readonly run: Run,
    private readonly space: ReplySpace,
    readonly aim: Aim,
  ) {
    const { scale } = (this.oracles = run.worstCase?.oracles ?? run.oracles);
    const slack = run.worstCase?.slack ?? 0;
    this.isEquilibrium = aim.beta === Infinity;
    this.isMaximin = aim.beta === 0;
    this.unit = scale.leader;
    this.rowUnit = this.isEquilibrium ? scale.follower : scale.leader + aim.beta * scale.follower;
    this.toll = aim.from * slack;
    this.fullToll = this.isEquilibrium ? this.toll : aim.beta * slack;
  }

  /** A pair's coefficient in the objective. */
  gain(pair: Pair): number {
    return this.isMaximin ? 0 : pair.leader;
  }

  /** The coefficients of some pairs in the rows of some rivals. That of pair p in row r is at `r * pairs + p`. */
  entries(pairs: readonly Pair[], rows: readonly Row[]): Float64Array {
    const { isEquilibrium, aim } = this;
    const entries = new Float64Array(rows.length * pairs.length);
    if (entries.length === 0) return entries;
    const { leader, follower, perceived } = this.outcomes(pairs, rows);
    const gains = pairs.map((pair) => this.gain(pair));
    const owns = new Map(
      aim.ends.map((end) => [end, new Float64Array(pairs.map((pair) => seen(end, pair)))]),
    );
    for (let row = 0, at = 0; row < rows.length; row++) {
      const { end } = rows[row];
      const own = owns.get(end)!;
      for (let pair = 0; pair < own.length; pair++, at++) {
        const lead = own[pair] - (end === 1 ? perceived[at] : (1 - end) * follower[at] + end * perceived[at]);
        entries[at] = isEquilibrium ? lead : leader[at] - gains[pair] + aim.beta * lead;
      }
    }
    return entries;
  }

  /** The size of the terms that make up an entry. */
  size(pair: Pair, { opponent, end }: Row): number {
    if (this.isEquilibrium && end === 1)
      return Math.abs(pair.perceived) + Math.abs(opponent.perceived(pair.plan));
    const outcome = opponent.outcome!(pair.plan);
    const size = Math.abs(seen(end, pair)) + Math.abs(seen(end, outcome));
    return this.isEquilibrium
      ? size
      : Math.abs(outcome.leader) + Math.abs(this.gain(pair)) + this.aim.beta * size;
  }

  rowOf({ rival, end }: Rival): Row {
    return { rival, end, opponent: this.space.against(rival) };
  }

  /** How promising a reply is as the one that the follower is meant to play, given its outcome against a mix. */
  appeal(outcome: Pick<Pair, keyof Outcome>, cut: WeightedRivals): number {
    const factor = this.isEquilibrium ? 1 : this.aim.beta;
    let sum = outcome.leader;
    for (const { end, weight } of cut) sum += factor * weight * seen(end, outcome);
    return sum;
  }

  /** What a cut says about a set. The bound and the floor are net of the toll, and the bound allows for rounding. */
  price(set: ReplySet, cut: WeightedRivals, floor: number, hint?: PriceHint): Price {
    const { run, space, aim, isEquilibrium } = this;
    const total = totalWeight(cut);
    const { scale } = this.oracles;
    const size = Math.max(scale.follower, Math.abs(run.incumbent.perceived));
    const terms = isEquilibrium
      ? total * size
      : Math.max(scale.leader, Math.abs(run.merit)) + aim.beta * size;
    const shift = (space.allowsForRounding ? 0 : ROUNDING * terms) - this.toll;
    const price = run.worstCase
      ? space.priceWeighted!(set, this.pricingOf(cut), floor - shift, hint)
      : space.price(set, cut, floor - shift, hint);
    return { ...price, bound: price.bound + shift };
  }

  /** The score that a cut gives to every pair. */
  pricingOf(cut: WeightedRivals): Pricing {
    const { aim, isEquilibrium } = this;
    const total = totalWeight(cut);
    // For V(β), the weights and that of a(i,j) must sum to one.
    const whole = this.isMaximin || total > 1 - 1e-12;
    const share = isEquilibrium ? 0 : whole ? 1 / total : 1;
    const factor = isEquilibrium ? 1 : share * aim.beta;
    const own = { leader: isEquilibrium ? 1 : whole ? 0 : 1 - total, follower: 0, perceived: 0 };
    const rivals = [];
    for (const { rival, end, weight } of cut) {
      const weights = blended(end, share * weight, -factor * weight);
      rivals.push({ rival, weights });
      own.follower -= weights.follower;
      own.perceived -= weights.perceived;
    }
    return { own, rivals };
  }

  /** Whether a cut from another branch can be priced under this aim. */
  fits(cut: WeightedRivals): boolean {
    return !(this.isMaximin && cut.length === 0) && cut.every(({ end }) => this.aim.ends.includes(end));
  }

  /** A whole reply's outcome against a mix. */
  outcome(mix: Mix, reply: Plan): Outcome {
    return this.oracles.outcome(mix, reply);
  }

  /** It may leave out the parts that no entry needs. */
  private outcomes(pairs: readonly Pair[], rows: readonly Row[]): OutcomeTable {
    const plans = pairs.map(({ plan }) => plan);
    if (this.space.outcomes)
      return this.space.outcomes(
        rows.map(({ rival }) => rival),
        plans,
      );
    const [leader, follower, perceived] = [0, 0, 0].map(() => new Float64Array(rows.length * plans.length));
    let at = 0;
    for (const { opponent, end } of rows) {
      for (const plan of plans) {
        if (this.isEquilibrium && end === 1) perceived[at++] = opponent.perceived(plan);
        else
          ({
            leader: leader[at],
            follower: follower[at],
            perceived: perceived[at++],
          } = opponent.outcome!(plan));
      }
    }
    return { leader, follower, perceived };
  }
}
