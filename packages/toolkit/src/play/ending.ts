// Plays an attack against patrols. Every chance of capture comes from the game's table.
import type { Payoffs } from "@atsg/core";
import { captureChance, isOnDuty, type Night, type Threat, threatOf } from "@atsg/core/shift";
import type { PlayOut } from "@atsg/warehouse";
import { type Arena, type Attack, type Patrol, rulesOf } from "./arena.js";
import { stayingPut, type Step, stepsOf } from "./attack.js";

/** How one patrol against one attack ends. */
export interface Ending extends PlayOut<number> {
  /** Only for a capture: the entry of the table by which the first of `guards` caught him. */
  readonly threat?: Threat;
}

/** What an attack brings over all the patrols of a plan. */
export interface Prospect {
  /** The attacker's expected payoff. */
  readonly payoff: number;
  /** The chance that he is caught. */
  readonly capture: number;
}

/**
 * Plays an attack against one patrol. Where guards may overlook him, `luck` decides: draw it from 0 to 1. He is caught
 * in the first round by which his chance of capture is above it.
 */
export function endingOf(arena: Arena, patrol: Patrol, attack: Attack, luck = 0): Ending {
  const whole = stayingPut(arena, attack);
  const [steps, night] = [stepsOf(arena, whole), nightOf(patrol)];
  let free = 1;
  for (const [played, { move }] of steps.entries()) {
    const round = played + 1;
    const chance = captureChance(move.threats, night, round);
    free *= 1 - chance;
    if (1 - free <= luck) continue;
    const catches = (guard: number, threats = move.threats): boolean =>
      isOnDuty(night, guard, round) &&
      threatOf(threats, night.routes[guard][played], night.routes[guard][round]) === chance;
    const guards = [...night.routes.keys()].filter((guard) => catches(guard));
    const threat = move.threats.find((each) => catches(guards[0], [each]));
    return {
      ending: "capture",
      round,
      room: move.to,
      guards,
      threat,
      payoffs: rulesOf(arena).captureAt(move.to),
    };
  }
  return {
    ending: steps.at(-1)!.succeeds ? "theft" : "nothing",
    round: steps.length,
    room: whole.route.at(-1)!,
    guards: [],
    payoffs: uncaughtPayoffs(arena, steps),
  };
}

/** Plays an attack against each patrol of a plan. */
export function prospectOf(arena: Arena, patrols: readonly Patrol[], attack: Attack): Prospect {
  const steps = stepsOf(arena, stayingPut(arena, attack));
  const { caught, free } = chancesAlong(steps, patrols);
  const rules = rulesOf(arena);
  return {
    payoff: steps.reduce(
      (sum, { move }, played) => sum + caught[played] * rules.captureAt(move.to).follower,
      free * uncaughtPayoffs(arena, steps).follower,
    ),
    capture: sumOf(caught),
  };
}

/**
 * The chance that he is caught on the beginning of an attack. With `after`, it is that of the later rounds alone, given
 * that he is still free after that round; it is undefined if he cannot be.
 */
export function captureRisk(
  arena: Arena,
  patrols: readonly Patrol[],
  attack: Attack,
  after = 0,
): number | undefined {
  const { caught, free } = chancesAlong(stepsOf(arena, attack), patrols);
  const later = sumOf(caught.slice(after));
  return later + free > 0 ? later / (later + free) : undefined;
}

/** The chance that he is caught in each round, and that he never is. */
function chancesAlong(
  steps: readonly Step[],
  patrols: readonly Patrol[],
): { caught: number[]; free: number } {
  const nights = patrols.map(nightOf);
  const free = patrols.map(({ probability }) => probability);
  const caught = steps.map(({ move: { threats } }, played) => {
    let total = 0;
    for (let night = 0; threats.length > 0 && night < nights.length; night++) {
      const lost = free[night] * captureChance(threats, nights[night], played + 1);
      free[night] -= lost;
      total += lost;
    }
    return total;
  });
  return { caught, free: sumOf(free) };
}

function uncaughtPayoffs(arena: Arena, steps: readonly Step[]): Payoffs {
  const { succeeds, state } = steps.at(-1)!;
  return succeeds ? rulesOf(arena).tables.targets[state.target!].payoffs : { leader: 0, follower: 0 };
}

const nightOf = ({ routes, breaks = [] }: Patrol): Night => ({ routes, breaks });

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
