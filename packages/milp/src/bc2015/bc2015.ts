// Bošanský and Čermák, "Sequence-Form Algorithm for Computing Stackelberg Equilibria in Extensive-Form
// Games" (AAAI 2015): one MILP, with a binary variable for each of the follower's sequences.
import { type Solver, TooLargeError } from "@atsg/core";
import { searchWholeGame } from "../c2016/search.js";
import { type LpOptions, LpRun } from "../lp-run.js";
import { unlessUndecided } from "../lp/checked-model.js";
import { INTEGER_TOLERANCE, SEARCH_GAP } from "../lp/tolerances.js";
import { fixedReplyProgram, likeliestReply } from "../programs/fixed-reply.js";
import { sequenceFormProgram } from "./program.js";
import { isWellScaled } from "./scaling.js";

/** Up to this many leaves, c2016's checked proof takes only milliseconds, so the MILP's word is never needed. */
const FEW_LEAVES = 200;

/**
 * The exact equilibrium by the sequence-form MILP of Bošanský and Čermák (2015). A MILP's bound cannot be
 * checked, so the search of c2016 proves the result of a small game, and takes over a badly scaled one.
 */
export const bc2015: Solver<LpOptions> = async (game, options = {}) => {
  const run = await LpRun.start("bc2015", game, options);
  const milp = sequenceFormProgram(run.table);
  run.recordSize(milp.program.build());
  const { rows, columns } = run.counts;
  run.seed();
  let nodes = 0;
  if (isWellScaled(run.form, run.table)) {
    const trusted = run.form.leaves.count > FEW_LEAVES;
    nodes = await searchMixed(run, milp, trusted);
    if (!run.isProven) await searchChecked(run);
  } else if (!(await searchChecked(run))) {
    nodes = await searchMixed(run, milp, false);
  }
  return run.conclude({ rows, columns, binaries: run.table.follower.sequenceCount, nodes });
};

/** Runs the search of c2016, whose bounds are checked. Returns false if its program is too large. */
async function searchChecked(run: LpRun): Promise<boolean> {
  try {
    if (!run.isSettled && !run.stopped()) await searchWholeGame(run);
    return true;
  } catch (error) {
    if (error instanceof TooLargeError) return false;
    throw error;
  }
}

/** Offers the MILP's commitments, and its bounds too if it is `trusted`. Returns the number of its nodes. */
async function searchMixed(
  run: LpRun,
  { program, reply }: ReturnType<typeof sequenceFormProgram>,
  trusted: boolean,
): Promise<number> {
  const { table } = run;
  /** The most that a reply is worth which has been cut out of the program. */
  let excluded = -Infinity;
  const prove = (bound: number): void => {
    if (trusted) run.proveScaled(Math.max(bound + SEARCH_GAP, excluded));
  };
  let nodes = 0;

  while (!run.isSettled && (await run.proceed())) {
    const start = new Float64Array(table.follower.sequenceCount);
    for (const sequence of run.incumbentReply) start[sequence] = 1;
    const result = unlessUndecided(() =>
      run.backend.solveMixed(program.build(), {
        seconds: run.secondsLeft,
        start,
        onSolution: (realization) => run.accept({ realization }),
        proceed: (bound) => {
          prove(bound);
          return !run.stopped() && !run.isSettled;
        },
      }),
    );
    nodes += result?.nodes ?? 0;
    // Every game has an equilibrium, so a first MILP without a solution has failed.
    if (!result || Math.max(result.bound, excluded) === -Infinity) break;
    const { values, bound } = result;
    prove(bound);
    if (!values) break;
    run.accept({ realization: values });

    // The MILP's tolerance is wider than the follower's ties, so its commitment may miss its own reply.
    const played = likeliestReply(table.follower, (sequence) => values[reply + sequence]);
    excluded = Math.max(excluded, run.settle(fixedReplyProgram(table, played).build(), run));
    if (!trusted || bound <= run.cutoff() + INTEGER_TOLERANCE) break;

    // The reply owed its value to that tolerance: search again among the others.
    for (const sequence of played) program.plus(reply + sequence);
    program.atMost(played.length - 1);
  }
  return nodes;
}
