// What the user is told about an import.
import { timeText } from "@atsg/warehouse/site-file";
import { counted, formatShare } from "../../wording/numbers.js";
import type { Section } from "../../wording/section.js";
import { PLANNABLE } from "../limits.js";
import type { Network } from "../network/network.js";
import { type Floor, isPlannable } from "../network/rounds.js";
import type { Survey } from "../survey.js";
import { brief } from "./brief.js";
import { GUARDS, type Room, SHIFT, splitsShift } from "./site-text.js";

/** Sentences about an import. Any list may be empty. */
export interface ImportReport {
  /** What each file held, and how its columns were understood. */
  readonly read: readonly string[];
  /** The site's size, what was merged, and how far that and the rounding moved the walking times. */
  readonly made: readonly string[];
  readonly assumed: readonly string[];
  /** The parts that no walk joins to the rest, and those that were left out. */
  readonly cutOff: readonly string[];
  /** What must be added or changed before the site can be planned. */
  readonly missing: readonly string[];
}

const HEADINGS: Readonly<Record<keyof ImportReport, string>> = {
  read: "Read",
  made: "Made",
  assumed: "Assumed",
  cutOff: "Cut off",
  missing: "Still missing",
};

/** Past this share, the walking times have moved enough to change a plan. */
const MUCH_DRIFT = 0.2;

/** A change of less than this many minutes is the error of arithmetic. */
const NO_DRIFT = 1e-6;

/** A report as text for people. */
export function importText(report: ImportReport): (Section & { type: "text" })[] {
  return (Object.keys(HEADINGS) as (keyof ImportReport)[])
    .filter((key) => report[key].length > 0)
    .map((key) => ({ type: "text", heading: HEADINGS[key], lines: report[key] }));
}

const minutes = (time: number): string => `${Number(time.toPrecision(time < 100 ? 2 : 3))} min`;

export function reportOf(
  survey: Survey,
  network: Network,
  floor: Floor,
  rooms: readonly Room[],
  isRoundGiven: boolean,
): ImportReport {
  const { read, assumed, cutOff } = survey.notes;
  const round = `A round takes ${floor.minutesPerRound} min (--minutes-per-round).`;
  return {
    read: [...read],
    made: [sizeOf(floor, rooms), ...mergingOf(network, floor), ...driftOf(network, floor, rooms)],
    assumed: [...(isRoundGiven ? [] : [round]), ...assumed, ...defaultsOf(rooms)],
    cutOff: [...cutOff],
    missing: gapsOf(floor, rooms),
  };
}

function sizeOf({ links }: Floor, rooms: readonly Room[]): string {
  const count = (has: (room: Room) => unknown, noun: string): string =>
    counted(rooms.filter(has).length, noun);
  const roles = [count((room) => room.theft, "target"), count((room) => room.isEntrance, "entrance")];
  return `${counted(rooms.length, "room")} and ${counted(links.length, "walk")}, with ${roles.join(" and ")}.`;
}

function mergingOf(
  { fixed, junctions, forks }: Network,
  { rooms, radius, minutesPerRound }: Floor,
): string[] {
  const left = rooms.length - fixed.length;
  if (left === junctions.length) return [];
  const bends = junctions.length - forks;
  return [
    `${counted(forks, "junction")}${bends > 0 ? ` and ${counted(bends, "bend")}` : ""} became ${counted(left, "room")}. ` +
      `A junction within a walk of ${minutes(radius)} of a room was merged into it.`,
    ...(radius > minutesPerRound
      ? ["That is more than a round, so that the site can be planned. Longer rounds would keep more rooms."]
      : []),
  ];
}

function driftOf({ places }: Network, { drift, roomOf }: Floor, rooms: readonly Room[]): string[] {
  const { worst } = drift;
  if (!worst || Math.abs(worst.after - worst.before) < NO_DRIFT)
    return [
      `The walking times between ${counted(drift.places, "place")} were compared with the files, and none has moved.`,
    ];
  const nameOf = (place: number): string => {
    const room = rooms.find(({ index }) => index === roomOf[place])?.name;
    return roomOf[place] === place ? room! : (places[place].name ?? `near ${room}`);
  };
  return [
    `The walking times between ${counted(drift.places, "place")} moved by ${minutes(drift.minutes)} on average, or ${formatShare(drift.share, 0)}.`,
    `The largest change is from ${nameOf(worst.from)} to ${nameOf(worst.to)}: ${minutes(worst.after)}, where the files have ${minutes(worst.before)}.`,
    ...(drift.share > MUCH_DRIFT
      ? ["That is enough to change a plan. Shorter rounds (--minutes-per-round) move them less."]
      : []),
  ];
}

function defaultsOf(rooms: readonly Room[]): string[] {
  const targets = rooms.filter(({ theft }) => theft);
  const about = (lacks: (room: Room) => unknown, sentence: string): string[] => {
    const names = targets.filter(lacks).map(({ name }) => name);
    if (names.length === 0) return [];
    return [`${sentence}${names.length === targets.length ? "" : `: ${brief(names)}`}.`];
  };
  return [
    `The shift is from ${timeText(SHIFT.start)} to ${timeText(SHIFT.end)}, and ${GUARDS} guards may start anywhere.`,
    ...about(({ theft }) => theft!.gain === undefined, "A thief gains what you lose"),
    ...about(({ theft }) => !theft!.minutes, "A theft takes one round"),
    ...about(
      ({ theft }) => theft!.hours && splitsShift(theft!.hours),
      "Goods that leave and come back during the shift are there all the time",
    ),
    ...(rooms.some(({ isExit }) => isExit)
      ? []
      : ["There are no exits, so a theft counts as soon as it is done."]),
  ];
}

function gapsOf(floor: Floor, rooms: readonly Room[]): string[] {
  const tooLarge =
    `A smaller site. This one has ${counted(rooms.length, "room")}, and ${floor.spots.toLocaleString("en")} with the points of its walks, ` +
    `but plans are slow past ${PLANNABLE.rooms} and ${PLANNABLE.spots.toLocaleString("en")}. Use longer rounds, or fewer named places.`;
  return [
    ...(rooms.some(({ isEntrance }) => isEntrance)
      ? []
      : ['Entrances: the rooms where a thief can get in. Add them at "TO DO" in the site file.']),
    ...(rooms.some(({ theft }) => theft)
      ? []
      : ['Targets: the rooms that are worth robbing. Add them at "TO DO" in the site file.']),
    ...(isPlannable(floor) ? [] : [tooLarge]),
  ];
}
