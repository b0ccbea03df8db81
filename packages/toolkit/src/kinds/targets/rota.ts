import { InputError } from "@atsg/core";
import type { TargetGame } from "@atsg/games";
import { nameFinder } from "../../reading/names.js";
import { nightsIn } from "../../rota/reading/entries.js";
import { counted } from "../../wording/numbers.js";
import type { SolutionFile } from "../kind.js";

/** The coverage of a rota: the share of its nights in which each target has a guard. */
export function readTableRota({ table, guards }: TargetGame, text: string): SolutionFile {
  const find = nameFinder(
    table.targets.map(({ name }) => name),
    "target",
  );
  const nights = nightsIn(text);
  const counts = new Map<string, number>();
  for (const { label, entries } of nights) {
    const guarded = new Set(entries.map(({ place, line }) => find(place, `the place in line ${line}`)));
    if (guarded.size !== guards) {
      throw new InputError(
        `${label} has guards at ${counted(guarded.size, "target")}, but the game has ${counted(guards, "guard")}; ` +
          `mend the night, or give --guards ${guarded.size}`,
      );
    }
    for (const target of guarded) counts.set(target, (counts.get(target) ?? 0) + 1);
  }
  return {
    coverage: Object.fromEntries([...counts].map(([target, count]) => [target, count / nights.length])),
  };
}
