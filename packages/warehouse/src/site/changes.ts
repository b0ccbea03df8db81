import { defined } from "./defined.js";
import type { RoomChanges, Site, SiteChanges, SiteRoom } from "./site.js";
import { guardsOf, withTeam } from "./team.js";

/** The rounds that it takes to go from a room to one of its exits. */
export function walkTo({ walks }: SiteRoom, exit: string): number {
  return walks && Object.hasOwn(walks, exit) ? walks[exit] : 1;
}

/** A site with an option's changes laid over it, and no options left. Its rooms and guards keep their numbers. */
export function withChanges(site: Site, changes: SiteChanges): Site {
  const { rooms: changed = [], guards = [], capture, thief, ...replaced } = changes;
  const rooms = new Map(site.rooms.map((room) => [room.name, room]));
  for (const { name } of changed) if (!rooms.has(name)) rooms.set(name, { name, exits: [] });
  const order = new Map([...rooms.keys()].map((name, index) => [name, index]));
  for (const room of changed) rooms.set(room.name, changedRoom(rooms.get(room.name)!, room, order));
  const laidOver = {
    ...site,
    ...defined(replaced),
    rooms: [...rooms.values()],
    capture: { ...site.capture, ...defined(capture ?? {}) },
    thief: thief ? { ...site.thief, ...thief } : site.thief,
    options: undefined,
  };
  return withTeam(laidOver, [...guardsOf(site), ...guards]);
}

function changedRoom(room: SiteRoom, changes: RoomChanges, order: ReadonlyMap<string, number>): SiteRoom {
  const byRoom = (own: [string, number][], laid: RoomChanges["views"] = {}): [string, number][] =>
    [...new Map([...own, ...Object.entries(laid)])]
      .filter((entry): entry is [string, number] => entry[1] !== null)
      .sort(([one], [other]) => order.get(one)! - order.get(other)!);
  const record = (entries: [string, number][]): Record<string, number> | undefined =>
    entries.length > 0 ? Object.fromEntries(entries) : undefined;
  const either = <T>(laid: T | null | undefined, own: T | undefined): T | undefined =>
    laid === null ? undefined : (laid ?? own);

  const exits = byRoom(
    room.exits.map((exit) => [exit, walkTo(room, exit)]),
    changes.exits,
  );
  // What a new target or alarm lacks stays NaN, for the site's checks to name.
  const {
    loss = NaN,
    gain = loss,
    takes = 1,
    between,
  } = { ...room.target, ...defined(changes.target ?? {}) };
  const { chance = NaN, reach = NaN } = { ...room.alarm, ...defined(changes.alarm ?? {}) };
  return defined({
    name: room.name,
    exits: exits.map(([exit]) => exit),
    target: either(changes.target && defined({ loss, gain, takes, between }), room.target),
    position: changes.position ?? room.position,
    latitude: changes.latitude ?? room.latitude,
    longitude: changes.longitude ?? room.longitude,
    walks: record(exits.filter(([, walk]) => walk !== 1)),
    notice: either(changes.notice, room.notice),
    views: record(byRoom(Object.entries(room.views ?? {}), changes.views)),
    alarm: either(changes.alarm && { chance, reach }, room.alarm),
    check: either(changes.check, room.check),
  });
}
