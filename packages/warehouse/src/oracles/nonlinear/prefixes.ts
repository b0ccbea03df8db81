import type { Outcome, Plan } from "@atsg/core/solver";
import type { Rules } from "../../rules.js";
import type { Stops } from "./stops.js";

/** A beginning of the attacker's route. Its outcome is that of the plays that have ended so far. */
export interface Prefix extends Outcome {
  readonly previous?: Prefix;
  readonly action: number;
  readonly round: number;
  readonly room: number;
  /**
   * By stop, the weight that he gives to the defender's being there, and the true probability of it.
   * Both still count the plays that she has just ended by meeting him, so that sibling prefixes can share them.
   */
  readonly seen: readonly number[];
  readonly real: readonly number[];
}

/** The tree of the attacker's routes against one plan, made on demand. */
export class Prefixes {
  readonly start: Prefix;

  constructor(
    readonly rules: Rules,
    readonly stops: Stops,
  ) {
    const seen = stops[0].map((_, place) => Number(place === stops[0].length - 1));
    const room = rules.attackerStart;
    this.start = { action: 0, round: 0, room, leader: 0, follower: 0, perceived: 0, seen, real: seen };
  }

  /** Whether the route is over, because time is up or he has entered a target. */
  isWhole({ round, room }: Prefix): boolean {
    return round === this.rules.rounds || (round > 0 && this.rules.rooms[room].attack !== undefined);
  }

  /** Plays one more round, for each move of the attacker. */
  extend(previous: Prefix): Prefix[] {
    const { rules } = this;
    const round = previous.round + 1;
    const ahead = this.stops[round];
    const { seen, real } = this.moveDefender(previous);
    return rules.moves[previous.room].map((room, action) => {
      const { interception, attack } = rules.rooms[room];
      let { leader, follower, perceived } = previous;
      for (let place = 0; place < ahead.length; place++) {
        const ending = ahead[place].room === room ? interception : attack;
        if (!ending) continue;
        leader += real[place] * ending.leader;
        follower += real[place] * ending.follower;
        perceived += seen[place] * ending.follower;
      }
      return { previous, action, round, room, leader, follower, perceived, seen, real };
    });
  }

  private moveDefender(prefix: Prefix): { seen: number[]; real: number[] } {
    const stops = this.stops[prefix.round];
    const seen = new Array<number>(this.stops[prefix.round + 1].length).fill(0);
    const real = seen.slice();
    for (let place = 0; place < stops.length; place++) {
      if (prefix.seen[place] === 0 && prefix.real[place] === 0) continue;
      const stop = stops[place];
      if (prefix.round > 0 && stop.room === prefix.room) continue; // These plays ended in an interception.
      for (let action = 0; action < stop.next.length; action++) {
        seen[stop.next[action]] += prefix.seen[place] * stop.seen[action];
        real[stop.next[action]] += prefix.real[place] * stop.real[action];
      }
    }
    return { seen, real };
  }
}

/** The attacker's actions along a route. */
export function replyOf(route: Prefix): Plan {
  const actions = [];
  for (let step = route; step.previous; step = step.previous) actions.push(step.action);
  return actions.reverse();
}
