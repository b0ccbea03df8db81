import type { Game } from "@atsg/core";
import { followerIn, type ReplySpace, Run, seeksGuarantee } from "@atsg/core/solver";
import { type LpOptions, requireLinear } from "../lp-run.js";
import { type Backend, loadBackend } from "../lp/backend.js";
import { LpMemoryPool } from "./master/lp-memory.js";
import {
  type BranchPriceParameters,
  type GivenParameters,
  oracleParameters,
  parametersFor,
} from "./parameters.js";
import { Statistics } from "./statistics.js";

/** What all parts of one thread's search share. */
export interface Context {
  /** The clock, the incumbent and the proven bound. */
  readonly run: Run;
  /** The game's answers about the follower's replies. */
  readonly space: ReplySpace;
  readonly parameters: BranchPriceParameters;
  readonly statistics: Statistics;
  /** The LP solver, unless the search uses its own. */
  readonly backend: Backend | undefined;
  readonly memory: LpMemoryPool;
}

/** Checks the options, and begins a run of branch-price. It loads an LP solver only if the options name one. */
export async function startRun(game: Game, options: LpOptions): Promise<Pick<Context, "run" | "backend">> {
  requireLinear("branch-price", options.follower);
  const backend = options.backend === undefined ? undefined : await loadBackend(options.backend);
  // A game's own oracles need not be able to price guarantees. Its tree can.
  const needsTree =
    seeksGuarantee(options) && game.oracles && !game.oracles(followerIn(options)).replySpace().priceWeighted;
  const searched = needsTree ? { ...game, root: game.root, oracles: undefined } : game;
  return { run: new Run("branch-price", searched, options, { guarantees: true }), backend };
}

export function contextOf(
  { run, backend }: Pick<Context, "run" | "backend">,
  given: GivenParameters,
): Context {
  const space = (run.worstCase ?? run).oracles.replySpace(oracleParameters(given));
  const parameters = parametersFor(space, given);
  return { run, space, parameters, statistics: new Statistics(), backend, memory: new LpMemoryPool() };
}
