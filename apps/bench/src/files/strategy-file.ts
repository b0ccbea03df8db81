import {
  builtIn,
  namingFile,
  type OpenOptions,
  type Problem,
  readRota,
  readSolution,
  type SolutionFile,
} from "@atsg/toolkit";
import { warnOfGame } from "../terminal/warn.js";
import { nameOf, readText } from "./read-text.js";

/** A file with a plan: a solution as JSON, or a rota as a table. */
export interface StrategyFile {
  /** A rota has none, since it can be read only once its game is open. */
  readonly solution?: SolutionFile;
  planIn(problem: Problem): Promise<SolutionFile>;
}

/** Reads a solution or a rota, or standard input for "-". */
export async function readStrategyFile(
  path: string,
  options?: Pick<OpenOptions, "guards">,
): Promise<StrategyFile> {
  const [name, text] = [nameOf(path), await readText(path)];
  if (/^\s*([[{]|$)/.test(text) || /\.json$/i.test(path)) {
    const solution = await namingFile(name, () => readSolution(text, builtIn, options));
    return { solution, planIn: () => Promise.resolve(solution) };
  }
  const onWarning = (message: string): void => warnOfGame(name, [message]);
  return { planIn: (problem) => namingFile(name, () => readRota(problem, text, { onWarning })) };
}
