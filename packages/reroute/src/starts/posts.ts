// Chooses a post for each guard, so that together they catch the most of some attacks.
import type { Random } from "@atsg/core";
import { lowest, range } from "../arrays.js";
import { below } from "../chance.js";
import type { Graph } from "../graph.js";
import type { ThreatsIn } from "../verdict/outcome.js";

/** An attack, with what catching it is worth. */
export interface Quarry {
  readonly threats: readonly ThreatsIn[];
  readonly worth: number;
}

/** What a guard who stands in a room leaves of the attacks that he can catch there. */
type Leaves = Map<number, number>;

/** The best team that moving one guard at a time reaches, from each given team and from a random one. */
export function bestPosts(
  graph: Graph,
  quarry: readonly Quarry[],
  teams: readonly (readonly number[])[],
  random: Random,
): number[] {
  const byStart = new Map<number | undefined, Map<number, Leaves>>();
  const options = graph.tables.guards.map(({ start }) => {
    if (!byStart.has(start)) byStart.set(start, postsFrom(graph, start, quarry));
    return byStart.get(start)!;
  });
  const escaping = (team: readonly number[], absent = -1): number[] => {
    const worths = quarry.map(({ worth }) => worth);
    for (const [guard, post] of team.entries())
      if (guard !== absent) options[guard].get(post)?.forEach((left, attack) => (worths[attack] *= left));
    return worths;
  };
  const improved = (first: readonly number[]): number[] => {
    const team = [...first];
    for (const guard of [...team.keys(), ...team.keys()]) {
      const worths = escaping(team, guard);
      const lossAt = (post: number): number =>
        [...(options[guard].get(post) ?? [])].reduce(
          (sum, [attack, left]) => sum - worths[attack] * (1 - left),
          0,
        );
      team[guard] = lowest([team[guard], ...options[guard].keys()], lossAt)!;
    }
    return team;
  };
  const drawn = range(graph.guards).map(() => below(random, graph.tables.rooms));
  return lowest([...teams, drawn].map(improved), (team) =>
    escaping(team).reduce((sum, worth) => sum + worth, 0),
  )!;
}

/** By room, what a guard leaves who walks straight there from his start, and catches nobody on the way. */
function postsFrom(graph: Graph, start: number | undefined, quarry: readonly Quarry[]): Map<number, Leaves> {
  const posts = new Map<number, Leaves>();
  quarry.forEach(({ threats }, attack) => {
    for (const [round, faced] of threats) {
      for (const { from, to, chance } of faced) {
        const arrival = start === undefined ? 0 : graph.distancesFrom(start)[to];
        if ((from ?? to) !== to || to >= graph.tables.rooms || arrival > round) continue;
        const leaves = posts.get(to) ?? new Map<number, number>();
        posts.set(to, leaves.set(attack, (leaves.get(attack) ?? 1) * (1 - chance)));
      }
    }
  });
  return posts;
}
