import { type Game, InputError, type Solution, type SolveOptions } from "@atsg/core";
import { Run } from "@atsg/core/solver";
import { Patience, readParameters, Refusals } from "@atsg/core/steering";
import { type EasgParameters, presets, ranges } from "./parameters.js";
import { Population } from "./population.js";

/** What every solver accepts, and EASG's own settings. */
export interface EasgOptions extends SolveOptions {
  /** `tuned` by default. */
  readonly preset?: keyof typeof presets;
  /** Values that replace the preset's. */
  readonly parameters?: Partial<EasgParameters>;
}

/**
 * Evolves the leader's mixed strategy, for any game and any follower: EASG, as in section 3.2 of
 * Karwowski, Mańdziuk and Żychowski, "Anchoring Theory in Sequential Stackelberg Games".
 */
export async function solve(game: Game, options: EasgOptions = {}): Promise<Solution> {
  const parameters = readParameters("easg", presets, ranges, options.preset ?? "tuned", options.parameters);
  const { elites, populationSize, maxGenerations } = parameters;
  if (elites > populationSize) {
    throw new InputError(`easg: elites is ${elites}, but must be at most populationSize, ${populationSize}`);
  }
  const run = new Run("easg", game, options);
  const population = new Population(run, parameters);
  const refusals = new Refusals();
  const goOn = (): boolean => !refusals.tooMany && !run.stopped();
  while (!population.isFull && goOn()) await refusals.attempt(() => population.seed());
  const patience = new Patience(run, parameters.patience, parameters.minImprovement);
  while (population.statistics.generations < maxGenerations && patience.allowsStep() && goOn()) {
    await refusals.attempt(() => population.advance());
  }
  return run.finish({ ...population.statistics, ...refusals.statistics });
}
