import { fileURLToPath } from "node:url";

/** A path in the repository. This file runs from benchmarks/dist. */
export const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const COMMAND = inRepository("apps/bench/dist/main.js");
export const PUBLIC_GAMES = inRepository("corpus/games");
export const GENERATED_GAMES = inRepository("benchmarks/games");
export const SETTINGS = inRepository("benchmarks/settings");
