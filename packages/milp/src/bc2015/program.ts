import type { PairPayoffs } from "@atsg/core/solver";
import { Program } from "../lp/program.js";
import { addPerceivedValues, addRealizationPlan } from "../programs/best-response.js";
import type { PayoffTable } from "../programs/payoff-table.js";
import { bigM } from "./big-m.js";

/** The single MILP. Its first columns are the commitment, and the follower's realisation plan starts at `reply`. */
export function sequenceFormProgram(table: PayoffTable): { program: Program; reply: number } {
  const program = new Program();
  const commitment = addRealizationPlan(program, "leader", table.leader);
  const reply = addRealizationPlan(program, "follower", table.follower, { integer: true });
  requireBestResponse(program, table, commitment, reply);
  maximizeLeaderPayoff(program, table, commitment, reply);
  return { program, reply };
}

/** Eqs. 14 and 17: a sequence that is played has no slack. */
function requireBestResponse(program: Program, table: PayoffTable, commitment: number, reply: number): void {
  const mostSlack = bigM(table);
  const slack = program.addVariables("s", mostSlack.length);
  addPerceivedValues(program, table, commitment, (sequence) => program.minus(slack + sequence).equals(0));
  mostSlack.forEach((most, sequence) => {
    program.setBounds(slack + sequence, 0, most);
    if (most > 0)
      program
        .plus(slack + sequence)
        .plus(reply + sequence, most)
        .atMost(most);
  });
}

/**
 * Eqs. 13, 18 and 19: an outcome is no likelier than either player's way to it, and outcomes sum to one,
 * which holds only if each is the product of the two. Eq. 18 is summed over the leaves that end one sequence
 * of the follower's and pay the leader alike. That leaves the same integer solutions in a far smaller program.
 */
function maximizeLeaderPayoff(
  program: Program,
  { pairs }: PayoffTable,
  commitment: number,
  reply: number,
): void {
  const outcomes: number[] = [];
  pairs.forEach((own, followerSequence) => {
    const columns = [...byLeaderPayoff(own)].map(([payoff, ends]) => {
      const outcome = program.addVariables("p", 1);
      program.reward(outcome, payoff);
      for (const k of ends) program.minus(commitment + own.sequences[k], own.chance[k]);
      program.plus(outcome).atMost(0);
      outcomes.push(outcome);
      return outcome;
    });
    if (columns.length === 0) return;
    const mostLikely = Math.min(
      1,
      own.chance.reduce((sum, chance) => sum + chance, 0),
    );
    for (const outcome of columns) program.plus(outcome);
    program.minus(reply + followerSequence, mostLikely).atMost(0);
  });
  for (const outcome of outcomes) program.plus(outcome);
  program.equals(1);
}

/** The places of the pairs that end in leaves, grouped by what those leaves pay the leader. */
function byLeaderPayoff(own: PairPayoffs): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  own.chance.forEach((chance, k) => {
    if (chance === 0) return;
    const payoff = own.leader[k] / chance;
    if (!groups.has(payoff)) groups.set(payoff, []);
    groups.get(payoff)!.push(k);
  });
  return groups;
}
