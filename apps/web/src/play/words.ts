// How scores, chances, times and moves read to the person who plays.
import type { Clock } from "@atsg/toolkit";
import type { Arena, Attack, Move } from "@atsg/toolkit/play";
import {
  counted,
  describeRounds,
  formatAmount,
  formatShare,
  formatStays,
  isolated,
} from "@atsg/toolkit/wording";
import { walkAt } from "./spots.js";

/** An amount with its sign, as in "+15" and "−0.25". */
export function formatScore(score: number, format = formatAmount): string {
  const digits = format(Math.abs(score));
  return digits === "0" ? digits : `${score < 0 ? "−" : "+"}${digits}`;
}

/** A whole percentage. */
export const formatChance = (chance: number): string => formatShare(chance, 0);

export const clockOf = ({ rules }: Arena): Clock | undefined =>
  "site" in rules ? rules.site.clock : undefined;

/** "round 5", with its time of day if the game has a clock. */
export function roundText(arena: Arena, round: number): string {
  const clock = clockOf(arena);
  return `round ${round}${clock ? ` (${describeRounds([round, round], clock)})` : ""}`;
}

export function placeName({ rooms }: Arena, spot: number | null): string {
  return spot === null ? "outside" : (rooms[spot]?.name ?? "walking");
}

/** "in the vault" or "on the way from the yard to the hall". */
export function whereText(arena: Arena, spot: number | null): string {
  const walk = walkAt(arena, spot);
  const name = (room: number | null): string => isolated(placeName(arena, room));
  if (walk) return `on the way from ${name(walk.from)} to ${name(walk.to)}`;
  return spot === null ? "outside" : `in ${name(spot)}`;
}

/** The rooms of a route after each round, without its start. */
export function routeText(arena: Arena, route: Attack["route"]): string {
  return formatStays(route.slice(1).map((spot) => placeName(arena, spot)));
}

/** What a move is called, for one who stands in the room `from`. */
export function moveText(arena: Arena, from: number | null, { room, strikes }: Move): string {
  const walk = walkAt(arena, room);
  const name = isolated(placeName(arena, walk?.to ?? room));
  if (strikes) return `Steal from ${name}`;
  if (room === from) return room === null ? "Wait outside" : `Stay in ${name}`;
  return from === null ? `Enter ${name}` : `${walk ? "Walk" : "Go"} to ${name}`;
}

/** What a theft from a room brings, and how long it takes if that is more than a round. */
export function prizeText({ rooms }: Arena, room: number): string {
  const { gain, takes } = rooms[room].theft!;
  return formatScore(gain) + (takes > 1 ? ` in ${counted(takes, "round")}` : "");
}
