// Černý, Bošanský and Kiekintveld, "Incremental Strategy Generation for Stackelberg Equilibria in
// Extensive-Form Games" (EC 2018): c2016 on a restricted game, which grows wherever the leader goes.
import { anchoring, type DecisionNode, InputError, type Payoffs, type Solver } from "@atsg/core";
import { type LinearPerception, linearPerception, sequenceForm, type SequenceTree } from "@atsg/core/solver";
import { searchReplies } from "../c2016/search.js";
import { type LpOptions, LpRun } from "../lp-run.js";
import { FEASIBILITY_TOLERANCE, SEARCH_GAP } from "../lp/tolerances.js";
import { payoffTable } from "../programs/payoff-table.js";
import { gadgetHulls } from "./gadget.js";
import { thinned } from "./hull.js";
import { type Gadget, isGadget, RestrictedGame } from "./restricted-game.js";

/** The heuristic's ε and σ, as shares of the leader's largest payoff in absolute value. */
const GADGET_PENALTY = 0.3;
const HULL_MARGIN = 0.4;

/** What `cbk2018` accepts. */
export interface Cbk2018Options extends LpOptions {
  /** "paper", the default, is the heuristic; "exact" proves its result. */
  readonly preset?: "paper" | "exact";
}

/** Incremental strategy generation by Černý et al. (2018): a heuristic, or exact with `preset: "exact"`. */
export const cbk2018: Solver<Cbk2018Options> = async (game, options = {}) => {
  const { preset = "paper" } = options;
  if (preset !== "paper" && preset !== "exact") {
    throw new InputError(`the preset is ${JSON.stringify(preset)}, but cbk2018 has "paper" and "exact"`);
  }
  const exact = preset === "exact";
  const run = await LpRun.start("cbk2018", game, options, exact);
  const restricted = new RestrictedGame(game, exact ? gadgetHulls(run.follower) : heuristicChoices(run));
  let iterations = 0;
  let nodes = 0;
  if (exact) run.seed();

  while (!run.isSettled && (await run.proceed())) {
    const splitting = exact ? restricted.splittingGadgets() : [];
    for (const gadget of splitting) restricted.expand(gadget);
    if (splitting.length > 0) continue;

    const { reached, searched } = await solveRestricted(run, restricted, exact);
    iterations++;
    nodes += searched;
    // If a proof is missing though no gadget was reached, one may have been with a probability too small to see.
    const next = exact && reached.length === 0 ? [...restricted.gadgets] : reached;
    if (next.length === 0 || (reached.length === 0 && run.isProven) || run.isSettled || run.stopped()) break;
    for (const gadget of next) restricted.expand(gadget);
  }
  const gadgets = { gadgetsExpanded: restricted.expansions, gadgetsLeft: restricted.gadgets.size };
  const statistics = { ...run.counts, nodes, iterations, ...gadgets };
  return exact ? run.conclude(statistics) : run.finish(statistics);
};

/**
 * Finds the gadgets that the restricted game's best commitment reaches. In the exact variant that game bounds
 * the whole one, so the incumbent prunes there too, and the first commitment that beats it through a gadget will do.
 */
async function solveRestricted(
  run: LpRun,
  restricted: RestrictedGame,
  exact: boolean,
): Promise<{ reached: Gadget[]; searched: number }> {
  const form = sequenceForm(restricted);
  const perception = withPlainGadgets(form.leader, linearPerception(form.leader, run.follower));
  let best = -Infinity;
  let reached: Gadget[] = [];
  const searched = await searchReplies(run, payoffTable(form, perception, run.unit), {
    cutoff: () => {
      if (!exact) return best + SEARCH_GAP;
      return reached.length > 0 ? Infinity : run.cutoff();
    },
    accept: ({ realization, value }) => {
      run.accept({ realization }, form.leader);
      if (value <= (exact ? run.cutoff() : best)) return;
      best = value;
      reached = reachedGadgets(restricted, form.leader, realization);
    },
    bound: (value) => exact && run.proveScaled(value),
  });
  return { reached, searched };
}

/** The heuristic's gadgets: fewer of the leaves' payoffs, and less tempting to the leader. */
function heuristicChoices(run: LpRun): (node: DecisionNode) => Payoffs[] {
  const unit = run.form.leaves.leaderPayoff.reduce((most, payoff) => Math.max(most, Math.abs(payoff)), 0);
  const leafHull = gadgetHulls(anchoring(0));
  return (node) =>
    thinned(leafHull(node), HULL_MARGIN * unit).map(({ leader, follower }) => ({
      leader: leader - GADGET_PENALTY * unit,
      follower,
    }));
}

/** The same perception, but with a gadget's own actions seen as they are. */
function withPlainGadgets(leader: SequenceTree, distorted: LinearPerception): LinearPerception {
  const [starts, sequences, weights]: number[][] = [[0], [], []];
  leader.infosetOf.forEach((infoset, sequence) => {
    if (sequence > 0 && isGadget(leader.infosets[infoset].name)) {
      sequences.push(sequence);
      weights.push(1);
    } else {
      for (let k = distorted.starts[sequence]; k < distorted.starts[sequence + 1]; k++) {
        sequences.push(distorted.sequences[k]);
        weights.push(distorted.weights[k]);
      }
    }
    starts.push(sequences.length);
  });
  return {
    starts: Int32Array.from(starts),
    sequences: Int32Array.from(sequences),
    weights: Float64Array.from(weights),
  };
}

/** The gadgets that the leader plays towards, also those that are mere threats which the reply avoids. */
function reachedGadgets(
  restricted: RestrictedGame,
  leader: SequenceTree,
  realization: Float64Array,
): Gadget[] {
  const reached = leader.infosets.filter(({ parent }) => realization[parent] > FEASIBILITY_TOLERANCE);
  const names = new Set(reached.map(({ name }) => name));
  return [...restricted.gadgets].filter(({ infoset }) => names.has(infoset));
}
