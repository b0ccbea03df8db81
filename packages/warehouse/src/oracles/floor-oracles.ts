// The questions that solvers ask of a floor, each handed to the folder that answers it.
// tables/ holds the rules and the graphs of states, replies/ finds the attacker's best routes, pricing/ finds the
// defender's, bounds/ bounds what a team can score, and branching/ splits sets of attacks.
import type { Follower, Payoffs } from "@atsg/core";
import {
  type Commitment,
  type Infoset,
  type Mix,
  type Oracles,
  type Outcome,
  type Plan,
  type ReplyOutcome,
  type ReplySpace,
  type ReplySum,
  type Ties,
  toMix,
  weigh,
  type WeightedReply,
  type Weights,
} from "@atsg/core/solver";
import { ending, type Floor, NOTHING, placesAlong } from "../floor/floor.js";
import { AttackerInfoset, type TeamInfoset, TeamTree } from "../floor/infosets.js";
import { Board } from "./tables/board.js";
import { Effects } from "./tables/effects.js";
import { EVALUATION_STATES } from "./limits.js";
import { AttackSpace } from "./attack-space.js";
import { Tuning } from "./parameters.js";
import { allAttacks } from "./branching/region.js";
import { Rivals, rivalsOf } from "./pricing/rivals.js";
import { attackSum } from "./replies/attack-sum.js";
import { Attacks } from "./replies/attacks.js";
import { TiedAttacks } from "./replies/tied-attacks.js";
import { bestReply } from "./replies/ties.js";
import { StateGraph } from "./tables/state-graph.js";
import { TeamPricer } from "./pricing/team/team-pricer.js";

/** The oracles of a site or a Warehouse Game, by dynamic programs that never list routes. */
export class FloorOracles implements Oracles {
  readonly leader: readonly Infoset[];
  readonly follower: readonly Infoset[];
  readonly scale: Payoffs;
  readonly leastPayoffs: Payoffs;
  protected readonly board: Board;
  private readonly tiedAttacks: TiedAttacks;

  constructor(floor: Floor, follower: Follower) {
    this.board = new Board(floor, follower);
    this.tiedAttacks = new TiedAttacks(this.board);
    this.leader = [new TeamTree(floor).root];
    this.follower = [new AttackerInfoset(floor)];
    this.scale = this.board.scale;
    this.leastPayoffs = this.board.leastPayoffs;
  }

  outcome(commitment: Commitment, reply: Plan): Outcome {
    return this.board.playMix(toMix(commitment), reply);
  }

  bestReply(commitment: Commitment, ties: Ties = "for-leader"): ReplyOutcome {
    return bestReply(this.tiedAttacks.on(played(commitment), { limit: EVALUATION_STATES }), ties);
  }

  weightedReply(commitment: Commitment, weights: Weights): ReplyOutcome {
    const mix = played(commitment);
    const reply = new Attacks(this.board, mix, weights, { limit: EVALUATION_STATES }).best();
    return { reply, ...this.outcome(mix, reply) };
  }

  replySum(commitment: Commitment): (weights: Weights) => ReplySum {
    return attackSum(this.board, played(commitment));
  }

  /** For a large team this is a good plan with its true value, and maybe not the best. */
  bestPlan(replies: readonly WeightedReply[]): { plan: Plan; value: number } {
    const { board } = this;
    const rivals = replies.map(({ reply, leader, perceived }) => ({
      rival: reply,
      weights: { leader, follower: 0, perceived },
    }));
    if (board.floor.guards > 1) {
      const plan = new TeamPricer(board, new Tuning()).bestPlan(allAttacks(board.his), {
        own: { leader: 0, follower: 0, perceived: 0 },
        rivals,
      });
      const parts = rivals.map(({ rival, weights }) =>
        weigh(weights, board.play(board.movesOf(plan), board.stepsOf(rival))),
      );
      return { plan, value: parts.reduce((sum, part) => sum + part, 0) };
    }
    const attacks = new Rivals(board, rivalsOf(board, rivals));
    board.workspace.clear();
    const graph = new StateGraph(new Effects(board.workspace, attacks), {
      limit: EVALUATION_STATES,
    });
    const start = graph.bestStart();
    return {
      plan: board.plans.planOf([graph.routeThrough(start)]),
      value: attacks.unopposed + graph.value[start],
    };
  }

  sequencePayoffs(reply: Plan): (infoset: Infoset, action: number) => Payoffs {
    const { floor } = this.board;
    const places = [floor.attackerStart, ...placesAlong(floor, reply)];
    const endingAt = ({ round, rooms }: TeamInfoset, next: readonly number[]): Payoffs | undefined =>
      ending(floor, rooms, next, places[round], places[round + 1]);
    return (infoset, action) => {
      const last = infoset as TeamInfoset;
      const next = last.round >= 0 && last.round < reply.length && last.roomsAfter(action);
      const payoffs = next && endingAt(last, next);
      if (!payoffs) return NOTHING;
      for (let step = last; step.previous; step = step.previous)
        if (endingAt(step.previous, step.rooms)) return NOTHING;
      return payoffs;
    };
  }

  replySpace(parameters?: Readonly<Record<string, number>>): ReplySpace {
    return new AttackSpace(this.board, this.tiedAttacks, new Tuning(parameters));
  }
}

/** The patrols of a commitment that are ever walked. */
function played(commitment: Commitment): Mix {
  return toMix(commitment).filter(({ probability }) => probability > 0);
}
