// The beginnings of the attacker's routes, each with his belief about where the guards are.
import type { Outcome, Plan } from "@atsg/core/solver";
import { type Floor, openTo } from "../../floor/floor.js";
import { NONE } from "../tables/captures.js";
import type { Rules } from "../tables/rules.js";
import { makesMove, type SeenPlan, type Stops } from "./stops.js";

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

/** Where one move takes the guards, and the weight and the probability of their catching him by his step's catching move. */
interface Spread extends Pick<Prefix, "seen" | "real"> {
  readonly seenByMove: number;
  readonly realByMove: number;
}

/** About how often a stop is looked at to make one prefix. Siblings share a lone guard's move, unless catching moves set them apart. */
export function workPerStop({ floor: { moves, guards }, catchingMove }: Rules): number {
  return catchingMove.some((move) => move !== NONE) || guards > 1
    ? Math.ceil(1 + (moves.flat().length / moves.length) ** guards)
    : 2;
}

/** The tree of the attacker's routes against one plan, made on demand. */
export class Prefixes {
  readonly floor: Floor;
  readonly start: Prefix;
  readonly stops: Stops;
  readonly workPerStop: number;

  constructor(
    private readonly rules: Rules,
    { opening, stops }: SeenPlan,
  ) {
    const floor = (this.floor = rules.floor);
    this.stops = stops;
    this.workPerStop = workPerStop(rules);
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
    const { floor, his, catchingMove } = this.rules;
    const round = previous.round + 1;
    const ahead = this.stops[round];
    const shared = this.moveGuards(previous);
    return openTo(floor, previous.place, previous.round).map((place, action) => {
      const { capture, theft } = floor.places[place];
      const move = catchingMove[his.firstMove[previous.place] + action];
      const { seen, real, seenByMove, realByMove } =
        move === NONE ? shared : this.moveGuards(previous, move, place);
      let leader = previous.leader + realByMove * capture.leader;
      let follower = previous.follower + realByMove * capture.follower;
      let perceived = previous.perceived + seenByMove * capture.follower;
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

  /** `move` is the catching move of his step, if it has one, and `place` is where that step leads. */
  private moveGuards(prefix: Prefix, move = NONE, place = NONE): Spread {
    const [stops, ahead] = [this.stops[prefix.round], this.stops[prefix.round + 1]];
    const seen = new Array<number>(ahead.length).fill(0);
    const real = seen.slice();
    let [seenByMove, realByMove] = [0, 0];
    for (let index = 0; index < stops.length; index++) {
      if (prefix.seen[index] === 0 && prefix.real[index] === 0) continue;
      const stop = stops[index];
      if (prefix.round > 0 && stop.meets[prefix.place]) continue; // These plays ended in a capture.
      const mayCatch = move !== NONE && stop.meets[place] === 1;
      for (let action = 0; action < stop.next.length; action++) {
        const next = stop.next[action];
        if (mayCatch && makesMove(this.rules.hers, move, stop, ahead[next])) {
          seenByMove += prefix.seen[index] * stop.seen[action];
          realByMove += prefix.real[index] * stop.real[action];
        } else {
          seen[next] += prefix.seen[index] * stop.seen[action];
          real[next] += prefix.real[index] * stop.real[action];
        }
      }
    }
    return { seen, real, seenByMove, realByMove };
  }
}

/** The attacker's actions along a route. */
export function replyOf(route: Prefix): Plan {
  const actions = [];
  for (let step = route; step.previous; step = step.previous) actions.push(step.action);
  return actions.reverse();
}
