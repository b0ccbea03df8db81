import { nearestName } from "@atsg/core/formats";
import { MAX_ROOMS } from "../check-layout.js";
import { quote } from "./notes.js";
import { type Entry, isPlain, textOf, type Value, type YamlReader } from "./yaml-reader.js";

/** A room's name where the file mentions it. */
export interface Mention {
  readonly name: string;
  readonly offset: number;
}

/** A room, by the spelling and the place of its first mention. */
export interface NamedRoom extends Mention {
  readonly index: number;
  readonly exits: Set<number>;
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

  constructor(private readonly reader: YamlReader) {}

  /** Those that start a line of doors come first, in the file's order. */
  get all(): NamedRoom[] {
    return [...this.byKey.values()];
  }

  readDoors(doors: Entry | undefined, oneWayDoors: Entry | undefined): void {
    const linesOf = (entry: Entry | undefined, what: string): Entry[] =>
      entry
        ? this.reader.entries(
            entry,
            what,
            'rooms with the rooms that they lead to, such as "lobby: [shop, hall]"',
          )
        : [];
    const lines = [
      ...linesOf(doors, "doors").map((entry) => ({ entry, isTwoWay: true })),
      ...linesOf(oneWayDoors, "oneWayDoors").map((entry) => ({ entry, isTwoWay: false })),
    ].map((line) => ({ ...line, from: this.add({ name: line.entry.key, offset: line.entry.keyOffset }) }));
    const twoWay = new Set<string>();
    for (const { entry, isTwoWay, from } of lines) {
      for (const mention of this.names(entry, `a door of ${quote(from.name)}`)) {
        const to = this.add(mention);
        // Staying is always allowed, so a door to the same room adds no move.
        if (to === from) continue;
        from.exits.add(to.index);
        const door = [from.index, to.index].sort().join();
        if (isTwoWay) {
          to.exits.add(from.index);
          twoWay.add(door);
        } else if (twoWay.has(door)) {
          const between = `${quote(from.name)} and ${quote(to.name)}`;
          this.reader.warn(
            mention.offset,
            `the door between ${between} is also in doors, so it works both ways`,
          );
        }
      }
    }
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
    return this.reader.items(value).flatMap((item) => {
      const text = textOf(item);
      if (!text) return this.reader.mismatch(item, what, "the name of a room") ?? [];
      const names = isPlain(item) && !this.has(text) ? text.split(",").map((name) => name.trim()) : [text];
      return names.filter((name) => name !== "").map((name) => ({ name, offset: item.offset }));
    });
  }

  private add({ name, offset }: Mention): NamedRoom {
    const key = roomKey(name);
    const room = this.byKey.get(key) ?? {
      name,
      offset,
      index: this.byKey.size,
      exits: new Set<number>(),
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
