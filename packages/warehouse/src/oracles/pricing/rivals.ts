// The attacks that a pricing weighs, laid out for a guard's dynamic program.
import { type Plan, planKey, type Pricing, type Weights } from "@atsg/core/solver";
import { OppositionRecord, Records, WorthRecord } from "../../kernel-bindings.js";
import type { Board } from "../tables/board.js";
import type { Opposition } from "../tables/effects.js";
import { layAttacks } from "../tables/routes.js";
import type { Worth } from "../tables/rules.js";
import type { Walk } from "../tables/walk.js";
import type { Workspace } from "../tables/workspace.js";

/** A price adds this share of the size of each of its terms, so that rounding cannot make its bound too low. */
export const ALLOWANCE = 1e-15;

/** An attack whose outcome counts with some weights. */
export interface WeightedAttack {
  readonly reply: Plan;
  readonly steps: readonly number[];
  readonly weights: Weights;
  /** What it yields if the guards stay far away. */
  readonly unopposed: number;
}

export function weightedAttack(board: Board, reply: Plan, weights: Weights): WeightedAttack {
  const steps = board.stepsOf(reply);
  const { missed, seenMissed } = stepWorth(board, weights, steps[steps.length - 1]);
  return { reply, steps, weights, unopposed: missed + seenMissed };
}

/** The worth of the place that a step enters, as a price counts it. */
export function stepWorth(board: Board, weights: Weights, step: number): Worth {
  return board.worth(weights, board.his.destination[step], ALLOWANCE);
}

/** The rivals of a pricing, each once. */
export function rivalsOf(board: Board, rivals: Pricing["rivals"]): WeightedAttack[] {
  const indices = new Map<string, number>();
  const attacks: WeightedAttack[] = [];
  for (const { rival, weights } of rivals) {
    const key = planKey(rival);
    const index = indices.get(key) ?? attacks.length;
    indices.set(key, index);
    const all = index < attacks.length ? sumOf(attacks[index].weights, weights) : weights;
    attacks[index] = weightedAttack(board, rival, all);
  }
  return attacks;
}

const sumOf = (one: Weights, other: Weights): Weights => ({
  leader: one.leader + other.leader,
  follower: one.follower + other.follower,
  perceived: one.perceived + other.perceived,
});

export function totalUnopposed(attacks: readonly WeightedAttack[]): number {
  return attacks.reduce((sum, { unopposed }) => sum + unopposed + ALLOWANCE * Math.abs(unopposed), 0);
}

/** Some attacks, as one guard's moves run into them. A route yields `unopposed` plus the amounts of its moves. */
export class Rivals implements Opposition {
  readonly count: number;
  readonly walk: Walk;
  readonly arePatrols = false;
  readonly unopposed: number;

  constructor(
    protected readonly board: Board,
    protected readonly attacks: readonly WeightedAttack[],
    /** Whether the weight that he gives to being caught is taken to be the share of the guard's moves that catch him. */
    private readonly atRandom = false,
  ) {
    this.count = attacks.length;
    this.walk = board.hers;
    this.unopposed = totalUnopposed(attacks);
  }

  layOut(workspace: Workspace): OppositionRecord {
    const { board, attacks } = this;
    const { rounds } = board.floor;
    const worths = new Records(workspace, WorthRecord, rounds * attacks.length);
    for (let attack = 0; attack < attacks.length; attack++) {
      for (let round = 0; round < attacks[attack].steps.length; round++)
        worths.set(attack * rounds + round, this.worthAt(attack, round));
    }
    const replies = attacks.map(({ reply }) => reply);
    return workspace.record(OppositionRecord, {
      routes: layAttacks(workspace, board, replies),
      atRandom: this.atRandom,
      worths,
      numbers: workspace.doublesOf(attacks.map(({ unopposed }) => unopposed)),
    });
  }

  protected worthAt(attack: number, round: number): Worth {
    const { weights, steps } = this.attacks[attack];
    return stepWorth(this.board, weights, steps[round]);
  }
}
