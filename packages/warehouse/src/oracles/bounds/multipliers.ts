import type { StateGraph } from "../tables/state-graph.js";
import type { Scoring } from "../pricing/team/scoring.js";
import type { OracleParameters } from "../parameters.js";
import { type Range, SoftGuards } from "./soft-guards.js";

/** The steps that multipliers take if all the rivals are new, and the last so many of them if none is. */
const STEPS = { all: 50, fewest: 8 };

/** They take fewer if they would follow more arcs than this. Following an arc is about this share of a move in a joint search. */
const MOST_ARCS = 10_000_000;
const WORK_OF_AN_ARC = 0.3;

/** At the first step and at the last: the guards' softness, as a share of all that can be caught; and the most that a multiplier moves, as a share of its rival's gain. */
const SOFTNESS = { first: 0.01, last: 0.0005 };
const STRIDE = { first: 0.15, last: 0.02 };

/** They are left as they are until the rivals that are new since the last steps add up to this share. Each price adds a little. */
const MOST_UNTUNED = 0.1;
const UNTUNED_EACH = 0.02;

/** The share of its direction that a multiplier keeps from one step to the next. */
const MOMENTUM = 0.6;

/**
 * Finds multipliers that make a `Relaxation` low. A multiplier rises while soft guards would catch its rival more than once on
 * average, and otherwise falls. One price has much the same rivals as the one before, so it starts where that one ended.
 */
export class Multipliers {
  /** By a rival's steps, its last multiplier as a share of its gain. */
  private shares = new Map<string, number>();
  private untuned = 0;

  constructor(private readonly parameters: OracleParameters) {}

  /** The multipliers by rival, and the effort that they took. `graphOf` gives a guard's graph with no multipliers. */
  tuned(
    scoring: Scoring,
    graphOf: () => StateGraph,
    starts: readonly Range[],
  ): { amounts: Float64Array; work: number } {
    const keys = scoring.rivals.map(({ steps }) => steps.join());
    const gains = new Float64Array(scoring.catchGains.length * keys.length);
    const most = new Float64Array(keys.length);
    scoring.catchGains.forEach((ofRound, round) =>
      ofRound.forEach((gain, rival) => {
        gains[round * keys.length + rival] = Math.max(0, gain);
        most[rival] = Math.max(most[rival], gain);
      }),
    );
    const total = most.reduce((sum, gain) => sum + gain, 0);
    if (total === 0) return { amounts: most, work: 0 };
    const amounts = most.map(
      (gain, rival) => gain * (this.shares.get(keys[rival]) ?? this.parameters.multiplierShare),
    );
    if (this.parameters.multiplierSteps === 0) return { amounts, work: 0 };
    const unknown =
      most.reduce((sum, gain, rival) => (this.shares.has(keys[rival]) ? sum : sum + gain), 0) / total;
    this.untuned += unknown + UNTUNED_EACH;
    if (this.untuned < MOST_UNTUNED) return { amounts, work: 0 };
    this.untuned = 0;
    const graph = graphOf();
    const wanted = STEPS.fewest + unknown * (STEPS.all - STEPS.fewest);
    const arcs = graph.firstArc[graph.count];
    const steps = Math.floor(Math.min(wanted, MOST_ARCS / arcs));

    const guards = new SoftGuards(graph, gains, starts);
    const directions = new Float64Array(keys.length);
    for (let left = steps; left > 0; left--) {
      const early = ((left / steps) * wanted) / STEPS.all;
      const now = ({ first, last }: typeof STRIDE): number => last * (first / last) ** early;
      guards.timesCaught(amounts, now(SOFTNESS) * total).forEach((times, rival) => {
        directions[rival] = MOMENTUM * directions[rival] + (1 - MOMENTUM) * (times - 1);
        const amount = amounts[rival] + now(STRIDE) * most[rival] * directions[rival];
        amounts[rival] = Math.min(most[rival], Math.max(0, amount));
      });
    }
    this.shares = new Map(keys.map((key, rival) => [key, most[rival] && amounts[rival] / most[rival]]));
    return { amounts, work: WORK_OF_AN_ARC * steps * arcs };
  }
}
