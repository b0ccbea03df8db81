// Builds an attack move by move, and plays it against patrols. The rules themselves are those of @atsg/warehouse.
import { type IntruderMove, intruderMoves, type Intrusion, type PlayOut, playOut } from "@atsg/warehouse";
import { type Arena, type Attack, indexOf, type Patrol, renamed, type RoomId } from "./arena.js";

/** One thing that the attacker can do in a round. */
export type Move = IntruderMove<number>;

/** How one patrol against one attack ends. */
export type Ending = PlayOut<number>;

/** What an attack brings over all the patrols of a plan. */
export interface Prospect {
  /** The attacker's expected payoff. */
  readonly payoff: number;
  /** The chance that he is caught. */
  readonly capture: number;
}

/** What the attacker can do next. Staying put comes first, and there is nothing once the attack is whole. */
export function movesAfter(arena: Arena, attack: Attack): Move[] {
  return intruderMoves(arena.rules, byId(arena, attack)).map(({ room, strikes }) => ({
    room: indexOf(arena, room),
    strikes,
  }));
}

/** An attack with one more move, and with the rounds that follow it if that move begins a theft. */
export function withMove(arena: Arena, { route }: Attack, { room, strikes }: Move): Attack {
  const longer = [...route, room];
  return strikes
    ? stayingPut(arena, { route: longer, strike: { room: room!, round: route.length } })
    : { route: longer };
}

/** The whole attack in which he stays where this one stops. */
export function stayingPut(arena: Arena, attack: Attack): Attack {
  for (let stay; (stay = movesAfter(arena, attack).at(0));)
    attack = stay.strikes
      ? withMove(arena, attack, stay)
      : { ...attack, route: [...attack.route, stay.room] };
  return attack;
}

/** Plays an attack against one patrol. */
export function endingOf(arena: Arena, { routes }: Patrol, attack: Attack): Ending {
  const walked = routes.map((route) => route.map((room) => arena.rooms[room].id));
  const ending = playOut(arena.rules, walked, byId(arena, attack));
  return { ...ending, room: indexOf(arena, ending.room) };
}

/** Plays an attack against each patrol of a plan. */
export function prospectOf(arena: Arena, patrols: readonly Patrol[], attack: Attack): Prospect {
  let [payoff, capture] = [0, 0];
  for (const patrol of patrols) {
    const { ending, payoffs } = endingOf(arena, patrol, attack);
    payoff += patrol.probability * payoffs.follower;
    if (ending === "capture") capture += patrol.probability;
  }
  return { payoff, capture };
}

/** A whole attack as a solution gives it, and so as an observation must. */
export function attackTerms(arena: Arena, attack: Attack): { readonly attack: unknown } {
  const named = byId(arena, attack);
  return { attack: arena.choosesToStrike ? named : named.route };
}

function byId({ rooms }: Arena, attack: Attack): Intrusion<RoomId> {
  return renamed(attack, (room) => rooms[room].id);
}
