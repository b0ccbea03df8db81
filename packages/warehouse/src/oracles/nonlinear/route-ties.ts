// Whether a non-linear attacker prefers one route to another by more than a tie.
import { tieWidth } from "@atsg/core/solver";
import { ending } from "../../floor/floor.js";
import type { Prefix, Prefixes } from "./prefixes.js";
import type { Stop } from "./stops.js";

/** Some plays in which two routes end differently: their weight, and his payoff on each route that ends there. */
interface Difference {
  readonly weight: number;
  readonly payoffs: readonly [number | undefined, number | undefined];
}

/** Which of two routes are still in play, as bits. */
const [FIRST, SECOND, BOTH] = [1, 2, 3];

/**
 * Whether the attacker prefers one whole route to another by more than a tie. The plays in which both pay him
 * the same are left out, so a payoff that they share cannot make them a tie, however large it is.
 */
export function clearlyBeats(prefixes: Prefixes, one: Prefix, other: Prefix, leastPayoff: number): boolean {
  const differences = differencesOf(prefixes, [one, other]);
  const sum = (part: (first?: number, second?: number) => number): number =>
    differences.reduce((total, { weight, payoffs }) => total + weight * part(...payoffs), 0);
  const stakeFrom = (origin: number): number =>
    sum((first = origin, second = origin) => Math.abs(first - second));
  // An amount that both routes pay everywhere is not at stake, even if they end in different rounds.
  const endings = sum((first, second) => Number(first !== undefined) + Number(second !== undefined));
  const shared = sum((first = 0, second = 0) => first + second) / endings || 0;
  const size = sum((first = 0, second = 0) => Math.abs(first) + Math.abs(second));
  const lead = sum((first = 0, second = 0) => first - second);
  return lead > tieWidth(Math.min(stakeFrom(0), stakeFrom(shared)), size, leastPayoff);
}

function differencesOf({ floor, stops, start }: Prefixes, routes: readonly Prefix[]): Difference[] {
  const places = routes.map(placesOf);
  const differences: Difference[] = [];
  // By the routes that are still in play, and then by stop, the weight that he gives to it.
  let weights: readonly (readonly number[])[] = [[], [], [], start.seen];
  for (let round = 1; round < Math.max(places[0].length, places[1].length); round++) {
    const next = weights.map(() => stops[round].map(() => 0));
    const payoffOn = (route: number, before: Stop, after: Stop): number | undefined =>
      ending(floor, before.rooms, after.rooms, places[route][round - 1], places[route][round])?.follower ??
      (round === floor.rounds ? 0 : undefined);
    for (const inPlay of [FIRST, SECOND, BOTH]) {
      weights[inPlay].forEach((reach, from) => {
        if (reach === 0) return;
        const stop = stops[round - 1][from];
        stop.next.forEach((to, action) => {
          const weight = reach * stop.seen[action];
          const first = inPlay & FIRST ? payoffOn(0, stop, stops[round][to]) : undefined;
          const second = inPlay & SECOND ? payoffOn(1, stop, stops[round][to]) : undefined;
          if (first !== second) differences.push({ weight, payoffs: [first, second] });
          next[inPlay - (first === undefined ? 0 : FIRST) - (second === undefined ? 0 : SECOND)][to] +=
            weight;
        });
      });
    }
    weights = next;
  }
  return differences;
}

/** The places of a route, the start first. */
function placesOf(route: Prefix): number[] {
  const places = [];
  for (let step: Prefix | undefined = route; step; step = step.previous) places.push(step.place);
  return places.reverse();
}
