// What is legal in a site file, but unlikely to be meant.
import { quickestThefts } from "../shift/quickest-thefts.js";
import type { Site } from "../site/site.js";
import { quote } from "./notes.js";
import { type NamedRoom, roomKey } from "./rooms.js";
import type { YamlReader } from "./yaml-reader.js";

/** Shorter names, such as "A" and "B", differ by one letter on purpose. */
const SHORTEST_WORD = 4;

/** Each suspect is compared with every room, so only this many are. */
const MOST_SUSPECTS = 500;

/** A misspelt name in `doors` makes a new room. It shows as a room that is named only once, and nearly like another. */
export function warnOfMisspeltRooms(reader: YamlReader, rooms: readonly NamedRoom[]): void {
  const keys = rooms.map(({ name }) => roomKey(name));
  const reported = new Set<NamedRoom>();
  for (const room of rooms.filter(({ mentions }) => mentions === 1).slice(0, MOST_SUSPECTS)) {
    const other = rooms.find(
      (other) => other !== room && !reported.has(other) && isSlip(keys[room.index], keys[other.index]),
    );
    if (!other) continue;
    reported.add(room);
    reader.warn(
      room.offset,
      `${quote(room.name)} is named only here, and becomes a room of its own; did you mean ${quote(other.name)}?`,
    );
  }
}

/** Whether two names differ by one letter, or two swapped ones, inside a word. "Gate 1" and "Gate 2" do not. */
function isSlip(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length);
  if (Math.max(one.length, other.length) > shorter + 1) return false;
  let [start, end] = [0, 0];
  while (start < shorter && one[start] === other[start]) start++;
  while (start + end < shorter && one.at(-1 - end) === other.at(-1 - end)) end++;
  const [typed, meant] = [one, other].map((name) => name.slice(start, name.length - end));
  const isSwap = typed.length === 2 && meant === typed[1] + typed[0];
  if ((!isSwap && Math.max(typed.length, meant.length) > 1) || /\d/.test(typed + meant)) return false;
  const before = /[a-z]*$/.exec(one.slice(0, start))?.[0] ?? "";
  const after = /^[a-z]*/.exec(one.slice(one.length - end))?.[0] ?? "";
  return before.length + Math.max(typed.length, meant.length) + after.length >= SHORTEST_WORD;
}

/** Warns of each target that the attacker cannot reach, or cannot take before the game ends. */
export function warnOfSafeTargets(
  reader: YamlReader,
  site: Site,
  offsets: ReadonlyMap<string, number>,
): void {
  for (const { room, arrival, strike, end } of quickestThefts(site)) {
    const [target, offset] = [`the target ${quote(room)}`, offsets.get(room)!];
    if (arrival === Infinity) reader.warn(offset, `${target} cannot be reached from any entrance`);
    else if (strike === Infinity)
      reader.warn(
        offset,
        `${target} cannot be taken in its hours: he cannot be there before round ${arrival}`,
      );
    else if (end === Infinity) reader.warn(offset, `${target} is safe, since no exit can be reached from it`);
    else if (end > site.rounds) {
      reader.warn(
        offset,
        `${target} cannot be taken in time: the quickest theft ends in round ${end}, and the last round is ${site.rounds}`,
      );
    }
  }
}
