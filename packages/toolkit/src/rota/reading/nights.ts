// Reads the nights of a rota, or of a log of real rounds, on a floor plan.
import { InputError } from "@atsg/core";
import type { PlannedNight } from "@atsg/core/shift";
import { nameFinder } from "../../reading/names.js";
import { counted } from "../../wording/numbers.js";
import { type Entry, type LoggedNight, nightsIn } from "./entries.js";
import { type Assumptions, type Ground, routeOf, type Visit } from "./route.js";
import { spanOf } from "./spans.js";

/** The sheet's nights, all equally likely. One that comes several times is listed once, with their sum. */
export function readNights(text: string, ground: Ground, warn: (message: string) => void): PlannedNight[] {
  const logged = nightsIn(text, ground.clock);
  const find = nameFinder(ground.rooms, "room");
  const numbers = new Map(ground.rooms.map((name, room) => [name, room]));
  const roomOf = ({ place, line }: Entry): number => {
    const name = find(place, `the place in line ${line}`);
    if (ground.rooms.indexOf(name) === numbers.get(name)) return numbers.get(name)!;
    throw new InputError(
      `the place in line ${line} is ${JSON.stringify(place)}, but several rooms have that name`,
    );
  };
  const visitOf = (entry: Entry): Visit => ({
    ...spanOf(entry, ground),
    line: entry.line,
    room: roomOf(entry),
    isBreak: /^(break|rest|meal)\b/i.test(entry.activity),
  });
  const assumed: Assumptions = { detours: [], moves: [], waits: [] };
  const nights = new Map<string, PlannedNight>();
  for (const night of logged) {
    const walked = entriesByGuard(night, ground).map((entries, guard) => {
      // A walk follows from the rooms at its two ends.
      const visits = entries.filter(({ activity }) => !/^walk/i.test(activity)).map(visitOf);
      if (visits.length === 0) {
        const { name = `guard ${guard + 1}` } = ground.guards[guard];
        throw new InputError(
          `${night.label} has no place for ${name}, but the game has ${counted(ground.guards.length, "guard")}; ` +
            "add his rows, or give --guards",
        );
      }
      visits.sort((one, other) => one.arrival - other.arrival || (one.last ?? 0) - (other.last ?? 0));
      return routeOf(ground, ground.guards[guard].start, visits, assumed);
    });
    const key = JSON.stringify(walked);
    nights.set(key, {
      probability: (nights.get(key)?.probability ?? 0) + 1 / logged.length,
      routes: walked.map(({ route }) => route),
      breaks: walked.map(({ breaks }) => breaks),
    });
  }
  const tell = (lines: readonly number[], what: string): void => {
    if (lines.length > 0) warn(`${what} (${counted(lines.length, "time")}, first in line ${lines[0]})`);
  };
  tell(assumed.detours, "a guard is taken to go the shortest way between two places that no door joins");
  tell(
    assumed.moves,
    "a guard is taken to leave earlier or come later than listed, to have time for the walk",
  );
  tell(assumed.waits, "a guard is taken to stay where he was, for a time that no row covers");
  return [...nights.values()];
}

/** A row gives its guard by his number or his name. Where the site names nobody, names count in the order in which they come. */
function entriesByGuard({ entries }: LoggedNight, { guards }: Ground): Entry[][] {
  const names = guards.map(({ name }) => name ?? "");
  const find = nameFinder(names, "guard");
  const strangers = new Map<string, number>();
  const guardOf = ({ guard, name, line }: Entry): number => {
    const given = guard || name;
    if (!given && guards.length > 1) throw new InputError(`line ${line} does not say which guard it is for`);
    const number = /^(guard\s*)?(\d+)([.,]0+)?$/i.exec(given || "1");
    const isName = names.some((each) => each.toLowerCase() === given.toLowerCase()) && !/^\d+$/.test(given);
    if (number && !isName) return Number(number[2]) - 1;
    if (names.some((each) => each !== "")) return names.indexOf(find(given, `the guard in line ${line}`));
    if (!strangers.has(given.toLowerCase())) strangers.set(given.toLowerCase(), strangers.size);
    return strangers.get(given.toLowerCase())!;
  };
  const byGuard = guards.map((): Entry[] => []);
  for (const entry of entries) {
    const guard = guardOf(entry);
    if (!byGuard[guard]) {
      throw new InputError(
        `line ${entry.line} is for guard ${guard + 1}, but the game has ${counted(guards.length, "guard")}; ` +
          "mend the line, or give --guards",
      );
    }
    byGuard[guard].push(entry);
  }
  return byGuard;
}
