// A site's rules as tables, and a layout's rule of capture. No other code knows what a meeting, a swap, a view or an alarm is.
import { TooLargeError } from "@atsg/core";
import type { ShiftTables, ShiftTarget, ThiefMove, Threat } from "@atsg/core/shift";
import { MAX_THREATS } from "../site/limits.js";
import type { Site } from "../site/site.js";
import { rosterOf } from "./roster.js";
import { reversed, type Spots, spotsOf, stepsFrom } from "./spots.js";

/** The tables of a site that has been checked. Its room number i is spot i. */
export function tablesOf(site: Site): ShiftTables {
  const { rooms, rounds, exits, capture } = site;
  const spots = spotsOf(site);
  const numberOf = (name: string): number => spots.indexOf.get(name)!;
  const targets = rooms.flatMap(({ target }, room): ShiftTarget[] => {
    if (!target) return [];
    const { loss, gain, takes, between: [first, last] = [1, rounds] } = target;
    // Subtracting from 0 keeps a payoff of nothing from being -0.
    return [
      {
        room,
        takes,
        between: [first, Math.min(last, rounds)],
        payoffs: { leader: 0 - loss, follower: gain },
      },
    ];
  });
  return {
    ...rosterOf(site, spots),
    thiefMoves: thiefMovesOn(site, spots),
    targets,
    ...(exits && { exits: exits.map(numberOf) }),
    capture: { leader: capture.reward, follower: 0 - capture.penalty },
  };
}

/** By the spot where a guard ends the round, his likeliest way to catch a thief. */
type Chances = Map<number, Threat>;

const chanceAt = (chances: Chances, spot: number): number => chances.get(spot)?.chance ?? 0;

function raise(chances: Chances, to: number, chance: number, cause: Threat["cause"]): void {
  if (chance > chanceAt(chances, to)) chances.set(to, { to, chance, cause });
}

/** In a Warehouse Game he is caught by a guard who ends the round in his room, and in no other way. */
export function layoutThreatsIn(room: number): Threat[] {
  return [{ to: room, chance: 1 }];
}

/** The `thiefMoves` of a site's tables. */
export function thiefMovesOn(site: Site, { moves, twins, indexOf }: Spots): ThiefMove[][] {
  const { rooms, entrances, notice = 1 } = site;
  const noticeAt = (spot: number): number => rooms[spot]?.notice ?? notice;
  const origins = reversed(moves);
  const outside = moves.length;

  // What threatens him at a spot, however he came: a guard who is there too, or who sees it.
  const present = moves.map((_, spot): Chances => {
    const chances: Chances = new Map();
    for (const same of [spot, twins[spot] ?? spot]) raise(chances, same, noticeAt(spot), "meeting");
    return chances;
  });
  rooms.forEach(({ views = {} }, room) => {
    for (const [seen, chance] of Object.entries(views))
      raise(present[indexOf.get(seen)!], room, chance, "view");
  });

  let size = 0;
  const arriving = present.map((chances, spot) => {
    const alarm = rooms[spot]?.alarm;
    const all = alarm ? new Map(chances) : chances;
    if (alarm) {
      stepsFrom(origins, [spot], alarm.reach).forEach((steps, near) => {
        if (steps <= alarm.reach) raise(all, near, alarm.chance, "alarm");
      });
    }
    if ((size += all.size * origins[spot].length) > MAX_THREATS) {
      throw new TooLargeError(
        `the views and alarms make more than ${MAX_THREATS.toLocaleString("en")} chances of capture; ` +
          "use fewer alarms, shorter reaches or longer rounds",
      );
    }
    return all;
  });
  const listed = (chances: Chances): Threat[] => [...chances.values()];
  const arrivalThreats = arriving.map(listed);

  const doorCode = (from: number, to: number): number => from * outside + to;
  const doors = new Set(moves.flatMap((next, from) => next.map((to) => doorCode(from, to))));
  const move = (from: number, to: number): ThiefMove => {
    if (from === to) return { to, threats: listed(present[to]) };
    // A guard swaps places with him by making his move backwards.
    const [hisFrom, hisTo] = [twins[to], twins[from]];
    const canSwap = hisFrom !== undefined && hisTo !== undefined && doors.has(doorCode(hisFrom, hisTo));
    if (!canSwap || noticeAt(to) <= chanceAt(arriving[to], hisTo)) return { to, threats: arrivalThreats[to] };
    const swap: Threat = { from: hisFrom, to: hisTo, chance: noticeAt(to), cause: "swap" };
    return { to, threats: [...arrivalThreats[to], swap] };
  };
  return [
    ...moves.map((next, from) => next.map((to) => move(from, to))),
    [{ to: outside, threats: [] }, ...entrances.map((name) => move(outside, indexOf.get(name)!))],
  ];
}
