// Builds an attack move by move.
import { InputError } from "@atsg/core";
import type { IntruderMove, PlayRules } from "@atsg/warehouse";
import { type Arena, type Attack, renamed, rulesOf } from "./arena.js";

/** One thing that the attacker can do in a round. */
export type Move = IntruderMove<number>;

/** A move with what threatens him in it, and how far he then is with a theft. */
export type Step = ReturnType<PlayRules["steps"]>[number];

/** What the attacker can do next. Staying put comes first, and there is nothing once the attack is whole. */
export function movesAfter(arena: Arena, attack: Attack): Move[] {
  return stepsAfter(arena, stepsOf(arena, attack)).map((step) => ({
    room: roomAfter(arena, step),
    strikes: step.strikes,
  }));
}

/**
 * An attack with one more move, and with the rest of the theft or the walk that this move begins. A walk stops one round
 * short of a target, since he may then choose to strike as he arrives.
 */
export function withMove(arena: Arena, attack: Attack, { room, strikes }: Move): Attack {
  const { route } = attack;
  const strike = strikes ? { room: room!, round: route.length } : attack.strike;
  const isBound = (steps: readonly Step[]): boolean => {
    const { left, spot } = steps.at(-1)!.state;
    const isWalking = spot >= arena.rooms.length && spot < outsideOf(arena);
    return left > 0 || (isWalking && stepsAfter(arena, steps).length === 1);
  };
  return continued(arena, { route: [...route, room], strike }, isBound);
}

/** The attack in which he stays where this one stops, to the end of the game or of the round `until`. */
export function stayingPut(arena: Arena, attack: Attack, until = Infinity): Attack {
  return continued(arena, attack, ({ length }) => length < until);
}

/** A whole attack as a solution gives it, and so as an observation must. */
export function attackTerms(arena: Arena, attack: Attack): { readonly attack: unknown } {
  const named = renamed(attack, (spot) => arena.rooms[spot]?.id ?? null);
  return { attack: arena.choosesToStrike ? named : named.route };
}

/** The step of each round of an attack. It throws an `InputError` if the rules do not allow one. */
export function stepsOf(arena: Arena, { route, strike }: Attack): Step[] {
  if (route.length > 0 && route[0] !== arena.start)
    throw new InputError(`the attack's route[0] is ${route[0]}, but his start is ${arena.start}`);
  const steps: Step[] = [];
  for (let round = 1; round < route.length; round++) {
    const there = stepsAfter(arena, steps).filter((step) => roomAfter(arena, step) === route[round]);
    const step = strike?.round === round ? there.find(({ strikes }) => strikes) : there.at(0);
    if (!step) throw new InputError(`the attack's route[${round}] is an illegal move`);
    steps.push(step);
  }
  return steps;
}

/** Takes the first step of each further round, for as long as `goesOn` says so. */
function continued(arena: Arena, attack: Attack, goesOn: (steps: readonly Step[]) => boolean): Attack {
  const steps = stepsOf(arena, attack);
  for (let next; goesOn(steps) && (next = stepsAfter(arena, steps).at(0));) steps.push(next);
  const route = [arena.start, ...steps.map((step) => roomAfter(arena, step))];
  const round = 1 + steps.findIndex(({ strikes }) => strikes);
  return round > 0 ? { route, strike: { room: route[round]!, round } } : { route };
}

function stepsAfter(arena: Arena, steps: readonly Step[]): readonly Step[] {
  const rules = rulesOf(arena);
  const last = steps.at(-1);
  if (last?.succeeds || steps.length === arena.rounds) return [];
  return rules.steps(last?.state ?? rules.start, steps.length + 1);
}

const outsideOf = (arena: Arena): number => rulesOf(arena).tables.guardMoves.length;

const roomAfter = (arena: Arena, { move }: Step): number | null =>
  move.to === outsideOf(arena) ? null : move.to;
