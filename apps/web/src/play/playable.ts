import type { Strategy } from "@atsg/core";
import type { SolutionRecord } from "@atsg/toolkit";

/** A solution's strategy. That of a long shift is too large to be sent from the worker, and cannot be played. */
export function strategyOf({ strategy, game }: SolutionRecord): Strategy {
  if (strategy) return strategy;
  throw new Error(
    `The plan for ${game.name} has too many long nights to be played. Give the site fewer rounds.`,
  );
}
