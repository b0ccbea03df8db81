import { grown, lowestBit, sumOfCommon } from "../buffers.js";
import type { Effects } from "../effects.js";
import { MAX_TABLE, tooManyRoutes } from "../limits.js";
import type { StateGraph } from "../state-graph.js";
import { fullSet, StateTable } from "../state-table.js";
import type { PatrolMix } from "./patrol-mix.js";

/** An endgame is compared with this many of the best at its node, to see whether one of them makes it needless. */
const MOST_COMPARED = 256;

/**
 * The last parts of all the attacks that may be worth at least some floor, found by walking back from their ends.
 * Guards gather at the targets, so a walk back from a theft soon loses too many patrols to go on, where a walk from the
 * entrance could wander for long. The endgames then tell which beginnings of an attack are worth following.
 *
 * An endgame is a place, a round, a *finish* (a theft, or the end of time), and the set of patrols that
 * he escapes on the way. Any patrol yields at most its `base`, and one that he escapes an `extra` on top.
 */
export class Endgames {
  private readonly base: Float64Array;
  /** By finish, then by patrol. */
  private readonly extras: Float64Array[] = [];
  /** By the place that ends a theft, its newest finish. */
  private readonly lastFinishes = new Map<number, number>();
  /** An endgame's node is `finish * places + place`. */
  private readonly table: StateTable;
  /** By endgame, the most that a whole attack with this last part can be worth. */
  private bounds = new Float64Array(256);
  /** Pairs of an endgame and the one that remains after a step of it. */
  private links = new Int32Array(1024);
  private linked = 0;
  /** By rounds played and place, the endgames that are the last part of a whole attack that may reach the floor. */
  private readonly useful: (number[] | undefined)[] = [];
  private readonly everyone: Int32Array;
  /** The endgames for which another stands in, having their node and escaping all the patrols that they escape. */
  private outdone = new Uint8Array(256);

  constructor(
    private readonly mix: PatrolMix,
    private readonly effects: Effects,
    private readonly floor: number,
    limit: number,
  ) {
    const { rounds, size, starts } = effects.walk;
    const table = (this.table = new StateTable(mix.count, limit));
    this.everyone = fullSet(mix.count);
    const { caught, drift } = this.mostPerUnit();
    this.base = mix.probabilities.map((probability) => probability * (caught + drift));
    // The endgames after t rounds are numbered from `firsts[t]` up to `firsts[t - 1]`.
    const firsts = new Array<number>(rounds + 1);
    firsts[rounds] = 0;
    const places = [...effects.walk.ends.keys()].filter((place) => !effects.walk.ends[place]);
    this.finish(new Float64Array(mix.count), caught, places);
    for (let round = rounds - 1; round >= 0; round--) {
      firsts[round] = table.count;
      table.beginRound();
      this.stepBack(round, firsts[round + 1], firsts[round]);
      this.addThefts(round, caught);
      this.dropOutdone(firsts[round]);
    }

    const isUseful = new Uint8Array(table.count);
    for (let endgame = firsts[0]; endgame < table.count; endgame++) {
      isUseful[endgame] = Number(table.nodes[endgame] % size === starts[0]);
    }
    for (let link = this.linked - 2; link >= 0; link -= 2)
      isUseful[this.links[link + 1]] |= isUseful[this.links[link]];
    for (let played = 1; played < rounds; played++) {
      for (let endgame = firsts[played]; endgame < firsts[played - 1]; endgame++) {
        if (isUseful[endgame] && !this.outdone[endgame])
          (this.useful[played * size + (table.nodes[endgame] % size)] ??= []).push(endgame);
      }
    }
  }

  /** Drops the states of a layer that no endgame can lift to the floor. */
  sift(graph: StateGraph, played: number): void {
    const { table, floor } = this;
    const { words, walk } = this.effects;
    const { nodes, sets } = graph;
    for (
      let state = graph.layers[played];
      played < walk.rounds && state < graph.layers[played + 1];
      state++
    ) {
      if (walk.ends[nodes[state]]) continue;
      const endgames = this.useful[played * walk.size + nodes[state]];
      const sure =
        endgames &&
        graph.collected[state] + sumOfCommon(this.base, words, sets, state * words, this.everyone, 0);
      const lifts = (endgame: number): boolean => {
        const extra = this.extras[Math.floor(table.nodes[endgame] / walk.size)];
        return sure! + sumOfCommon(extra, words, sets, state * words, table.sets, endgame * words) >= floor;
      };
      if (!endgames?.some(lifts)) graph.drop(state);
    }
  }

  /**
   * For each unit of a patrol's probability: the most that a round yields in which it catches him before the finish,
   * and the most that all the other rounds before the finish yield together.
   */
  private mostPerUnit(): { caught: number; drift: number } {
    const { end, routes, amounts, met, words, moves, walk } = this.effects;
    let [caught, drift] = [-Infinity, 0];
    for (let slot = 0; slot < walk.rounds * moves; slot++) {
      if (walk.ends[walk.destination[slot % moves]]) continue;
      let unlisted = 0;
      for (let word = 0; word < words; word++) {
        for (let bits = met[slot * words + word]; bits !== 0; bits &= bits - 1) unlisted++;
      }
      for (let entry = end[slot + 1]; entry < end[slot]; entry++) {
        const patrol = routes[entry];
        const amount = amounts[entry] / this.mix.probabilities[patrol];
        const isMet = (met[slot * words + (patrol >>> 5)] >>> patrol) & 1;
        unlisted -= isMet;
        if (isMet) caught = Math.max(caught, amount);
        else drift = Math.max(drift, amount * walk.rounds);
      }
      // A capture that has no entry yields 0.
      if (unlisted > 0) caught = Math.max(caught, 0);
    }
    return { caught: caught > -Infinity ? caught : 0, drift };
  }

  private addThefts(round: number, caught: number): void {
    const { end, routes, amounts, moves, walk } = this.effects;
    const yields = new Float64Array(this.mix.count);
    for (const step of this.mix.board.theftSteps) {
      if (!walk.allows(step, round)) continue;
      const slot = round * moves + step;
      yields.fill(0);
      for (let entry = end[slot + 1]; entry < end[slot]; entry++) yields[routes[entry]] = amounts[entry];
      this.finish(yields, caught, [walk.origin[step]], walk.destination[step]);
    }
  }

  /** Adds the shortest endgames of a finish, which yields so much from each patrol that has not caught him. */
  private finish(yields: Float64Array, caught: number, places: readonly number[], end = -1): void {
    const { probabilities } = this.mix;
    const extra = yields.map((amount, patrol) => Math.max(0, amount - probabilities[patrol] * caught));
    const bound = extra.reduce((sum, amount, patrol) => sum + amount + this.base[patrol], 0);
    if (bound < this.floor) return;
    const { size } = this.effects.walk;
    const finish = this.numberOf(extra, end);
    if (finish * extra.length > MAX_TABLE || (finish + 1) * size >= 2 ** 31) throw tooManyRoutes();
    const escaped = new Int32Array(this.effects.words);
    extra.forEach((amount, patrol) => (escaped[patrol >>> 5] |= Number(amount > 0) << patrol));
    for (const place of places) this.add(finish * size + place, escaped, bound);
  }

  /**
   * The same theft in two rounds is one finish if each patrol that he escapes in both yields the same, as it does without
   * anchoring. Their endgames can then stand in for each other.
   */
  private numberOf(extra: Float64Array, end: number): number {
    const last = this.lastFinishes.get(end);
    const known = last === undefined ? undefined : this.extras[last];
    if (
      known &&
      extra.every((amount, patrol) => amount === 0 || known[patrol] === 0 || amount === known[patrol])
    ) {
      extra.forEach((amount, patrol) => (known[patrol] ||= amount));
      return last!;
    }
    this.lastFinishes.set(end, this.extras.length);
    return this.extras.push(extra) - 1;
  }

  /** Lengthens some endgames by each step that leads to their place in a round. */
  private stepBack(round: number, first: number, last: number): void {
    const { table, floor } = this;
    const { met, words, moves, walk } = this.effects;
    const { stepsInto, outsideSteps, floor: rules } = this.mix.board;
    const escaped = new Int32Array(words);
    for (let endgame = first; endgame < last; endgame++) {
      if (this.outdone[endgame]) continue;
      const place = table.nodes[endgame] % walk.size;
      const finishNode = table.nodes[endgame] - place;
      const extra = this.extras[finishNode / walk.size];
      for (const step of stepsInto[rules.places[place].room] ?? outsideSteps) {
        if (walk.destination[step] !== place || !walk.allows(step, round)) continue;
        const at = (round * moves + step) * words;
        let bound = this.bounds[endgame];
        for (let word = 0; word < words && bound >= floor; word++) {
          const set = table.sets[endgame * words + word];
          escaped[word] = set & ~met[at + word];
          for (let bits = set & met[at + word]; bits !== 0; bits &= bits - 1)
            bound -= extra[32 * word + lowestBit(bits)];
        }
        if (bound >= floor) this.link(this.add(finishNode + walk.origin[step], escaped, bound), endgame);
      }
    }
  }

  /** Marks the outdone among the newest endgames, which begin at `first`. Each is useful if its stand-in is. */
  private dropOutdone(first: number): void {
    const { bounds } = this;
    const { count, nodes, sets, words } = this.table;
    const order = Array.from({ length: count - first }, (_, index) => first + index).sort(
      (one, other) => nodes[one] - nodes[other] || bounds[other] - bounds[one],
    );
    const kept: number[] = [];
    for (const endgame of order) {
      if (nodes[kept[0]] !== nodes[endgame]) kept.length = 0;
      let standIn = -1;
      for (let rank = 0; standIn < 0 && rank < Math.min(kept.length, MOST_COMPARED); rank++) {
        let word = 0;
        while (word < words && (sets[endgame * words + word] & ~sets[kept[rank] * words + word]) === 0)
          word++;
        if (word === words) standIn = kept[rank];
      }
      if (standIn < 0) kept.push(endgame);
      else {
        this.outdone[endgame] = 1;
        this.link(standIn, endgame);
      }
    }
  }

  private add(node: number, escaped: Int32Array, bound: number): number {
    const endgame = this.table.find(node, escaped, 0, escaped, 0);
    if (endgame === this.bounds.length) {
      this.bounds = grown(this.bounds, 2 * endgame);
      this.outdone = grown(this.outdone, 2 * endgame);
    }
    this.bounds[endgame] = bound;
    return endgame;
  }

  private link(longer: number, shorter: number): void {
    if (this.linked === this.links.length) {
      if (this.linked > MAX_TABLE) throw tooManyRoutes();
      this.links = grown(this.links, 2 * this.linked);
    }
    this.links[this.linked++] = longer;
    this.links[this.linked++] = shorter;
  }
}
