import { type ParameterRange, readParameters } from "@atsg/core/steering";

/** The tuning numbers of branch-price. None of them can make a bound wrong. */
export interface BranchPriceParameters {
  /** How many of the cuts that lately pruned a node are tried on the next. 0 switches that off. */
  readonly storedCuts: number;
}

/** Some of those numbers, and under `oracles.NAME` some of the game's own. */
export type GivenParameters = Readonly<Record<string, number | boolean | string>>;

const defaults: BranchPriceParameters = { storedCuts: 12 };

const ranges: Record<keyof BranchPriceParameters, ParameterRange> = { storedCuts: { min: 0, whole: true } };

/** What sets the names of the oracles' parameters and counts apart from the search's. */
export const ORACLES = "oracles.";

/** The defaults with the caller's numbers on top, and the numbers that are meant for the oracles. */
export function parametersOf(given: GivenParameters = {}): {
  search: BranchPriceParameters;
  oracles: Record<string, number>;
} {
  const [own, oracles]: Record<string, number>[] = [{}, {}];
  for (const [name, value] of Object.entries(given) as [string, number][]) {
    if (name.startsWith(ORACLES)) oracles[name.slice(ORACLES.length)] = value;
    else own[name] = value;
  }
  return {
    search: readParameters<keyof BranchPriceParameters>(
      "branch-price",
      { tuned: defaults },
      ranges,
      "tuned",
      own,
    ),
    oracles,
  };
}
