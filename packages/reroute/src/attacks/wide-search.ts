// The searches that judge a plan. They are far wider than those that it is trained against, and use no chance.
import { dealt } from "../arrays.js";
import type { Graph } from "../graph.js";
import type { Roster } from "../nights/roster.js";
import type { RerouteParameters } from "../parameters.js";
import { costOf, stakeOf } from "../thief.js";
import { FIELD, type Found, foundIn, listOf, strikeIn, strikesOf } from "./list.js";
import { safestByStrike } from "./pool.js";
import type { Pass, SearchJob, SearchResult } from "./search.js";

/** Thieves of several tastes. Their beams' widths are shares of `judgeWidth`. */
const TASTES = [
  { impatience: 0, whim: 0, width: 0.25 },
  { impatience: 0.001, whim: 0.01, width: 0.25 },
  { impatience: 0, whim: 0.003, width: 1 },
  { impatience: 0.003, whim: 0.003, width: 0.25 },
  { impatience: 0, whim: 0.03, width: 0.25 },
  { impatience: 0.0003, whim: 0, width: 1 },
];

/** One job for each of some threads, which together try every strike once, and play the known attacks. */
export function surveyJobs(
  graph: Graph,
  roster: Roster,
  known: readonly Found[],
  beam: Pick<Pass, "width" | "depth">,
  threads: number,
  seconds: number,
): SearchJob[] {
  const { rounds, tables } = graph;
  const stake = (strike: number): number => stakeOf(tables, Math.floor(strike / rounds));
  const costliestFirst = strikesOf(tables).sort((one, other) => stake(other) - stake(one));
  const lists = dealt(known, threads).map(listOf);
  return dealt(costliestFirst, threads).map((strikes, thread) => ({
    roster,
    seconds,
    triesAll: true,
    known: lists[thread],
    passes: [{ seed: 1, impatience: 0, whim: 0, strikes, width: beam.width, depth: beam.depth }],
  }));
}

/** Jobs that search again after a survey, with wide beams. The costliest strikes come first, in case time runs out. */
export function wideJobs(
  graph: Graph,
  roster: Roster,
  surveyed: readonly Found[],
  { judgeWidth }: RerouteParameters,
  threads: number,
  seconds: number,
): SearchJob[] {
  const { rounds, tables } = graph;
  const cost = ({ words, survival }: Found): number => costOf(tables, words[FIELD.target], survival);
  const strikes = [...safestByStrike(rounds, surveyed).values()]
    .sort((one, other) => cost(other) - cost(one))
    .map((attack) => strikeIn(rounds, attack));
  return dealt(strikes, threads).map((own) => ({
    roster,
    seconds,
    passes: TASTES.map((taste, index) => ({
      ...taste,
      seed: 2 * index + 1_000_001,
      strikes: own,
      width: Math.ceil(taste.width * judgeWidth),
      depth: rounds,
    })),
  }));
}

/** The attacks that some jobs found, after the known ones with their new chances. */
export function attacksFrom(jobs: readonly SearchJob[], results: readonly SearchResult[]): Found[] {
  return [
    ...results.flatMap(({ survivals }, index) => {
      const { known } = jobs[index];
      return known ? foundIn({ ...known, survivals }) : [];
    }),
    ...results.flatMap(({ found }) => foundIn(found)),
  ];
}
