// A floor as flat tables: who catches whom, what the attacker perceives of that, and what a round is worth.
import { type Follower, type Payoffs, TooLargeError } from "@atsg/core";
import { leastSize, payoffScale, type Weights } from "@atsg/core/solver";
import { type Floor, NOTHING, OUTSIDE } from "../../floor/floor.js";
import { MAX_TIMED_MOVES, MAX_TIMED_STEPS } from "../limits.js";
import { type Captures, capturesOf, NONE } from "./captures.js";
import { anchoringOf, type SeenMove, seenMoves } from "./perception.js";
import { Walk } from "./walk.js";

/** The most entries in the table of shares. */
const MAX_SHARES = 1_000_000;

/** The moves of all the guards. Guard g's move in round t, counted from 0, is at `t * guards + g`. */
export type TeamMoves = readonly number[];

/** By the place that the attacker enters, what the end of the game there is worth under some weights. */
export interface Worth {
  /** The part that comes from the true payoffs, if he is caught and if he is not. */
  readonly caught: number;
  readonly missed: number;
  /** The part that comes from the perceived payoff, for each unit of weight that he gives to either case. */
  readonly seenCaught: number;
  readonly seenMissed: number;
}

/**
 * A floor and a linear follower as flat tables for the dynamic programs. To tell the sides apart, a guard makes
 * *moves* and the attacker takes *steps*.
 */
export class Rules implements Captures {
  readonly hers: Walk;
  readonly his: Walk;
  readonly scale: Payoffs;
  readonly leastPayoffs: Payoffs;
  /** The size of the attacker's largest payoff. */
  readonly mostAtStake: number;
  /** The follower's α, unless he distorts in some other way than eq. 10. */
  readonly alpha: number | undefined;
  /** Whether the weights that the follower sees at a room sum to one, as under anchoring. */
  readonly keepsMass: boolean;
  readonly catchingRoomAt: Int32Array;
  readonly catchingRoom: Int32Array;
  readonly catchingMove: Int32Array;
  readonly catchingFrom: Int32Array;
  /** By room, the attacker's steps that have it as their catching room. */
  readonly stepsInto: number[][];
  /** By place, the steps that enter it. */
  readonly stepsTo: number[][];
  /** By room, the rooms from which a guard can enter it. */
  readonly roomsBefore: number[][];
  /** The steps that end a theft, and those that leave him outside. */
  readonly theftSteps: readonly number[];
  readonly outsideSteps: readonly number[];
  /** By step and room, the answer of `share`, unless the floor is too large for such a table. */
  private readonly shares?: Float64Array;
  readonly seenMoves?: readonly SeenMove[];

  constructor(
    readonly floor: Floor,
    follower: Follower,
  ) {
    const { moves, places, rounds, starts } = floor;
    const hers = (this.hers = new Walk(moves, starts ? [...new Set(starts)] : [...moves.keys()], rounds));
    const his = (this.his = new Walk(
      places.map(({ next }) => next),
      [floor.attackerStart],
      rounds,
      Int32Array.from(places, ({ deadline }) => deadline),
      Uint8Array.from(places, ({ theft }) => Number(theft !== undefined)),
    ));
    checkSize(rounds, hers.origin.length, his.origin.length);
    ({
      catchingRoomAt: this.catchingRoomAt,
      catchingRoom: this.catchingRoom,
      catchingMove: this.catchingMove,
      catchingFrom: this.catchingFrom,
    } = capturesOf(floor, hers, his));
    this.stepsInto = moves.map(() => []);
    this.catchingRoom.forEach((room, step) => room !== NONE && this.stepsInto[room].push(step));
    this.stepsTo = places.map(() => []);
    his.destination.forEach((place, step) => this.stepsTo[place].push(step));
    const steps = [...his.destination.keys()];
    this.theftSteps = steps.filter((step) => his.ends[his.destination[step]]);
    this.outsideSteps = steps.filter((step) => places[his.destination[step]].room === OUTSIDE);
    this.roomsBefore = moves.map(() => []);
    hers.destination.forEach((room, move) => this.roomsBefore[room].push(hers.origin[move]));
    if (steps.length * hers.size <= MAX_SHARES) {
      const shares = new Float64Array(steps.length * hers.size);
      for (const step of steps) {
        for (const from of this.roomsBefore[this.catchingRoom[step]] ?? [])
          shares[step * hers.size + from] = this.countShare(from, step);
      }
      this.shares = shares;
    }

    this.alpha = anchoringOf(
      follower,
      moves.map(({ length }) => length),
    );
    if (this.alpha === undefined) this.seenMoves = seenMoves(follower, moves);
    this.keepsMass = this.seenMoves?.every(({ mass }) => mass === 1) ?? true;

    // A payoff that no play can reach must not blur the others.
    const endings = places.flatMap(({ capture, theft }, place) => {
      if (his.earliest[place] > rounds) return [];
      return hers.earliest[this.catchingRoomAt[place]] <= rounds
        ? [capture, theft ?? NOTHING]
        : [theft ?? NOTHING];
    });
    const [leader, follows] = [endings.map(({ leader }) => leader), endings.map(({ follower }) => follower)];
    this.scale = payoffScale(leader, follows);
    this.leastPayoffs = { leader: leastSize(leader), follower: leastSize(follows) };
    this.mostAtStake = follows.reduce((most, payoff) => Math.max(most, Math.abs(payoff)), 0);
  }

  /** Whether a guard's move catches the attacker on a step. */
  meets(move: number, step: number): boolean {
    return this.hers.destination[move] === this.catchingRoom[step] || move === this.catchingMove[step];
  }

  /** The share of the moves from a room that catch him on a step. */
  share(from: number, step: number): number {
    return this.shares ? this.shares[step * this.hers.size + from] : this.countShare(from, step);
  }

  /** The least `share` of any room from which a guard can catch him on a step. */
  leastShare(step: number): number {
    return this.roomsBefore[this.catchingRoom[step]].reduce(
      (least, from) => Math.min(least, this.share(from, step)),
      1,
    );
  }

  /** The highest `chance` that the guards can have on a step, wherever they stand. */
  mostChance(step: number): number {
    const near = this.roomsBefore[this.catchingRoom[step]];
    const share = near.reduce((most, from) => Math.max(most, this.share(from, step)), 0);
    return 1 - (1 - share) ** this.floor.guards;
  }

  /** The weight that he gives to being caught on a step, when a lone guard makes a move and he does not anchor by eq. 10. */
  private seen(move: number, step: number): number {
    const { hers } = this;
    const from = hers.origin[move];
    return this.seenMoves![move].weights.reduce(
      (sum, weight, action) => (this.meets(hers.firstMove[from] + action, step) ? sum + weight : sum),
      0,
    );
  }

  /** The weight that he gives to being caught and to not being caught, together. */
  mass(move: number): number {
    return this.seenMoves ? this.seenMoves[move].mass : 1;
  }

  /** Whether any guard catches him on a step. */
  teamMeets(team: TeamMoves, round: number, step: number): boolean {
    const { guards } = this.floor;
    for (let at = round * guards; at < (round + 1) * guards; at++)
      if (this.meets(team[at], step)) return true;
    return false;
  }

  /** The weight that he gives to being caught on a step. The α part of it is every guard moving at random. */
  teamSeen(team: TeamMoves, round: number, step: number, met: boolean): number {
    const { alpha } = this;
    if (alpha === undefined) return this.seen(team[round], step);
    if (alpha === 0) return met ? 1 : 0;
    return (met ? 1 - alpha : 0) + alpha * this.chance(team, round, step);
  }

  /** The chance that the guards would catch him on a step, if each moved at random from where he stands. */
  chance(team: TeamMoves, round: number, step: number): number {
    const { guards } = this.floor;
    let chance = 0;
    for (let at = round * guards; at < (round + 1) * guards; at++) {
      chance += (1 - chance) * this.share(this.hers.origin[team[at]], step);
    }
    return chance;
  }

  /** `allowance` raises each part by that share of the sizes of its terms. */
  worth({ leader, follower, perceived }: Weights, place: number, allowance = 0): Worth {
    const { capture, theft = NOTHING } = this.floor.places[place];
    return {
      caught: raised(leader * capture.leader, allowance) + raised(follower * capture.follower, allowance),
      missed: raised(leader * theft.leader, allowance) + raised(follower * theft.follower, allowance),
      seenCaught: raised(perceived * capture.follower, allowance),
      seenMissed: raised(perceived * theft.follower, allowance),
    };
  }

  /** The `worth` of every place. */
  worths(weights: Weights, allowance = 0): Worth[] {
    return this.floor.places.map((_, place) => this.worth(weights, place, allowance));
  }

  private countShare(from: number, step: number): number {
    const { firstMove } = this.hers;
    let count = 0;
    for (let move = firstMove[from]; move < firstMove[from + 1]; move++) if (this.meets(move, step)) count++;
    return count / (firstMove[from + 1] - firstMove[from]);
  }
}

/** What a round is worth, from whether he is caught in it, the weight that he gives to that, and all his weight. */
export function worthOf(worth: Worth, met: boolean, seen: number, mass: number): number {
  return (met ? worth.caught : worth.missed) + seen * worth.seenCaught + (mass - seen) * worth.seenMissed;
}

const raised = (term: number, allowance: number): number => term + allowance * Math.abs(term);

function checkSize(rounds: number, moves: number, steps: number): void {
  const [count, what, limit] =
    rounds * moves > MAX_TIMED_MOVES
      ? [moves, "moves", MAX_TIMED_MOVES]
      : [steps, "moves, strikes and rounds of thefts", MAX_TIMED_STEPS];
  if (rounds * count <= limit) return;
  throw new TooLargeError(
    `this floor plan has ${count.toLocaleString("en")} ${what} in each of ${rounds.toLocaleString("en")} rounds, but ` +
      `every method except reroute is limited to ${limit.toLocaleString("en")} in all; use fewer rooms or rounds`,
  );
}
