import { InputError } from "../errors.js";
import { anchoring, type Follower, perceive } from "../follower.js";
import { isLinear } from "../sequence-form/perception.js";
import { ROUNDING } from "../tolerances.js";

/**
 * A follower whose α is only known to lie from `low` to `high`. A guarantee holds for that whole range;
 * every other value is for its middle. `model` gives the follower for one α, and is `anchoring` by default.
 */
export function alphaRange(
  low: number,
  high: number,
  model: (alpha: number) => Follower = anchoring,
): Follower {
  const [first, last] = [model(low), model(high)];
  if (low > high) {
    throw new InputError(`the range of alpha is ${low}..${high}, but must rise: write ${high}..${low}`);
  }
  const middle = model((low + high) / 2);
  if (middle.appeal || middle.quantal) {
    throw new InputError(
      `a range of alpha is for a follower who seeks the best expected payoff, but "${middle.name}" ` +
        (middle.appeal ? "weighs payoffs in his own way" : "is given a lambda, and so errs at random"),
    );
  }
  const blends = (follower: Follower, alpha: number): boolean => isBlend(follower, last, alpha / high);
  if (low < high && !(isLinear(last) && blends(first, low) && blends(middle, (low + high) / 2))) {
    throw new InputError(
      `the follower "${last.name}" takes one alpha, not a range: a range needs a linear follower ` +
        "whose distortion grows in proportion to alpha, such as anchoring",
    );
  }
  const { name, linear } = middle;
  return {
    name,
    linear,
    perceive: (distribution) => middle.perceive(distribution),
    range: { low, high, model },
  };
}

/** Whether what a follower sees lies a given share of the way from the truth to what another follower sees. */
function isBlend(follower: Follower, farthest: Follower, share: number): boolean {
  return [[1], [0.3, 0.7], [0.1, 0, 0.65, 0.25]].every((truth) => {
    const far = perceive(farthest, truth);
    return perceive(follower, truth).every(
      (weight, action) => Math.abs(weight - (1 - share) * truth[action] - share * far[action]) <= ROUNDING,
    );
  });
}
