// A team's score under one pricing, and the tables of gains that its searches and bounds read.
import { type Pricing, weigh, type Weights } from "@atsg/core/solver";
import type { Board } from "../../tables/board.js";
import { NONE } from "../../tables/captures.js";
import { type TeamMoves, type Worth, worthOf } from "../../tables/rules.js";
import { bestAttack, type Region, walkBack } from "../../branching/region.js";
import { ALLOWANCE, rivalsOf, stepWorth, totalUnopposed, type WeightedAttack } from "../rivals.js";
import { Encounters } from "./encounters.js";

/** Scores this close, as a share of the leader's scale, count as equal. */
export const SAME_SCORE = 1e-9;

/** A team's routes, the steps of the region's attack that goes best with them, and the score of that pair. */
export interface Candidate {
  readonly routes: readonly (readonly number[])[];
  readonly steps: readonly number[];
  readonly score: number;
  /** The part of the score that is the pair's own outcome. */
  readonly own: number;
}

/**
 * What a round is worth against a team, taken apart: `caught` or `missed`, plus `slope` times the chance that
 * guards who moved at random would catch him.
 */
export interface Terms {
  readonly caught: number;
  readonly missed: number;
  readonly slope: number;
}

export function termsOf(worth: Worth, alpha: number): Terms {
  return {
    caught: worthOf(worth, true, 1 - alpha, 1),
    missed: worthOf(worth, false, 0, 1),
    slope: alpha * (worth.seenCaught - worth.seenMissed),
  };
}

/** One pricing of one region, for a team. A pair's score is its *own* outcome plus those of the rivals. */
export class Scoring {
  readonly own: Weights;
  readonly rivals: readonly WeightedAttack[];
  /** What the rivals yield if the guards stay far away. */
  readonly unopposed: number;
  /** By place, the terms of the pair's own attack. */
  readonly ownTerms: readonly Terms[];
  /** By rounds played and place, the most that the own attack can still yield, whatever the guards do. */
  readonly ownMost: Float64Array;
  /** Whether the own outcome counts the same for every pair. */
  readonly ignoresOwn: boolean;
  /** By round and rival: what catching it then adds to its unopposed yield, and its `slope`. */
  readonly catchGains: Float64Array[] = [];
  readonly slopes: Float64Array[] = [];
  /** By rounds played and rival, the most that the guards can still gain on it, and lose on it. */
  readonly mostGains: Float64Array[] = [];
  readonly mostLosses: Float64Array[] = [];
  /** The score if everything went the guards' way at once. */
  readonly looseBound: number;
  /** The mean of the rivals' `mostGains`. */
  readonly meanGain: number;
  /** Two ways to add up one score may differ by this much. */
  readonly rounding: number;
  private readonly encounters: Encounters;

  constructor(
    readonly board: Board,
    readonly region: Region,
    pricing: Pricing,
  ) {
    const { rounds, attackerStart } = board.floor;
    const alpha = board.alpha!;
    this.own = pricing.own;
    // With the weightiest first, a joint search soonest sees that one state does not dominate another.
    const rivals = (this.rivals = rivalsOf(board, pricing.rivals).sort(
      (one, other) => Math.abs(other.unopposed) - Math.abs(one.unopposed),
    ));
    this.unopposed = totalUnopposed(rivals);
    this.ownTerms = board.worths(pricing.own, ALLOWANCE).map((worth) => termsOf(worth, alpha));
    this.ownMost = this.mostOwn(1);
    this.ignoresOwn =
      this.ownMost[attackerStart] + this.mostOwn(-1)[attackerStart] <= SAME_SCORE * board.scale.leader;

    this.encounters = new Encounters(board, rivals.length);
    this.mostGains[rounds] = this.mostLosses[rounds] = new Float64Array(rivals.length);
    for (let round = rounds - 1; round >= 0; round--) {
      const gains = (this.catchGains[round] = new Float64Array(rivals.length));
      const slopes = (this.slopes[round] = new Float64Array(rivals.length));
      const most = (this.mostGains[round] = this.mostGains[round + 1].slice());
      const least = (this.mostLosses[round] = this.mostLosses[round + 1].slice());
      rivals.forEach(({ steps, weights, unopposed }, rival) => {
        if (round >= steps.length || !this.isExposed(round, steps[round])) return;
        const { caught, slope } = termsOf(stepWorth(board, weights, steps[round]), alpha);
        gains[rival] = caught - unopposed;
        slopes[rival] = slope;
        this.encounters.add(round, { rival, step: steps[round], gain: gains[rival], slope });
        most[rival] =
          Math.max(most[rival], gains[rival]) + Math.max(0, slope) * board.mostChance(steps[round]);
        least[rival] = Math.max(least[rival], -gains[rival]) + Math.max(0, -slope);
      });
    }
    this.looseBound = this.mostGains[0].reduce(
      (sum, gain) => sum + gain,
      this.unopposed + this.ownMost[attackerStart],
    );
    this.meanGain = this.mostGains[0].reduce((mean, gain) => mean + gain / rivals.length, 0);
    this.rounding = ALLOWANCE * (Math.abs(this.unopposed) + Math.abs(this.looseBound));
  }

  /** `likely` is an attack of the region that may well be the best. */
  candidate(routes: Candidate["routes"], likely?: readonly number[]): Candidate {
    const { board } = this;
    const team = board.movesAlong(routes);
    let steps = likely;
    let value = likely ? weigh(this.own, board.play(team, likely)) : -Infinity;
    const isBest =
      this.ignoresOwn || value >= this.ownMost[board.floor.attackerStart] - SAME_SCORE * board.scale.leader;
    if (!steps || !isBest) ({ steps, value } = this.bestOwn(team));
    return { routes, steps, own: value, score: value + this.rivalsScore(team) };
  }

  private rivalsScore(team: TeamMoves): number {
    return this.unopposed + this.encounters.score(team);
  }

  /** The attack of the region whose own outcome against a team is highest. */
  private bestOwn(team: TeamMoves): { steps: number[]; value: number } {
    const { board, ownTerms } = this;
    const { hers, floor, catchingRoom } = board;
    const { rounds, destination } = board.his;
    // By round and room, 1 if a guard is near enough to matter. Most rooms are far from all.
    const near = new Uint8Array(rounds * hers.size);
    team.forEach((move, index) => {
      const at = Math.floor(index / floor.guards) * hers.size;
      const from = hers.origin[move];
      near[at + from] = near[at + hers.destination[move]] = 1;
      if (board.alpha !== 0) for (const room of floor.moves[from]) near[at + room] = 1;
    });
    return bestAttack(board.his, this.region, (round, step, later) => {
      const { caught, missed, slope } = ownTerms[destination[step]];
      if (catchingRoom[step] === NONE || !near[round * hers.size + catchingRoom[step]]) return missed + later;
      const amount = board.teamMeets(team, round, step) ? caught : missed + later;
      return slope === 0 ? amount : amount + slope * board.chance(team, round, step);
    });
  }

  /** The most that `sign` times the own outcome can still be, by rounds played and place. */
  private mostOwn(sign: number): Float64Array {
    return walkBack(this.board.his, this.region, (round, step, later) => {
      const { caught, missed, slope } = this.ownTerms[this.board.his.destination[step]];
      if (!this.isExposed(round, step)) return sign * missed + later;
      const near = sign * slope;
      // A guard who catches him had at least one move that does so.
      const least = near < 0 ? this.board.leastShare(step) : 1;
      return Math.max(sign * caught + near * least, sign * missed + later + Math.max(0, near));
    }).values;
  }

  /** Whether any guard can get near enough to catch him on a step. */
  private isExposed(round: number, step: number): boolean {
    const room = this.board.catchingRoom[step];
    return room !== NONE && this.board.hers.earliest[room] <= round + 1;
  }
}
