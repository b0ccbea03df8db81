import type { Random } from "../random.js";
import type { Infoset, Mix } from "../strategy/plan.js";
import { randomIndex, redrawPlan } from "../strategy/random-plan.js";
import { TRACE } from "./shifts.js";

/** A pure strategy this unlikely is only there to change what a non-linear follower sees. */
const FAINT = 100 * TRACE;

const MAX_VARIANTS = 3;

/**
 * A random change to a mix, from which a new search may reach a higher peak. It drops some faint pure strategies and
 * adds a few variants of others. Half of the time it also makes one branch a million times more likely, or less.
 */
export function shaken(roots: readonly Infoset[], mix: Mix, random: Random): Mix {
  const dropRate = random() ** 2;
  const kept = mix.filter(({ probability }) => probability > FAINT || random() > dropRate);
  const variants = Array.from({ length: randomIndex(random, MAX_VARIANTS + 1) }, () => {
    const { plan, probability } = mix[randomIndex(random, mix.length)];
    return { plan: redrawPlan(roots, plan, random), probability: Math.max(probability, TRACE) * random() };
  });
  const plans = random() < 0.5 ? [...kept, ...variants] : tilted([...kept, ...variants], random);
  const total = plans.reduce((sum, { probability }) => sum + probability, 0);
  return plans.map(({ plan, probability }) => ({ plan, probability: probability / total }));
}

/** Multiplies or divides by `TRACE` the probability of every pure strategy that begins like a random one. */
function tilted(mix: Mix, random: Random): Mix {
  const { plan: model } = mix[randomIndex(random, mix.length)];
  const prefix = model.slice(0, 1 + Math.floor(model.length * random() ** 2));
  const factor = random() < 0.5 ? TRACE : 1 / TRACE;
  return mix.map(({ plan, probability }) => ({
    plan,
    probability: prefix.every((action, position) => plan[position] === action)
      ? probability * factor
      : probability,
  }));
}
