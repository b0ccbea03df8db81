// The field's other models of a follower: one who errs at random, and two who weigh payoffs in their own way.
import { InputError } from "./errors.js";
import { anchoring, type Follower } from "./follower.js";

/** Below this γ, the weight of a chance no longer rises with the chance. */
const LEAST_GAMMA = 0.28;

/** With powers up to this, no payoff that a game may have overflows. */
const MOST_POWER = 10;

/** The same holds for factors up to this. */
const MOST_FACTOR = 1e15;

/**
 * A quantal responder (McKelvey and Palfrey 1995). He judges replies as `follower` does, who is rational by default,
 * and picks each in proportion to exp(`lambda` × its appeal). At 0 he picks blindly; the higher, the less he errs.
 */
export function quantal(lambda: number, follower: Follower = anchoring(0)): Follower {
  checkLambda(lambda);
  const { name, linear, range } = follower;
  const [perceive, appeal] = [follower.perceive.bind(follower), follower.appeal?.bind(follower)];
  return { name, linear, range, perceive, appeal, quantal: { lambda } };
}

/**
 * Subjective utility quantal response (Nguyen et al. 2013), for target tables. A target's appeal is a weighted sum
 * of its coverage, his reward and his penalty, and he picks it in proportion to exp(appeal). `suqr.defaults` has the usual weights.
 */
export function suqr({
  coverage = suqr.defaults.coverage,
  reward = suqr.defaults.reward,
  penalty = suqr.defaults.penalty,
}: { readonly coverage?: number; readonly reward?: number; readonly penalty?: number } = {}): Follower {
  for (const [name, weight] of Object.entries({ coverage, reward, penalty }))
    checkWithin(name, weight, -MOST_FACTOR, MOST_FACTOR);
  return {
    ...anchoring(0),
    name: "suqr",
    appeal: (target) => coverage * target.coverage + reward * target.reward + penalty * target.penalty,
    quantal: { lambda: 1 },
  };
}

/** The weights that its authors estimated, in games with payoffs of up to 10. */
suqr.defaults = { coverage: -9.85, reward: 0.37, penalty: 0.15 };

/**
 * Prospect theory (Tversky and Kahneman 1992) as Yang et al. (2011) apply it to target tables. He overweighs small
 * chances, feels large amounts less than in proportion, and minds a loss more than he enjoys a gain.
 * `prospect.defaults` has the usual parameters.
 */
export function prospect({
  gamma = prospect.defaults.gamma,
  curvature = prospect.defaults.curvature,
  lossAversion = prospect.defaults.lossAversion,
}: { readonly gamma?: number; readonly curvature?: number; readonly lossAversion?: number } = {}): Follower {
  checkWithin("gamma", gamma, LEAST_GAMMA, MOST_POWER);
  checkWithin("curvature", curvature, 0, MOST_POWER);
  checkWithin("lossAversion", lossAversion, 0, MOST_FACTOR);
  const felt = (payoff: number): number =>
    payoff === 0 ? 0 : (payoff > 0 ? 1 : -lossAversion) * Math.abs(payoff) ** curvature;
  return {
    ...anchoring(0),
    name: "prospect",
    linear: gamma === 1,
    appeal({ coverage, reward, penalty }) {
      // π(p) = p^γ / (p^γ + (1 − p)^γ)^(1/γ), whose divisor is the same for both outcomes.
      const [caught, free] = [coverage ** gamma, (1 - coverage) ** gamma];
      const divisor = (caught + free) ** (1 / gamma);
      const terms = [(caught / divisor) * felt(penalty), (free / divisor) * felt(reward)];
      return gamma === 1 ? terms[0] + terms[1] : terms;
    },
  };
}

/** The values that Yang et al. use. */
prospect.defaults = { gamma: 0.64, curvature: 0.88, lossAversion: 2.25 };

export function checkLambda(lambda: number): void {
  if (!(typeof lambda === "number" && lambda >= 0 && lambda < Infinity))
    throw new InputError(`lambda is ${lambda}, but must be a number of at least 0`);
}

function checkWithin(name: string, value: number, least: number, most: number): void {
  if (!(typeof value === "number" && value >= least && value <= most)) {
    const [low, high] = [least, most].map((end) => (Math.abs(end) < 1e6 ? end : end.toExponential()));
    throw new InputError(`${name} is ${value}, but must be a number from ${low} to ${high}`);
  }
}
