import type { Attack } from "@atsg/core/shift";
import type { Intrusion } from "../analysis/intrusions.js";
import type { CompiledSite } from "./nights.js";

/** An attack by the names of its rooms. Its route begins outside, and has null there and on a walk. */
export function intrusionOfAttack(
  { site, tables }: CompiledSite,
  { route, strike }: Attack,
): Intrusion<string> {
  const nameOf = (spot: number): string | null => site.rooms[spot]?.name ?? null;
  return {
    route: [null, ...route.map(nameOf)],
    ...(strike && {
      strike: { room: site.rooms[tables.targets[strike.target].room].name, round: strike.round },
    }),
  };
}
