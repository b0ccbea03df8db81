// Čermák, Bošanský, Durkota, Lisý and Kiekintveld, "Using Correlated Strategies for Computing Stackelberg
// Equilibria in Extensive-Form Games" (AAAI 2016), in the variant SI-LP.
import type { Solver } from "@atsg/core";
import { type LpOptions, LpRun } from "../lp-run.js";
import { searchWholeGame } from "./search.js";

/** The exact equilibrium by the correlated LP and branching of Čermák et al. (2016). */
export const c2016: Solver<LpOptions> = async (game, options = {}) => {
  const run = await LpRun.start("c2016", game, options);
  return run.conclude({ nodes: await searchWholeGame(run, () => run.seed()) });
};
