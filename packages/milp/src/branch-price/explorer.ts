import { TooLargeError } from "@atsg/core";
import type { ReplySet, ReplySpace, Run } from "@atsg/core/solver";
import type { Backend } from "../lp/backend.js";
import {
  type Aim,
  type Branch,
  type BranchExplorer,
  type Exploration,
  fresh,
  type Seeds,
  type Terms,
} from "./branch.js";
import { Dives } from "./dives.js";
import { LastCalls } from "./last-calls.js";
import { LpMemoryPool } from "./master/lp-memory.js";
import { isClosingIn } from "./nearness.js";
import { Objective } from "./objective.js";
import { type Pace, paceOf } from "./pace.js";
import { parametersOf } from "./parameters.js";
import { Pricer } from "./pricer.js";
import { ReplyLp, type Witness, type Workshop } from "./reply-lp.js";
import { guessesAhead } from "./row-search.js";
import { Settling } from "./settling.js";
import { isRipe, isTimeToSplit, partsOf } from "./splitting.js";

/** A branch goes back to wait once its lead over the incumbent is under this share of another's. */
const PAUSE_SHARE = 0.5;
/** An LP that has had this many solves may dive before it is ripe, once its value has this share of the bound's lead. */
const SLOW = { solves: 40, share: 0.5 };
/** Hopeful pairs have done their part once the bound is within this share of its lead from their LP's value. */
const SPENT_SHARE = 0.05;
/** A stretch of β is halved, and not its set of replies, while its toll is at least this share of the LP's lead. */
const HALVING_SHARE = 0.5;
/** A stretch of β is cut short once at most this share of it is left. */
const SHORT_SHARE = 0.7;

/** Within these shares of the tolerance, a bound that has stalled is left as it is. A search of few sets can afford the tidy one. */
const CLOSE = { enough: 0.5, tidy: 0.05 };
const FEW_SETS = 50;

/** Why a search ran to its end without a proof, where nothing else is known to be the cause. */
export const IMPRECISE =
  "the payoffs differ so widely in size that doubles cannot bring the bound down to the value";
const LOOSE = "this game is too large for exact bounds, and the bound that stands in for them is not tight";
const TOO_LARGE = "the tables behind a tighter bound would not fit in memory";

/** The children of a branch. Where there are none, the branch's bound stands for all of it. */
type Offspring = Pick<Exploration, "children" | "ranked" | "doubt">;

/** Bounds one set of replies after another, and rules it out or splits it. */
export class Explorer implements BranchExplorer, Workshop {
  readonly counts = { nodes: 0, lps: 0, lpSolves: 0 };
  readonly space: ReplySpace;
  readonly pace: Pace;
  readonly pricer: Pricer;
  readonly rooms = new LpMemoryPool();
  readonly lastCalls: LastCalls;
  work = 0;
  tooRich = Infinity;
  private readonly settling: Settling;
  private readonly dives = new Dives(this);
  /** Seeds for a branch that has none of its own. */
  private last: Seeds = { pairs: [], rivals: [] };

  constructor(
    readonly run: Run,
    readonly backend: Backend | undefined,
    readonly witness: Witness,
    parameters = parametersOf(),
  ) {
    this.space = (run.worstCase ?? run).oracles.replySpace(parameters.oracles);
    this.pace = paceOf(this.space);
    this.pricer = new Pricer(run, parameters.search.storedCuts);
    this.lastCalls = new LastCalls(run, this.space.boundsLag ?? false);
    this.settling = new Settling(run);
  }

  async explore(branch: Branch, terms: Terms): Promise<Exploration> {
    const { pricer, counts } = this;
    const before = counts.lpSolves;
    counts.nodes++;
    [pricer.attained, pricer.gap] = [terms.attained, terms.gap];
    pricer.narrowedAt = -Infinity;
    let offspring: Offspring;
    try {
      offspring = await this.bound(branch, terms);
    } catch (error) {
      // With no bound at all there is nothing to return, and another method must be tried.
      if (!(error instanceof TooLargeError) || branch.bound === Infinity) throw error;
      offspring = { children: [], doubt: TOO_LARGE };
    }
    const closed = Math.max(pricer.narrowedAt, offspring.children.length === 0 ? branch.bound : -Infinity);
    return { ...offspring, closed, attained: pricer.attained, solves: counts.lpSolves - before };
  }

  private async bound(branch: Branch, terms: Terms): Promise<Offspring> {
    const { pricer } = this;
    const objective = new Objective(this.run, this.space, branch.aim);
    const { pairs } = pricer.price(objective, branch, branch.cut);
    if (!pricer.isDone(branch)) pricer.tryStored(objective, branch);
    if (pricer.isDone(branch)) return this.setAside(branch);
    this.witness.bound(branch.bound);
    if (pairs.length === 0) {
      const children = this.space.split(branch.set, []).map((set) => ({ ...branch, set }));
      if (children.length > 0) return { children };
    }
    const seeds = branch.pairs.length > 0 ? branch : this.last;
    if (pairs.length + seeds.pairs.length === 0) return { children: [], doubt: LOOSE };
    const start = { pairs: [...fresh(pairs), ...seeds.pairs], rivals: seeds.rivals };
    const isFirst = this.counts.lps++ === 0 && branch.pairs.length === 0;
    const lp = new ReplyLp(this, objective, branch, start, isFirst ? "first" : "later");
    let offspring: Offspring;
    try {
      offspring = await this.generate(lp, branch, terms);
    } finally {
      this.last = lp.close();
    }
    return { ...offspring, children: offspring.children.map((child) => ({ ...child, ...this.last })) };
  }

  /** Adds rows and columns to a branch's LP until the branch is ruled out, or had better be split or wait. */
  private async generate(lp: ReplyLp, branch: Branch, terms: Terms): Promise<Offspring> {
    const { run, space, pricer, settling, dives, pace, lastCalls } = this;
    const { toll } = lp.objective;
    const into = (sets: readonly ReplySet[], cut = branch.cut): Offspring => ({
      children: sets.map((set) => ({ ...branch, set, cut })),
      ranked: true,
    });
    while ((await run.proceed()) && !pricer.isDone(branch) && lp.age < terms.solves) {
      this.counts.lpSolves++;
      const relaxation = lp.solve();
      if (!relaxation) return { children: [], doubt: IMPRECISE };
      const { lottery, cut } = relaxation;
      const value = relaxation.value - toll;
      const hopes = lottery.some(({ pair }) => pair.hopeful);
      const promising = value > pricer.floor;
      const settles =
        promising && space.boundsLag && settling.isDue(this.counts.lpSolves, value, branch.bound);
      // An exact best reply can wait while the LP has far to go.
      const guesses = promising && space.boundsLag && (!settles || settling.fallsShort);
      const laterRows = promising && guessesAhead(space) ? lp.beginRows(relaxation) : undefined;
      const skipsRows = guesses && hopes && lp.maySkipRows(relaxation);
      let rows =
        promising && !laterRows && !skipsRows
          ? lp.addRows(relaxation, guesses ? "guessed" : "brokenRows")
          : 0;
      if (settles && !guesses && rows > 0) continue;
      if (settles) {
        settling.fallsShort ||= settling.pays(value, branch.bound);
        if (settling.fallsShort && !(hopes && lastCalls.isImminent)) await dives.from(lp, relaxation);
        settling.end(this.counts.lpSolves);
      }
      if (lastCalls.wait <= 0) {
        await lastCalls.make(() => lp.boundAtLast(relaxation));
        this.witness.bound(branch.bound);
        if (hopes) await dives.toTheEnd(lp, relaxation);
      }
      const columns = await lp.addColumns(relaxation);
      if (laterRows && !pricer.rulesOut(branch)) rows = await laterRows();
      if (run.stopped() && !pricer.rulesOut(branch)) break;
      this.witness.bound(branch.bound);
      if (pricer.isDone(branch)) {
        pricer.store(branch.cut);
        this.witness.cut(branch.cut);
        return this.setAside(branch);
      }

      if (skipsRows && columns > 0) continue;
      if (skipsRows) rows = lp.addRows(relaxation, "guessed");

      const { floor } = pricer;
      const lead = branch.bound - floor;
      const isSpent =
        (columns === 0 && rows === 0) ||
        (lp.age > pace.patience && branch.bound - value < SPENT_SHARE * lead);
      if (lp.takesHopes && isSpent && lp.dropHopes()) continue;
      const current = !hopes && lottery.every(({ pair }) => lp.holds(pair));
      const ripe = current && value > floor && (columns === 0 || isRipe(this, lp, relaxation));
      if (guesses && rows === 0 && (ripe || columns === 0 || settling.pays(value, branch.bound)))
        rows = lp.addRows(relaxation, "exact");
      const stretch = lp.objective.fullToll - toll;
      if (lead < SHORT_SHARE * stretch) return this.shorten(branch, lead / stretch);
      const isSlow = current && !space.boundsLag && lp.age > SLOW.solves && value - floor > SLOW.share * lead;
      if (ripe || isSlow) await dives.consider(lp, relaxation, terms.waiting);
      if (ripe && (rows === 0 || isTimeToSplit(this, lp, relaxation))) {
        if (HALVING_SHARE * (value - floor) < stretch) return this.halve(branch);
        const parts = partsOf(this, lp, relaxation);
        if (parts.length > 0) return into(parts, cut);
        if (rows === 0) lp.attain(relaxation);
      }
      if (rows + columns > 0) {
        if (this.givesWay(lp, floor, terms.waiting)) return into([branch.set], cut);
      } else if (!(relaxation.penalised && lp.master.raisePenalty())) {
        if (pricer.floor > floor) continue;
        // The LP can do no more, yet its bound is above the floor.
        if (lead < (this.counts.nodes > FEW_SETS ? CLOSE.enough : CLOSE.tidy) * run.tolerance)
          return { children: [] };
        if (!lp.loose && lp.master.sharpen()) continue;
        if (lp.loose && space.boundsLag) pricer.tryThinned(lp.objective, branch, cut);
        if (pricer.rulesOut(branch)) return { children: [] };
        const parts = space.split(branch.set, []);
        if (parts.length > 0) return into(parts);
        return { children: [], doubt: lp.loose ? LOOSE : IMPRECISE };
      }
    }
    return into([branch.set]);
  }

  /**
   * Whether a branch goes back to wait for one with a much higher bound. Near the end of a proof, the one that holds the
   * incumbent's reply does not. It would be left for last, and one thread would finish its long LP while the others idle.
   */
  private givesWay(lp: ReplyLp, floor: number, waiting: number): boolean {
    const { bound, set } = lp.branch;
    if (lp.age <= this.pace.patience || bound - floor >= PAUSE_SHARE * (waiting - floor)) return false;
    return !(isClosingIn(this, lp, waiting) && this.space.includes(set, this.run.incumbent.reply));
  }

  /** What is left of a branch that is done. One that is only within the gap waits, as the gap may shrink. */
  private setAside(branch: Branch): Offspring {
    return { children: this.pricer.rulesOut(branch) ? [] : [{ ...branch }], ranked: true };
  }

  /** Keeps only the lower share of a branch's stretch of β. Above it, the slack's toll brings the bound to the floor. */
  private shorten(branch: Branch, share: number): Offspring {
    const { from, beta } = branch.aim;
    this.pricer.narrowedAt = this.pricer.floor;
    return {
      children: [{ ...branch, aim: { ...branch.aim, beta: from + share * (beta - from) } }],
      ranked: true,
    };
  }

  /** Splits a branch's stretch of β in two, where the stretch rather than the set of replies keeps its bound up. */
  private halve(branch: Branch): Offspring {
    const { aim, bound } = branch;
    const middle = (aim.from + aim.beta) / 2;
    const part = (change: Partial<Aim>, fall: number): Branch => ({
      ...branch,
      aim: { ...aim, ...change },
      bound: bound - fall,
    });
    const toll = (middle - aim.from) * this.run.worstCase!.slack;
    return { children: [part({ beta: middle }, 0), part({ from: middle }, toll)], ranked: true };
  }
}
