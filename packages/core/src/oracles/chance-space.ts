// With chance, a plan and a reply meet in many leaves, and finding the best pair is NP-hard. A set of few replies
// is priced by trying each. For a larger one the bound is that of an easier game, in which the follower may choose
// a new reply for each of the leader's sequences. That is still exact if she moves only once and sees nothing, as
// in a Bayesian game. The pairs then come from letting the two players improve in turn.
import { BestPlans, highest } from "../sequence-form/best-plans.js";
import { sequencesOf } from "../sequence-form/realization.js";
import { countPlans } from "../sequence-form/sequence-tree.js";
import type { Mix, Plan } from "../strategy/plan.js";
import { BannedSequences, type Lottery, partialReply } from "./banned-sequences.js";
import { type LeafTable, NO_WEIGHTS, TERM_ERROR } from "./leaf-table.js";
import { weigh, type Weights } from "./outcome.js";
import { BestGains } from "./reply-gains.js";
import {
  type Cut,
  type Opponent,
  type Pair,
  type Price,
  type PriceHint,
  type Pricing,
  pricingOf,
  type ReplySet,
  type ReplySpace,
} from "./reply-space.js";

/** How many of an LP's own plans the search for pairs starts from, and how often each player may then improve. */
const STARTS = 3;
const TURNS = 3;

/** A set's replies are each tried if their number, times that of the game's leaves, is no more than this. */
const LISTING_WORK = 30_000;

/** How many of the replies that were tried give a pair. */
const PAIRS = 4;

/** The replies of a game with chance. */
export class ChanceSpace extends BannedSequences implements ReplySpace {
  readonly allowsForRounding = true;
  /** The leader's highest payoff. The easier game can exceed it, by ending one play at several leaves. */
  private readonly bestLeaf: number;
  private readonly plans: BestPlans;
  private listing?: { readonly set: ReplySet; readonly replies?: (readonly number[])[] };

  constructor(
    private readonly table: LeafTable,
    readonly respond: ReplySpace["respond"],
    readonly leadingReplies: (mix: Mix, weights: Weights) => readonly Plan[],
  ) {
    super(table.form.follower);
    this.bestLeaf = table.form.leaves.leaderPayoff.reduce((most, payoff) => Math.max(most, payoff));
    this.plans = new BestPlans(table.form.leader);
  }

  price(set: ReplySet, cut: Cut, cutoff: number, hint?: PriceHint): Price {
    return this.priceWeighted(set, pricingOf(cut), cutoff, hint);
  }

  priceWeighted(set: ReplySet, { own, rivals }: Pricing, cutoff: number, hint?: PriceHint): Price {
    const fromRivals = this.table.gainsAgainst(rivals).slice();
    const ignoresHim = own.follower === 0 && own.perceived === 0;
    const listed =
      ignoresHim && own.leader === 0 ? [sequencesOf(this.tree, this.member(set, []))] : this.list(set);
    if (listed) return this.priceEach(listed, own, fromRivals, cutoff);

    const gains = fromRivals.slice();
    const replies = new BestGains(this.tree, this.allowed(set));
    this.addBestCases(gains, replies, own);
    this.plans.find(gains);
    const onlyHers = ignoresHim && rivals.length === 0 && own.leader > 0;
    const bound = Math.min(gains[0], onlyHers ? own.leader * this.bestLeaf : Infinity);
    if (!(bound > cutoff)) return { bound, pairs: [] };
    const starts = [
      this.plans.planThrough(0),
      ...(hint?.pairs ?? []).slice(0, STARTS).map(({ plan }) => plan),
    ];
    return { bound, pairs: this.improveInTurn(starts, set, replies, own, fromRivals) };
  }

  /** Without a lottery, it splits at the first infoset where the set leaves a choice, into a part for each action. */
  override split(set: ReplySet, lottery: Lottery): ReplySet[] {
    if (lottery.length > 0) return super.split(set, lottery);
    const choice = this.firstChoice(set) ?? [];
    return choice.map((taken) => [...set, ...choice.filter((sequence) => sequence !== taken)]);
  }

  against(reply: Plan): Opponent {
    const { outcome, perceived } = this.table.against(reply);
    return {
      outcome,
      perceived,
      pair: (plan) => ({ plan, reply: this.trimmed(reply, plan), ...outcome(plan) }),
    };
  }

  /** The sequences of each reply of a set, unless there are too many replies. */
  private list(set: ReplySet): (readonly number[])[] | undefined {
    if (this.listing?.set !== set) {
      const few =
        countPlans(this.tree, this.allowed(set)) <= Math.max(1, LISTING_WORK / this.table.his.length);
      this.listing = { set, replies: few ? this.membersOf(set) : undefined };
    }
    return this.listing.replies;
  }

  private priceEach(
    listed: readonly (readonly number[])[],
    own: Weights,
    fromRivals: Float64Array,
    cutoff: number,
  ): Price {
    const gains = fromRivals.slice();
    const scores = Float64Array.from(listed, (played) => this.answer(played, own, fromRivals, gains));
    const leading = highest(scores, PAIRS);
    const pairs = leading
      .filter((index) => scores[index] > cutoff)
      .map((index): Pair => {
        this.answer(listed[index], own, fromRivals, gains);
        const plan = this.plans.planThrough(0);
        const { infosets, infosetOf } = this.tree;
        const reply = listed[index]
          .slice(1)
          .map((sequence) => sequence - infosets[infosetOf[sequence]].first);
        return { plan, reply: this.trimmed(reply, plan), ...this.table.outcome(plan, reply) };
      });
    return { bound: scores[leading[0]], pairs };
  }

  /** The pairs met when, from each of some plans, he picks his best reply of the set, and she her best plan for it. */
  private improveInTurn(
    starts: readonly Plan[],
    set: ReplySet,
    replies: BestGains,
    own: Weights,
    fromRivals: Float64Array,
  ): Pair[] {
    const { table } = this;
    const gains = fromRivals.slice();
    const found = new Map<string, { pair: Pair; score: number }>();
    for (let plan of starts) {
      for (let turn = 0; turn < TURNS && !found.has(plan.join()); turn++) {
        const reply = this.replyTo(plan, replies, own);
        const whole = this.member(set, reply);
        const outcome = table.outcome(plan, whole);
        const score = table
          .played(plan)
          .reduce((sum, sequence) => sum + fromRivals[sequence], weigh(own, outcome));
        found.set(plan.join(), { pair: { plan, reply, ...outcome }, score });
        this.answer(sequencesOf(this.tree, whole), own, fromRivals, gains);
        plan = this.plans.planThrough(0);
      }
    }
    return [...found.values()].sort((one, other) => other.score - one.score).map(({ pair }) => pair);
  }

  /** The best score with the reply that plays these sequences. Its plan is left in `plans`. `gains` is overwritten. */
  private answer(
    played: readonly number[],
    own: Weights,
    fromRivals: Float64Array,
    gains: Float64Array,
  ): number {
    gains.set(fromRivals);
    for (const sequence of played) this.table.addGains(gains, sequence, own);
    this.plans.find(gains);
    return gains[0];
  }

  /** A whole reply, left open where it has no bearing on a plan. */
  private trimmed(reply: Plan, plan: Plan): Plan {
    return this.replyTo(plan, new BestGains(this.tree, this.playedBy(reply)), NO_WEIGHTS);
  }

  /** The allowed reply whose weighted outcome against a plan is highest, left open where his action has no bearing. */
  private replyTo(plan: Plan, replies: BestGains, weights: Weights): Plan {
    for (const sequence of this.table.played(plan)) {
      this.table.collectReal(replies, sequence, weights);
      this.table.collectSeen(replies, sequence, weights.perceived);
    }
    replies.settle();
    const reply = partialReply(this.tree, ({ index }) => replies.bestAction(index));
    replies.undo(0);
    return reply;
  }

  /** Adds to each of her sequences the most that an allowed reply makes of the leaves that it brings about. */
  private addBestCases(gains: Float64Array, replies: BestGains, weights: Weights): void {
    const { table } = this;
    /** Her sequences from `first` up to `end` are the actions of one infoset. */
    const addActions = (first: number, end: number, sharedSize: number): void => {
      const { mark } = replies;
      for (let sequence = first; sequence < end; sequence++) {
        const size =
          table.collectReal(replies, sequence, weights) +
          table.collectSeen(replies, sequence, weights.perceived, first, end);
        replies.settle();
        gains[sequence] += replies.through(0) + TERM_ERROR * (sharedSize + size);
        replies.undo(mark);
      }
    };
    addActions(0, 1, 0);
    for (const { first, parent, actions } of table.form.leader.infosets) {
      // What he perceives at an infoset whatever she does there counts with each action, so that one reply meets both.
      const sharedSize = table.collectSeen(replies, parent, weights.perceived, first, first + actions.length);
      replies.settle();
      addActions(first, first + actions.length, sharedSize);
      replies.undo(0);
    }
  }
}
