import { nearestName } from "@atsg/core/formats";
import { MAX_ROOMS } from "../check-layout.js";
import { quote } from "./notes.js";
import { type Entry, isEmpty, isList, isPlain, textOf, type Value, type YamlReader } from "./yaml-reader.js";

/** A room's name where the file mentions it. */
export interface Mention {
  readonly name: string;
  readonly offset: number;
}

/** A room, by the spelling and the place of its first mention. */
export interface NamedRoom extends Mention {
  readonly index: number;
  mentions: number;
}

/** Longer text is a sentence that lost its way, and would be slow to compare. */
const MAX_NAME_LENGTH = 200;

/** Two names are the same room if they differ only in letter case, spaces or the encoding of an accent. */
export function roomKey(name: string): string {
  return name.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** The rooms of a site file, which exist by being named in `doors` or `oneWayDoors`. */
export class Rooms {
  private readonly byKey = new Map<string, NamedRoom>();

  constructor(
    private readonly reader: YamlReader,
    known: readonly string[] = [],
  ) {
    for (const name of known) this.add({ name, offset: 0 });
  }

  /** Those that start a line of doors come first, in the file's order. */
  get all(): NamedRoom[] {
    return [...this.byKey.values()];
  }

  has(name: string): boolean {
    return this.byKey.has(roomKey(name));
  }

  /** The room that a name means. If there is none, it records a fault that suggests the nearest. */
  find({ name, offset }: Mention, what: string): NamedRoom | undefined {
    const room = this.byKey.get(roomKey(name));
    if (room) room.mentions++;
    // Without any doors every name is unknown, and the one fault that says so is enough.
    if (room || this.byKey.size === 0) return room;
    const meant = nearestName(
      name,
      this.all.map((known) => known.name),
    );
    const remedy = meant ? `did you mean ${quote(meant)}?` : "a room must be named in doors or oneWayDoors";
    return this.reader.fault(offset, `${quote(name)} in ${what} is not a room; ${remedy}`);
  }

  /** The names in a list, which may also be one name, or several with commas and no brackets. */
  names(value: Value, what: string): Mention[] {
    return (isList(value) ? this.reader.items(value) : [value]).flatMap((item) => {
      const text = textOf(item);
      if (!text || isEmpty(item)) return this.reader.mismatch(item, what, "the name of a room") ?? [];
      const names = isPlain(item) && !this.has(text) ? text.split(",").map((name) => name.trim()) : [text];
      return names.filter((name) => name !== "").map((name) => ({ name, offset: item.offset }));
    });
  }

  /** The rooms of a list, without those that do not exist. */
  list(value: Value, what: string): string[] {
    return this.names(value, `an item of ${what}`).flatMap((mention) => this.find(mention, what)?.name ?? []);
  }

  /** The room that a single value names. */
  one(value: Value, what: string): string | undefined {
    const name = textOf(value);
    if (!name || isEmpty(value)) return this.reader.mismatch(value, what, "the name of a room");
    return this.find({ name, offset: value.offset }, what)?.name;
  }

  /** Reads a mapping that gives something for each of several rooms. */
  each<Item>(
    value: Value | undefined,
    what: string,
    example: string,
    read: (entry: Entry, room: string | undefined) => Item,
  ): Map<string, Item> {
    const items = new Map<string, Item>();
    for (const entry of value ? this.reader.entries(value, what, `like "${example}"`) : []) {
      const room = this.find({ name: entry.key, offset: entry.keyOffset }, what)?.name;
      const item = read(entry, room);
      if (room && items.has(room))
        this.reader.fault(entry.keyOffset, `${quote(entry.key)} is given twice in ${what}`);
      else if (room) items.set(room, item);
    }
    return items;
  }

  /** The room that a name means, which is made if there is none. */
  add({ name, offset }: Mention): NamedRoom {
    const key = roomKey(name);
    const room = this.byKey.get(key) ?? {
      name,
      offset,
      index: this.byKey.size,
      mentions: 0,
    };
    if (room.index === MAX_ROOMS)
      this.reader.giveUp(
        offset,
        `a site may have ${MAX_ROOMS.toLocaleString("en")} rooms, and this one has more`,
      );
    if (name.length > MAX_NAME_LENGTH)
      this.reader.giveUp(offset, `a room's name may have ${MAX_NAME_LENGTH} characters`);
    room.mentions++;
    this.byKey.set(key, room);
    return room;
  }
}
