import { distancesFrom, doorsOf, type Site, type SiteGame } from "@atsg/warehouse";
import { describeRounds } from "../../rota/shift.js";
import { isolated } from "../../wording/isolated.js";
import { formatAmount, formatCount } from "../../wording/numbers.js";
import type { KindFacts, OpenedGame } from "../kind.js";

/** Describes a site by its floor plan. Every room is named, since a misspelt name makes a room of its own. */
export function siteFacts({ game }: OpenedGame<SiteGame>): KindFacts {
  const { rooms, rounds, clock, guards, entrances, capture } = game.site;
  const { numbered, outside } = numberedRooms(game.site);
  const allDoors = doorsOf({ rooms: numbered });
  const [doors, oneWayDoors] = [allDoors.length, allDoors.filter(({ oneWay }) => oneWay).length];
  const arrivals = distancesFrom([...numbered, outside], rooms.length);
  // The round in which he arrives is the first of the theft.
  const targets = rooms.flatMap(({ name, target }, room) =>
    target ? [{ room: name, ...target, earliestEnd: arrivals[room] + target.takes - 1 }] : [],
  );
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
    },
    summary: [
      ["Rounds", formatCount(rounds) + (clock ? ` (${describeRounds([1, rounds], clock)})` : "")],
      ["Guards", `${guardCount}, starting ${starts ? `in ${starts.map(isolated).join(", ")}` : "anywhere"}`],
      ["Rooms", `${formatCount(rooms.length)}: ${names.map(isolated).join(", ")}`],
      ["Doors", formatCount(doors) + (oneWayDoors > 0 ? ` (${formatCount(oneWayDoors)} one-way)` : "")],
      ["Entrances", entrances.map(isolated).join(", ")],
      ["Capture", `reward ${formatAmount(capture.reward)}, penalty ${formatAmount(capture.penalty)}`],
      ["Nodes", formatCount(nodeCount)],
    ],
    sections: [
      {
        type: "table",
        columns: ["Target", "Loss", "Thief's gain", "Rounds it takes", "Quickest theft ends"],
        align: "lr",
        rows: targets.map(({ room, loss, gain, takes, earliestEnd }) => [
          room,
          formatAmount(loss),
          formatAmount(gain),
          formatCount(takes),
          Number.isFinite(earliestEnd) ? `round ${earliestEnd}` : "never",
        ]),
      },
    ],
  };
}

/** Data that is equal for two sites if their rules are. Names, the clock and positions do not count. */
export function siteIdentity({ game: { site } }: OpenedGame<SiteGame>): unknown {
  const { numbered, outside, numbersOf } = numberedRooms(site);
  const guards = typeof site.guards === "number" ? site.guards : numbersOf(site.guards);
  return [numbered, outside, site.rooms.map(({ target }) => target), guards, site.capture, site.rounds];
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
