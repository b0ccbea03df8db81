import { InputError } from "@atsg/core";
import type { Rounds } from "@atsg/core/shift";
import { Document, isCollection, isScalar, Scalar, visit } from "yaml";
import { walkTo } from "../site/changes.js";
import { defined } from "../site/defined.js";
import { usesShiftRules } from "../site/rules-used.js";
import type { RoomChanges, Site, SiteChanges, SiteGuard, SiteThief } from "../site/site.js";
import { guardsOf } from "../site/team.js";
import { quote } from "./notes.js";
import { SITE_FORMAT_VERSION } from "./read-site.js";
import { roomKey } from "./rooms.js";

/** The keys under which each room or option has a line of its own. */
const BY_LINE: readonly unknown[] = [
  "doors",
  "oneWayDoors",
  "targets",
  "rooms",
  "views",
  "alarms",
  "checks",
  "today",
  "positions",
  "options",
];

/**
 * The text of a site file, in YAML unless `json` is set. `parseSite` reads it back to the same site, except that each room's exits
 * then come in the order of the rooms, and names lose stray spaces. A site that needs no newer key is written as version 1.
 */
export function formatSite(site: Site, { json = false }: { readonly json?: boolean } = {}): string {
  refuseLikeNames(site);
  const { name, rounds, clock, options } = site;
  const rooms = site.rooms.map((room) => ({
    ...room,
    exits: Object.fromEntries(room.exits.map((exit) => [exit, walkTo(room, exit)])),
  }));
  const isFirstVersion = !usesShiftRules(site) && rooms.every(({ latitude }) => latitude === undefined);
  const team = guardsOf(site);
  const own = new Set(rooms.map((room) => room.name));
  const exitOrder = new Map(site.rooms.map((room) => [room.name, room.exits]));
  const { targets = new Map(), ...keys } = keysOf(
    { ...site, rooms, guards: team, today: site.today?.slice(0, team.length) },
    new Set(),
    exitOrder,
  );
  const { guards, entrances, exits, doors, oneWayDoors } = keys;
  const file = {
    ...{ formatVersion: isFirstVersion ? 1 : SITE_FORMAT_VERSION, name, rounds, clock },
    ...{ guards, entrances, exits, doors: doors ?? new Map(), oneWayDoors, targets },
    ...defined(keys),
    options:
      options && new Map(options.map(({ name, cost, changes }) => [name, { cost, ...keysOf(changes, own) }])),
  };
  if (json) return `${JSON.stringify(file, inOrder, 2)}\n`;
  const document = new Document(file, { aliasDuplicateObjects: false });
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      const topKey = ancestors.length === 2 && isScalar(key) ? key.value : undefined;
      if (isCollection(value)) value.flow = !(BY_LINE.includes(topKey) || (topKey === "guards" && site.team));
    },
    Collection(index, collection, ancestors) {
      if (typeof index === "number" && ancestors.length > 2) collection.flow = true;
    },
    Scalar(_, scalar) {
      // Without quotes, a comma would separate names, and older YAML readers take 23:00 for a number and << for a merge.
      if (typeof scalar.value === "string" && /[,:]|^<<$/.test(scalar.value))
        scalar.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** For `JSON.stringify`. A plain object would put the rooms whose names are numbers first. */
function inOrder(_: string, value: unknown): unknown {
  if (!(value instanceof Map)) return value;
  const items = value as Map<string, unknown>;
  return new Proxy(Object.fromEntries(items), { ownKeys: () => [...items.keys()] });
}

type ExitOrder = ReadonlyMap<string, readonly string[]>;

/** The keys of a site or an option. `known` are the rooms that exist without a line in `doors`. */
function keysOf(
  changes: SiteChanges,
  known: ReadonlySet<string>,
  exitOrder?: ExitOrder,
): Record<string, unknown> {
  const { rounds, rooms = [], guards, entrances, exits, capture, notice, thief, today } = changes;
  const byRoom = (value: (room: RoomChanges) => unknown): Map<string, unknown> | undefined =>
    unlessEmpty(
      new Map(
        rooms.map((room) => [room.name, value(room)] as const).filter(([, item]) => item !== undefined),
      ),
    );
  return {
    rounds,
    guards: guards && guardsValue(guards),
    entrances,
    exits,
    ...doorLines(rooms, known, exitOrder),
    targets: byRoom(
      ({ target }) =>
        target && {
          loss: target.loss,
          gain: target.gain,
          takes: target.takes,
          between: target.between && hoursValue(target.between),
        },
    ),
    capture,
    notice,
    rooms: byRoom(({ notice, latitude, longitude }) =>
      notice === undefined && latitude === undefined ? undefined : { notice, latitude, longitude },
    ),
    views: byRoom(({ views }) => views && new Map(Object.entries(views))),
    alarms: byRoom(({ alarm }) => alarm),
    checks: byRoom(({ check }) => check),
    thief: thief && thiefValue(thief),
    today,
    positions: byRoom(({ position }) => position && [position.x, position.y]),
  };
}

function unlessEmpty<Item>(items: Map<string, Item>): Map<string, Item> | undefined {
  return items.size > 0 ? items : undefined;
}

/** Four digits alone could be read as a time of day. */
const hoursValue = (rounds: Rounds): unknown =>
  rounds.map((round) => (round < 1000 ? round : `round ${round}`));

function thiefValue({ alpha, slack }: SiteThief): unknown {
  return { alpha: typeof alpha === "object" ? alpha.join("..") : alpha, slack };
}

function guardsValue(guards: readonly SiteGuard[]): unknown {
  const entries = guards.map(({ name, start, end, breaks }) =>
    defined({
      name,
      start,
      end,
      breaks: breaks?.map(({ room, takes, between }) => ({ room, takes, between: hoursValue(between) })),
    }),
  );
  const keys = entries.map((entry) => Object.keys(entry).join());
  if (keys.every((key) => key === "")) return guards.length;
  return keys.every((key) => key === "start") ? guards.map(({ start }) => start) : entries;
}

/** Every new room gets a line in `doors`, which keeps the rooms' order. A two-way door is listed from its earlier room. */
function doorLines(
  rooms: readonly RoomChanges[],
  known: ReadonlySet<string>,
  exitOrder?: ExitOrder,
): Record<"doors" | "oneWayDoors", unknown> {
  const byName = new Map(
    rooms.map(({ name, exits = {} }, index) => [name, { index, walks: new Map(Object.entries(exits)) }]),
  );
  const [doors, oneWayDoors] = [new Map<string, unknown>(), new Map<string, unknown>()];
  for (const [name, { index, walks }] of byName) {
    const exits = exitOrder?.get(name) ?? [...walks.keys()];
    const leadsBack = (exit: string): boolean => byName.get(exit)?.walks.get(name) === walks.get(exit);
    const line = (listed: readonly string[]): unknown =>
      listed.every((exit) => walks.get(exit) === 1)
        ? listed
        : new Map(listed.map((exit) => [exit, walks.get(exit)]));
    const twoWay = exits.filter((exit) => leadsBack(exit) && byName.get(exit)!.index > index);
    if (twoWay.length > 0 || !known.has(name)) doors.set(name, line(twoWay));
    if (!exits.every(leadsBack)) oneWayDoors.set(name, line(exits.filter((exit) => !leadsBack(exit))));
  }
  return { doors: unlessEmpty(doors), oneWayDoors: unlessEmpty(oneWayDoors) };
}

function refuseLikeNames({ rooms }: Site): void {
  const seen = new Map<string, string>();
  for (const { name } of rooms) {
    const other = seen.get(roomKey(name));
    if (other !== undefined) {
      throw new InputError(
        `a site file would take ${quote(other)} and ${quote(name)} for one room; rename one of them`,
      );
    }
    seen.set(roomKey(name), name);
  }
}
