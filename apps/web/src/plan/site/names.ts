// Replaces the names of rooms throughout a site.
import { guardsOf, type Site, type SiteGuard, usesShiftRules, withTeam } from "@atsg/toolkit/site-file";

/** Gives a room's new name, or nothing if the room is to go. */
type Replace = (name: string) => string | undefined;

type Changes = NonNullable<Site["options"]>[number]["changes"];

export function mapNames(site: Site, replace: Replace): Site {
  const renamed: Site = {
    ...site,
    ...mapLists(site, replace),
    rooms: mapRooms(site.rooms, replace).map((room) => ({
      ...room,
      exits: mapList(room.exits, replace),
      walks: mapKeys(room.walks, replace),
    })),
    entrances: mapList(site.entrances, replace),
    options: site.options?.map((option) => ({ ...option, changes: mapChanges(option.changes, replace) })),
  };
  const guards = guardsOf(site).map((guard) => mapGuard(guard, replace));
  // A site without a shift's rules names every guard's start or none.
  const placed = guards.filter(({ start }) => start !== undefined);
  return withTeam(renamed, usesShiftRules(site) || placed.length === 0 ? guards : placed);
}

/** It gives nothing in place of a record that would be empty. */
export function mapKeys<Value>(
  record: Readonly<Record<string, Value>> = {},
  replace: Replace,
): Record<string, Value> | undefined {
  const entries = Object.entries(record).flatMap(([name, value]) =>
    mapList([name], replace).map((key) => [key, value] as const),
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

const mapList = (names: readonly string[], replace: Replace): string[] =>
  names.flatMap((name) => replace(name) ?? []);

function mapLists(
  { exits, today }: Pick<Site, "exits" | "today">,
  replace: Replace,
): Pick<Site, "exits" | "today"> {
  return { exits: exits && mapList(exits, replace), today: today?.map((round) => mapList(round, replace)) };
}

function mapRooms<Room extends Pick<NonNullable<Changes["rooms"]>[number], "name" | "views">>(
  rooms: readonly Room[],
  replace: Replace,
): Room[] {
  return rooms.flatMap((room) =>
    mapList([room.name], replace).map((name) => ({ ...room, name, views: mapKeys(room.views, replace) })),
  );
}

function mapGuard({ name, start, end, breaks }: SiteGuard, replace: Replace): SiteGuard {
  return {
    name,
    start: start && replace(start),
    end: end && replace(end),
    breaks: breaks?.flatMap((rest) => mapList([rest.room], replace).map((room) => ({ ...rest, room }))),
  };
}

function mapChanges(changes: Changes, replace: Replace): Changes {
  const { rooms, entrances, guards } = changes;
  return {
    ...changes,
    ...mapLists(changes, replace),
    rooms:
      rooms && mapRooms(rooms, replace).map((room) => ({ ...room, exits: mapKeys(room.exits, replace) })),
    entrances: entrances && mapList(entrances, replace),
    guards: guards?.map((guard) => mapGuard(guard, replace)),
  };
}
