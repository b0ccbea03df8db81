import { TooLargeError } from "@atsg/core";
import { walkTo } from "../site/changes.js";
import { MAX_SPOTS } from "../site/limits.js";
import type { Site } from "../site/site.js";

/** Where one can end a round on a site: the rooms, and then the points of each walk, once for each direction. */
export interface Spots {
  /** By spot, where one can be a round later. A room's first move stays, and the others follow its exits. */
  readonly moves: readonly (readonly number[])[];
  /** By spot, the same place for someone who walks the other way. A room is its own, and a one-way walk has none. */
  readonly twins: readonly (number | undefined)[];
  readonly indexOf: ReadonlyMap<string, number>;
}

/** The spots of a site whose rooms have been checked. Two directions share their points if they take equally long. */
export function spotsOf({ rooms }: Pick<Site, "rooms">): Spots {
  const indexOf = new Map(rooms.map(({ name }, room) => [name, room]));
  const moves = rooms.map((_, room) => [room]);
  const twins: (number | undefined)[] = [...rooms.keys()];
  const firstPoints = new Map<string, number>();
  rooms.forEach((room, from) => {
    for (const exit of room.exits) {
      const [to, points, first] = [indexOf.get(exit)!, walkTo(room, exit) - 1, moves.length];
      moves[from].push(points > 0 ? first : to);
      if (points === 0) continue;
      if (first + points > MAX_SPOTS) {
        throw new TooLargeError(
          `the rooms and the points of the walks are more than ${MAX_SPOTS.toLocaleString("en")}; use longer rounds`,
        );
      }
      firstPoints.set([from, to, points].join(), first);
      const back = firstPoints.get([to, from, points].join());
      for (let point = 0; point < points; point++) {
        moves.push([point + 1 < points ? first + point + 1 : to]);
        const twin = back === undefined ? undefined : back + points - 1 - point;
        twins.push(twin);
        if (twin !== undefined) twins[twin] = first + point;
      }
    }
  });
  return { moves, twins, indexOf };
}

/** By spot, the spots from which one move leads there. */
export function reversed(moves: Spots["moves"]): number[][] {
  const origins = moves.map((): number[] => []);
  moves.forEach((next, from) => next.forEach((to) => origins[to].push(from)));
  return origins;
}

/** By spot, the fewest moves that lead there from any of the starts; Infinity where it takes more than `limit`. */
export function stepsFrom(moves: Spots["moves"], starts: readonly number[], limit = Infinity): Float64Array {
  const steps = new Float64Array(moves.length).fill(Infinity);
  for (const start of starts) steps[start] = 0;
  const queue = [...starts];
  for (const spot of queue) {
    if (steps[spot] >= limit) break;
    for (const next of moves[spot]) {
      if (steps[next] < Infinity) continue;
      steps[next] = steps[spot] + 1;
      queue.push(next);
    }
  }
  return steps;
}
