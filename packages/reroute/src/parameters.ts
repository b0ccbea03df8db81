import { type ParameterRange, readParameters } from "@atsg/core/steering";

/** The tuning numbers of reroute. An _epoch_ is one search for attacks, and then one batch of new routes. */
export interface RerouteParameters {
  /** The nights of the first plan that is trained. Their number doubles while there is time. */
  readonly firstNights: number;
  /** The most nights of a trained plan. A very large shift gets fewer. */
  readonly mostNights: number;
  /** How often each night is rerouted before the nights are doubled. */
  readonly sweeps: number;
  /** The most epochs. A small site gets through them before its time is up. */
  readonly epochs: number;
  /** The share of the nights that is rerouted in one epoch. */
  readonly share: number;
  /** The rounds of a night that are rerouted at once. */
  readonly window: number;
  /** How many rounds a check may move when its guard is rerouted. */
  readonly leeway: number;
  /** The price of a guard's move, as a share of what the attacks of one round are worth. It keeps him from pacing. */
  readonly effort: number;
  /** τ at the start and at the end, as a share of what is at stake in the worst attack. A low τ heeds only the worst. */
  readonly firstTemperature: number;
  readonly lastTemperature: number;
  /** How many thieves, each with his own random taste, share the strikes in one epoch. */
  readonly tastes: number;
  /** The most by which such a thief's taste for a way falls in each round, and at each move. */
  readonly impatience: number;
  readonly whim: number;
  /** The ways in the beam of the search for attacks, and its rounds on each side of the theft. */
  readonly width: number;
  readonly depth: number;
  /** The most seconds for one epoch's beam search. Its rerouting may take twice as long as the whole search did. */
  readonly searchSeconds: number;
  /** How many older attacks the pool keeps for each strike, beside its safest. */
  readonly older: number;
  /** The most seconds for the plan of sentries that the search may start from. 0 leaves it out. */
  readonly sentrySeconds: number;
  /** For a thief who is not the worst: the share of the time for luring or deterring him, after the worst case. */
  readonly aimShare: number;
  /** The share of the time that is kept for judging the plan. */
  readonly judgeShare: number;
  /** The ways in the widest beam that judges the plan. It has no limit on its rounds. */
  readonly judgeWidth: number;
  /** The most unfinished attacks that the proof of the guarantee extends. */
  readonly proofSteps: number;
  /** Every attack is listed, for a thief who anchors, if the attacks times the nights are no more than this. */
  readonly listedPlays: number;
}

/** What `parameters` replaces. */
export const defaultParameters: RerouteParameters = {
  firstNights: 32,
  mostNights: 512,
  sweeps: 2,
  epochs: 500,
  share: 0.17,
  window: 40,
  leeway: 10,
  effort: 0.01,
  firstTemperature: 0.1,
  lastTemperature: 0.03,
  tastes: 4,
  impatience: 0.005,
  whim: 0.03,
  width: 4,
  depth: 30,
  searchSeconds: 0.4,
  older: 1,
  sentrySeconds: 2,
  aimShare: 0.5,
  judgeShare: 0.1,
  judgeWidth: 32,
  proofSteps: 300_000,
  listedPlays: 400_000,
};

const count = (min: number, max?: number): ParameterRange => ({ min, max, whole: true });

const ranges: Record<keyof RerouteParameters, ParameterRange> = {
  firstNights: count(1, 4096),
  mostNights: count(1, 4096),
  sweeps: { min: 0 },
  epochs: count(1),
  share: { min: 0.001, max: 1 },
  window: count(4),
  leeway: count(0),
  effort: { min: 0, max: 1 },
  firstTemperature: { min: 0.001, max: 10 },
  lastTemperature: { min: 0.001, max: 10 },
  tastes: count(1, 100),
  impatience: { min: 0, max: 0.1 },
  whim: { min: 0, max: 0.5 },
  width: count(1, 1000),
  depth: count(1),
  searchSeconds: { min: 0 },
  older: { min: 0, max: 100 },
  sentrySeconds: { min: 0 },
  aimShare: { min: 0, max: 0.9 },
  judgeShare: { min: 0, max: 0.9 },
  judgeWidth: count(1, 1000),
  proofSteps: count(0, 10_000_000),
  listedPlays: count(0),
};

/** The defaults with the caller's numbers on top. Throws an `InputError` for an unknown name or a number out of range. */
export function parametersOf(given: object = {}): RerouteParameters {
  return readParameters("reroute", { tuned: defaultParameters }, ranges, "tuned", given);
}
