import type { Payoffs } from "@atsg/core";
import type { Board } from "../../tables/board.js";

/** The halvings that find the level to which sentries can hold a thief. */
const HALVINGS = 30;

/** A target's room, and what the thief's success and his capture there are worth to the one whom we follow. */
interface Post {
  readonly room: number;
  readonly success: number;
  readonly failure: number;
}

/**
 * Teams whose guards go to a target each and stay there. No route avoids such a guard, so a lottery over these teams
 * is a fair plan at once, and a search that begins with them is spared its slowest steps.
 */
export function sentryTeams(board: Board): number[][][] {
  const { floor, his } = board;
  const postsBy = (worth: (payoffs: Payoffs) => number): Post[] =>
    floor.places.flatMap(({ room, theft, capture }, place) =>
      theft && his.earliest[place] <= floor.rounds && worth(theft) > worth(capture)
        ? [{ room, success: worth(theft), failure: worth(capture) }]
        : [],
    );
  return [postsBy(({ follower }) => follower), postsBy(({ leader }) => -leader)]
    .filter((posts) => posts.length > 0)
    .flatMap((posts) => dealtOut(posts, coverageOf(posts, floor.guards), floor.guards))
    .map((rooms) => routesTo(board, rooms));
}

/** How often to man each post, so that the best theft is worth as little as can be. */
function coverageOf(posts: readonly Post[], guards: number): number[] {
  const needed = (level: number): number[] =>
    posts.map(({ success, failure }) => Math.min(1, Math.max(0, (success - level) / (success - failure))));
  let low = Math.min(...posts.map(({ failure }) => failure));
  let high = Math.max(...posts.map(({ success }) => success));
  for (let halving = 0; halving < HALVINGS; halving++) {
    const level = (low + high) / 2;
    if (needed(level).reduce((sum, share) => sum + share) > guards) low = level;
    else high = level;
  }
  return needed(low);
}

/** Sets of rooms that can be mixed into a coverage: with the shares laid end to end, guards stand one unit apart. */
function dealtOut(posts: readonly Post[], coverage: readonly number[], guards: number): number[][] {
  let sum = 0;
  const ends = coverage.map((share) => (sum += share));
  const cuts = [...new Set([0, 1, ...ends.map((end) => end % 1)])].sort((one, other) => one - other);
  return cuts.slice(1).map((cut, index) =>
    Array.from({ length: guards }, (_, guard) => {
      const point = guard + (cuts[index] + cut) / 2;
      return (posts[ends.findIndex((end) => end > point)] ?? posts[guard % posts.length]).room;
    }),
  );
}

/** Each guard in turn takes the nearest of the rooms that are left. One who can reach none stays where he is. */
function routesTo({ floor, roomsBefore }: Board, rooms: readonly number[]): number[][] {
  const left = new Set(rooms);
  return rooms.map((room, guard) => {
    // By room, the next room on a shortest way to one of those that are left.
    const onward = new Map([...left].map((post) => [post, post]));
    for (const to of floor.starts ? onward.keys() : [])
      for (const from of roomsBefore[to]) if (!onward.has(from)) onward.set(from, to);
    const route = [floor.starts?.[guard] ?? room];
    for (let round = 0; round < floor.rounds; round++) route.push(onward.get(route[round]) ?? route[round]);
    left.delete(route[floor.rounds]);
    return route;
  });
}
