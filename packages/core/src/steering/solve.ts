import type { Game } from "../game/game.js";
import type { Solution, SolveOptions } from "../solver/contract.js";
import { Run } from "../solver/run.js";
import { mergePlans, type Mix, type Plan } from "../strategy/plan.js";
import { randomIndex, randomPlan } from "../strategy/random-plan.js";
import { type ParameterRange, readParameters } from "./parameters.js";
import { Patience } from "./patience.js";
import { Refusals } from "./refusals.js";
import { Steering } from "./steering.js";

/** The settings of steering as a method of its own. */
export interface SteeringParameters {
  /** Stops after this many target replies. */
  readonly maxTargets: number;
  /** Stops after this many targets in a row without improvement. */
  readonly patience: number;
  /** A gain of no more than this share of the leader's payoff range is no improvement. */
  readonly minImprovement: number;
  /** The share of targets that are drawn afresh. The others are close to the best strategy so far. */
  readonly freshShare: number;
  /** The most rounds of oracle calls in steering to one target. */
  readonly steeringRounds: number;
  /** How many pure strategies, and how many rival replies, one target hands on to the next. */
  readonly memory: number;
}

/** Steering has one preset, which is the default. */
export const presets: Readonly<Record<"tuned", SteeringParameters>> = {
  tuned: {
    maxTargets: 50_000,
    patience: 2000,
    minImprovement: 1e-5,
    freshShare: 0.25,
    steeringRounds: 400,
    memory: 30,
  },
};

const ranges: Record<keyof SteeringParameters, ParameterRange> = {
  maxTargets: { min: 0, whole: true },
  patience: { min: 1, whole: true },
  minImprovement: { min: 0 },
  freshShare: { min: 0, max: 1 },
  steeringRounds: { min: 1, whole: true },
  memory: { min: 0, whole: true },
};

/** What every solver accepts, and steering's own settings. */
export interface SteeringOptions extends SolveOptions {
  readonly preset?: keyof typeof presets;
  /** Values that replace the preset's. */
  readonly parameters?: Partial<SteeringParameters>;
}

/** The best strategy so far is polished after every so many targets, so that a run cut short has had some of that. */
const POLISH_INTERVAL = 20;

/** If this many draws in a row give only replies that were tried before, the follower has hardly any others. */
const MAX_MISSES = 20;

/** The search starts from the best of this many random mixes. */
const FIRST_MIXES = 50;

/** A random mix has at most this many pure strategies. */
const MAX_FRESH_PLANS = 4;

/** The share of fresh targets that are random replies. Some replies are best only against a carefully chosen mix. */
const RANDOM_REPLY_SHARE = 0.25;

/**
 * A heuristic for any game and any follower. It picks one reply of the follower after another, and looks for
 * the leader's best strategy that makes him choose it. It needs no LP solver, and proves nothing.
 */
export async function solve(game: Game, options: SteeringOptions = {}): Promise<Solution> {
  const parameters = readParameters(
    "steering",
    presets,
    ranges,
    options.preset ?? "tuned",
    options.parameters,
  );
  const run = new Run("steering", game, options);
  const steering = new Steering(run, parameters.steeringRounds, parameters.memory);
  const patience = new Patience(run, parameters.patience, parameters.minImprovement);
  const refusals = new Refusals();
  let targets = 0;
  let misses = 0;

  const step = async (): Promise<void> => {
    const { reply, commitment } = run.random() < parameters.freshShare ? freshStart(run) : run.incumbent;
    const target = steering.hasTried(reply) ? steering.suggest(reply) : reply;
    misses = target ? 0 : misses + 1;
    if (!target) return;
    targets++;
    await steering.steer(target, commitment);
    if (targets % POLISH_INTERVAL === 0) await steering.polish();
  };

  const mayGoOn = (): boolean => targets < parameters.maxTargets && !refusals.tooMany;
  for (let mixes = 0; mixes < FIRST_MIXES && mayGoOn() && (await run.proceed()); mixes++)
    await refusals.attempt(() => run.offer(randomMix(run)));
  while (mayGoOn() && misses < MAX_MISSES && patience.allowsStep() && (await run.proceed()))
    await refusals.attempt(step);
  while (mayGoOn() && (await refusals.attempt(() => steering.polish())));
  return run.finish({ targets, ...refusals.statistics });
}

/** A random mix, with its best reply or, now and then, a random one. */
function freshStart(run: Run): { reply: Plan; commitment: Mix } {
  const commitment = randomMix(run);
  const reply =
    run.random() < RANDOM_REPLY_SHARE
      ? randomPlan(run.oracles.follower, run.random)
      : run.offer(commitment).reply;
  return { reply, commitment };
}

function randomMix({ oracles, random }: Run): Mix {
  const length = 1 + randomIndex(random, MAX_FRESH_PLANS);
  return mergePlans(
    Array.from({ length }, () => ({ plan: randomPlan(oracles.leader, random), probability: 1 })),
  );
}
