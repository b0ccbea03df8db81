import { Checks, type Place } from "../field/checks.js";
import { type Graph, successorsOf } from "../field/graph.js";

export const MAX_VERTICES = 1000;

/** The team's move is one action, so its choices multiply with each unit. */
export const MAX_UNITS = 10;
const MAX_TEAM_MOVES = 1000;

/** A Search game (Bošanský and Čermák 2015), under the keys of its files. */
export interface SearchSetup {
  /** To stay at a vertex takes an edge from it to itself. */
  readonly graphConfig: Graph;
  readonly rounds: number;
  /** By unit of the defender, its start, and the vertices that it may enter. */
  readonly defenderStartingPositions: readonly number[];
  readonly defenderVertices: readonly (readonly number[])[];
  readonly attackerStartingPosition: number;
  /** The attacker wins `payoff` by reaching `position`. */
  readonly targets: readonly { readonly position: number; readonly payoff: number }[];
  /** Where he leaves a track by entering, and whether he erases it by staying there for a round. */
  readonly trackVertices: readonly number[];
  readonly coveringUpTracksPossible: boolean;
  readonly id?: string;
}

/** Refuses a setup on which the rules make no sense, or that is past the limits. */
export function checkSearch(setup: SearchSetup, place: Place): void {
  const check = new Checks(place);
  const { graphConfig: graph, defenderStartingPositions: starts, defenderVertices: zones, targets } = setup;
  check.graph("graphConfig", graph, MAX_VERTICES);
  check.rounds(setup.rounds);
  if (starts.length < 1 || starts.length > MAX_UNITS)
    check.fail(
      ["defenderStartingPositions"],
      `lists ${starts.length} units, but must list 1 to ${MAX_UNITS}`,
    );
  check.vertices(["defenderStartingPositions"], starts, graph);
  check.length("defenderVertices", zones, starts.length, "unit");
  zones.forEach((zone, unit) => check.vertices(["defenderVertices", unit], zone, graph));
  check.vertex(["attackerStartingPosition"], setup.attackerStartingPosition, graph);
  check.vertices(["trackVertices"], setup.trackVertices, graph);
  const positions = new Set<number>();
  targets.forEach(({ position, payoff }, index) => {
    check.vertex(["targets", index, "position"], position, graph);
    check.payoff(["targets", index, "payoff"], payoff);
    if (positions.has(position)) check.fail(["targets", index, "position"], `repeats the target ${position}`);
    positions.add(position);
  });
  checkWaysOn(setup, check);
}

/** Everyone must move in every round, if only along a loop. */
function checkWaysOn(setup: SearchSetup, check: Checks): void {
  const successors = successorsOf(setup.graphConfig);
  const loop = (vertex: number): string => `{"from": ${vertex}, "to": ${vertex}}`;
  successors.forEach((next, vertex) => {
    const isEnd =
      vertex !== setup.attackerStartingPosition && setup.targets.some(({ position }) => position === vertex);
    if (next.length > 0 || isEnd) return;
    check.fail(
      ["graphConfig", "edges"],
      `has no edge that leaves vertex ${vertex}; add one, such as ${loop(vertex)} for staying there`,
    );
  });
  let teamMoves = 1;
  setup.defenderVertices.forEach((vertices, unit) => {
    const zone = new Set(vertices);
    const reached = new Set([setup.defenderStartingPositions[unit]]);
    let mostMoves = 0;
    for (const vertex of reached) {
      const moves = successors[vertex].filter((next) => zone.has(next));
      if (moves.length === 0) {
        check.fail(
          ["defenderVertices", unit],
          `leaves its unit no move from vertex ${vertex}; it needs an edge from there to a vertex of this list`,
        );
      }
      for (const next of moves) reached.add(next);
      mostMoves = Math.max(mostMoves, moves.length);
    }
    teamMoves *= mostMoves;
  });
  if (teamMoves > MAX_TEAM_MOVES) {
    check.tooLarge(
      ["defenderVertices"],
      `gives the units up to ${teamMoves} joint moves in a round, but the limit for every method is ${MAX_TEAM_MOVES}`,
    );
  }
}
