// The changes that the drawing can make to a site. Each returns a new site.
import { roomKey, type Site, type SiteRoom } from "@atsg/toolkit/site-file";

/** A way between two rooms. If it is one-way, it leads only from the first to the second. */
export interface Door {
  readonly from: string;
  readonly to: string;
  readonly oneWay: boolean;
}

/** What a room holds when it is first marked as a target. */
export const NEW_TARGET = { loss: 100, gain: 100, takes: 1 };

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
  return mapNames(site, (each) => [each === name ? newName : each]);
}

export function deleteRoom(site: Site, name: string): Site {
  return mapNames(site, (each) => (each === name ? [] : [each]));
}

/** Replaces each mention of a room by the names that `replace` gives: one, or none. */
function mapNames(site: Site, replace: (name: string) => string[]): Site {
  const { rooms, entrances, guards } = site;
  const starts = typeof guards === "number" ? [] : guards.flatMap(replace);
  return {
    ...site,
    rooms: rooms.flatMap((room) =>
      replace(room.name).map((name) => ({ ...room, name, exits: room.exits.flatMap(replace) })),
    ),
    entrances: entrances.flatMap(replace),
    guards: starts.length > 0 ? starts : guardCount(site),
  };
}

/** Puts a door between two rooms, in place of any that is there. */
export function setDoor(site: Site, { from, to, oneWay }: Door): Site {
  const forward = addExit(deleteDoor(site, { from, to }), from, to);
  return oneWay ? forward : addExit(forward, to, from);
}

function addExit(site: Site, from: string, to: string): Site {
  return changeRoom(site, from, { exits: [...roomNamed(site, from)!.exits, to] });
}

export function deleteDoor(site: Site, { from, to }: Pick<Door, "from" | "to">): Site {
  const ends = [from, to];
  const shut = (room: SiteRoom): SiteRoom => ({
    ...room,
    exits: room.exits.filter((exit) => !ends.includes(exit)),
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

/** How many guards must start in a room. */
export function guardsIn({ guards }: Site, name: string): number {
  return typeof guards === "number" ? 0 : guards.filter((start) => start === name).length;
}

/** A site either names every guard's start or none. So without any start, its guards may start anywhere. */
export function setGuardsIn(site: Site, name: string, count: number): Site {
  const others = typeof site.guards === "number" ? [] : site.guards.filter((start) => start !== name);
  const starts = [...others, ...Array<string>(count).fill(name)];
  return { ...site, guards: starts.length > 0 ? starts : guardCount(site) };
}
