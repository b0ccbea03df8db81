// An attack, told as a short story.
import { type Clock, timeAfter } from "../rota/shift.js";
import type { PlayedAttack } from "../shift/report.js";
import { isolated } from "./isolated.js";
import { counted, listed } from "./numbers.js";

/** A story tells of his longest waits only, and not of a pause of a round or two. */
const WAITS = { most: 3, leastRounds: 3 };

/** Of a longer way, a story names the first rooms and counts the rest. */
const ROOMS_NAMED = 5;

/** Rounds in a row that he ends in one room. */
interface Stop {
  readonly room: string;
  readonly first: number;
  readonly last: number;
}

/** The steps of an attack, each with the time at which it begins. `takes` is the length of the theft in rounds. */
export function storyOf(
  { route, strike }: Pick<PlayedAttack, "route" | "strike">,
  takes: number,
  clock?: Clock,
): [when: string, what: string][] {
  const from = (round: number): string => (clock ? timeAfter(round - 1, clock) : `round ${round}`);
  const until = (round: number): string => `until ${clock ? timeAfter(round, clock) : `round ${round}`}`;
  const stops = stopsOf(route);
  const lengthOf = ({ first, last }: Stop): number => last - first + 1;
  const theft = strike && stops.find(({ first, last }) => first <= strike.round && strike.round <= last);
  const waits = stops
    .filter((stop) => stop !== theft && lengthOf(stop) >= WAITS.leastRounds)
    .sort((one, other) => lengthOf(other) - lengthOf(one))
    .slice(0, WAITS.most);

  const steps: [string, string][] = [];
  let passed: string[] = [];
  let round = 0;
  for (const stop of stops) {
    const room = isolated(stop.room);
    const isFirst = stop === stops[0];
    if (!isFirst && stop !== theft && stop !== stops.at(-1) && !waits.includes(stop)) {
      passed.push(room);
      continue;
    }
    const goes = isFirst ? `He comes in at ${room}` : `He goes${wayThrough(passed)} to ${room}`;
    const when = from(isFirst ? stop.first : round + 1);
    if (strike && stop === theft) {
      const ends = strike.round + takes - 1;
      const hides = strike.round - stop.first >= WAITS.leastRounds;
      steps.push([when, hides ? `${goes}, and hides there.` : `${goes}.`]);
      steps.push([from(strike.round), `He begins the theft, which takes ${until(ends)}.`]);
      if (stop.last - ends >= WAITS.leastRounds)
        steps.push([from(ends + 1), `He hides there ${until(stop.last)}.`]);
    } else if (strike && stop === stops.at(-1)) {
      steps.push(
        [when, `${goes}.`],
        [clock ? timeAfter(stop.last, clock) : from(stop.last), "He gets away."],
      );
    } else
      steps.push([when, waits.includes(stop) ? `${goes}, and hides there ${until(stop.last)}.` : `${goes}.`]);
    [passed, round] = [[], stop.last];
  }
  return steps;
}

/** A route has null while he is outside, or on a walk. */
function stopsOf(route: readonly (string | null)[]): Stop[] {
  const stops: Stop[] = [];
  route.forEach((room, round) => {
    if (room === null) return;
    const first = room === route[round - 1] ? stops.pop()!.first : round;
    stops.push({ room, first, last: round });
  });
  return stops;
}

function wayThrough(rooms: readonly string[]): string {
  if (rooms.length === 0) return "";
  const named =
    rooms.length <= ROOMS_NAMED + 1
      ? rooms
      : [...rooms.slice(0, ROOMS_NAMED), counted(rooms.length - ROOMS_NAMED, "more room")];
  return ` by ${listed(named, "and")}`;
}
