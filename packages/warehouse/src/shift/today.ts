// Today's round as a plan, to set beside a better one.
import { seededRandom } from "@atsg/core";
import type { PlannedNight, Rounds } from "@atsg/core/shift";
import { randomIndex } from "@atsg/core/solver";
import { combinations } from "../floor/team-plans.js";
import { Distances } from "./distances.js";
import { Itinerary } from "./duties/itinerary.js";
import type { CompiledSite } from "./nights.js";

/** If the guards' points of joining combine in more ways than this, this many of the ways stand for all. */
const MOST_NIGHTS = 512;

/** Today's round as two plans. */
export interface TodaysNights {
  /** One night: each guard walks from his start to the first room of his round, and goes on from there. */
  readonly fixed: PlannedNight[];
  /** Equally likely nights: each guard is at a random point of his round, whatever the others do. */
  readonly random: PlannedNight[];
}

/**
 * The nights of a site's `today`, or nothing if it has none. A guard leaves his round in time for each break, which he
 * takes as early as he can, and for his end room. After a break he rejoins it where he would have been. A guard without
 * a round stays at his start, or else at the first entrance. Checks get no visits but those of the rounds.
 */
export function todaysNights({ site, tables }: CompiledSite): TodaysNights | undefined {
  const { today } = site;
  if (!today) return undefined;
  const numbers = new Map(site.rooms.map(({ name }, room) => [name, room]));
  const distances = new Distances(tables.guardMoves);
  const walkers = tables.guards.map(({ start }, guard) => {
    const rooms = today[guard]?.map((name) => numbers.get(name)!) ?? [];
    return new Walker(
      tables,
      guard,
      distances,
      rooms.length > 0 ? rooms : [start ?? numbers.get(site.entrances[0])!],
    );
  });
  const plan = (nights: readonly (readonly number[])[]): PlannedNight[] =>
    nights.map((phases) => ({
      probability: 1 / nights.length,
      routes: walkers.map((walker, guard) => walker.route(phases[guard])),
      breaks: walkers.map(({ breaks }) => breaks),
    }));
  return {
    fixed: plan([walkers.map(({ fixedPhase }) => fixedPhase)]),
    random: plan(phasesOf(walkers.map(({ tour }) => tour.length))),
  };
}

/** Every combination of the guards' phases or, if they are too many, some in which each guard's are evenly spread. */
function phasesOf(periods: readonly number[]): number[][] {
  const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
  if (periods.reduce((product, period) => product * period) <= MOST_NIGHTS)
    return combinations(periods.map(upTo));
  const random = seededRandom(1);
  const columns = periods.map((period) => {
    const left = upTo(MOST_NIGHTS).map((night) => Math.floor((night * period) / MOST_NIGHTS));
    return upTo(MOST_NIGHTS).map(() => left.splice(randomIndex(random, left.length), 1)[0]);
  });
  return upTo(MOST_NIGHTS).map((night) => columns.map((column) => column[night]));
}

/** One guard on his round. With the phase p, the round has him at `tour[(p + t) % tour.length]` after round t. */
class Walker {
  readonly tour: readonly number[];
  readonly fixedPhase: number;
  readonly breaks: readonly Rounds[];
  private readonly start?: number;
  private readonly timetable: ReturnType<Itinerary["timetable"]>;
  private readonly routes = new Map<number, number[]>();

  constructor(
    private readonly tables: CompiledSite["tables"],
    guard: number,
    private readonly distances: Distances,
    listed: readonly number[],
  ) {
    // A round that is written back to its first room closes there. Elsewhere, a room that is listed again is a stay.
    const rooms = listed.length > 1 && listed.at(-1) === listed[0] ? listed.slice(0, -1) : listed;
    this.tour = rooms.flatMap((room, index) => [
      room,
      ...distances.walk(room, rooms[(index + 1) % rooms.length]).slice(0, -1),
    ]);
    this.start = tables.guards[guard].start;
    const { length } = this.tour;
    this.fixedPhase = (length - (distances.to(rooms[0])[this.start ?? rooms[0]] % length)) % length;
    this.timetable = new Itinerary(tables, guard, distances).timetable();
    const rests: Rounds[] = [];
    for (const { stop, round } of this.timetable)
      if (stop.duty?.kind === "break") rests[stop.duty.index] = [round, round + stop.takes - 1];
    this.breaks = rests;
  }

  route(phase: number): number[] {
    if (!this.routes.has(phase)) this.routes.set(phase, this.walked(phase));
    return this.routes.get(phase)!;
  }

  private walked(phase: number): number[] {
    const { tables, distances, tour, timetable } = this;
    const due = (round: number): number => tour[(phase + round) % tour.length];
    const isRoom = (spot: number): boolean => spot < tables.rooms;
    const canReach = (spot: number, goal: number | undefined, rounds: number): boolean =>
      isRoom(spot) && (goal === undefined || distances.to(goal)[spot] <= rounds);
    const extend = (route: number[], walk: readonly number[], until: number): void => {
      for (const spot of walk) route.push(spot);
      while (route.length <= until) route.push(route.at(-1)!);
    };

    const [{ stop: firstStop, round: firstRound }] = timetable;
    const onRound = tour.map((_, round) => due(round)).find(isRoom)!;
    const route = [this.start ?? (canReach(onRound, firstStop.room, firstRound) ? onRound : firstStop.room!)];
    for (const { stop, round: deadline } of timetable) {
      const [now, here] = [route.length - 1, route.at(-1)!];
      let joins = now;
      while (joins <= deadline && !(isRoom(due(joins)) && distances.from(here)[due(joins)] <= joins - now))
        joins++;
      if (joins <= deadline) extend(route, distances.walkOut(here, due(joins)), joins);
      while (route.length <= deadline) route.push(joins <= deadline ? due(route.length) : here);
      // He leaves the round at the last room from which he is still in time.
      while (!canReach(route.at(-1)!, stop.room, deadline - (route.length - 1))) route.pop();
      extend(
        route,
        stop.room === undefined ? [] : distances.walk(route.at(-1)!, stop.room),
        deadline + stop.takes - 1,
      );
    }
    return route;
  }
}
