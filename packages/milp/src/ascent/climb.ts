// Climbs the leader's value over lotteries of her plans, by the spectral projected gradient method (Birgin, Martínez
// and Raydan 2000). Whenever the plans at hand are used up, the steepest of all her plans joins them.
import { type Mix, mergePlans, type Plan, planKey, type QuantalSlope } from "@atsg/core/solver";

/** The leader's value against a quantal responder, and its slope. */
export interface Landscape {
  at(mix: Mix): { readonly value: number; readonly slope: () => QuantalSlope };
}

/** The steps between two searches for a new plan, and the most searches. */
const STEPS = 12;
const MOST_ROUNDS = 150;

/** The climb ends once this many rounds in a row have gained next to nothing. */
const PATIENCE = 4;

/** A step may end below the latest value, as long as it beats the least of this many. */
const MEMORY = 6;

/** A step is shortened by this factor, at most so many times. */
const BACKTRACK = { factor: 0.25, times: 20 };

/** Yields the best lottery so far after each round. A gain of at most `negligible` counts as none. */
export function* climb(landscape: Landscape, start: Mix, negligible: number): Generator<Mix> {
  let mix = mergePlans(start);
  let here = landscape.at(mix);
  let best = { mix, value: here.value };
  let stride: number | undefined;
  const recent = [here.value];
  for (let round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++) {
    const before = best.value;
    let slope = here.slope();
    mix = joined(mix, slope.steepest());
    let rates = mix.map(({ plan }) => slope.along(plan));
    for (let step = 0; step < STEPS; step++) {
      const spread = Math.max(...rates) - Math.min(...rates);
      if (!(spread > 0 && spread < Infinity)) break;
      // A stride that is far longer than the simplex is wide would only lose digits.
      stride = Math.min(stride ?? 0.01 / spread, 1e3 / spread);
      const next = advance(landscape, mix, rates, stride, Math.min(...recent.slice(-MEMORY)));
      if (!next) break;
      slope = next.here.slope();
      const later = mix.map(({ plan }) => slope.along(plan));
      let [length, bend] = [0, 0];
      mix.forEach(({ probability }, index) => {
        const moved = next.mix[index].probability - probability;
        length += moved ** 2;
        bend += moved * (rates[index] - later[index]);
      });
      stride = bend > 0 ? length / bend : 4 * stride;
      [mix, here, rates] = [next.mix, next.here, later];
      recent.push(here.value);
      if (here.value > best.value) best = { mix, value: here.value };
    }
    idle = best.value - before > negligible ? 0 : idle + 1;
    yield played(best.mix);
  }
}

const played = (mix: Mix): Mix => mix.filter(({ probability }) => probability > 0);

/** The plans that are played, and one more. */
function joined(mix: Mix, plan: Plan): Mix {
  const [kept, key] = [played(mix), planKey(plan)];
  return kept.some((each) => planKey(each.plan) === key) ? kept : [...kept, { plan, probability: 0 }];
}

/** One step up the slope, shortened until its value is above `least`. */
function advance(
  landscape: Landscape,
  mix: Mix,
  rates: readonly number[],
  stride: number,
  least: number,
): { mix: Mix; here: ReturnType<Landscape["at"]> } | undefined {
  const top = Math.max(...rates);
  const goal = nearestLottery(
    mix.map(({ probability }, index) => probability + stride * (rates[index] - top)),
  );
  if (goal.every((probability, index) => probability === mix[index].probability)) return undefined;
  for (let tries = 0, share = 1; tries < BACKTRACK.times; tries++, share *= BACKTRACK.factor) {
    const moved = mix.map(({ plan, probability }, index) => ({
      plan,
      probability: (1 - share) * probability + share * goal[index],
    }));
    const here = landscape.at(moved);
    if (here.value > least) return { mix: moved, here };
  }
  return undefined;
}

/** The projection on the simplex: all weights are lowered alike, and cut off at 0, so that they sum to one. */
function nearestLottery(weights: readonly number[]): number[] {
  let [sum, shift] = [0, 0];
  for (const [rank, weight] of weights.toSorted((one, other) => other - one).entries()) {
    sum += weight;
    if (weight > (sum - 1) / (rank + 1)) shift = (sum - 1) / (rank + 1);
  }
  return weights.map((weight) => Math.max(0, weight - shift));
}
