import { builtIn, namingFile, type OpenOptions, readSolution, type SolutionFile } from "@atsg/toolkit";
import { nameOf, readText } from "./read-text.js";

/** Reads a solution file, or standard input for "-". */
export async function readSolutionFile(
  path: string,
  options?: Pick<OpenOptions, "guards">,
): Promise<SolutionFile> {
  const text = await readText(path);
  return namingFile(nameOf(path), () => readSolution(text, builtIn, options));
}
