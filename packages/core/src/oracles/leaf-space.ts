// Exact pricing for a tree without chance. A plan and a reply then meet in one leaf, so the best pair is
// the best leaf: its own payoffs, plus the most that a plan which leads there collects from the rivals.
import { actionsTo, BestPlans, highest } from "../sequence-form/best-plans.js";
import type { Mix, Plan } from "../strategy/plan.js";
import { ANY, BannedSequences, partialReply } from "./banned-sequences.js";
import { type LeafTable, TERM_ERROR } from "./leaf-table.js";
import type { Outcome, Weights } from "./outcome.js";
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

/** The replies of a game without chance. */
export class LeafSpace extends BannedSequences implements ReplySpace {
  private readonly plays: PerceivedPlays;
  readonly allowsForRounding: boolean;
  /** By leaf, the perceived payoff, if the follower's moves off the path of play never change it. */
  private readonly fixed?: Float64Array;
  private readonly plans: BestPlans;
  /** His last sequence at each leaf, in the order of `table.byHers`, where one plan's leaves lie together. */
  private readonly hisByHers: Int32Array;
  private recentExtremes?: { readonly set: ReplySet; readonly sign: Sign; readonly values: Float64Array };

  constructor(
    private readonly table: LeafTable,
    readonly respond: ReplySpace["respond"],
    readonly leadingReplies: (mix: Mix, weights: Weights) => readonly Plan[],
  ) {
    super(table.form.follower);
    this.plays = new PerceivedPlays(table);
    this.fixed = this.plays.fixedValues();
    this.allowsForRounding = this.fixed !== undefined;
    this.plans = new BestPlans(table.form.leader);
    this.hisByHers = table.byHers.members.map((leaf) => table.his[leaf]);
  }

  price(set: ReplySet, cut: Cut, cutoff: number): Price {
    return this.priceWeighted(set, pricingOf(cut), cutoff);
  }

  priceWeighted(set: ReplySet, { own, rivals }: Pricing, cutoff: number): Price {
    const { table, plans } = this;
    const sign = own.perceived < 0 ? -1 : 1;
    const allowed = this.allowed(set);
    const perceived = this.extremes(set, sign);
    const fromRivals = table.gainsAgainst(rivals);
    plans.find(fromRivals);
    const { scores, leaves } = this.bestLeaves(allowed, own, perceived, fromRivals);
    const leading = highest(scores, PAIRS);
    const bound = scores[leading[0]];
    if (!(bound > cutoff)) return { bound, pairs: [] };
    const pairs = leading
      .filter((sequence) => scores[sequence] > cutoff)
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
    return { bound, pairs, narrowed: this.narrow(set, scores, cutoff) };
  }

  against(reply: Plan): Opponent {
    const { table, fixed } = this;
    const played = this.playedBy(reply);
    const perceived = fixed
      ? (plan: Plan) => fixed[this.meeting(plan, played)]
      : table.against(reply).perceived;
    const outcomeAt = (leaf: number, plan: Plan): Outcome => ({
      leader: table.leader[leaf],
      follower: table.follower[leaf],
      perceived: fixed?.[leaf] ?? perceived(plan),
    });
    return {
      perceived,
      outcome: (plan) => outcomeAt(this.meeting(plan, played), plan),
      pair: (plan) => {
        const leaf = this.meeting(plan, played);
        const relevant = fixed ? this.pathTo(table.his[leaf]) : this.plays.replyTo(leaf, played, 1);
        return { plan, reply: relevant, ...outcomeAt(leaf, plan) };
      },
    };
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
        const real = onLeader * leader[leaf];
        const his = onFollower === 0 ? 0 : onFollower * follower[leaf];
        const seen = onPerceived * perceived[leaf];
        const margin = TERM_ERROR * (Math.abs(real) + Math.abs(his) + Math.abs(seen));
        const score = fromRivals[hers[leaf]] + real + his + seen + margin;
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
    if (this.fixed) return this.fixed;
    if (this.recentExtremes?.set !== set || this.recentExtremes.sign !== sign)
      this.recentExtremes = { set, sign, values: this.plays.extremes(this.allowed(set), sign) };
    return this.recentExtremes.values;
  }

  /** The leaf where a plan meets the reply that plays these sequences. */
  private meeting(plan: Plan, played: Uint8Array): number {
    const { starts, members } = this.table.byHers;
    const { hisByHers } = this;
    for (const sequence of this.table.played(plan)) {
      for (let k = starts[sequence], end = starts[sequence + 1]; k < end; k++) {
        if (played[hisByHers[k]]) return members[k];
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
