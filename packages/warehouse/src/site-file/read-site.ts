import { MAX_GUARDS, MAX_ROUNDS } from "../check-layout.js";
import type { Site, SiteRoom, SiteTarget } from "../site/site.js";
import { quote } from "./notes.js";
import { type NamedRoom, Rooms } from "./rooms.js";
import { numberIn, readAmount, readCount, readTime } from "./values.js";
import { warnOfMisspeltRooms, warnOfSafeTargets } from "./warnings.js";
import { type Entry, isEmpty, isPlain, textOf, type Value, type YamlReader } from "./yaml-reader.js";

/** The version of the site file's keys. */
export const SITE_FORMAT_VERSION = 1;

const KEYS = [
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
  "formatVersion",
] as const;

/** The keys that a site needs, each with an example for the message. */
const REQUIRED = {
  rounds: "12",
  guards: "2",
  entrances: "[lobby]",
  doors: "{ lobby: [shop] }",
  targets: "{ shop: { loss: 100 } }",
} as const;

type PlacedTarget = SiteTarget & { readonly offset: number };

/**
 * Reads a site from a file's top value. A faulty value is recorded and replaced by a harmless one, so that
 * reading can go on. The result is therefore only of use if the reader has no faults.
 */
export function readSite(reader: YamlReader, top: Value, otherRounds?: number): Site {
  if (isEmpty(top)) reader.giveUp(0, "the file is empty");
  if (textOf(top) !== undefined)
    reader.giveUp(top.offset, 'expected keys and values such as "rounds: 12", with a space after each colon');
  const fields = reader.fields(top, "the site", KEYS);
  const given = (key: (typeof KEYS)[number]): Entry | undefined =>
    fields[key] && !isEmpty(fields[key]) ? fields[key] : undefined;
  const version = given("formatVersion");
  if (version && numberIn(version) !== SITE_FORMAT_VERSION) {
    // The other keys of a newer version may mean something else.
    reader.faults.length = 0;
    reader.giveUp(
      version.offset,
      `formatVersion must be ${SITE_FORMAT_VERSION}; a newer ATSG may read this file`,
    );
  }
  const required = (key: keyof typeof REQUIRED): Entry | undefined => {
    const entry = given(key);
    const isMisspelt = reader.faults.some(({ message }) => message.endsWith(`did you mean "${key}"?`));
    if (entry ? reader.items(entry).length > 0 : isMisspelt) return entry;
    return reader.lack(
      fields[key]?.offset ?? top.offset,
      `the site has no ${key}; write, for example, "${key}: ${REQUIRED[key]}"`,
    );
  };

  const rooms = new Rooms(reader);
  rooms.readDoors(given("oneWayDoors") ? given("doors") : required("doors"), given("oneWayDoors"));
  const [roundsEntry, guardsEntry, name, clockEntry] = [
    required("rounds"),
    required("guards"),
    given("name"),
    given("clock"),
  ];
  const ownRounds = roundsEntry && readCount(reader, roundsEntry, "rounds", MAX_ROUNDS);
  const rounds = otherRounds ?? ownRounds ?? 1;
  const guards = (guardsEntry && readGuards(reader, rooms, guardsEntry)) ?? 1;
  const entrances = [...new Set(readRooms(rooms, required("entrances"), "entrances"))];
  const targets = readByRoom(reader, rooms, required("targets"), "targets", readTarget);
  const positions = readByRoom(reader, rooms, given("positions"), "positions", readPosition);
  const capture = readCapture(reader, given("capture"));
  const clock = clockEntry && readClock(reader, clockEntry);
  const title = name && (textOf(name) ?? reader.mismatch(name, "name", "text"));

  const { all } = rooms;
  if (all.length === 0 && reader.faults.length === 0)
    reader.lack(top.offset, "the site's doors name no room");
  warnOfMisspeltRooms(reader, all);
  if (reader.faults.length === 0) warnOfSafeTargets(reader, all, entrances, targets, rounds);
  const siteRoom = (room: NamedRoom): SiteRoom => {
    const [target, position] = [targets.get(room), positions.get(room)];
    return {
      name: room.name,
      exits: [...room.exits].sort((a, b) => a - b).map((index) => all[index].name),
      ...(target && { target: { loss: target.loss, gain: target.gain, takes: target.takes } }),
      ...(position && { position }),
    };
  };
  return {
    ...(title && { name: title }),
    rounds,
    rooms: all.map(siteRoom),
    entrances: entrances.map((room) => room.name),
    guards,
    capture,
    ...(clock && { clock }),
  };
}

function readRooms(rooms: Rooms, value: Value | undefined, what: string): NamedRoom[] {
  return value
    ? rooms.names(value, `an item of ${what}`).flatMap((mention) => rooms.find(mention, what) ?? [])
    : [];
}

/** A number of guards, or their rooms. A lone number can be either if a room has that name. */
function readGuards(reader: YamlReader, rooms: Rooms, value: Value): Site["guards"] | undefined {
  const [count, text] = [numberIn(value), textOf(value) ?? ""];
  const isRoom = rooms.has(text) && (!isPlain(value) || count > MAX_GUARDS);
  if (!Number.isNaN(count) && !isRoom) {
    if (rooms.has(text))
      reader.warn(
        value.offset,
        `guards is read as a count; for one guard who starts in the room ${quote(text)}, write [${text}]`,
      );
    return readCount(reader, value, "guards", MAX_GUARDS);
  }
  const starts = readRooms(rooms, value, "guards").map(({ name }) => name);
  if (starts.length > MAX_GUARDS)
    return reader.fault(
      value.offset,
      `guards lists ${starts.length} rooms, but a site may have ${MAX_GUARDS} guards`,
    );
  if (starts.length === 0 && reader.faults.length === 0)
    return reader.mismatch(value, "guards", "a number or a list of rooms");
  return starts;
}

/** Reads a mapping that gives something for each of several rooms. */
function readByRoom<Item>(
  reader: YamlReader,
  rooms: Rooms,
  value: Value | undefined,
  what: string,
  read: (reader: YamlReader, entry: Entry) => Item,
): Map<NamedRoom, Item> {
  const items = new Map<NamedRoom, Item>();
  const example = what === "targets" ? "shop: { loss: 100 }" : "shop: [0, 1]";
  for (const entry of value ? reader.entries(value, what, `like "${example}"`) : []) {
    const room = rooms.find({ name: entry.key, offset: entry.keyOffset }, what);
    const item = read(reader, entry);
    if (room && items.has(room))
      reader.fault(entry.keyOffset, `${quote(entry.key)} is given twice in ${what}`);
    else if (room) items.set(room, item);
  }
  if (value && what === "targets" && items.size === 0 && reader.faults.length === 0) {
    reader.lack(value.offset, `the site has no targets; write, for example, "${example}"`);
  }
  return items;
}

function readTarget(reader: YamlReader, entry: Entry): PlacedTarget {
  const target = `the target ${quote(entry.key)}`;
  const faultsBefore = reader.faults.length;
  // A lone amount is the loss.
  const isLone = textOf(entry) !== undefined && !isEmpty(entry);
  const fields = isLone ? { loss: entry } : reader.fields(entry, target, ["loss", "gain", "takes"]);
  if (!fields.loss && reader.faults.length === faultsBefore)
    reader.fault(entry.keyOffset, `${target} has no loss; write, for example, "{ loss: 100 }"`);
  const loss = (fields.loss && readAmount(reader, fields.loss, `the loss of ${target}`)) ?? 0;
  const gain = (fields.gain && readAmount(reader, fields.gain, `the gain of ${target}`)) ?? loss;
  const takes = (fields.takes && readCount(reader, fields.takes, `"takes" of ${target}`, MAX_ROUNDS)) ?? 1;
  return { loss, gain, takes, offset: entry.keyOffset };
}

function readPosition(reader: YamlReader, entry: Entry): SiteRoom["position"] {
  const numbers = reader.items(entry).map(numberIn);
  if (numbers.length === 2 && numbers.every(Number.isFinite)) return { x: numbers[0], y: numbers[1] };
  return reader.fault(
    entry.offset,
    `the position of ${quote(entry.key)} must be two numbers in brackets, such as [3, 1.5]`,
  );
}

function readCapture(reader: YamlReader, value: Value | undefined): Site["capture"] {
  const { reward, penalty } = value ? reader.fields(value, "capture", ["reward", "penalty"]) : {};
  return {
    reward: (reward && readAmount(reader, reward, "the reward for a capture")) ?? 0,
    penalty: (penalty && readAmount(reader, penalty, "the penalty for a capture")) ?? 0,
  };
}

function readClock(reader: YamlReader, value: Entry): Site["clock"] {
  const faultsBefore = reader.faults.length;
  const fields = reader.fields(value, "clock", ["start", "minutesPerRound"]);
  if (!(fields.start && fields.minutesPerRound) && reader.faults.length === faultsBefore) {
    reader.fault(
      value.keyOffset,
      'clock needs both its keys, such as "{ start: 23:00, minutesPerRound: 5 }"',
    );
  }
  const start = fields.start && readTime(reader, fields.start, "the clock's start");
  if (!fields.minutesPerRound) return undefined;
  const minutesPerRound = numberIn(fields.minutesPerRound);
  if (!(minutesPerRound > 0 && minutesPerRound < Infinity))
    return reader.mismatch(fields.minutesPerRound, "minutesPerRound", "a number above 0");
  return start ? { start, minutesPerRound } : undefined;
}
