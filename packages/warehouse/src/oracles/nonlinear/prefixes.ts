import type { Outcome, Plan } from "@atsg/core/solver";
import { type Floor, openTo } from "../../floor/floor.js";
import { passesDoor, type SeenPlan, type Stops, swapsWith } from "./stops.js";

/** A beginning of the attacker's route. Its outcome is that of the plays that have ended so far. */
export interface Prefix extends Outcome {
  readonly previous?: Prefix;
  readonly action: number;
  readonly round: number;
  readonly place: number;
  /**
   * By stop, the weight that he gives to the guards' being there, and the true probability of it.
   * Both still count the plays that have just ended with a guard in his room, so that sibling prefixes can share them.
   */
  readonly seen: readonly number[];
  readonly real: readonly number[];
}

/** Where one move takes the guards, and the weight and the probability of their catching him in a door on the way. */
interface Spread extends Pick<Prefix, "seen" | "real"> {
  readonly seenInDoor: number;
  readonly realInDoor: number;
}

/** About how often a stop is looked at to make one prefix. Siblings share a lone guard's move, unless doors set them apart. */
export function workPerStop({ moves, guards, swaps }: Floor): number {
  return swaps || guards > 1 ? Math.ceil(1 + (moves.flat().length / moves.length) ** guards) : 2;
}

/** The tree of the attacker's routes against one plan, made on demand. */
export class Prefixes {
  readonly start: Prefix;
  readonly stops: Stops;
  readonly workPerStop: number;

  constructor(
    readonly floor: Floor,
    { opening, stops }: SeenPlan,
  ) {
    this.stops = stops;
    this.workPerStop = workPerStop(floor);
    const [seen, real] = [opening.seen, opening.real].map((weights) => {
      const masses = new Array<number>(stops[0].length).fill(0);
      opening.next.forEach((stop, action) => (masses[stop] = weights[action]));
      return masses;
    });
    const place = floor.attackerStart;
    this.start = { action: 0, round: 0, place, leader: 0, follower: 0, perceived: 0, seen, real };
  }

  /** Whether the route is over, because time is up or a theft has ended. */
  isWhole({ round, place }: Prefix): boolean {
    return round === this.floor.rounds || this.floor.places[place].theft !== undefined;
  }

  /** Plays one more round, for each move of the attacker. */
  extend(previous: Prefix): Prefix[] {
    const { floor } = this;
    const round = previous.round + 1;
    const ahead = this.stops[round];
    const shared = this.moveGuards(previous);
    return openTo(floor, previous.place, previous.round).map((place, action) => {
      const { capture, theft } = floor.places[place];
      const { seen, real, seenInDoor, realInDoor } = passesDoor(floor, previous.place, place)
        ? this.moveGuards(previous, place)
        : shared;
      let leader = previous.leader + realInDoor * capture.leader;
      let follower = previous.follower + realInDoor * capture.follower;
      let perceived = previous.perceived + seenInDoor * capture.follower;
      for (let stop = 0; stop < ahead.length; stop++) {
        const ending = ahead[stop].meets[place] ? capture : theft;
        if (!ending) continue;
        leader += real[stop] * ending.leader;
        follower += real[stop] * ending.follower;
        perceived += seen[stop] * ending.follower;
      }
      return { previous, action, round, place, leader, follower, perceived, seen, real };
    });
  }

  /** `through` is the place that he enters, if he could be caught in the door to it. */
  private moveGuards(prefix: Prefix, through?: number): Spread {
    const [stops, ahead] = [this.stops[prefix.round], this.stops[prefix.round + 1]];
    const seen = new Array<number>(ahead.length).fill(0);
    const real = seen.slice();
    let [seenInDoor, realInDoor] = [0, 0];
    for (let index = 0; index < stops.length; index++) {
      if (prefix.seen[index] === 0 && prefix.real[index] === 0) continue;
      const stop = stops[index];
      if (prefix.round > 0 && stop.meets[prefix.place]) continue; // These plays ended in a capture.
      const isBehindDoor = through !== undefined && stop.meets[through] === 1;
      for (let action = 0; action < stop.next.length; action++) {
        const next = stop.next[action];
        if (isBehindDoor && swapsWith(this.floor, stop, ahead[next], prefix.place, through)) {
          seenInDoor += prefix.seen[index] * stop.seen[action];
          realInDoor += prefix.real[index] * stop.real[action];
        } else {
          seen[next] += prefix.seen[index] * stop.seen[action];
          real[next] += prefix.real[index] * stop.real[action];
        }
      }
    }
    return { seen, real, seenInDoor, realInDoor };
  }
}

/** The attacker's actions along a route. */
export function replyOf(route: Prefix): Plan {
  const actions = [];
  for (let step = route; step.previous; step = step.previous) actions.push(step.action);
  return actions.reverse();
}
