import { InputError } from "@atsg/core";
import type { SolutionFile } from "../kinds/kind.js";
import type { Problem } from "../problem/problem.js";

/**
 * Reads a rota as CSV, or a log of real rounds with the same columns, as a plan whose nights are equally likely.
 * Give the result to `evaluateSolution`. `onWarning` hears of what had to be assumed to fit a log to the site.
 */
export async function readRota(
  problem: Problem,
  text: string,
  { onWarning = () => {} }: { readonly onWarning?: (message: string) => void } = {},
): Promise<SolutionFile> {
  const { adapter, source, kind } = problem;
  if (adapter.readRota) return adapter.readRota(problem, text, onWarning);
  throw new InputError(`${source.name} is ${kind.noun}, which has no rota; give the strategy as JSON`);
}
