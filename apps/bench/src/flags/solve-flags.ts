import { type Attacker, BACKENDS, builtIn, type SolveSettings, type Tuning } from "@atsg/toolkit";
import { type Command, InvalidArgumentError, Option } from "commander";
import * as options from "./options.js";

/** More threads than this would only exhaust memory. */
const MOST_THREADS = 256;

/** The flags that `solve` and `sweep` share, parsed. */
export interface SolveFlags extends Omit<SolveSettings, "follower" | "parameters"> {
  /** The name of a built-in model, or a file, and perhaps its parameters. */
  readonly follower: string;
  readonly lambda?: number;
  readonly set?: Tuning["parameters"];
  readonly json?: boolean;
  readonly html?: string;
}

/** Declares the flags that `solve` and `sweep` share. `guards` replaces the usual `--guards`. */
export function addSolveFlags(command: Command, guards?: Option): Command {
  const presets = Object.entries(builtIn.methods)
    .filter(([, method]) => method.presets.length > 0)
    .map(([name, method]) => `${name}: ${method.presets.join(", ")}`);
  return options
    .addGameFlags(command, guards)
    .addOption(options.followerOption().default("anchoring"))
    .addOption(options.lambdaOption("plan for a follower who errs at random"))
    .addOption(
      new Option("--method <NAME>", "how to solve").choices(Object.keys(builtIn.methods)).default("auto"),
    )
    .option("--preset <NAME>", `a method's variant, the default first (${presets.join("; ")})`)
    .option(
      "--set <NAME=VALUE>",
      "change a parameter of reroute or a heuristic; may be repeated",
      addParameter,
    )
    .option("--restarts <N>", "keep the best of N runs of a heuristic", options.wholeNumber(1))
    .option(
      "--threads <N>",
      "use at most N threads (default: one per core for reroute and --restarts, two for a long search for a proof, and otherwise one)",
      options.wholeNumber(1, MOST_THREADS),
    )
    .option("--seed <N>", "the same seed gives the same value", options.parseSeed, 1)
    .addOption(
      new Option(
        "--backend <NAME>",
        "the solver of linear programs; by default highs, where one is needed",
      ).choices(BACKENDS),
    )
    .option(
      "--gap <G>",
      "stop once the value or guarantee is within G of the proven bound",
      options.parseNonNegative,
    )
    .addOption(options.timeLimitOption())
    .addOption(options.jsonOption())
    .option("--html <FILE>", "also write a self-contained page");
}

/** The settings that the flags ask for, against this follower. */
export function settingsOf(flags: SolveFlags, attacker: Attacker): SolveSettings {
  const { method, preset, restarts, backend, gap, seed, timeLimit, threads } = flags;
  const { leader, rounds, guards, zeroSum, option } = flags;
  const tuning = { preset, parameters: flags.set, restarts, backend, gap };
  return {
    method,
    ...attacker,
    leader,
    rounds,
    guards,
    zeroSum,
    option,
    seed,
    timeLimit,
    threads,
    ...tuning,
  };
}

/** Whether the name and the value suit the method is for its package to say. */
function addParameter(text: string, earlier: Tuning["parameters"]): Tuning["parameters"] {
  const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*?)\s*$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Expected NAME=VALUE, such as patience=50.");
  return { ...earlier, [name]: Number.isNaN(Number(value)) ? value : Number(value) };
}
