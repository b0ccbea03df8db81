import { Checks, type Place } from "../field/checks.js";
import type { Graph } from "../field/graph.js";

/** A set of vertices is kept in the bits of one number. */
export const MAX_VERTICES = 30;

/** What a player of FlipIt sees besides his own moves: nothing, or the points that he collected in each round. */
export type FlipItInformation = "no-information" | "all-points";

/** A FlipIt game (Černý, Bošanský and Kiekintveld 2018), under the keys of its files. */
export interface FlipItSetup {
  /** A file tells this by its extension: .niflip or .apflip. */
  readonly information: FlipItInformation;
  /** Whoever owns `from` can take `to`. */
  readonly graph: Graph;
  /** The vertices that either player can take without owning another. */
  readonly entryNodes: readonly number[];
  readonly rounds: number;
  /** By vertex, what its owner collects in each round. */
  readonly defenderRewards: readonly number[];
  readonly attackerRewards: readonly number[];
  /** By vertex, what an attempt to take it costs. */
  readonly defenderCosts: readonly number[];
  readonly attackerCosts: readonly number[];
  readonly id?: string;
}

/** Refuses a setup on which the rules make no sense, or that is past the limits. */
export function checkFlipIt(setup: FlipItSetup, place: Place): void {
  const check = new Checks(place);
  const { information, graph } = setup;
  if (information !== "no-information" && information !== "all-points")
    check.fail(
      ["information"],
      `is ${JSON.stringify(information)}, but must be "no-information" or "all-points"`,
    );
  check.graph("graph", graph, MAX_VERTICES);
  check.rounds(setup.rounds);
  check.vertices(["entryNodes"], setup.entryNodes, graph);
  if (setup.entryNodes.length === 0) check.fail(["entryNodes"], "is empty, so the attacker has no way in");
  for (const key of ["defenderRewards", "attackerRewards", "defenderCosts", "attackerCosts"] as const) {
    check.length(key, setup[key], graph.vertexCount, "vertex");
    setup[key].forEach((payoff, vertex) => check.payoff([key, vertex], payoff));
  }
}
