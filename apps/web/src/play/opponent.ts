// The plan that the person plays against: the one from the Plan tab, or else one that is found here.
import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { arenaOf, type Challenge } from "@atsg/toolkit/play";
import { type Signal, signal } from "@preact/signals";
import { DESIGN, settingsOf } from "../study/design.js";
import { inWorker, solveInWorker } from "../worker/client.js";
import { type Night, randomId } from "./observations.js";
import { strategyOf } from "./playable.js";
import type { Scene } from "./scene.js";

/** How many seconds the search for a plan may take. The person is waiting to play. */
const TIME_LIMIT = 5;

/** A plan that is ready to play against, with the nights played so far. */
export interface Opponent {
  readonly scene: Scene;
  readonly challenge: Challenge;
  readonly player: string;
  readonly nights: Signal<readonly Night[]>;
}

/** By solution, or by game if it has none. So the plan and the score stay while the person visits another tab. */
const known = new WeakMap<object, Opponent>();

export async function opponentOf(
  problem: Problem,
  solution: SolutionRecord | undefined,
  stop: AbortSignal,
): Promise<Opponent> {
  const key = solution ?? problem;
  if (!known.has(key)) {
    // This throws for a game that cannot be played, before any work is done.
    arenaOf(problem);
    const { source } = problem;
    const scene = await inWorker((worker) => worker.sceneOf(source), stop);
    const settings = settingsOf("robust", { ...DESIGN, timeLimit: TIME_LIMIT });
    const strategy = strategyOf(solution ?? (await solveInWorker(source, settings, { signal: stop })));
    const challenge = await inWorker((worker) => worker.challengeIn(source, strategy), stop);
    known.set(key, { scene, challenge, player: randomId(), nights: signal([]) });
  }
  return known.get(key)!;
}
