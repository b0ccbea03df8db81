import { TooLargeError } from "@atsg/core";
import {
  type Mix,
  type Oracles,
  type Outcome,
  type Pair,
  type Plan,
  type Price,
  type PriceHint,
  type ReplySet,
  tieWidth,
} from "@atsg/core/solver";
import type { Context } from "../context.js";
import { type Multipliers, type Rival, totalWeight } from "../tree/node.js";
import { Objective, type Row } from "./objective.js";

/** The seconds that the largest evaluation may take, together with the one that ends the run. */
const EVALUATION_SECONDS = 10;

/** A rival that leads by this share of a tie is safely within one. */
export const TIE_SHARE = 0.2;

/** The strong Stackelberg equilibrium: the most Σ x·a(i,j), where Σ x·(b(i,j) − b(i,k)) ≥ 0 for each rival k. */
export class Equilibrium extends Objective {
  readonly violation = "artificial";

  constructor(context: Context, oracles: Oracles = context.run.oracles, alphaRatio = 1) {
    super(context, oracles, { leader: 0, follower: 1 }, [alphaRatio]);
  }

  exactRivals(mix: Mix): Rival[] {
    return this.respond(mix).map((rival) => ({ rival, alphaRatio: 1 }));
  }

  evaluate(mix: Mix): Rival[] {
    return this.exactRivals(mix);
  }

  estimate(mix: Mix, _value: number, { rival }: Rival): number {
    return this.outcome(mix, rival).leader;
  }

  rowTolerance(size: number): number {
    return TIE_SHARE * tieWidth(size, size, this.oracles.leastPayoffs?.follower);
  }

  /** Such an LP's mix has become the incumbent, so there is nothing to add. */
  attainedBy(_value: number): number {
    return -Infinity;
  }

  forDive(): Objective {
    return this;
  }

  protected termSize(multipliers: Multipliers): number {
    return (
      totalWeight(multipliers) * Math.max(this.oracles.scale.follower, Math.abs(this.run.incumbent.perceived))
    );
  }

  protected override priceInSpace(
    set: ReplySet,
    multipliers: Multipliers,
    cutoff: number,
    hint?: PriceHint,
  ): Price {
    return this.space.price(set, multipliers, cutoff, hint);
  }

  /** A row needs only what he perceives, and a game need offer no more. */
  protected override outcomeOf({ plan }: Pair, { opponent }: Row): Outcome {
    return { leader: 0, follower: 0, perceived: opponent.perceived(plan) };
  }

  /**
   * His best replies to a mix, which is offered to the run if it is the best yet. A space gives up on a large search
   * sooner than an evaluation does, so that is tried next, unless it could overrun the time limit.
   */
  private respond(mix: Mix): readonly Plan[] {
    const { run, space } = this;
    try {
      const { response, rivals } = space.respond(mix);
      if (response.leader > run.merit) run.offer(mix);
      return rivals;
    } catch (error) {
      if (!(error instanceof TooLargeError && run.secondsLeft > EVALUATION_SECONDS)) throw error;
      return [run.offer(mix).reply];
    }
  }
}
