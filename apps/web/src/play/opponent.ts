// The plan that the person plays against: the one from the Plan tab, or else one that is found here.
import { attackerFor, type OpenOptions, type Problem, type SolutionRecord } from "@atsg/toolkit";
import { arenaOf, type Challenge } from "@atsg/toolkit/play";
import { DESIGN } from "../study/design.js";
import { inWorker, solveInWorker } from "../worker/client.js";
import type { Scene } from "./scene.js";

/** How many seconds the search for a plan may take. The person is waiting to play. */
const TIME_LIMIT = 5;

/** A plan that is ready to play against. */
export interface Opponent {
  readonly scene: Scene;
  readonly challenge: Challenge;
  /** Equal for the same plan in the same game, also after a reload. */
  readonly key: string;
}

/** By solution, or by game if it has none. So the plan stays while the person visits another tab. */
const known = new WeakMap<object, Opponent>();

export async function opponentOf(
  problem: Problem,
  options: OpenOptions | undefined,
  solution: SolutionRecord | undefined,
  stop: AbortSignal,
): Promise<Opponent> {
  const subject = solution ?? problem;
  if (!known.has(subject)) {
    // This throws for a game that cannot be played, before any work is done.
    arenaOf(problem);
    const game = { ...problem.source, options };
    const scene = await inWorker((worker) => worker.sceneOf(game), stop);
    const plan = solution ?? (await quickPlan(problem, options, stop));
    const challenge = await inWorker((worker) => worker.challengeIn(game, { ...plan }), stop);
    known.set(subject, { scene, challenge, key: await digestOf([scene.line, challenge.patrols]) });
  }
  return known.get(subject)!;
}

/** A robust plan. A whole shift names its own thief. */
function quickPlan(
  problem: Problem,
  options: OpenOptions | undefined,
  stop: AbortSignal,
): Promise<SolutionRecord> {
  const isShift = problem.adapter.shift?.(problem).isWholeShift;
  const attacker = attackerFor(problem, isShift ? {} : { alpha: DESIGN.range, slack: DESIGN.slack });
  const settings = { ...options, ...attacker, method: "auto", seed: 1, timeLimit: TIME_LIMIT };
  return solveInWorker(problem.source, settings, { signal: stop });
}

async function digestOf(data: unknown): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(data)));
  return new Uint32Array(digest).join("-");
}
