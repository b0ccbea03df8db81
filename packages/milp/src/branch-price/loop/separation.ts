import { TooLargeError } from "@atsg/core";
import type { Mix } from "@atsg/core/solver";
import type { Context } from "../context.js";
import { mixOf, type MasterSolution } from "../master/master.js";
import type { Objective, Row } from "../objective/objective.js";
import { fresh, type Rival } from "../tree/node.js";
import type { NodeLp } from "./node-lp.js";

/**
 * Row generation: finds the rivals that the follower would prefer against an LP's mix. That takes his best reply to the
 * mix, which also tells what the mix is really worth. So this is where the run gets its incumbents.
 */
export class Separation {
  /** The fewest pure strategies in a mix that was too large to evaluate. */
  private tooLarge = Infinity;

  constructor(private readonly context: Context) {}

  /** Adds the rows that a solution breaks most, and returns how many: none only if an exact search finds none that the LP lacks. */
  addRows(lp: NodeLp, solution: MasterSolution): number {
    const mix = mixOf(solution);
    const quick = lp.master.addRows(fresh(this.quickRows(lp, solution, mix)));
    return quick > 0 ? quick : lp.master.addRows(fresh(exactRows(lp.objective, solution, mix)));
  }

  /** An exact best reply is dear, so the game's guesses serve while they break a row. */
  private quickRows(lp: NodeLp, solution: MasterSolution, mix: Mix): Row[] {
    const { space, parameters, statistics } = this.context;
    const { objective } = lp;
    if (!parameters.quickRows || !space.guessReplies) return [];
    const rivals = objective.rivalsBy((weights) => space.guessReplies!(mix, weights));
    const { rows, violation } = violated(objective, solution, rivals);
    if (!statistics.tried("quickRows", rows.length > 0)) return [];
    const estimate = objective.estimate(mix, solution.value, rivals[0], violation);
    if (!this.isWorthEvaluating(lp, solution, mix, estimate)) return rows;
    try {
      return [...rows, ...violated(objective, solution, objective.evaluate(mix)).rows];
    } catch (error) {
      // The guessed rows still take the LP further.
      if (!(error instanceof TooLargeError)) throw error;
      this.tooLarge = mix.length;
      return rows;
    }
  }

  private isWorthEvaluating(
    { node }: NodeLp,
    { value }: MasterSolution,
    mix: Mix,
    estimate: number,
  ): boolean {
    const { run, parameters } = this.context;
    const top = mix.length <= parameters.smallMix ? Math.min(node.bound, value) : node.bound;
    return mix.length < this.tooLarge && estimate > run.merit + parameters.evaluationGain * (top - run.merit);
  }
}

function exactRows(objective: Objective, solution: MasterSolution, mix: Mix): Row[] {
  const { rows, violation } = violated(objective, solution, objective.exactRivals(mix));
  objective.afterExactRivals?.(mix, solution.value - violation);
  return rows;
}

/** The rows of those rivals that a solution breaks, and the most by which it breaks one. */
function violated(
  objective: Objective,
  solution: MasterSolution,
  rivals: readonly Rival[],
): { rows: Row[]; violation: number } {
  const all = rivals.map((rival) => objective.rowOf(rival));
  const surpluses = solution.surpluses(all);
  return {
    rows: all.filter((_, index) => surpluses[index].amount < -objective.rowTolerance(surpluses[index].size)),
    violation: surpluses.reduce((most, { amount }) => Math.max(most, -amount), 0),
  };
}
