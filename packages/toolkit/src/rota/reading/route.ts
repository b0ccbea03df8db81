// Joins the places that a guard is listed in by walks that the floor allows.
import { InputError } from "@atsg/core";
import type { Rounds, ShiftTables } from "@atsg/core/shift";
import { counted } from "../../wording/numbers.js";
import { describeRounds } from "../shift.js";
import type { Hours, Span } from "./spans.js";

/** What a rota is read against. Spots are numbered as in `ShiftTables`: first the rooms, then the points of walks. */
export interface Ground extends Hours, Pick<ShiftTables, "guardMoves"> {
  readonly rooms: readonly string[];
  readonly guards: readonly { readonly name?: string; readonly start?: number }[];
}

/** One row of a guard's night. */
export interface Visit extends Span {
  readonly line: number;
  readonly room: number;
  readonly isBreak: boolean;
}

/** What had to be assumed, each with the line at which it was. */
export interface Assumptions {
  /** He went through rooms that the sheet does not list. */
  readonly detours: number[];
  /** He came later or left earlier than the sheet says, by more than rounding explains. */
  readonly moves: number[];
  /** He stayed in a room for well over the time that the sheet gives, since it says nothing else. */
  readonly waits: number[];
}

/** A real guard may be quicker than the site says. He may reach a place this many rounds after the log has him leave. */
const MOST_LATE = 2;

/** A guard's start and spot after each round, and his breaks. Between two visits he waits in the first room. */
export function routeOf(
  ground: Ground,
  start: number | undefined,
  visits: readonly Visit[],
  assumed: Assumptions,
): { route: number[]; breaks: Rounds[] } {
  const { rooms, rounds, clock } = ground;
  // A row for round 0 holds even if the site says otherwise, and the guard has then missed a duty.
  const route = [visits[0].first === 0 && visits[0].isExact ? visits[0].room : (start ?? visits[0].room)];
  const breaks: Rounds[] = [];
  const stayUntil = (round: number): void => {
    while (route.length <= round) route.push(route.at(-1)!);
  };
  const named = (room: number): string => JSON.stringify(rooms[room]);
  let before: Visit | undefined;
  /** Ends the visit before, which lasted at most until this round. */
  const leave = (round: number): void => {
    if (before?.isBreak) {
      const rest: Rounds = [Math.max(route.length - 1, 1), Math.min(round, before.last ?? round)];
      if (rest[0] <= rest[1]) breaks.push(rest);
    }
    if (before && round > (before.last ?? round) + MOST_LATE) assumed.waits.push(before.line);
    stayUntil(round);
  };
  for (const visit of visits) {
    const { line, room, first, last, isExact } = visit;
    const [here, arrived] = [route.at(-1)!, route.length - 1];
    if (room === here && first <= arrived && !visit.isBreak && !before?.isBreak) {
      before = { ...visit, last: Math.max(last ?? 0, before?.last ?? 0) };
      continue;
    }
    if (first === 0 && isExact)
      throw new InputError(`line ${line}: this guard starts in ${named(here)}, not in ${named(room)}`);
    const free = Math.max(arrived, before?.last ?? 0);
    if (before && room !== here && first <= (before.last ?? 0) - (isExact ? 0 : 1))
      throw new InputError(`lines ${before.line} and ${line} put one guard in two places at once`);
    const way = wayTo(ground, here, room, first - free);
    if (!way) throw new InputError(`line ${line}: no way leads from ${named(here)} to ${named(room)}`);
    const arrival = Math.max(first, (isExact ? free : arrived) + way.length);
    if (arrival > (isExact ? first : Math.min(rounds, (last ?? first) + MOST_LATE))) {
      // In a log, the last few steps of a night may not fit, as may several in the same place.
      if (!isExact && room === here) continue;
      const walk = clock ? `${way.length * clock.minutesPerRound} min` : counted(way.length, "round");
      const due = Math.max(first, 1);
      throw new InputError(
        `line ${line}: the guard cannot be in ${named(room)} in ${describeRounds([due, due], clock)}, ` +
          `since the walk from ${named(here)} takes ${walk}; mend the line, or the site's doors`,
      );
    }
    if (way.slice(0, -1).some((spot) => spot < rooms.length)) assumed.detours.push(line);
    if (arrival > first + 1 || arrival - way.length < free - 1) assumed.moves.push(line);
    leave(arrival - way.length);
    route.push(...way);
    before = visit;
  }
  leave(rounds);
  return { route, breaks };
}

/** The spots after `from` on the way to a room: through the door between them if there is time, or else the shortest. */
function wayTo({ guardMoves, rooms }: Ground, from: number, to: number, time: number): number[] | undefined {
  for (const step of guardMoves[from]) {
    const way = [step];
    while (way.at(-1)! >= rooms.length) way.push(guardMoves[way.at(-1)!][0]);
    if (way.at(-1) === to && (way.length <= time || way.length === 1)) return way;
  }
  const cameFrom = new Map([[from, from]]);
  for (const spot of cameFrom.keys()) {
    if (cameFrom.has(to)) break;
    for (const next of guardMoves[spot]) if (!cameFrom.has(next)) cameFrom.set(next, spot);
  }
  if (!cameFrom.has(to)) return undefined;
  const way: number[] = [];
  for (let spot = to; spot !== from; spot = cameFrom.get(spot)!) way.push(spot);
  return way.reverse();
}
