// A plan in the form that the kernel reads and that threads send each other.
import { InputError } from "@atsg/core";
import type { Night, PlannedNight, Rounds } from "@atsg/core/shift";
import { range } from "../arrays.js";
import { type Graph, moveOf } from "../graph.js";
import { MOVE_BITS } from "../kernel-bindings.js";

/** A plan. A guard's _step_ in a round is the number of his move, with the number of his break, from 1, above it. */
export interface Roster {
  /** By night, by guard, and by round. */
  readonly steps: Int32Array;
  readonly probabilities: Float64Array;
}

export const moveIn = (step: number): number => step & ((1 << MOVE_BITS) - 1);

/** The number of the break that a step is part of, from 1; or 0 on duty. */
export const restIn = (step: number): number => step >> MOVE_BITS;

/** One night's steps, as a view. */
export function nightIn({ steps, probabilities }: Roster, night: number): Int32Array {
  const length = steps.length / probabilities.length;
  return steps.subarray(night * length, (night + 1) * length);
}

/** A plan of some nights' steps. They are equally likely, unless `weights` are given. */
export function rosterOf(
  nights: readonly Int32Array[],
  weights: readonly number[] = nights.map(() => 1),
): Roster {
  const steps = new Int32Array(nights.length * nights[0].length);
  nights.forEach((night, index) => steps.set(night, index * night.length));
  const sum = weights.reduce((total, weight) => total + weight, 0);
  return { steps, probabilities: Float64Array.from(weights, (weight) => weight / sum) };
}

/** Throws an `InputError` if a route is not one that a guard can walk. */
export function stepsOf(graph: Graph, { routes, breaks }: Night): Int32Array {
  const { rounds, guards } = graph;
  if (routes.length !== guards || routes.some(({ length }) => length !== rounds + 1))
    throw new InputError(`a night needs ${guards} routes of ${rounds + 1} spots each`);
  const steps = new Int32Array(guards * rounds);
  routes.forEach((route, guard) => {
    for (let round = 1; round <= rounds; round++) {
      const move = moveOf(graph.guard, route[round - 1], route[round]);
      if (move < 0) {
        throw new InputError(
          `guard ${guard + 1} cannot go from spot ${route[round - 1]} to ${route[round]} in round ${round}`,
        );
      }
      steps[guard * rounds + round - 1] = move;
    }
    breaks[guard]?.forEach(([first, last], index) => {
      for (let round = Math.max(1, first); round <= Math.min(last, rounds); round++)
        steps[guard * rounds + round - 1] |= Math.min(index + 1, MOST_BREAKS) << MOVE_BITS;
    });
  });
  return steps;
}

/** A step has bits for the numbers of this many breaks. */
export const MOST_BREAKS = 127;

export function nightOf(graph: Graph, steps: Int32Array): Night {
  const { rounds, guards, guard: moves } = graph;
  const routes: number[][] = [];
  const breaks: Rounds[][] = [];
  for (let guard = 0; guard < guards; guard++) {
    const route = [moves.from[moveIn(steps[guard * rounds])]];
    const rests: Rounds[] = [];
    for (let round = 1; round <= rounds; round++) {
      const step = steps[guard * rounds + round - 1];
      route.push(moves.to[moveIn(step)]);
      const rest = restIn(step) - 1;
      if (rest >= 0) rests[rest] = [rests[rest]?.[0] ?? round, round];
    }
    routes.push(route);
    breaks.push(rests.filter(Boolean));
  }
  return { routes, breaks };
}

export function rosterOfPlan(graph: Graph, plan: readonly PlannedNight[]): Roster {
  const wrong = plan.findIndex(({ probability }) => !(probability >= 0 && probability < Infinity));
  if (wrong >= 0)
    throw new InputError(
      `night ${wrong + 1} has the probability ${plan[wrong].probability}, which must be a number of at least 0`,
    );
  const possible = plan.filter(({ probability }) => probability > 0);
  if (possible.length === 0) throw new InputError("a plan needs a night whose probability is above 0");
  return rosterOf(
    possible.map((night) => stepsOf(graph, night)),
    possible.map(({ probability }) => probability),
  );
}

/** The same plan with each night once, the likeliest first. */
export function distinct(roster: Roster): Roster {
  const byHash = new Map<number, { night: Int32Array; weight: number }[]>();
  roster.probabilities.forEach((weight, index) => {
    const night = nightIn(roster, index);
    let hash = 0;
    for (let at = 0; at < night.length; at++) hash = (Math.imul(hash, 31) + night[at]) | 0;
    const alike = byHash.get(hash) ?? [];
    const same = alike.find((other) => other.night.every((step, at) => step === night[at]));
    if (same) same.weight += weight;
    else if (weight > 0) byHash.set(hash, [...alike, { night, weight }]);
  });
  const nights = [...byHash.values()].flat().sort((one, other) => other.weight - one.weight);
  return rosterOf(
    nights.map(({ night }) => night),
    nights.map(({ weight }) => weight),
  );
}

export function planOf(graph: Graph, roster: Roster): PlannedNight[] {
  return Array.from(roster.probabilities, (probability, night) => ({
    probability,
    ...nightOf(graph, nightIn(roster, night)),
  }));
}

/** A plan of `count` equally likely nights, in which each night of another comes up about as often as it did there. */
export function evened(roster: Roster, count: number): Roster {
  let [night, reached] = [0, roster.probabilities[0]];
  const pick = (index: number): Int32Array => {
    while (reached < (index + 0.5) / count && night + 1 < roster.probabilities.length)
      reached += roster.probabilities[++night];
    return nightIn(roster, night);
  };
  return rosterOf(range(count).map(pick));
}
