import { NEGLIGIBLE } from "../tolerances.js";
import { type Infoset, type Mix, pushReversed } from "./plan.js";

/** The leader's lottery at one infoset, and her choices after each action that she may take. */
export interface Choice {
  readonly infoset: Infoset;
  readonly probabilities: readonly number[];
  /** By action, in the order of `infoset.after`. Not read where the probability is 0. */
  readonly below: readonly (readonly Choice[] | undefined)[];
}

/** A behaviour strategy of the leader, as a tree over the infosets that she reaches. */
export interface Behaviour {
  readonly choices: readonly Choice[];
}

/** What the leader commits to, in either form. */
export type Commitment = Behaviour | Mix;

interface GrowingChoice extends Choice {
  probabilities: number[];
  readonly below: (GrowingChoice[] | undefined)[];
}

/** Builds a behaviour from the weights of each reached infoset's actions, which are normalised. */
export function buildBehaviour(
  roots: readonly Infoset[],
  weigh: (infoset: Infoset) => readonly number[],
): Behaviour {
  const choices = roots.map(blankChoice);
  const pending = choices.toReversed();
  for (let choice = pending.pop(); choice; choice = pending.pop()) {
    choice.probabilities = normalized(weigh(choice.infoset));
    for (let action = choice.probabilities.length - 1; action >= 0; action--) {
      if (choice.probabilities[action] > 0) pushReversed(pending, grow(choice, action));
    }
  }
  return { choices };
}

/** Visits the choices reached with positive probability, parents first. */
export function walkBehaviour(behaviour: Behaviour, visit: (choice: Choice, reach: number) => void): void {
  const pending = behaviour.choices.map((choice) => ({ choice, reach: 1 })).reverse();
  for (let top = pending.pop(); top; top = pending.pop()) {
    const { choice, reach } = top;
    visit(choice, reach);
    for (let action = choice.probabilities.length - 1; action >= 0; action--) {
      const probability = choice.probabilities[action];
      if (probability === 0) continue;
      const below = (choice.below[action] ?? []).map((next) => ({
        choice: next,
        reach: reach * probability,
      }));
      pushReversed(pending, below);
    }
  }
}

/** The behaviour that is equivalent to a commitment (Kuhn's theorem). */
export function toBehaviour(roots: readonly Infoset[], commitment: Commitment): Behaviour {
  if ("choices" in commitment) return commitment;
  const choices = roots.map(blankChoice);
  const reached = new Set<GrowingChoice>();
  for (const { plan, probability } of commitment) {
    if (probability <= 0) continue;
    const pending = choices.toReversed();
    for (let position = 0, choice = pending.pop(); choice; choice = pending.pop(), position++) {
      reached.add(choice);
      choice.probabilities[plan[position]] += probability;
      pushReversed(pending, grow(choice, plan[position]));
    }
  }
  for (const choice of reached) choice.probabilities = normalized(choice.probabilities);
  return { choices };
}

/**
 * A mix that is equivalent to a commitment, with no more plans than it has sequences. Each choice splits
 * its parent's stretch of the unit interval among its actions; between two splits lies one plan.
 */
export function toMix(commitment: Commitment): Mix {
  if (!("choices" in commitment)) return commitment;
  const starts = new Map<Choice, number>();
  const ends = new Map<Choice, number[]>();
  const reaches = new Map<Choice, number>();
  const splits = new Set([1]);
  walkBehaviour(commitment, (choice, reach) => {
    let end = starts.get(choice) ?? 0;
    const actionEnds = choice.probabilities.map((probability, action) => {
      if (probability === 0) return -1;
      for (const next of choice.below[action] ?? []) starts.set(next, end);
      splits.add(end);
      return (end += reach * probability);
    });
    actionEnds[actionEnds.findLastIndex((value) => value >= 0)] = Infinity;
    ends.set(choice, actionEnds);
    reaches.set(choice, reach);
  });
  const points = Float64Array.from(splits).sort();
  const mix = [];
  for (let index = 0, from = 0; index < points.length; from = points[index++]) {
    const probability = points[index] - from;
    if (probability < NEGLIGIBLE) continue;
    const plan: number[] = [];
    let rarest = 1;
    const pending = commitment.choices.toReversed();
    for (let choice = pending.pop(); choice; choice = pending.pop()) {
      const action = ends.get(choice)!.findIndex((end) => end > from + probability / 2);
      plan.push(action);
      rarest = Math.min(rarest, reaches.get(choice)! * choice.probabilities[action]);
      pushReversed(pending, choice.below[action] ?? []);
    }
    // A difference of two points loses the digits of a tiny share, which a huge payoff would turn into a wrong tie.
    // So a plan that has an action's whole stretch takes that action's own probability.
    mix.push({ plan, probability: rarest - probability < NEGLIGIBLE ? rarest : probability });
  }
  return mix;
}

function blankChoice(infoset: Infoset): GrowingChoice {
  return { infoset, probabilities: infoset.actions.map(() => 0), below: [] };
}

function grow(choice: GrowingChoice, action: number): GrowingChoice[] {
  return (choice.below[action] ??= choice.infoset.after(action).map(blankChoice));
}

/** Weights scaled to sum to one; the first action if there is no weight at all. */
function normalized(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight, action) => (total > 0 ? weight / total : Number(action === 0)));
}
