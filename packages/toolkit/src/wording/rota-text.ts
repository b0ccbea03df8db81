import { dateAfter, formatDate } from "../rota/dates.js";
import type { Rota } from "../rota/rota.js";
import type { Clock, Shift, Stay } from "../rota/shift.js";
import { isolated } from "./isolated.js";
import { counted } from "./numbers.js";
import type { Section } from "./section.js";

/** A rota for a person to read, by night and then by guard. */
export function rotaText(rota: Rota): Section[] {
  const { title, clock, nights } = rota;
  return [
    { type: "text", lines: [title ? `${title}: ${describeRota(rota)}` : describeRota(rota)] },
    ...nights.flatMap(({ date, shifts }, night) =>
      shifts.map((shift, guard): Section => ({
        type: "text",
        heading: `Night ${night + 1}, ${date ? `${formatDate(date)}, ` : ""}${guardName(shift, guard)}`,
        lines: linesOf(shift, date, clock),
      })),
    ),
  ];
}

/** A rota's size in a few words, and if it has dates also its first date and its number. */
export function describeRota({ number, nights }: Rota): string {
  const [{ date, shifts }] = nights;
  const [length, team] = [counted(nights.length, "night"), counted(shifts.length, "guard")];
  return date
    ? `${length} from ${formatDate(date)}, ${team}${number ? `, rota ${number}` : ""}`
    : `${length}, ${team}`;
}

/** What a guard does in a stay: "boiler room", "walk to boiler room" or "check boiler room". */
export function describeStay({ place, activity }: Pick<Stay, "place" | "activity">): string {
  const verbs = { walk: "walk to", break: "break in", check: "check", post: "on post at" };
  return activity ? `${verbs[activity]} ${isolated(place)}` : isolated(place);
}

export function guardName({ name }: Shift, guard: number): string {
  return name || `guard ${guard + 1}`;
}

/** A line for each stay, and one for the date wherever that changes. */
function linesOf({ start, stays }: Shift, date?: string, clock?: Clock): string[] {
  const width = Math.max(start?.time?.length ?? 0, ...stays.map(({ when }) => when.length));
  const line = (when: string, what: string): string => (width > 0 ? `${when.padEnd(width)} ${what}` : what);
  const dates = stays.map(({ rounds }) => date && dateAfter(date, (rounds?.[0] ?? 1) - 1, clock));
  return [
    ...(start ? [line(start.time ?? "", `start in ${isolated(start.place)}`)] : []),
    ...stays.flatMap((stay, index) => [
      ...(index > 0 && dates[index] !== dates[index - 1] ? [formatDate(dates[index]!)] : []),
      line(stay.when, describeStay(stay)),
    ]),
  ];
}
