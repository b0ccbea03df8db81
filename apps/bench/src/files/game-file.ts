import {
  type Catalog,
  type GameSource,
  type OpenOptions,
  openProblem,
  type Problem,
  recogniseGame,
} from "@atsg/toolkit";
import { warnOfGame } from "../terminal/warn.js";
import { nameOf, readText } from "./read-text.js";

/** Reads a game file, or standard input for "-", and tells its format. */
export async function readSource(path: string): Promise<GameSource> {
  return recogniseGame(nameOf(path), await readText(path));
}

/** Reads and opens a game file, and prints its warnings. */
export async function openFile(path: string, options: OpenOptions, catalog?: Catalog): Promise<Problem> {
  const problem = await openProblem(await readSource(path), options, catalog);
  warnOfGame(problem.source.name, problem.warnings);
  return problem;
}
