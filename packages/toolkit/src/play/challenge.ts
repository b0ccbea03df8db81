import { anchoring, evaluate, InputError, type Random, type Strategy } from "@atsg/core";
import { oraclesOf, randomPlan, toBehaviour, toStrategy } from "@atsg/core/solver";
import { intrusionOf, teamPatrolsOf } from "@atsg/warehouse";
import { lottery } from "../answer/lottery.js";
import type { Problem } from "../problem/problem.js";
import { type Arena, type Attack, indexOf, type Patrol, renamed, type RoomId } from "./arena.js";

/** A plan that a person can attack, as plain data. */
export interface Challenge {
  /** The likeliest first. */
  readonly patrols: readonly Patrol[];
  /** The plan as a solution gives it, and so as an observation must. */
  readonly terms: object;
  /** The attack of the highest expected payoff: that of an attacker who neither anchors nor errs. */
  readonly bestAttack?: Attack;
}

/** The probabilities of the patrols in a plan to practise on. */
const PRACTICE_SHARES = [0.7, 0.3];

/** The game as a person plays it. It throws an `InputError` for a game that has no floor plan. */
export function arenaOf(problem: Problem): Arena {
  const arena = problem.adapter.arena?.(problem);
  if (arena) return arena;
  throw new InputError(
    `${problem.source.name} is ${problem.kind.noun}, and only sites and Warehouse Games can be played`,
  );
}

/** Prepares a strategy for play. This finds the best reply, so a browser should do it in a worker. */
export function challengeOf(problem: Problem, strategy: Strategy): Challenge {
  const arena = arenaOf(problem);
  const index = (room: RoomId): number => indexOf(arena, room)!;
  const follower = anchoring(0);
  const { reply } = evaluate(problem.game, strategy, { follower });
  const terms = Object.entries(problem.adapter.terms?.(problem, { strategy, reply }, follower) ?? {});
  return {
    patrols: teamPatrolsOf(arena.rules, strategy).map(({ probability, routes }) => ({
      probability,
      routes: routes.map((route) => route.map(index)),
    })),
    terms: Object.fromEntries(terms.filter(([field]) => field === problem.kind.strategyField)),
    bestAttack: renamed(intrusionOf(arena.rules, reply), index),
  };
}

/** A plan of two random patrols. It teaches the rules, and gives away nothing of a real plan. */
export function practiceStrategy({ game }: Problem, random: Random): Strategy {
  const { leader } = oraclesOf(game, anchoring(0));
  const mix = PRACTICE_SHARES.map((probability) => ({ probability, plan: randomPlan(leader, random) }));
  return toStrategy(toBehaviour(leader, mix));
}

/** Draws one of a plan's patrols by their probabilities, and gives its index. */
export function drawPatrol({ patrols }: Challenge, random: Random): number {
  const odds = patrols.map(({ probability }, index) => [index, probability] as const);
  return lottery(odds, "patrols", random)();
}
