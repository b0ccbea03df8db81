import { wordsFor } from "./buffers.js";
import type { Contacts } from "./contacts.js";
import { MAX_TABLE, tooManyRoutes } from "./limits.js";
import type { Walk } from "./walk.js";

/** The other side's routes, as one side's moves run into them. */
export interface Opposition {
  readonly count: number;
  /** A route's contacts in a round, unless it is over. They cover every move that meets it or collects from it. */
  contacts(route: number, round: number): Contacts | undefined;
  /** Writes what each of those contacts collects from a route that has not been met before, from `amounts[at]` on. */
  weigh(route: number, round: number, contacts: Contacts, amounts: Float64Array, at: number): void;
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
  readonly routes: Int32Array;
  readonly amounts: Float64Array;

  constructor(
    readonly walk: Walk,
    opposition: Opposition,
  ) {
    const { rounds, size, origin } = walk;
    const words = (this.words = wordsFor((this.count = opposition.count)));
    const moves = (this.moves = origin.length);
    if (rounds * moves * words > MAX_TABLE) throw tooManyRoutes();
    this.met = new Int32Array(rounds * moves * words);
    this.kept = new Int32Array(this.met.length);
    this.end = new Int32Array(rounds * moves + 1);
    const lists = Array.from({ length: rounds }, (_, round) => contactsIn(opposition, round));
    const sizes = lists.map(sizeOf);
    const total = sizes.reduce((sum, size) => sum + size, 0);
    if (total > 2 * MAX_TABLE) throw tooManyRoutes();
    this.routes = new Int32Array(total);
    this.amounts = new Float64Array(total);

    const unsorted = new Float64Array(sizes.reduce((most, size) => Math.max(most, size), 0));
    const [allowed, tally] = [new Uint8Array(moves), new Int32Array(moves)];
    // By node, the routes that matter from this round on, and from the next.
    let [matter, later] = [new Int32Array(size * words), new Int32Array(size * words)];
    for (let round = rounds - 1; round >= 0; round--) {
      for (let move = 0; move < moves; move++) allowed[move] = Number(walk.allows(move, round));
      this.mark(opposition, round, lists[round], allowed, unsorted, tally.fill(0));
      this.sort(round, lists[round], allowed, unsorted, tally);
      this.keep(round, allowed, matter, later);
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

  /** Weighs a round's contacts, and tallies each move's amounts. Until `keep`, `kept` holds the routes that count in a slot. */
  private mark(
    opposition: Opposition,
    round: number,
    lists: Lists,
    allowed: Uint8Array,
    unsorted: Float64Array,
    tally: Int32Array,
  ): void {
    const { words, met, kept } = this;
    const { ends, destination } = this.walk;
    for (let route = 0, at = 0; route < lists.length; route++) {
      const contacts = lists[route];
      if (!contacts) continue;
      opposition.weigh(route, round, contacts, unsorted, at);
      const { moves, met: meets } = contacts;
      const base = round * this.moves * words + (route >>> 5);
      for (let index = 0; index < moves.length; index++, at++) {
        const move = moves[index];
        if (allowed[move] === 0) continue;
        const collects = unsorted[at] === 0 ? 0 : 1;
        tally[move] += collects;
        met[base + move * words] |= meets[index] << route;
        kept[base + move * words] |= (collects | meets[index] | ends[destination[move]]) << route;
      }
    }
  }

  /** Files a round's amounts under their slots. */
  private sort(
    round: number,
    lists: Lists,
    allowed: Uint8Array,
    unsorted: Float64Array,
    tally: Int32Array,
  ): void {
    const { end, routes, amounts } = this;
    // Each move's tally gives way to the place of its next entry.
    for (let move = this.moves - 1, slot = round * this.moves + move; move >= 0; move--, slot--) {
      end[slot] = end[slot + 1] + tally[move];
      tally[move] = end[slot + 1];
    }
    for (let route = 0, at = 0; route < lists.length; route++) {
      const moves = lists[route]?.moves;
      for (let index = 0; moves && index < moves.length; index++, at++) {
        if (allowed[moves[index]] === 0 || unsorted[at] === 0) continue;
        const entry = tally[moves[index]]++;
        routes[entry] = route;
        amounts[entry] = unsorted[at];
      }
    }
  }

  private keep(round: number, allowed: Uint8Array, matter: Int32Array, later: Int32Array): void {
    const { words, moves, met, kept } = this;
    const { origin, destination } = this.walk;
    for (let move = 0; move < moves; move++) {
      if (allowed[move] === 0) continue;
      for (let word = 0, at = (round * moves + move) * words; word < words; word++, at++) {
        const ahead = later[destination[move] * words + word];
        matter[origin[move] * words + word] |= kept[at] | ahead;
        kept[at] = ahead & ~met[at];
      }
    }
  }
}

/** By route, its contacts in one round. */
type Lists = readonly (Contacts | undefined)[];

function contactsIn(opposition: Opposition, round: number): Lists {
  const lists = [];
  for (let route = 0; route < opposition.count; route++) lists.push(opposition.contacts(route, round));
  return lists;
}

const sizeOf = (lists: Lists): number =>
  lists.reduce((sum, contacts) => sum + (contacts?.moves.length ?? 0), 0);
