// What the page may ask of a worker. Arguments and results must be plain data.
import type { SolutionFile } from "@atsg/toolkit";
import type { ObservationsFile } from "@atsg/toolkit/fit";
import type { PlayedGame } from "../play/scene.js";
import { help } from "./assistants.js";
import { hasHeadings, importFiles, judge, outline } from "./reading.js";
import { compare, solve, stop } from "./solving.js";

/** To add a call, add a row. If it needs much code, let it fetch that with `import()`. */
export const calls = {
  solve,
  stop,
  help,
  compare,
  outline,
  judge,
  importFiles,
  hasHeadings,
  sceneOf: async (game: PlayedGame) => (await import("../play/preparing.js")).sceneOf(game),
  challengeIn: async (game: PlayedGame, plan?: SolutionFile) =>
    (await import("../play/preparing.js")).challengeIn(game, plan),
  studyChallenge: async (game: PlayedGame, plan: SolutionFile) =>
    (await import("../play/preparing.js")).studyChallenge(game, plan),
  planIn: async (game: PlayedGame, text: string) => (await import("../play/preparing.js")).planIn(game, text),
  fit: async (files: readonly ObservationsFile[]) => (await import("../fit/fitting.js")).fit(files),
};
