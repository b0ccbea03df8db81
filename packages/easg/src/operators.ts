import type { Random } from "@atsg/core";
import { type Infoset, mergePlans, type Mix, randomIndex, redrawPlan } from "@atsg/core/solver";

/** Both parents' plans at half their probabilities; of these, the `maxPlans` likeliest unless that is 0. */
export function crossover(mother: Mix, father: Mix, maxPlans: number): Mix {
  const child = mergePlans([...mother, ...father]);
  if (maxPlans === 0 || child.length <= maxPlans) return child;
  return mergePlans(child.toSorted((a, b) => b.probability - a.probability).slice(0, maxPlans));
}

/** Redraws one plan from one of its infosets on. */
export function mutateActions(roots: readonly Infoset[], mix: Mix, random: Random): Mix {
  const index = randomIndex(random, mix.length);
  const { plan, probability } = mix[index];
  return mergePlans(mix.with(index, { plan: redrawPlan(roots, plan, random), probability }));
}

/** Steps span this many powers of ten, as a mix may be far from a tie or very near one. */
const STEP_DECADES = 3;

/** Raises or lowers one plan's probability, or gives part of it to a variant of that plan. */
export function mutateWeights(roots: readonly Infoset[], mix: Mix, random: Random): Mix {
  const index = randomIndex(random, mix.length);
  const { plan, probability } = mix[index];
  const step = 10 ** (-STEP_DECADES * random());
  const lowered = mix.with(index, { plan, probability: probability / (1 + step) });
  switch (randomIndex(random, 3)) {
    case 0:
      return mergePlans(lowered);
    case 1:
      return mergePlans(mix.with(index, { plan, probability: probability * (1 + step) }));
    default: {
      const freed = probability - lowered[index].probability;
      return mergePlans([...lowered, { plan: redrawPlan(roots, plan, random), probability: freed }]);
    }
  }
}
