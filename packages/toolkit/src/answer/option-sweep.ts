// Which purchase is worth its money: one site, planned as it is and with each of its options.
import { InputError } from "@atsg/core";
import type { FollowerSettings } from "../catalog/followers.js";
import type { OpenOptions, SolutionFile } from "../kinds/kind.js";
import { FORMAT_VERSION, type GameRecord, openProblem, type Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";
import { valueOf } from "../solve/value.js";

/** Two searches can agree by luck, so figures without a proof are never trusted to less than this share of the cost. */
const LEAST_NOISE = 0.02;

/** Proven figures differ by rounding error and the proof's tolerance, which is below this share of the cost. */
const PROVEN_NOISE = 1e-5;

/** What one option is worth. */
export interface SweptOption {
  readonly name: string;
  /** What it costs in a year. */
  readonly cost: number;
  /** The defender's payoff from one attempt: the `worstFound` of its plan, or its `guarantee`, or its `leaderValue`. */
  readonly value: number;
  /** `value` less that of the site as it is. */
  readonly lossAvoided: number;
  /** The attempts a year at which it pays for itself. It is null if `lossAvoided` is no more than the noise. */
  readonly attemptsToPay: number | null;
  /** The other options whose `lossAvoided` is within the noise of this one's. */
  readonly alike: readonly string[];
  readonly solution: SolutionRecord;
}

/** What `sweep --options --json` prints. */
export interface OptionSweepRecord {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly game: GameRecord;
  readonly follower: FollowerSettings;
  readonly slack?: number;
  /** The site as it is. */
  readonly base: { readonly value: number; readonly solution: SolutionRecord };
  /** A smaller difference between two values may be the luck of the search. */
  readonly noise: number;
  /** The one that pays for itself soonest comes first. */
  readonly options: readonly SweptOption[];
}

/** One search of a sweep over options. */
export interface OptionSearch {
  /** The option that the game was opened with. There is none for the site as it is. */
  readonly option?: string;
  /** The plans to start from. */
  readonly starts: readonly SolutionFile[];
}

/**
 * Plans a site as it is, and then with each option, starting from that plan. The site as it is gets the same second
 * search, so that an option is not credited with the extra time. How far that search moves the value is the noise.
 */
export async function sweepOptions(
  problem: Problem,
  solve: (problem: Problem, search: OptionSearch) => Promise<SolutionRecord>,
  opening: OpenOptions = {},
): Promise<OptionSweepRecord> {
  const { source, catalog, adapter } = problem;
  const offers = adapter.shift?.(problem).options ?? [];
  if (offers.length === 0) {
    throw new InputError(
      `${source.name}: there are no options to compare. A site lists them under "options", each with its yearly cost`,
    );
  }
  // All are opened first, so that an impossible one is refused before any time is spent.
  const variants = await Promise.all(
    offers.map(({ name }) => openProblem(source, { ...opening, option: name }, catalog)),
  );
  const first = await solve(problem, { starts: [] });
  const starts = "patrols" in first ? [{ patrols: first.patrols }] : [];
  const second = first.status === "optimal" ? first : await solve(problem, { starts });
  const solutions: SolutionRecord[] = [];
  for (const [index, { name }] of offers.entries())
    solutions.push(await solve(variants[index], { option: name, starts }));

  const best = valueOf(second) >= valueOf(first) ? second : first;
  const base = valueOf(best);
  const isProven = [best, ...solutions].every(({ status }) => status === "optimal");
  const size = Math.max(...[best, ...solutions].map((solution) => Math.abs(valueOf(solution))));
  const noise = Math.max(
    Math.abs(valueOf(second) - valueOf(first)),
    size * (isProven ? PROVEN_NOISE : LEAST_NOISE),
  );
  const options = offers.map(({ name, cost }, index): SweptOption => {
    const solution = solutions[index];
    const value = valueOf(solution);
    const lossAvoided = value - base;
    const alike = offers.filter(
      (_, other) => other !== index && Math.abs(valueOf(solutions[other]) - value) <= noise,
    );
    const attemptsToPay = lossAvoided > noise ? cost / lossAvoided : null;
    return { name, cost, value, lossAvoided, attemptsToPay, alike: alike.map(({ name }) => name), solution };
  });
  const wait = ({ attemptsToPay }: SweptOption): number => attemptsToPay ?? Number.MAX_VALUE;
  return {
    formatVersion: FORMAT_VERSION,
    game: problem.record,
    follower: best.follower,
    slack: best.slack,
    base: { value: base, solution: best },
    noise,
    options: options.sort((one, other) => wait(one) - wait(other) || other.value - one.value),
  };
}
