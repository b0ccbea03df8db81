// Makes nights that keep every duty, and otherwise do what a starting plan wishes.
import { InputError, type Random } from "@atsg/core";
import type { Rounds } from "@atsg/core/shift";
import { lowest, range } from "../arrays.js";
import type { Graph } from "../graph.js";
import { stepsOf } from "./roster.js";
import { drawSchedule, MANNERS, type Pin, type Schedule, type Wishes } from "./schedule.js";

/** The tries at a first schedule, and at each later one. A night whose tries all fail takes an earlier night's. */
const TRIES = { first: 1500, later: 6 };

export class NightMaker {
  private known?: Schedule;

  constructor(
    readonly graph: Graph,
    private readonly random: Random,
  ) {}

  /** A night's steps. Throws an `InputError` if it finds no way to keep the duties. */
  night(wishes: Wishes): Int32Array {
    const schedule = (this.known = this.schedule(wishes));
    const restsOf = (pins: readonly Pin[]): Rounds[] =>
      pins
        .filter(({ rest }) => rest !== undefined)
        .sort((one, other) => one.rest! - other.rest!)
        .map(({ first, last }) => [first, last]);
    return stepsOf(this.graph, {
      routes: schedule.map((pins, guard) => routeThrough(this.graph, guard, pins, wishes[guard])),
      breaks: schedule.map(restsOf),
    });
  }

  private schedule(wishes: Wishes): Schedule {
    for (let tries = 0; tries < (this.known ? TRIES.later : TRIES.first); tries++) {
      const schedule = drawSchedule(this.graph, this.random, wishes, MANNERS[tries % MANNERS.length]);
      if (schedule) return schedule;
    }
    if (this.known) return this.known;
    throw new InputError(
      "no night was found in which the guards keep all their breaks, checks and end rooms; " +
        "add a guard, widen the hours of the breaks, or check less often",
    );
  }
}

/** A route through a guard's pins to his end room. Between them he goes where he wishes, if there is time for it. */
function routeThrough(graph: Graph, guard: number, own: readonly Pin[], wish: Wishes[number]): number[] {
  const { rounds, tables } = graph;
  const { end } = tables.guards[guard];
  const pins = end === undefined ? own : [...own, { room: end, first: rounds, last: rounds }];
  const leadsOn = (room: number, round: number, pin?: Pin): boolean =>
    room < tables.rooms && (!pin || graph.distancesTo(pin.room)[room] <= pin.first - round);
  const wished = range(rounds + 1).find((round) => wish(round) < tables.rooms);
  const start =
    wished !== undefined && leadsOn(wish(wished), 0, pins[0]) ? wish(wished) : (pins[0]?.room ?? 0);
  const route = [start];
  const walk = (room: number, until: number): void => {
    const distances = graph.distancesTo(room);
    while (route.length <= until)
      route.push(lowest(tables.guardMoves[route[route.length - 1]], (spot) => distances[spot])!);
  };
  for (const pin of [...pins, undefined]) {
    for (let round = route.length; round < (pin?.first ?? rounds + 1); round++) {
      const [room, now] = [wish(round), route.length - 1];
      if (leadsOn(room, round, pin) && graph.distancesTo(room)[route[now]] <= round - now) walk(room, round);
    }
    walk(pin?.room ?? route[route.length - 1], pin?.last ?? rounds);
  }
  return route;
}
