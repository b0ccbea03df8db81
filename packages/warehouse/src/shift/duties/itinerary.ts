// One guard's start, breaks and end, in every order that he can keep them: dynamic programming over sets of breaks.
import type { Distances } from "../distances.js";
import { breaksOf, type Clash, type Duty, type Roster, roundsText } from "./duty.js";

/** A duty that holds a guard in a room for `takes` rounds, the first of which is from `earliest` to `latest`. */
export interface Stop {
  /** A start or an end that is free has no duty and no room. */
  readonly duty?: Duty;
  readonly room?: number;
  readonly takes: number;
  readonly earliest: number;
  readonly latest: number;
}

/** His time between two stops: he is at the first until round `leaves` or later, and at the second by `arrives`. */
export interface Leg {
  readonly from: Stop;
  readonly to: Stop;
  readonly leaves: number;
  readonly arrives: number;
}

export class Itinerary {
  private readonly start: Stop;
  private readonly end: Stop;
  private readonly breaks: readonly Stop[];
  /** By set of breaks, each stop that can be the last of them, with the earliest round in which it ends. */
  private readonly done: [Stop, number][][];

  constructor(
    roster: Roster,
    guard: number,
    private readonly distances: Distances,
  ) {
    const edge = (kind: "start" | "end", round: number): Stop => {
      const room = roster.guards[guard][kind];
      return {
        ...(room !== undefined && { duty: { kind, guard }, room }),
        takes: 1,
        earliest: round,
        latest: round,
      };
    };
    [this.start, this.end] = [edge("start", 0), edge("end", roster.rounds)];
    this.breaks = breaksOf(roster).filter(({ duty }) => duty.guard === guard);
    this.done = [[[this.start, 0]]];
    for (let set = 1; set <= this.all; set++) {
      const lasts: [Stop, number][] = [];
      for (const [last, stop] of this.breaks.entries()) {
        if (!(set & (1 << last))) continue;
        let first = Infinity;
        for (const [from, round] of this.done[set ^ (1 << last)])
          first = Math.min(first, this.begin(from, round, stop));
        if (first < Infinity) lasts.push([stop, first + stop.takes - 1]);
      }
      this.done.push(lasts);
    }
  }

  /** Why he cannot keep his own duties, if he cannot. */
  clash(): Clash | undefined {
    const { start, end, breaks } = this;
    if (this.done[this.all].some(([from, round]) => this.begin(from, round, end) < Infinity))
      return undefined;
    const dutiesOf = (...stops: Stop[]): Duty[] => stops.flatMap(({ duty }) => duty ?? []);
    for (const stop of breaks) {
      const held = Math.max(0, stop.latest + stop.takes - stop.earliest);
      if (held < stop.takes)
        return {
          duties: dutiesOf(stop),
          reason: `it takes ${roundsText(stop.takes)}, and its hours hold ${held} of the shift's rounds`,
        };
    }
    const follows = (from: Stop, to: Stop): boolean =>
      this.begin(from, from.earliest + from.takes - 1, to) < Infinity;
    const stops = [start, ...breaks, end];
    for (const [index, one] of stops.entries()) {
      for (const other of stops.slice(index + 1)) {
        const isEitherWay = one !== start && other !== end;
        if (follows(one, other) || (isEitherWay && follows(other, one))) continue;
        const [from, to] = isEitherWay && other.earliest < one.earliest ? [other, one] : [one, other];
        const [walk, spare] = [this.walk(from, to), to.latest - (from.earliest + from.takes - 1)];
        const reason =
          walk === Infinity
            ? "no way leads from the first room to the second"
            : spare < 1
              ? "their hours do not hold both"
              : `the walk from one to the other takes ${roundsText(walk)}, and he has ${spare}`;
        return { duties: dutiesOf(from, to), reason };
      }
    }
    return {
      duties: dutiesOf(...stops),
      reason: "no order leaves time for all of them and the walks between",
    };
  }

  /** His stops after the start, in an order that he can keep, each with the round in which he begins it at the earliest. */
  timetable(): { readonly stop: Stop; readonly round: number }[] {
    const timetable = [{ stop: this.end, round: this.end.earliest }];
    for (let set = this.all; set > 0;) {
      const [next] = timetable;
      const [stop, last] = this.done[set]
        .filter(([from, round]) => this.begin(from, round, next.stop) <= next.round)
        .reduce((best, each) => (each[1] < best[1] ? each : best));
      timetable.unshift({ stop, round: last - stop.takes + 1 });
      set ^= 1 << this.breaks.indexOf(stop);
    }
    return timetable;
  }

  /** For each two stops that can follow one another, the most time that he has between them. */
  legs(): Leg[] {
    // By set of breaks still to take, each that can come first, and the latest round in which it begins.
    const due: [Stop, number][][] = [[[this.end, this.end.latest]]];
    for (let set = 1; set <= this.all; set++) {
      const firsts: [Stop, number][] = [];
      for (const [first, stop] of this.breaks.entries()) {
        if (!(set & (1 << first))) continue;
        let last = -Infinity;
        for (const [to, round] of due[set ^ (1 << first)]) last = Math.max(last, round - this.gap(stop, to));
        const begin = Math.min(stop.latest, last - stop.takes + 1);
        if (begin >= stop.earliest) firsts.push([stop, begin]);
      }
      due.push(firsts);
    }
    const legs = new Map<Stop, Map<Stop, Leg>>();
    for (let set = 0; set <= this.all; set++) {
      for (const [from, leaves] of this.done[set]) {
        const known = legs.get(from) ?? new Map<Stop, Leg>();
        legs.set(from, known);
        for (const [to, arrives] of due[this.all ^ set]) {
          if (leaves + this.gap(from, to) > arrives) continue;
          const leg = known.get(to) ?? { leaves, arrives };
          if (known.has(to) && leg.leaves <= leaves && leg.arrives >= arrives) continue;
          known.set(to, {
            from,
            to,
            leaves: Math.min(leg.leaves, leaves),
            arrives: Math.max(leg.arrives, arrives),
          });
        }
      }
    }
    return [...legs.values()].flatMap((byGoal) => [...byGoal.values()]);
  }

  private get all(): number {
    return 2 ** this.breaks.length - 1;
  }

  /** The earliest round in which he can begin a stop after ending another in `round`, or Infinity. */
  private begin(from: Stop, round: number, to: Stop): number {
    const first = Math.max(to.earliest, round + this.gap(from, to));
    return first <= to.latest ? first : Infinity;
  }

  /** A break begins in a round of its own, but may end in the shift's last. */
  private gap(from: Stop, to: Stop): number {
    return Math.max(this.walk(from, to), to === this.end ? 0 : 1);
  }

  private walk({ room: from }: Stop, { room: to }: Stop): number {
    return from === undefined || to === undefined ? 0 : this.distances.from(from)[to];
  }
}
