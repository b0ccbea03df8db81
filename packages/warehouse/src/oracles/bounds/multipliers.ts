// The Lagrange multipliers of a team's relaxation, by gradient steps on a smoothed bound. A rival's multiplier rises while
// guards who each go their own way would catch it more than once on average, and otherwise falls.
import type { Tuning } from "../parameters.js";
import type { Scoring } from "../pricing/team/scoring.js";
import type { StateGraph } from "../tables/state-graph.js";
import { type Range, SoftGuards } from "./soft-guards.js";

/** Following an arc of a guard's graph is about this share of the work of a move in a joint search. */
const WORK_OF_AN_ARC = 0.3;

/** Finds multipliers that make a `Relaxation` tight. One price has much the same rivals as the one before, so it starts where that one ended. */
export class Multipliers {
  /** By a rival's steps, its last multiplier as a share of its gain. */
  private shares = new Map<string, number>();
  /** How far the prices have moved since the last steps, where 1 is a whole new set of rivals. */
  private drift = 0;

  constructor(private readonly tuning: Tuning) {}

  /** The multipliers by rival, and the work that they took. `graphOf` gives a guard's graph with no multipliers. */
  tuned(
    scoring: Scoring,
    graphOf: () => StateGraph,
    starts: readonly Range[],
  ): { amounts: Float64Array; work: number } {
    const { parameters } = this.tuning;
    const { multiplierSteps, multiplierShare, fewestSteps, multiplierWork, driftOfPrice, mostDrift } =
      parameters;
    const keys = scoring.rivals.map(({ steps }) => steps.join());
    const { gains, most } = gainsOf(scoring);
    const total = most.reduce((sum, gain) => sum + gain, 0);
    if (total === 0 || multiplierSteps === 0) return { amounts: most.fill(0), work: 0 };

    const amounts = most.map((gain, rival) => gain * (this.shares.get(keys[rival]) ?? multiplierShare));
    const unknown =
      most.reduce((sum, gain, rival) => (this.shares.has(keys[rival]) ? sum : sum + gain), 0) / total;
    this.drift += unknown + driftOfPrice;
    this.tuning.count("keptMultipliers", this.drift < mostDrift);
    if (this.drift < mostDrift) return { amounts, work: 0 };
    this.drift = 0;

    // Steps shrink along a fixed schedule. The fewer rivals are new, the later in it they begin.
    const graph = graphOf();
    const wanted = fewestSteps + unknown * Math.max(0, multiplierSteps - fewestSteps);
    const stepWork = WORK_OF_AN_ARC * graph.firstArc[graph.count];
    const steps = Math.floor(Math.min(wanted, multiplierWork / stepWork));
    const guards = new SoftGuards(graph, gains, starts);
    const directions = new Float64Array(keys.length);
    const { momentum, firstSoftness, lastSoftness, firstStep, lastStep } = parameters;
    for (let left = steps; left > 0; left--) {
      const early = Math.min(1, ((left / steps) * wanted) / multiplierSteps);
      const softness = lastSoftness * (firstSoftness / lastSoftness) ** early;
      const step = lastStep * (firstStep / lastStep) ** early;
      guards.timesCaught(amounts, softness * total).forEach((times, rival) => {
        directions[rival] = momentum * directions[rival] + (1 - momentum) * (times - 1);
        const amount = amounts[rival] + step * most[rival] * directions[rival];
        amounts[rival] = Math.min(most[rival], Math.max(0, amount));
      });
    }
    this.shares = new Map(keys.map((key, rival) => [key, most[rival] && amounts[rival] / most[rival]]));
    return { amounts, work: steps * stepWork };
  }
}

/** What a catch gains, if anything: by round and rival, and by rival at most. */
function gainsOf({ catchGains, rivals }: Scoring): { gains: Float64Array; most: Float64Array } {
  const gains = new Float64Array(catchGains.length * rivals.length);
  const most = new Float64Array(rivals.length);
  catchGains.forEach((ofRound, round) =>
    ofRound.forEach((gain, rival) => {
      gains[round * rivals.length + rival] = Math.max(0, gain);
      most[rival] = Math.max(most[rival], gain);
    }),
  );
  return { gains, most };
}
