import { maximizeOverPlans } from "../sequence-form/realization.js";
import type { NumberedInfoset } from "../sequence-form/sequence-tree.js";
import { buildPlan, type Mix, type Plan, pushReversed } from "../strategy/plan.js";
import type { LeafTable } from "./leaf-table.js";
import type { Weights } from "./outcome.js";
import {
  type Cut,
  type Opponent,
  type Price,
  type Pricing,
  pricingOf,
  type ReplySet,
  type ReplySpace,
} from "./reply-space.js";

/** The replies of a game with chance. A set is a prefix: all replies that begin with those actions. */
export class ChanceSpace implements ReplySpace {
  readonly all: ReplySet = [];
  readonly allowsForRounding = true;
  /** The leader's highest payoff. The relaxation can exceed it, by ending one play at several leaves. */
  private readonly bestLeaf: number;
  private readonly collectors: (readonly number[] | undefined)[];

  constructor(
    private readonly table: LeafTable,
    readonly respond: ReplySpace["respond"],
    readonly leadingReplies: (mix: Mix, weights: Weights) => readonly Plan[],
  ) {
    const { leaves, follower } = table.form;
    this.bestLeaf = leaves.leaderPayoff.reduce((most, payoff) => Math.max(most, payoff));
    this.collectors = Array.from({ length: follower.sequenceCount });
  }

  includes(prefix: ReplySet, reply: Plan): boolean {
    return reply.every((action, position) => position >= prefix.length || prefix[position] === action);
  }

  member(prefix: ReplySet, start: Plan): Plan {
    const rest = this.includes(prefix, start) ? start : [];
    return buildPlan(
      this.table.form.follower.children[0],
      (_, position) => prefix[position] ?? rest[position] ?? 0,
    );
  }

  only(reply: Plan): ReplySet {
    return reply;
  }

  split(prefix: ReplySet): ReplySet[] {
    const next = this.follow(prefix).open.at(-1);
    return next?.actions.map((_, action) => [...prefix, action]) ?? [];
  }

  price(prefix: ReplySet, cut: Cut, floor: number): Price {
    return this.priceWeighted(prefix, pricingOf(cut), floor);
  }

  priceWeighted(prefix: ReplySet, { own, rivals }: Pricing, floor: number): Price {
    const { table } = this;
    const gains = table.gainsAgainst(rivals);
    const { played, open } = this.follow(prefix);
    for (const sequence of played) table.addGains(gains, sequence, own);
    this.addBestCase(gains, open, own);
    const { plan, value } = maximizeOverPlans(table.form.leader, gains);
    if (open.length === 0)
      return { bound: value, pairs: value > floor ? [this.against([...prefix]).pair(plan)] : [] };
    const onlyHers = rivals.length === 0 && own.leader > 0 && own.follower === 0 && own.perceived === 0;
    return { bound: onlyHers ? Math.min(value, own.leader * this.bestLeaf) : value, pairs: [] };
  }

  against(reply: Plan): Opponent {
    const { outcome, perceived } = this.table.against(reply);
    return { outcome, perceived, pair: (plan) => ({ plan, reply, ...outcome(plan) }) };
  }

  /** The sequences that a prefix plays, and the infosets that it reaches and leaves open, the next one last. */
  private follow(prefix: ReplySet): { played: number[]; open: NumberedInfoset[] } {
    const played = [0];
    const open = this.table.form.follower.children[0].toReversed();
    for (const action of prefix) {
      const infoset = open.pop()!;
      played.push(infoset.first + action);
      pushReversed(open, infoset.after(action));
    }
    return { played, open };
  }

  /**
   * Maximising over plans and replies together is NP-hard, so this relaxes it: at each open infoset, and
   * each below, every sequence of the leader gets the action that suits it best, or none if it can be avoided.
   */
  private addBestCase(gains: Float64Array, open: readonly NumberedInfoset[], weights: Weights): void {
    const { table } = this;
    const own = new Float64Array(gains.length);
    const best = new Float64Array(gains.length);
    const counts = new Int32Array(gains.length);
    const reached = new Set(open);
    const pending = [...open];
    for (let infoset = pending.pop(); infoset; infoset = pending.pop()) {
      const touched: number[] = [];
      for (let action = 0; action < infoset.actions.length; action++) {
        pushReversed(pending, infoset.after(action));
        table.addGains(own, infoset.first + action, weights);
        for (const sequence of this.collectorsOf(infoset.first + action)) {
          const first = counts[sequence]++ === 0;
          if (first) touched.push(sequence);
          if (first || own[sequence] > best[sequence]) best[sequence] = own[sequence];
          own[sequence] = 0;
        }
      }
      for (const sequence of touched) {
        const unavoidable = counts[sequence] === infoset.actions.length && reached.has(infoset);
        gains[sequence] += unavoidable ? best[sequence] : Math.max(best[sequence], 0);
        counts[sequence] = 0;
      }
    }
  }

  /** The sequences of hers to which `addGains` adds for one sequence of his. */
  private collectorsOf(sequence: number): readonly number[] {
    if (this.collectors[sequence]) return this.collectors[sequence];
    const { starts, hers, perception } = this.table;
    const found = new Set<number>();
    for (const last of hers.subarray(starts[sequence], starts[sequence + 1])) {
      found.add(last);
      for (let k = perception.starts[last]; k < perception.starts[last + 1]; k++)
        found.add(perception.sequences[k]);
    }
    return (this.collectors[sequence] = [...found]);
  }
}
