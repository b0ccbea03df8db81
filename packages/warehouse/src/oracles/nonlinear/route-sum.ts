import { TooLargeError } from "@atsg/core";
import type { ReplySum, Weights } from "@atsg/core/solver";
import type { Rules } from "../../rules.js";
import type { Prefixes } from "./prefixes.js";

/** A sum keeps three numbers for each of the attacker's routes: 96 MB for this many. */
const MAX_ROUTES = 4_000_000;

/** Each route is also played against each of the defender's stops. This many pairs take a few seconds. */
const MAX_PAIRS = 500_000_000;

/**
 * Prepares to sum over all the attacker's routes. Under a non-linear follower no two routes leave him with the same
 * beliefs, so each is listed, but routes that begin alike share the work on their beginning.
 */
export function routeSum(prefixes: Prefixes): (weights: Weights) => ReplySum {
  const { rules, stops } = prefixes;
  const widest = stops.reduce((most, { length }) => Math.max(most, length), 0);
  const limit = Math.min(MAX_ROUTES, Math.floor(MAX_PAIRS / widest));
  const count = countRoutes(rules);
  if (count > limit) {
    throw new TooLargeError(
      `with a non-linear follower, a sum over the attacker's routes can take ${limit.toLocaleString("en")} of ` +
        `them, and in ${rules.rounds} rounds he has more; use fewer rounds, or a linear follower`,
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

function countRoutes({ rooms, moves, rounds, attackerStart }: Rules): number {
  // By room, the ways to finish a route from there.
  let ways = rooms.map(() => 1);
  for (let round = 0; round < rounds; round++) {
    const later = ways;
    ways = moves.map((exits) => exits.reduce((sum, room) => sum + (rooms[room].attack ? 1 : later[room]), 0));
  }
  return ways[attackerStart];
}
