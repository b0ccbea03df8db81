import {
  type Cut,
  type Mix,
  type Opponent,
  type Outcome,
  type Pair,
  type Plan,
  type Price,
  type Pricing,
  pricingOf,
  type ReplyOutcome,
  type ReplySet,
  type ReplySpace,
  weigh,
  type Weights,
} from "@atsg/core/solver";
import type { AttackPayoffs } from "./payoffs.js";
import { coverageIn, type Rules } from "./rules.js";
import { SetScores } from "./set-scores.js";

/** The most pairs, and the most rivals, that one step hands to the search's linear program. */
const MOST_PAIRS = 8;
const MOST_RIVALS = 100;

/** The attacks of a target game, as branch and bound sees them. A set of replies is a list of targets. */
export class AttackSpace implements ReplySpace {
  readonly all: ReplySet;
  readonly allowsForRounding = true;

  constructor(
    private readonly rules: Rules,
    private readonly payoffs: AttackPayoffs,
    private readonly bestReply: (mix: Mix) => ReplyOutcome,
  ) {
    this.all = [...rules.targets.keys()];
  }

  includes(set: ReplySet, reply: Plan): boolean {
    return reply.length === 0 || set.includes(reply[0]);
  }

  member(set: ReplySet, start: Plan): Plan {
    return set.includes(start[0]) ? start : [set[0]];
  }

  only(reply: Plan): ReplySet {
    return reply;
  }

  split(set: ReplySet, lottery: readonly { readonly pair: Pair }[]): ReplySet[] {
    const played = new Set(lottery.length > 0 ? lottery.map(({ pair }) => pair.reply[0]) : set);
    if (played.size < 2) return [];
    const [inside, rest] = [true, false].map((isPlayed) =>
      [...set].filter((target) => played.has(target) === isPlayed),
    );
    return [...inside.map((target) => [target]), ...(rest.length > 0 ? [rest] : [])];
  }

  price(set: ReplySet, cut: Cut, floor: number): Price {
    return this.priceWeighted(set, pricingOf(cut), floor);
  }

  priceWeighted(set: ReplySet, { own, rivals }: Pricing, floor: number): Price {
    const { targets, guards, moves } = this.rules;
    const attacks = rivals.map(({ rival, weights }) => ({ target: rival[0], weights }));
    const scores = new SetScores(this.payoffs, targets.length, guards, attacks);
    const priced = Array.from(set, (target) => {
      const best = scores.bestWith(target, own);
      return { target, covered: best.set, bound: best.score + best.error };
    }).sort((one, other) => other.bound - one.bound);
    const open = priced.filter(({ bound }) => bound > floor);
    return {
      bound: priced[0]?.bound ?? -Infinity,
      pairs: open
        .slice(0, MOST_PAIRS)
        .map(({ target, covered }) => this.against([target]).pair(moves.planOf(covered))),
      ...(open.length > 0 && open.length < set.length && { narrowed: open.map(({ target }) => target) }),
    };
  }

  against(reply: Plan): Opponent {
    const [target] = reply;
    const [open, covered] = [this.payoffs.outcome(target, 0), this.payoffs.outcome(target, 1)];
    const outcome = (plan: Plan): Outcome => (this.rules.moves.covers(plan, target) ? covered : open);
    return {
      outcome,
      pair: (plan) => ({ plan, reply, ...outcome(plan) }),
      perceived: (plan) => outcome(plan).perceived,
    };
  }

  respond(mix: Mix): { response: ReplyOutcome; rivals: readonly Plan[] } {
    return {
      response: this.bestReply(mix),
      rivals: this.leadingReplies(mix, { leader: 0, follower: 0, perceived: 1 }),
    };
  }

  leadingReplies(mix: Mix, weights: Weights): readonly Plan[] {
    return coverageIn(this.rules, mix)
      .map((coverage, target) => ({ target, score: weigh(weights, this.payoffs.outcome(target, coverage)) }))
      .sort((one, other) => other.score - one.score)
      .slice(0, MOST_RIVALS)
      .map(({ target }) => [target]);
  }
}
