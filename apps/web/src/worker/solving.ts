// The worker's side of a search.
import {
  type GameSource,
  type OpenOptions,
  openProblem,
  type SolutionRecord,
  solveProblem,
  type SolveSettings,
  type Standing,
  type TradeOff,
  tradeOff,
} from "@atsg/toolkit";
import type { SearchNews } from "@atsg/toolkit/cut-off";

/** What a search tells the page as it goes. */
export type News = SearchNews<SolutionRecord> | { readonly kind: "progress"; readonly standing: Standing };

const stopping = new AbortController();

export async function solve(
  source: GameSource,
  settings: SolveSettings,
  tell: (news: News) => unknown,
): Promise<SolutionRecord> {
  return solveProblem(await openProblem(source, settings), settings, {
    signal: stopping.signal,
    checkErrors: true,
    onStart: (timeLimit) => tell({ kind: "begin", timeLimit }),
    onBest: (plan) => tell({ kind: "best", plan }),
    onProgress: (standing) => tell({ kind: "progress", standing }),
  });
}

/** Solves for the equilibrium and maximin plans, to compare a solution with them. */
export async function compare(
  source: GameSource,
  options: OpenOptions | undefined,
  record: SolutionRecord,
): Promise<TradeOff | null> {
  return tradeOff(await openProblem(source, options), record);
}

/** Asks this worker's search to end with its best plan so far. */
export function stop(): void {
  stopping.abort();
}
