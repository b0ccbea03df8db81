import { type Meeting, playsOf } from "../field/plays.js";
import type { SearchGame } from "./game.js";
import { catches, UNIT } from "./rules.js";

/** What happens in one round of a Search game. */
export interface SearchRound {
  /** The vertex that the attacker goes to. */
  readonly attacker: number;
  /** By vertex, the chance that a unit goes there, given that he has not been caught before. */
  readonly units: readonly number[];
  /** The chance that he is caught in this round. Over all rounds these add up to the chance of a capture. */
  readonly capture: number;
}

/** How a strategy meets the attacker's reply, for each round that the game can reach. */
export function searchRounds(game: SearchGame, meeting: Meeting): SearchRound[] {
  const { graphConfig, defenderStartingPositions, attackerStartingPosition } = game.setup;
  const rounds: { attacker: number; units: number[]; capture: number; reach: number }[] = [];
  for (const { probability, turns } of playsOf(game, meeting)) {
    let [team, vertex] = [defenderStartingPositions, attackerStartingPosition];
    turns.forEach(({ hers, his }, index) => {
      const [move, attacker] = [hers.split(UNIT).map(Number), Number(his)];
      const round = (rounds[index] ??= {
        attacker,
        units: Array<number>(graphConfig.vertexCount).fill(0),
        capture: 0,
        reach: 0,
      });
      round.reach += probability;
      for (const place of new Set(move)) round.units[place] += probability;
      if (team.some((from, unit) => catches(from, move[unit], vertex, attacker)))
        round.capture += probability;
      [team, vertex] = [move, attacker];
    });
  }
  return rounds.map(({ reach, ...round }) => ({
    ...round,
    units: round.units.map((chance) => chance / reach),
  }));
}
