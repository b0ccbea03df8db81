// What a site asks of its guards that they cannot do, in the site's own names.
import { Distances } from "../shift/distances.js";
import { clashIn } from "../shift/duties/clash.js";
import type { Duty, Roster } from "../shift/duties/duty.js";
import { rosterOf } from "../shift/roster.js";
import { spotsOf } from "../shift/spots.js";
import type { Site } from "./site.js";
import { guardsOf } from "./team.js";

/** More duties than this are counted rather than named. */
const MOST_NAMED = 4;

/** A demand that cannot be met, and where the site makes it: a guard's duty, a room's check, or today's round. */
export interface Impossibility {
  readonly message: string;
  readonly guard?: number;
  readonly check?: string;
}

/** Duties that clash, if the site has any. Its rooms must exist. */
export function clashingDuties(site: Site): Impossibility | undefined {
  const roster = rosterOf(site);
  const clash = clashIn(roster);
  if (!clash) return undefined;
  const [first] = clash.duties;
  const texts = clash.duties.map((duty) => dutyText(site, roster, duty));
  const named =
    texts.length > MOST_NAMED
      ? [...texts.slice(0, MOST_NAMED - 1), `${texts.length - MOST_NAMED + 1} more duties`]
      : texts;
  const subject =
    named.length === 1
      ? `${named[0]} cannot be kept`
      : `${named.slice(0, -1).join(", ")} and ${named.at(-1)} cannot ${named.length === 2 ? "both" : "all"} be kept`;
  return {
    message: `${subject}: ${clash.reason}`,
    ...(first.kind === "check"
      ? { check: site.rooms[roster.checks[first.index].room].name }
      : { guard: first.guard }),
  };
}

/** A step of today's round that no walk makes, if there is one. */
export function unwalkableRound(site: Site): Impossibility | undefined {
  if (!site.today) return undefined;
  const { moves, indexOf } = spotsOf(site);
  const distances = new Distances(moves);
  for (const [guard, { start }] of guardsOf(site).entries()) {
    const round = site.today[guard] ?? [];
    const rooms = round.length > 0 ? [start ?? round[0], ...round, round[0]] : [];
    const stuck = rooms
      .slice(1)
      .findIndex((to, step) => distances.to(indexOf.get(to)!)[indexOf.get(rooms[step])!] === Infinity);
    if (stuck < 0) continue;
    const [from, to] = [rooms[stuck], rooms[stuck + 1]].map((room) => JSON.stringify(room));
    return {
      message: `today's round of ${guardText(site, guard)} cannot be walked: no way leads from ${from} to ${to}`,
    };
  }
  return undefined;
}

export function guardText({ team }: Site, guard: number): string {
  const name = team?.[guard]?.name;
  return name === undefined ? `guard ${guard + 1}` : JSON.stringify(name);
}

function dutyText(site: Site, { guards, checks }: Roster, duty: Duty): string {
  const roomText = (room: number): string => JSON.stringify(site.rooms[room].name);
  if (duty.kind === "check") {
    const { room, every } = checks[duty.index];
    return every === 1
      ? `the manned post in ${roomText(room)}`
      : `the check of ${roomText(room)} every ${every} rounds`;
  }
  const who = guardText(site, duty.guard);
  if (duty.kind !== "break")
    return `the ${duty.kind} of ${who} in ${roomText(guards[duty.guard][duty.kind]!)}`;
  const { room, between } = guards[duty.guard].breaks[duty.index];
  return `the break of ${who} in ${roomText(room)} (rounds ${between.join(" to ")})`;
}
