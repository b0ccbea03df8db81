// The backward half of the exact search for attacks, whose bounds prune the forward half.
import { grown, lowestBit, sumOfCommon } from "../tables/bit-sets.js";
import type { Effects } from "../tables/effects.js";
import { MAX_TABLE, tooManyRoutes } from "../limits.js";
import type { StateGraph } from "../tables/state-graph.js";
import { fullSet, StateTable } from "../tables/state-table.js";
import { type Finish, Finishes } from "./finishes.js";
import type { PatrolMix } from "./patrol-mix.js";

/** An endgame is compared with this many of the best at its node, to see whether one of them can stand in for it. */
const MOST_COMPARED = 256;

/**
 * The last parts of all the attacks that may be worth at least some cutoff, found by walking back from their ends.
 * Guards gather at the targets, so a walk back from a theft soon loses too many patrols to go on, where a walk from the
 * entrance could wander for long. The endgames then tell which beginnings of an attack are worth following.
 *
 * An endgame is a place, a round, a `Finish`, and the set of patrols with which it goes well for him: he escapes them on
 * the way, or they are feared and catch him before the finish.
 *
 * Two endgames that differ little may be merged into one that has the patrols of both. That can only raise their
 * bounds, so no attack is lost. It leaves far fewer of them, but they then rule out fewer beginnings.
 */
export class Endgames {
  private readonly finishes: Finishes;
  /** An endgame's node is `finish * places + place`. */
  private readonly table: StateTable;
  /** By endgame, the most that a whole attack with this last part can be worth. */
  private bounds = new Float64Array(256);
  /** Pairs of an endgame and the one that remains after a step of it. */
  private links = new Int32Array(1024);
  private linked = 0;
  /** By rounds played and place, the endgames that are the last part of a whole attack that may reach the cutoff. */
  private readonly useful: (number[] | undefined)[] = [];
  private readonly everyone: Int32Array;
  /** Scratch space for the patrols that are out of play in a state. */
  private readonly lost: Int32Array;
  /** The endgames for which another stands in, having their node and all the patrols of their set. */
  private dominated = new Uint8Array(256);

  /** An endgame is merged into another if it adds at most the share `blur` of what their finish may yield above the cutoff. */
  constructor(
    private readonly mix: PatrolMix,
    private readonly effects: Effects,
    private readonly cutoff: number,
    limit: number,
    private readonly blur: number,
  ) {
    const { walk, moves } = effects;
    const { rounds, size, starts } = walk;
    const table = (this.table = new StateTable(mix.count, limit));
    this.everyone = fullSet(mix.count);
    this.lost = new Int32Array(effects.words);
    const finishes = (this.finishes = new Finishes(mix, effects));
    // The endgames after t rounds are numbered from `firsts[t]` up to `firsts[t - 1]`.
    const firsts = new Array<number>(rounds + 1);
    firsts[rounds] = 0;
    const places = [...walk.ends.keys()].filter((place) => !walk.ends[place]);
    this.begin(finishes.at(), places);
    for (let round = rounds - 1; round >= 0; round--) {
      firsts[round] = table.count;
      table.beginRound();
      this.stepBack(round, firsts[round + 1], firsts[round]);
      for (const step of mix.board.theftSteps) {
        if (walk.allows(step, round))
          this.begin(finishes.at(round * moves + step), [walk.origin[step]], walk.destination[step]);
      }
      this.dropDominated(firsts[round]);
    }

    const isUseful = new Uint8Array(table.count);
    for (let endgame = firsts[0]; endgame < table.count; endgame++) {
      isUseful[endgame] = Number(table.nodes[endgame] % size === starts[0]);
    }
    for (let link = this.linked - 2; link >= 0; link -= 2)
      isUseful[this.links[link + 1]] |= isUseful[this.links[link]];
    for (let played = 1; played < rounds; played++) {
      for (let endgame = firsts[played]; endgame < firsts[played - 1]; endgame++) {
        if (isUseful[endgame] && !this.dominated[endgame])
          (this.useful[played * size + (table.nodes[endgame] % size)] ??= []).push(endgame);
      }
    }
  }

  /** Drops the states of a layer that no endgame can lift to the cutoff. */
  sift(graph: StateGraph, played: number): void {
    const { walk } = this.effects;
    for (
      let state = graph.layers[played];
      played < walk.rounds && state < graph.layers[played + 1];
      state++
    ) {
      const place = graph.nodes[state];
      if (!walk.ends[place] && !this.lifts(this.useful[played * walk.size + place], graph, state))
        graph.drop(state);
    }
  }

  private lifts(
    endgames: readonly number[] | undefined,
    { collected, sets }: StateGraph,
    state: number,
  ): boolean {
    if (!endgames) return false;
    const { bounds, lost, everyone, finishes } = this;
    const { words, sets: goodSets } = this.table;
    for (let word = 0; word < words; word++) lost[word] = everyone[word] & ~sets[state * words + word];
    // An endgame's bound counts on every patrol. Those that are out of play yield neither their base nor an extra.
    const lead = collected[state] - sumOfCommon(finishes.base, words, lost, 0, lost, 0) - this.cutoff;
    for (const endgame of endgames) {
      const { extras, feared } = this.finishOf(endgame);
      let spare = lead + bounds[endgame];
      for (let word = 0; word < words && spare >= 0; word++) {
        const good = goodSets[endgame * words + word];
        let bits = (good & lost[word] & ~feared[word]) | (feared[word] & ~good & ~lost[word]);
        for (; bits !== 0 && spare >= 0; bits &= bits - 1) spare -= extras[32 * word + lowestBit(bits)];
      }
      if (spare >= 0) return true;
    }
    return false;
  }

  /** Adds the shortest endgames of a finish that ends in a place, which begin in some others. */
  private begin(finish: Finish, places: readonly number[], end = -1): void {
    if (finish.most < this.cutoff) return;
    const { words, walk } = this.effects;
    const set = new Int32Array(words);
    for (let patrol = 0; patrol < finish.extras.length; patrol++)
      set[patrol >>> 5] |= Number(finish.extras[patrol] > 0) << patrol;
    finish.feared.forEach((bits, word) => (set[word] &= ~bits));
    const number = this.finishes.numberOf(finish, end);
    for (const place of places) this.add(number * walk.size + place, set, finish.most);
  }

  private finishOf(endgame: number): Finish {
    return this.finishes.all[Math.floor(this.table.nodes[endgame] / this.effects.walk.size)];
  }

  /** Lengthens some endgames by each step that leads to their place in a round. */
  private stepBack(round: number, first: number, last: number): void {
    const { table, cutoff } = this;
    const { met, words, moves, walk } = this.effects;
    const { stepsTo } = this.mix.board;
    const longer = new Int32Array(words);
    for (let endgame = first; endgame < last; endgame++) {
      if (this.dominated[endgame]) continue;
      const place = table.nodes[endgame] % walk.size;
      const finishNode = table.nodes[endgame] - place;
      const { extras, feared } = this.finishOf(endgame);
      for (const step of stepsTo[place]) {
        if (!walk.allows(step, round)) continue;
        const at = (round * moves + step) * words;
        let bound = this.bounds[endgame];
        for (let word = 0; word < words && bound >= cutoff; word++) {
          const set = table.sets[endgame * words + word];
          const lost = set & met[at + word] & ~feared[word];
          longer[word] = (set ^ lost) | (met[at + word] & feared[word]);
          for (let bits = lost; bits !== 0; bits &= bits - 1) bound -= extras[32 * word + lowestBit(bits)];
        }
        if (bound >= cutoff) this.link(this.add(finishNode + walk.origin[step], longer, bound), endgame);
      }
    }
  }

  /** Merges the newest endgames, which begin at `first`, into stand-ins where it may. Each is useful if its stand-in is. */
  private dropDominated(first: number): void {
    const { bounds } = this;
    const { count, nodes, sets, words } = this.table;
    const order = Array.from({ length: count - first }, (_, index) => first + index).sort(
      (one, other) => nodes[one] - nodes[other] || bounds[other] - bounds[one],
    );
    const kept: number[] = [];
    for (const endgame of order) {
      if (nodes[kept[0]] !== nodes[endgame]) kept.length = 0;
      const { extras, feared, most } = this.finishOf(endgame);
      let [standIn, least] = [-1, this.blur * (most - this.cutoff)];
      for (let rank = 0; (standIn < 0 || least > 0) && rank < Math.min(kept.length, MOST_COMPARED); rank++) {
        const other = kept[rank];
        let more = 0;
        for (let word = 0; word < words && more <= least; word++) {
          for (
            let bits = sets[endgame * words + word] & ~sets[other * words + word];
            bits !== 0 && more <= least;
            bits &= bits - 1
          )
            more += extras[32 * word + lowestBit(bits)];
        }
        if (more <= least) [standIn, least] = [other, more];
      }
      if (standIn < 0) kept.push(endgame);
      else {
        for (let word = 0; word < words; word++) {
          const added = sets[endgame * words + word] & ~sets[standIn * words + word];
          sets[standIn * words + word] |= added;
          for (let bits = added & ~feared[word]; bits !== 0; bits &= bits - 1)
            bounds[standIn] += extras[32 * word + lowestBit(bits)];
        }
        this.dominated[endgame] = 1;
        this.link(standIn, endgame);
      }
    }
  }

  private add(node: number, set: Int32Array, bound: number): number {
    const endgame = this.table.find(node, set, 0, set, 0);
    if (endgame === this.bounds.length) {
      this.bounds = grown(this.bounds, 2 * endgame);
      this.dominated = grown(this.dominated, 2 * endgame);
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
