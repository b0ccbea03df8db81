// The worker's side of a search.
import {
  type GameSource,
  methodNamed,
  type OpenOptions,
  openProblem,
  runMethod,
  type SolutionRecord,
  solveProblem,
  type SolveSettings,
  type Standing,
  type TradeOff,
  tradeOff,
} from "@atsg/toolkit";
import type { SearchNews } from "@atsg/toolkit/cut-off";
import { startAssistants } from "./assistants.js";

/** What a search tells the page as it goes. */
export type News = SearchNews<SolutionRecord> | { readonly kind: "progress"; readonly standing: Standing };

const stopping = new AbortController();

export async function solve(
  source: GameSource,
  settings: SolveSettings,
  tell: (news: News) => unknown,
): Promise<SolutionRecord> {
  const problem = await openProblem(source, settings);
  return solveProblem(problem, settings, {
    async runners(stage) {
      await methodNamed(stage.method).load();
      const assistants = stage.method === "reroute" ? () => startAssistants(source, stage) : undefined;
      return [{ solve: (attempt) => runMethod(problem, stage, { ...attempt, assistants }) }];
    },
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
