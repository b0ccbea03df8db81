// The worker's side of Play and Study: it turns games and strategies into plain data.
import { seededRandom, type Strategy } from "@atsg/core";
import { FORMAT_VERSION, type GameSource, openProblem } from "@atsg/toolkit";
import { arenaOf, type Challenge, challengeOf, practiceStrategy } from "@atsg/toolkit/play";
import { floorMapOf } from "@atsg/views";
import type { Scene } from "./scene.js";

export async function sceneOf(source: GameSource): Promise<Scene> {
  const problem = await openProblem(source);
  const arena = arenaOf(problem);
  const { name, text } = source;
  return {
    title: problem.record.title ?? name,
    arena,
    map: await floorMapOf(arena.rules),
    line: { formatVersion: FORMAT_VERSION, defineGame: name, file: name, text },
  };
}

/** Without a strategy, it makes one to practise on. */
export async function challengeIn(source: GameSource, strategy?: Strategy): Promise<Challenge> {
  const problem = await openProblem(source);
  return challengeOf(problem, strategy ?? practiceStrategy(problem, seededRandom(1)));
}
