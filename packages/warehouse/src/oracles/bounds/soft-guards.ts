// The gradient of a team's smoothed relaxation: how often each rival is caught by guards who pick routes by a softmax.
import { lowestBit } from "../tables/bit-sets.js";
import type { StateGraph } from "../tables/state-graph.js";

/** The first of some states, and the one after the last. */
export type Range = readonly [number, number];

/** A state that fewer guards pass on average is not followed. */
const FEWEST_VISITS = 1e-6;

/** Guards who each walk a lottery over their routes, in which those that collect more are likelier. They heed no other guard. */
export class SoftGuards {
  /** An arc's catches run from its `firstCatch` to the next arc's. A catch is `round * rivals + rival`. */
  private readonly firstCatch: Int32Array;
  private readonly catches: Int32Array;
  /** By catch, what is left of its gain after the multiplier, and how often it is made on average. */
  private readonly left: Float64Array;
  private readonly made: Float64Array;
  /** By arc, what it collects besides its catches, and how likely it is from its state. */
  private readonly base: Float64Array;
  private readonly odds: Float64Array;
  /** By state, a soft maximum of what is still to be collected, and how many guards pass it on average. */
  private readonly values: Float64Array;
  private readonly visits: Float64Array;

  /** `graph` is a guard's with no multipliers, in which each catch has its `gains`. `starts` has the states that each guard chooses from. */
  constructor(
    private readonly graph: StateGraph,
    private readonly gains: Float64Array,
    private readonly starts: readonly Range[],
  ) {
    const arcs = graph.firstArc[graph.count];
    [this.left, this.made] = [0, 0].map(() => new Float64Array(gains.length));
    [this.values, this.visits] = [0, 0].map(() => new Float64Array(graph.count));
    [this.base, this.odds] = [graph.gain.slice(0, arcs), new Float64Array(arcs)];
    this.firstCatch = new Int32Array(arcs + 1);
    this.catches = this.listCatches();
  }

  /**
   * By rival, how often on average the guards make a catch of it that gains more than its multiplier. A route that
   * collects `softness` less than another is e times less likely.
   */
  timesCaught(multipliers: Float64Array, softness: number): Float64Array {
    const { gains, left, made } = this;
    for (let at = 0; at < gains.length; at++)
      left[at] = Math.max(0, gains[at] - multipliers[at % multipliers.length]);
    this.walkBack(softness);
    this.walkForward(softness);
    const caught = new Float64Array(multipliers.length);
    for (let at = 0; at < gains.length; at++) if (left[at] > 0) caught[at % multipliers.length] += made[at];
    return caught;
  }

  private listCatches(): Int32Array {
    const { graph, firstCatch, base, gains } = this;
    const { words, met, moves, count, walk } = graph.effects;
    const catches: number[] = [];
    for (let round = 0, state = 0; round < walk.rounds; round++) {
      for (; state < graph.layers[round + 1]; state++) {
        for (let arc = graph.firstArc[state]; arc < graph.firstArc[state + 1]; arc++) {
          const at = (round * moves + graph.moveOf(state, arc)) * words;
          for (let word = 0; word < words; word++) {
            for (let bits = graph.sets[state * words + word] & met[at + word]; bits !== 0; bits &= bits - 1)
              base[arc] -= gains[catches[catches.push(round * count + 32 * word + lowestBit(bits)) - 1]];
          }
          firstCatch[arc + 1] = catches.length;
        }
      }
    }
    return Int32Array.from(catches);
  }

  /** Works out the `values` and the `odds`. */
  private walkBack(softness: number): void {
    const { firstCatch, catches, left, base, odds, values } = this;
    const { firstArc, head, layers } = this.graph;
    for (let state = layers[layers.length - 2] - 1; state >= 0; state--) {
      const [first, end] = [firstArc[state], firstArc[state + 1]];
      let most = -Infinity;
      for (let arc = first; arc < end; arc++) {
        let value = base[arc] + values[head[arc]];
        for (let at = firstCatch[arc]; at < firstCatch[arc + 1]; at++) value += left[catches[at]];
        most = Math.max(most, (odds[arc] = value));
      }
      let sum = 0;
      for (let arc = first; arc < end; arc++) sum += odds[arc] = Math.exp((odds[arc] - most) / softness);
      for (let arc = first; arc < end; arc++) odds[arc] /= sum;
      values[state] = most + softness * Math.log(sum);
    }
  }

  /** Works out the `visits`, and the catches that are `made`. */
  private walkForward(softness: number): void {
    const { firstCatch, catches, odds, values } = this;
    const { firstArc, head, count } = this.graph;
    const [visits, made] = [this.visits.fill(0), this.made.fill(0)];
    for (const [first, end] of this.starts) {
      const most = Math.max(...values.subarray(first, end));
      const weights = values.slice(first, end).map((value) => Math.exp((value - most) / softness));
      const total = weights.reduce((sum, weight) => sum + weight);
      weights.forEach((weight, index) => (visits[first + index] += weight / total));
    }
    for (let state = 0; state < count; state++) {
      for (let arc = firstArc[state]; visits[state] > FEWEST_VISITS && arc < firstArc[state + 1]; arc++) {
        const passing = visits[state] * odds[arc];
        visits[head[arc]] += passing;
        for (let at = firstCatch[arc]; at < firstCatch[arc + 1]; at++) made[catches[at]] += passing;
      }
    }
  }
}
