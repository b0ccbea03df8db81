import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { parse } from "node:path";
import { InputError } from "@atsg/core";
import { locateModule } from "../../files/follower-module.js";
import { runLimited } from "../process/limited.js";
import type { Traits } from "../process/solver-module.js";
import type { OwnModule } from "./run.js";

/** The methods of version 1.0. A user's solver may already have the name of a later one, and then takes its place. */
const RESERVED = ["auto", "branch-price", "bc2015", "c2016", "cbk2018", "o2uct", "easg"];

/** Finds the module that a flag names, without running it. */
export function findModule(specifier: string, flag: "--solver" | "--follower"): OwnModule {
  const path = locateModule(specifier);
  // The name of one of Node's own modules resolves to no file.
  if (!path || !existsSync(path))
    throw new InputError(`${flag} ${specifier}: there is no such file or installed package`);
  return { path, sha256: createHash("sha256").update(readFileSync(path)).digest("hex") };
}

/** Loads a module once, apart from the runner, to learn its name and to refuse it early if it holds no solver. */
export async function inspectSolver(
  specifier: string,
  memoryLimitMb: number,
): Promise<{ name: string; deterministic: boolean; solver: OwnModule }> {
  const solver = findModule(specifier, "--solver");
  const ending = await runLimited<Traits>({ kind: "inspect", solver }, { timeLimit: 0, memoryLimitMb });
  const traits = "answer" in ending ? ending.answer : { problem: ending.message };
  if ("problem" in traits) throw new InputError(`--solver ${specifier}: ${traits.problem}`);
  const name = traits.name || parse(specifier).name;
  if (RESERVED.includes(name)) {
    throw new InputError(`--solver ${specifier}: "${name}" is a built-in method; export another \`name\``);
  }
  return { name, deterministic: traits.deterministic, solver };
}
