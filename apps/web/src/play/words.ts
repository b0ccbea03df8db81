// How scores, chances and moves read to the person who plays.
import type { Arena, Attack, Ending, Move } from "@atsg/toolkit/play";
import { counted, formatAmount, formatShare, formatStays, isolated } from "@atsg/toolkit/wording";

/** An amount with its sign, as in "+15" and "−0.25". */
export function formatScore(score: number, format = formatAmount): string {
  const digits = format(Math.abs(score));
  return digits === "0" ? digits : `${score < 0 ? "−" : "+"}${digits}`;
}

/** A whole percentage. */
export const formatChance = (chance: number): string => formatShare(chance, 0);

export function placeName({ rooms }: Arena, room: number | null): string {
  return room === null ? "outside" : rooms[room].name;
}

/** The rooms of a route after each round, without its start. */
export function routeText(arena: Arena, route: Attack["route"]): string {
  return formatStays(route.slice(1).map((room) => placeName(arena, room)));
}

/** What a move is called, for one who stands in the room `from`. */
export function moveText(arena: Arena, from: number | null, { room, strikes }: Move): string {
  const name = isolated(placeName(arena, room));
  if (strikes) return `Steal from ${name}`;
  if (room === from) return room === null ? "Wait outside" : `Stay in ${name}`;
  return from === null ? `Enter ${name}` : `Go to ${name}`;
}

/** What a theft from a room brings, and how long it takes if that is more than a round. */
export function prizeText({ rooms }: Arena, room: number): string {
  const { gain, takes } = rooms[room].theft!;
  return formatScore(gain) + (takes > 1 ? ` in ${counted(takes, "round")}` : "");
}

export function endingText(arena: Arena, { ending, room, round }: Ending): string {
  const name = isolated(placeName(arena, room));
  if (ending === "capture") return `Caught in round ${round}, at ${name}`;
  if (ending === "theft") return `You stole from ${name} and got away`;
  return room === null ? "You stayed outside" : "Time ran out, and you stole nothing";
}
