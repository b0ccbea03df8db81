import { type Graph, type Sights, sightsOf } from "../graph.js";
import { range } from "../arrays.js";
import { threatOf } from "@atsg/core/shift";

/** The imagined chances only guide a search, so they are rounded to this many steps. */
const STEPS = 1000;

/** The chances of capture as a thief who anchors imagines them: with weight α, each guard's move seems random. */
export function imaginedSights(graph: Graph, alpha: number): Sights {
  const { guard, threats, tables } = graph;
  const seen = Array.from(guard.to, () => new Map<number, number>());
  const near = range(graph.spots).map(() => new Set<number>());
  guard.to.forEach((to, move) => near[to].add(guard.from[move]));
  threats.forEach((faced, move) => {
    for (const from of new Set(faced.flatMap(({ to }) => [...near[to]]))) {
      const chances = tables.guardMoves[from].map((to) => threatOf(faced, from, to));
      const mean = chances.reduce((sum, chance) => sum + chance) / chances.length;
      chances.forEach((chance, index) =>
        seen[guard.first[from] + index].set(
          move,
          Math.round(STEPS * (chance + alpha * (mean - chance))) / STEPS,
        ),
      );
    }
  });
  return sightsOf(
    seen,
    range(STEPS + 1).map((step) => step / STEPS),
  );
}
