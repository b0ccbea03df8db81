import { doorsOf, guardsOf, hasPlainRules, quickestThefts, type Site, type SiteGame } from "@atsg/warehouse";
import { describeRounds } from "../../rota/shift.js";
import { isolated } from "../../wording/isolated.js";
import { formatAmount, formatCount } from "../../wording/numbers.js";
import type { KindFacts, OpenedGame } from "../kind.js";
import { shiftFacts } from "./shift-facts.js";

/** Describes a site by its floor plan. Every room is named, since a misspelt name makes a room of its own. */
export function siteFacts({ game }: OpenedGame<SiteGame>): KindFacts {
  const { rooms, rounds, clock, guards, entrances, capture } = game.site;
  const { numbered } = numberedRooms(game.site);
  const allDoors = doorsOf({ rooms: numbered });
  const [doors, oneWayDoors] = [allDoors.length, allDoors.filter(({ oneWay }) => oneWay).length];
  const goods = new Map(rooms.map(({ name, target }) => [name, target]));
  const targets = quickestThefts(game.site).map(({ room, end }) => ({
    room,
    ...goods.get(room)!,
    earliestEnd: end,
  }));
  const hasHours = targets.some(({ between }) => between);
  const shift = shiftFacts(game.site);
  const starts = typeof guards === "number" ? undefined : guards;
  const guardCount = typeof guards === "number" ? guards : guards.length;
  const names = rooms.map(({ name }) => name);
  const nodeCount = game.nodeCount();
  return {
    data: {
      nodeCount,
      rounds,
      guards: guardCount,
      starts,
      roomCount: rooms.length,
      rooms: names,
      doors,
      oneWayDoors,
      entrances,
      capture,
      targets,
      ...shift.data,
    },
    summary: [
      ["Rounds", formatCount(rounds) + (clock ? ` (${describeRounds([1, rounds], clock)})` : "")],
      [
        "Guards",
        game.site.team
          ? String(guardCount)
          : `${guardCount}, starting ${starts ? `in ${starts.map(isolated).join(", ")}` : "anywhere"}`,
      ],
      ["Rooms", `${formatCount(rooms.length)}: ${names.map(isolated).join(", ")}`],
      ["Doors", formatCount(doors) + (oneWayDoors > 0 ? ` (${formatCount(oneWayDoors)} one-way)` : "")],
      ["Entrances", entrances.map(isolated).join(", ")],
      ...shift.summary,
      ["Capture", `reward ${formatAmount(capture.reward)}, penalty ${formatAmount(capture.penalty)}`],
      ["Nodes", formatCount(nodeCount)],
    ],
    sections: [
      {
        type: "table",
        columns: [
          "Target",
          "Loss",
          "Thief's gain",
          "Rounds it takes",
          game.site.exits ? "Quickest escape" : "Quickest theft ends",
          ...(hasHours ? ["Hours"] : []),
        ],
        align: "lr",
        rows: targets.map(({ room, loss, gain, takes, between, earliestEnd }) => [
          room,
          formatAmount(loss),
          formatAmount(gain),
          formatCount(takes),
          Number.isFinite(earliestEnd) ? `round ${earliestEnd}` : "never",
          ...(hasHours ? [between ? describeRounds(between, clock) : "any"] : []),
        ]),
      },
      ...shift.sections,
    ],
  };
}

/** Data that is equal for two sites if their rules are. Names, the clock, positions, today's round and options do not count. */
export function siteIdentity({ game: { site } }: OpenedGame<SiteGame>): unknown {
  const { numbered, outside, numbersOf } = numberedRooms(site);
  const guards = typeof site.guards === "number" ? site.guards : numbersOf(site.guards);
  const plain = [
    numbered,
    outside,
    site.rooms.map(({ target }) => target),
    guards,
    site.capture,
    site.rounds,
  ];
  if (hasPlainRules(site)) return plain;
  const numberOf = (name?: string): number | null => (name === undefined ? null : numbersOf([name])[0]);
  const byNumber = (values: Readonly<Record<string, number>> = {}): unknown =>
    Object.entries(values)
      .map(([name, value]) => [numberOf(name)!, value])
      .sort(([one], [other]) => one - other);
  return [
    ...plain,
    site.exits && numbersOf(site.exits),
    site.notice ?? 1,
    site.rooms.map(({ walks, notice, views, alarm, check }) => [
      byNumber(walks),
      notice,
      byNumber(views),
      alarm,
      check,
    ]),
    guardsOf(site).map(({ start, end, breaks = [] }) => [
      numberOf(start),
      numberOf(end),
      breaks.map(({ room, takes, between }) => [numberOf(room), takes, between]),
    ]),
  ];
}

interface NumberedRooms {
  readonly numbered: readonly { readonly exits: number[] }[];
  /** A room whose exits are the entrances. */
  readonly outside: { readonly exits: number[] };
  readonly numbersOf: (names: readonly string[]) => number[];
}

function numberedRooms({ rooms, entrances }: Site): NumberedRooms {
  const numbers = new Map(rooms.map(({ name }, room) => [name, room]));
  const numbersOf = (names: readonly string[]): number[] => names.map((name) => numbers.get(name)!);
  return {
    numbered: rooms.map(({ exits }) => ({ exits: numbersOf(exits) })),
    outside: { exits: numbersOf(entrances) },
    numbersOf,
  };
}
