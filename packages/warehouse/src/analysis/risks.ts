import { anchoring, type Reply, TooLargeError } from "@atsg/core";
import { type Floor, NOTHING, placesAlong } from "../floor/floor.js";
import { Board } from "../oracles/tables/board.js";
import { EVALUATION_STATES } from "../oracles/limits.js";
import { Attacks, PERCEIVED } from "../oracles/replies/attacks.js";
import type { Walk } from "../oracles/tables/walk.js";
import { type FloorGame, namedFloor } from "./floor-game.js";
import { type Intrusion, intrusionThrough, placesUnder } from "./intrusions.js";
import { playOn } from "./play-out.js";
import { indexedPatrols, type TeamPatrol, type TeamPlan } from "./team-patrols.js";

/** What the defender faces against one reply. */
export interface Risk {
  /** The chances of a theft and of a capture. */
  readonly theft: number;
  readonly capture: number;
  /** The chance of a theft times what it costs her. The reward for a capture is not in it. */
  readonly expectedLoss: number;
}

/** How exposed one target is. */
export interface TargetRisk<R> {
  readonly room: R;
  readonly loss: number;
  readonly gain: number;
  /** The true chance that a theft succeeds, on the attacker's safest route to it. */
  readonly chance: number;
  /** That route. There is none if the target cannot be taken in time. */
  readonly intrusion?: Intrusion<R>;
}

/** The chances of a theft and of a capture, and the expected loss, when the attacker answers a plan with a reply. */
export function riskOf<R>(game: FloorGame<R>, plan: TeamPlan<R>, reply: Reply): Risk {
  const named = namedFloor(game);
  return riskOn(named.floor, indexedPatrols(named, plan), placesUnder(named.floor, reply));
}

/**
 * For each target, in the order of the rooms, the attacker's safest route to it and his chance on that route.
 * Each target takes a search. It throws a `TooLargeError` if those are not done within `timeLimit` seconds.
 */
export function targetRisks<R>(
  game: FloorGame<R>,
  plan: TeamPlan<R>,
  { timeLimit = Infinity }: { readonly timeLimit?: number } = {},
): TargetRisk<R>[] {
  const deadline = performance.now() + 1000 * timeLimit;
  const named = namedFloor(game);
  const { floor, rooms } = named;
  const patrols = indexedPatrols(named, plan).filter(({ probability }) => probability > 0);
  const stakes =
    "site" in game
      ? game.site.rooms.map(({ target }) => target && { loss: target.loss, gain: target.gain })
      : game.layout.rooms.map(({ attack }) => attack && { loss: 0 - attack.leader, gain: attack.follower });
  return stakes.flatMap((stake, room) => {
    if (!stake) return [];
    if (performance.now() >= deadline)
      throw new TooLargeError(`the safest routes to all targets take over ${timeLimit} s to find`);
    const entered = safestWay(floor, patrols, room);
    if (!entered) return { room: rooms[room], ...stake, chance: 0 };
    const chance = riskOn(floor, patrols, entered).theft;
    return { room: rooms[room], ...stake, chance, intrusion: intrusionThrough(named, entered) };
  });
}

function riskOn(floor: Floor, patrols: readonly TeamPatrol<number>[], entered: readonly number[]): Risk {
  const risk = { theft: 0, capture: 0, expectedLoss: 0 };
  for (const { probability, routes } of patrols) {
    const { ending, payoffs } = playOn(floor, routes, entered);
    // A sum of probabilities can pass 1 by a rounding error.
    if (ending !== "nothing") risk[ending] = Math.min(1, risk[ending] + probability);
    if (ending === "theft") risk.expectedLoss -= probability * payoffs.leader;
  }
  return risk;
}

/** The places of his best attack in the game where this one theft pays him 1, and nothing else pays. */
function safestWay(floor: Floor, patrols: readonly TeamPatrol<number>[], room: number): number[] | undefined {
  const goal = floor.places.findIndex((place) => place.room === room && place.theft);
  if (goal < 0) return undefined;
  const places = floor.places.map((place, index) => ({
    ...place,
    capture: NOTHING,
    theft: place.theft && { leader: 0, follower: Number(index === goal) },
  }));
  const board = new Board({ ...floor, places }, anchoring(0));
  if (board.his.earliest[goal] > floor.rounds) return undefined;
  const mix = patrols.map(({ probability, routes }) => ({ probability, plan: board.plans.planOf(routes) }));
  const entered = placesAlong(floor, new Attacks(board, mix, PERCEIVED, { limit: EVALUATION_STATES }).best());
  // If every route to the target is sure to fail, his best attack may go anywhere.
  return entered.at(-1) === goal ? entered : shortestWay(board.his, goal);
}

function shortestWay({ earliest, origin, destination, ends }: Walk, goal: number): number[] {
  const places = [goal];
  while (earliest[places[0]] > 1) {
    const [next] = places;
    const step = destination.findIndex(
      (to, at) => to === next && earliest[origin[at]] < earliest[next] && !ends[origin[at]],
    );
    places.unshift(origin[step]);
  }
  return places;
}
