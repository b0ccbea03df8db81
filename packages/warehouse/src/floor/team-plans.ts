import type { Plan } from "@atsg/core/solver";
import type { Floor } from "./floor.js";

/** The most joint moves, or joint starts, that one infoset lists. */
export const MAX_JOINT_MOVES = 1_000;

/**
 * How a team's routes are written as a plan. A small team chooses all its starts in one action, and then all its
 * moves of a round in one action, which is a number with a digit for each guard. A large team has too many such
 * actions to list, so its guards choose one after another. That changes the plan's form, and not the rules.
 */
export class TeamPlans {
  readonly startsTogether: boolean;
  readonly movesTogether: boolean;

  constructor(readonly floor: Floor) {
    const { moves, guards, starts } = floor;
    const widest = moves.reduce((most, { length }) => Math.max(most, length), 0);
    this.startsTogether = guards === 1 || starts !== undefined || moves.length ** guards <= MAX_JOINT_MOVES;
    this.movesTogether = guards === 1 || widest ** guards <= MAX_JOINT_MOVES;
  }

  /** For each guard, his start and then his room after each round. */
  routesOf(plan: Plan): number[][] {
    const { moves, guards, starts, rounds } = this.floor;
    const routes = Array.from({ length: guards }, (_, guard) => (starts ? [starts[guard]] : []));
    for (let time = starts ? 1 : 0, position = 0; time <= rounds; time++) {
      const together = time === 0 ? this.startsTogether : this.movesTogether;
      for (let guard = guards - 1, rest = plan[position]; guard >= 0; guard--) {
        const exits = time === 0 ? undefined : moves[routes[guard][time - 1]];
        const count = exits?.length ?? moves.length;
        const choice = together ? rest % count : plan[position + guard];
        routes[guard].push(exits ? exits[choice] : choice);
        rest = (rest - choice) / count;
      }
      position += together ? 1 : guards;
    }
    return routes;
  }

  /** The plan that walks these routes, which must be legal. */
  planOf(routes: readonly (readonly number[])[]): Plan {
    const { moves, starts, rounds } = this.floor;
    const plan = [];
    for (let time = starts ? 1 : 0; time <= rounds; time++) {
      const together = time === 0 ? this.startsTogether : this.movesTogether;
      let joint = 0;
      for (const route of routes) {
        const exits = time === 0 ? undefined : moves[route[time - 1]];
        const choice = exits ? exits.indexOf(route[time]) : route[0];
        if (together) joint = joint * (exits?.length ?? moves.length) + choice;
        else plan.push(choice);
      }
      if (together) plan.push(joint);
    }
    return plan;
  }
}

/** Every way to pick one item from each list, in the order of the actions of a small team. */
export function combinations<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>(
    (picks, list) => picks.flatMap((pick) => list.map((item) => [...pick, item])),
    [[]],
  );
}
