// Heuristic pricing for a team: takes the LP's own patrols, and gives one guard at a time his best route against the
// rivals that the others miss. It proves nothing.
import { Effects } from "../../tables/effects.js";
import { fullSet } from "../../tables/state-table.js";
import { Rivals, weightedAttack } from "../rivals.js";
import { Router } from "./router.js";
import type { Candidate, Scoring } from "./scoring.js";

type Route = readonly number[];

/** Improves teams under one scoring. */
export class LocalSearch {
  private readonly effects: Effects;
  private readonly router: Router;
  private readonly caught = new Map<Route, Int32Array>();
  private readonly ownEffects = new Map<string, Effects>();

  /** It clears the board's workspace, and its tables lie there. */
  constructor(private readonly scoring: Scoring) {
    const { board, rivals } = scoring;
    board.workspace.clear();
    this.effects = new Effects(board.workspace, new Rivals(board, rivals));
    this.router = new Router(this.effects);
  }

  /** The moves tried so far, as a measure of effort. */
  get work(): number {
    return this.router.work;
  }

  /** Routes each guard anew in turn, from `first`, and keeps what is better. */
  improve(start: Candidate, first: number): Candidate {
    const { guards } = this.scoring.board.floor;
    let best = start;
    for (let turn = 0; turn < guards; turn++) {
      const next = this.withNewRoutes(best, [(first + turn) % guards]);
      if (next.score > best.score + this.scoring.rounding) best = next;
    }
    return best;
  }

  /** A good team, for when there is none to start from. */
  fromScratch(): Candidate {
    const { guards, starts, rounds } = this.scoring.board.floor;
    const still = Array.from({ length: guards }, (_, guard) =>
      new Array<number>(rounds + 1).fill(starts?.[guard] ?? 0),
    );
    return this.improve(this.withNewRoutes(this.scoring.candidate(still), [...still.keys()]), 0);
  }

  /** Takes some guards off their routes, and gives them new ones in turn. The result may be worse. */
  private withNewRoutes({ routes, steps }: Candidate, guards: readonly number[]): Candidate {
    const { scoring } = this;
    const own = scoring.ignoresOwn ? undefined : this.effectsOn(steps);
    return scoring.candidate(this.routed(routes, guards, own), steps);
  }

  private routed(routes: readonly Route[], guards: readonly number[], own?: Effects): Route[] {
    const { floor, hers } = this.scoring.board;
    const team = routes.map((route, guard) => (guards.includes(guard) ? undefined : route));
    for (const guard of guards) {
      const others = team.filter((route) => route !== undefined);
      const missed = fullSet(this.effects.count);
      for (const route of others) {
        if (!this.caught.has(route)) this.caught.set(route, caughtOn(route, this.effects));
        this.caught.get(route)!.forEach((bits, word) => (missed[word] &= ~bits));
      }
      const extra = own && others.every((route) => caughtOn(route, own)[0] === 0) ? own : undefined;
      team[guard] = this.router.route(floor.starts ? [floor.starts[guard]] : hers.starts, missed, extra);
    }
    return team as Route[];
  }

  private effectsOn(steps: readonly number[]): Effects {
    const { board, own } = this.scoring;
    const key = steps.join();
    if (!this.ownEffects.has(key))
      this.ownEffects.set(
        key,
        new Effects(board.workspace, new Rivals(board, [weightedAttack(board, board.replyOf(steps), own)])),
      );
    return this.ownEffects.get(key)!;
  }
}

/** The set of the attacks that a guard on a route catches. */
function caughtOn(route: Route, { walk, words, moves, met }: Effects): Int32Array {
  const caught = new Int32Array(words);
  for (let round = 0; round < walk.rounds; round++) {
    const at = (round * moves + walk.moveBetween(route[round], route[round + 1])) * words;
    for (let word = 0; word < words; word++) caught[word] |= met[at + word];
  }
  return caught;
}
