// The worker's side of a search.
import {
  type GameSource,
  openProblem,
  type SolutionRecord,
  solveProblem,
  type SolveSettings,
  type Standing,
} from "@atsg/toolkit";

/** What a search tells the page as it goes. */
export interface News {
  readonly standing?: Standing;
  readonly best?: SolutionRecord;
}

const stopping = new AbortController();

export async function solve(
  source: GameSource,
  settings: SolveSettings,
  tell: (news: News) => unknown,
): Promise<SolutionRecord> {
  return solveProblem(await openProblem(source, settings), settings, {
    signal: stopping.signal,
    checkErrors: true,
    onProgress: ({ leaderValue, guarantee, upperBound }) =>
      tell({ standing: { leaderValue, guarantee, upperBound } }),
    onBest: (best) => tell({ best }),
  });
}

/** Asks this worker's search to end with its best plan so far. */
export function stop(): void {
  stopping.abort();
}
