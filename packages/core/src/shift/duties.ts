import { isOnDuty } from "./capture.js";
import type { Night, Rounds, ShiftBreak, ShiftCheck, ShiftTables } from "./tables.js";

/** A duty that a night misses. A guard's `index` counts his breaks from 0. */
export type BrokenDuty =
  | { readonly duty: "start" | "end"; readonly guard: number; readonly room: number }
  | { readonly duty: "break"; readonly guard: number; readonly room: number; readonly index: number }
  /** `rounds` is a whole stretch in which nobody made the check. */
  | { readonly duty: "check"; readonly room: number; readonly rounds: Rounds };

/** The starts, breaks, end rooms and checks that a night misses. */
export function brokenDuties(tables: ShiftTables, night: Night): BrokenDuty[] {
  const broken: BrokenDuty[] = [];
  tables.guards.forEach(({ start, end, breaks }, guard) => {
    const route = night.routes[guard];
    if (start !== undefined && route[0] !== start) broken.push({ duty: "start", guard, room: start });
    // One rest cannot serve as two breaks. Taking the breaks by their deadlines gives each the earliest that suits it.
    const unused = [...(night.breaks[guard] ?? [])].sort(([one], [other]) => one - other);
    for (const [index, due] of [...breaks.entries()].sort(([, a], [, b]) => a.between[1] - b.between[1])) {
      const taken = unused.findIndex((rest) => isBreak(due, rest, route));
      if (taken < 0) broken.push({ duty: "break", guard, room: due.room, index });
      else unused.splice(taken, 1);
    }
    if (end !== undefined && route[tables.rounds] !== end) broken.push({ duty: "end", guard, room: end });
  });
  for (const check of tables.checks)
    for (const rounds of lapsesOf(check, night, tables.rounds))
      broken.push({ duty: "check", room: check.room, rounds });
  return broken;
}

/** Whether a rest holds a whole break: enough rounds within its hours, all in its room. */
function isBreak({ room, takes, between }: ShiftBreak, rest: Rounds, route: readonly number[]): boolean {
  const [first, last] = [Math.max(rest[0], between[0]), Math.min(rest[1], between[1])];
  return last - first + 1 >= takes && route.slice(first, last + 1).every((spot) => spot === room);
}

/** The stretches without a visit that are too long. */
function lapsesOf({ room, every }: ShiftCheck, night: Night, rounds: number): Rounds[] {
  const lapses: Rounds[] = [];
  for (let round = 1, visited = 0; round <= rounds + 1; round++) {
    const visits = (route: readonly number[], guard: number): boolean =>
      route[round] === room && isOnDuty(night, guard, round);
    if (round <= rounds && !night.routes.some(visits)) continue;
    if (round - visited > every) lapses.push([visited + 1, round - 1]);
    visited = round;
  }
  return lapses;
}
