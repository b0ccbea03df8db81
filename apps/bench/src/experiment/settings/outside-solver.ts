import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse, resolve } from "node:path";
import { InputError } from "@atsg/core";
import { runLimited } from "../process/limited.js";
import type { Traits } from "../process/solver-module.js";
import type { OutsideSolver } from "./run.js";

/** The methods of version 1.0. A user's solver may already have the name of a later one, and then takes its place. */
const RESERVED = ["auto", "branch-price", "bc2015", "c2016", "cbk2018", "o2uct", "easg"];

/** Finds a module by its path or its package's name, from the current folder, without running it. */
export function locateSolver(specifier: string): OutsideSolver {
  const require = createRequire(resolve("index.js"));
  for (const request of [resolve(specifier), specifier]) {
    try {
      const path = require.resolve(request);
      return { path, sha256: createHash("sha256").update(readFileSync(path)).digest("hex") };
    } catch {
      continue;
    }
  }
  throw new InputError(`--solver ${specifier}: there is no such file or installed package`);
}

/** Loads a module once, apart from the runner, to learn its name and to refuse it early if it holds no solver. */
export async function inspectSolver(
  specifier: string,
  memoryLimitMb: number,
): Promise<{ name: string; deterministic: boolean; solver: OutsideSolver }> {
  const solver = locateSolver(specifier);
  const ending = await runLimited<Traits>({ kind: "inspect", solver }, { timeLimit: 0, memoryLimitMb });
  const traits = "answer" in ending ? ending.answer : { problem: ending.message };
  if ("problem" in traits) throw new InputError(`--solver ${specifier}: ${traits.problem}`);
  const name = traits.name || parse(specifier).name;
  if (RESERVED.includes(name)) {
    throw new InputError(`--solver ${specifier}: "${name}" is a built-in method; export another \`name\``);
  }
  return { name, deterministic: traits.deterministic, solver };
}
