// A game's rules in sentences for its attacker. They are read from the tables, so they say what a play does.
import type { Threat } from "@atsg/core/shift";
import { type Arena, tablesOf } from "@atsg/toolkit/play";
import { counted, describeRounds, isolated, listed } from "@atsg/toolkit/wording";
import { clockOf, formatChance, formatScore, placeName } from "./words.js";

export function rulesText(arena: Arena): string[] {
  const { rounds, rooms, start, choosesToStrike, catchesInDoors } = arena;
  const { guardMoves, exits, guards } = tablesOf(arena);
  const notice = usualNotice(arena);
  const isSame = rooms.every(({ caught }) => caught === rooms[0].caught);
  const items = [
    [
      `You have ${counted(rounds, "round")}. In each, you and the guards stay or pass one door, all at once.`,
      guardMoves.length > rooms.length && "Some ways take several rounds, and nobody stops or turns on them.",
      start === null && "You may wait outside, and enter at a red arrow.",
      start === null && (exits ? "You cannot leave empty-handed." : "You cannot leave again."),
    ],
    [
      choosesToStrike
        ? "You may steal once, in a room with a yellow tag. A tag such as “+50 in 2” means that you score 50 if you stay there uncaught for 2 rounds."
        : "The game ends when you enter a room with a yellow tag. If no guard is there, you score what its tag says.",
      exits && `The theft counts only once you have reached an exit: ${namesOf(arena, exits)}.`,
    ],
    [
      `You are caught${notice < 1 ? `, with a chance of ${formatChance(notice)},` : ""} if you end a round in a room with a guard` +
        (catchesInDoors ? ", or pass one in a door." : ". Passing one in a door is safe."),
      guards.some(({ breaks }) => breaks.length > 0) &&
        "A guard on a break catches nobody, and is left out of the chances.",
      isSame
        ? `Being caught scores ${formatScore(rooms[0].caught)}.`
        : "The table gives the score for being caught in each room.",
      "If time runs out, you score 0.",
    ],
    [
      "The guards do not know your route. They walk one of their patrols, drawn at random after you have chosen.",
      "A move’s risk is the chance that you are caught in it, if you have not been before.",
    ],
  ];
  return items.map((sentences) => sentences.filter(Boolean).join(" "));
}

/** A sentence for each room that has hours, an alarm or a notice of its own, or is seen from elsewhere. */
export function dangersOf(arena: Arena): string[] {
  const { thiefMoves } = tablesOf(arena);
  const usual = usualNotice(arena);
  const arrivals = new Map(
    thiefMoves.flatMap((moves, from) =>
      moves.flatMap(({ to, threats }) => (to === from ? [] : [[to, threats]])),
    ),
  );
  return arena.rooms.flatMap(({ name }, room) => {
    const only = (cause: Threat["cause"], threats: readonly Threat[] = []): Threat[] =>
      threats.filter((threat) => threat.cause === cause && threat.to < arena.rooms.length);
    const views = only("view", thiefMoves[room][0].threats).filter(({ to }) => to !== room);
    const alarms = only("alarm", arrivals.get(room));
    const [hours, notice] = [hoursOf(arena, room), noticeIn(arena, room)];
    const facts = [
      hours && `a theft can begin only in ${hours}`,
      notice !== usual && `a guard there catches you with a chance of ${formatChance(notice)}`,
      views.length > 0 &&
        `it is seen from ${listed(
          views.map(({ to, chance }) => `${namesOf(arena, [to])} (${formatChance(chance)})`),
          "and",
        )}`,
      alarms.length > 0 &&
        `as you step in, an alarm catches you with a chance of ${formatChance(alarms[0].chance)} if a guard is as near as ` +
          namesOf(
            arena,
            alarms.map(({ to }) => to),
          ),
    ].filter(Boolean);
    return facts.length > 0 ? `${isolated(name)}: ${facts.join("; ")}.` : [];
  });
}

/** When a theft can begin in a room, unless that is at any time. */
export function hoursOf(arena: Arena, room: number): string | undefined {
  const hours = tablesOf(arena).targets.find((target) => target.room === room)?.between;
  return hours && (hours[0] > 1 || hours[1] < arena.rounds)
    ? describeRounds(hours, clockOf(arena))
    : undefined;
}

export const namesOf = (arena: Arena, rooms: readonly number[]): string =>
  listed(rooms.map((room) => isolated(placeName(arena, room))));

const noticeIn = (arena: Arena, room: number): number =>
  tablesOf(arena).thiefMoves[room][0].threats.find(({ to }) => to === room)?.chance ?? 0;

/** That of most rooms. */
function usualNotice(arena: Arena): number {
  const all = arena.rooms.map((_, room) => noticeIn(arena, room));
  const countOf = (chance: number): number => all.filter((each) => each === chance).length;
  return [...new Set(all)].sort((one, other) => countOf(other) - countOf(one))[0];
}
