import { InputError } from "@atsg/core";
import type { PlannedNight } from "@atsg/core/shift";
import type { ShiftPatrol } from "@atsg/warehouse";
import type { SolutionFile } from "../kinds/kind.js";
import type { ShiftView } from "./view.js";

/** The plans that a search of a shift starts from: today's round, and those of `files` that can be walked here. */
export function startingPlans(
  shift: ShiftView,
  files: readonly SolutionFile[] = [],
): (readonly PlannedNight[])[] {
  const given = files.flatMap(({ patrols }) => {
    try {
      return Array.isArray(patrols) ? [shift.planOf(patrols as ShiftPatrol[])] : [];
    } catch (error) {
      // It may be the plan from before an option closed a door.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return [...given, ...Object.values(shift.today() ?? {})];
}
