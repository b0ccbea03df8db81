import { InputError, type Reply, type Strategy } from "@atsg/core";
import { type Order, ordersIn, STEP, strategyIn, type Wording } from "../field/orders.js";
import type { SearchGame } from "./game.js";
import { SearchRules, TRACK, UNIT } from "./rules.js";

const WORDING: Wording = {
  actionIn: (step) => step.replaceAll(TRACK, ""),
  say(step) {
    const units = step.replaceAll(TRACK, " (track)").split(UNIT);
    return units.length > 1 ? `${units.slice(0, -1).join(", ")} and ${units[units.length - 1]}` : units[0];
  },
};

/** The defender's strategy in words. In a history, "3 (track) and 9" is a move after which the first unit found a track. */
export function searchOrders(strategy: Strategy): Order[] {
  return ordersIn(strategy, WORDING);
}

/** The strategy that `searchOrders` put into words. An `InputError` names a missing or illegal order. */
export function searchStrategy(game: SearchGame, orders: readonly Omit<Order, "round">[]): Strategy {
  return strategyIn(game, orders, WORDING);
}

/** The vertices of the attacker's route under a reply, from his start to where the game is sure to be over. */
export function searchRoute({ setup }: SearchGame, reply: Reply): number[] {
  const { exits } = new SearchRules(setup);
  const route = [setup.attackerStartingPosition];
  for (let name = route.join(STEP); Object.hasOwn(reply, name); name = route.join(STEP)) {
    const from = route[route.length - 1];
    const to = exits[from].find((exit) => String(exit) === reply[name]);
    if (to === undefined)
      throw new InputError(`the reply goes from vertex ${from} to ${reply[name]}, but there is no such edge`);
    route.push(to);
  }
  return route;
}

/** The reply that walks a route, as `searchRoute` gives it. The route must be whole, even if he was caught on the way. */
export function searchReply(game: SearchGame, route: readonly number[]): Reply {
  const { setup } = game;
  const start = setup.attackerStartingPosition;
  if (route[0] !== start)
    throw new InputError(`the route must begin at vertex ${start}, where the attacker starts`);
  const moves = route
    .slice(1)
    .map((to, round) => [route.slice(0, round + 1).join(STEP), String(to)] as const);
  const reply = Object.fromEntries(moves);
  searchRoute(game, reply);
  const isTarget = (vertex: number, round: number): boolean =>
    round > 0 && setup.targets.some(({ position }) => position === vertex);
  const end = route.findIndex((vertex, round) => round === setup.rounds || isTarget(vertex, round));
  if (end === route.length - 1) return reply;
  throw new InputError(
    `the route ${end < 0 ? "stops too early" : "goes on too long"}: it must end at a target, or after round ${setup.rounds}`,
  );
}
