import type { Pair, Plan, Price, PriceHint } from "@atsg/core/solver";
import type { Context } from "../context.js";
import { Master, type MasterSolution } from "../master/master.js";
import type { Objective } from "../objective/objective.js";
import type { Cutoff } from "../tree/cutoff.js";
import { type Aged, type Multipliers, fresh, type Node, type WarmStart } from "../tree/node.js";

/** Unused rows and columns are kept a solve longer for every this many solves, so that no LP cycles. */
const AGEING = 24;

/** Dropping them has a cost of its own, so it is done once in this many solves. */
const DROP_PERIOD = 2;

/** A node while it is solved: its bound, and its LP over the rows and columns that have been generated so far. */
export class NodeLp {
  readonly master: Master;
  solves = 0;
  /** A bound on the replies that have been taken out of the node's set, because they could not pass the cutoff. */
  removedBound = -Infinity;

  constructor(
    private readonly context: Context,
    readonly node: Node,
    readonly objective: Objective,
    readonly cutoff: Cutoff,
  ) {
    this.master = new Master(objective, context);
  }

  /** Fills the LP from a related one. */
  load({ columns, rows }: WarmStart): void {
    const { master, objective } = this;
    this.context.statistics.counts.lps++;
    master.addColumns(this.repaired(columns));
    // An LP that maximises its least row is unbounded without one.
    const all = objective.violation === "free" ? [...rows, ...fresh(this.node.multipliers)] : rows;
    const fitting = all.filter(({ item }) => objective.ends.includes(item.alphaRatio));
    master.addRows(fitting.map(({ item, idle }) => ({ item: objective.rowOf(item), idle })));
  }

  /** Gives nothing if time runs out, or the LP cannot be solved. */
  solve(): MasterSolution | undefined {
    const { run, statistics } = this.context;
    this.solves++;
    statistics.countSolve(this.master.size);
    const solution = this.master.solve(run.secondsLeft);
    return solution && this.objective.fits(solution.multipliers) ? solution : undefined;
  }

  /**
   * Prices some multipliers. That may lower the node's bound, and take out of its set some replies that cannot pass the cutoff.
   * Every bound of the search comes from here, and none from an LP's value, so an inexact LP cannot make one wrong.
   */
  price(multipliers: Multipliers, hint?: PriceHint): Price {
    const { node } = this;
    const cutoff = this.cutoff.value;
    const price = this.objective.price(node.set, multipliers, cutoff, hint);
    if (price.narrowed) [node.set, this.removedBound] = [price.narrowed, cutoff];
    // The tree search reads the node's bound meanwhile, so it must also cover what has been taken out.
    const bound = Math.max(price.bound, this.removedBound);
    if (bound < node.bound) [node.bound, node.multipliers] = [bound, multipliers];
    return price;
  }

  /** Adds columns and drops stale ones. Returns how many are new. If the LP's solution has lost a reply, all its columns count as new. */
  addColumns(pairs: readonly Pair[], solution: MasterSolution): number {
    const { master, solves } = this;
    const added = master.addColumns(fresh(pairs));
    if (solves % DROP_PERIOD === 0) master.forget(this.context.parameters.idleSolves + solves / AGEING);
    if (this.isCurrent(solution)) return added;
    master.replaceColumns(this.repaired(master.warmStart.columns));
    return added + solution.lottery.length;
  }

  /** Takes note of a solution that breaks no row, and whose columns all fit one reply: a real mix is worth as much. */
  attain({ value, isInfeasible }: MasterSolution): void {
    if (!isInfeasible) this.cutoff.attain(this.objective.attainedBy(value));
  }

  /** How far a value is on the way from the cutoff, at 0, to the node's bound, at 1. */
  shareOfBound(value: number): number {
    const cutoff = this.cutoff.value;
    return (value - cutoff) / (this.node.bound - cutoff);
  }

  /** Whether the node needs no more work for now. */
  get isSettled(): boolean {
    return this.cutoff.settles(this.node.bound);
  }

  holds({ reply }: Pair): boolean {
    return this.context.space.includes(this.node.set, reply);
  }

  /** Whether all the replies of a solution are still in the node's set. */
  isCurrent({ lottery }: MasterSolution): boolean {
    return lottery.every(({ pair }) => this.holds(pair));
  }

  /** Frees the LP, and gives what a related one should start from. */
  close(): WarmStart {
    return this.master.close(this.context.parameters.inheritedSolves + this.solves / AGEING);
  }

  /** The same pure strategies of the leader, each with a reply of the node's set: its own if that is still there. */
  private repaired(columns: readonly Aged<Pair>[]): readonly Aged<Pair>[] {
    const outside = [];
    let model: Pair | undefined;
    for (let index = 0; index < columns.length; index++) {
      if (this.holds(columns[index].item)) model ??= columns[index].item;
      else outside.push(index);
    }
    if (outside.length === 0) return columns;
    const plans = outside.map((index) => columns[index].item.plan);
    const pairs = this.pairUp(plans, (model ?? columns[0].item).reply);
    const repaired = [...columns];
    outside.forEach((index, at) => (repaired[index] = { item: pairs[at], idle: columns[index].idle }));
    return repaired;
  }

  /** Gives each pure strategy a reply of the set: the best if the game can tell, or else one like `model`. */
  private pairUp(plans: readonly Plan[], model: Plan): readonly Pair[] {
    const { space, parameters, statistics } = this.context;
    const { set, multipliers } = this.node;
    if (
      parameters.bestPartners &&
      space.bestPartners &&
      statistics.tried("bestPartners", multipliers.length > 0)
    )
      return space.bestPartners(set, plans, this.objective.pricingOf(multipliers).own);
    const opponent = space.against(space.member(set, model));
    return plans.map((plan) => opponent.pair(plan));
  }
}
