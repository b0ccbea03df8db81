// Every way for the guards to stand, with the moves between those.
import { type Follower, TooLargeError } from "@atsg/core";
import { perceiveUnreached } from "@atsg/core/solver";
import type { Floor } from "../../floor/floor.js";
import { combinations, MAX_JOINT_MOVES, TeamPlans } from "../../floor/team-plans.js";
import type { Rules } from "../tables/rules.js";

/** One way for the guards to stand, each in a room. */
export interface Post {
  readonly rooms: readonly number[];
  /** By the attacker's place, 1 if a guard is in its catching room. */
  readonly meets: Uint8Array;
  /** By the team's action, the weight that he gives it if her plan never gets here, and the index of the post that it leads to. */
  readonly seen: readonly number[];
  readonly next: readonly number[];
}

/** The search keeps two bounds for each pair of a stop and a place: 320 MB for this many pairs. */
export const MAX_PAIRS = 20_000_000;

/** One pass over a team's posts tries each of their moves. This many keep it under a millisecond. */
const MAX_TEAM_MOVES = 100_000;

/** The index of the post with the guards in these rooms. */
export function postOf({ moves }: Floor, rooms: readonly number[]): number {
  return rooms.reduce((index, room) => index * moves.length + room, 0);
}

/** All the posts. They are the same for every round and every plan. */
export function postsOf({ floor, catchingRoomAt }: Rules, follower: Follower): readonly Post[] {
  const { moves, guards } = floor;
  return combinations(new Array<number[]>(guards).fill([...moves.keys()])).map((rooms) => {
    const next = combinations(rooms.map((room) => moves[room])).map((after) => postOf(floor, after));
    const meets = Uint8Array.from(catchingRoomAt, (room) => Number(rooms.includes(room)));
    return { rooms, meets, seen: perceiveUnreached(follower, next.length), next };
  });
}

/** Refuses a floor that has too many posts. */
export function checkPosts(floor: Floor): void {
  const { moves, guards, rounds } = floor;
  const refuse = (what: string, limit: number, count: number): never => {
    throw new TooLargeError(
      `with a non-linear follower, ${what} may be ${limit.toLocaleString("en")}, and here it is ` +
        `${count.toLocaleString("en")}; use fewer ${guards > 1 ? "guards, " : ""}rooms or rounds, or a linear follower`,
    );
  };
  if (guards > 1) {
    const { startsTogether, movesTogether } = new TeamPlans(floor);
    const widest = startsTogether ? Math.max(...moves.map(({ length }) => length)) : moves.length;
    if (!startsTogether || !movesTogether)
      refuse("the number of a team's choices in one move", MAX_JOINT_MOVES, widest ** guards);
    const teamMoves = moves.flat().length ** guards;
    if (teamMoves > MAX_TEAM_MOVES)
      refuse("the number of a team's moves from all rooms", MAX_TEAM_MOVES, teamMoves);
  }
  const pairs = rounds * moves.length ** (guards + 1);
  if (pairs > MAX_PAIRS)
    refuse(guards > 1 ? `rounds × rooms^${guards + 1}` : "rounds × rooms²", MAX_PAIRS, pairs);
}
