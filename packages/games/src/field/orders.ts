import type { Strategy } from "@atsg/core";

/** Joins the steps in the name of an infoset: one for the start, and one for each round played. */
export const STEP = " > ";

/** What a player does in one situation, in words. */
export interface Order {
  /** Counted from 1. */
  readonly round: number;
  /** What the player has done and seen in each round so far. */
  readonly history: readonly string[];
  /** The likeliest first. */
  readonly moves: readonly { readonly move: string; readonly probability: number }[];
}

/** How one kind of game words the names in its tree. */
export interface Wording {
  /** The action that a step in an infoset's name began with. */
  actionIn(step: string): string;
  step(step: string): string;
  action(action: string): string;
}

/** A strategy's orders, round by round. Within a round, those that the player's own moves make likeliest come first. */
export function ordersIn(strategy: Strategy, wording: Wording): Order[] {
  return Object.entries(strategy)
    .map(([name, lottery]) => {
      const [start, ...steps] = name.split(STEP);
      let [before, reach] = [start, 1];
      for (const step of steps) {
        // A strategy need not list an infoset that has only one action.
        if (Object.hasOwn(strategy, before)) reach *= strategy[before][wording.actionIn(step)] ?? 0;
        before += STEP + step;
      }
      return { steps, reach, lottery };
    })
    .filter(({ reach }) => reach > 0)
    .sort((one, other) => one.steps.length - other.steps.length || other.reach - one.reach)
    .map(({ steps, lottery }) => ({
      round: steps.length + 1,
      history: steps.map((step) => wording.step(step)),
      moves: Object.entries(lottery)
        .filter(([, probability]) => probability > 0)
        .map(([action, probability]) => ({ move: wording.action(action), probability }))
        .sort((one, other) => other.probability - one.probability),
    }));
}
