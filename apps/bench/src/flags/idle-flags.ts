// A flag that changes nothing is warned of, rather than refused, so that a script which passes one still runs.
import { isDeepStrictEqual } from "node:util";
import { type Alpha, builtIn } from "@atsg/toolkit";
import type { Command, Option } from "commander";
import { loadFollower, locateModule } from "../files/follower-module.js";
import { warnOfGame } from "../terminal/warn.js";

/** Odds with no pattern, which any distortion would change. */
const SOME_ODDS = [0.1, 0.3, 0.6];

/** The methods that share one search among threads. */
const THREADED = ["branch-price", "reroute"];

interface Flags {
  readonly method?: string;
  readonly threads?: number;
  readonly restarts?: number;
  readonly follower?: unknown;
  readonly alpha?: Alpha | readonly Alpha[];
}

/** Has a command warn, before it runs, of each flag that it was given in vain. Call it once the flags are declared. */
export function warnOfIdleFlags(command: Command): void {
  const given = new Map<Option, string[]>();
  for (const option of command.options.filter(({ required }) => required))
    command.on(`option:${option.name()}`, (text: string) =>
      given.set(option, [...(given.get(option) ?? []), text]),
    );
  command.hook("preAction", async () => {
    for (const [option, texts] of given) {
      if (new Set(texts).size > 1 && keepsOnlyLast(command, option, texts.at(-1)!))
        warnOfGame(option.long!, [`it is given ${texts.length} times, and only the last value counts`]);
    }
    const { method, threads = 1, restarts = 1, follower, alpha } = command.opts<Flags>();
    if (method !== undefined && method !== "auto") {
      const { random, accepts } = builtIn.methods[method];
      if (!random && command.getOptionValueSource("seed") === "cli")
        warnOfGame("--seed", [`it has no effect, as ${method} draws no random numbers`]);
      if (threads > 1 && restarts === 1 && !THREADED.includes(method))
        warnOfGame("--threads", [
          `it has no effect on ${method}${accepts.includes("restarts") ? " without --restarts" : ""}`,
        ]);
    }
    if (typeof follower === "string" && (await ignoresAlpha(follower, alpha)))
      warnOfGame("--alpha", [`it has no effect, as the model in ${follower} does not use α`]);
  });
}

/** False for a flag that gathers its values. */
function keepsOnlyLast(command: Command, option: Option, last: string): boolean {
  const alone: unknown = option.parseArg ? option.parseArg(last, option.defaultValue) : last;
  return isDeepStrictEqual(command.getOptionValue(option.attributeName()), alone);
}

/** Whether a model of the user's own gives the same follower at the highest α asked for as at 0. */
async function ignoresAlpha(file: string, alpha: Flags["alpha"]): Promise<boolean> {
  const highest = Math.max(...[alpha ?? 0].flat(2));
  if (highest === 0 || Object.hasOwn(builtIn.followers, file) || !locateModule(file)) return false;
  const { name, catalog } = await loadFollower(file);
  const [rational, biased] = [0, highest].map((each) => catalog.followers[name](each));
  if (biased.appeal ?? biased.quantal) return false;
  return rational.perceive(SOME_ODDS).join() === biased.perceive(SOME_ODDS).join();
}
