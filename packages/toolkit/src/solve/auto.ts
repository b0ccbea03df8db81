import { TooLargeError } from "@atsg/core";
import { builtIn, type Catalog, followerOf } from "../catalog/catalog.js";
import { asksForGuarantee } from "../guarantee/attacker.js";
import type { SolutionRecord } from "./record.js";
import type { SolveSettings } from "./settings.js";

const HEURISTIC = "easg";

/** The method `auto`. It runs the exact method that @atsg/milp picks, or a heuristic if the follower is not linear or the game is too large. */
export async function exactOrHeuristic(
  settings: SolveSettings,
  run: (settings: SolveSettings) => Promise<SolutionRecord>,
  catalog: Catalog = builtIn,
): Promise<SolutionRecord> {
  // The heuristic would ignore the slack and the range, and pass off a fragile plan as a safe one.
  if (asksForGuarantee(settings)) return run(settings);
  const heuristic = { ...settings, method: HEURISTIC, backend: undefined, gap: undefined };
  if (!followerOf(settings.follower, catalog).linear) return run(heuristic);
  const started = performance.now();
  try {
    return await run(settings);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    const spent = (performance.now() - started) / 1000;
    const timeLimit = settings.timeLimit && Math.max(0, settings.timeLimit - spent);
    const record = await run({ ...heuristic, timeLimit });
    return {
      ...record,
      options: { ...record.options, timeLimit: settings.timeLimit },
      seconds: spent + record.seconds,
    };
  }
}
