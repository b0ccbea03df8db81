import type { Mix, Weights } from "@atsg/core/solver";
import { type Board, type TeamMoves, type Worth, worthOf } from "../board.js";
import type { Opposition } from "../effects.js";

/** A lottery over patrols, as the attacker's steps run into it. The amounts are outcomes under some weights. */
export class PatrolMix implements Opposition {
  readonly count: number;
  readonly probabilities: Float64Array;
  /** By place. */
  readonly worths: readonly Worth[];
  private readonly teams: readonly TeamMoves[];

  constructor(
    readonly board: Board,
    readonly lottery: Mix,
    weights: Weights,
  ) {
    this.count = lottery.length;
    this.probabilities = Float64Array.from(lottery, ({ probability }) => probability);
    this.teams = lottery.map(({ plan }) => board.movesOf(plan));
    this.worths = board.floor.places.map((_, place) => board.worth(weights, place));
  }

  /** A patrol counts in every theft, and in each room that he thinks one of its guards might enter. */
  touches(touch: (patrol: number, round: number, steps: readonly number[]) => void): void {
    const { hers, stepsInto, theftSteps, floor, alpha } = this.board;
    this.teams.forEach((team, patrol) => {
      for (let round = 0; round < floor.rounds; round++) {
        touch(patrol, round, theftSteps);
        for (let at = round * floor.guards; at < (round + 1) * floor.guards; at++) {
          const from = hers.origin[team[at]];
          const near = alpha === 0 ? [from, hers.destination[team[at]]] : floor.moves[from];
          for (const room of near) touch(patrol, round, stepsInto[room]);
        }
      }
    });
  }

  meets(patrol: number, round: number, step: number): boolean {
    return this.board.teamMeets(this.teams[patrol], round, step);
  }

  amount(patrol: number, round: number, step: number, met: boolean): number {
    const { board } = this;
    const team = this.teams[patrol];
    const seen = board.teamSeen(team, round, step, met);
    const worth = this.worths[board.his.destination[step]];
    return this.probabilities[patrol] * worthOf(worth, met, seen, board.mass(team[round]));
  }
}
