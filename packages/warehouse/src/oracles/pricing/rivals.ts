import type { Pricing, Weights } from "@atsg/core/solver";
import type { Board } from "../board.js";
import { type Worth, worthOf } from "../rules.js";
import type { Contacts } from "../contacts.js";
import type { Opposition } from "../effects.js";

/** A price adds this share of the size of each of its terms, so that rounding cannot make its bound too low. */
export const ALLOWANCE = 1e-15;

/** An attack whose outcome counts with some weights. */
export interface WeightedAttack {
  readonly steps: readonly number[];
  /** By round. */
  readonly worths: readonly Worth[];
  /** What it yields if the guards stay far away. */
  readonly unopposed: number;
}

export function weightedAttack(board: Board, steps: readonly number[], weights: Weights): WeightedAttack {
  const worths = steps.map((step) => board.worth(weights, board.his.destination[step], ALLOWANCE));
  const { missed, seenMissed } = worths[worths.length - 1];
  return { steps, worths, unopposed: missed + seenMissed };
}

/** The rivals of a pricing, each once. */
export function rivalsOf(board: Board, rivals: Pricing["rivals"]): WeightedAttack[] {
  const merged = new Map<string, Pricing["rivals"][number]>();
  for (const { rival, weights } of rivals) {
    const key = rival.join();
    const { leader = 0, follower = 0, perceived = 0 } = merged.get(key)?.weights ?? {};
    merged.set(key, {
      rival,
      weights: {
        leader: leader + weights.leader,
        follower: follower + weights.follower,
        perceived: perceived + weights.perceived,
      },
    });
  }
  return [...merged.values()].map(({ rival, weights }) =>
    weightedAttack(board, board.stepsOf(rival), weights),
  );
}

export function totalUnopposed(attacks: readonly WeightedAttack[]): number {
  return attacks.reduce((sum, { unopposed }) => sum + unopposed + ALLOWANCE * Math.abs(unopposed), 0);
}

/** Some attacks, as one guard's moves run into them. A route yields `unopposed` plus the amounts of its moves. */
export class Rivals implements Opposition {
  readonly count: number;
  readonly unopposed: number;

  constructor(
    protected readonly board: Board,
    protected readonly attacks: readonly WeightedAttack[],
  ) {
    this.count = attacks.length;
    this.unopposed = totalUnopposed(attacks);
  }

  contacts(attack: number, round: number): Contacts | undefined {
    const { steps } = this.attacks[attack];
    return round < steps.length
      ? this.board.contacts.ofStep(steps[round], round === steps.length - 1)
      : undefined;
  }

  weigh(
    attack: number,
    round: number,
    { moves, met, seen }: Contacts,
    amounts: Float64Array,
    at: number,
  ): void {
    const { steps, worths, unopposed } = this.attacks[attack];
    const isLast = round === steps.length - 1;
    for (let index = 0; index < moves.length; index++) {
      const amount = worthOf(worths[round], met[index] === 1, seen[index], this.board.mass(moves[index]));
      amounts[at + index] = met[index] === 1 || isLast ? amount - unopposed : amount;
    }
  }
}
