// What the rows of a fit call the plans that were shown.
import type { ObservationLine } from "./lines.js";
import { unsealName } from "./sealed-name.js";
import { linesOf, type Trial } from "./trials.js";

/** Plans that have no name are told apart by their strategies, unless there are more than this many. */
const MAX_UNNAMED = 12;

/** What the app's Play tab calls any plan. So this name, too, says nothing of which plan it was. */
const OWN = "own";

/** Returns the function that names the plan of one observation. */
export function planNamer(trials: readonly Trial[]): (trial: Trial, line: ObservationLine) => string {
  const [unnamed, own] = [undefined, OWN].map((name) =>
    trials.filter((trial) => linesOf(trial).some(({ plan }) => plan === name)),
  );
  return (trial, { plan }) => {
    if (plan === OWN && own.length > 1) return `${OWN} ${own.indexOf(trial) + 1}`;
    if (plan !== undefined) return unsealName(plan);
    return unnamed.length > MAX_UNNAMED ? "unnamed plans" : `plan ${unnamed.indexOf(trial) + 1}`;
  };
}

/** The names that the lines give to several different plans of one game. */
export function sharedNames(trials: readonly Trial[]): string[] {
  const nameOf = planNamer(trials);
  const firstUses = new Map<string, Trial>();
  const shared = new Set<string>();
  for (const trial of trials) {
    for (const line of linesOf(trial).filter(({ plan }) => plan !== undefined)) {
      const name = nameOf(trial, line);
      const key = JSON.stringify([trial.game.name, name]);
      if (!firstUses.has(key)) firstUses.set(key, trial);
      if (firstUses.get(key) !== trial) shared.add(name);
    }
  }
  return [...shared].sort();
}
