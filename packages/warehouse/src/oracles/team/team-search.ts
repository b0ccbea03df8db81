import { lowestBit, sumOfCommon } from "../buffers.js";
import { fullSet } from "../state-table.js";
import type { Scoring } from "./scoring.js";
import type { TeamBound } from "./team-bound.js";
import { type Survivors, TeamLayer } from "./team-layer.js";

/** The place of an own attack that is over. */
const OVER = -1;

/** How far a search goes. */
export interface Reach {
  /** Teams that score no more than this are of no interest. */
  readonly floor: number;
  /** The states kept after each round. */
  readonly width: number;
  /** The search gives up after trying this many moves of a guard. */
  readonly maxWork: number;
}

/**
 * Searches a team's joint routes round by round, guided by a `TeamBound`. It keeps the states of the highest bounds,
 * and notes the highest bound that it leaves out. So its own bound is valid at any width, and exact at a large one.
 */
export class TeamSearch {
  /** No pair scores more. */
  bound = -Infinity;
  /** The moves of a guard tried so far. */
  work = 0;
  /** Whether a wider search could tell more. */
  cutShort = false;
  private readonly layers: Survivors[] = [];
  private layer!: TeamLayer;
  private readonly floor: number;
  private readonly teamSize: number;
  private readonly words: number;
  // The state that is being expanded, and the moves chosen so far for its guards.
  private round = 0;
  private from = 0;
  private readonly moves: Int32Array;
  private readonly heads: Int32Array;
  /** By guard, the most that he and those after him can collect alone. */
  private readonly rest: Float64Array;
  /** By guard, the rivals that those before him have not caught. */
  private readonly free: Int32Array;
  private readonly set: Int32Array;

  constructor(
    private readonly scoring: Scoring,
    private readonly guide: TeamBound,
    private readonly reach: Reach,
  ) {
    const { guards, rounds } = scoring.board.floor;
    const { graph } = guide;
    this.floor = reach.floor;
    this.teamSize = guards;
    this.words = graph.effects.words;
    this.moves = new Int32Array(guards);
    this.heads = new Int32Array(guards);
    this.rest = new Float64Array(guards + 1);
    this.free = new Int32Array((guards + 1) * this.words);
    this.set = fullSet(scoring.rivals.length);
    for (let round = -1; round < rounds; round++) {
      this.layer = new TeamLayer(guards, this.words, graph.states.nodes, reach.width, this.floor);
      if (round < 0) this.chooseStarts(0, 0, graph.value[graph.bestStart()]);
      else this.expandAll(round);
      if (this.work > reach.maxWork) {
        this.bound = Math.max(this.bound, this.layers.at(-1)?.bounds[0] ?? guide.bound);
        this.layers.length = 0;
        return;
      }
      this.layers.push(this.layer.survivors(this.floor));
      this.bound = Math.max(this.bound, this.layer.leftOut);
    }
    const last = this.layers[rounds];
    this.cutShort = this.bound > Math.max(this.floor, last.count > 0 ? last.bounds[0] : -Infinity);
    if (last.count > 0) this.bound = Math.max(this.bound, last.bounds[0]);
  }

  /** The routes of up to `count` teams that score above the floor, the best first. */
  teams(count: number): number[][][] {
    const { layers, teamSize } = this;
    const { nodes } = this.guide.graph.states;
    return Array.from({ length: Math.min(count, layers.at(-1)?.count ?? 0) }, (_, last) => {
      const routes = Array.from({ length: teamSize }, (): number[] => []);
      for (
        let played = layers.length - 1, state = last;
        played >= 0;
        state = layers[played--].parents[state]
      ) {
        routes.forEach((route, guard) => route.push(nodes[layers[played].guards[state * teamSize + guard]]));
      }
      return routes.map((route) => route.reverse());
    });
  }

  private chooseStarts(guard: number, alone: number, mostAlone: number): void {
    const { scoring, guide, heads, teamSize } = this;
    const { graph, starts, joint } = guide;
    const { attackerStart } = scoring.board.floor;
    const own = scoring.ownMost[attackerStart];
    if (guard === teamSize) {
      if (joint) this.offer(0, attackerStart, scoring.unopposed, alone);
      else this.offer(0, OVER, scoring.unopposed + own, alone);
      return;
    }
    if (!this.layer.admits(scoring.unopposed + own + alone + (teamSize - guard) * mostAlone)) return;
    // The guards are alike, so their free starts are taken in rising order.
    const [first, last] = starts
      ? [starts[guard], starts[guard]]
      : [heads[guard - 1] ?? 0, graph.layers[1] - 1];
    for (let state = first; state <= last && ++this.work <= this.reach.maxWork; state++) {
      heads[guard] = state;
      this.chooseStarts(guard + 1, alone + graph.value[state], mostAlone);
    }
  }

  private expandAll(round: number): void {
    const { teamSize, words, rest, free, scoring } = this;
    const { graph } = this.guide;
    const { count, guards, sets, collected, bounds } = this.layers[round];
    const slopes = scoring.slopes[round];
    this.round = round;
    for (
      let from = 0;
      from < count && this.work <= this.reach.maxWork && this.layer.admits(bounds[from]);
      from++
    ) {
      this.from = from;
      for (let guard = teamSize - 1; guard >= 0; guard--)
        rest[guard] = rest[guard + 1] + graph.value[guards[from * teamSize + guard]];
      let sofar = collected[from];
      for (let word = 0; word < words; word++) {
        free[word] = sets[from * words + word];
        for (let bits = scoring.board.alpha === 0 ? 0 : free[word]; bits !== 0; bits &= bits - 1) {
          const rival = 32 * word + lowestBit(bits);
          if (slopes[rival] !== 0) sofar += slopes[rival] * this.chance(scoring.rivals[rival].steps[round]);
        }
      }
      this.chooseMoves(0, sofar, 0);
    }
  }

  /** The chance that the guards of the state being expanded would catch him on a step, if they moved at random. */
  private chance(step: number): number {
    const { teamSize, from } = this;
    const { guards } = this.layers[this.round];
    const { nodes } = this.guide.graph.states;
    let chance = 0;
    for (let guard = 0; guard < teamSize; guard++) {
      chance += (1 - chance) * this.scoring.board.share(nodes[guards[from * teamSize + guard]], step);
    }
    return chance;
  }

  private chooseMoves(guard: number, collected: number, alone: number): void {
    const { scoring, round, from, teamSize, words, free, moves, heads } = this;
    const { graph } = this.guide;
    const { met, moves: moveCount } = graph.effects;
    const { guards, places } = this.layers[round];
    const gains = scoring.catchGains[round];
    const state = guards[from * teamSize + guard];
    const own = places[from] === OVER ? 0 : scoring.ownMost[round * scoring.board.his.size + places[from]];
    const firstMove = graph.moveOf(state, graph.firstArc[state]);
    // Two guards in one state are alike, so the second takes no earlier move than the first.
    const twin = guard > 0 && guards[from * teamSize + guard - 1] === state;
    for (
      let move = twin ? moves[guard - 1] : firstMove, arc = graph.firstArc[state] + move - firstMove;
      arc < graph.firstArc[state + 1];
      arc++, move++
    ) {
      if (++this.work > this.reach.maxWork) return;
      const at = (round * moveCount + move) * words;
      const sum = collected + sumOfCommon(gains, words, free, guard * words, met, at);
      const ahead = alone + graph.value[graph.head[arc]];
      if (!this.layer.admits(sum + ahead + this.rest[guard + 1] + own)) continue;
      for (let word = 0; word < words; word++)
        free[(guard + 1) * words + word] = free[guard * words + word] & ~met[at + word];
      moves[guard] = move;
      heads[guard] = graph.head[arc];
      if (guard + 1 < teamSize) this.chooseMoves(guard + 1, sum, ahead);
      else this.chooseStep(sum, ahead);
    }
  }

  /** With all the guards' moves chosen, tries each step of the own attack. */
  private chooseStep(collected: number, alone: number): void {
    const { scoring, round, teamSize, words, moves } = this;
    const { board, region, ownTerms } = scoring;
    const { size, firstMove, destination, ends, rounds } = board.his;
    const { kept, moves: moveCount } = this.guide.graph.effects;
    for (let word = 0; word < words; word++) {
      let matter = 0;
      for (let guard = 0; guard < teamSize; guard++)
        matter |= kept[(round * moveCount + moves[guard]) * words + word];
      this.set[word] = this.free[teamSize * words + word] & matter;
    }
    const place = this.layers[round].places[this.from];
    if (place === OVER) return this.offer(round + 1, OVER, collected, alone);
    let mostAtEnd = -Infinity;
    for (let step = firstMove[place]; step < firstMove[place + 1]; step++) {
      const to = destination[step];
      if (!region[round * size + to]) continue;
      this.work++;
      const { caught, missed, slope } = ownTerms[to];
      let met = false;
      for (let guard = 0; guard < teamSize && !met; guard++) met = board.meets(moves[guard], step);
      const amount = (met ? caught : missed) + (slope === 0 ? 0 : slope * this.chance(step));
      if (met || ends[to] || round === rounds - 1) mostAtEnd = Math.max(mostAtEnd, amount);
      else this.offer(round + 1, to, collected + amount, alone);
    }
    if (mostAtEnd > -Infinity) this.offer(round + 1, OVER, collected + mostAtEnd, alone);
  }

  /** Adds the state of `heads` and `set` to the layer, if its bound is high enough. */
  private offer(played: number, place: number, collected: number, alone: number): void {
    const { scoring, layer, heads, set } = this;
    const own = place === OVER ? 0 : scoring.ownMost[played * scoring.board.his.size + place];
    let bound =
      collected + (place === OVER ? alone : Math.min(alone + own, this.withOwn(played, place, alone)));
    if (!layer.admits(bound)) return;
    bound = Math.min(
      bound,
      collected + own + sumOfCommon(scoring.mostGains[played], this.words, set, 0, set, 0),
    );
    if (layer.admits(bound)) layer.add(this.from, heads, set, place, collected, bound);
  }

  /** The most that the guards of `heads` can collect together with an own attack that is at a place. */
  private withOwn(played: number, place: number, alone: number): number {
    const { graph, joint } = this.guide;
    const { escape, capture } = joint!;
    const width = escape.alive[played].length;
    const index = played === 0 ? 0 : escape.indexOf[(played - 1) * this.scoring.board.his.size + place];
    let [escaping, catching] = [0, -Infinity];
    for (let guard = 0; guard < this.teamSize; guard++) {
      const state = this.heads[guard];
      const at = (state - graph.layers[played]) * width + index;
      escaping += escape.values[played][at];
      catching = Math.max(catching, capture.values[played][at] - graph.value[state]);
    }
    return Math.max(escaping, alone + catching);
  }
}
