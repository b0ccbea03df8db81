// The searches that Solve and the what-ifs start. One runs at a time, and goes on while another tab is open.
import type { OpenOptions, Problem, SolutionFile, SolutionRecord, Standing } from "@atsg/toolkit";
import { batch, effect, signal } from "@preact/signals";
import { inAppWords } from "../../state/app-words.js";
import { messageOf } from "../../parts/fault.js";
import { isFlattered } from "../../state/better-plan.js";
import { settingsFor } from "../../state/choices.js";
import { openId } from "../../state/documents.js";
import { currentProblem, identity } from "../../state/game.js";
import { keepSolution, planFor } from "../../state/plans.js";
import { inWorker, solveInWorker } from "../../worker/client.js";

/** Which card a search belongs to. */
export type Purpose = "plan" | "guards" | "options";

/** What is running. */
export interface Search {
  readonly purpose: Purpose;
  readonly stop: () => void;
  readonly about?: string;
  readonly timeLimit?: number;
  /** True once the search is over, and its plan is being judged. */
  readonly isJudging?: boolean;
}

export const search = signal<Search | undefined>(undefined);
export const standing = signal<Standing | undefined>(undefined);

/** Why the last search failed, or that it found no better plan than the one that was kept. */
export const ending = signal<{ purpose: Purpose; error?: string; foundNoBetter?: boolean } | undefined>(
  undefined,
);

/** Counts the changes of game. A search of a game that has since been changed stops, and its plan is kept for that game. */
let version = 0;
effect(() => {
  void [identity.value, openId.value];
  version++;
  if (!search.peek()?.isJudging) search.peek()?.stop();
  ending.value = undefined;
});

/** How a variant differs from the open game, what to call its search, and the plans to start from. */
interface WhatIf extends Pick<OpenOptions, "guards" | "option"> {
  readonly about?: string;
  readonly starts?: readonly SolutionFile[];
}

/** What a job may do. */
export interface Searcher {
  /** The open game. */
  readonly problem: Problem;
  /** Solves it or a variant of it, going on from the plan that is kept for that. Returns what this search found. */
  readonly solve: (variant: Problem, whatIf?: WhatIf) => Promise<SolutionRecord>;
  readonly isStopped: () => boolean;
  /** Whether the game is still the one that is on show. */
  readonly isCurrent: () => boolean;
}

export async function startSearch(
  purpose: Purpose,
  job: (searcher: Searcher) => Promise<void>,
): Promise<void> {
  if (search.value) return;
  const controller = new AbortController();
  const base = { purpose, stop: () => controller.abort() };
  const id = openId.value;
  let begun = version;
  const isCurrent = (): boolean => begun === version;

  const solve: Searcher["solve"] = async (problem, { about, starts = [], ...opening } = {}) => {
    const settings = { ...settingsFor(problem), ...opening };
    const earlier = planFor(problem, settings, id)?.record as SolutionFile | undefined;
    batch(() => {
      search.value = { ...base, about, timeLimit: settings.timeLimit };
      standing.value = undefined;
    });
    let record = await solveInWorker(
      problem.source,
      { ...settings, starts: earlier ? [earlier, ...starts] : starts },
      { signal: controller.signal, onProgress: (now) => (standing.value = now) },
    );
    if (isFlattered(record)) {
      const [found, skip] = [record, new AbortController()];
      search.value = {
        purpose,
        about,
        isJudging: true,
        stop: () => [skip, controller].forEach((each) => each.abort()),
      };
      record = await inWorker((worker) => worker.judge(problem.source, settings, found), skip.signal).catch(
        () => found,
      );
    }
    const isKept = keepSolution({ problem, record }, id);
    if (isCurrent()) ending.value = { purpose, foundNoBetter: !isKept };
    return record;
  };

  ending.value = undefined;
  try {
    // The click may have ended the typing in a field, so that the game is still being read.
    const problem = await currentProblem();
    if (search.peek()) return;
    [begun, search.value] = [version, base];
    await job({
      problem,
      solve,
      isCurrent,
      isStopped: () => controller.signal.aborted || !isCurrent(),
    }).finally(() => (search.value = undefined));
  } catch (error) {
    if (isCurrent() && error !== controller.signal.reason)
      ending.value = { purpose, error: inAppWords(messageOf(error)) };
  }
}
