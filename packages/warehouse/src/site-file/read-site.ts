import { withChanges } from "../site/changes.js";
import { defined } from "../site/defined.js";
import type { Site, SiteChanges } from "../site/site.js";
import { guardsOf } from "../site/team.js";
import { type ClockReading, readClock } from "./clock.js";
import { readDoors } from "./doors.js";
import { readGuards, readToday } from "./guards.js";
import { quote } from "./notes.js";
import { readRoomKeys, TARGET_EXAMPLE } from "./room-keys.js";
import { Rooms } from "./rooms.js";
import type { Scope } from "./scope.js";
import { readThief } from "./thief.js";
import type { Times } from "./times.js";
import { numberIn, readAmount, readChance } from "./values.js";
import { warnOfMisspeltRooms } from "./warnings.js";
import { checkWhole, type Offsets, type PlacedOption, type Sizes } from "./whole-site.js";
import { type Entry, isEmpty, textOf, type Value, type YamlReader } from "./yaml-reader.js";

/** The newest version of the site file's keys. */
export const SITE_FORMAT_VERSION = 2;

const FIRST_KEYS = [
  "rounds",
  "guards",
  "entrances",
  "doors",
  "oneWayDoors",
  "targets",
  "capture",
  "name",
  "clock",
  "positions",
] as const;
const SHIFT_KEYS = ["exits", "notice", "rooms", "views", "alarms", "checks", "thief", "today"] as const;

/** The keys that a site and an option share. */
const KEYS = [...FIRST_KEYS, ...SHIFT_KEYS] as const;

type Fields = Partial<Record<(typeof KEYS)[number], Entry>>;

/** The keys that a site needs, each with an example for the message. */
const REQUIRED = {
  doors: "{ lobby: [shop] }",
  rounds: "12",
  guards: "2",
  entrances: "[lobby]",
  targets: "{ shop: { loss: 100 } }",
} as const;

const BLANK: Site = { rounds: 1, rooms: [], entrances: [], guards: 0, capture: { reward: 0, penalty: 0 } };

/**
 * Reads a site from a file's top value. A faulty value is recorded and replaced by a harmless one, so that
 * reading can go on. The result is therefore only of use if the reader has no faults.
 */
export function readSite(reader: YamlReader, top: Value, sizes: Sizes): Site {
  if (isEmpty(top)) reader.giveUp(0, "the file is empty");
  if (textOf(top) !== undefined)
    reader.giveUp(top.offset, 'expected keys and values such as "rounds: 12", with a space after each colon');
  readVersion(reader, top);
  const typed = reader.fields(
    top,
    "the site",
    [...KEYS, "options", "formatVersion"],
    [...SHIFT_KEYS, "options"],
  );
  const fields = withoutEmpty(typed);
  const { times, end } = readClock(reader, fields.clock);
  for (const [key, example] of Object.entries(REQUIRED) as [keyof typeof REQUIRED, string][]) {
    if ((key === "doors" && fields.oneWayDoors) || (key === "rounds" && end)) continue;
    const entry = fields[key];
    const isMisspelt = reader.faults.some(({ message }) => message.endsWith(`did you mean "${key}"?`));
    if (entry ? reader.items(entry).length > 0 : isMisspelt) continue;
    reader.lack(
      typed[key]?.offset ?? top.offset,
      `the site has no ${key}; write, for example, "${key}: ${example}"`,
    );
    delete fields[key];
  }

  const rooms = new Rooms(reader);
  const { changes, offsets } = readChanges({ reader, rooms, times }, fields, end);
  if (fields.targets && offsets.targets.size === 0 && reader.faults.length === 0)
    reader.lack(fields.targets.offset, `the site has no targets; write, for example, "${TARGET_EXAMPLE}"`);
  const name = fields.name && (textOf(fields.name) ?? reader.mismatch(fields.name, "name", "text"));
  if (rooms.all.length === 0 && reader.faults.length === 0)
    reader.lack(top.offset, "the site's doors name no room");
  const own = withChanges({ ...(name && { name }), ...BLANK }, { guards: [{}], ...changes });
  const options = fields.options ? readOptions(reader, fields.options, own, times) : [];
  const filed = defined({
    ...own,
    clock: times.clock,
    options: options.length > 0 ? options.map(({ option }) => option) : undefined,
  });
  warnOfMisspeltRooms(reader, rooms.all);
  if (reader.faults.length > 0) return { ...filed, rounds: sizes.rounds ?? filed.rounds };
  return checkWhole(reader, filed, sizes, offsets, options);
}

/** A file that says that it is of version 1 means what it meant then, so the reader ignores the later keys. */
function readVersion(reader: YamlReader, top: Value): void {
  const entry = reader.peek(top, "formatVersion");
  if (!entry || isEmpty(entry)) return;
  const version = numberIn(entry);
  // The other keys of a newer version may mean something else.
  if (version !== 1 && version !== SITE_FORMAT_VERSION)
    reader.giveUp(
      entry.offset,
      `formatVersion must be 1 or ${SITE_FORMAT_VERSION}; a newer ATSG may read this file`,
    );
  reader.isFirstVersion = version === 1;
}

function withoutEmpty<Key extends string>(fields: Partial<Record<Key, Entry>>): Partial<Record<Key, Entry>> {
  const given = Object.entries(fields as Record<Key, Entry>).filter(([, entry]) => !isEmpty(entry as Entry));
  return Object.fromEntries(given) as Partial<Record<Key, Entry>>;
}

/** Reads the keys that a site and an option share. A site is these changes laid over a blank one. */
function readChanges(
  scope: Scope,
  fields: Fields,
  end: ClockReading["end"],
): { readonly changes: SiteChanges; readonly offsets: Offsets } {
  const { reader, rooms, times, base } = scope;
  const counted = fields.rounds && times.duration(fields.rounds, "rounds", "up");
  if (counted && end?.rounds && counted !== end.rounds)
    reader.fault(
      end.offset,
      `the clock's end makes ${end.rounds} rounds, but rounds is ${counted}; give only one of them`,
    );
  const rounds = counted ?? end?.rounds;
  times.rounds = rounds ?? base?.rounds;
  const exits = readDoors(scope, fields.doors, fields.oneWayDoors);
  const placed = fields.guards && readGuards(scope, fields.guards);
  const guards = placed?.map(({ guard }) => guard);
  const roomSet = (key: "entrances" | "exits"): string[] | undefined => {
    const entry = fields[key];
    if (entry && reader.items(entry).length === 0) reader.mismatch(entry, key, "one room or more");
    return entry && [...new Set(rooms.list(entry, key))];
  };
  const { changes, offsets } = readRoomKeys(scope, fields, exits);
  const team = [...(base ? guardsOf(base) : []), ...(guards ?? [])];
  return {
    changes: defined({
      rounds,
      rooms: changes.length > 0 ? changes : undefined,
      entrances: roomSet("entrances"),
      guards,
      capture: fields.capture && readCapture(reader, fields.capture),
      exits: roomSet("exits"),
      notice: fields.notice && readChance(reader, fields.notice, "notice"),
      thief: fields.thief && readThief(reader, fields.thief),
      today:
        fields.today && reader.items(fields.today).length > 0 && team.length > 0
          ? readToday(scope, fields.today, team)
          : undefined,
    }),
    offsets: {
      ...offsets,
      guards: placed?.map(({ offset }) => offset) ?? [],
      today: fields.today?.offset,
      rounds: fields.rounds?.offset ?? end?.offset,
    },
  };
}

function readCapture(reader: YamlReader, value: Value): SiteChanges["capture"] {
  const { reward, penalty } = reader.fields(value, "capture", ["reward", "penalty"]);
  return defined({
    reward: reward && readAmount(reader, reward, "the reward for a capture"),
    penalty: penalty && readAmount(reader, penalty, "the penalty for a capture"),
  });
}

function readOptions(reader: YamlReader, value: Value, base: Site, times: Times): PlacedOption[] {
  const names = base.rooms.map(({ name }) => name);
  const options: PlacedOption[] = [];
  for (const entry of reader.entries(value, "options", 'like "night dog: { cost: 9000, notice: 0.9 }"')) {
    const what = `the option ${quote(entry.key)}`;
    const faultsBefore = reader.faults.length;
    const fields = withoutEmpty(
      reader.fields(entry, what, ["cost", ...KEYS.filter((key) => key !== "name")]),
    );
    if (!fields.cost && reader.faults.length === faultsBefore)
      reader.fault(
        entry.keyOffset,
        `${what} has no cost; write what it costs in a year, such as "cost: 9000"`,
      );
    if (options.some(({ option }) => option.name === entry.key))
      reader.fault(entry.keyOffset, `${what} is given twice`);
    const cost = (fields.cost && readAmount(reader, fields.cost, `the cost of ${what}`)) ?? 0;
    const { end } = readClock(reader, fields.clock, times);
    const { changes } = readChanges({ reader, rooms: new Rooms(reader, names), times, base }, fields, end);
    options.push({ option: { name: entry.key, cost, changes }, offset: entry.keyOffset });
  }
  return options;
}
