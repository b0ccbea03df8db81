import type { Layout, Patrol, Route } from "@atsg/warehouse";
import { formatRoute, formatShare } from "@atsg/toolkit/wording";

/** The state of play after one round, worded for the page. */
export interface Frame {
  /** The rooms that the defender may be in, each with its probability as a number and as text. */
  readonly defender: readonly (readonly [room: number, probability: number, text: string])[];
  /** The room that the attacker's route has reached. */
  readonly attacker: number;
  readonly caption: string;
}

/** A frame for the start and for each round. The defender's chances are those of her patrols, walked to the end. */
export function timelineOf(
  layout: Layout,
  patrols: readonly Patrol[],
  attack: Route,
  names?: readonly string[],
): Frame[] {
  let unmet = patrols;
  let caught = 0;
  return Array.from({ length: layout.rounds + 1 }, (_, round) => {
    const presence = new Map<number, number>();
    for (const { route, probability } of patrols) {
      presence.set(route[round], (presence.get(route[round]) ?? 0) + probability);
    }
    const attacker = attack[Math.min(round, attack.length - 1)];
    const place = (names ? "" : "room ") + formatRoute([attacker], names);
    let caption = `The attacker starts in ${place}.`;
    if (round > 0) {
      const meets = ({ route }: Patrol): boolean => route[round] === attack[round];
      for (const { probability } of unmet.filter(meets)) caught += probability;
      unmet = unmet.filter((patrol) => !meets(patrol));
      const deed =
        round >= attack.length
          ? "'s route has ended in"
          : layout.rooms[attacker].attack
            ? " strikes at"
            : " is in";
      caption = `The attacker${deed} ${place}. Chance that he has been intercepted: ${formatShare(caught, 1)}.`;
    }
    const defender = [...presence].map(
      ([room, share]) => [room, Number(share.toFixed(4)), formatShare(share, 0)] as const,
    );
    return { defender, attacker, caption };
  });
}
