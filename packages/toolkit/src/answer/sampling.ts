import { type Random, seededRandom, type Strategy } from "@atsg/core";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type { Draw, SolutionFile } from "../kinds/kind.js";
import { lottery } from "./lottery.js";
import { kindOfTerms } from "./solution-file.js";

/**
 * Checks a solution's probabilities, and returns a function that draws one pure strategy from them. Without a seed
 * it uses the system's secure randomness, since a patrol that can be predicted is worthless.
 */
export async function samplerOf(
  file: SolutionFile,
  { seed }: { readonly seed?: number } = {},
  catalog: Catalog = builtIn,
): Promise<() => Draw> {
  const random = seed === undefined ? secureRandom : seededRandom(seed);
  const adapter = await kindOfTerms(file, catalog)?.load();
  return adapter?.sampler?.(file, random) ?? infosetSampler(file.strategy ?? {}, random);
}

/** A number from 0 up to 1, made of 53 random bits. */
function secureRandom(): number {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return (high * 2 ** 21 + (low >>> 11)) / 2 ** 53;
}

/** Drawing an action at each information set, independently, gives each pure strategy its right probability (Kuhn's theorem). */
function infosetSampler(strategy: Strategy, random: Random): () => Draw {
  const lotteries = Object.entries(strategy).map(([infoset, actions]) => {
    const place = `strategy at the information set ${JSON.stringify(infoset)}`;
    return { infoset, draw: lottery(Object.entries(actions), place, random) };
  });
  return () => {
    const choices = lotteries.map(({ infoset, draw }) => [infoset, draw()] as const);
    return {
      value: Object.fromEntries(choices),
      text: choices.map((choice) => choice.join(": ")).join("; "),
    };
  };
}
