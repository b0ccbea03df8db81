import { type FlipItGame, mapOf } from "@atsg/games";
import { formatCount, formatShort } from "../../wording/numbers.js";
import type { KindFacts, OpenedGame } from "../kind.js";

/** Describes a FlipIt game by its network, without walking its tree. */
export function flipItFacts({ game }: OpenedGame<FlipItGame>): KindFacts {
  const { setup } = game;
  const { information, rounds, entryNodes } = setup;
  const vertices = mapOf(game).map(({ successors }, vertex) => ({
    opens: successors,
    reward: { defender: setup.defenderRewards[vertex], attacker: setup.attackerRewards[vertex] },
    cost: { defender: setup.defenderCosts[vertex], attacker: setup.attackerCosts[vertex] },
  }));
  const nodeCount = game.nodeCount();
  const rows = vertices.map(({ opens, reward, cost }, vertex) => [
    String(vertex),
    ...[reward, cost].map(({ defender, attacker }) => `${formatShort(defender)}, ${formatShort(attacker)}`),
    opens.join(", "),
  ]);
  return {
    data: { nodeCount, rounds, information, vertexCount: vertices.length, entryNodes, vertices },
    summary: [
      ["Rounds", formatCount(rounds)],
      ["Vertices", formatCount(vertices.length)],
      ["Entry nodes", entryNodes.join(", ")],
      ["Nodes", formatCount(nodeCount)],
    ],
    sections: [
      {
        type: "table",
        columns: ["Vertex", "Reward a round", "Cost of a flip", "Opens"],
        align: "lrrl",
        rows: [["", "defender, attacker", "defender, attacker", ""], ...rows],
      },
    ],
  };
}
