// What the page may ask of a worker. Arguments and results must be plain data.
import type { Strategy } from "@atsg/core";
import type { GameSource } from "@atsg/toolkit";
import type { ObservationsFile } from "@atsg/toolkit/fit";
import { help } from "./assistants.js";
import { importFiles, judge, outline } from "./reading.js";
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
  sceneOf: async (source: GameSource) => (await import("../play/preparing.js")).sceneOf(source),
  challengeIn: async (source: GameSource, strategy?: Strategy) =>
    (await import("../play/preparing.js")).challengeIn(source, strategy),
  checkFit: async (source: GameSource, strategy: Strategy) =>
    (await import("../fit/fitting.js")).checkFit(source, strategy),
  fit: async (files: readonly ObservationsFile[]) => (await import("../fit/fitting.js")).fit(files),
};
