// Exact pricing for a tree without chance. A plan and a reply then meet in one leaf, so the best pair is
// the best leaf: its own payoffs, plus the most that a plan which leads there collects from the rivals.
import { actionsTo, bestPlans } from "../sequence-form/best-plans.js";
import { sequencesOf } from "../sequence-form/realization.js";
import type { Mix, Plan } from "../strategy/plan.js";
import { ANY, BannedSequences, partialReply } from "./banned-sequences.js";
import type { LeafTable } from "./leaf-table.js";
import type { Weights } from "./outcome.js";
import { PerceivedPlays, type Sign } from "./perceived-plays.js";
import {
  type Cut,
  type Opponent,
  type Pair,
  type Price,
  type Pricing,
  pricingOf,
  type ReplySet,
  type ReplySpace,
} from "./reply-space.js";

/** How many pairs one pricing offers. More of them mean fewer LP solves, but larger LPs. */
const PAIRS = 8;

/** Two sums of the same payoffs, added in different orders, may differ by this share of the follower's scale. */
const ROUNDING = 1e-14;

/** The replies of a game without chance. */
export class LeafSpace extends BannedSequences implements ReplySpace {
  private readonly plays: PerceivedPlays;
  /** By sign and leaf, the perceived payoff, if the follower's moves off the path of play never change it. */
  private readonly fixed?: Record<Sign, Float64Array>;
  private recentExtremes?: { readonly set: ReplySet; readonly sign: Sign; readonly values: Float64Array };

  constructor(
    private readonly table: LeafTable,
    readonly respond: ReplySpace["respond"],
    readonly leadingReplies: (mix: Mix, weights: Weights) => readonly Plan[],
  ) {
    super(table.form.follower);
    this.plays = new PerceivedPlays(table);
    const [most, least] = this.plays.undistorted
      ? [table.follower, table.follower]
      : ([1, -1] as const).map((sign) => this.plays.extremes(this.allowed(this.all), sign));
    const error = ROUNDING * table.form.scale.follower;
    if (most === least || most.every((value, leaf) => value - least[leaf] <= error))
      this.fixed = { [1]: most, [-1]: least };
  }

  price(set: ReplySet, cut: Cut, floor: number): Price {
    return this.priceWeighted(set, pricingOf(cut), floor);
  }

  priceWeighted(set: ReplySet, { own, rivals }: Pricing, floor: number): Price {
    const { table } = this;
    const sign = own.perceived < 0 ? -1 : 1;
    const allowed = this.allowed(set);
    const perceived = this.extremes(set, sign);
    const plans = bestPlans(table.form.leader, table.gainsAgainst(rivals));
    const { scores, leaves } = this.bestLeaves(allowed, own, perceived, plans.values);
    const leading = highest(scores, PAIRS);
    const bound = scores[leading[0]];
    if (!(bound > floor)) return { bound, pairs: [] };
    const pairs = leading
      .filter((sequence) => scores[sequence] > floor)
      .map((sequence): Pair => {
        const leaf = leaves[sequence];
        return {
          plan: plans.planThrough(table.hers[leaf]),
          reply: this.fixed ? this.pathTo(sequence) : this.plays.replyTo(leaf, allowed, sign),
          leader: table.leader[leaf],
          follower: table.follower[leaf],
          perceived: perceived[leaf],
        };
      });
    return { bound, pairs, narrowed: this.narrow(set, scores, floor) };
  }

  against(reply: Plan): Opponent {
    const { outcome, perceived } = this.table.against(reply);
    let played: Uint8Array | undefined;
    const pair = (plan: Plan): Pair => {
      if (!played) {
        played = new Uint8Array(this.tree.sequenceCount);
        for (const sequence of sequencesOf(this.tree, reply)) played[sequence] = 1;
      }
      const leaf = this.meeting(plan, played);
      const relevant = this.fixed ? this.pathTo(this.table.his[leaf]) : this.plays.replyTo(leaf, played, 1);
      return { plan, reply: relevant, ...outcome(plan) };
    };
    return { pair, perceived, outcome };
  }

  /** For each allowed sequence of his, the best of the leaves where it is his last, and that leaf's score. */
  private bestLeaves(
    allowed: Uint8Array,
    own: Weights,
    perceived: Float64Array,
    fromRivals: Float64Array,
  ): { scores: Float64Array; leaves: Int32Array } {
    const { starts, hers, leader, follower } = this.table;
    const { leader: onLeader, follower: onFollower, perceived: onPerceived } = own;
    const scores = new Float64Array(allowed.length).fill(-Infinity);
    const leaves = new Int32Array(allowed.length);
    for (let sequence = 0; sequence < allowed.length; sequence++) {
      if (!allowed[sequence]) continue;
      let most = -Infinity;
      for (let leaf = starts[sequence], end = starts[sequence + 1]; leaf < end; leaf++) {
        let score = fromRivals[hers[leaf]] + onLeader * leader[leaf] + onPerceived * perceived[leaf];
        if (onFollower !== 0) score += onFollower * follower[leaf];
        if (score > most) {
          most = score;
          leaves[sequence] = leaf;
        }
      }
      scores[sequence] = most;
    }
    return { scores, leaves };
  }

  private extremes(set: ReplySet, sign: Sign): Float64Array {
    if (this.fixed) return this.fixed[sign];
    if (this.recentExtremes?.set !== set || this.recentExtremes.sign !== sign)
      this.recentExtremes = { set, sign, values: this.plays.extremes(this.allowed(set), sign) };
    return this.recentExtremes.values;
  }

  /** The leaf where a plan meets the reply that plays these sequences. */
  private meeting(plan: Plan, played: Uint8Array): number {
    const { starts, members } = this.table.byHers;
    for (const sequence of this.table.played(plan)) {
      for (let k = starts[sequence]; k < starts[sequence + 1]; k++) {
        if (played[this.table.his[members[k]]]) return members[k];
      }
    }
    throw new RangeError("a whole plan and a whole reply must meet in a leaf");
  }

  /** The reply that decides on one sequence and nothing else. */
  private pathTo(sequence: number): Plan {
    const actions = actionsTo(this.tree, sequence);
    return partialReply(this.tree, ({ index }) => actions.get(index) ?? ANY);
  }
}

/** The indices of the `count` highest scores, the highest first. */
export function highest(scores: Float64Array, count: number): number[] {
  const top: number[] = [];
  for (let index = 0; index < scores.length; index++) {
    if (top.length === count && scores[index] <= scores[top[count - 1]]) continue;
    let place = Math.min(top.length, count - 1);
    for (; place > 0 && scores[top[place - 1]] < scores[index]; place--) top[place] = top[place - 1];
    top[place] = index;
  }
  return top;
}
