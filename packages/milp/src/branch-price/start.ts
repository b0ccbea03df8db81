import type { Game } from "@atsg/core";
import { followerIn, Run, seeksGuarantee } from "@atsg/core/solver";
import { type LpOptions, requireLinear } from "../lp-run.js";
import { type Backend, loadBackend } from "../lp/backend.js";

/** Checks the options, and begins a run of branch-price. It loads an LP solver only if the options name one. */
export async function startRun(game: Game, options: LpOptions): Promise<{ run: Run; backend?: Backend }> {
  requireLinear("branch-price", options.follower);
  const backend = options.backend === undefined ? undefined : await loadBackend(options.backend);
  const start = (on: Game): Run => new Run("branch-price", on, options, { guarantees: true });
  // A game's own oracles need not be able to price guarantees. Its tree can.
  const needsTree =
    seeksGuarantee(options) && game.oracles && !game.oracles(followerIn(options)).replySpace().priceWeighted;
  return { run: start(needsTree ? { ...game, root: game.root, oracles: undefined } : game), backend };
}
