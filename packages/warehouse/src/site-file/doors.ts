import { quote } from "./notes.js";
import type { Mention } from "./rooms.js";
import { removes, type Scope } from "./scope.js";
import { type Entry, hasKeys, isEmpty, textOf } from "./yaml-reader.js";

/** By room and then by exit, the rounds that the way takes. A null is a door that an option closes. */
export type Exits = Map<string, Map<string, number | null>>;

/** A room that a line leads to, with its walk if the line gives one. */
interface Way extends Mention {
  readonly walk?: number | null;
}

/** Reads `doors` and `oneWayDoors`, which make the rooms. */
export function readDoors(scope: Scope, doors: Entry | undefined, oneWayDoors: Entry | undefined): Exits {
  const { reader, rooms } = scope;
  const linesOf = (entry: Entry | undefined, what: string): Entry[] =>
    entry
      ? reader.entries(entry, what, 'rooms with the rooms that they lead to, such as "lobby: [shop, hall]"')
      : [];
  const lines = [
    ...linesOf(doors, "doors").map((entry) => ({ entry, isTwoWay: true })),
    ...linesOf(oneWayDoors, "oneWayDoors").map((entry) => ({ entry, isTwoWay: false })),
  ].map((line) => ({ ...line, from: rooms.add({ name: line.entry.key, offset: line.entry.keyOffset }) }));

  const exits: Exits = new Map();
  const [twoWay, timed] = [new Set<string>(), new Set<string>()];
  for (const { entry, isTwoWay, from } of lines) {
    for (const way of waysOf(scope, entry, from.name)) {
      const { walk, offset } = way;
      const to = walk === null ? rooms.find(way, "doors") : rooms.add(way);
      // Staying is always allowed, so a door to the same room adds no move.
      if (!to || to === from) continue;
      const between = `${quote(from.name)} and ${quote(to.name)}`;
      const door = [from.index, to.index].sort().join();
      if (isTwoWay) twoWay.add(door);
      else if (twoWay.has(door))
        reader.warn(offset, `the door between ${between} is also in doors, so it works both ways`);
      for (const [one, other] of isTwoWay
        ? [
            [from, to],
            [to, from],
          ]
        : [[from, to]]) {
        const known = exits.get(one.name) ?? new Map<string, number | null>();
        const [direction, before] = [[one.index, other.index].join(), known.get(other.name)];
        if (walk !== undefined && timed.has(direction) && before !== walk) {
          reader.fault(
            offset,
            `the walk between ${between} is given twice, with two lengths; give it once, ` +
              "or give each direction in oneWayDoors alone",
          );
          break;
        }
        if (walk !== undefined) timed.add(direction);
        if (walk !== undefined || before === undefined) known.set(other.name, walk === undefined ? 1 : walk);
        exits.set(one.name, known);
      }
    }
  }
  return exits;
}

function waysOf(scope: Scope, line: Entry, from: string): Way[] {
  const { reader, rooms, times } = scope;
  const what = `a door of ${quote(from)}`;
  // The word null is JSON's empty line, but Null is more likely a room that YAML would drop.
  if (isEmpty(line) && /^N/.test(textOf(line) ?? "")) reader.mismatch(line, what, "the name of a room");
  return reader.items(line).flatMap((item): Way[] => {
    if (!hasKeys(item)) return rooms.names(item, what);
    return reader.entries(item, what, "a room").flatMap((entry) => {
      const way = { name: entry.key, offset: entry.keyOffset };
      if (removes(scope, entry)) return { ...way, walk: null };
      if (isEmpty(entry)) return way;
      return {
        ...way,
        walk: times.duration(entry, `the walk from ${quote(from)} to ${quote(entry.key)}`, "up"),
      };
    });
  });
}
