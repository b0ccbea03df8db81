import type { FlipItGame } from "../flipit/game.js";
import type { SearchGame } from "../search/game.js";
import { distancesFrom, successorsOf } from "./graph.js";

/** One vertex of a game's graph, as a picture or a summary needs it. */
export interface MapVertex {
  /** Where its edges lead, in rising order. It lists itself if it has a loop. */
  readonly successors: readonly number[];
  /** The fewest edges from where the attacker begins: his start, or an entry node. Infinity if there is no way. */
  readonly distance: number;
}

/** The graph of a Search or FlipIt game, by vertex. */
export function mapOf({ setup }: SearchGame | FlipItGame): MapVertex[] {
  const [graph, starts] =
    "graph" in setup
      ? [setup.graph, setup.entryNodes]
      : [setup.graphConfig, [setup.attackerStartingPosition]];
  const distances = distancesFrom(graph, starts);
  return successorsOf(graph).map((successors, vertex) => ({ successors, distance: distances[vertex] }));
}
