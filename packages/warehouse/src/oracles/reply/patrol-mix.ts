import type { Mix, Weights } from "@atsg/core/solver";
import type { Board } from "../board.js";
import { type TeamMoves, type Worth, worthOf } from "../rules.js";
import type { Contacts } from "../contacts.js";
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
    this.worths = board.worths(weights);
  }

  contacts(patrol: number, round: number): Contacts {
    return this.board.contacts.ofTeam(this.teams[patrol], round);
  }

  weigh(
    patrol: number,
    round: number,
    { moves, met, seen }: Contacts,
    amounts: Float64Array,
    at: number,
  ): void {
    const { board, worths } = this;
    const { destination } = board.his;
    const probability = this.probabilities[patrol];
    const mass = board.mass(this.teams[patrol][round]);
    for (let index = 0; index < moves.length; index++)
      amounts[at + index] =
        probability * worthOf(worths[destination[moves[index]]], met[index] === 1, seen[index], mass);
  }
}
