// Where a site's file names rooms. Renaming or deleting a room must reach each of these places.
import { roomKey } from "@atsg/toolkit/site-file";
import { isMap, isScalar, isSeq, type Pair, Scalar, type YAMLMap } from "yaml";
import {
  fieldOf,
  inPlaceOf,
  itemsOf,
  listNode,
  mapsOf,
  nameNode,
  pairsOf,
  quoting,
  removeFrom,
  removePairs,
  roomOf,
} from "./yaml-nodes.js";

export const DOOR_KEYS = ["doors", "oneWayDoors"];

/** The keys under which each room has a line of its own. */
const BY_ROOM = [...DOOR_KEYS, "targets", "positions", "rooms", "views", "alarms", "checks"];

/** Renames a room throughout a site and its options. */
export function renameIn(top: YAMLMap, from: string, to: string): void {
  for (const place of placesIn(top, true)) renameAt(place, roomKey(from), to);
}

/** Takes a room out of every list and line of a site and its options, but for those of its guards. */
export function deleteIn(top: YAMLMap, room: string): void {
  for (const place of placesIn(top, false)) deleteAt(place, roomKey(room));
}

/** The keys whose values name rooms: as the items of a list, or as the keys of a mapping. */
function placesIn(site: unknown, withGuards: boolean): Pair[] {
  const fields = (value: unknown, ...keys: string[]): Pair[] =>
    keys.flatMap((key) => fieldOf(value, key) ?? []);
  const linesOf = (...keys: string[]): Pair[] => fields(site, ...keys).flatMap(({ value }) => pairsOf(value));
  const [guards, today] = [fieldOf(site, "guards"), fieldOf(site, "today")];
  const duties = mapsOf(guards?.value).flatMap((guard) => [
    ...fields(guard, "start", "end"),
    ...mapsOf(fieldOf(guard, "breaks")?.value).flatMap((rest) => fields(rest, "room")),
  ]);
  // The keys of a guard are not rooms, nor is a number of guards, nor a guard's name in today's round.
  const isCount = isScalar(guards?.value) && /^\d+$/.test(String(guards.value));
  const starts = isSeq(guards?.value)
    ? [{ value: listNode(guards.value.items.filter((item) => isScalar(item))) } as Pair]
    : fields(site, "guards").filter(({ value }) => !isCount && !isMap(value));
  return [
    ...linesOf(...DOOR_KEYS, "views"),
    ...fields(site, ...BY_ROOM, "entrances", "exits"),
    ...(mapsOf(today?.value).length > 0 ? linesOf("today") : fields(site, "today")),
    ...(withGuards ? [...starts, ...duties] : []),
    ...linesOf("options").flatMap(({ value }) => placesIn(value, withGuards)),
  ];
}

/** Text without quotes may name several rooms, with commas between them. */
export function namesIn(scalar: Scalar): string[] {
  const text = String(scalar.value);
  return scalar.type === Scalar.PLAIN ? text.split(",").map((name) => name.trim()) : [text];
}

function renameAt(place: Pair, from: string, to: string): void {
  const renamed = (item: unknown): unknown => {
    if (isSeq(item)) item.items = item.items.map(renamed);
    else if (isMap(item)) {
      for (const { key } of item.items)
        if (isScalar(key) && roomOf(key) === from) Object.assign(key, quoting(to));
    } else if (isScalar(item)) {
      if (roomOf(item) === from) return Object.assign(item, quoting(to));
      const names = namesIn(item).map((name) => (roomKey(name) === from ? to : name));
      if (names.includes(to)) return withNames(item, names);
    }
    return item;
  };
  place.value = renamed(place.value);
}

/** Takes a room, given by its key, out of one value. */
export function deleteAt(place: Pair, room: string): void {
  const without = (item: unknown): unknown => {
    if (isScalar(item)) {
      const names = roomOf(item) === room ? [] : namesIn(item).filter((name) => roomKey(name) !== room);
      return names.length === namesIn(item).length ? item : withNames(item, names);
    }
    removePairs(item, ({ key }) => roomOf(key) === room);
    if (isSeq(item)) {
      removeFrom(item, (each) => isScalar(each) && roomOf(each) === room);
      item.items = item.items.map(without);
    }
    return item;
  };
  if (itemsOf(place.value).length > 0) place.value = without(place.value);
}

/** The same text with other names in it, or a list if they cannot stand without quotes. */
function withNames(scalar: Scalar, names: readonly string[]): unknown {
  if (names.length > 0 && names.every((name) => /^\p{L}[\p{L}\d -]*$/u.test(name) && !quoting(name).type))
    return Object.assign(scalar, { value: names.join(", ") });
  return inPlaceOf(scalar, listNode(names.map(nameNode)));
}
