import { type Follower, TooLargeError } from "@atsg/core";
import { type Behaviour, type Choice, perceive, perceiveUnreached } from "@atsg/core/solver";
import type { TeamInfoset } from "../../floor/infosets.js";
import type { Rules } from "../../rules.js";

/**
 * A place where the attacker believes that the defender may be after some rounds. It is either an infoset that her
 * plan reaches, or a room off her plan. Off her plan she seems to move at random, so only the room matters there.
 */
export interface Stop {
  readonly room: number;
  /** By action: its true probability, the weight that he gives it, and the index of its stop in the next round. */
  readonly real: readonly number[];
  readonly seen: readonly number[];
  readonly next: readonly number[];
}

/**
 * For each number of rounds played, the stops. The off-plan stops come first, in the order of their rooms.
 * The defender starts at the last stop of round 0.
 */
export type Stops = readonly (readonly Stop[])[];

/** The search keeps two bounds for each pair of a stop and a room: 320 MB for this many pairs. */
const MAX_PAIRS = 20_000_000;

/** The off-plan stops of one round, which are the same for every round and every plan. */
export function offPlanStops(rules: Rules, follower: Follower): readonly Stop[] {
  const pairs = rules.rounds * rules.rooms.length ** 2;
  if (pairs > MAX_PAIRS) {
    throw new TooLargeError(
      `with a non-linear follower, rounds × rooms² may be ${MAX_PAIRS.toLocaleString("en")}, and here it is ` +
        `${pairs.toLocaleString("en")}; use fewer rooms or rounds, or a linear follower`,
    );
  }
  return rules.moves.map((next, room) => ({
    room,
    real: next.map(() => 0),
    seen: perceiveUnreached(follower, next.length),
    next,
  }));
}

/** All the stops under the defender's plan. */
export function stopsOf(rules: Rules, follower: Follower, offPlan: readonly Stop[], plan: Behaviour): Stops {
  const stops: (readonly Stop[])[] = [];
  let choices = plan.choices;
  let pairs = 0;
  for (let round = 0; round < rules.rounds; round++) {
    pairs += choices.length * rules.rooms.length;
    if (pairs > MAX_PAIRS) {
      throw new TooLargeError(
        "with a non-linear follower, this strategy has too many patrols for a floor plan of this size; " +
          "use fewer patrols or rounds, or a linear follower",
      );
    }
    const later: Choice[] = [];
    const onPlan = choices.map(({ infoset, probabilities: real, below }) => {
      const [room] = (infoset as TeamInfoset).rooms;
      const next = rules.moves[room].map((to, action) =>
        real[action] > 0 && round + 1 < rules.rounds
          ? offPlan.length + later.push(below[action]![0]) - 1
          : to,
      );
      return { room, real, seen: perceive(follower, real), next };
    });
    stops.push([...offPlan, ...onPlan]);
    choices = later;
  }
  return [...stops, offPlan];
}
