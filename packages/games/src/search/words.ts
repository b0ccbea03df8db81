import { InputError, type Reply, type Strategy } from "@atsg/core";
import { type Order, ordersIn, STEP } from "../field/orders.js";
import type { SearchGame } from "./game.js";
import { SearchRules, TRACK, UNIT } from "./rules.js";

/** The defender's strategy in words, such as "3 (track) and 9" for a round in which the first unit found a track. */
export function searchOrders(strategy: Strategy): Order[] {
  const team = (name: string): string => {
    const units = name.replaceAll(TRACK, " (track)").split(UNIT);
    return units.length > 1 ? `${units.slice(0, -1).join(", ")} and ${units[units.length - 1]}` : units[0];
  };
  return ordersIn(strategy, {
    actionIn: (step) => step.replaceAll(TRACK, ""),
    step: team,
    action: (action) => `to ${team(action)}`,
  });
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
