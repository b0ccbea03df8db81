// The defender's plan as a non-linear attacker sees it.
import { type Follower, TooLargeError } from "@atsg/core";
import { type Behaviour, type Choice, perceive } from "@atsg/core/solver";
import type { Floor } from "../../floor/floor.js";
import type { TeamInfoset } from "../../floor/infosets.js";
import type { Walk } from "../tables/walk.js";
import { MAX_PAIRS, type Post, postOf } from "./posts.js";

/**
 * Where the attacker believes that the guards may be after some rounds. It is either an infoset that her plan
 * reaches, or a post off her plan. Off her plan they seem to move at random, so only the post matters there.
 */
export interface Stop extends Pick<Post, "rooms" | "meets"> {
  /** By action: its true probability, the weight that he gives it, and the index of its stop in the next round. */
  readonly real: readonly number[];
  readonly seen: readonly number[];
  readonly next: readonly number[];
}

/** For each number of rounds played, the stops. The off-plan stops come first, in the order of their posts. */
export type Stops = readonly (readonly Stop[])[];

/** A plan as the attacker sees it. `opening` leads to the stops of round 0. */
export interface SeenPlan {
  readonly opening: Pick<Stop, "real" | "seen" | "next">;
  readonly stops: Stops;
}

export function offPlanStop({ rooms, meets, seen, next }: Post): Stop {
  return { rooms, meets, real: next.map(() => 0), seen, next };
}

/** All the stops under the defender's plan. */
export function seePlan(
  floor: Floor,
  follower: Follower,
  offPlan: readonly Stop[],
  plan: Behaviour,
): SeenPlan {
  let later: Choice[] = [];
  const leadOn = ({ probabilities: real, below }: Choice, posts: readonly number[]): SeenPlan["opening"] => {
    const next = posts.map((post, action) => {
      const choice = real[action] > 0 && below[action]?.[0];
      return choice ? offPlan.length + later.push(choice) - 1 : post;
    });
    return { real, seen: perceive(follower, real), next };
  };
  // Where the plan chooses the starts, that is a move like any other, and its actions are in the order of the posts.
  const [root] = plan.choices;
  const opening = floor.starts
    ? { real: [1], seen: [1], next: [offPlan.length + later.push(root) - 1] }
    : leadOn(root, [...offPlan.keys()]);

  const stops: (readonly Stop[])[] = [];
  for (let round = 0, pairs = 0; round < floor.rounds; round++) {
    const choices = later;
    later = [];
    pairs += choices.length * floor.places.length;
    if (pairs > MAX_PAIRS) {
      throw new TooLargeError(
        "with a non-linear follower, this strategy has too many patrols for a floor plan of this size; " +
          "use fewer patrols or rounds, or a linear follower",
      );
    }
    const onPlan = choices.map((choice): Stop => {
      const { rooms, meets, next: posts } = offPlan[postOf(floor, (choice.infoset as TeamInfoset).rooms)];
      const { real, seen, next } = leadOn(choice, posts);
      return { rooms, meets, real, seen, next };
    });
    stops.push([...offPlan, ...onPlan]);
  }
  return { opening, stops: [...stops, offPlan] };
}

/** Whether a guard makes a move, as the team goes from one stop to the next. */
export function makesMove({ origin, destination }: Walk, move: number, before: Stop, after: Stop): boolean {
  for (let guard = 0; guard < before.rooms.length; guard++)
    if (before.rooms[guard] === origin[move] && after.rooms[guard] === destination[move]) return true;
  return false;
}
