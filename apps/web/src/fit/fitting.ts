// The worker's side of Fit.
import { InputError, type Strategy } from "@atsg/core";
import { type GameSource, openProblem, recogniseGame } from "@atsg/toolkit";
import {
  checkFittable,
  type Fit,
  fitObservations,
  holdsObservations,
  type ObservationsFile,
} from "@atsg/toolkit/fit";

/** Fits the observations among some files, as `atsg fit` would. The other files are their games. */
export function fit(files: readonly ObservationsFile[]): Promise<Fit> {
  const observed = files.filter((file) => holdsObservations(file));
  const games = files
    .filter((file) => !observed.includes(file))
    .map(({ name, text }) => recogniseGame(name, text));
  if (observed.length === 0)
    throw new InputError("These are games. Add the observations that were made in them.");
  return fitObservations(observed, { games });
}

export async function checkFit(source: GameSource, strategy: Strategy): Promise<void> {
  checkFittable(await openProblem(source), strategy);
}
