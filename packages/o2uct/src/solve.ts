import type { Game, Solution, SolveOptions } from "@atsg/core";
import { type Plan, Run } from "@atsg/core/solver";
import { Patience, readParameters, Refusals, Steering } from "@atsg/core/steering";
import { type O2uctParameters, presets, ranges } from "./parameters.js";
import { Passes } from "./passes.js";
import { ReplySampler } from "./reply-sampler.js";

/** Samples between attempts to improve the incumbent itself, so that a run cut short has had some. */
const POLISH_INTERVAL = 20;

/** What every solver accepts, and O2UCT's own settings. */
export interface O2uctOptions extends SolveOptions {
  /** `tuned` by default. */
  readonly preset?: keyof typeof presets;
  /** Values that replace the preset's. */
  readonly parameters?: Partial<O2uctParameters>;
}

/**
 * Samples the follower's replies by UCT, and looks for the best commitment that draws each, for any game
 * and any follower: O2UCT, as in section 3.1 of Karwowski, Mańdziuk and Żychowski, "Anchoring Theory in
 * Sequential Stackelberg Games".
 */
export async function solve(game: Game, options: O2uctOptions = {}): Promise<Solution> {
  const parameters = readParameters("o2uct", presets, ranges, options.preset ?? "tuned", options.parameters);
  const { exploration, maxSamples, rivalShare, steeringRounds, memory } = parameters;
  const run = new Run("o2uct", game, options);
  const { follower, scale } = run.oracles;
  const sampler = new ReplySampler(follower, run.random, exploration);
  const steering = steeringRounds > 0 ? new Steering(run, steeringRounds, memory) : undefined;
  // Rewards run from half a scale below the first incumbent, or no value at all, to a whole scale above it.
  const origin = run.incumbent.leader - scale.leader / 2;
  const reward = (value = -Infinity): number => Math.min(Math.max(0, (value - origin) / scale.leader), 1.5);
  const worth = (reply: Plan): Promise<number | undefined> =>
    steering?.steer(reply, run.incumbent.commitment) ?? new Passes(run, reply, parameters).search();

  const patience = new Patience(run, parameters.patience, parameters.minImprovement);
  const refusals = new Refusals();
  const polish = async (): Promise<boolean | undefined> =>
    steering && refusals.attempt(() => steering.polish());
  let samples = 0;
  const mayGoOn = (): boolean => samples < maxSamples && !refusals.tooMany;
  while (mayGoOn() && !sampler.exhausted && patience.allowsStep() && (await run.proceed())) {
    const reply =
      (run.random() < rivalShare ? steering?.suggest(run.incumbent.reply) : undefined) ?? sampler.sample();
    sampler.record(reply, reward(await refusals.attempt(() => worth(reply))));
    if (++samples % POLISH_INTERVAL === 0) await polish();
  }
  while (mayGoOn() && (await polish()));
  return run.finish({ samples, ...refusals.statistics });
}
