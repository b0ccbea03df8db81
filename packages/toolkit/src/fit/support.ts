// How much some observations can show.
import type { Fit } from "./record.js";
import { linesOf, type Trial } from "./trials.js";

/** An interval for α that is wider than this says little. */
export const WIDE = 0.5;

/** The interval rests on a law of large samples, so it needs some attacks for each of α and λ. */
export const FEWEST_FOR_INTERVAL = 10;

/** The least from which a fit speaks of attackers at large. It is a rule of thumb, which gives each fold one person. */
export const ENOUGH = { attacks: 30, people: 5 };

export function supportOf(
  trials: readonly Trial[],
  [low, high]: Fit["alphaInterval"],
): Pick<Fit, "participants" | "tellsAlpha" | "enoughData"> {
  const lines = trials.flatMap(linesOf);
  const named = lines.flatMap(({ participant }) => participant ?? []);
  const participants = new Set(named).size;
  // A line that names nobody is taken to be by a person of its own.
  const people = participants + lines.length - named.length;
  return {
    participants,
    tellsAlpha: high - low <= WIDE && lines.length >= FEWEST_FOR_INTERVAL,
    enoughData: lines.length >= ENOUGH.attacks && people >= ENOUGH.people,
  };
}
