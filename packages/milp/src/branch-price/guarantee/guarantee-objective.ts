import { type Mix, type Pair, type Plan, type Pricing, tieWidth, type Weights } from "@atsg/core/solver";
import type { Context } from "../context.js";
import { TIE_SHARE } from "../objective/equilibrium.js";
import { Objective } from "../objective/objective.js";
import { type BetaInterval, type Multipliers, type Node, type Rival, totalWeight } from "../tree/node.js";

/** A broken row takes that much off the value, so it may be broken by only this share of the run's tolerance. */
const ROW_SHARE = 0.005;

/** Weights whose sum is this close to one are taken to sum to one. */
const WHOLE = 1 - 1e-12;

/**
 * The guarantee for an interval of β. A mistake may cost the leader at most β times what it costs the follower:
 *
 *   V(β) = the most, over plans x and replies j, of the least, over rivals k and ends, of a(x,k) + β·(b(x,j) − b(x,k)).
 *
 * The plan that attains V(β) guarantees V(β) − β·slack. For one α, V never falls as β grows. So no β of the interval gives
 * more than V(`to`) − `from`·slack, and that is the LP's value. With two ends that need not hold, and the search only finds
 * plans. The violation s is how far the least falls short of a(x,j).
 */
export class GuaranteeObjective extends Objective {
  /** s ≥ 0 is the row of the rival k = j. Without it, a lottery could gain without limit by letting j depend on i. */
  readonly violation: Objective["violation"] = "nonnegative";
  private readonly slack: number;

  constructor(
    private readonly context: Context,
    private readonly betas: BetaInterval,
  ) {
    const { oracles, slack } = context.run.worstCase!;
    super(context, oracles, { leader: 1, follower: betas.to }, betas.ends, -betas.from * slack);
    this.slack = slack;
  }

  exactRivals(mix: Mix): Rival[] {
    return this.rivalsBy((weights) => this.space.leadingReplies!(mix, weights));
  }

  evaluate(mix: Mix): Rival[] {
    this.run.offer(mix);
    return [];
  }

  estimate(_mix: Mix, value: number, _rival: Rival, violation: number): number {
    return value - violation;
  }

  /** Finding a guarantee takes many best replies, so it is done only for a mix that has a chance. */
  override afterExactRivals(mix: Mix, estimate: number): void {
    if (estimate > this.run.merit) this.run.offer(mix);
  }

  rowTolerance(size: number): number {
    return Math.min(TIE_SHARE * tieWidth(size, size), ROW_SHARE * this.run.tolerance);
  }

  /** For one α, the LP's mix guarantees V(`to`) − `to`·slack there. */
  attainedBy(value: number): number {
    return this.ends.length === 1 ? value - this.width : -Infinity;
  }

  /** A plan needs one β. */
  forDive(): Objective {
    const { betas } = this;
    return betas.from === betas.to
      ? this
      : new GuaranteeObjective(this.context, { ...betas, from: betas.to });
  }

  /** Halves the interval, if its width rather than the set of replies keeps the LP's value up. */
  override split(node: Node, excess: number): Node[] | undefined {
    const { betas, width } = this;
    if (width <= this.context.parameters.betaSplit * excess) return undefined;
    const middle = (betas.from + betas.to) / 2;
    return [
      { ...node, betas: { ...betas, to: middle } },
      { ...node, betas: { ...betas, from: middle }, bound: node.bound - width / 2 },
    ];
  }

  /** The weights, together with that of a(i,j), must sum to one. Rounding may have taken them above it. */
  override pricingOf(multipliers: Multipliers): Pricing {
    return totalWeight(multipliers) > WHOLE
      ? this.pricingOfRivalsAlone(multipliers)
      : super.pricingOf(multipliers);
  }

  protected pricingOfRivalsAlone(multipliers: Multipliers): Pricing {
    const total = totalWeight(multipliers);
    const { own, rivals } = super.pricingOf(
      multipliers.map(({ rival, alphaRatio, weight }) => ({ rival, alphaRatio, weight: weight / total })),
    );
    return { own: { ...own, leader: 0 }, rivals };
  }

  protected termSize(): number {
    const { run, oracles } = this;
    const his = Math.max(oracles.scale.follower, Math.abs(run.incumbent.perceived));
    return Math.max(oracles.scale.leader, Math.abs(run.merit)) + this.betas.to * his;
  }

  /** By how much the LP's value may exceed the guarantee of its own β. */
  private get width(): number {
    return (this.betas.to - this.betas.from) * this.slack;
  }
}

/** V(0), the maximin value. The reply j plays no part, so a(i,j) counts as 0, and the LP maximises its least row. */
export class Maximin extends GuaranteeObjective {
  override readonly violation = "free";

  override gain(_pair: Pair): number {
    return 0;
  }

  override fits(multipliers: Multipliers): boolean {
    return multipliers.length > 0 && super.fits(multipliers);
  }

  override pricingOf(multipliers: Multipliers): Pricing {
    return this.pricingOfRivalsAlone(multipliers);
  }

  /** What he perceives plays no part either, so one end of the range of α will do. */
  override rivalsBy(find: (weights: Weights) => readonly Plan[]): Rival[] {
    return super.rivalsBy(find, this.ends.slice(0, 1));
  }
}
