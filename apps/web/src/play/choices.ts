// A move into a target's room may or may not begin a theft. The person first picks the room, and is then offered the theft.
import { type Arena, type Attack, type Move, movesAfter, withMove } from "@atsg/toolkit/play";
import { walkAt } from "./spots.js";

/** One move for each room that he can reach in time. It is a theft only where the rules leave no choice. */
export function roomChoices(arena: Arena, attack: Attack): Move[] {
  const left = arena.rounds + 1 - attack.route.length;
  const moves = movesAfter(arena, attack).filter(({ room }) => (walkAt(arena, room)?.rounds ?? 1) <= left);
  return moves.filter(
    (move) => !move.strikes || !moves.some(({ room, strikes }) => room === move.room && !strikes),
  );
}

/** The attack with one more move, which takes him all the way to its room. */
export function withChoice(arena: Arena, attack: Attack, move: Move): Attack {
  const next = withMove(arena, attack, move);
  return walkAt(arena, next.route.at(-1)!) ? withMove(arena, next, movesAfter(arena, next)[0]) : next;
}

/** The attack in which his latest move begins a theft, if the rules allow that. */
export function withTheft(arena: Arena, { route, strike }: Attack): Attack | undefined {
  if (strike || route.length < 2) return undefined;
  const before = { route: route.slice(0, -1) };
  const theft = movesAfter(arena, before).find(({ room, strikes }) => strikes && room === route.at(-1));
  return theft && withMove(arena, before, theft);
}

/** The attack without the rounds that he has last stood still, other than those of a theft. */
export function beforeWait({ rooms }: Arena, { route, strike }: Attack): Attack {
  const arrival = route.findLastIndex((spot) => spot !== route.at(-1)) + 1;
  const done = strike ? strike.round + rooms[strike.room].theft!.takes - 1 : 0;
  return { route: route.slice(0, Math.max(arrival, done) + 1), strike };
}
