import type { Game, GameNode, Player } from "@atsg/core";
import { countPlans, sequenceForm, type SequenceTree } from "@atsg/core/solver";
import { formatCount, formatShort } from "../../wording/numbers.js";
import type { KindFacts, OpenedGame } from "../kind.js";

interface PlayerFacts {
  readonly infosets: number;
  /** This counts the empty sequence too. */
  readonly sequences: number;
  /** Two pure strategies count as one if they differ only at information sets that they never reach. */
  readonly pureStrategies: number;
  readonly leastPayoff: number;
  readonly greatestPayoff: number;
}

interface TreeFacts extends Readonly<Record<Player, PlayerFacts>> {
  readonly nodeCount: number;
  readonly leaves: number;
  readonly chanceNodes: number;
  /** The most moves in one play. */
  readonly depth: number;
}

/** The size of a game's tree, and each player's share of it. */
export function treeFacts({ game, players }: OpenedGame): KindFacts {
  const data = measure(game);
  const both = (show: (player: PlayerFacts) => string): string[] => [data.leader, data.follower].map(show);
  const rows = [
    ["Player", players.leader, players.follower],
    ["Information sets", ...both(({ infosets }) => formatCount(infosets))],
    ["Sequences", ...both(({ sequences }) => formatCount(sequences))],
    ["Pure strategies", ...both(({ pureStrategies }) => formatCount(pureStrategies))],
    [
      "Payoffs",
      ...both((player) => `${formatShort(player.leastPayoff)} to ${formatShort(player.greatestPayoff)}`),
    ],
  ];
  return {
    data,
    summary: [
      ["Nodes", formatCount(data.nodeCount)],
      ["Leaves", formatCount(data.leaves)],
      ["Chance nodes", formatCount(data.chanceNodes)],
      ["Depth", formatCount(data.depth)],
    ],
    sections: [{ type: "table", columns: ["", "Leader", "Follower"], align: "lr", rows }],
  };
}

function measure(game: Game): TreeFacts {
  const { nodeCount, leaves, leader, follower } = sequenceForm(game);
  return {
    nodeCount,
    leaves: leaves.count,
    ...shapeOf(game.root),
    leader: playerFacts(leader, leaves.leaderPayoff),
    follower: playerFacts(follower, leaves.followerPayoff),
  };
}

function shapeOf(root: GameNode): Pick<TreeFacts, "chanceNodes" | "depth"> {
  const shape = { chanceNodes: 0, depth: 0 };
  const waiting = [{ node: root, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth } = next;
    shape.depth = Math.max(shape.depth, depth);
    if (node.kind === "terminal") continue;
    if (node.kind === "chance") shape.chanceNodes++;
    const { length } = node.kind === "chance" ? node.probabilities : node.actions;
    for (let move = 0; move < length; move++) waiting.push({ node: node.child(move), depth: depth + 1 });
  }
  return shape;
}

function playerFacts(tree: SequenceTree, payoffs: Float64Array): PlayerFacts {
  return {
    infosets: tree.infosets.length,
    sequences: tree.sequenceCount,
    pureStrategies: countPlans(tree),
    leastPayoff: payoffs.reduce((least, payoff) => Math.min(least, payoff)),
    greatestPayoff: payoffs.reduce((most, payoff) => Math.max(most, payoff)),
  };
}
