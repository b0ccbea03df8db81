import type { NumberedInfoset } from "@atsg/core/solver";
import { FREE, Program } from "../lp/program.js";
import { addRealizationPlan } from "../programs/best-response.js";
import { type PayoffTable, rewardLeader, subtractPerceived } from "../programs/payoff-table.js";
import { RelevantPairs } from "./relevant-pairs.js";

/**
 * The LP for the leader's best correlated equilibrium: she draws her own moves and the follower's together, and
 * tells him each of his moves when it is due. It bounds the Stackelberg value from above, since a commitment
 * with a best reply is one such draw. If he is always told the same reply, the two values are equal.
 * The probabilities of his sequences start at the column `reply`.
 */
export function correlatedProgram(whole: PayoffTable): { program: Program; reply: number } {
  const table = withoutBlankPairs(whole);
  const program = new Program();
  const commitment = addRealizationPlan(program, "leader", table.leader);
  const reply = addRealizationPlan(program, "follower", table.follower);
  const plan = new RelevantPairs(program, table, commitment, reply);
  requireConsistency(program, table, plan);
  const obedience = addObedientValues(program, table, plan);
  for (const infoset of table.follower.infosets) {
    infoset.actions.forEach((_, action) => deterDeviations(program, table, plan, infoset, action, obedience));
  }
  // Eq. 2
  table.pairs.forEach((own, sequence) => rewardLeader(program, own, (hers) => plan.column(hers, sequence)));
  return { program, reply };
}

/**
 * Infosets that meet only on the way to leaves worth 0 to both players need no variables: the product of
 * the marginals above them would always satisfy eqs. 4 and 5, and no other row reads them.
 */
function withoutBlankPairs(table: PayoffTable): PayoffTable {
  const pairs = table.pairs.map(({ sequences, chance, leader, perceived, error }) => {
    const kept = (part: readonly number[]): number[] =>
      part.filter((_, k) => leader[k] !== 0 || perceived[k] !== 0 || error[k] !== 0);
    return {
      sequences: kept(sequences),
      chance: kept(chance),
      leader: kept(leader),
      perceived: kept(perceived),
      error: kept(error),
    };
  });
  return { ...table, pairs };
}

/** Eqs. 4 and 5: beside any sequence of the other player's, an infoset's actions sum to the way there. */
function requireConsistency(program: Program, { leader, follower }: PayoffTable, plan: RelevantPairs): void {
  for (const [leaderIndex, followerIndex] of plan.connected) {
    const hers = leader.infosets[leaderIndex];
    const his = follower.infosets[followerIndex];
    const [herEnd, hisEnd] = [hers.first + hers.actions.length, his.first + his.actions.length];
    for (let f = his.first; f < hisEnd; f++) {
      for (let l = hers.first; l < herEnd; l++) program.plus(plan.column(l, f));
      program.minus(plan.column(hers.parent, f)).equals(0);
    }
    // Both groups of rows add up to the same total, so the last row follows from the others.
    for (let l = hers.first; l < herEnd - 1; l++) {
      for (let f = his.first; f < hisEnd; f++) program.plus(plan.column(l, f));
      program.minus(plan.column(l, his.parent)).equals(0);
    }
  }
}

/** Eq. 11: v(σ_f), what the follower expects from σ_f on if he does as he is told. Returns its first column. */
function addObedientValues(program: Program, { follower, pairs }: PayoffTable, plan: RelevantPairs): number {
  const value = program.addVariables("v", follower.sequenceCount, FREE);
  pairs.forEach((own, sequence) => {
    program.plus(value + sequence);
    subtractPerceived(program, own, (hers) => plan.column(hers, sequence));
    for (const { first, actions } of follower.children[sequence]) {
      for (let action = 0; action < actions.length; action++) program.minus(value + first + action);
    }
    program.equals(0);
  });
  return value;
}

/**
 * Eqs. 12 and 8: told to take an action, the follower expects no more from another, however he goes on.
 * v(I, σ_f) bounds what he can get at each later infoset I, knowing only that he was told σ_f.
 */
function deterDeviations(
  program: Program,
  { follower, pairs }: PayoffTable,
  plan: RelevantPairs,
  start: NumberedInfoset,
  action: number,
  obedience: number,
): void {
  const told = start.first + action;
  const pending = [{ infoset: start, value: obedience + told }];
  for (const { infoset, value } of pending) {
    for (let taken = infoset.first; taken < infoset.first + infoset.actions.length; taken++) {
      if (taken === told) continue;
      program.plus(value);
      subtractPerceived(program, pairs[taken], (hers) => plan.column(hers, told));
      for (const next of follower.children[taken]) {
        const later = program.addVariables("w", 1, FREE);
        program.minus(later);
        pending.push({ infoset: next, value: later });
      }
      program.atLeast(0);
    }
  }
}
