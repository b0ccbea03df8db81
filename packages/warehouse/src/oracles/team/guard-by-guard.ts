import { Effects } from "../effects.js";
import { EVALUATION_STATES } from "../limits.js";
import { Rivals, type WeightedAttack, weightedAttack } from "../pricing/rivals.js";
import { Beam, StateGraph } from "../state-graph.js";
import type { Candidate, Scoring } from "./scoring.js";

/** The states that a guard's search keeps in each room in each round. */
const BEAM_WIDTH = 4;

type Route = readonly number[];

/** Finds good teams by giving one guard at a time the best route against the attacks that the others miss. */
export class GuardByGuard {
  /** The arcs of all the graphs built so far, as a measure of effort. */
  work = 0;
  private readonly caught = new Map<Route, Uint8Array>();

  constructor(private readonly scoring: Scoring) {}

  /** Routes the guards in turn, from `first`, until none of them can do better. */
  improve(start: Candidate, first: number): Candidate {
    const { guards } = this.scoring.board.floor;
    let best = start;
    for (
      let guard = first % guards, settled = 0, turns = 0;
      settled < guards && turns < 2 * guards;
      turns++
    ) {
      const next = this.reroute(best, [guard]);
      if (next.score > best.score) [best, settled] = [next, 1];
      else settled++;
      guard = (guard + 1) % guards;
    }
    return best;
  }

  /** Takes some guards off their routes, and gives them new ones in turn. The result may be worse. */
  reroute({ routes, steps }: Candidate, guards: readonly number[]): Candidate {
    const { scoring } = this;
    const own = weightedAttack(scoring.board, steps, scoring.own);
    const team = routes.map((route, guard) => (guards.includes(guard) ? undefined : route));
    for (const guard of guards) {
      const others = team.filter((route) => route !== undefined);
      const caught = others.map((route) => this.caughtBy(route));
      const missed = scoring.rivals.filter((_, rival) => !caught.some((flags) => flags[rival]));
      if (scoring.ownSpread > 0 && !others.some((route) => this.catches(this.movesOf(route), own)))
        missed.push(own);
      team[guard] = this.bestRoute(missed, guard);
    }
    return scoring.candidate(team as Route[]);
  }

  private bestRoute(attacks: readonly WeightedAttack[], guard: number): Route {
    const { board } = this.scoring;
    const { starts } = board.floor;
    const beam = new Beam(BEAM_WIDTH);
    const graph = new StateGraph(new Effects(board.hers, new Rivals(board, attacks)), {
      limit: EVALUATION_STATES,
      starts: starts && [starts[guard]],
      sieve: (growing, played) => beam.thin(growing, played, growing.collected),
    });
    this.work += graph.firstArc[graph.states.count] + board.hers.rounds * board.hers.origin.length;
    return graph.routeThrough(graph.bestStart());
  }

  /** By rival, 1 if a guard on this route catches it. */
  private caughtBy(route: Route): Uint8Array {
    let flags = this.caught.get(route);
    if (!flags) {
      const moves = this.movesOf(route);
      this.caught.set(
        route,
        (flags = new Uint8Array(this.scoring.rivals.map((rival) => Number(this.catches(moves, rival))))),
      );
    }
    return flags;
  }

  private movesOf(route: Route): readonly number[] {
    return this.scoring.board.movesAlong([route]);
  }

  private catches(moves: readonly number[], { steps }: WeightedAttack): boolean {
    return steps.some((step, round) => this.scoring.board.meets(moves[round], step));
  }
}
