import { type Meeting, playsOf } from "../field/plays.js";
import type { FlipItGame } from "./game.js";
import { bit, FlipItRules, pickOf } from "./rules.js";

/** What happens in one round of a FlipIt game. Each list has a probability for each vertex. */
export interface FlipItRound {
  readonly defenderPicks: readonly number[];
  readonly attackerPicks: readonly number[];
  /** The chance that he owns the vertex at the end of the round. */
  readonly attackerOwns: readonly number[];
}

/** How a strategy meets the attacker's reply, round by round. */
export function flipItRounds(game: FlipItGame, meeting: Meeting): FlipItRound[] {
  const rules = new FlipItRules(game.setup);
  const zeros = (): number[] => Array<number>(game.setup.graph.vertexCount).fill(0);
  const rounds = Array.from({ length: game.setup.rounds }, () => ({
    defenderPicks: zeros(),
    attackerPicks: zeros(),
    attackerOwns: zeros(),
  }));
  for (const { probability, turns } of playsOf(game, meeting)) {
    const count = (chances: number[], vertices: number): void => {
      for (const vertex of chances.keys()) if (vertices & bit(vertex)) chances[vertex] += probability;
    };
    let taken = 0;
    turns.forEach((turn, round) => {
      const [hers, his] = [pickOf(turn.hers), pickOf(turn.his)];
      taken = rules.takenAfter(taken, hers, his);
      count(rounds[round].defenderPicks, bit(hers));
      count(rounds[round].attackerPicks, bit(his));
      count(rounds[round].attackerOwns, taken);
    });
  }
  return rounds;
}
