import type { GameNode } from "@atsg/core";
import { countNodes } from "../field/node-count.js";
import { STEP } from "../field/orders.js";
import { OUT_OF_TIME, type SearchRules, sighting, type Team, teamName } from "./rules.js";

/** The state of play before a round, with the names of both players' infosets. */
interface Position {
  readonly round: number;
  readonly team: Team;
  readonly vertex: number;
  readonly tracks: readonly number[];
  readonly defender: string;
  readonly attacker: string;
}

/** The tree of a Search game, whose nodes are made on demand. In each round the defender moves first, unseen. */
export function searchTree(rules: SearchRules): GameNode {
  const { rounds, defenderStartingPositions: start, attackerStartingPosition: entry } = rules.setup;
  const attackerActions = rules.exits.map((exits) => exits.map(String));
  const menus = new Map<string, { moves: readonly Team[]; actions: readonly string[] }>();

  const play = (position: Position, move: Team, to: number): GameNode => {
    const round = position.round + 1;
    const ending = rules.ending(position.team, move, position.vertex, to);
    if (ending || round === rounds) return { kind: "terminal", payoffs: ending ?? OUT_OF_TIME };
    const tracks = rules.tracksAfter(position.tracks, position.vertex, to);
    const defender = position.defender + STEP + teamName(move, sighting(move, tracks));
    return roundNode({
      round,
      team: move,
      vertex: to,
      tracks,
      defender,
      attacker: position.attacker + STEP + to,
    });
  };

  const roundNode = (position: Position): GameNode => {
    const key = position.team.join();
    if (!menus.has(key)) {
      const moves = rules.movesOf(position.team);
      menus.set(key, { moves, actions: moves.map((move) => teamName(move)) });
    }
    const { moves, actions } = menus.get(key)!;
    return {
      kind: "decision",
      player: "leader",
      infoset: position.defender,
      actions,
      child: (hers) => ({
        kind: "decision",
        player: "follower",
        infoset: position.attacker,
        actions: attackerActions[position.vertex],
        child: (his) => play(position, moves[hers], rules.exits[position.vertex][his]),
      }),
    };
  };

  const names = { defender: teamName(start), attacker: String(entry) };
  return roundNode({ round: 0, team: start, vertex: entry, tracks: [], ...names });
}

/** Tracks change what she knows, but not the shape of the tree. */
export function countSearchNodes(rules: SearchRules): number {
  const { rounds, defenderStartingPositions, attackerStartingPosition } = rules.setup;
  const start: { team: Team; vertex: number } = {
    team: defenderStartingPositions,
    vertex: attackerStartingPosition,
  };
  return countNodes(rounds, start, ({ team, vertex }) => {
    const teamMoves = team.reduce((count, from, unit) => count * rules.unitExits[unit][from].length, 1);
    return {
      nodes: teamMoves * (1 + rules.exits[vertex].length),
      next: () =>
        rules
          .movesOf(team)
          .flatMap((move) =>
            rules.exits[vertex]
              .filter((to) => !rules.ending(team, move, vertex, to))
              .map((to) => [`${move.join()} ${to}`, { team: move, vertex: to }, 1] as const),
          ),
    };
  });
}
