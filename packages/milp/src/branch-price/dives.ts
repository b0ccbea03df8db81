import { TooLargeError } from "@atsg/core";
import { type Plan, planKey } from "@atsg/core/solver";
import type { Aim, Branch, Seeds } from "./branch.js";
import { type Budget, dive, timeToGrow } from "./dive.js";
import { likelyReplies } from "./likely-replies.js";
import type { Relaxation } from "./master/master.js";
import { isClosingIn } from "./nearness.js";
import { ReplyLp, type Workshop } from "./reply-lp.js";

/** Dives begin after this many solves. */
const FIRST = 30;

/** The share of the solves that dives may take: at first, after one that paid, and at least. Any other dive lowers it by a factor. */
const SHARE = { first: 0.15, paid: 0.3, least: 0.03, factor: 0.7 };

/** A dive has paid if the incumbent has come this share of the way to the relaxation's value. */
const PAID = 0.05;

/** An LP dives out of turn only with this share of the highest bound's lead, and not after so many such dives in a row were in vain. */
const OUT_OF_TURN = { lead: 0.5, misses: 3 };

/** A stage of the last dive takes half of the time that is left, unless that is under this share of the run's. */
const LEAST_STAGE = 0.1;

/** A dive loses a little as it settles, so it aims this share of the gap higher than it must. */
const GAP_MARGIN = 0.005;

/** What a dive starts from. */
interface Start {
  readonly reply: Plan;
  readonly aim: Aim;
  readonly seeds: Seeds;
}

/** Decides when a search dives, and for which reply. */
export class Dives {
  private share = SHARE.first;
  private next = FIRST;
  private misses = 0;
  /** The LP of the last dive. */
  private source?: ReplyLp;
  // Where bounds lag, dives are few and dear, so what they have shown is kept.
  private count = 0;
  /** The replies whose dives did not pay. */
  private readonly vain = new Set<string>();
  /** Where the last dive that paid ended. Every second dive goes on from there, until that is in vain. */
  private best?: Start;

  constructor(private readonly shop: Workshop) {}

  /** Dives from a relaxation if it is time to, or if the chance is too good to miss. See `Terms` for `waiting`. */
  async consider(parent: ReplyLp, relaxation: Relaxation, waiting: number): Promise<void> {
    const { run, counts } = this.shop;
    if (counts.lpSolves >= this.next) return this.from(parent, relaxation);
    if (!this.isGoodChance(parent, relaxation, waiting)) return;
    const [merit, share, next] = [run.merit, this.share, this.next];
    await this.from(parent, relaxation);
    if (run.merit > merit) this.misses = 0;
    else [this.misses, this.share, this.next] = [this.misses + 1, share, next];
  }

  /** Dives from a relaxation of a branch's LP, for at most as many solves as the search has had. */
  async from(parent: ReplyLp, relaxation: Relaxation): Promise<void> {
    const goesOn = this.count++ % 2 === 0;
    const { counts, pace } = this.shop;
    await this.make(parent, relaxation, goesOn, { solves: Math.min(counts.lpSolves, pace.longestDive) });
  }

  /** Goes on with the best dive so far, until the time is up or its plan is within the gap. It goes in stages, each of which reaches a plan. */
  async toTheEnd(parent: ReplyLp, relaxation: Relaxation): Promise<void> {
    const { shop } = this;
    const { run, pricer } = shop;
    const { branch } = parent;
    for (let merit = -Infinity; run.merit > merit && timeToGrow(shop) > 0 && !pricer.isDone(branch);) {
      merit = run.merit;
      const time = timeToGrow(shop);
      const until = time > LEAST_STAGE * run.seconds ? time / 2 : 0;
      const isEnough = (value: number): boolean =>
        timeToGrow(shop) < until || value >= branch.bound - (1 - GAP_MARGIN) * pricer.gap;
      await this.make(parent, relaxation, true, { solves: Infinity, isEnough });
    }
  }

  /** A lottery of just two replies is almost a real plan. Its set's parts would wait long, since their bounds fall at once. */
  private isGoodChance(parent: ReplyLp, { value, lottery }: Relaxation, waiting: number): boolean {
    const { shop } = this;
    const { floor } = shop.pricer;
    return (
      shop.counts.lpSolves > FIRST &&
      this.misses < OUT_OF_TURN.misses &&
      parent !== this.source &&
      isClosingIn(shop, parent, Math.max(value, waiting)) &&
      value - floor >= OUT_OF_TURN.lead * (waiting - floor) &&
      new Set(lottery.map(({ pair }) => planKey(pair.reply))).size === 2
    );
  }

  private async make(
    parent: ReplyLp,
    relaxation: Relaxation,
    goesOn: boolean,
    budget: Budget,
  ): Promise<void> {
    const { shop } = this;
    const { run, space, counts } = shop;
    const { objective } = parent;
    const { merit } = run;
    this.source = parent;
    const hope = Math.min(parent.branch.bound, relaxation.value - objective.toll);
    const { reply, aim, seeds } = this.startFor(parent, relaxation, goesOn);
    const branch: Branch = {
      ...seeds,
      set: space.only(reply),
      aim,
      // A bound that lags says little about what the dive can hope for.
      bound: space.boundsLag ? hope : parent.branch.bound,
      cut: relaxation.cut,
    };
    const lp = new ReplyLp(shop, objective, branch, seeds, "dive");
    let legacy: Seeds;
    try {
      await dive(shop, lp, relaxation.value, hope, budget);
    } catch (error) {
      // The branch that the dive came from can do without it.
      if (!(error instanceof TooLargeError)) throw error;
    } finally {
      legacy = lp.close();
    }
    counts.lps++;
    counts.lpSolves += lp.age;
    const hasPaid = run.merit - merit > PAID * (hope - merit);
    const least = Math.max(SHARE.least, shop.pricer.gap > 0 ? shop.pace.divesForGap : 0);
    this.share = hasPaid ? SHARE.paid : Math.max(least, SHARE.factor * this.share);
    this.next = counts.lpSolves + lp.age / this.share - lp.age;
    const isBest = hasPaid || (budget.isEnough !== undefined && run.merit > merit);
    if (space.boundsLag && isBest) this.best = { reply, aim, seeds: legacy };
    else if (space.boundsLag) this.vain.add(planKey(reply));
  }

  private startFor({ objective, branch, master }: ReplyLp, relaxation: Relaxation, goesOn: boolean): Start {
    const { best, vain } = this;
    const { space } = this.shop;
    const { aim } = objective;
    const isNew = (reply: Plan | undefined): boolean => reply !== undefined && !vain.has(planKey(reply));
    if (goesOn && best?.aim === aim && isNew(best.reply) && space.includes(branch.set, best.reply))
      return best;
    const replies = likelyReplies(space, objective, branch.set, relaxation).map(({ reply }) => reply);
    const choices = replies.flatMap((reply) => [space.cheaperLike?.(branch.set, reply), reply]);
    return { reply: choices.find(isNew) ?? replies[0], aim, seeds: master.seeds };
  }
}
