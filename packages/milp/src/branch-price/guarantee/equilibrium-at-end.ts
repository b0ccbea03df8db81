import type { Mix, Outcome, Pair, Price, PriceHint, ReplySet } from "@atsg/core/solver";
import type { Context } from "../context.js";
import { Equilibrium } from "../objective/equilibrium.js";
import type { Row } from "../objective/objective.js";
import type { Multipliers, Rival } from "../tree/node.js";

/** The equilibrium at one end of the range of α, which no guarantee exceeds. It stands for β = ∞. */
export class EquilibriumAtEnd extends Equilibrium {
  constructor(context: Context, alphaRatio: number) {
    super(context, context.run.worstCase!.oracles, alphaRatio);
  }

  override exactRivals(mix: Mix): Rival[] {
    return this.rivalsBy((weights) => this.space.leadingReplies!(mix, weights));
  }

  override evaluate(mix: Mix): Rival[] {
    this.run.offer(mix);
    return [];
  }

  override attainedBy(value: number): number {
    return value;
  }

  protected override priceInSpace(
    set: ReplySet,
    multipliers: Multipliers,
    cutoff: number,
    hint?: PriceHint,
  ): Price {
    return this.space.priceWeighted!(set, this.pricingOf(multipliers), cutoff, hint);
  }

  protected override outcomeOf({ plan }: Pair, { opponent }: Row): Outcome {
    return opponent.outcome!(plan);
  }
}
