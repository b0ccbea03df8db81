import { mapOf, type SearchGame } from "@atsg/games";
import { formatCount, formatShort } from "../../wording/numbers.js";
import { formatDistance } from "../field/opening.js";
import type { KindFacts, OpenedGame } from "../kind.js";

/** Describes a Search game by its graph, since its tree is seldom small enough to walk. */
export function searchFacts({ game }: OpenedGame<SearchGame>): KindFacts {
  const {
    rounds,
    attackerStartingPosition: attackerStart,
    trackVertices,
    coveringUpTracksPossible,
  } = game.setup;
  const map = mapOf(game);
  const edges = map.reduce((count, { successors }) => count + successors.length, 0);
  const units = game.setup.defenderStartingPositions.map((start, unit) => ({
    start,
    zone: game.setup.defenderVertices[unit],
  }));
  const targets = game.setup.targets.map((target) => ({
    ...target,
    attackerDistance: map[target.position].distance,
  }));
  const nodeCount = game.nodeCount();
  const covering = coveringUpTracksPossible ? "he can erase one by waiting" : "he cannot erase them";
  return {
    data: {
      nodeCount,
      rounds,
      vertexCount: map.length,
      edges,
      attackerStart,
      units,
      targets,
      trackVertices,
      coveringUpTracksPossible,
    },
    summary: [
      ["Rounds", formatCount(rounds)],
      ["Vertices", formatCount(map.length)],
      ["Edges", formatCount(edges)],
      ["Attacker's start", String(attackerStart)],
      ["Tracks", trackVertices.length > 0 ? `at ${trackVertices.join(", ")}; ${covering}` : "none"],
      ["Nodes", formatCount(nodeCount)],
    ],
    sections: [
      {
        type: "table",
        columns: ["Unit", "Start", "Zone"],
        align: "lrl",
        rows: units.map(({ start, zone }, unit) => [String(unit + 1), String(start), zone.join(", ")]),
      },
      {
        type: "table",
        columns: ["Target", "Pays the attacker", "Moves from his start"],
        align: "lr",
        rows: targets.map(({ position, payoff, attackerDistance }) => [
          String(position),
          formatShort(payoff),
          formatDistance(attackerDistance),
        ]),
      },
    ],
  };
}
