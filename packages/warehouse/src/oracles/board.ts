import type { Mix, Outcome, Plan } from "@atsg/core/solver";
import { NOTHING, OUTSIDE } from "../floor/floor.js";
import { TeamPlans } from "../floor/team-plans.js";
import { ContactBook } from "./contacts.js";
import { Rules, type TeamMoves } from "./rules.js";
import { Workspace } from "./workspace.js";

/** The most pairs of a move and a step for which a lone guard's rounds are tabulated. */
const MAX_ROUNDS = 250_000;

/** By step and then a lone guard's move: what he perceives of that round, and 1 if he is caught in it. */
export interface LoneRounds {
  readonly perceived: Float64Array;
  readonly met: Uint8Array;
}

/** The rules of a floor, with whole patrols and attacks played by them, and all that its oracles keep between answers. */
export class Board extends Rules {
  readonly plans = new TeamPlans(this.floor);
  readonly contacts = new ContactBook(this);
  /** For the graphs behind one answer. Each new question clears it. */
  readonly workspace = new Workspace();
  private readonly decoded = new WeakMap<Plan, TeamMoves>();
  readonly loneRounds = this.tabulate();

  movesOf(plan: Plan): TeamMoves {
    let team = this.decoded.get(plan);
    if (!team) this.decoded.set(plan, (team = this.movesAlong(this.plans.routesOf(plan))));
    return team;
  }

  /** The plan that walks these routes. */
  planAlong(routes: readonly (readonly number[])[]): Plan {
    const plan = this.plans.planOf(routes);
    this.decoded.set(plan, this.movesAlong(routes));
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
    const { firstMove, destination } = this.his;
    let place = this.floor.attackerStart;
    return reply.map((action) => {
      const step = firstMove[place] + action;
      place = destination[step];
      return step;
    });
  }

  /** The round, counted from 0, in which a patrol catches an attack, or -1. */
  captureRound(team: TeamMoves, steps: readonly number[]): number {
    return steps.findIndex((step, round) => this.teamMeets(team, round, step));
  }

  /** One patrol against one attack. */
  play(team: TeamMoves, steps: readonly number[]): Outcome {
    if (!this.loneRounds) return this.playByRules(team, steps);
    const { perceived: amounts, met } = this.loneRounds;
    const moves = this.hers.origin.length;
    let perceived = 0;
    let caught = 0;
    let round = 0;
    for (; round < steps.length && caught === 0; round++) {
      const at = steps[round] * moves + team[round];
      perceived += amounts[at];
      caught = met[at];
    }
    if (round === 0) return { leader: 0, follower: 0, perceived };
    const { capture, theft = NOTHING } = this.floor.places[this.his.destination[steps[round - 1]]];
    const { leader, follower } = caught === 1 ? capture : theft;
    return { leader, follower, perceived };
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

  private playByRules(team: TeamMoves, steps: readonly number[]): Outcome {
    const { places, guards } = this.floor;
    const { ends, destination } = this.his;
    const { origin } = this.hers;
    let perceived = 0;
    for (let round = 0; round < steps.length; round++) {
      const step = steps[round];
      // Most rounds have no theft, and no guard within a move of him.
      let near = ends[destination[step]];
      const end = this.entered[step] === OUTSIDE ? 0 : (round + 1) * guards;
      for (let at = round * guards; near === 0 && at < end; at++) near = this.share(origin[team[at]], step);
      if (near === 0) continue;
      const met = this.teamMeets(team, round, step);
      const seen = this.teamSeen(team, round, step, met);
      const { capture, theft } = places[destination[step]];
      perceived += seen * capture.follower;
      if (theft) perceived += (this.mass(team[round]) - seen) * theft.follower;
      const payoffs = met ? capture : theft;
      if (payoffs) return { leader: payoffs.leader, follower: payoffs.follower, perceived };
    }
    return { leader: 0, follower: 0, perceived };
  }

  private tabulate(): LoneRounds | undefined {
    const { floor, his, hers } = this;
    const [steps, moves] = [his.origin.length, hers.origin.length];
    if (floor.guards > 1 || steps * moves > MAX_ROUNDS) return undefined;
    const table = { perceived: new Float64Array(steps * moves), met: new Uint8Array(steps * moves) };
    for (let step = 0; step < steps; step++) {
      const { theft = NOTHING } = floor.places[his.destination[step]];
      const { moves: near, met } = this.contacts.ofStep(step, his.ends[his.destination[step]] === 1);
      table.perceived.fill(theft.follower, step * moves, (step + 1) * moves);
      near.forEach((move, index) => {
        table.perceived[step * moves + move] = this.playByRules([move], [step]).perceived;
        table.met[step * moves + move] = met[index];
      });
    }
    return table;
  }
}
