import type { Site } from "@atsg/toolkit/site-file";
import { counted } from "@atsg/toolkit/wording";

/** Some rounds as a length of time, or as their number if the site has no clock. */
export function lengthOf(rounds: number, { clock }: Site): string {
  if (!clock) return counted(rounds, "round");
  const seconds = Math.round(rounds * clock.minutesPerRound * 60);
  const [hours, minutes] = [Math.floor(seconds / 3600), Number(((seconds % 3600) / 60).toFixed(1))];
  if (seconds < 60) return `${seconds} s`;
  return [hours && `${hours} h`, minutes && `${minutes} min`].filter(Boolean).join(" ");
}
