import { InputError, type Strategy } from "@atsg/core";
import { readStrategy, SUM_TOLERANCE, toBehaviour, toStrategy, walkBehaviour } from "@atsg/core/solver";
import type { Floor } from "../floor/floor.js";
import { type TeamInfoset, TeamTree } from "../floor/infosets.js";
import { isList, quoted } from "../given-values.js";
import { type FloorRules, type NamedFloor, namedFloor } from "./floor-game.js";

/** A route for each guard, and how often the team walks them. A route is the start and then the room after each round. */
export interface TeamPatrol<R> {
  readonly probability: number;
  readonly routes: readonly (readonly R[])[];
}

/** A strategy as a lottery over the team's patrols, the likeliest first. */
export function teamPatrolsOf<R>(game: FloorRules<R>, strategy: Strategy): TeamPatrol<R>[] {
  const { floor, rooms } = namedFloor(game);
  return patrolsOn(floor, strategy).map(({ probability, routes }) => ({
    probability,
    routes: routes.map((route) => route.map((room) => rooms[room])),
  }));
}

/** Checks a lottery over the team's patrols and turns it into a strategy. */
export function teamStrategy<R>(game: FloorRules<R>, patrols: readonly TeamPatrol<R>[]): Strategy {
  const named = namedFloor(game);
  if (!isList(patrols)) throw new InputError("patrols must be a list, each with a probability and routes");
  return strategyOn(named.floor, withCheckedRoutes(named, patrols));
}

/** A strategy, or its patrols. A long strategy is slow to read, so a caller who has its patrols can give those. */
export type TeamPlan<R> = Strategy | readonly TeamPatrol<R>[];

/** Checks a plan, and gives its patrols by the indices of their rooms. */
export function indexedPatrols<R>(named: NamedFloor<R>, plan: TeamPlan<R>): TeamPatrol<number>[] {
  if (!Array.isArray(plan)) return patrolsOn(named.floor, plan as Strategy);
  const patrols = withCheckedRoutes(named, plan as readonly TeamPatrol<R>[]);
  checkProbabilities(patrols);
  return patrols;
}

function withCheckedRoutes<R>(named: NamedFloor<R>, patrols: readonly TeamPatrol<R>[]): TeamPatrol<number>[] {
  return patrols.map((patrol, index) => ({
    probability: patrol?.probability,
    routes: checkedRoutes(named, patrol?.routes, `patrols[${index}].routes`),
  }));
}

export function patrolsOn(floor: Floor, strategy: Strategy): TeamPatrol<number>[] {
  const patrols: TeamPatrol<number>[] = [];
  // Products keep the precision of faint routes, whose proportions a non-linear follower still sees.
  walkBehaviour(readStrategy([new TeamTree(floor).root], strategy), ({ infoset, probabilities }, reach) => {
    const last = infoset as TeamInfoset;
    if (last.round < floor.rounds - 1) return;
    probabilities.forEach((probability, action) => {
      const end = probability > 0 && last.roomsAfter(action);
      if (!end) return;
      const routes = end.map((room) => [room]);
      for (let step: TeamInfoset | undefined = last; step; step = step.previous) {
        step.rooms.forEach((room, guard) => routes[guard].push(room));
      }
      patrols.push({ probability: reach * probability, routes: routes.map((route) => route.reverse()) });
    });
  });
  return patrols.sort((one, other) => other.probability - one.probability);
}

/** Checks the probabilities of patrols whose routes are legal, and turns them into a strategy. */
export function strategyOn(floor: Floor, patrols: readonly TeamPatrol<number>[]): Strategy {
  checkProbabilities(patrols);
  const { plans, root } = new TeamTree(floor);
  const mix = patrols.map(({ probability, routes }) => ({ probability, plan: plans.planOf(routes) }));
  return toStrategy(toBehaviour([root], mix));
}

function checkProbabilities(patrols: readonly TeamPatrol<number>[]): void {
  patrols.forEach(({ probability }, index) => {
    if (!(typeof probability === "number" && probability >= 0)) {
      throw new InputError(
        `patrols[${index}].probability is ${probability}, but must be a number from 0 to 1`,
      );
    }
  });
  const sum = patrols.reduce((total, { probability }) => total + probability, 0);
  if (Math.abs(sum - 1) > SUM_TOLERANCE) {
    throw new InputError(`the patrols' probabilities sum to ${Number(sum.toPrecision(10))}, not 1`);
  }
}

/** The indices of the rooms on a team's routes. `place` names the routes in an error. */
export function checkedRoutes<R>(
  named: NamedFloor<R>,
  routes: TeamPatrol<R>["routes"],
  place: string,
): number[][] {
  const { floor, rooms, indexOf } = named;
  const { guards, rounds, starts, moves } = floor;
  if (!isList(routes) || !routes.every(isList)) {
    throw new InputError(`${place} must be a list that has, for each guard, a list of rooms`);
  }
  if (routes.length !== guards) {
    throw new InputError(
      `${place} must have one route for each guard, which makes ${guards}, but has ${routes.length}`,
    );
  }
  return routes.map((route, guard) => {
    const at = `${place}[${guard}]`;
    if (route.length !== rounds + 1) {
      throw new InputError(
        `${at} lists ${route.length} rooms, but the start and ${rounds} rounds make ${rounds + 1}`,
      );
    }
    return route.map((name, time) => {
      const room = indexOf.get(name);
      if (room === undefined)
        throw new InputError(`${at}[${time}] is ${quoted(name)}, but there is no such room`);
      if (time === 0 && starts && room !== starts[guard]) {
        throw new InputError(
          `${at} begins in ${quoted(name)}, but this guard starts in ${quoted(rooms[starts[guard]])}`,
        );
      }
      const reachable = time === 0 ? [room] : moves[indexOf.get(route[time - 1])!];
      if (reachable.includes(room)) return room;
      throw new InputError(
        `${at}[${time}] is an illegal move: from ${quoted(route[time - 1])} a guard can reach ` +
          `${reachable.map((other) => quoted(rooms[other])).join(", ")}, not ${quoted(name)}`,
      );
    });
  });
}
