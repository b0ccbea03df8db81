// The loop of branch-price: solve a node's LP, add violated rows, price columns, and then prune or branch.
import { TooLargeError } from "@atsg/core";
import { toMix } from "@atsg/core/solver";
import type { Context } from "../context.js";
import { MultiplierPool } from "../heuristics/multiplier-pool.js";
import { Diving } from "../heuristics/diving.js";
import type { MasterSolution } from "../master/master.js";
import type { Objective } from "../objective/objective.js";
import { Cutoff } from "../tree/cutoff.js";
import {
  fresh,
  type Limits,
  type Node,
  type NodeResult,
  type SolvesNodes,
  type WarmStart,
} from "../tree/node.js";
import { Branching } from "./branching.js";
import { NodeLp } from "./node-lp.js";
import { priceColumns } from "./pricing.js";
import { Separation } from "./separation.js";

/** A node whose LP is solved is closed if its bound is within this share of the run's tolerance from the cutoff. Getting
 * closer takes precise arithmetic, which is slow, so only a search that has had few nodes insists on the smaller share. */
const RESIDUE = { share: 0.5, fewNodes: 50, shareIfFew: 0.05 };

/** Why a search ran to its end without a proof, where nothing else is known to be the cause. */
export const IMPRECISE =
  "the payoffs differ so widely in size that doubles cannot bring the bound down to the value";
const LOOSE = "this game is too large for exact bounds, and the bound that stands in for them is not tight";
const TOO_LARGE = "the tables behind a tighter bound would not fit in memory";

/** What becomes of a node. If it has no children, its bound stands for all of it. */
type Fate = Pick<NodeResult, "children" | "depthFirst" | "doubt">;

/** Solves nodes in this thread. The policies that it chooses here stay the same for the whole search. */
export class NodeSolver implements SolvesNodes {
  private readonly separation: Separation;
  private readonly branching: Branching;
  private readonly diving: Diving;
  private readonly multiplierPool: MultiplierPool;
  /** What the last LP ended with. A node whose parent had no LP starts from it. */
  private lastStart?: WarmStart;

  /** `onBound` is called whenever the bound of the current node may have fallen. */
  constructor(
    private readonly context: Context,
    private readonly objectiveOf: (node: Node) => Objective,
    private readonly onBound: (bound: number) => void,
  ) {
    this.separation = new Separation(context);
    this.branching = new Branching(context);
    this.diving = new Diving(context, this.separation);
    this.multiplierPool = new MultiplierPool(context);
  }

  async solve(node: Node, limits: Limits): Promise<NodeResult> {
    const { run, statistics } = this.context;
    const before = statistics.counts.lpSolves;
    statistics.counts.nodes++;
    const cutoff = new Cutoff(run, limits.gap, limits.attained);
    const lp = new NodeLp(this.context, node, this.objectiveOf(node), cutoff);
    let fate: Fate;
    try {
      fate = this.prepare(lp) ?? (await this.generate(lp, limits.solves));
    } catch (error) {
      // With no bound at all there is nothing to return, and another method must be tried.
      if (!(error instanceof TooLargeError) || node.bound === Infinity) throw error;
      fate = { children: [], doubt: TOO_LARGE };
    }
    const ended = lp.close();
    const start = lp.solves > 0 ? (this.lastStart = ended) : node.start;
    return {
      ...fate,
      children: fate.children.map((child) => ({ ...child, start })),
      closedBound: Math.max(lp.removedBound, fate.children.length === 0 ? node.bound : -Infinity),
      attained: cutoff.attained,
      solves: statistics.counts.lpSolves - before,
    };
  }

  /** Prices the multipliers that are at hand, and fills the LP. Gives the node's fate if it needs no LP, or can have none. */
  private prepare(lp: NodeLp): Fate | undefined {
    const { node } = lp;
    const { pairs } = lp.price(node.multipliers);
    if (!lp.isSettled) this.multiplierPool.tryOn(lp);
    if (lp.isSettled) return prunedOrWaiting(lp);
    this.onBound(node.bound);
    // A loose price may give a bound and no columns.
    const children = pairs.length === 0 ? this.splitBlindly(node) : [];
    if (children.length > 0) return { children, depthFirst: true };
    const { columns, rows } =
      node.start.columns.length > 0 ? node.start : (this.lastStart ?? incumbentStart(this.context));
    lp.load({ columns: [...fresh(pairs), ...columns], rows });
    return undefined;
  }

  /** Generates rows and columns until the node is pruned or split, or must wait. */
  private async generate(lp: NodeLp, mostSolves: number): Promise<Fate> {
    const { run } = this.context;
    const { separation, branching, diving } = this;
    while ((await run.proceed()) && !lp.isSettled && lp.solves < mostSolves) {
      const solution = lp.solve();
      if (!solution) return { children: [], doubt: IMPRECISE };

      // Rows only lower the value, so an LP that is below the cutoff needs none.
      const rows = lp.cutoff.prunes(solution.value) ? 0 : separation.addRows(lp, solution);
      const { pairs, isLoose } = await priceColumns(run, lp, solution);
      const columns = lp.addColumns(pairs, solution);
      this.onBound(lp.node.bound);

      // A node is settled once its bound is down to the cutoff, or within the gap. A better incumbent raises the cutoff.
      await diving.improve(lp, solution);
      if (lp.isSettled) this.multiplierPool.add(lp.node.multipliers);
      if (lp.isSettled || run.stopped()) break;

      const children = branching.childrenOf(lp, solution, { rows, columns });
      if (children?.length) return { children };
      // With nothing to split and no row broken, the LP's value is that of a real mix.
      if (children && rows === 0) lp.attain(solution);
      const fate = rows + columns === 0 ? this.whenStuck(lp, solution, isLoose) : undefined;
      if (fate) return fate;
    }
    return prunedOrWaiting(lp);
  }

  /** For an LP that lacks nothing and suggests no split, though its node's bound stays up. Gives nothing if it can go on. */
  private whenStuck(lp: NodeLp, { isInfeasible }: MasterSolution, isLoose: boolean): Fate | undefined {
    const { run, statistics } = this.context;
    const { node, master, cutoff } = lp;
    if (lp.isSettled || (isInfeasible && master.raisePenalty())) return undefined;
    const residue = statistics.counts.nodes > RESIDUE.fewNodes ? RESIDUE.share : RESIDUE.shareIfFew;
    if (node.bound - cutoff.value < residue * run.tolerance) return { children: [] };
    if (!isLoose && master.sharpen()) return undefined;
    const children = this.splitBlindly(node);
    return children.length > 0 ? { children } : { children, doubt: isLoose ? LOOSE : IMPRECISE };
  }

  /** Splits a set with no LP to guide it. A bound that is loose for a large set may be tight for its parts. */
  private splitBlindly(node: Node): Node[] {
    return this.context.space.split(node.set, []).map((set) => ({ ...node, set }));
  }
}

/** The first LP starts from the likeliest pure strategies of the incumbent, which may be a plan that the caller gave. */
function incumbentStart({ run, space, parameters }: Context): WarmStart {
  const { commitment, reply } = run.incumbent;
  const mix = toMix(commitment).toSorted((one, other) => other.probability - one.probability);
  const opponent = space.against(space.member(space.all, reply));
  return {
    columns: fresh(mix.slice(0, parameters.startColumns).map(({ plan }) => opponent.pair(plan))),
    rows: [],
  };
}

/** A node that is not pruned goes back among the open ones, even if it is within the gap, since that may shrink. */
function prunedOrWaiting({ node, cutoff }: NodeLp): Fate {
  return { children: cutoff.prunes(node.bound) ? [] : [node] };
}
