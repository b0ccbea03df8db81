// What is legal in a site file, but unlikely to be meant.
import { distancesFrom } from "../distances.js";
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
  rooms: readonly NamedRoom[],
  entrances: readonly NamedRoom[],
  targets: ReadonlyMap<NamedRoom, { readonly takes: number; readonly offset: number }>,
  rounds: number,
): void {
  const outside = { exits: entrances.map(({ index }) => index) };
  const arrivals = distancesFrom(
    [...rooms.map(({ exits }) => ({ exits: [...exits] })), outside],
    rooms.length,
  );
  for (const [{ name, index }, { takes, offset }] of targets) {
    // The round in which he arrives is the first of the theft.
    const end = arrivals[index] + takes - 1;
    if (end === Infinity)
      reader.warn(offset, `the target ${quote(name)} cannot be reached from any entrance`);
    else if (end > rounds) {
      reader.warn(
        offset,
        `the target ${quote(name)} cannot be taken in time: the quickest theft ends in round ${end}, and the last round is ${rounds}`,
      );
    }
  }
}
