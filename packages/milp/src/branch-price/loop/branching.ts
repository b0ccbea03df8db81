import type { Context } from "../context.js";
import type { MasterSolution } from "../master/master.js";
import type { Node } from "../tree/node.js";
import { bestSingleReply } from "./best-single-reply.js";
import type { NodeLp } from "./node-lp.js";

/** How many rows and columns an LP has gained since its last solve. */
export interface Added {
  readonly rows: number;
  readonly columns: number;
}

/** Decides when a node is split, and how. */
export class Branching {
  constructor(private readonly context: Context) {}

  /** The children that take a node's place. Gives nothing if it is not time to split, and none if one reply fits all the LP's columns. */
  childrenOf(lp: NodeLp, solution: MasterSolution, added: Added): Node[] | undefined {
    const { node, objective, cutoff } = lp;
    const excess = solution.value - cutoff.value;
    if (excess <= 0 || !lp.isCurrent(solution)) return undefined;
    const isSolved = added.rows + added.columns === 0;
    if (!isSolved && !this.branchesEarly(lp, solution, added)) return undefined;
    const children = objective.split?.(node, excess) ?? this.splitReplies(lp, solution, excess);
    if (!isSolved) this.context.statistics.tried("earlyBranching", children.length > 0);
    return children;
  }

  /** The last solves of an LP gain little, and its children would need other rows and columns anyway. */
  private branchesEarly(lp: NodeLp, solution: MasterSolution, { rows, columns }: Added): boolean {
    const { space, parameters } = this.context;
    // The node is settled once its value has come down by this much.
    const mustFall = solution.value - lp.cutoff.value - lp.cutoff.gap;
    const lacksColumns =
      columns > 0 && (mustFall < 0 || lp.shareOfBound(solution.value) < parameters.branchShare);
    if (!parameters.earlyBranching || lacksColumns) return false;
    if (rows === 0 || lp.solves > parameters.mostSolves) return true;
    // A split takes away only what the LP gains by using several replies. If that is little, rows must bring it down.
    return (
      lp.solves > parameters.branchSolves &&
      bestSingleReply(space, lp, solution).loss >= parameters.branchLoss * mustFall
    );
  }

  /**
   * Separates the replies that a solution uses; gives nothing if one reply fits all its columns. Near the cutoff her pure
   * strategies hardly change any more, so the game can tell from the LP's weights what each split would cost it.
   */
  private splitReplies(
    { node, objective }: NodeLp,
    { lottery, multipliers }: MasterSolution,
    excess: number,
  ): Node[] {
    const { space, parameters, statistics } = this.context;
    const isStrong = excess < parameters.strongBranching * objective.unit;
    const sets = space.split(node.set, lottery, isStrong ? objective.pricingOf(multipliers).own : undefined);
    if (isStrong) statistics.tried("strongBranching", sets.length > 0);
    return sets.map((set) => ({ ...node, set, multipliers }));
  }
}
