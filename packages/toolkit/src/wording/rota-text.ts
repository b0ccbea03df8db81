import type { Rota } from "../rota/rota.js";
import type { Shift } from "../rota/shift.js";
import { counted } from "./numbers.js";
import type { Section } from "./section.js";

/** A rota for a person to read, by night and then by guard. */
export function rotaText({ title, nights }: Rota): Section[] {
  const size = `${counted(nights.length, "night")}, ${counted(nights[0].shifts.length, "guard")}`;
  return [
    { type: "text", lines: [title ? `${title}: ${size}` : size] },
    ...nights.flatMap(({ shifts }, night) =>
      shifts.map((shift, guard): Section => ({
        type: "text",
        heading: `Night ${night + 1}, guard ${guard + 1}`,
        lines: linesOf(shift),
      })),
    ),
  ];
}

function linesOf({ start, stays }: Shift): string[] {
  const rows = stays.map(({ when, place }) => [when, place]);
  if (start) rows.unshift([start.time ?? "", `start in ${start.place}`]);
  const width = Math.max(...rows.map(([when]) => when.length));
  return rows.map(([when, place]) => (width > 0 ? `${when.padEnd(width)} ${place}` : place));
}
