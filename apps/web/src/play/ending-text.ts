import { type Arena, type Attack, type Ending, tablesOf } from "@atsg/toolkit/play";
import { isolated, timeAfter } from "@atsg/toolkit/wording";
import { walkAt } from "./spots.js";
import { clockOf, placeName, roundText, whereText } from "./words.js";

/** How an attack ended, and why. */
export function endingText(arena: Arena, attack: Attack, ending: Ending): { what: string; why: string } {
  const { room, round } = ending;
  const { strike } = attack;
  if (ending.ending === "capture") {
    const clock = clockOf(arena);
    const time = clock ? `, at ${timeAfter(round, clock)}` : "";
    return { what: `Caught in round ${round}${time}`, why: causeOf(arena, attack, ending) };
  }
  if (!strike)
    return room === null
      ? { what: "You stayed outside", why: "You risked nothing, and stole nothing." }
      : { what: "Time ran out", why: "Nobody caught you, but you stole nothing." };
  const target = isolated(placeName(arena, strike.room));
  if (ending.ending === "nothing")
    return {
      what: "The shift ended before you got away",
      why: `You stole from ${target}, but were still ${whereText(arena, room)}, which is no exit.`,
    };
  const way = room === strike.room ? "You were done" : `You left by ${isolated(placeName(arena, room))}`;
  return { what: `You stole from ${target} and got away`, why: `${way} in ${roundText(arena, round)}.` };
}

function causeOf(arena: Arena, { route }: Attack, { room, round, guards, threat }: Ending): string {
  const guard = guardName(arena, guards[0]);
  const [here, there] = [room, threat!.to].map((spot) => whereText(arena, spot));
  if (threat!.cause === "view") return `You were seen ${here} by ${guard}, who was ${there}.`;
  if (threat!.cause === "alarm")
    return `You set off the alarm ${here}, and ${guard} was near enough, ${there}.`;
  if (threat!.cause === "meeting") return `You met ${guard} ${here}.`;
  const step = [route[round - 1], room];
  const walked = step.find((spot) => walkAt(arena, spot));
  if (walked !== undefined) return `You ran into ${guard} ${whereText(arena, walked)}.`;
  const [from, to] = step.map((spot) => isolated(placeName(arena, spot)));
  return `You swapped rooms with ${guard}, and so met in the door between ${from} and ${to}.`;
}

function guardName(arena: Arena, guard: number): string {
  const name = "site" in arena.rules ? arena.rules.site.team?.[guard]?.name : undefined;
  if (name) return isolated(name);
  return tablesOf(arena).guards.length > 1 ? `guard ${guard + 1}` : "the guard";
}
