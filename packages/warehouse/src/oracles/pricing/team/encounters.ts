// What one team gains on the rivals, without playing each rival through.
import type { Rules, TeamMoves } from "../../tables/rules.js";

/** What a rival's step yields: `gain` if it is caught, and `slope` times the chance that guards who moved at random would catch it. */
export interface Encounter {
  readonly rival: number;
  readonly step: number;
  readonly gain: number;
  readonly slope: number;
}

/** The rivals' steps by round and room, so that scoring a team takes only those that come near it. */
export class Encounters {
  private readonly byCell: Encounter[][];
  /** By rival, for the team at hand: the last round in which it is in play, the last in which a guard was near, and the chance then. */
  private readonly lastRound: Int32Array;
  private readonly nearIn: Int32Array;
  private readonly chances: Float64Array;

  constructor(
    private readonly rules: Rules,
    rivals: number,
  ) {
    this.byCell = Array.from({ length: rules.floor.rounds * rules.hers.size }, () => []);
    this.lastRound = new Int32Array(rivals);
    this.nearIn = new Int32Array(rivals);
    this.chances = new Float64Array(rivals);
  }

  add(round: number, encounter: Encounter): void {
    const { hers, catchingRoom } = this.rules;
    this.byCell[round * hers.size + catchingRoom[encounter.step]].push(encounter);
  }

  /** What a team adds to the rivals' unopposed yields. */
  score(team: TeamMoves): number {
    const { rules, byCell, chances } = this;
    const { rounds, guards } = rules.floor;
    const { origin, destination, firstMove, size } = rules.hers;
    const lastRound = this.lastRound.fill(rounds);
    const nearIn = this.nearIn.fill(-1);
    let score = 0;
    for (let at = 0; at < team.length; at++) {
      const round = Math.floor(at / guards);
      const from = origin[team[at]];
      for (let move = firstMove[from]; move < firstMove[from + 1]; move++) {
        const near = byCell[round * size + destination[move]];
        for (let index = 0; index < near.length; index++) {
          const { rival, step, gain, slope } = near[index];
          if (lastRound[rival] < round) continue;
          const before = nearIn[rival] === round ? chances[rival] : 0;
          const rise = (1 - before) * rules.share(from, step);
          nearIn[rival] = round;
          chances[rival] = before + rise;
          score += slope * rise;
          if (lastRound[rival] === round || !rules.meets(team[at], step)) continue;
          lastRound[rival] = round;
          score += gain;
        }
      }
    }
    return score;
  }
}
