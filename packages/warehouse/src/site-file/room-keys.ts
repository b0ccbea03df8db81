// The keys that give something for each of several rooms.
import { defined } from "../site/defined.js";
import type { RoomChanges, SiteRoom } from "../site/site.js";
import type { Exits } from "./doors.js";
import { quote } from "./notes.js";
import { removes, type Scope } from "./scope.js";
import { numberIn, readAmount, readChance, readDegrees } from "./values.js";
import { type Entry, isEmpty, textOf, type YamlReader } from "./yaml-reader.js";

type RoomKey = "targets" | "positions" | "rooms" | "views" | "alarms" | "checks";

/** By room, where the file gives its target and its check. */
export type RoomOffsets = Record<"targets" | "checks", Map<string, number>>;

export const TARGET_EXAMPLE = "shop: { loss: 100 }";

/** What a site or an option says of each room that it mentions. */
export function readRoomKeys(
  scope: Scope,
  fields: Partial<Record<RoomKey, Entry>>,
  exits: Exits,
): { readonly changes: RoomChanges[]; readonly offsets: RoomOffsets } {
  const { reader, rooms, times, base } = scope;
  const own = new Map(base?.rooms.map((room) => [room.name, room]));
  const offsets: RoomOffsets = { targets: new Map(), checks: new Map() };
  const each = <Item>(
    key: RoomKey,
    example: string,
    read: (entry: Entry, own?: SiteRoom) => Item,
  ): Map<string, Item | null> =>
    rooms.each(fields[key], key, example, (entry, room) => {
      if (room && (key === "targets" || key === "checks")) offsets[key].set(room, entry.keyOffset);
      return removes(scope, entry) ? null : read(entry, own.get(room ?? ""));
    });

  const targets = each("targets", TARGET_EXAMPLE, (entry, room) => readTarget(scope, entry, room));
  const positions = each("positions", "shop: [0, 1]", (entry) => readPosition(reader, entry));
  const details = each("rooms", "yard: { notice: 0.5 }", (entry) => readDetails(scope, entry));
  const views = each("views", "gate: { yard: 0.5 }", (entry) => readViews(scope, entry));
  const alarms = each("alarms", "vault: { chance: 0.9, reach: 3 }", (entry, room) =>
    readAlarm(scope, entry, room),
  );
  const checks = each("checks", "boiler room: 60", (entry) =>
    times.duration(entry, `the check of ${quote(entry.key)}`, "down"),
  );

  const changes = rooms.all.flatMap(({ name }) => {
    const [ways, seen] = [exits.get(name), views.get(name)];
    const unseen = Object.keys(own.get(name)?.views ?? {}).map((room) => [room, null] as const);
    const room = defined<RoomChanges>({
      name,
      exits: ways && Object.fromEntries(ways),
      target: targets.get(name),
      position: positions.get(name) ?? undefined,
      ...(details.get(name) === null ? { notice: null } : details.get(name)),
      views: seen === null ? (unseen.length > 0 ? Object.fromEntries(unseen) : undefined) : seen,
      alarm: alarms.get(name),
      check: checks.get(name),
    });
    return own.has(name) && Object.keys(room).length === 1 ? [] : room;
  });
  return { changes, offsets };
}

function readTarget({ reader, times, base }: Scope, entry: Entry, own?: SiteRoom): RoomChanges["target"] {
  const target = `the target ${quote(entry.key)}`;
  const faultsBefore = reader.faults.length;
  // A lone amount is the loss.
  const isLone = textOf(entry) !== undefined && !isEmpty(entry);
  const { loss, gain, takes, between }: Partial<Record<string, Entry>> = isLone
    ? { loss: entry }
    : reader.fields(entry, target, ["loss", "gain", "takes", "between"], ["between"]);
  if (!loss && !own?.target && reader.faults.length === faultsBefore)
    reader.fault(entry.keyOffset, `${target} has no loss; write, for example, "{ loss: 100 }"`);
  return defined({
    loss: (loss && readAmount(reader, loss, `the loss of ${target}`)) ?? (base ? undefined : 0),
    gain: gain && readAmount(reader, gain, `the gain of ${target}`),
    takes: takes && times.duration(takes, `"takes" of ${target}`, "down"),
    between: between && times.hours(between, `"between" of ${target}`, "touching"),
  });
}

function readPosition(reader: YamlReader, entry: Entry): SiteRoom["position"] {
  const numbers = reader.items(entry).map(numberIn);
  if (numbers.length === 2 && numbers.every(Number.isFinite)) return { x: numbers[0], y: numbers[1] };
  return reader.fault(
    entry.offset,
    `the position of ${quote(entry.key)} must be two numbers in brackets, such as [3, 1.5]`,
  );
}

function readDetails(scope: Scope, entry: Entry): Pick<RoomChanges, "notice" | "latitude" | "longitude"> {
  const { reader } = scope;
  const room = `the room ${quote(entry.key)}`;
  const { notice, latitude, longitude } = reader.fields(entry, room, ["notice", "latitude", "longitude"]);
  if (!latitude !== !longitude)
    reader.fault(entry.keyOffset, `${room} needs both a latitude and a longitude, or neither`);
  return {
    notice: notice && (removes(scope, notice) ? null : readChance(reader, notice, `the notice of ${room}`)),
    latitude: latitude && readDegrees(reader, latitude, `the latitude of ${room}`, 90),
    longitude: longitude && readDegrees(reader, longitude, `the longitude of ${room}`, 180),
  };
}

function readViews(scope: Scope, entry: Entry): RoomChanges["views"] {
  const from = `from ${quote(entry.key)}`;
  const views = scope.rooms.each(entry, `the views ${from}`, "{ yard: 0.5 }", (seen) =>
    removes(scope, seen)
      ? null
      : (readChance(scope.reader, seen, `the view ${from} of ${quote(seen.key)}`) ?? 0),
  );
  return views.size > 0 ? Object.fromEntries(views) : undefined;
}

function readAlarm({ reader, times }: Scope, entry: Entry, own?: SiteRoom): RoomChanges["alarm"] {
  const alarm = `the alarm of ${quote(entry.key)}`;
  const faultsBefore = reader.faults.length;
  const { chance, reach } = reader.fields(entry, alarm, ["chance", "reach"]);
  if (!(chance && reach) && !own?.alarm && reader.faults.length === faultsBefore)
    reader.fault(entry.keyOffset, `${alarm} needs both its keys, such as "{ chance: 0.9, reach: 3 }"`);
  return defined({
    chance: chance && readChance(reader, chance, `the chance of ${alarm}`),
    reach: reach && times.duration(reach, `the reach of ${alarm}`, "down", 0),
  });
}
