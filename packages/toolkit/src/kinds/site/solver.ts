// Reroute in the shape of every other method.
import { anchoring, type Game, InputError, type Solution, type SolveOptions } from "@atsg/core";
import { reroute, type RerouteOptions, type ShiftSolution } from "@atsg/reroute";
import type { SiteGame } from "@atsg/warehouse";
import { withInfosets } from "../../shift/by-infoset.js";
import { startingPlans } from "../../shift/starts.js";
import { reportOf, riskTermsOf, valuesOf } from "../../shift/terms.js";
import { thiefFor } from "../../shift/thief.js";
import type { SolutionFile } from "../kind.js";
import { siteShift } from "./shift.js";

type Options = SolveOptions &
  Pick<RerouteOptions, "parameters" | "assistants"> & {
    /** Plans to begin with, by their `patrols`. */
    readonly plans?: readonly SolutionFile[];
  };

/** Plans a site's whole shift. The solution is in the site's own terms too, since its `strategy` may be too large to send on. */
export async function solveSite(game: Game, options: Options = {}): Promise<Solution> {
  if (!("site" in game))
    throw new InputError("reroute plans the guards of a site; for this game, leave out --method");
  const {
    follower = anchoring(0),
    slack,
    seed,
    timeLimit,
    signal,
    onProgress,
    parameters,
    plans,
    assistants,
  } = options;
  const shift = siteShift(game as SiteGame);
  const thief = thiefFor(shift, { follower, slack });
  const solutionOf = (found: ShiftSolution): Solution => {
    const { method, status, upperBound, seconds, statistics, plan } = found;
    const terms = {
      patrols: shift.patrolsOf(plan),
      ...riskTermsOf(shift, found),
      // A plan that is handed over during the search has this status too.
      ...reportOf(shift, found, thief, status !== "interrupted"),
    };
    return withInfosets(shift, {
      method,
      status,
      upperBound,
      seconds,
      statistics,
      ...valuesOf(found),
      ...terms,
    });
  };
  const isWorstCase = thief.slack !== undefined || typeof thief.alpha !== "number";
  const starts = startingPlans(shift, plans);
  const found = await reroute(shift.tables, {
    ...{ ...thief, seed, timeLimit, signal, parameters, starts, assistants },
    onProgress: ({ seconds, value, solution }) =>
      onProgress?.({
        method: "reroute",
        seconds,
        leaderValue: value,
        ...(isWorstCase && { worstFound: value }),
        upperBound: null,
        strategy: () => solutionOf(solution()).strategy,
        solution: () => solutionOf(solution()),
      }),
  });
  return solutionOf(found);
}
