import { lowestBit, sumOfCommon } from "../buffers.js";
import { fullSet } from "../state-table.js";
import type { Scoring } from "./scoring.js";
import type { TeamBound } from "./team-bound.js";
import { type Arrival, type Survivors, TeamLayer } from "./team-layer.js";

/** The place of an own attack that is over. */
const OVER = -1;

/** The moves tried between two pauses, which take about a tenth of a second. */
const SLICE = 500_000;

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
  private layer: TeamLayer;
  private readonly teamSize: number;
  private readonly words: number;
  // The state that is being expanded, and the moves chosen so far for its guards.
  private round = 0;
  private from = 0;
  private readonly moves: Int32Array;
  /** By guard, the most that he and those after him can collect alone. */
  private readonly rest: Float64Array;
  /** By guard, the rivals that those before him have not caught. */
  private readonly free: Int32Array;
  private readonly arrival: Arrival;
  /** The most that can be gained, after this round, on the rivals of the state that is being expanded. */
  private hope = 0;

  constructor(
    private readonly scoring: Scoring,
    private readonly guide: TeamBound,
    private readonly reach: Reach,
  ) {
    const { guards } = scoring.board.floor;
    const { graph } = guide;
    this.teamSize = guards;
    this.words = graph.effects.words;
    this.moves = new Int32Array(guards);
    this.rest = new Float64Array(guards + 1);
    this.free = new Int32Array((guards + 1) * this.words);
    this.arrival = {
      parent: 0,
      guards: new Int32Array(guards),
      set: fullSet(scoring.rivals.length),
      place: OVER,
      collected: 0,
      hope: scoring.mostGains[0].reduce((sum, gain) => sum + gain, 0),
      bound: 0,
    };
    this.layer = this.layerAfter(0);
    this.chooseStarts(0, 0, graph.value[graph.bestStart()]);
  }

  /** Searches on for a while. True once the search is over; only then do its results hold. */
  advance(): boolean {
    const { layers, scoring, reach } = this;
    const { rounds } = scoring.board.floor;
    for (const pause = this.work + SLICE; this.work < pause && this.work <= reach.maxWork;) {
      const last = layers.at(-1);
      if (last && this.from < last.count && this.layer.admits(last.bounds[this.from])) {
        this.expand();
        this.from++;
        continue;
      }
      const { count, bounds } = layers[layers.push(this.layer.survivors()) - 1];
      this.bound = Math.max(this.bound, this.layer.leftOut);
      if (layers.length > rounds) {
        const best = count > 0 ? bounds[0] : -Infinity;
        this.cutShort = this.bound > Math.max(reach.floor, best);
        return this.end(best);
      }
      [this.round, this.from, this.layer] = [layers.length - 1, 0, this.layerAfter(layers.length)];
    }
    if (this.work <= reach.maxWork) return false;
    this.cutShort = true;
    return this.end(layers.splice(0).at(-1)?.bounds[0] ?? this.guide.bound);
  }

  /** The routes of up to `count` teams that score above the floor, the best first. */
  teams(count: number): number[][][] {
    const { layers, teamSize } = this;
    const { nodes } = this.guide.graph;
    // Teams of equal scores mostly differ only in moves that catch nobody.
    const bounds = layers.at(-1)?.bounds ?? [];
    const lasts = [...bounds.keys()].filter(
      (last) => !(bounds[last - 1] - bounds[last] <= this.scoring.rounding),
    );
    return lasts.slice(0, count).map((last) => {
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
    const { scoring, guide, teamSize } = this;
    const heads = this.arrival.guards;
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

  private layerAfter(played: number): TeamLayer {
    const { scoring, words, guide, reach } = this;
    return new TeamLayer(scoring, played, words, guide.graph.nodes, reach.width, reach.floor);
  }

  /** In each round, a state may have given way to one that was ahead of it only by rounding. */
  private end(highest: number): true {
    const { board, rounding } = this.scoring;
    this.bound = Math.max(this.bound, highest) + board.floor.rounds * rounding;
    return true;
  }

  private expand(): void {
    const { teamSize, words, rest, free, scoring, round, from } = this;
    const { graph } = this.guide;
    const { guards, sets, collected } = this.layers[round];
    const slopes = scoring.slopes[round];
    this.arrival.parent = from;
    this.hope = sumOfCommon(scoring.mostGains[round + 1], words, sets, from * words, sets, from * words);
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

  /** The chance that the guards of the state being expanded would catch him on a step, if they moved at random. */
  private chance(step: number): number {
    const { teamSize, from } = this;
    const { guards } = this.layers[this.round];
    const { nodes } = this.guide.graph;
    let chance = 0;
    for (let guard = 0; guard < teamSize; guard++) {
      chance += (1 - chance) * this.scoring.board.share(nodes[guards[from * teamSize + guard]], step);
    }
    return chance;
  }

  private chooseMoves(guard: number, collected: number, alone: number): void {
    const { scoring, round, from, teamSize, words, free, moves } = this;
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
      this.arrival.guards[guard] = graph.head[arc];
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
    const gains = scoring.mostGains[round + 1];
    let { hope } = this;
    for (let word = 0; word < words; word++) {
      let matter = 0;
      for (let guard = 0; guard < teamSize; guard++)
        matter |= kept[(round * moveCount + moves[guard]) * words + word];
      const set = (this.arrival.set[word] = this.free[teamSize * words + word] & matter);
      for (let bits = this.free[word] & ~set; bits !== 0; bits &= bits - 1)
        hope -= gains[32 * word + lowestBit(bits)];
    }
    this.arrival.hope = hope;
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

  /** Adds the state that is arriving to the layer, if its bound is high enough. */
  private offer(played: number, place: number, collected: number, alone: number): void {
    const { scoring, layer, arrival } = this;
    const own = place === OVER ? 0 : scoring.ownMost[played * scoring.board.his.size + place];
    let bound = collected + own + Math.min(alone, arrival.hope);
    if (!layer.admits(bound)) return;
    if (place !== OVER) bound = Math.min(bound, collected + this.withOwn(played, place, alone));
    if (!layer.admits(bound)) return;
    arrival.place = place;
    arrival.collected = collected;
    arrival.bound = bound;
    layer.add(arrival);
  }

  /** The most that the arriving guards can collect together with an own attack that is at a place. */
  private withOwn(played: number, place: number, alone: number): number {
    const { graph, joint } = this.guide;
    const { escape, capture } = joint!;
    const width = escape.alive[played].length;
    const index = played === 0 ? 0 : escape.indexOf[(played - 1) * this.scoring.board.his.size + place];
    let [escaping, catching] = [0, -Infinity];
    for (let guard = 0; guard < this.teamSize; guard++) {
      const state = this.arrival.guards[guard];
      const at = (state - graph.layers[played]) * width + index;
      escaping += escape.values[played][at];
      catching = Math.max(catching, capture.values[played][at] - graph.value[state]);
    }
    return Math.max(escaping, alone + catching);
  }
}
