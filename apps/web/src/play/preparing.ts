// The worker's side of Play and Study: it turns games and plans into plain data.
import { seededRandom, TooLargeError } from "@atsg/core";
import {
  FORMAT_VERSION,
  openProblem,
  type Problem,
  readRota,
  readSolution,
  type SolutionFile,
} from "@atsg/toolkit";
import { checkFittable } from "@atsg/toolkit/fit";
import { arenaOf, type Challenge, challengeOf, practiceStrategy, readChallenge } from "@atsg/toolkit/play";
import { floorMapOf } from "@atsg/views";
import type { PlayedGame, Scene } from "./scene.js";

const open = ({ options, ...source }: PlayedGame): Promise<Problem> => openProblem(source, options);

export async function sceneOf(game: PlayedGame): Promise<Scene> {
  const problem = await open(game);
  const arena = arenaOf(problem);
  const { name, text, options: settings } = game;
  return {
    title: problem.record.title ?? name,
    arena,
    map: await floorMapOf(arena.rules),
    line: { formatVersion: FORMAT_VERSION, defineGame: name, file: name, text, settings },
    isTooLargeToFit: isTooLargeToFit(problem),
  };
}

/** Without a plan, it makes one to practise on. */
export async function challengeIn(game: PlayedGame, plan?: SolutionFile): Promise<Challenge> {
  const problem = await open(game);
  return plan
    ? readChallenge(problem, plan)
    : challengeOf(problem, practiceStrategy(problem, seededRandom(1)));
}

/** A plan that is too large to fit must be found out now, and not after people have played it. */
export async function studyChallenge(game: PlayedGame, plan: SolutionFile): Promise<Challenge> {
  const problem = await open(game);
  const challenge = await readChallenge(problem, plan);
  checkFittable(problem, await problem.adapter.readTerms!(problem, { ...challenge.terms }));
  return challenge;
}

/** The plan in the text of a solution or of a rota. It throws if the guards could not walk it in this game. */
export async function planIn(game: PlayedGame, text: string): Promise<SolutionFile> {
  const problem = await open(game);
  const file = await (/^\s*[[{]/.test(text) ? readSolution(text) : readRota(problem, text));
  return { ...(await readChallenge(problem, file)).terms };
}

function isTooLargeToFit(problem: Problem): boolean {
  try {
    checkFittable(problem);
    return false;
  } catch (error) {
    if (error instanceof TooLargeError) return true;
    throw error;
  }
}
