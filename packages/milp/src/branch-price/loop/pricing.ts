// Column generation: prices an LP's duals, which bounds its node and finds the columns that would raise its value.
import type { Pair, Price, PriceHint, Run } from "@atsg/core/solver";
import type { MasterSolution } from "../master/master.js";
import { totalWeight } from "../tree/node.js";
import type { NodeLp } from "./node-lp.js";

/** Scores that differ by more than this share of their terms' size differ by more than rounding. */
const SIGNIFICANT = 1e-6;

/** What pricing has found. */
export interface Columns {
  /** The columns that would improve the LP. */
  readonly pairs: readonly Pair[];
  /** Whether the bound is well above every column that the game could find. */
  readonly isLoose: boolean;
}

/** A game may pause a long price, so that the run can be stopped in between. */
export async function priceColumns(run: Run, lp: NodeLp, solution: MasterSolution): Promise<Columns> {
  const { multipliers, value } = solution;
  const { objective, master } = lp;
  const hint = hintOf(lp, solution);
  let price: Price;
  do price = lp.price(multipliers, hint);
  while (price.unfinished && (await run.proceed()));
  const scores = solution.scores(price.pairs);
  const size = objective.unit + totalWeight(multipliers) * objective.rowUnit;
  return {
    // Scores are doubles, which cannot judge a column for an LP that needs more digits.
    pairs: price.pairs.filter((pair, index) => (master.precise || scores[index] > value) && lp.holds(pair)),
    isLoose: price.bound - Math.max(value, ...scores) > SIGNIFICANT * size,
  };
}

/** The game's scores lack the objective's constant. */
function hintOf({ node, objective }: NodeLp, { value, lottery }: MasterSolution): PriceHint {
  const { constant } = objective;
  return { value: value - constant, bound: node.bound - constant, pairs: lottery.map(({ pair }) => pair) };
}
