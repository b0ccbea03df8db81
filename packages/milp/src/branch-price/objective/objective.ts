import {
  blended,
  type Mix,
  type Opponent,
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
  type Weights,
} from "@atsg/core/solver";
import type { Context } from "../context.js";
import { type Multipliers, type Node, type Rival, totalWeight } from "../tree/node.js";

/** The relative rounding error of a price, which large weights magnify. */
const ROUNDING = 1e-15;

/** A rival, ready to be played against. */
export interface Row extends Rival {
  readonly opponent: Opponent;
}

/** The weights in a row: on what the rival would change for the leader, and on what it would cost the follower. */
interface RowForm {
  readonly leader: number;
  readonly follower: number;
}

/** What the follower perceives of an outcome at one end of the range of α. */
export const seen = (alphaRatio: number, { follower, perceived }: Pick<Pair, keyof Outcome>): number =>
  alphaRatio === 1 ? perceived : (1 - alphaRatio) * follower! + alphaRatio * perceived;

/**
 * What a node's LP maximises: the equilibrium's value (equilibrium.ts) or a guarantee (../guarantee). Write a(i,j) for the
 * leader's payoff and b(i,j) for the follower's perceived one, when she plays the pure strategy i and he the reply j.
 * The LP chooses a lottery x over the columns (i,j), with j in the node's set, and a violation s, which every row may use:
 *
 *   maximise  Σ x·a(i,j) − penalty·s + constant,
 *   where     Σ x·[ form.leader·(a(i,k) − a(i,j)) + form.follower·(b(i,j) − b(i,k)) ] + s ≥ 0  for each rival k.
 *
 * It is a relaxation, since it lets his reply j depend on her pure strategy i.
 */
export abstract class Objective {
  /** An `artificial` s only keeps the LP feasible, and must be 0 in the end. Any other is part of the objective. */
  abstract readonly violation: "artificial" | "nonnegative" | "free";
  /** The sizes by which the LP's objective and its rows are divided. */
  readonly unit: number;
  readonly rowUnit: number;
  protected readonly run: Run;
  protected readonly space: ReplySpace;

  /** Its rows are those at these `ends` of the range of α. */
  constructor(
    { run, space }: Context,
    protected readonly oracles: Oracles,
    private readonly form: RowForm,
    readonly ends: readonly number[],
    readonly constant = 0,
  ) {
    [this.run, this.space] = [run, space];
    this.unit = oracles.scale.leader;
    this.rowUnit = form.leader * oracles.scale.leader + form.follower * oracles.scale.follower;
  }

  /** Replies to a mix whose rows it may break. The one that it breaks most is among them. */
  abstract exactRivals(mix: Mix): Rival[];

  /** Offers a mix to the run. Gives any rivals that turn up on the way. */
  abstract evaluate(mix: Mix): Rival[];

  /** About what a mix is worth, given its LP's value, the best rival found, and the most by which it breaks a row. */
  abstract estimate(mix: Mix, value: number, rival: Rival, violation: number): number;

  /** By how much a row whose terms have this size may be broken. */
  abstract rowTolerance(size: number): number;

  /** What `Cutoff.attained` may rise to, given the value of an LP that breaks no row and has only one reply. */
  abstract attainedBy(value: number): number;

  /** The objective of a dive from this one. */
  abstract forDive(): Objective;

  /** For an objective whose `exactRivals` offer no mix to the run. `estimate` is the LP's value less the worst violation. */
  afterExactRivals?(mix: Mix, estimate: number): void;

  /** The node's children, if it had better be split by something other than its replies. `excess` is its LP's value less the cutoff. */
  split?(node: Node, excess: number): Node[] | undefined;

  /** A column's coefficient in the objective. */
  gain(pair: Pair): number {
    return pair.leader;
  }

  /** The coefficients of some columns in some rows. That of column c in row r is at `r * pairs.length + c`. */
  entries(pairs: readonly Pair[], rows: readonly Row[]): Float64Array {
    const entries = new Float64Array(rows.length * pairs.length);
    if (entries.length === 0) return entries;
    const { leader, follower, perceived } = this.outcomes(pairs, rows);
    const { leader: onLeader, follower: onFollower } = this.form;
    const gains = pairs.map((pair) => this.gain(pair));
    const owns = new Map(
      this.ends.map((alphaRatio) => [
        alphaRatio,
        new Float64Array(pairs.map((pair) => seen(alphaRatio, pair))),
      ]),
    );
    for (let row = 0, at = 0; row < rows.length; row++) {
      const { alphaRatio } = rows[row];
      const own = owns.get(alphaRatio)!;
      for (let column = 0; column < own.length; column++, at++) {
        const rival =
          alphaRatio === 1 ? perceived[at] : (1 - alphaRatio) * follower[at] + alphaRatio * perceived[at];
        entries[at] = onLeader * (leader[at] - gains[column]) + onFollower * (own[column] - rival);
      }
    }
    return entries;
  }

  /** The size of the terms that make up an entry. */
  size(pair: Pair, row: Row): number {
    const outcome = this.outcomeOf(pair, row);
    const hers = Math.abs(outcome.leader) + Math.abs(this.gain(pair));
    const his = Math.abs(seen(row.alphaRatio, pair)) + Math.abs(seen(row.alphaRatio, outcome));
    return this.form.leader * hers + this.form.follower * his;
  }

  rowOf({ rival, alphaRatio }: Rival): Row {
    return { rival, alphaRatio, opponent: this.space.against(rival) };
  }

  /** Whether some multipliers, which may come from another objective's LP, can be priced under this one. */
  fits(multipliers: Multipliers): boolean {
    return multipliers.every(({ alphaRatio }) => this.ends.includes(alphaRatio));
  }

  /** The score that some multipliers give to every column: its gain, plus its entry in each row times that row's weight. */
  pricingOf(multipliers: Multipliers): Pricing {
    const { form } = this;
    const own = { leader: 1 - form.leader * totalWeight(multipliers), follower: 0, perceived: 0 };
    const rivals = [];
    for (const { rival, alphaRatio, weight } of multipliers) {
      const weights = blended(alphaRatio, form.leader * weight, -form.follower * weight);
      rivals.push({ rival, weights });
      own.follower -= weights.follower;
      own.perceived -= weights.perceived;
    }
    return { own, rivals };
  }

  /** The highest score in a set under some multipliers, which bounds the set, and the best columns. The bound allows for rounding. */
  price(set: ReplySet, multipliers: Multipliers, cutoff: number, hint?: PriceHint): Price {
    const { constant } = this;
    const shift = constant + (this.space.allowsForRounding ? 0 : ROUNDING * this.termSize(multipliers));
    const price = this.priceInSpace(set, multipliers, cutoff - shift, hint);
    return { ...price, bound: price.bound + shift };
  }

  /** What `find` gives at each end of the range, under the weights by which a reply to a mix breaks its row. */
  rivalsBy(find: (weights: Weights) => readonly Plan[], ends = this.ends): Rival[] {
    const { leader, follower } = this.form;
    return ends.flatMap((alphaRatio) =>
      find(blended(alphaRatio, 0 - leader, follower)).map((rival) => ({ rival, alphaRatio })),
    );
  }

  /** A whole reply's outcome against a mix. */
  outcome(mix: Mix, reply: Plan): Outcome {
    return this.oracles.outcome(mix, reply);
  }

  /** The size of the terms of a score, for a space that does not allow for their rounding itself. */
  protected abstract termSize(multipliers: Multipliers): number;

  protected priceInSpace(set: ReplySet, multipliers: Multipliers, cutoff: number, hint?: PriceHint): Price {
    return this.space.priceWeighted!(set, this.pricingOf(multipliers), cutoff, hint);
  }

  /** The outcome of a column's pure strategy against a row's rival. */
  protected outcomeOf({ plan }: Pair, { opponent }: Row): Outcome {
    return opponent.outcome!(plan);
  }

  private outcomes(pairs: readonly Pair[], rows: readonly Row[]): OutcomeTable {
    if (this.space.outcomes) {
      return this.space.outcomes(
        rows.map(({ rival }) => rival),
        pairs.map(({ plan }) => plan),
      );
    }
    const [leader, follower, perceived] = [0, 0, 0].map(() => new Float64Array(rows.length * pairs.length));
    let at = 0;
    for (const row of rows) {
      for (const pair of pairs)
        ({
          leader: leader[at],
          follower: follower[at],
          perceived: perceived[at++],
        } = this.outcomeOf(pair, row));
    }
    return { leader, follower, perceived };
  }
}
