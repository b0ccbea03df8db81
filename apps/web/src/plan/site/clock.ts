// The length of the shift, which a file gives either in rounds or by the end of its clock.
import type { SiteText } from "./site-text.js";

/** What the rest of a clock is, when the user has typed one part of it. */
const NEW_CLOCK = { start: "22:00", minutesPerRound: "5" };

export function setRounds(file: SiteText, rounds: string): void {
  file.put(["rounds"], rounds);
  file.put(["clock", "end"], undefined);
}

/** Without its start or its minutes there is no clock. */
export function setClock(file: SiteText, key: "start" | "minutesPerRound" | "end", text: string): void {
  if (text === "") {
    if (!file.typed(["rounds"])) file.put(["rounds"], String(file.site.rounds));
    return file.put(key === "end" ? ["clock", key] : ["clock"], undefined);
  }
  if (!file.site.clock) file.put(["clock"], NEW_CLOCK);
  file.put(["clock", key], text);
  if (key === "end") {
    file.useShiftRules();
    file.put(["rounds"], undefined);
  } else if (file.typed(["clock", "end"])) file.put(["rounds"], undefined);
}
