// The site file, with the comments that help a person to finish it.
import { timeText } from "@atsg/warehouse/site-file";
import type { Floor } from "../network/rounds.js";
import type { Hours, Place, Theft } from "../survey.js";

/** A room of the site. */
export type Room = Place & { readonly name: string; readonly index: number };

/** The shift, in minutes from midnight, and the team, until the user gives his own. */
export const SHIFT = { start: 22 * 60, end: 6 * 60 } as const;
export const GUARDS = 2;

const DAY = 24 * 60;

/** A name that YAML reads as itself. Any other is quoted, as JSON's strings are YAML's too. */
const PLAIN = /^(?!(true|false|null|yes|no|on|off|y|n)$)\p{L}[\p{L}\p{N} _'./()-]*$/iu;

const scalar = ({ name }: Room): string => (PLAIN.test(name) ? name : JSON.stringify(name));
const listOf = (rooms: readonly Room[]): string => `[${rooms.map(scalar).join(", ")}]`;
const short = (number: number, digits: number): number => Number(number.toFixed(digits));

/** Whether some hours hold the end of the shift and then its start, which a site file cannot say. */
export function splitsShift([from = SHIFT.start, until = SHIFT.end]: Hours): boolean {
  const [begin, end, length] = [from, until, SHIFT.end].map((minute) => (minute - SHIFT.start + DAY) % DAY);
  return begin > 0 && begin < length && end > 0 && end <= begin;
}

/** `notes` go at the top, as comments. */
export function siteText(rooms: readonly Room[], floor: Floor, notes: readonly string[]): string {
  const { minutesPerRound } = floor;
  const [entrances, exits] = [rooms.filter((room) => room.isEntrance), rooms.filter((room) => room.isExit)];
  const targets = rooms.filter((room) => room.theft);
  const [gate, store] = [entrances[0] ?? rooms[0], targets[0] ?? rooms.at(-1)!];
  const team = Array.from({ length: GUARDS }, (_, at) => `{ name: Guard ${at + 1} }`);
  const blocks = [
    [
      "# Written by atsg import. Finish it in a text editor, and check it with atsg info.",
      ...notes.map(comment),
    ],
    ["formatVersion: 2", "# name: Our site"],
    [
      "# Set the shift's start and end. The walks below are counted in rounds, so for another length of round import again.",
      `clock: { start: "${timeText(SHIFT.start)}", end: "${timeText(SHIFT.end)}", minutesPerRound: ${minutesPerRound} }`,
    ],
    [
      `# How many guards there are, or the room where each starts, as in ${listOf([gate, gate])}.`,
      // Where a room is called "2", that count could be taken for its name.
      `guards: ${rooms.some(({ name }) => name === String(GUARDS)) ? `[${team.join(", ")}]` : GUARDS}`,
    ],
    ["# A slack of 100% assumes the worst of the thief.", "thief: { slack: 100% }"],
    entrances.length > 0
      ? ["# Where a thief can get in.", `entrances: ${listOf(entrances)}`]
      : [`# TO DO: list the rooms where a thief can get in, as in ${listOf([gate])}.`, "entrances: []"],
    [
      "# Where he can get away. With exits, a theft counts only once he has reached one.",
      exits.length > 0
        ? `exits: ${listOf(exits)}`
        : `# exits: ${listOf(entrances.length > 0 ? entrances : [gate])}`,
    ],
    targets.length > 0
      ? [
          "# What a theft costs you (loss) and brings him (gain), how long it takes, and when the goods are there.",
          "targets:",
          ...targets.map((room) => `  ${scalar(room)}: ${theftText(room.theft!)}`),
        ]
      : [
          "# TO DO: add a line for each room that is worth robbing, with what a theft costs you and how long it takes.",
          "targets:",
          `  # ${scalar(store)}: { loss: 10000, takes: 10 min }`,
        ],
    [
      "# To compare plans with today's round, list the rooms that each guard visits in turn.",
      "# today:",
      ...Array.from({ length: GUARDS }, () => `#   - ${listOf([gate, store])}`),
    ],
    [
      "# To ask what a purchase is worth, give its yearly cost and what it changes. Then run atsg sweep with --options.",
      "# options:",
      "#   one more guard: { cost: 50000, guards: 1 }",
    ],
    [
      `# The walks between rooms, in rounds of ${minutesPerRound} min. Each works both ways.`,
      "doors:",
      ...doorLines(rooms, floor, false),
    ],
    section("oneWayDoors", doorLines(rooms, floor, true)),
    section("rooms", rooms.flatMap(coordinatesLine)),
    section("positions", rooms.flatMap(positionLine)),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}

const comment = (note: string): string => `# ${note.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")}`.trimEnd();

const section = (key: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [`${key}:`, ...lines] : [];

function theftText({ loss, gain, minutes, hours }: Theft): string {
  const [from = SHIFT.start, until = SHIFT.end] = hours ?? [];
  const between = hours && `between: ["${timeText(from)}", "${timeText(until)}"]`;
  const isWritten = hours && !splitsShift(hours);
  const takes = minutes && `takes: ${short(minutes, 3) || 0.001} min`;
  const keys = [`loss: ${loss}`, gain !== undefined && `gain: ${gain}`, takes, isWritten && between];
  return `{ ${keys.filter(Boolean).join(", ")} }${hours && !isWritten ? ` # ${between}` : ""}`;
}

/** A two-way walk is listed once, at its earlier room. A room without any walk gets an empty line, so that it exists. */
function doorLines(rooms: readonly Room[], { links }: Floor, oneWay: boolean): string[] {
  const byIndex = new Map(rooms.map((room) => [room.index, room]));
  const walks = new Map(rooms.map(({ index }) => [index, new Map<number, number>()]));
  for (const { from, to, time, isOneWay = false } of links) {
    if (isOneWay === oneWay) walks.get(from)!.set(to, Math.min(time, walks.get(from)!.get(to) ?? time));
  }
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  return rooms.flatMap((room) => {
    const entries = [...walks.get(room.index)!].map(
      ([to, rounds]) => `${scalar(byIndex.get(to)!)}: ${rounds}`,
    );
    if (entries.length > 0) return `  ${scalar(room)}: { ${entries.join(", ")} }`;
    return oneWay || linked.has(room.index) ? [] : `  ${scalar(room)}: {} # TO DO: no walk leads here.`;
  });
}

/** Six decimals of a degree are about ten centimetres. */
function coordinatesLine(room: Room): string[] {
  const [longitude, latitude] = room.coordinates?.map((degrees) => short(degrees, 6)) ?? [];
  return room.coordinates ? [`  ${scalar(room)}: { latitude: ${latitude}, longitude: ${longitude} }`] : [];
}

function positionLine(room: Room): string[] {
  const numbers = room.position?.map((number) => Number(number.toPrecision(9)));
  return numbers && !room.coordinates ? [`  ${scalar(room)}: [${numbers.join(", ")}]`] : [];
}
