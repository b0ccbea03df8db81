// Σ exp(weighted outcome) over all routes, for a non-linear attacker who chooses at random.
import { TooLargeError } from "@atsg/core";
import type { ReplySum, Weights } from "@atsg/core/solver";
import { type Floor, openTo } from "../../floor/floor.js";
import type { Prefixes } from "./prefixes.js";

/** A sum keeps three numbers for each of the attacker's routes: 96 MB for this many. */
const MAX_ROUTES = 4_000_000;

/** Each route is also played against each of the defender's stops. This many looks at a stop take a few seconds. */
const MAX_WORK = 1_000_000_000;

/**
 * Prepares to sum over all the attacker's routes. Under a non-linear follower no two routes leave him with the same
 * beliefs, so each is listed, but routes that begin alike share the work on their beginning.
 */
export function routeSum(prefixes: Prefixes): (weights: Weights) => ReplySum {
  const { floor, stops, workPerStop } = prefixes;
  const widest = stops.reduce((most, { length }) => Math.max(most, length), 0);
  const limit = Math.min(MAX_ROUTES, Math.floor(MAX_WORK / (workPerStop * widest)));
  const count = countRoutes(floor);
  if (count > limit) {
    throw new TooLargeError(
      `with a non-linear follower, a sum over the attacker's routes can take ${limit.toLocaleString("en")} of ` +
        `them, and in ${floor.rounds} rounds he has more; use fewer rounds, or a linear follower`,
    );
  }
  const [leader, follower, perceived] = [0, 0, 0].map(() => new Float64Array(count));
  const pending = [prefixes.start];
  for (let route = 0, prefix = pending.pop(); prefix; prefix = pending.pop()) {
    if (!prefixes.isWhole(prefix)) pending.push(...prefixes.extend(prefix));
    else {
      leader[route] = prefix.leader;
      follower[route] = prefix.follower;
      perceived[route++] = prefix.perceived;
    }
  }

  return (weights) => {
    const score = (route: number): number =>
      weights.leader * leader[route] +
      weights.follower * follower[route] +
      weights.perceived * perceived[route];
    // Scores are taken relative to the highest, so that no exponential overflows.
    let top = -Infinity;
    for (let route = 0; route < count; route++) top = Math.max(top, score(route));
    let [sum, hers, his, seen] = [0, 0, 0, 0];
    for (let route = 0; route < count; route++) {
      const share = Math.exp(score(route) - top);
      sum += share;
      hers += share * leader[route];
      his += share * follower[route];
      seen += share * perceived[route];
    }
    return {
      logSum: top + Math.log(sum),
      mean: { leader: hers / sum, follower: his / sum, perceived: seen / sum },
    };
  };
}

function countRoutes(floor: Floor): number {
  const { places, rounds, attackerStart } = floor;
  // By place, the ways to finish a route from there.
  let ways = places.map(() => 1);
  for (let played = rounds - 1; played >= 0; played--) {
    const later = ways;
    ways = places.map((_, from) =>
      openTo(floor, from, played).reduce((sum, to) => sum + (places[to].theft ? 1 : later[to]), 0),
    );
  }
  return ways[attackerStart];
}
