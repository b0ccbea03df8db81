import { roomLabel } from "../../site/site-floor.js";
import type { CompiledSite } from "../nights.js";

/** By spot, and last for the outside, its name in infosets and actions. `(hall > yard 2)` is a walk's second point. */
export function spotLabels({ site, tables: { guardMoves, rooms } }: CompiledSite): string[] {
  const labels = site.rooms.map(({ name }) => roomLabel(name));
  site.rooms.forEach(({ exits }, room) => {
    exits.forEach((exit, index) => {
      for (let spot = guardMoves[room][index + 1], point = 1; spot >= rooms; spot = guardMoves[spot][0])
        labels[spot] = `(${labels[room]} > ${roomLabel(exit)} ${point++})`;
    });
  });
  return [...labels, "(outside)"];
}
