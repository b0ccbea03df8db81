import { TooLargeError } from "@atsg/core";
import {
  blended,
  type Mix,
  type Plan,
  type ReplySpace,
  type Run,
  tieWidth,
  type Weights,
} from "@atsg/core/solver";
import type { Rival, Row } from "./branch.js";
import type { Relaxation } from "./master/master.js";
import type { Objective } from "./objective.js";

/** A mix that still breaks rows is evaluated exactly only if it may close this share of its branch's gap. A rich one takes seconds. */
const LEAST_HOPE = { plain: 0.2, rich: 0.5 };

/** The seconds that the largest evaluation may take, together with the one that ends the run. */
const EVALUATION_SECONDS = 10;

/** Where bounds lag, the gap says little. A mix of up to this many plans is cheap to evaluate, and is held to its LP's value. */
const SMALL_MIX = 60;

/** What `ReplySpace.guessReplies` gives for one mix, under each of some weights. */
export type Guesses = readonly (readonly Plan[])[];

/** Whether an LP looks for rivals only after its price, so that another thread can guess them meanwhile. A lagging price heeds the guesses. */
export const guessesAhead = (space: ReplySpace): boolean =>
  space.guessReplies !== undefined && !space.boundsLag;

/** Rows that a relaxation breaks, and the most by which it breaks one. */
interface Breach {
  readonly rows: Row[];
  readonly shortfall: number;
}

/** Finds the rivals that an LP still lacks. An exact best reply is dear, so it asks for quick guesses while they serve. */
export class RowSearch {
  /** For each end of the range of α, the weights by which a rival breaks its row. */
  readonly weights: readonly Weights[];

  constructor(
    private readonly shop: { readonly run: Run; readonly space: ReplySpace; tooRich: number },
    private readonly objective: Objective,
  ) {
    const { aim, isEquilibrium, isMaximin } = objective;
    this.weights = (isMaximin ? aim.ends.slice(0, 1) : aim.ends).map((end) =>
      isEquilibrium ? blended(end, 0, 1) : blended(end, -1, aim.beta),
    );
  }

  /**
   * The rows that a relaxation breaks most; none only if it breaks none at all. On the way, its mix is offered to the
   * run if it may be the best yet. `bound` is that of the LP's branch. `guesses` are those under `weights`, if they are known.
   */
  brokenRows(relaxation: Relaxation, mix: Mix, bound: number, guesses?: Guesses): Row[] {
    const rows = this.guessed(relaxation, mix, bound, guesses);
    return rows.length > 0 ? rows : this.exact(relaxation, mix);
  }

  /** Like `brokenRows`, but it may miss them all. */
  guessed(relaxation: Relaxation, mix: Mix, bound: number, guesses?: Guesses): Row[] {
    const { shop, objective } = this;
    const { run, space } = shop;
    if (!space.guessReplies) return [];
    const rivals = this.rivalsIn(guesses ?? this.weights.map((weights) => space.guessReplies!(mix, weights)));
    const { rows, shortfall } = this.breach(relaxation, rivals);
    if (rows.length === 0) return rows;
    const hope = objective.isEquilibrium
      ? objective.outcome(mix, rivals[0].rival).leader
      : relaxation.value - shortfall - objective.toll;
    const isCheap = space.boundsLag && mix.length <= SMALL_MIX;
    const top = isCheap ? Math.min(bound, relaxation.value - objective.toll) : bound;
    const leastHope = mix.length < shop.tooRich ? LEAST_HOPE.plain : LEAST_HOPE.rich;
    if (hope <= run.merit + leastHope * (top - run.merit)) return rows;
    try {
      if (run.worstCase || space.boundsLag) run.offer(mix);
      else rows.push(...this.exact(relaxation, mix));
    } catch (error) {
      // The guessed rows still take the LP further.
      if (!(error instanceof TooLargeError)) throw error;
      shop.tooRich = Math.min(shop.tooRich, mix.length);
    }
    return rows;
  }

  /** Like `brokenRows`, without guessing first. */
  exact(relaxation: Relaxation, mix: Mix): Row[] {
    const { objective } = this;
    const { run, space } = this.shop;
    if (!run.worstCase) {
      const rivals = this.respond(mix).map((rival) => ({ rival, end: 1 }));
      return this.breach(relaxation, rivals).rows;
    }
    const { rows, shortfall } = this.breach(
      relaxation,
      this.rivalsIn(this.weights.map((weights) => space.leadingReplies!(mix, weights))),
    );
    // Finding a guarantee takes many best replies, so it is done only for a mix that has a chance.
    if (!objective.isEquilibrium && relaxation.value - shortfall - objective.toll > run.merit) run.offer(mix);
    return rows;
  }

  /**
   * The best reply to a mix and its rivals. The mix is offered to the run if it is the best yet. A space gives up on
   * a large search sooner than an evaluation does, so that is tried next, unless it could overrun the time limit.
   */
  private respond(mix: Mix): readonly Plan[] {
    const { shop } = this;
    const { run, space } = shop;
    const hasTime = run.secondsLeft > EVALUATION_SECONDS;
    if (hasTime && mix.length >= shop.tooRich) return [run.offer(mix).reply];
    try {
      const { response, rivals } = space.respond(mix);
      if (response.leader > run.merit) run.offer(mix);
      return rivals;
    } catch (error) {
      if (!(error instanceof TooLargeError && hasTime)) throw error;
      shop.tooRich = mix.length;
      return [run.offer(mix).reply];
    }
  }

  /** `found` has some replies for each of the `weights`. */
  private rivalsIn(found: Guesses): Rival[] {
    const { ends } = this.objective.aim;
    return found.flatMap((replies, index) => replies.map((rival) => ({ rival, end: ends[index] })));
  }

  private breach(relaxation: Relaxation, rivals: readonly Rival[]): Breach {
    const { run } = this.shop;
    const { objective } = this;
    const { isEquilibrium, oracles } = objective;
    const leastPayoff = isEquilibrium ? oracles.leastPayoffs?.follower : undefined;
    let shortfall = 0;
    const all = rivals.map((rival) => objective.rowOf(rival));
    const surpluses = relaxation.surpluses(all);
    const rows = all.filter((_, index) => {
      const { amount, stake } = surpluses[index];
      shortfall = Math.max(shortfall, -amount);
      // A rival that leads by a fifth of a tie is safely within one.
      const width = tieWidth(stake, stake, leastPayoff) / 5;
      return amount < -(isEquilibrium ? width : Math.min(width, run.tolerance / 200));
    });
    return { rows, shortfall };
  }
}
