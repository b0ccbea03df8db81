// The worker's side of Fit.
import { InputError } from "@atsg/core";
import { type GameSource, recogniseGame } from "@atsg/toolkit";
import { type Fit, fitObservations, holdsObservations, type ObservationsFile } from "@atsg/toolkit/fit";

/** Fits the good lines of the observations among some files. The other files are their games. */
export function fit(files: readonly ObservationsFile[]): Promise<Fit> {
  const games = new Map(files.map((file) => [file, gameIn(file)]));
  const observed = files.filter((file) => !games.get(file));
  if (observed.length === 0)
    throw new InputError("These are games. Add the observations that were made in them.");
  return fitObservations(observed, {
    games: [...games.values()].filter((game) => game !== undefined),
    skipBadLines: true,
  });
}

/** A file that is no game is read as observations, so that its lines are named and the other files are still fitted. */
function gameIn(file: ObservationsFile): GameSource | undefined {
  try {
    return holdsObservations(file) ? undefined : recogniseGame(file.name, file.text);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
