import { grown, lowestBit, wordsFor } from "./buffers.js";
import { MAX_TABLE, tooManyRoutes } from "./limits.js";
import type { Walk } from "./walk.js";

/** The other side's routes, as one side's moves run into them. */
export interface Opposition {
  readonly count: number;
  /** Calls `touch` with some moves, at least for every round and move in which a route has an amount or is met. */
  touches(touch: (route: number, round: number, moves: readonly number[]) => void): void;
  meets(route: number, round: number, move: number): boolean;
  /** What a move collects from a route that has not been met before. */
  amount(route: number, round: number, move: number, met: boolean): number;
}

/**
 * What each move of one side does to the other side's routes, round by round. A *slot* is a round and a move,
 * numbered `round * moves + move`. Each slot has sets of routes, which are `words` words long.
 */
export class Effects {
  readonly count: number;
  readonly words: number;
  readonly moves: number;
  /** By slot, the routes that the move meets. */
  readonly met: Int32Array;
  /**
   * By slot, the routes that stay in play: the move does not meet them, and some later move can still touch them.
   * Forgetting the others is what keeps the states of a dynamic program few.
   */
  readonly kept: Int32Array;
  /** The amounts that are not 0, with their routes. A slot's entries run from `end[slot + 1]` up to `end[slot]`. */
  readonly end: Int32Array;
  routes = new Int32Array(1024);
  amounts = new Float64Array(1024);

  constructor(
    readonly walk: Walk,
    opposition: Opposition,
  ) {
    const { rounds, size, origin, destination, ends } = walk;
    const words = (this.words = wordsFor((this.count = opposition.count)));
    const moves = (this.moves = origin.length);
    if (rounds * moves * words > MAX_TABLE) throw tooManyRoutes();
    const met = (this.met = new Int32Array(rounds * moves * words));
    const end = (this.end = new Int32Array(rounds * moves + 1));
    // A slot holds the routes that it touches until its turn comes, and then those that it keeps.
    const kept = (this.kept = new Int32Array(met.length));
    opposition.touches((route, round, touched) => {
      for (const move of touched) kept[(round * moves + move) * words + (route >>> 5)] |= 1 << route;
    });

    // By node, the routes that matter from this round on, and from the next.
    let [matter, later] = [new Int32Array(size * words), new Int32Array(size * words)];
    let entries = 0;
    for (let round = rounds - 1; round >= 0; round--) {
      for (let move = moves - 1; move >= 0; move--) {
        const slot = round * moves + move;
        const to = destination[move];
        for (let word = walk.allows(move, round) ? 0 : words; word < words; word++) {
          let [meets, counts] = [0, 0];
          for (let bits = kept[slot * words + word]; bits !== 0; bits &= bits - 1) {
            const route = 32 * word + lowestBit(bits);
            const isMet = opposition.meets(route, round, move);
            const amount = opposition.amount(route, round, move, isMet);
            if (isMet) meets |= 1 << route;
            if (isMet || ends[to] || amount !== 0) counts |= 1 << route;
            if (amount === 0) continue;
            if (entries === this.routes.length) this.grow();
            this.routes[entries] = route;
            this.amounts[entries++] = amount;
          }
          met[slot * words + word] = meets;
          kept[slot * words + word] = later[to * words + word] & ~meets;
          matter[origin[move] * words + word] |= counts | later[to * words + word];
        }
        end[slot] = entries;
      }
      [matter, later] = [later.fill(0), matter];
    }
  }

  /** What a slot's move collects from the routes of the set that begins at `sets[at]`. */
  sum(slot: number, sets: Int32Array, at: number): number {
    const { routes, amounts } = this;
    let sum = 0;
    for (let entry = this.end[slot + 1], end = this.end[slot]; entry < end; entry++) {
      const route = routes[entry];
      sum += amounts[entry] * ((sets[at + (route >>> 5)] >>> route) & 1);
    }
    return sum;
  }

  private grow(): void {
    if (this.routes.length > MAX_TABLE) throw tooManyRoutes();
    this.routes = grown(this.routes, 2 * this.routes.length);
    this.amounts = grown(this.amounts, 2 * this.amounts.length);
  }
}
