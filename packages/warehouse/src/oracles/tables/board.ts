// Plays whole patrols against whole attacks, and converts between plans and moves.
import type { Mix, Outcome, Plan } from "@atsg/core/solver";
import { TeamPlans } from "../../floor/team-plans.js";
import { NONE } from "./captures.js";
import { workspaceFor } from "./kernel-rules.js";
import { Rules, type TeamMoves } from "./rules.js";

/** The rules of a floor, with whole patrols and attacks played by them, and all that its oracles keep between answers. */
export class Board extends Rules {
  readonly plans = new TeamPlans(this.floor);
  /** For the graphs behind one answer. Each new question clears it. */
  readonly workspace = workspaceFor(this);
  /** The moves of a team's plans. A lone guard's are quicker to work out again. */
  private readonly decoded = new WeakMap<Plan, TeamMoves>();

  movesOf(plan: Plan): TeamMoves {
    const { guards, starts } = this.floor;
    if (guards === 1)
      return starts ? this.hers.movesBy(starts[0], plan) : this.hers.movesBy(plan[0], plan, 1);
    let team = this.decoded.get(plan);
    if (!team) this.decoded.set(plan, (team = this.movesAlong(this.plans.routesOf(plan))));
    return team;
  }

  /** The plan that walks these routes. */
  planAlong(routes: readonly (readonly number[])[]): Plan {
    const plan = this.plans.planOf(routes);
    if (routes.length > 1) this.decoded.set(plan, this.movesAlong(routes));
    return plan;
  }

  movesAlong(routes: readonly (readonly number[])[]): TeamMoves {
    const team = [];
    for (let round = 0; round < this.floor.rounds; round++) {
      for (const route of routes) team.push(this.hers.moveBetween(route[round], route[round + 1]));
    }
    return team;
  }

  stepsOf(reply: Plan): number[] {
    return this.his.movesBy(this.floor.attackerStart, reply);
  }

  /** The reply that takes these steps. */
  replyOf(steps: readonly number[]): Plan {
    const reply = [];
    for (let round = 0; round < steps.length; round++) reply.push(this.his.actionOf(steps[round]));
    return reply;
  }

  /** The round, counted from 0, in which a patrol catches an attack, or -1. */
  captureRound(team: TeamMoves, steps: readonly number[]): number {
    for (let round = 0; round < steps.length; round++)
      if (this.teamMeets(team, round, steps[round])) return round;
    return -1;
  }

  /** One patrol against one attack. kernel/outcomes.ts must give the very same numbers, so it adds in the same order. */
  play(team: TeamMoves, steps: readonly number[]): Outcome {
    const { places, guards } = this.floor;
    const { ends, destination } = this.his;
    const { origin } = this.hers;
    let perceived = 0;
    for (let round = 0; round < steps.length; round++) {
      const step = steps[round];
      // Most rounds have no theft, and no guard within a move of him.
      let near = ends[destination[step]];
      const end = this.catchingRoom[step] === NONE ? 0 : (round + 1) * guards;
      for (let at = round * guards; near === 0 && at < end; at++) near = this.share(origin[team[at]], step);
      if (near === 0) continue;
      const met = this.teamMeets(team, round, step);
      const seen = this.teamSeen(team, round, step, met);
      const { capture, theft } = places[destination[step]];
      perceived += seen * capture.follower + (theft ? (this.mass(team[round]) - seen) * theft.follower : 0);
      const payoffs = met ? capture : theft;
      if (payoffs) return { leader: payoffs.leader, follower: payoffs.follower, perceived };
    }
    return { leader: 0, follower: 0, perceived };
  }

  /** A lottery over patrols against one attack. */
  playMix(mix: Mix, reply: Plan): Outcome {
    const steps = this.stepsOf(reply);
    const total = { leader: 0, follower: 0, perceived: 0 };
    for (const { plan, probability } of mix) {
      const { leader, follower, perceived } = this.play(this.movesOf(plan), steps);
      total.leader += probability * leader;
      total.follower += probability * follower;
      total.perceived += probability * perceived;
    }
    return total;
  }
}
