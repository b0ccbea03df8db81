// The changes that the drawing can make to a site. Each returns a new site.
import {
  guardsOf,
  roomKey,
  type Site,
  type SiteRoom,
  usesShiftRules,
  withTeam,
} from "@atsg/toolkit/site-file";
import { mapKeys, mapNames } from "./names.js";

/** A way between two rooms. If it is one-way, it leads only from the first to the second. */
export interface Door {
  readonly from: string;
  readonly to: string;
  readonly oneWay: boolean;
}

/** What a room holds when it is first marked as a target. */
export const NEW_TARGET = { loss: 100, gain: 100, takes: 1 };

/** More than any site may have. The site's own check gives the true limit. */
export const MOST_GUARDS = 1000;

export function roomNamed(site: Site, name: string | undefined): SiteRoom | undefined {
  return site.rooms.find((room) => room.name === name);
}

/** A site's doors. One that works both ways is listed once. */
export function doorsOf({ rooms }: Site): Door[] {
  const byName = new Map(rooms.map(({ name, exits }, index) => [name, { index, exits }]));
  return rooms.flatMap(({ name: from, exits }, index) =>
    exits
      .map((to) => ({ from, to, oneWay: !byName.get(to)!.exits.includes(from) }))
      .filter(({ to, oneWay }) => oneWay || index < byName.get(to)!.index),
  );
}

/** The same, each with the rounds that it takes from its first room. */
export function timedDoorsOf(site: Site): (Door & { readonly walk: number })[] {
  const byName = new Map(site.rooms.map((room) => [room.name, room]));
  return doorsOf(site).map((door) => ({ ...door, walk: walkTo(byName.get(door.from)!, door.to) }));
}

/** The first of "room 1", "room 2" and so on that is free. */
export function newRoomName({ rooms }: Site): string {
  const taken = new Set(rooms.map(({ name }) => roomKey(name)));
  let number = 1;
  while (taken.has(`room ${number}`)) number++;
  return `room ${number}`;
}

export function addRoom(site: Site, name: string, position: SiteRoom["position"]): Site {
  return { ...site, rooms: [...site.rooms, { name, exits: [], position }] };
}

export function changeRoom(site: Site, name: string, change: Partial<SiteRoom>): Site {
  return { ...site, rooms: site.rooms.map((room) => (room.name === name ? { ...room, ...change } : room)) };
}

export function renameRoom(site: Site, name: string, newName: string): Site {
  return mapNames(site, (each) => (each === name ? newName : each));
}

/** What is in the room or seen from it goes too. It throws where that would change a rule for the rest of the site. */
export function deleteRoom(site: Site, name: string): Site {
  const refuse = (cause: string): never => {
    throw new Error(`${cause}. Change that under Text, and then delete the room.`);
  };
  for (const { guards = [], exits } of [
    { guards: guardsOf(site), exits: site.exits },
    ...(site.options ?? []).map(({ changes }) => changes),
  ]) {
    const resting = guards.find(({ breaks }) => breaks?.some(({ room }) => room === name));
    if (resting) refuse(`${resting.name ?? "A guard"} takes a break in ${name}`);
    if (exits?.every((exit) => exit === name)) refuse(`The thief's only way out is ${name}`);
  }
  return mapNames(site, (each) => (each === name ? undefined : each));
}

/** The rounds that it takes to go from a room to one of its exits. */
export function walkTo({ walks }: SiteRoom, exit: string): number {
  return walks && Object.hasOwn(walks, exit) ? walks[exit] : 1;
}

/** The rounds that it takes to go through a door, or back if it leads only that way. */
export function walkThrough(site: Site, from: string, to: string): number {
  const [near, far] = [roomNamed(site, from)!, roomNamed(site, to)!];
  return near.exits.includes(to) ? walkTo(near, to) : walkTo(far, from);
}

/** Puts a door between two rooms, in place of any that is there, and with that one's walk. */
export function setDoor(site: Site, { from, to, oneWay }: Door): Site {
  const forward = addExit(deleteDoor(site, { from, to }), from, to, walkThrough(site, from, to));
  return oneWay ? forward : addExit(forward, to, from, walkThrough(site, to, from));
}

function addExit(site: Site, from: string, to: string, walk: number): Site {
  const { exits, walks } = roomNamed(site, from)!;
  return changeRoom(site, from, {
    exits: [...exits, to],
    ...(walk > 1 && { walks: { ...walks, [to]: walk } }),
  });
}

export function deleteDoor(site: Site, { from, to }: Pick<Door, "from" | "to">): Site {
  const ends = [from, to];
  const shut = (room: SiteRoom): SiteRoom => ({
    ...room,
    exits: room.exits.filter((exit) => !ends.includes(exit)),
    walks: mapKeys(room.walks, (exit) => (ends.includes(exit) ? undefined : exit)),
  });
  return { ...site, rooms: site.rooms.map((room) => (ends.includes(room.name) ? shut(room) : room)) };
}

export function setEntrance(site: Site, name: string, isEntrance: boolean): Site {
  const others = site.entrances.filter((each) => each !== name);
  return { ...site, entrances: isEntrance ? [...others, name] : others };
}

export function guardCount({ guards }: Site): number {
  return typeof guards === "number" ? guards : guards.length;
}

/** Guards who have names or duties keep them, and the last ones go. Any others may then start anywhere. */
export function setGuardCount(site: Site, count: number): Site {
  const guards = site.team ? guardsOf(site) : [];
  const team = Array.from({ length: count }, (_, guard) => guards[guard] ?? {});
  return withTeam({ ...site, today: site.today?.slice(0, count) }, team);
}

/** How many guards must start in a room. */
export function guardsIn(site: Site, name: string): number {
  return guardsOf(site).filter(({ start }) => start === name).length;
}

export function setGuardsIn(site: Site, name: string, count: number): Site {
  if (!usesShiftRules(site)) {
    // Such a site either names every guard's start or none. So without any start, its guards may start anywhere.
    const others = typeof site.guards === "number" ? [] : site.guards.filter((start) => start !== name);
    const starts = [...others, ...Array<string>(count).fill(name)];
    return { ...site, guards: starts.length > 0 ? starts : guardCount(site) };
  }
  // Guards who may start anywhere are placed first, and the team grows only if they are too few.
  let [kept, lacking] = [0, count - guardsIn(site, name)];
  const team = guardsOf(site).map((guard) => {
    if (guard.start === name) return kept++ < count ? guard : { ...guard, start: undefined };
    return guard.start === undefined && lacking-- > 0 ? { ...guard, start: name } : guard;
  });
  return withTeam(site, [...team, ...Array.from({ length: lacking }, () => ({ start: name }))]);
}
