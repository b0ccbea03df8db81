import { type Game, InputError, type Progress, type Solution } from "@atsg/core";
import type { LpOptions } from "../lp-run.js";
import { maximizeGuarantee, roundingLossOf } from "./best-guarantee.js";
import { equilibriumRoot } from "./branch.js";
import { Crew } from "./crew.js";
import { Explorer, IMPRECISE } from "./explorer.js";
import { Headway } from "./headway.js";
import { type GivenParameters, ORACLES, parametersOf } from "./parameters.js";
import { guessesAhead } from "./row-search.js";
import { Search } from "./search.js";
import { startRun } from "./start.js";
import { Assistant } from "./threads/assistant.js";
import { absorb, fingerprintOf, incumbentOf, type News, type Port } from "./threads/messages.js";

/** Seconds after which a search is long enough to repay starting threads: ones that were asked for, and spare ones. */
const LONG_SEARCH = { asked: 0.05, spare: 1.5 };

/** The settings of `branchPrice`. Unless `backend` names an LP solver, it uses a small one of its own. */
export interface BranchPriceOptions extends LpOptions {
  /**
   * Stop once the proven bound is within this of the value, or of the guarantee. By default an equilibrium is
   * proven, and a guarantee is brought within 0.04% of the range of the leader's payoffs, or 0.4% if that takes long.
   */
  readonly gap?: number;
  /** Replaces some of the tuning numbers. One named `oracles.NAME` is passed on to the game's oracles. */
  readonly parameters?: GivenParameters;
  /**
   * Called at most once, and only if the search turns out long. Starts threads that each call
   * `assistBranchPrice` with one end of a channel, and returns the other ends.
   */
  readonly assistants?: () => readonly Port[];
  /**
   * Stands in for `assistants`, but only for help that cannot change the value. Its threads share the sets of replies
   * in a search that ends with a proof, and in any other they only guess rivals.
   */
  readonly spareAssistants?: () => readonly Port[];
}

/**
 * A strong Stackelberg equilibrium, or given a slack or a range of α the plan with the best guarantee. It works by
 * branch and bound over sets of the follower's replies, each bounded by an LP whose rows and columns are generated
 * on demand. It takes any linear follower.
 */
export async function branchPrice(game: Game, options: BranchPriceOptions = {}): Promise<Solution> {
  const { gap = 0 } = options;
  if (!(gap >= 0)) throw new InputError(`the gap is ${gap}, but must be at least 0`);
  const parameters = parametersOf(options.parameters);

  let team: Assistant[] | undefined;
  const ready: Assistant[] = [];
  // Otherwise they only run errands, which cannot change the result.
  let sharesSets = true;
  let shared = -Infinity;
  const tell = (news: News, source?: Assistant): void => {
    if (sharesSets) for (const assistant of team ?? []) if (assistant !== source) assistant.send(news);
  };
  const hire = (port: Port): Assistant => {
    const assistant: Assistant = new Assistant(port, fingerprintOf(run), explorer.space, {
      ready: () => {
        ready.push(assistant);
        if (sharesSets) crew.enlist(assistant);
      },
      bound: () => crew.search?.prove(),
      news: (news) => {
        try {
          absorb(run, explorer, news);
        } catch (error) {
          crew.errors.push(error);
        }
        if (news.kind === "cut") tell(news, assistant);
      },
    });
    return assistant;
  };
  const onProgress = (progress: Progress): void => {
    if (progress.seconds > LONG_SEARCH.asked) team ??= options.assistants?.().map(hire);
    if (progress.seconds > LONG_SEARCH.spare && !team && explorer.space.hasExactPrices) {
      sharesSets = gap === 0 && !run.worstCase;
      if (sharesSets || guessesAhead(explorer.space)) team = options.spareAssistants?.().map(hire);
    }
    if (team?.length && run.merit > shared) {
      shared = run.merit;
      tell(incumbentOf(run));
    }
    options.onProgress?.(run.worstCase ? { ...progress, roundingLoss: roundingLossOf(run) } : progress);
  };

  const { run, backend } = await startRun(game, { ...options, onProgress });
  const headway = new Headway(run);
  const explorer: Explorer = new Explorer(
    run,
    backend,
    {
      bound: () => {
        crew.search?.prove();
        if (explorer.space.boundsLag) headway.check(explorer);
      },
      cut: (cut) => tell({ kind: "cut", cut }),
      guess: (mix, weights) => {
        let asked;
        for (const assistant of ready) asked ??= assistant.guess(mix, weights);
        return asked;
      },
    },
    parameters,
  );
  const crew = new Crew(explorer);
  const statistics: Record<string, number> = explorer.counts;
  try {
    if (run.worstCase) statistics.roundingCost = await maximizeGuarantee(run, crew, explorer, gap);
    else await new Search(run, crew, [equilibriumRoot(explorer.space.all)], true).advance(gap);
  } finally {
    for (const assistant of team ?? []) assistant.dismiss();
  }
  // An LP can meet its bound with a share that is too small for a plan to keep.
  if (gap === 0 && !run.worstCase) run.doubt(IMPRECISE);
  statistics.errands = ready.reduce((sum, { errands }) => sum + errands.count, 0);
  for (const [name, count] of (team ?? []).flatMap(({ counts }) => Object.entries(counts)))
    statistics[name] += count;
  for (const [name, count] of Object.entries(explorer.space.statistics ?? {}))
    statistics[ORACLES + name] = count;
  return run.finish({ ...statistics, threads: 1 + (team?.length ?? 0) });
}
