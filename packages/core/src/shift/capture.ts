import type { Night, Threat } from "./tables.js";

/** The chance that one guard on duty, who goes from one spot to another, catches a thief who faces these threats. */
export function threatOf(threats: readonly Threat[], from: number, to: number): number {
  let highest = 0;
  for (const threat of threats)
    if (threat.to === to && (threat.from ?? from) === from) highest = Math.max(highest, threat.chance);
  return highest;
}

/** Whether a guard is on duty in a round, and not on a break. */
export function isOnDuty({ breaks }: Night, guard: number, round: number): boolean {
  return !breaks[guard]?.some(([first, last]) => first <= round && round <= last);
}

/** The chance that a night's guards catch a thief who faces these threats in a round: the highest of any guard on duty. */
export function captureChance(threats: readonly Threat[], night: Night, round: number): number {
  let highest = 0;
  night.routes.forEach((route, guard) => {
    const chance = threatOf(threats, route[round - 1], route[round]);
    if (chance > highest && isOnDuty(night, guard, round)) highest = chance;
  });
  return highest;
}
