// Adding, marking, renaming and deleting rooms.
import { roomKey, type Site, type SiteRoom } from "@atsg/toolkit/site-file";
import { counted, listed } from "@atsg/toolkit/wording";
import { keepRooms, names, removeWays, waysOf } from "./doors.js";
import { itemsOf, type Part } from "./yaml/part.js";
import type { Point } from "./positions.js";
import { DOOR_KEYS, doorLines, entriesAt, follow, roundsIn, type SiteText } from "./site-text.js";
import { dropEmptyToday, guardName, guardsAt } from "./team.js";

/** The keys under which each room has an entry of its own. */
const BY_ROOM = [...DOOR_KEYS, "targets", "positions", "rooms", "views", "alarms", "checks"];

export function roomNamed(site: Site, name: string | undefined): SiteRoom | undefined {
  return site.rooms.find((room) => room.name === name);
}

/** The first of "room 1", "room 2" and so on that is free, in the site and in its options. */
export function newRoomName(site: Site): string {
  const taken = new Set(everyRoom(site).map(({ name }) => roomKey(name)));
  let number = 1;
  while (taken.has(`room ${number}`)) number++;
  return `room ${number}`;
}

const everyRoom = ({ rooms, options = [] }: Site): { name: string }[] => [
  ...rooms,
  ...options.flatMap(({ changes }) => changes.rooms ?? []),
];

export function addRoom(file: SiteText, name: string): void {
  file.put(["doors", { name }], []);
}

/** Gives rooms their positions. */
export function placeRooms(file: SiteText, places: ReadonlyMap<string, Point>): void {
  const positions = file.make(["positions"]);
  const typed = new Map(positions.entries.map((entry) => [roomKey(entry.key!), entry]));
  for (const [name, { x, y }] of places)
    (typed.get(roomKey(name)) ?? positions.add(name, [])).set([x, y].map(String));
}

/** Makes a room an entrance or an exit, or takes that mark away. */
export function toggleMark(file: SiteText, key: "entrances" | "exits", name: string): void {
  const marks = itemsOf(file.at([key])).filter((item) => names(item, name));
  for (const mark of marks) file.drop(mark);
  if (marks.length === 0) file.make([key]).push(name);
}

export function toggleTarget(file: SiteText, name: string): void {
  file.put(["targets", { name }], roomNamed(file.site, name)!.target ? undefined : { loss: "100" });
}

/** Every part that names a room, in the site and in its options. */
function mentionsOf(file: SiteText, room: string): Record<"ways" | "others" | "duties", Part[]> {
  const inScopes = (find: (scope: Part) => Part[]): Part[] => file.scopes.flatMap(find);
  const ways = inScopes((scope) => doorLines(scope).flatMap(waysOf));
  const others = inScopes((scope) => [
    ...entriesAt(scope, "views").flatMap(({ entries }) => entries),
    ...BY_ROOM.flatMap((key) => entriesAt(scope, key)),
    ...[follow(scope, "entrances"), follow(scope, "exits"), ...roundsIn(follow(scope, "today"))].flatMap(
      itemsOf,
    ),
  ]);
  const duties = inScopes(guardsAt).flatMap((guard) => [
    ...["start", "end"].flatMap((key) => follow(guard, key) ?? []),
    ...itemsOf(follow(guard, "breaks")).flatMap((rest) => follow(rest, "room") ?? []),
  ]);
  return {
    ways: ways.filter((part) => names(part, room)),
    others: others.filter((part) => names(part, room)),
    duties: duties.filter(({ text, isEmpty }) => !isEmpty && roomKey(text) === roomKey(room)),
  };
}

export function renameRoom(file: SiteText, name: string, newName: string): void {
  if (newName === "") throw new Error("A room needs a name.");
  const twin = everyRoom(file.site).find(
    (room) => room.name !== name && roomKey(room.name) === roomKey(newName),
  );
  if (twin)
    throw new Error(
      `There is already a room called ${twin.name}${roomNamed(file.site, twin.name) ? "" : ", in an option"}.`,
    );
  const { ways, others, duties } = mentionsOf(file, name);
  for (const part of [...ways, ...others]) {
    if (part.key === undefined) part.set(newName);
    else part.key = newName;
  }
  for (const duty of duties) duty.set(newName);
}

/** Every rule about the room goes with it, and every guard stays. It returns what that does to the rest of the site. */
export function deleteRoom(file: SiteText, name: string): string | undefined {
  const { ways, others, duties } = mentionsOf(file, name);
  const team = file.scopes.flatMap(guardsAt);
  const freed = (key: string): string[] =>
    team.flatMap((guard, at) => (duties.includes(follow(guard, key)!) ? guardName(guard, at) : []));
  const [starts, ends] = [freed("start"), freed("end")];
  const breaks = duties.filter(({ parent }) => !team.includes(parent!)).map(({ parent }) => parent!);
  removeWays(file, ways);
  for (const part of [...others, ...duties.filter(({ parent }) => team.includes(parent!)), ...breaks])
    file.drop(part);
  keepRooms(file, name);
  dropEmptyToday(file);
  const news = [
    starts.length > 0 && `${listed(starts, "and")} may start anywhere.`,
    ends.length > 0 && `${listed(ends, "and")} may end anywhere.`,
    breaks.length > 0 && `${counted(breaks.length, "break")} there went with it.`,
    file.site.exits && !file.at(["exits"]) && "It was the only exit, so a theft counts at once.",
  ].filter(Boolean);
  return news.length > 0 ? `Deleted ${name}. ${news.join(" ")}` : undefined;
}

/** The old name and the new, if one room's name is all that differs between the rooms of two sites. */
export function renamingBetween(before: Site | undefined, after: Site): [string, string] | undefined {
  const [old, now] = [before?.rooms ?? [], after.rooms].map(
    (rooms) => new Set(rooms.map(({ name }) => name)),
  );
  const [gone, come] = [[...old].filter((name) => !now.has(name)), [...now].filter((name) => !old.has(name))];
  return gone.length === 1 && come.length === 1 ? [gone[0], come[0]] : undefined;
}
