import { InputError, type Reply, type Strategy } from "@atsg/core";
import { placesUnder } from "./analysis/intrusions.js";
import { patrolsOn, strategyOn } from "./analysis/team-patrols.js";
import type { Floor } from "./floor/floor.js";
import type { WarehouseGame } from "./game.js";
import { layoutFloor, type Route } from "./layout.js";

/** A route for the defender, and how often she walks it. */
export interface Patrol {
  readonly probability: number;
  readonly route: Route;
}

/** A strategy of one guard as a lottery over routes, the likeliest first. */
export function patrolsOf(game: WarehouseGame, strategy: Strategy): Patrol[] {
  return patrolsOn(loneGuardFloor(game), strategy).map(({ probability, routes: [route] }) => ({
    probability,
    route,
  }));
}

/** The attacker's route under a reply. It ends at a target or with the last round. */
export function attackOf({ layout }: WarehouseGame, reply: Reply): Route {
  return [layout.attackerStart, ...placesUnder(layoutFloor(layout), reply)];
}

/** Checks a lottery over one guard's routes and turns it into a strategy. */
export function patrolStrategy(game: WarehouseGame, patrols: readonly Patrol[]): Strategy {
  const floor = loneGuardFloor(game);
  patrols.forEach(({ route }, index) => checkRoute(floor, route, `patrols[${index}].route`));
  return strategyOn(
    floor,
    patrols.map(({ probability, route }) => ({ probability, routes: [route] })),
  );
}

function loneGuardFloor({ layout }: WarehouseGame): Floor {
  const floor = layoutFloor(layout);
  if (floor.guards === 1) return floor;
  throw new InputError(
    `this game has ${floor.guards} guards, so a patrol needs a route for each; use teamPatrolsOf and teamStrategy`,
  );
}

function checkRoute({ rounds, starts, moves }: Floor, route: Route, place: string): void {
  if (route.length !== rounds + 1) {
    throw new InputError(
      `${place} lists ${route.length} rooms, but the start and ${rounds} rounds make ${rounds + 1}`,
    );
  }
  if (route[0] !== starts![0]) {
    throw new InputError(
      `${place} begins in room ${route[0]}, but the defender starts in room ${starts![0]}`,
    );
  }
  route.slice(1).forEach((room, round) => {
    if (moves[route[round]].includes(room)) return;
    throw new InputError(
      `${place}[${round + 1}] is an illegal move: from room ${route[round]} she can reach ${moves[route[round]].join(", ")}, not ${room}`,
    );
  });
}
