// All that the player shows, worked out and worded beforehand, so that its script only has to look things up.
import { formatShare } from "@atsg/toolkit/wording";
import { type FloorMap, presenceAt } from "../../floor/floor-map.js";
import type { Bounds, Point } from "../../floor/geometry.js";
import { attackerSpot, guardSpot } from "../../floor/tokens.js";
import type { Attack, FloorAnswer } from "./floor-answer.js";

/** The state of play at the start, or after a round. */
interface Frame {
  readonly when: string;
  /** The rooms that a guard may be in, each with that chance as a number and as text. */
  readonly presence: readonly (readonly [room: number, chance: number, text: string])[];
}

interface StagedAttack {
  /** By round: where he stands, what he does, and the chance that he has been caught. */
  readonly frames: readonly { readonly at?: Point; readonly deed: string; readonly chance: string }[];
  readonly caughtIn: readonly number[];
}

export interface Scene {
  readonly frames: readonly Frame[];
  readonly attacks: readonly StagedAttack[];
  /** By patrol and guard, the room after each round. */
  readonly patrols: readonly (readonly (readonly number[])[])[];
  /** By guard and room, where she stands. */
  readonly spots: readonly (readonly Point[])[];
  readonly whole: Bounds;
  /** Where a zoomed plan opens: at the expected theft, or else at a guard. */
  readonly focus: Point;
}

/** The scene for some attacks, in which the first `count` patrols can be played one by one. */
export function sceneOf(
  map: FloorMap,
  answer: FloorAnswer,
  attacks: readonly Attack[],
  count: number,
): Scene {
  const { patrols, times, expected } = answer;
  const { x, y } = map.rooms[expected.strike?.room ?? patrols[0].routes[0][0]];
  return {
    frames: times.map(({ when }, round) => ({
      when,
      presence: [...presenceAt(patrols, round)].map(([room, chance]) => [
        room,
        Number(chance.toFixed(4)),
        formatShare(chance, 0),
      ]),
    })),
    attacks: attacks.map((attack) => ({
      frames: times.map((_, round) => ({
        at: spotOf(map, attack, round),
        deed: deedOf(attack, round, answer.titles),
        chance: formatShare(caughtBy(round, attack, answer), 1),
      })),
      caughtIn: attack.caughtIn.slice(0, count),
    })),
    patrols: patrols.slice(0, count).map(({ routes }) => routes),
    spots: patrols[0].routes.map((_, guard, team) =>
      map.rooms.map((_, room) => guardSpot(map, room, guard, team.length)),
    ),
    whole: map.bounds,
    focus: { x, y },
  };
}

function caughtBy(round: number, { caughtIn }: Attack, { patrols }: FloorAnswer): number {
  const caught = patrols.filter((_, patrol) => caughtIn[patrol] > 0 && caughtIn[patrol] <= round);
  return caught.reduce((sum, { probability }) => sum + probability, 0);
}

/** While he is outside, he stands at the entrance that he is going to use. */
function spotOf(map: FloorMap, { route }: Attack, round: number): Point | undefined {
  const room = route[Math.min(round, route.length - 1)];
  if (room !== null) return attackerSpot(map, room);
  const entrance = route.find((each) => each !== null);
  return entrance === undefined ? undefined : map.rooms[entrance].outside;
}

function deedOf({ route, strike }: Attack, round: number, titles: readonly string[]): string {
  const room = route[Math.min(round, route.length - 1)];
  if (room === null) return "The attacker waits outside.";
  const place = titles[room];
  if (round >= route.length) return `The attack on ${place} is over.`;
  if (round === strike?.round) return `The attacker strikes in ${place}.`;
  if (strike && round > strike.round) return `The theft in ${place} goes on.`;
  return `The attacker ${round === 0 ? "starts" : "is"} in ${place}.`;
}
