import { defined } from "../site/defined.js";
import type { Site } from "../site/site.js";
import { guardsOf } from "../site/team.js";
import type { Roster } from "./duties/duty.js";
import { type Spots, spotsOf } from "./spots.js";

/** The guards' side of a site's tables. */
export function rosterOf(site: Site, { moves, indexOf }: Spots = spotsOf(site)): Roster {
  const numberOf = (name: string | undefined): number | undefined =>
    name === undefined ? name : indexOf.get(name);
  return {
    rounds: site.rounds,
    rooms: site.rooms.length,
    guardMoves: moves,
    guards: guardsOf(site).map(({ start, end, breaks = [] }) =>
      defined({
        start: numberOf(start),
        end: numberOf(end),
        breaks: breaks.map(({ room, takes, between }) => ({ room: numberOf(room)!, takes, between })),
      }),
    ),
    checks: site.rooms.flatMap(({ check }, room) => (check === undefined ? [] : { room, every: check })),
  };
}
