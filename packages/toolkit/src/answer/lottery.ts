import { InputError, type Random } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";

/** Returns a function that draws a prize by its probability. If the probabilities do not sum to 1, the error names `place`. */
export function lottery<Prize>(
  odds: readonly (readonly [Prize, number])[],
  place: string,
  random: Random,
): () => Prize {
  let sum = 0;
  const ends = odds.map(([, probability]) => (sum += probability));
  if (Math.abs(sum - 1) > SUM_TOLERANCE) {
    throw new InputError(`${place}: the probabilities sum to ${Number(sum.toPrecision(10))}, not 1`);
  }
  return () => {
    const point = random() * sum;
    return odds[ends.findIndex((end) => point < end)][0];
  };
}
