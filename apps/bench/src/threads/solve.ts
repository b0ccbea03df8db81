import { availableParallelism } from "node:os";
import {
  methodNamed,
  type Problem,
  runMethod,
  type Runner,
  type SolutionRecord,
  type SolveHooks,
  solveProblem,
  type SolveSettings,
} from "@atsg/toolkit";
import { followerPathOf } from "../files/follower-module.js";
import { mayBeBranchPrice } from "./assistant-pool.js";
import { assistantsFor, earlyAssistantsFor } from "./assistants.js";
import { tuneForBranchPrice, tuneForHighs } from "./engine.js";

/** A file of this many characters holds some hundreds of nodes, and each of its LPs takes only a moment. */
const SMALL_FILE = 20_000;

/** Solves a game, with threads for restarts, for `--threads`, and for a method that may have to be cut off. */
export function solveWithThreads(
  problem: Problem,
  settings: SolveSettings,
  hooks: SolveHooks = {},
): Promise<SolutionRecord> {
  return solveProblem(problem, settings, { ...hooks, runners: (chosen) => startRunners(problem, chosen) });
}

/** A thread takes longer to start than a small game takes to solve, so there is one only where it is needed. */
async function startRunners(problem: Problem, settings: SolveSettings): Promise<Runner[]> {
  const job = { source: problem.source, settings, followerPath: followerPathOf(problem.catalog) };
  const blocking =
    settings.method === "auto" ? !hasSmallPrograms(problem) : methodNamed(settings.method).blocking;
  const mayUseHighs = settings.method === "auto" ? !problem.game.oracles : blocking;
  const usesBranchPrice = problem.game.oracles && mayBeBranchPrice(settings.method);
  if (mayUseHighs || settings.backend === "highs") tuneForHighs();
  else if (usesBranchPrice) tuneForBranchPrice();
  const count = Math.min(settings.restarts ?? 1, settings.threads ?? availableParallelism());
  if (count === 1 && !blocking) {
    const early = usesBranchPrice && !settings.restarts ? earlyAssistantsFor(job) : undefined;
    await methodNamed(settings.method).load();
    return [
      {
        solve: (attempt) =>
          runMethod(problem, settings, { ...attempt, ...(early?.helpers ?? assistantsFor(job)) }),
        close: () => Promise.resolve(early?.close()),
      },
    ];
  }
  const { SolverThread } = await import("./thread.js");
  return Promise.all(Array.from({ length: count }, () => SolverThread.start(job)));
}

/** Whether `auto` is sure to solve only small LPs. It is for a game with its own oracles, and for a small tree. */
function hasSmallPrograms({ game, source }: Problem): boolean {
  return game.oracles !== undefined || source.text.length <= SMALL_FILE;
}
