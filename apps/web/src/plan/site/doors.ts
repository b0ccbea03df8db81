// A site's doors. A file may list one from either side, as a name alone or with its walk.
import { roomKey, type Site, type SiteRoom } from "@atsg/toolkit/site-file";
import { itemsOf, type Part } from "./yaml/part.js";
import { doorLines, entriesAt, follow, type Path, type SiteText } from "./site-text.js";

/** A way between two rooms. If it is one-way, it leads only from the first to the second. */
export interface Door {
  readonly from: string;
  readonly to: string;
  readonly oneWay: boolean;
}

/** A site's doors, each with the rounds that it takes from its first room. One that works both ways is listed once. */
export function doorsOf({ rooms }: Site): (Door & { readonly walk: number })[] {
  const byName = new Map(rooms.map(({ name, exits }, index) => [name, { index, exits }]));
  return rooms.flatMap((room, index) =>
    room.exits
      .map((to) => ({
        from: room.name,
        to,
        oneWay: !byName.get(to)!.exits.includes(room.name),
        walk: walkTo(room, to),
      }))
      .filter(({ to, oneWay }) => oneWay || index < byName.get(to)!.index),
  );
}

/** The rounds that it takes to go from a room to one of its exits. */
export function walkTo({ walks }: SiteRoom, exit: string): number {
  return walks && Object.hasOwn(walks, exit) ? walks[exit] : 1;
}

/** The rooms that a line of doors leads to. Each is a name, or an entry whose value is the walk. */
export const waysOf = (line: Part): Part[] =>
  itemsOf(line).flatMap((item) => (item.kind === "map" ? item.items : item));

/** Whether a key, or else an item of a list, is the name of a room. */
export const names = ({ key, text }: Part, room: string): boolean => roomKey(key ?? text) === roomKey(room);

function listed(file: SiteText, key: string, from: string, to: string): Part[] {
  const lines = entriesAt(file.top, key).filter((line) => names(line, from));
  return lines.flatMap(waysOf).filter((way) => names(way, to));
}

/** Each place where the file lets one walk from one room to another. */
function waysBetween(file: SiteText, from: string, to: string): Part[] {
  return [
    ...listed(file, "doors", from, to),
    ...listed(file, "doors", to, from),
    ...listed(file, "oneWayDoors", from, to),
  ];
}

const isTimed = (way: Part): boolean => way.key !== undefined && !way.isEmpty;

/** The walk from one room to another as it is typed, or "" if none is. */
export const typedWalk = (file: SiteText, from: string, to: string): string =>
  waysBetween(file, from, to).find(isTimed)?.text ?? "";

/** Whether the file gives each direction of a door apart, so that each has a walk of its own. */
export const hasTwoWalks = (file: SiteText, from: string, to: string): boolean =>
  listed(file, "oneWayDoors", from, to).length > 0 && listed(file, "oneWayDoors", to, from).length > 0;

export function setWalk(file: SiteText, from: string, to: string, walk: string): void {
  const ways = waysBetween(file, from, to);
  const timed = ways.filter(isTimed);
  if (walk) file.useShiftRules();
  if (timed.length > 0) for (const way of timed) way.set(walk || "1");
  else if (walk && ways[0].key !== undefined) ways[0].set(walk);
  else if (walk) ways[0].add(ways[0].text, walk);
}

/** Puts a door between two rooms, in place of any that is there, and with that one's walk. */
export function setDoor(file: SiteText, { from, to, oneWay }: Door): void {
  const [there, back] = [waysBetween(file, from, to), waysBetween(file, to, from)];
  if (there.length > 0 && oneWay === (back.length === 0)) return;
  const walk = typedWalk(file, from, to) || typedWalk(file, to, from);
  removeWays(file, [...there, ...back]);
  addWay(file, { from, to, oneWay }, walk);
  keepRooms(file);
}

/** Gives each direction between two rooms its rounds, or closes it. */
export function setWays(file: SiteText, from: string, to: string, there?: number, back?: number): void {
  const typed = (walk: number): string => (walk > 1 ? String(walk) : "");
  removeWays(file, [...waysBetween(file, from, to), ...waysBetween(file, to, from)]);
  if (there) addWay(file, { from, to, oneWay: there !== back }, typed(there));
  if (back && back !== there) addWay(file, { from: to, to: from, oneWay: true }, typed(back));
}

function addWay(file: SiteText, { from, to, oneWay }: Door, walk: string): void {
  const key = oneWay ? "oneWayDoors" : "doors";
  const doors = follow(file.top, "doors");
  if (doors && !follow(file.top, key)) file.top.add(key, {}, file.top.items.indexOf(doors) + 1);
  const line = file.make([key, { name: from }]);
  if (line.isEmpty ? walk : line.kind === "map") line.add(to, walk || "1");
  else if (walk) line.push({}).add(to, walk);
  else line.push(to);
}

export function deleteDoor(file: SiteText, { from, to }: Pick<Door, "from" | "to">): void {
  removeWays(file, [...waysBetween(file, from, to), ...waysBetween(file, to, from)]);
  keepRooms(file);
}

/** A line of one-way doors goes with its last door. */
export function removeWays(file: SiteText, ways: readonly Part[]): void {
  const inUse = entriesAt(file.top, "oneWayDoors").filter((line) => !line.isEmpty);
  for (const way of ways) file.drop(way);
  for (const line of inUse) if (line.isEmpty) file.drop(line);
}

/** A room exists by being named in a line of doors, so each that has lost its last door gets an empty line. */
export function keepRooms(file: SiteText, but?: string): void {
  const namedIn = (scope: Part): string[] =>
    doorLines(scope).flatMap((line) => [line, ...waysOf(line)].map(({ key, text }) => roomKey(key ?? text)));
  const keep = (path: Path, rooms: readonly { name: string }[]): void => {
    const named = new Set([...namedIn(file.top), ...namedIn(file.at(path)!)]);
    for (const { name } of rooms)
      if (name !== but && !named.has(roomKey(name))) file.put([...path, "doors", { name }], []);
  };
  keep([], file.site.rooms);
  for (const { name, changes } of file.site.options ?? []) keep(["options", { name }], changes.rooms ?? []);
}
