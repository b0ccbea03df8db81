import { anchoring, evaluate, InputError, type Random, type Strategy } from "@atsg/core";
import type { Attack as SpotAttack } from "@atsg/core/shift";
import { oraclesOf, randomPlan, toBehaviour, toStrategy } from "@atsg/core/solver";
import { attackOfReply, intrusionOf, nightsOfStrategy, teamPatrolsOf } from "@atsg/warehouse";
import { lottery } from "../answer/lottery.js";
import type { SolutionFile } from "../kinds/kind.js";
import type { Problem } from "../problem/problem.js";
import { type Arena, type Attack, type Patrol, tablesOf } from "./arena.js";

/** A plan that a person can attack, as plain data. */
export interface Challenge {
  /** The likeliest first. */
  readonly patrols: readonly Patrol[];
  /** The plan as a solution gives it, and so as an observation must. */
  readonly terms: object;
  /** The attack of the highest expected payoff: that of an attacker who neither anchors nor errs. */
  readonly bestAttack?: Attack;
  /** True if `bestAttack` is only the best that a search found. */
  readonly mayHaveBetter?: boolean;
}

/** The most that the search for the best attack on a whole shift may take, in seconds. A person is waiting to play. */
const SEARCH_SECONDS = 2;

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
  const follower = anchoring(0);
  const { reply } = evaluate(problem.game, strategy, { follower });
  const all = Object.entries(problem.adapter.terms?.(problem, { strategy, reply }, follower) ?? {});
  const terms = Object.fromEntries(all.filter(([field]) => field === problem.kind.strategyField));
  if ("layout" in arena.rules) {
    const { layout } = arena.rules;
    return {
      patrols: teamPatrolsOf({ layout }, strategy),
      terms,
      bestAttack: intrusionOf({ layout }, reply),
    };
  }
  const site = { site: arena.rules.site, tables: tablesOf(arena) };
  return {
    patrols: nightsOfStrategy(site, strategy),
    terms,
    bestAttack: attackOf(arena, attackOfReply(site, reply)),
  };
}

/** The same for the plan in a solution, a hand-written file or a rota. It may be that of a whole shift. */
export async function readChallenge(problem: Problem, file: SolutionFile): Promise<Challenge> {
  const arena = arenaOf(problem);
  const shift = problem.adapter.shift?.(problem);
  if (!shift || !file.patrols || (shift.hasPlainRules && file.method !== "reroute")) {
    const { strategyIn } = await import("../answer/evaluation.js");
    return challengeOf(problem, await strategyIn(problem, file));
  }
  const { judgePlan } = await import("@atsg/reroute");
  const patrols = (await shift.readPlan(file)).sort((one, other) => other.probability - one.probability);
  const { reply, exhaustive } = judgePlan(shift.tables, patrols, { alpha: 0, seconds: SEARCH_SECONDS });
  return {
    patrols,
    terms: { patrols: shift.patrolsOf(patrols) },
    bestAttack: attackOf(arena, reply),
    mayHaveBetter: !exhaustive,
  };
}

function attackOf(arena: Arena, { route, strike }: SpotAttack): Attack {
  const { guardMoves, targets } = tablesOf(arena);
  return {
    route: [null, ...route.map((spot) => (spot === guardMoves.length ? null : spot))],
    ...(strike && { strike: { room: targets[strike.target].room, round: strike.round } }),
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
