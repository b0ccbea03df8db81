// The constraints that say "this is a strategy" and "no reply gives the follower more", in sequence form.
import type { SequenceTree } from "@atsg/core/solver";
import { type Domain, FREE, type Program } from "../lp/program.js";
import { type PayoffTable, subtractPerceived } from "./payoff-table.js";

/** Eqs. 15–16: a probability for each sequence. Returns the column of the empty one; the others follow. */
export function addRealizationPlan(
  program: Program,
  name: string,
  tree: SequenceTree,
  domain?: Domain,
): number {
  const plan = program.addVariables(name, tree.sequenceCount, domain);
  program.setBounds(plan, 1, 1);
  for (const { parent, first, actions } of tree.infosets) {
    for (let action = 0; action < actions.length; action++) program.plus(plan + first + action);
    program.minus(plan + parent).equals(0);
  }
  return plan;
}

/**
 * Eq. 14: a variable for the perceived value of each of the follower's infosets, and for each of his sequences
 * a row that holds its infoset's value less its own. `close` ends that row. Returns the first value's column.
 */
export function addPerceivedValues(
  program: Program,
  { follower, pairs }: PayoffTable,
  commitment: number,
  close: (sequence: number) => void,
): number {
  const value = program.addVariables("v", follower.infosets.length, FREE);
  for (let sequence = 1; sequence < follower.sequenceCount; sequence++) {
    program.plus(value + follower.infosetOf[sequence]);
    for (const { index } of follower.children[sequence]) program.minus(value + index);
    subtractPerceived(program, pairs[sequence], (hers) => commitment + hers);
    close(sequence);
  }
  return value;
}
