import { InputError } from "@atsg/core";
import { quoted } from "../given-values.js";
import type { Site } from "../site/site.js";

/** Turns routes by name, with null for a round that ends on a walk, into spots. */
export class NamedRoutes {
  private readonly indexOf: ReadonlyMap<unknown, number>;

  constructor(
    private readonly site: Site,
    private readonly moves: readonly (readonly number[])[],
  ) {
    this.indexOf = new Map(site.rooms.map(({ name }, room) => [name, room]));
  }

  /** The number of the room at one place of a route. `at` names the route in an error. */
  roomAt(route: readonly unknown[], time: number, at: string): number {
    const room = this.indexOf.get(route[time]);
    if (room !== undefined) return room;
    throw new InputError(`${at}[${time}] is ${quoted(route[time])}, but there is no such room`);
  }

  /** The spots of a route from the place `first` on, where it is in a room. It must end in a room too. */
  spotsOf(route: readonly unknown[], first: number, at: string, who: string): number[] {
    const spots = [this.roomAt(route, first, at)];
    for (let time = first + 1, left = first; time < route.length; time++) {
      if (route[time] === null) continue;
      const [from, to] = [spots.at(-1)!, this.roomAt(route, time, at)];
      const ways = this.waysFrom(from);
      const way = ways.find((each) => each.at(-1) === to);
      if (way?.length !== time - left) {
        const [origin, goal] = [from, to].map((room) => quoted(this.site.rooms[room].name));
        const reachable = ways.map((each) => quoted(this.site.rooms[each.at(-1)!].name)).join(", ");
        const fault = !way
          ? `from ${origin} ${who} can reach ${reachable}, not ${goal}`
          : from === to
            ? `it returns to ${goal} from a walk, but nobody turns on the way`
            : `the way from ${origin} to ${goal} takes ${way.length} ${way.length > 1 ? "rounds" : "round"}, not ${time - left}`;
        throw new InputError(`${at}[${time}] is an illegal move: ${fault}`);
      }
      spots.push(...way);
      left = time;
    }
    if (first + spots.length < route.length)
      throw new InputError(`${at} ends on a walk (null), but must end in a room`);
    return spots;
  }

  /** For each move from a room, the spots up to the room where it leads. */
  waysFrom(room: number): number[][] {
    return this.moves[room].map((spot) => {
      const way = [spot];
      while (spot >= this.site.rooms.length) way.push((spot = this.moves[spot][0]));
      return way;
    });
  }
}
