// If the two payoffs always sum to one constant, a rational follower's best reply is the leader's worst. Her best
// commitment is then her maximin strategy: one LP in sequence form (Koller, Megiddo and von Stengel 1994).
import { anchoring, type Follower, InputError, type Solver } from "@atsg/core";
import { isLinear, linearPerception, type SequenceForm } from "@atsg/core/solver";
import { type LpOptions, LpRun } from "./lp-run.js";
import { Program } from "./lp/program.js";
import { addPerceivedValues, addRealizationPlan } from "./programs/best-response.js";
import { type PayoffTable, rewardLeader } from "./programs/payoff-table.js";

/** Sums of payoffs such as 0.1 + 0.2 and 0.3 + 0 may differ by this share of the two, and still be the same. */
const SUM_ROUNDING = 2 * Number.EPSILON;

/** Whether `constantSum` can solve a game: its payoffs have one sum, and the follower sees play as it is. */
export function isConstantSum(form: SequenceForm, follower: Follower = anchoring(0)): boolean {
  const { count, chance, leaderPayoff, followerPayoff } = form.leaves;
  let [low, high] = [-Infinity, Infinity];
  for (let leaf = 0; leaf < count && low <= high; leaf++) {
    if (chance[leaf] === 0) continue;
    const [hers, his] = [leaderPayoff[leaf], followerPayoff[leaf]];
    const areWhole = Number.isSafeInteger(hers) && Number.isSafeInteger(his);
    const error = areWhole ? 0 : SUM_ROUNDING * (Math.abs(hers) + Math.abs(his));
    low = Math.max(low, hers + his - error);
    high = Math.min(high, hers + his + error);
  }
  if (low > high || !isLinear(follower)) return false;
  const { starts, sequences, weights } = linearPerception(form.leader, follower);
  return (
    sequences.length === form.leader.sequenceCount &&
    sequences.every((seen, sequence) => seen === sequence && starts[seen] === seen && weights[seen] === 1)
  );
}

/** The exact equilibrium of a game that passes `isConstantSum`. The LP's prices are a strategy of the follower's, which proves the bound. */
export const constantSum: Solver<LpOptions> = async (game, options = {}) => {
  const run = await LpRun.start("constant-sum", game, options);
  if (!isConstantSum(run.form, run.follower)) {
    throw new InputError("one LP solves only a constant-sum game against a rational follower; use c2016");
  }
  const program = maximinProgram(run.table).build();
  run.recordSize(program);
  run.proveCheaply();
  if (await run.proceed()) run.proveScaled(run.settle(program, run));
  return run.conclude();
};

/** The LP for the commitment whose worst case is best. The follower is taken to gain what the leader loses. */
function maximinProgram(table: PayoffTable): Program {
  const pairs = table.pairs.map((own) => ({
    ...own,
    perceived: own.leader.map((payoff) => -payoff),
    error: own.leader.map(() => 0),
  }));
  const program = new Program();
  const commitment = addRealizationPlan(program, "leader", table.leader);
  const value = addPerceivedValues(program, { ...table, pairs }, commitment, () => program.atLeast(0));
  for (const { index } of table.follower.children[0]) program.reward(value + index, -1);
  rewardLeader(program, pairs[0], (hers) => commitment + hers);
  return program;
}
