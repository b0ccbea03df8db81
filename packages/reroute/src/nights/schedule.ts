// Draws when each guard takes his breaks, and who makes each check when.
import type { Random } from "@atsg/core";
import type { ShiftBreak, ShiftCheck, ShiftTables } from "@atsg/core/shift";
import { lowest, range } from "../arrays.js";
import { FAR, type Graph } from "../graph.js";

/** Rounds that a guard must end in a room. His start is a pin in round 0. */
export interface Pin {
  readonly room: number;
  readonly first: number;
  readonly last: number;
  /** Only for a break: its index among his breaks. */
  readonly rest?: number;
}

/** For each guard, his pins in the order of time. His end room is not among them. */
export type Schedule = Pin[][];

/** For each guard, the room or spot where he would like to be at the end of a round. */
export type Wishes = readonly ((round: number) => number)[];

/**
 * How breaks are placed. Breaks at random times give the thief least to go by. But a manned post may need them
 * apart from each other, and a tight one may need each as early as it can be.
 */
export const MANNERS = ["random", "apart", "early"] as const;

/** The checks that ask for anything: the strictest for each room, if it falls due within the shift. */
export function checksOf({ checks, rounds }: ShiftTables): ShiftCheck[] {
  const strictest = new Map<number, ShiftCheck>();
  for (const check of checks)
    if (check.every <= (strictest.get(check.room)?.every ?? rounds)) strictest.set(check.room, check);
  return [...strictest.values()];
}

/** One try at a schedule that keeps every duty. It is undefined if the try fails. */
export function drawSchedule(
  graph: Graph,
  random: Random,
  wishes: Wishes,
  manner: (typeof MANNERS)[number],
): Schedule | undefined {
  const diary = new Diary(graph);
  const mayEnd = graph.tables.guards.every(
    ({ start, end }) =>
      start === undefined || end === undefined || graph.distancesTo(end)[start] <= graph.rounds,
  );
  const isKept = mayEnd && placeBreaks(diary, random, manner) && placeChecks(diary, random, wishes, manner);
  return isKept ? diary.schedule : undefined;
}

/** A schedule that is being filled. */
class Diary {
  readonly schedule: Schedule;

  constructor(readonly graph: Graph) {
    this.schedule = graph.tables.guards.map(({ start }) =>
      start === undefined ? [] : [{ room: start, first: 0, last: 0 }],
    );
  }

  /** The index of a guard's last pin that begins by a round, or −1. */
  before(guard: number, round: number): number {
    return this.schedule[guard].findLastIndex(({ first }) => first <= round);
  }

  /** Whether a guard can get to a pin in time, and from there to his next. */
  fits(guard: number, { room, first, last }: Pin): boolean {
    const { graph } = this;
    const index = this.before(guard, first);
    const [previous, next] = [this.schedule[guard][index], this.schedule[guard][index + 1]];
    const { end } = graph.tables.guards[guard];
    if (previous && first - previous.last < Math.max(1, graph.distancesTo(room)[previous.room])) return false;
    if (next) return next.first - last >= Math.max(1, graph.distancesTo(next.room)[room]);
    return graph.rounds - last >= (end === undefined ? 0 : graph.distancesTo(end)[room]);
  }

  add(guard: number, pin: Pin): void {
    this.schedule[guard].splice(this.before(guard, pin.first) + 1, 0, pin);
  }
}

function placeBreaks(diary: Diary, random: Random, manner: (typeof MANNERS)[number]): boolean {
  const { graph } = diary;
  const breaks = graph.tables.guards
    .flatMap(({ breaks }, guard) => breaks.map((due, rest) => ({ due, guard, rest, order: random() })))
    .sort((one, other) => one.due.between[1] - other.due.between[1] || one.order - other.order);
  /** By round, how many guards are away for a break. */
  const away = new Int32Array(graph.rounds + 1);
  for (const { due, guard, rest } of breaks) {
    const [earliest, latest] = [Math.max(1, due.between[0]), Math.min(graph.rounds, due.between[1])];
    const pins = range(Math.max(0, latest - earliest - due.takes + 2))
      .map((delay) => ({
        room: due.room,
        first: earliest + delay,
        last: earliest + delay + due.takes - 1,
        rest,
      }))
      .filter((pin) => diary.fits(guard, pin));
    const [leaving, returning] = absenceAround(graph, due);
    const absence = ({ first, last }: Pin): Int32Array =>
      away.subarray(Math.max(0, first - leaving), last + returning + 1);
    const overlap = (pin: Pin): number => absence(pin).reduce((sum, count) => sum + count, 0);
    const pin = lowest(
      pins,
      (pin) => (manner === "random" ? 0 : overlap(pin)) + (manner === "early" ? 0 : random()),
    );
    if (!pin) return false;
    diary.add(guard, pin);
    absence(pin).forEach((count, index, counts) => (counts[index] = count + 1));
  }
  return true;
}

/** The rounds before and after a break in which the guard is on his way from, and back to, the most frequent check. */
function absenceAround(graph: Graph, { room }: ShiftBreak): [before: number, after: number] {
  const post = lowest(graph.tables.checks, ({ every }) => every)?.room ?? room;
  const onTheWay = (distance: number): number => (distance < FAR ? Math.max(0, distance - 1) : 0);
  return [onTheWay(graph.distancesTo(room)[post]), onTheWay(graph.distancesTo(post)[room])];
}

/** Always serves the check that is due first, by the guard and at the time that cost the least walking. */
function placeChecks(
  diary: Diary,
  random: Random,
  wishes: Wishes,
  manner: (typeof MANNERS)[number],
): boolean {
  const { graph } = diary;
  // With one phase for all, checks that lie near each other fall due together, and one trip makes them all.
  const phase = random();
  const reluctance = wishes.map(() => (manner === "random" ? 1 : graph.rounds) * random());
  const checks = checksOf(graph.tables).map(({ room, every }) => ({
    room,
    every,
    visited: 0,
    wanted: 1 + Math.floor((manner === "random" ? phase : random()) * every),
  }));
  const walking = (guard: number, room: number, round: number): number => {
    const distances = graph.distancesTo(room);
    const previous = diary.schedule[guard][diary.before(guard, round)];
    const sincePin = previous ? distances[previous.room] + round - previous.last - 1 : Infinity;
    return Math.min(sincePin, 2 * distances[wishes[guard](round)] + reluctance[guard]);
  };
  for (;;) {
    const open = checks.filter(({ visited, every }) => visited + every <= graph.rounds);
    const check = lowest(open, ({ visited, every }) => visited + every);
    if (!check) return true;
    const { room, every, visited, wanted } = check;
    let best: { guard: number; round: number; cost: number } | undefined;
    // Each round away from the wanted one costs as much as a round of walking, so the search can stop early.
    for (let delay = 0; delay < Math.min(every, best?.cost ?? Infinity); delay++) {
      for (const round of new Set([wanted - delay, wanted + delay])) {
        for (let guard = 0; guard < graph.guards && round > visited && round <= visited + every; guard++) {
          const cost = walking(guard, room, round) + delay;
          if (cost < (best?.cost ?? Infinity) && diary.fits(guard, { room, first: round, last: round }))
            best = { guard, round, cost };
        }
      }
    }
    if (!best) return false;
    diary.add(best.guard, { room, first: best.round, last: best.round });
    check.visited = best.round;
    check.wanted = best.round + every;
  }
}
